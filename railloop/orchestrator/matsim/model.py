"""The user's MATSim as a `PassengerModel`."""

import math
import sys
import tempfile
from bisect import bisect_left, bisect_right
from collections import defaultdict
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import Path

import numpy as np
import pandas as pd

from railloop.connectors.compression import write_packed
from railloop.connectors.matsim.config import Config
from railloop.connectors.matsim.executed_plans import read_executed_plans
from railloop.connectors.matsim.schedule import read_schedule
from railloop.connectors.matsim.write_back import TransitFiles, write_back
from railloop.connectors.process import failure, run_program
from railloop.connectors.text import read_bytes
from railloop.matcher.alignment import align
from railloop.matcher.replacements import replacements
from railloop.metrics.ridership import Ridership
from railloop.orchestrator.matsim.link import ScheduleLink, rides_on
from railloop.schemas.agents import ExecutedPlans
from railloop.schemas.demand import Demand, Flows, Ints
from railloop.schemas.errors import InputError, SimulatorError
from railloop.schemas.journeys import Journeys, Rides
from railloop.schemas.timetable import Timetable
from railloop.settings.experiment import MatsimSettings

_MOCK = (sys.executable, "-m", "railloop.mock_servers.matsim")
_CONFIG_MARK = "{config}"
_OFF_TIME_S = 60
_OFF_TIME_SHARE = 0.05


@dataclass(frozen=True, slots=True)
class _Outcome:
    executed: ExecutedPlans
    rides: pd.DataFrame  # on the timetable's trains
    notes: tuple[str, ...] = ()
    courses: dict[int, str] = field(default_factory=dict)


class MatsimPassengers:
    """Its demand is the scenario's population: `survey` finds the trips that use the timetable's trains.

    A journey is one such trip, and arrives when the trip does, at the agent's next activity.
    """

    def __init__(self, config: Config, link: ScheduleLink, settings: MatsimSettings) -> None:
        self._config, self._link, self._settings = config, link, settings
        self._routed_plans: bytes | None = None
        self._surveyed: _Outcome | None = None

    def survey(self) -> Flows:
        """Runs the plans once on the published timetable. Later runs start from the plans as routed here."""
        self._surveyed = self._run(self._link.timetable, self._link.timetable, iterations=0)
        return self._link.flows(self._surveyed.rides, self._surveyed.executed, whole_trips=True)

    def plan(self, timetable: Timetable, demand: Demand, seed: int) -> Journeys:
        """The seed is the config's."""
        if self._surveyed is None or demand.agents is None:
            raise SimulatorError("MATSim takes its demand from its own population; survey that first")
        number = {course.id: index for index, course in enumerate(timetable.courses)}
        renumbered = np.array([number.get(course.id, -1) for course in self._link.timetable.courses])
        rides = self._surveyed.rides.assign(course=renumbered[self._surveyed.rides["course"]])
        return _journeys(
            _Outcome(self._surveyed.executed, rides[rides["course"] >= 0]), timetable, demand, None
        )

    def execute(self, plans: Journeys, as_run: Timetable, informed_s: float = math.inf) -> Journeys:
        """Agents are informed only as far as further iterations let them learn."""
        return _journeys(
            self._run(plans.timetable, as_run, self._settings.iterations), as_run, plans.demand, plans
        )

    def _run(self, published: Timetable, as_run: Timetable, iterations: int) -> _Outcome:
        link = self._link
        replaced, _ = replacements(published, as_run, link.schedule, link.found)
        with tempfile.TemporaryDirectory(prefix="railloop-matsim-", ignore_cleanup_errors=True) as name:
            folder = Path(name)
            files = TransitFiles(folder / "schedule.xml", folder / "network.xml.gz", folder / "vehicles.xml")
            written = write_back(link.schedule, replaced, self._config.transit_files(), files)
            executed = self._simulate(folder, files, iterations)
        course_of = {each.other: course for course, each in link.found.courses.items()}
        shared = {}
        for number, departure in enumerate(executed.schedule.departures):
            if departure.key in written and (
                course := as_run.course.get(course_of.get(written[departure.key], written[departure.key]))
            ):
                shared[number] = (
                    course.id,
                    align(course, executed.schedule.timetable.course[departure.course], link.found.stations),
                )
        notes = _off_time(executed, list(shared))
        if iterations:
            notes += [
                "MATSim replanned, so part of each delay is chance. A run with delay_s = 1 shows how much."
            ]
        return _Outcome(
            executed,
            rides_on(executed, shared, as_run),
            tuple(notes),
            {n: course for n, (course, _) in shared.items()},
        )

    def _simulate(self, folder: Path, files: TransitFiles, iterations: int) -> ExecutedPlans:
        config, output, log = folder / "config.xml", folder / "output", folder / "matsim.log"
        changes = {
            ("transit", "transitScheduleFile"): files.schedule.as_posix(),
            ("transit", "vehiclesFile"): files.vehicles.as_posix(),
            ("network", "inputNetworkFile"): files.network.as_posix(),
            ("controller", "outputDirectory"): output.as_posix(),
            ("controller", "firstIteration"): "0",
            ("controller", "lastIteration"): str(iterations),
            ("controller", "eventsFileFormat"): "xml",
            ("controller", "dumpDataAtEnd"): "true",
            ("controller", "writeEventsInterval"): str(max(1, iterations)),
        }
        if self._routed_plans is not None:
            write_packed(self._routed_plans, folder / "plans.xml.gz")
            changes["plans", "inputPlansFile"] = (folder / "plans.xml.gz").as_posix()
        self._config.write_derived(changes, config)
        command = _MOCK if self._settings.mock else self._settings.command
        arguments = [word.replace(_CONFIG_MARK, str(config)) for word in command]
        arguments += [str(config)] * (arguments == list(command))
        run_program("MATSim", arguments, self._config.path.parent, log, self._settings.time_limit_s)

        def written(name: str) -> Path:
            found = next(output.glob(f"*output_{name}.xml*"), None)
            if found is None:
                raise failure(f"MATSim ended without writing output_{name} where its config says", log)
            return found

        try:
            executed = read_executed_plans(written("events"), read_schedule(files.schedule))
            self._routed_plans = self._routed_plans or read_bytes(written("plans"))
        except InputError as error:
            raise failure(f"MATSim's output cannot be used: {error.faults[0].text}", log) from None
        return executed


def _off_time(executed: ExecutedPlans, departures: list[int]) -> list[str]:
    stops = Ridership(executed).stops[
        executed.stops["departure"].isin(departures) & (executed.stops["call"] > 0)
    ]
    is_off = (stops["arrival_s"] - stops["planned_arrival_s"]).abs() > _OFF_TIME_S
    note = (
        f"Over {_OFF_TIME_SHARE:.0%} of MATSim's train arrivals are more than {_OFF_TIME_S} s from the rail "
        "simulator's. Its boarding times, or slow links under its stops, add delay of their own."
    )
    return [note] * bool(is_off.mean() > _OFF_TIME_SHARE)


def _journeys(outcome: _Outcome, timetable: Timetable, demand: Demand, plans: Journeys | None) -> Journeys:
    executed = outcome.executed
    assert demand.agents is not None
    trips = pd.MultiIndex.from_arrays([demand.agents[:, 0], demand.agents[:, 1].astype(np.int64)])

    def journey_of(table: pd.DataFrame) -> Ints:
        return trips.get_indexer(
            pd.MultiIndex.from_arrays([executed.persons[table["person"]], table["trip"]])
        )

    ends = Ridership(executed).trips().astype({"person": object}).set_index(["person", "trip"])["arrival_s"]
    taken = outcome.rides.assign(
        journey=journey_of(outcome.rides), passed=_passed_by(executed, outcome.rides)
    )
    taken = taken[taken["journey"] >= 0].sort_values("journey", kind="stable")
    rides = Rides(*(taken[name].to_numpy(np.int64) for name in ("journey", "course", "board", "alight")))
    broken = _broken(plans.executed, executed) if plans and plans.executed else set()
    return Journeys(
        timetable=timetable,
        demand=demand,
        group=np.arange(len(demand)),
        passengers=demand.passengers,
        informed=np.zeros(len(demand), dtype=bool),
        arrival_s=ends.reindex(trips).fillna(np.inf).to_numpy(),
        broken=np.array([trip in broken for trip in trips], dtype=bool),
        denied=np.bincount(rides.journey, taken["passed"], len(demand)).astype(np.int64),
        rides=rides,
        executed=executed,
        notes=outcome.notes,
        courses=outcome.courses,
    )


def _broken(planned: ExecutedPlans, made: ExecutedPlans) -> set[tuple[str, int]]:
    """The trips on which an agent rode a planned vehicle, of any mode, and not the one planned after it."""

    def rides(executed: ExecutedPlans) -> list[tuple[tuple[str, int], tuple[str, str, str]]]:
        keys = [(each.profile.line, each.profile.family, each.id) for each in executed.schedule.departures]
        rows = executed.rides[["person", "trip", "departure"]].itertuples(index=False)
        return [((executed.persons[person], trip), keys[departure]) for person, trip, departure in rows]

    rode = set(rides(made))
    return {
        one[0]
        for one, other in pairwise(rides(planned))
        if one[0] == other[0] and one in rode and other not in rode
    }


def _passed_by(executed: ExecutedPlans, rides: pd.DataFrame) -> list[int]:
    """For each ride, the vehicles that would have done and left without the agent. MATSim does not log them."""
    departures = executed.schedule.departures
    leaving = defaultdict(list)
    for number, call, time_s in executed.stops.dropna()[["departure", "call", "departure_s"]].itertuples(
        index=False
    ):
        leaving[departures[number].profile.line, departures[number].profile.calls[call].track].append(
            (time_s, number, call)
        )
    for found in leaving.values():
        found.sort()
    counts = []
    whole = executed.rides.loc[rides.index, ["departure", "board", "alight", "waiting_s", "board_s"]]
    for number, board, alight, waiting_s, board_s in whole.itertuples(index=False):
        profile = departures[number].profile
        found = leaving[profile.line, profile.calls[board].track]
        others = found[bisect_right(found, (waiting_s + 1, math.inf)) : bisect_left(found, (board_s,))]
        goal = profile.calls[alight].track
        counts.append(
            sum(
                any(c.track == goal for c in departures[n].profile.calls[call + 1 :]) for _, n, call in others
            )
        )
    return counts
