"""A scenario as commands change it: other itineraries, and courses cut short, withdrawn or added."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from railloop.schemas import commands as cmd
from railloop.schemas.errors import SimulatorError
from railloop.schemas.infrastructure import Itinerary
from railloop.schemas.scenario import Disturbance, Scenario
from railloop.schemas.timetable import Connection, Course, Turn

REVISING = cmd.Divert, cmd.SetTerminalStation, cmd.SetStop, cmd.AddTrain, cmd.DeactivateTrain


class Slot(NamedTuple):
    """A published course from one of its calls on."""

    course: str
    call: int


class OperatingPlan:
    """Simulators, dispatchers and readers of a log all follow the commands with this, and so agree.

    `models` says which part of the published timetable each course runs like. All but the `extras` run it
    at its times, and so fill that slot. A turn or a connection lapses with the call that it needs.
    """

    def __init__(self, published: Scenario) -> None:
        self.published = published
        self.courses = dict(published.timetable.course)
        self.stock = dict(published.stock)
        self.models = {name: Slot(name, 0) for name in self.courses}
        self.extras: set[str] = set()
        infrastructure = published.infrastructure
        self.infrastructure = replace(
            infrastructure,
            itineraries=dict(infrastructure.itineraries),
            diversions=dict(infrastructure.diversions),
            stays=dict(infrastructure.stays),
        )
        self.turns_into: defaultdict[str, list[Turn]] = defaultdict(list)
        self.turns_from: defaultdict[str, list[Turn]] = defaultdict(list)
        for turn in published.timetable.turns:
            self._link(turn)
        self.connections = published.timetable.connections
        self._is_changed = False

    def apply(self, command: cmd.Command) -> list[Turn | Connection]:
        """Returns the turns and connections that lapse. Other commands than those in REVISING change nothing."""
        if not isinstance(command, REVISING):
            return []
        self._is_changed, name = True, command.course
        turns: list[Turn] = []
        try:
            if isinstance(command, cmd.AddTrain):
                self._add(command)
                turns = self._unlink([*self.turns_into[name], *self.turns_from[command.formed_of or ""]])
                if command.formed_of is not None:
                    self._link(Turn(command.formed_of, name, 0))
            elif isinstance(command, cmd.Divert):
                last_route = self.infrastructure.itineraries[name].routes[-1]
                self._divert(command)
                if self.infrastructure.itineraries[name].routes[-1] != last_route:
                    turns = self._unlink(
                        t for t in self.turns_from[name] if self.infrastructure.stays.get(name) == t.leaving
                    )
            elif isinstance(command, cmd.SetTerminalStation):
                self._cut(self.courses[name], command.call)
                turns = self._unlink(self.turns_from[name])
            elif isinstance(command, cmd.SetStop):
                self._set_stop(self.courses[name], command.call, command.stops)
            else:
                del self.courses[name]
                turns = self._unlink([*self.turns_into[name], *self.turns_from[name]])
        except LookupError:
            raise SimulatorError(f"{command} names something that the run does not have") from None
        lapsed = [c for c in self.connections if name in (c.course, c.feeder) and not self._can_keep(c)]
        if lapsed:
            self.connections = tuple(c for c in self.connections if c not in lapsed)
        return [*turns, *lapsed]

    def _link(self, turn: Turn) -> None:
        self.turns_into[turn.leaving].append(turn)
        self.turns_from[turn.arriving].append(turn)

    def _unlink(self, turns: Iterable[Turn]) -> list[Turn]:
        turns = list(dict.fromkeys(turns))
        for turn in turns:
            self.turns_into[turn.leaving].remove(turn)
            self.turns_from[turn.arriving].remove(turn)
            if self.infrastructure.stays.get(turn.arriving) == turn.leaving:
                del self.infrastructure.stays[turn.arriving]
        return turns

    def _can_keep(self, connection: Connection) -> bool:
        return self.arrives_at(connection.feeder, connection.feeder_call) and self.leaves_from(
            connection.course, connection.call
        )

    def arrives_at(self, name: str, call: int) -> bool:
        """Whether the course runs, and stops at this call."""
        course = self.courses.get(name)
        return course is not None and call < len(course.calls) and course.stops_at(call)

    def leaves_from(self, name: str, call: int) -> bool:
        return self.arrives_at(name, call) and call < len(self.courses[name].calls) - 1

    def _divert(self, command: cmd.Divert) -> None:
        infrastructure, course = self.infrastructure, command.course
        offered = infrastructure.diversions[course]
        taken = {each.id: each for each in offered}[command.diversion]
        infrastructure.itineraries[course] = infrastructure.diverted(course, taken)
        grown = len(taken.routes) - (taken.end - taken.first)
        infrastructure.diversions[course] = (
            *(each for each in offered if each.end <= taken.first),
            *(each.moved(grown) for each in offered if each.first >= taken.end),
        )

    def _cut(self, course: Course, call: int) -> None:
        infrastructure, name = self.infrastructure, course.id
        if not 0 < call < len(course.calls):
            raise IndexError
        end, whole = infrastructure.call_routes(name)[call] + 1, infrastructure.itineraries[name]
        infrastructure.itineraries[name] = Itinerary(whole.routes[:end], whole.calls_m[: call + 1])
        infrastructure.diversions[name] = tuple(
            d for d in infrastructure.diversions.get(name, ()) if d.end <= end
        )
        self.courses[name] = replace(course, calls=course.calls[: call + 1])

    def _set_stop(self, course: Course, call: int, stops: bool) -> None:
        if not 0 < call < len(course.calls) - 1:
            raise IndexError
        changed = replace(course.calls[call], stops=stops)
        self.courses[course.id] = replace(
            course, calls=(*course.calls[:call], changed, *course.calls[call + 1 :])
        )

    def _add(self, command: cmd.AddTrain) -> None:
        published, name = self.published.infrastructure, command.course
        model, whole = self.published.timetable.course[command.like], published.itineraries[command.like]
        calls = tuple(call.shifted(command.shift_s) for call in model.calls[command.call :])
        if len(calls) < 2 or calls[0].departure_s is None:
            raise IndexError
        lead_in = (command.route, *([published.crossovers[calls[0].station]] if command.crosses_over else []))
        left = published.call_routes(model.id)[command.call] + 1
        lead_in_m = sum(published.routes[route].length_m for route in lead_in)
        signal_m = published.signals_m(model.id)[left - 1]
        start_m = published.routes[command.route].length_m - (signal_m - whole.calls_m[command.call])
        self.infrastructure.itineraries[name] = Itinerary(
            (*lead_in, *whole.routes[left:]),
            (start_m, *(at_m - signal_m + lead_in_m for at_m in whole.calls_m[command.call + 1 :])),
        )
        self.infrastructure.diversions[name] = tuple(
            each.moved(len(lead_in) - left)
            for each in published.diversions.get(model.id, ())
            if each.first >= left
        )
        self.courses[name] = replace(model, id=name, calls=calls)
        self.stock[name] = self.published.stock[model.id]
        self.models[name] = Slot(model.id, command.call)
        if command.shift_s:
            self.extras.add(name)

    def like(self, course: str, call: int) -> Slot:
        """The published call that this one runs like."""
        model = self.models[course]
        return Slot(model.course, model.call + call)

    def slot(self, course: str, call: int) -> Slot:
        """The published call that this one fills. That of an extra course stays its own."""
        return Slot(course, call) if course in self.extras else self.like(course, call)

    def disturbances_of(self, name: str) -> list[Disturbance]:
        """Those of the published departures that a course makes, whichever vehicle it has."""
        model, departures = self.models[name], range(len(self.courses[name].calls) - 1)
        return [
            Disturbance(name, each.call - model.call, each.delay_s)
            for each in self.published.disturbances
            if each.course == model.course
            and name not in self.extras
            and each.call - model.call in departures
        ]

    @property
    def scenario(self) -> Scenario:
        """As it stands now."""
        if not self._is_changed:
            return self.published
        courses = self.courses
        timetable = replace(
            self.published.timetable,
            courses=tuple(courses.values()),
            connections=self.connections,
            turns=tuple(turn for turns in self.turns_into.values() for turn in turns),
        )
        disturbances = tuple(each for name in courses for each in self.disturbances_of(name))
        return replace(
            self.published,
            timetable=timetable,
            infrastructure=self.infrastructure,
            stock=self.stock,
            disturbances=disturbances,
        ).only(courses)
