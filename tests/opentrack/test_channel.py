"""The listener, given what a sloppy or mistaken peer sends."""

import socket
from contextlib import closing

import pytest

from railloop.connectors.opentrack.channel import MOST_REQUEST_BYTES, Listener, Sender
from railloop.connectors.opentrack.soap import Status
from railloop.connectors.opentrack.status import SimStarted
from railloop.schemas.errors import SimulatorError
from railloop.settings.experiment import OpenTrackSettings
from tests.opentrack.wire import ANY_PORT, listening


def request(body):
    return b"POST /otd HTTP/1.1\r\nContent-Length: %d\r\n\r\n%s" % (len(body), body)


def test_both_channels_are_on_loopback_unless_told_otherwise():
    assert {OpenTrackSettings().host, OpenTrackSettings().listen_host} == {"127.0.0.1"}


@pytest.mark.parametrize(
    ("sent", "answer"),
    [
        (b"\x00\xff garbage\r\n\r\n", b"400"),
        (b"GET / HTTP/1.1\r\n\r\n", b"400"),
        (b"POST /otd HTTP/1.1\r\nContent-Length: -5\r\n\r\n", b"400"),
        (request(b"<not xml"), b"400"),
        (b"POST /otd HTTP/1.1\r\nContent-Length: 999999999\r\n\r\n", b"413"),
        (b"x" * MOST_REQUEST_BYTES, b"413"),
    ],
    ids=["bytes", "get", "negative", "not xml", "too long", "endless head"],
)
def test_garbage_is_refused_and_the_next_message_still_arrives(sent, answer):
    heard = []
    with closing(Listener(ANY_PORT, lambda body: heard.append(Status.decode(body)))) as listener:
        with socket.create_connection(listener.address, 5) as connection:
            connection.sendall(sent)
            assert connection.recv(100).split()[1] == answer
        Sender(listener.address, 5, awaits_reply=True).post(SimStarted(time=1).encode())
    assert heard == [SimStarted(time=1)]


def test_messages_come_in_the_order_of_connecting_and_not_of_finishing():
    with listening() as (address, bodies), socket.create_connection(address, 5) as first:
        Sender(address, 5, awaits_reply=False).post(b"second")
        first.sendall(request(b"first"))
        assert [bodies.get(timeout=5), bodies.get(timeout=5)] == [b"first", b"second"]


def test_a_connection_that_says_nothing_does_not_block_the_others():
    with listening() as (address, bodies), socket.create_connection(address, 5):
        Sender(address, 5, awaits_reply=False).post(b"heard")
        assert bodies.get(timeout=10) == b"heard"


def test_a_port_that_is_taken_is_an_error_with_a_remedy():
    with listening() as (address, _), pytest.raises(SimulatorError, match="choose another port"):
        Listener(address, print)
