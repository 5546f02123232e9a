"""Measures running times by running each course alone, through the `RailSimulator` interface."""

import contextlib
import hashlib
import json
import math
from collections.abc import Sequence
from dataclasses import asdict, fields, replace
from importlib.metadata import version
from pathlib import Path

from railloop.connectors.writing import writing
from railloop.metrics.log import read_log
from railloop.operations.operating_plan import OperatingPlan
from railloop.orchestrator.stages import JournalledSimulator, stage_name
from railloop.schemas.clock import HOUR_S
from railloop.schemas.commands import Divert
from railloop.schemas.interfaces import RailSimulator
from railloop.schemas.messages import Message
from railloop.schemas.record import CourseRecord, Record
from railloop.schemas.scenario import Disturbance, Scenario
from railloop.schemas.timetable import Course
from railloop.tms.running import Running

CACHE_FORMAT = 1

_ALONE = "alone"


def is_alone(stage: str) -> bool:
    """Whether a stage of this name is a course's run alone. The name holds the course's own disturbances."""
    return stage.split()[-2:-1] == [_ALONE]


class UnhinderedRuns:
    """Courses that differ only in their start time share one run. A `cache` folder keeps runs for later."""

    def __init__(
        self, simulator: RailSimulator, cache: Path | None = None, through: JournalledSimulator | None = None
    ) -> None:
        """`through` is the same simulator, with the journal that its runs go into."""
        self._simulator = simulator
        self._through = through or JournalledSimulator(simulator, None)
        self._cache = cache
        self._measured: dict[object, CourseRecord] = {}

    def timed(self, scenario: Scenario) -> Record:
        """Each course as it keeps to its timetable, with its own disturbances."""
        return {course.id: self._timed(scenario, course, ()) for course in scenario.timetable.courses}

    def fastest(self, scenario: Scenario) -> Record:
        return {course.id: self._fastest(scenario, course, ()) for course in scenario.timetable.courses}

    def running(self, scenario: Scenario, name: str, diversions: tuple[str, ...] = ()) -> Running:
        course = scenario.timetable.course[name]
        return Running(self._fastest(scenario, course, diversions), self._timed(scenario, course, diversions))

    def at_factor(self, scenario: Scenario, course: Course, performance: float) -> CourseRecord:
        return self._fastest(replace(scenario, performance=performance), course, ())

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
            alone = replace(scenario.only([course.id]), disturbances=tuple(disturbances))
            self._measured[key] = self._cached(alone, diversions, key)
        return _shifted(self._measured[key], course.start_s)

    def _cached(self, alone: Scenario, diversions: tuple[str, ...], key: object) -> CourseRecord:
        """The record from the course's start. The file's name is a hash of all that the run depends on."""
        (course,), operating_plan = alone.timetable.courses, OperatingPlan(alone)
        commands = [Divert(course.id, each) for each in diversions]
        for command in commands:
            operating_plan.apply(command)
        infrastructure = operating_plan.infrastructure
        routes = [infrastructure.routes[route] for route in infrastructure.itineraries[course.id].routes]
        inputs = (
            CACHE_FORMAT,
            version("railloop"),
            type(self._simulator).__name__,
            key,
            routes,
            infrastructure.signalling,
        )
        file = self._cache and self._cache / f"{hashlib.sha256(repr(inputs).encode()).hexdigest()}.json"
        with contextlib.suppress(OSError, ValueError, TypeError):  # what cannot be read is measured again
            if file:
                return CourseRecord(**json.loads(file.read_text(encoding="utf-8")))
        name = stage_name(f"{course.id} {_ALONE}", alone.disturbances, alone.performance, diversions)
        log = self._through.run(name, alone, _Opening(commands, alone.opening_s) if commands else None)
        record = _shifted(read_log(operating_plan.scenario, log)[course.id], -course.start_s)
        if file:
            with writing(file, "change rail.cache"):
                file.parent.mkdir(parents=True, exist_ok=True)
                file.write_text(json.dumps(asdict(record)), encoding="utf-8")
        return record


class _Opening:
    """A controller that gives its commands before the run begins."""

    commands, kinds = (Divert,), ()

    def __init__(self, diversions: Sequence[Divert], time_s: float) -> None:
        self._diversions, self.wake_s = diversions, time_s

    def react(self, messages: Sequence[Message], now_s: float) -> Sequence[Divert]:
        self.wake_s = math.inf
        return self._diversions


def _shifted(record: CourseRecord, by_s: float) -> CourseRecord:
    return CourseRecord(*([time_s + by_s for time_s in getattr(record, f.name)] for f in fields(record)))
