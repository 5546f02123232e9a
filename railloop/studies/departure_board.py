"""The trains that leave a station, for one who looks for a course's id."""

from operator import attrgetter
from typing import NamedTuple

from railloop.schemas.errors import Place, refusal
from railloop.schemas.timetable import StationFinder
from railloop.settings.experiment import TimetableSettings
from railloop.studies.conversion import read_by_options


class BoardRow(NamedTuple):
    course: str
    line: str
    destination: str
    departure_s: float


def departure_board(source: TimetableSettings, station: str) -> list[BoardRow]:
    """In order of time. Passes are listed too, since a train can be held there."""
    timetable = read_by_options(source)
    try:
        wanted = StationFinder(timetable).find(station)
    except ValueError as error:
        raise refusal(Place("--station"), str(error)) from None
    names = {each.id: each.name or each.id for each in timetable.stations}
    rows = [
        BoardRow(course.id, course.line, names[course.calls[-1].station], call.time_s)
        for course in timetable.courses
        for call in course.calls[:-1]
        if call.station == wanted and call.time_s is not None
    ]
    return sorted(rows, key=attrgetter("departure_s"))
