"""Peers on loopback for the tests of either side of the wire."""

import queue
import socket
from contextlib import closing, contextmanager

from railloop.connectors.opentrack import orders, status
from railloop.connectors.opentrack.channel import LOOPBACK, Address, Listener, Sender
from railloop.connectors.opentrack.client import OpenTrackSimulator
from railloop.connectors.opentrack.soap import OpenTrackCommand, Status
from railloop.mock_servers.opentrack import MockOpenTrack
from railloop.settings.experiment import OpenTrackSettings

ANY_PORT = Address(LOOPBACK, 0)
PATIENCE_S = 20


@contextmanager
def listening():
    """An address, and the queue of the bodies that are posted to it."""
    bodies = queue.SimpleQueue()
    with closing(Listener(ANY_PORT, bodies.put)) as listener:
        yield listener.address, bodies


@contextmanager
def refusing_port():
    """Bound, so that it is nobody else's, but not listening."""
    with socket.socket() as held:
        held.bind(ANY_PORT)
        yield held.getsockname()[1]


class Driver:
    """Talks to the mock as a user's own controller would."""

    def __init__(self, address, bodies):
        self._sender, self._bodies = Sender(address, PATIENCE_S, awaits_reply=True), bodies
        self.heard = []

    def send(self, *items):
        for item in items:
            self._sender.post(item.encode())

    def run(self, *items, until_s=None):
        self.send(*items, *[orders.SetSimulationPauseTime(time=until_s or 0)] * bool(until_s))
        self.send(orders.StartSimulation())
        while True:
            self.heard.append(Status.decode(self._bodies.get(timeout=PATIENCE_S)))
            if isinstance(self.heard[-1], status.SimPaused | status.SimStopped):
                return self

    def times(self, kind, train):
        return {
            each.station_id: each.time for each in self.heard if type(each) is kind and each.train_id == train
        }


@contextmanager
def driving(case):
    with listening() as (address, bodies), closing(MockOpenTrack(case, ANY_PORT, address)) as mock_server:
        yield Driver(mock_server.address, bodies)


@contextmanager
def scripted(case, reports, timeout_s=PATIENCE_S):
    """A client whose peer answers the first start with these status messages, and nothing else."""
    settings = OpenTrackSettings(listen_port=0, timeout_s=timeout_s)
    with closing(OpenTrackSimulator(settings, case.timetable.course)) as client:
        script, sender = list(reports), Sender(client.address, PATIENCE_S, awaits_reply=False)

        def take(body):
            while script and isinstance(OpenTrackCommand.decode(body), orders.StartSimulation):
                sender.post(script.pop(0).encode())

        with closing(Listener(ANY_PORT, take)) as peer:
            client.connect_to(peer.address)
            yield client
