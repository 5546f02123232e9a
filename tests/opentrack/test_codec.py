"""The envelope, against what OpenTrack really sent."""

import json

import pytest

from railloop.connectors.opentrack import orders, status
from railloop.connectors.opentrack.channel import Sender
from railloop.connectors.opentrack.soap import OpenTrackCommand, Status, Unknown
from tests.opentrack.wire import listening


@pytest.fixture
def captured(real_data):
    files = sorted((real_data / "opentrack").glob("capture-*.jsonl"))
    entries = [json.loads(line) for file in files for line in file.read_text().splitlines()]
    assert len(entries) == 44
    return entries


def test_every_captured_message_is_typed_and_is_rebuilt_byte_for_byte(captured):
    for entry in captured:
        report = Status.decode(entry["raw_xml"].encode())
        assert not isinstance(report, Unknown)
        assert (report.tag, report.model_extra) == (entry["message"], {})
        rebuilt = type(report)(**{name: getattr(report, name) for name in type(report).model_fields})
        assert rebuilt.encode() == entry["raw_xml"].encode()


def test_an_unknown_message_and_an_unknown_attribute_are_kept():
    for element in ('<newThing a="1" b="x &amp; y"/>', '<simStarted time="5.0" b="2"/>'):
        body = f"<Envelope><Body>{element}</Body></Envelope>".encode()
        assert element.encode() in Status.decode(body).encode()


def test_a_name_with_markup_or_umlauts_arrives_as_it_was_sent():
    report = status.TrainCreated(train_id='Zü "<1>"\t&', time=1)
    with listening() as (address, bodies):
        Sender(address, 5, awaits_reply=True).post(report.encode())
        assert Status.decode(bodies.get(timeout=5)) == report


def test_where_the_sources_disagree_both_names_are_read_and_the_chosen_one_is_sent():
    order = orders.SetWaitForDepartureCommand(train_id="T", flag=True)
    usual, other = order.encode(), order.encode(["setWaitForDeparture"])
    assert b'<setWaitForDepartureCommand trainID="T" flag="1"/>' in usual
    assert b'<setWaitForDeparture trainID="T" flag="1"/>' in other
    assert OpenTrackCommand.decode(usual) == OpenTrackCommand.decode(other) == order


@pytest.mark.parametrize(
    "body",
    [
        b"",
        b"\xff\x00",
        b"<Envelope><Body/></Envelope>",
        b'<Envelope><Body><simStarted time="nan"/></Body></Envelope>',
        b'<!DOCTYPE a [<!ENTITY b "1">]><Envelope><Body><simStarted time="&b;"/></Body></Envelope>',
    ],
)
def test_anything_else_is_a_value_error(body):
    with pytest.raises(ValueError, match=r"XML|envelope|wrong time"):
        Status.decode(body)
