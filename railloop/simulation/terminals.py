"""The platforms at which courses begin and end, and until when each is taken. A platform is named by its start route."""

from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property

from railloop.operations.operating_plan import Slot
from railloop.schemas import commands as cmd
from railloop.simulation.tracker import Tracker

_CLEARING_S = 30


class Terminals:
    """`leaves_s` has the time at which a course has its vehicle ready to leave its first platform."""

    def __init__(self, tracker: Tracker) -> None:
        self._tracker = tracker
        self.leaves_s: dict[str, float] = {}
        self._bound: dict[str, float] = {}  # the same for courses that have been given their last platform

    @cached_property
    def _towards(self) -> dict[tuple[str, str], list[str]]:
        """By a station and its neighbour: the platforms of the trains that begin that way, or end from there."""
        scenario, found = self._tracker.world.scenario, defaultdict(list)
        infrastructure = scenario.infrastructure
        for course in scenario.timetable.courses:
            routes, calls = infrastructure.itineraries[course.id].routes, course.calls
            others = (
                each.routes[-1]
                for each in infrastructure.diversions.get(course.id, ())
                if each.end == len(routes)
            )
            found[calls[0].station, calls[1].station].append(routes[0])
            found[calls[-1].station, calls[-2].station] += filter(
                None, map(infrastructure.starts.get, (routes[-1], *others))
            )
        return {way: list(dict.fromkeys(platforms)) for way, platforms in found.items()}

    @cached_property
    def running(self) -> set[str | None]:
        """The platforms that trains run through."""
        infrastructure = self._tracker.world.scenario.infrastructure
        itineraries = set(infrastructure.itineraries.values())
        return {infrastructure.starts.get(route) for each in itineraries for route in each.routes[1:-1]}

    def published(self, slot: Slot) -> str:
        infrastructure = self._tracker.world.scenario.infrastructure
        route = infrastructure.itineraries[slot.course].routes[
            infrastructure.call_routes(slot.course)[slot.call]
        ]
        return infrastructure.starts[route] if slot.call else route

    def last_of(self, course: str) -> str | None:
        """None on track whose platforms are not known."""
        infrastructure = self._tracker.operating_plan.infrastructure
        return infrastructure.starts.get(infrastructure.itineraries[course].routes[-1])

    def for_start(self, course: str) -> list[str]:
        """Those from which a published course can leave, its own first."""
        calls = self._tracker.world.scenario.timetable.course[course].calls
        return [self.published(Slot(course, 0)), *self._towards[calls[0].station, calls[1].station]]

    def _taken_until_s(self, platform: str, *, by_those_to_come: bool = True) -> list[float]:
        tracker, times_s = self._tracker, []
        for name, position in tracker.positions.items():
            if position.is_standing and not position.call:
                if tracker.operating_plan.infrastructure.itineraries[name].routes[0] == platform:
                    start_s = tracker.operating_plan.courses[name].start_s
                    times_s.append(max(tracker.time_s, start_s, self.leaves_s.get(name, 0)))
            elif (
                name in self._bound
                and (by_those_to_come or tracker.has_ended(name))
                and self.last_of(name) == platform
            ):
                times_s.append(max(tracker.time_s, self._bound[name]))
        return times_s

    def first_free(
        self, platforms: Iterable[str], wanted_s: float, *, by_those_to_come: bool = True
    ) -> tuple[str, float]:
        """The first of these that is free in time, or else the one that is free soonest; and when that is."""
        free_s = {
            each: max([wanted_s - _CLEARING_S, *self._taken_until_s(each, by_those_to_come=by_those_to_come)])
            for each in platforms
        }
        platform = min(free_s, key=free_s.__getitem__)
        return platform, free_s[platform] + _CLEARING_S

    def is_wanted(self, course: str) -> bool:
        """Whether another train is bound for the platform at which this one has ended."""
        platform = self.last_of(course)
        return platform is not None and len(self._taken_until_s(platform)) > (course in self._bound)

    def choose_last(self, name: str, call: int, layover_s: float, next_start_s: float) -> None:
        """At its last stop but one, a train keeps its terminal platform if that will be free, or else gets another."""
        tracker, infrastructure = self._tracker, self._tracker.operating_plan.infrastructure
        course, own = tracker.operating_plan.courses[name], self.last_of(name)
        if own is None or course.next_stop(call) < len(course.calls) - 1:
            return
        options: dict[str, str | None] = {own: None}
        for each in infrastructure.diversions.get(name, ()):
            if (
                each.end == len(infrastructure.itineraries[name].routes)
                and each.first >= tracker.reserved[name]
            ):
                options[infrastructure.starts[each.routes[-1]]] = each.id
        late_s = max(0, tracker.time_s - (course.calls[call].time_s or tracker.time_s))
        platform, arrival_s = self.first_free(options, course.end_s + late_s)
        self._bound[name] = max(arrival_s + layover_s, next_start_s)
        if diversion := options[platform]:
            tracker.send(cmd.Divert(name, diversion))
