"""Measures unhindered running times, by running each course alone through the `RailSimulator` interface."""

from dataclasses import fields, replace
from importlib.metadata import version

from railloop.metrics.log import read_log
from railloop.operations.running import Running
from railloop.schemas.actions import Reroute
from railloop.schemas.clock import HOUR_S
from railloop.schemas.interfaces import RailSimulator
from railloop.schemas.record import CourseRecord, Record
from railloop.schemas.scenario import Disturbance, Scenario
from railloop.schemas.timetable import Course
from railloop.simulation.forking import Shared
from railloop.simulation.rail_link import RailLink
from railloop.simulation.simulation import Simulation
from railloop.simulation.store import Store
from railloop.simulation.world import World


class UnhinderedRuns(Shared):
    """Courses that differ only in their start time share one run."""

    def __init__(self, source: Store | RailSimulator) -> None:
        self._store = source if isinstance(source, Store) else Store(RailLink(source))
        self._made_by = version("railloop"), type(self._store.rail.simulator).__name__
        self._measured: dict[object, CourseRecord] = {}

    def timed(self, scenario: Scenario) -> Record:
        """Each course as it keeps to its timetable, with its own disturbances."""
        return {course.id: self._timed(scenario, course, ()) for course in scenario.timetable.courses}

    def fastest(self, scenario: Scenario) -> Record:
        return {course.id: self._fastest(scenario, course, ()) for course in scenario.timetable.courses}

    def running(self, scenario: Scenario, name: str, diversions: tuple[str, ...] = ()) -> Running:
        course = scenario.timetable.course[name]
        return Running(self._fastest(scenario, course, diversions), self._timed(scenario, course, diversions))

    def measure_running_times(self, world: World) -> None:
        """Fills the world's table, which random running times and slow running need."""
        scenario = world.scenario
        world.running_times.measure(
            scenario.timetable.courses,
            lambda course, factor: self._fastest(replace(scenario, performance=factor), course, ()),
        )

    def _timed(self, scenario: Scenario, course: Course, diversions: tuple[str, ...]) -> CourseRecord:
        return self._run(
            scenario, course, [d for d in scenario.disturbances if d.course == course.id], diversions
        )

    def _fastest(self, scenario: Scenario, course: Course, diversions: tuple[str, ...]) -> CourseRecord:
        """As it runs when it is so late that it never has to wait for its times."""
        return self._run(
            scenario, course, [Disturbance(course.id, 0, course.end_s - course.start_s + HOUR_S)], diversions
        )

    def _run(
        self, scenario: Scenario, course: Course, disturbances: list[Disturbance], diversions: tuple[str, ...]
    ) -> CourseRecord:
        def since_start(time_s: float | None) -> float | None:
            return None if time_s is None else time_s - course.start_s

        key = (
            scenario.infrastructure.itineraries[course.id],
            scenario.stock[course.id],
            course.vehicle_type,
            scenario.performance,
            tuple(
                (
                    since_start(c.arrival_s),
                    since_start(c.departure_s),
                    c.stops,
                    c.min_dwell_s,
                    c.waits_for_departure_time,
                )
                for c in course.calls
            ),
            tuple((each.call, each.delay_s) for each in disturbances),
            diversions,
        )
        if key not in self._measured:
            single = replace(scenario.only([course.id]), disturbances=tuple(disturbances))
            infrastructure = single.infrastructure
            others = (
                each.routes for each in infrastructure.diversions.get(course.id, ()) if each.id in diversions
            )
            names = [
                route
                for routes in (infrastructure.itineraries[course.id].routes, *others)
                for route in routes
            ]
            track = [infrastructure.routes[route] for route in names], infrastructure.signalling
            self._measured[key] = self._store.unhindered(
                lambda: self._simulated(single, diversions), self._made_by, key, track
            )
        return _shifted(self._measured[key], course.start_s)

    def _simulated(self, single: Scenario, diversions: tuple[str, ...]) -> CourseRecord:
        """The record from the course's start."""
        (course,), simulation = single.timetable.courses, Simulation(World(single), self._store.rail)
        for diversion in diversions:
            simulation.apply(Reroute(course.id, diversion=diversion))
        simulation.advance()
        tracker = simulation.state.tracker
        return _shifted(read_log(tracker.operating_plan.scenario, tracker.log)[course.id], -course.start_s)


def _shifted(record: CourseRecord, by_s: float) -> CourseRecord:
    return CourseRecord(*([time_s + by_s for time_s in getattr(record, f.name)] for f in fields(record)))
