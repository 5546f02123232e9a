"""One period of an ordinary timetable, with its track and its demand."""

import math
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, replace
from fnmatch import fnmatchcase
from typing import get_args

from railloop.metrics.log import occupations
from railloop.orchestrator.demand import read_passengers
from railloop.orchestrator.railway import read_railway
from railloop.rail.simulator import BuiltinSimulator
from railloop.schemas.clock import format_clock
from railloop.schemas.errors import Fault, Faults, InputError, did_you_mean, refusal, some
from railloop.schemas.fields import Locator
from railloop.schemas.periodic import ActivityKind, PeriodicNetwork, Trips
from railloop.schemas.progress import Progress
from railloop.schemas.scenario import Scenario
from railloop.schemas.timetable import Course, Timetable
from railloop.settings.experiment import Experiment, MatsimSettings
from railloop.settings.layout import Layout
from railloop.settings.robust import PeriodSettings, RobustExperiment
from railloop.simulation.unhindered import UnhinderedRuns
from railloop.timetabling.checker import broken_bound
from railloop.timetabling.derivation import periodic_network, twins, with_activities
from railloop.timetabling.headways import headways


@dataclass(frozen=True, slots=True)
class Track:
    """The period's courses on their track. `stays` are those whose vehicle turns at the platform."""

    scenario: Scenario
    stays: frozenset[str]
    derived_layout: Layout | None


def read_period(
    robust: RobustExperiment, locate: Locator, notes: list[str], warnings: list[str], progress: Progress
) -> tuple[PeriodicNetwork, Trips, Track]:
    """Adds what was assumed to the notes, and what is doubtful to the warnings."""
    assert robust.timetable and robust.period  # noqa: PT018 - the model sees to both
    experiment = Experiment(
        seed=robust.seed,
        timetable=robust.timetable,
        layout=robust.layout,
        demand=robust.demand,
        matsim=MatsimSettings(**dict(robust.matsim)),
        turn=robust.turn,
    )
    whole, _, _, layout, is_derived = read_railway(experiment, locate, notes, progress)
    own = _own_courses(whole.timetable, robust.period, locate)
    progress("Measuring running and blocking times")
    network, scenario, stays = _network(whole, own, robust.period, notes, warnings)
    network = _within_bounds(
        network, _tolerances_s(whole.timetable, robust.period, is_derived), locate, warnings
    )
    trips = _trips(experiment, robust, whole, locate, notes, progress)
    return network, trips, Track(scenario, stays, layout if is_derived else None)


def _own_courses(timetable: Timetable, period: PeriodSettings, locate: Locator) -> list[Course]:
    end_s = period.start + period.length_s
    own = [course for course in timetable.courses if period.start <= course.start_s < end_s]
    if not own:
        starts_s = [course.start_s for course in timetable.courses]
        raise refusal(
            locate(("period", "start")),
            f"no train starts from {format_clock(period.start)} to {format_clock(end_s)}; "
            f"they start between {format_clock(min(starts_s))} and {format_clock(max(starts_s))}",
        )

    def fits(course: Course, pattern: str) -> bool:
        return course.id == pattern or fnmatchcase(course.id, pattern)

    with Faults() as faults:
        for pattern in period.courses:
            if not any(fits(course, pattern) for course in own):
                hint = did_you_mean(pattern, (course.id for course in own))
                faults.add(locate(("period", "courses")), f"no course of the period fits {pattern!r}{hint}")
        own = [course for course in own if any(fits(course, pattern) for pattern in period.courses or ("*",))]
        for course in own:
            if course.calls[-1].due_s is None:
                faults.add(
                    locate(("timetable", "file")), f"course {course.id!r} has no time at its end; give it one"
                )
    return own


def _network(
    whole: Scenario, own: list[Course], period: PeriodSettings, notes: list[str], warnings: list[str]
) -> tuple[PeriodicNetwork, Scenario, frozenset[str]]:
    scenario = whole.only(course.id for course in own)
    twin = twins(whole.timetable, own, period.length_s)
    turns = [turn for turn in whole.timetable.turns if turn.arriving in scenario.stock]
    # A vehicle goes on to a course of a later period, for which its twin in this one stands.
    formed = {twin[turn.leaving][0]: turn for turn in turns if turn.leaving in twin}
    kept = [(replace(turn, leaving=leaving), twin[turn.leaving][1]) for leaving, turn in formed.items()]
    itineraries = whole.infrastructure.itineraries
    stays = frozenset(
        turn.arriving
        for leaving, turn in formed.items()
        if turn.arriving in whole.infrastructure.stays
        and itineraries[leaving].routes[0] == itineraries[turn.leaving].routes[0]
    )
    if lost := [turn.arriving for turn in turns if turn not in formed.values()]:
        notes.append(f"{len(lost)} turns do not fit the period, and were left out (after {some(lost)}).")
    if early := sum(
        c.aim_s(at) != call.arrival_s for c in own for at, call in enumerate(c.calls) if call.arrival_s
    ):
        notes.append(
            f"In the original, {early} arrivals were brought forward to leave room for the least dwell."
        )
    if whole.timetable.connections:
        notes.append("The timetable's connections were left out: no train waits for another's passengers.")
    repeated = {course for course, periods in twin.values() if periods}
    if len(whole.timetable.courses) > len(own) and (lone := [c.id for c in own if c.id not in repeated]):
        warnings.append(
            f"{len(lone)} of the period's {len(own)} courses have no twin in any other period ({some(lone)}). "
            "They are repeated all the same; check period.length_s."
        )
    unhindered = UnhinderedRuns(BuiltinSimulator())
    network = periodic_network(scenario.timetable, kept, unhindered.fastest(scenario), period)
    staying = [a for a in network.activities if a.kind == "turn" and network.events[a.tail].course in stays]
    found = headways(network, occupations(scenario, unhindered.timed(scenario)), staying, period.margin_s)
    return with_activities(network, found), scenario, stays


def _tolerances_s(
    timetable: Timetable, period: PeriodSettings, is_derived: bool
) -> dict[ActivityKind, float]:
    """By how much the original may miss a least time: by its rounding, or by any amount if the track is a guess."""
    if period.tolerance_s is not None:
        return dict.fromkeys(get_args(ActivityKind), period.tolerance_s)
    rounding_s = timetable.rounding_s if timetable.rounding_s > 1 else 0
    return {
        kind: math.inf if is_derived and kind in ("run", "headway") else rounding_s
        for kind in get_args(ActivityKind)
    }


def _within_bounds(
    network: PeriodicNetwork, tolerances_s: Mapping[ActivityKind, float], locate: Locator, warnings: list[str]
) -> PeriodicNetwork:
    """Lowers the bounds that the original misses by no more than the tolerance, and refuses the others."""
    missed = [each for each in network.activities if each.duration_s < each.lower_s]
    if not missed:
        return network
    worst_s = max(each.lower_s - each.duration_s for each in missed)
    if beyond := [each for each in missed if each.lower_s - each.duration_s > tolerances_s[each.kind]]:
        text = (
            f"the timetable breaks the bounds of {len(beyond)} of its activities; correct it, "
            f"or accept it with period.tolerance_s = {worst_s}"
        )
        faults = filter(None, (broken_bound(network, each, each.duration_s) for each in beyond))
        raise InputError(Fault(locate(("timetable", "file")), text), *faults)
    counts = ", ".join(f"{count} {kind}" for kind, count in Counter(each.kind for each in missed).items())
    warnings.append(
        f"The original misses least times by up to {worst_s} s ({counts}). They were lowered to what it has, "
        "so the new timetables may keep these conflicts (period.tolerance_s)."
    )
    # Two trains that are planned at once, or out of order, are left without a headway.
    activities = (
        replace(each, lower_s=max(min(each.lower_s, each.duration_s), 0))
        for each in network.activities
        if each.duration_s >= (each.kind == "headway")
    )
    return replace(network, activities=tuple(activities))


def _trips(
    experiment: Experiment,
    robust: RobustExperiment,
    whole: Scenario,
    locate: Locator,
    notes: list[str],
    progress: Progress,
) -> Trips:
    demand, period = read_passengers(experiment, whole, locate, notes, progress).demand, robust.period
    assert demand is not None and period is not None  # noqa: PT018 - the model sees to both
    periods = robust.periods(period.length_s)
    start_s, end_s = experiment.timetable.window or (period.start, period.start + periods * period.length_s)
    span = f"from {format_clock(start_s)} to {format_clock(end_s)}"
    demand = demand.select((start_s <= demand.time_s) & (demand.time_s < end_s))
    if not len(demand):
        raise refusal(locate(("demand",)), f"no passenger sets out {span}; choose others by timetable.window")
    notes.append(f"Each pair's passengers {span} were spread evenly over that time (timetable.window).")
    counts: Counter[tuple[str, str]] = Counter()
    for origin, destination, count in zip(
        demand.origin, demand.destination, demand.passengers.tolist(), strict=True
    ):
        counts[demand.stations[origin], demand.stations[destination]] += count
    return {pair: count * period.length_s / (end_s - start_s) for pair, count in counts.items()}
