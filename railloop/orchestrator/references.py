"""Resolves the courses and stations that an experiment names against its timetable."""

from contextlib import suppress
from dataclasses import replace

from railloop.schemas.errors import Faults, did_you_mean, refusal, some
from railloop.schemas.fields import Key, Locator
from railloop.schemas.scenario import Disturbance
from railloop.schemas.timetable import Connection, Course, StationFinder, Timetable, Turn
from railloop.settings.experiment import Experiment
from railloop.settings.strategy import FleetSettings


def resolve(
    experiment: Experiment, timetable: Timetable, locate: Locator
) -> tuple[Timetable, tuple[Disturbance, ...]]:
    """The timetable with the experiment's connections and turns, and the disturbances."""
    with Faults() as faults:
        references = _References(experiment, timetable, locate, faults)
        disturbances = references.disturbances()
        connections, turns = references.connections(), references.turns()
        timetable = references.with_timing_stops()
    course = timetable.course
    apart = [
        t.leaving for t in turns if course[t.arriving].calls[-1].station != course[t.leaving].calls[0].station
    ]
    note = f"{len(apart)} courses start elsewhere than their vehicle arrived ({some(apart)}); it gets there off the track."
    notes = (*timetable.notes, note) if apart else timetable.notes
    return replace(timetable, connections=connections, turns=turns, notes=notes), disturbances


class StationNames:
    """Finds the stations that settings name."""

    def __init__(self, timetable: Timetable, locate: Locator, faults: Faults) -> None:
        self._finder, self._locate, self._faults = StationFinder(timetable), locate, faults

    def find(self, key: Key, word: str) -> str:
        """The station's id. If there is none, it is empty, and the fault has been added."""
        try:
            return self._finder.find(word)
        except ValueError as error:
            self._faults.add(self._locate(key), str(error))
            return ""


def resolve_fleet(fleet: FleetSettings, timetable: Timetable, locate: Locator) -> FleetSettings:
    key = "fleet", "depots"
    with Faults() as faults:
        stations = StationNames(timetable, locate, faults)
        depots = {stations.find(key, word): count for word, count in fleet.depots.items()}
    if len(depots) < len(fleet.depots):
        raise refusal(locate(key), f"two of {[*fleet.depots]} are one station; name it once")
    origins = {course.calls[0].station for course in timetable.courses}
    if not any(depots.get(station) for station in origins):
        raise refusal(
            locate(key), f"no vehicle stands where a course begins; put some at one of {sorted(origins)}"
        )
    return fleet.model_copy(update={"depots": depots})


class _References:
    def __init__(self, experiment: Experiment, timetable: Timetable, locate: Locator, faults: Faults) -> None:
        self._experiment = experiment
        self._timetable = timetable
        self._stations = StationNames(timetable, locate, faults)
        self._locate = locate
        self._faults = faults

    def _fault(self, key: Key, text: str) -> None:
        self._faults.add(self._locate(key), text)

    def _course(self, key: Key, name: str) -> Course | None:
        if name not in self._timetable.course:
            day = self._experiment.timetable.date
            hint = did_you_mean(name, self._timetable.course)
            self._fault(key, f"unknown course {name!r}{f' on {day}' if day else ''}{hint}")
        return self._timetable.course.get(name)

    def _calls(self, key: Key, course: Course | None, word: str) -> list[int]:
        """The course's calls at a station. If there is none, the fault has been added."""
        station = self._stations.find(key, word)
        if course is None or not station:
            return []
        calls = [number for number, call in enumerate(course.calls) if call.station == station]
        if not calls:
            hint = did_you_mean(station, (call.station for call in course.calls))
            self._fault(key, f"course {course.id!r} does not call at {word!r}{hint}")
        return calls

    def with_timing_stops(self) -> Timetable:
        """Trains then wait for their time only where they begin, and at these stops."""
        words = self._experiment.timetable.timing_stops
        if words is None:
            return self._timetable
        timing = {self._stations.find(("timetable", "timing_stops"), word) for word in words}
        courses = tuple(
            replace(
                course,
                calls=tuple(
                    replace(c, waits_for_departure_time=not n or c.station in timing)
                    for n, c in enumerate(course.calls)
                ),
            )
            for course in self._timetable.courses
        )
        return replace(self._timetable, courses=courses)

    def _carrying(self, trip: str, word: str | None) -> tuple[str, str | None]:
        """The course that takes a trip's carriages from a station or from its origin, and that station."""
        timetable, station = self._timetable, None
        with suppress(ValueError):  # the caller reports it
            station = word and StationFinder(timetable).find(word)
        for each in timetable.couplings:
            if each.portion == trip and each.train in timetable.course:
                shared = [call.station for call in timetable.course[each.train].calls[each.first : each.last]]
                if station in shared or (word is None and each.leads):
                    return each.train, word or shared[0]
                for name in filter(timetable.course.__contains__, each.rest):
                    if any(call.station == station for call in timetable.course[name].calls[:-1]):
                        return name, word
        return trip, word

    def disturbances(self) -> tuple[Disturbance, ...]:
        found = []
        for index, entry in enumerate(self._experiment.disturbance):
            key: Key = "disturbance", index, "course"
            name, word = self._carrying(entry.course, entry.station)
            course = self._course(key, name)
            key = "disturbance", index, "station"
            calls = [0] if word is None else self._calls(key, course, word)
            if course is None or not calls:
                continue
            leaving = [call for call in calls if call < len(course.calls) - 1]
            where = f"course {course.id!r} at {course.calls[calls[0]].station!r}"
            if not leaving:
                before = course.calls[-2].station
                self._fault(key, f"{where} has ended, and cannot be held; did you mean {before!r}?")
            elif (entry.visit or len(leaving)) > (len(leaving) if entry.visit else 1):
                self._fault(key, f"{where} leaves {len(leaving)} times; set visit to a number up to that")
            else:
                call = leaving[(entry.visit or 1) - 1]
                if course.calls[call].departure_s is None and course.calls[call].arrival_s is None:
                    self._fault(
                        key, f"{where} has no published time to be late against; name another station"
                    )
                found.append(Disturbance(course.id, call, entry.delay_s))
        return tuple(found)

    def connections(self) -> tuple[Connection, ...]:
        found = {(c.feeder, c.course, c.call): c for c in self._timetable.connections}
        for index, entry in enumerate(self._experiment.connection):
            feeder = self._course(("connection", index, "feeder"), entry.feeder)
            course = self._course(("connection", index, "course"), entry.course)
            key = "connection", index, "station"
            arriving, leaving = (
                self._calls(key, feeder, entry.station),
                self._calls(key, course, entry.station),
            )
            if feeder is None or course is None or not arriving or not leaving:
                continue
            arriving = [call for call in arriving if call and feeder.stops_at(call)]
            leaving = [call for call in leaving if call < len(course.calls) - 1 and course.stops_at(call)]
            if len(arriving) != 1 or len(leaving) != 1 or feeder is course:
                self._fault(
                    key,
                    f"a connection needs {feeder.id!r} to arrive at {entry.station!r} once, and another "
                    f"course, {course.id!r}, to leave it once, both stopping there",
                )
                continue
            transfer_s = self._transfer_s(feeder.calls[arriving[0]].station, entry.transfer_s)
            connection = Connection(
                feeder.id, arriving[0], course.id, leaving[0], transfer_s, entry.max_wait_s
            )
            found[feeder.id, course.id, leaving[0]] = connection
        return tuple(found.values())

    def _transfer_s(self, station: str, given_s: float | None) -> float:
        published_s = (
            t.transfer_s for t in self._timetable.transfer_times if t.from_station == station == t.to_station
        )
        options_s = (given_s, *published_s)
        return next(
            (time_s for time_s in options_s if time_s is not None), self._experiment.passengers.transfer_s
        )

    def turns(self) -> tuple[Turn, ...]:
        """Those of the experiment replace any of the timetable's that involve the same ends."""
        own: list[Turn] = []
        for index, entry in enumerate(self._experiment.turn):
            arriving = self._course(("turn", index, "arriving"), entry.arriving)
            leaving = self._course(("turn", index, "leaving"), entry.leaving)
            if arriving is None or leaving is None:
                continue
            if leaving.start_s < arriving.end_s or leaving.start_s <= arriving.start_s:
                self._fault(
                    ("turn", index), f"{leaving.id!r} is due out before {arriving.id!r} is due in; swap them"
                )
            elif any((turn.arriving, turn.leaving) == (arriving.id, leaving.id) for turn in own):
                self._fault(
                    ("turn", index), f"{arriving.id!r} already has a turn into {leaving.id!r}; remove one"
                )
            else:
                own.append(Turn(arriving.id, leaving.id, entry.turn_s))
        kept = (
            turn for turn in self._timetable.turns if not any(_share_an_end(turn, other) for other in own)
        )
        return (*kept, *own)


def _share_an_end(one: Turn, other: Turn) -> bool:
    return one.arriving == other.arriving or one.leaving == other.leaving
