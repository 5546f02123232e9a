"""Measures running times by running each course alone, through the `RailSimulator` interface."""

import contextlib
import hashlib
import json
from dataclasses import asdict, fields, replace
from importlib.metadata import version
from pathlib import Path

from railloop.metrics.log import read_log
from railloop.orchestrator.stages import JournalledSimulator, stage_name
from railloop.schemas.clock import HOUR_S
from railloop.schemas.errors import Place, refusal
from railloop.schemas.interfaces import RailSimulator
from railloop.schemas.record import CourseRecord, Record
from railloop.schemas.scenario import Disturbance, Scenario
from railloop.schemas.timetable import Course

CACHE_FORMAT = 1

_ALONE = "alone"


def is_alone(stage: str) -> bool:
    """Whether a stage of this name is a course's run alone. The name holds the course's own disturbances."""
    return stage.split()[-2:-1] == [_ALONE]


class AloneRuns:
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
        )
        if key not in self._measured:
            alone = replace(scenario.only([course.id]), disturbances=tuple(disturbances))
            self._measured[key] = self._cached(alone, key)
        return _shifted(self._measured[key], course.start_s)

    def _cached(self, alone: Scenario, key: object) -> CourseRecord:
        """The record from the course's start. The file's name is a hash of all that the run depends on."""
        (course,), infrastructure = alone.timetable.courses, alone.infrastructure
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
        log = self._through.run(stage_name(f"{course.id} {_ALONE}", alone.disturbances), alone)
        record = _shifted(read_log(alone, log)[course.id], -course.start_s)
        if file:
            try:
                file.parent.mkdir(parents=True, exist_ok=True)
                file.write_text(json.dumps(asdict(record)), encoding="utf-8")
            except OSError as error:
                raise refusal(
                    Place(str(file.parent)), f"cannot be written ({error.strerror}); change rail.cache"
                ) from None
        return record


def _shifted(record: CourseRecord, by_s: float) -> CourseRecord:
    return CourseRecord(*([time_s + by_s for time_s in getattr(record, f.name)] for f in fields(record)))
