"""What the reader of OpenTrack's timetable says of what it leaves out."""

import pytest

from railloop.connectors.formats import read_timetable
from railloop.schemas.errors import InputError
from railloop.settings.experiment import TimetableSettings


def course(name, arrival="10:10:00", more=""):
    return f"""<course><courseID>{name}</courseID>
<timetableEntry><stationID>K</stationID><departureTime>10:00:00</departureTime></timetableEntry>
<timetableEntry><stationID>L</stationID><arrivalTime {more}>{arrival}</arrivalTime></timetableEntry></course>"""


def read(folder, *courses, **settings):
    (file := folder / "timetable.xml").write_text(f"<timetable>{''.join(courses)}</timetable>")
    return read_timetable(TimetableSettings(file=file, **settings))


def test_a_day_offset_is_named_unless_it_is_zero(tmp_path):
    (note,) = read(tmp_path, course("a", more='dayOffset="0"'), course("b", more='dayOffset="1"')).notes
    assert "dayOffset, which was not interpreted (b)" in note


@pytest.mark.parametrize("arrival", ["09:50:00", "soon"])
def test_a_faulty_course_is_refused_or_left_out(tmp_path, arrival):
    with pytest.raises(InputError, match="skip_faulty_trips = true"):
        read(tmp_path, course("a"), course("b", arrival))
    timetable = read(tmp_path, course("a"), course("b", arrival), skip_faulty_trips=True)
    assert list(timetable.course) == ["a"]
    assert "faulty courses were left out (b)" in timetable.notes[0]
