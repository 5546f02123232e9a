"""Measures running times by running each course alone, through the `RailSimulator` interface."""

from dataclasses import fields, replace

from railloop.metrics.log import read_log
from railloop.orchestrator.simulate import simulate
from railloop.schemas.clock import HOUR_S
from railloop.schemas.interfaces import RailSimulator
from railloop.schemas.record import CourseRecord, Record
from railloop.schemas.scenario import Disturbance, Scenario
from railloop.schemas.timetable import Course


class AloneRuns:
    """Courses that differ only in their start time share one run."""

    def __init__(self, simulator: RailSimulator) -> None:
        self._simulator = simulator
        self._measured: dict[object, tuple[float, CourseRecord]] = {}

    def timed(self, scenario: Scenario) -> Record:
        """Each course as it keeps to its timetable, with its own disturbances."""
        return {
            course.id: self._run(
                scenario, course, [d for d in scenario.disturbances if d.course == course.id]
            )
            for course in scenario.timetable.courses
        }

    def fastest(self, scenario: Scenario) -> Record:
        """Each course as it runs when it is so late that it never has to wait for its times."""
        return {
            course.id: self._run(
                scenario, course, [Disturbance(course.id, 0, course.end_s - course.start_s + HOUR_S)]
            )
            for course in scenario.timetable.courses
        }

    def _run(self, scenario: Scenario, course: Course, disturbances: list[Disturbance]) -> CourseRecord:
        def since_start(time_s: float | None) -> float | None:
            return None if time_s is None else time_s - course.start_s

        key = (
            scenario.infrastructure.itineraries[course.id],
            scenario.stock[course.id],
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
        )
        if key not in self._measured:
            alone = replace(scenario.only([course.id]), disturbances=tuple(disturbances))
            self._measured[key] = course.start_s, read_log(alone, simulate(self._simulator, alone))[course.id]
        start_s, record = self._measured[key]
        shift_s = course.start_s - start_s
        return CourseRecord(
            *([time_s + shift_s for time_s in getattr(record, f.name)] for f in fields(record))
        )
