import pytest

from railloop.connectors.opentrack.timetable_xml import read_timetable_xml, write_timetable_xml
from railloop.schemas.errors import InputError
from railloop.schemas.timetable import Call
from tests.railway import course, timetable

XML = """<?xml version="1.0"?>
<!DOCTYPE timetable SYSTEM "missing.dtd">
<timetable>
<course><courseID>Zug 1</courseID>
<timetableEntry stopInformation="no"><stationID>Zürich</stationID>
<arrivalTime type="planned" valid="yes">HH:MM:SS</arrivalTime>
<departureTime type="actual">23:59:30</departureTime>
<departureTime type="planned" useDepartureTime="no">23:58:00</departureTime>
</timetableEntry>
<timetableEntry stopInformation="yes"><stationID>B</stationID><trackID>2</trackID>
<arrivalTime type="planned">00:03:00</arrivalTime>
<waitTime format="s">30</waitTime><connection>x</connection>
</timetableEntry>
</course>
</timetable>
"""


def read(tmp_path, text, encoding="utf-8"):
    (tmp_path / "t.xml").write_bytes(text.encode(encoding))
    return read_timetable_xml(tmp_path / "t.xml")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_planned_times_are_read_by_type_and_over_midnight(tmp_path, encoding):
    times = read(tmp_path, XML, encoding)
    assert times.course["Zug 1"].calls == (
        Call("Zürich", None, 86280, stops=False, waits_for_departure_time=False),
        Call("B", 86580, None, min_dwell_s=30, track="2"),
    )
    assert "<connection> (1)" in times.notes[-1]


def test_what_is_written_reads_back(tmp_path):
    calls = (
        Call("<A&B>", None, 86000, min_dwell_s=0),
        Call("J", None, None, stops=False),
        Call("C", 90000, 90060, track="4"),
    )
    times = timetable(course("x'\"y", *calls))
    write_timetable_xml(times, tmp_path / "t.xml")
    assert read_timetable_xml(tmp_path / "t.xml") == times


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("00:03:00", "0003", "t.xml:11: '0003' is not a time"),
        ("00:03:00", "23:50:00", "t.xml:10: course 'Zug 1' is at 'B' at 23:50:00, before"),
        (
            '"yes"><stationID>B',
            '"yse"><stationID>B',
            r"t.xml:10: stopInformation='yse'.*did you mean 'yes'\?",
        ),
        ("<stationID>B</stationID>", "", "t.xml:10: <timetableEntry> has no <stationID>"),
        ('"planned">00:03', '"Planned">00:03', r"t.xml:11: unknown type 'Planned'; did you mean 'planned'"),
        ("waitTime", "waitTme", "t.xml:12: unknown element <waitTme>; did you mean 'waitTime'"),
        ("</course>", "", "t.xml:15: is not well-formed XML"),
    ],
)
def test_a_fault_is_reported_with_its_line(tmp_path, old, new, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, XML.replace(old, new))


def test_an_entity_is_not_loaded(tmp_path):
    (tmp_path / "other.txt").write_text("content")
    text = XML.replace('SYSTEM "missing.dtd"', '[<!ENTITY e SYSTEM "other.txt">]').replace("Zug 1", "&e;")
    with pytest.raises(InputError, match="the entity &e; is not expanded"):
        read(tmp_path, text)


def test_a_real_export_has_its_known_size(real_data):
    times = read_timetable_xml(real_data / "opentrack/export-timetable.xml")
    assert (len(times.courses), sum(len(each.calls) for each in times.courses)) == (4, 51)
