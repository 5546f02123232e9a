"""Reads everything that a robust experiment names, and fills in what it leaves open."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from railloop.connectors.delay_list import read_delay_list
from railloop.connectors.experiment_file import read_anchored
from railloop.connectors.timpasslib import Instance, read_instance
from railloop.schemas.clock import format_clock
from railloop.schemas.errors import Fault, Faults, InputError, Place, refusal
from railloop.schemas.fields import Locator, paths_in
from railloop.schemas.periodic import PeriodicNetwork, Trips
from railloop.schemas.progress import Progress
from railloop.settings.robust import RobustExperiment
from railloop.studies.robust.period import Track, read_period
from railloop.timetabling.checker import broken_bounds
from railloop.timetabling.problem import PeriodicProblem
from railloop.timetabling.rollout import courses_of_day
from railloop.timetabling.router import Weights
from railloop.timetabling.scenarios import DrawnScenarios, ListedScenarios, Scenarios

_STEP_S = 6
_MOST_SHIFT_PERIODS = 0.5
_LISTED_PERIODS = 48
_OPTIMISING, _JUDGING, _SPLITTING = range(3)  # streams of random numbers


@dataclass(frozen=True, slots=True)
class RobustStudy:
    """A network from TimPassLib has its `instance`, and one from a timetable its `track`."""

    experiment: RobustExperiment
    problem: PeriodicProblem
    optimising: Scenarios
    judging: Scenarios
    day: dict[tuple[str, int], str]
    instance: Instance | None
    track: Track | None
    assumptions: tuple[str, ...]
    warnings: tuple[str, ...]
    inputs: tuple[Path, ...]


def read_robust_study(path: Path, overrides: Mapping[str, object], progress: Progress) -> RobustStudy:
    experiment, locate = read_anchored(path, overrides, RobustExperiment)
    inputs = [path, *paths_in(experiment).values()]
    notes: list[str] = []
    warnings: list[str] = []
    instance, track = None, None
    if source := experiment.timpasslib:
        progress("Reading the network")
        instance = read_instance(source.folder, source.timetable, source.unit_s)
        network, trips = instance.network, instance.trips
        inputs += instance.files
        _require_own_bounds(instance)
        notes.append(
            f"TimPassLib's unit of time is {source.unit_s} s, and its OD.csv is taken for one period's."
        )
    else:
        network, trips, track = read_period(experiment, locate, notes, warnings, progress)
    problem = _problem(experiment, network, trips, locate)
    if not problem.passengers.any():
        place = locate(("timpasslib" if instance else "demand",))
        raise refusal(place, "no passenger has a journey on these trains; check the demand's stations")
    optimising, judging = _scenarios(experiment, problem, notes, warnings)
    day = _day(experiment, problem, locate)
    remarks = tuple(dict.fromkeys(notes)), tuple(warnings)
    return RobustStudy(
        experiment, problem, optimising, judging, day, instance, track, *remarks, tuple(inputs)
    )


def _require_own_bounds(instance: Instance) -> None:
    if faults := broken_bounds(instance.network):
        text = f"breaks the bounds of {len(faults)} of its activities; correct its times, or these bounds"
        raise InputError(Fault(Place(str(instance.files[-1])), text), *faults)


def _problem(
    experiment: RobustExperiment, network: PeriodicNetwork, trips: Trips, locate: Locator
) -> PeriodicProblem:
    groups, limits, period_s = experiment.passengers, experiment.limits, network.period_s
    step_s = limits.step_s or (
        experiment.timpasslib.unit_s if experiment.timpasslib else math.gcd(_STEP_S, period_s)
    )
    group_s = groups.group_s or math.gcd(step_s, period_s)
    _require_fitting_steps(experiment, period_s, step_s, group_s, locate)
    events, warm_up = network.events, experiment.scenarios.warm_up_periods
    longest_s = max(events[own[-1]].time_s - events[own[0]].time_s for own in network.courses.values())
    return PeriodicProblem(
        network,
        trips,
        Weights(groups.wait_weight, groups.transfer_weight, groups.transfer_penalty_s),
        group_s,
        experiment.periods(period_s),
        math.ceil(longest_s / period_s) if warm_up is None else warm_up,
        limits.shift_s,
        step_s,
        limits.even_arrivals,
    )


def _require_fitting_steps(
    experiment: RobustExperiment, period_s: int, step_s: int, group_s: int, locate: Locator
) -> None:
    limits, unit_s = experiment.limits, experiment.timpasslib.unit_s if experiment.timpasslib else 1
    with Faults() as faults:
        if step_s % unit_s:
            text = (
                f"step_s = {step_s} cannot be written in TimPassLib's files; make it a multiple of {unit_s}"
            )
            faults.add(locate(("limits", "step_s")), text)
        if 0 < limits.shift_s < step_s:
            text = (
                f"shift_s = {limits.shift_s} is less than one step of {step_s} s; raise it, or lower step_s"
            )
            faults.add(locate(("limits", "shift_s")), text)
        if limits.shift_s > _MOST_SHIFT_PERIODS * period_s:
            text = f"shift_s = {limits.shift_s} is over half of the period of {period_s} s; lower it"
            faults.add(locate(("limits", "shift_s")), text)
        if period_s % group_s:
            text = f"group_s = {group_s} does not divide the period of {period_s} s; choose one that does"
            faults.add(locate(("passengers", "group_s")), text)
        if (
            experiment.search.solver == "milp"
            and limits.even_arrivals
            and math.gcd(step_s, period_s) % group_s
        ):
            text = "the MILP holds undisturbed time for the groups alone; set limits.even_arrivals = false"
            faults.add(locate(("search", "solver")), text)


def _scenarios(
    experiment: RobustExperiment, problem: PeriodicProblem, notes: list[str], warnings: list[str]
) -> tuple[Scenarios, Scenarios]:
    """Those for optimising, and those for judging."""
    settings, network = experiment.scenarios, problem.network

    def drawn(count: int, stream: int) -> Scenarios:
        notes.append(
            f"In a drawn scenario, each run from stop to stop is {settings.severity_s} s late with a probability "
            f"of {settings.frequency:g}, independently of all others (scenarios.severity_s and frequency)."
        )
        return DrawnScenarios(
            network, count, settings.frequency, settings.severity_s, (experiment.seed, stream)
        )

    periods = range(-problem.warm_up, _LISTED_PERIODS)
    own, fresh = (
        read_delay_list(file, network, periods) if file else []
        for file in (settings.file, settings.judging_file)
    )
    if len(fresh) == 1:
        raise refusal(
            Place(str(settings.judging_file)), "has one scenario, which gives no interval; list more"
        )
    if own and not fresh:
        if len(own) < 3:
            text = "has too few scenarios to keep some for judging; list 3 or more, or name a scenarios.judging_file"
            raise refusal(Place(str(settings.file)), text)
        order = np.random.default_rng([experiment.seed, _SPLITTING]).permutation(len(own)).tolist()
        own, fresh = ([own[index] for index in sorted(half)] for half in (order[1::2], order[::2]))
        notes.append(f"{len(fresh)} of the listed scenarios, chosen by the seed, were kept back for judging.")
    known = set(own)
    if seen := sum(bool(scenario) and scenario in known for scenario in fresh):
        warnings.append(
            f"{seen} of the {len(fresh)} scenarios for judging are also among those for optimising."
        )
    return (
        ListedScenarios(network, own) if own else drawn(settings.optimising, _OPTIMISING),
        ListedScenarios(network, fresh) if fresh else drawn(settings.judging, _JUDGING),
    )


def _day(
    experiment: RobustExperiment, problem: PeriodicProblem, locate: Locator
) -> dict[tuple[str, int], str]:
    first_s, last_s = round(experiment.day.first), round(experiment.day.last)
    if first_s < problem.shift_s:
        text = f"a train could be shifted to before midnight; set day.first to {format_clock(problem.shift_s)} or later"
        raise refusal(locate(("day", "first")), text)
    if last_s - first_s < problem.network.period_s:
        text = f"the day from {format_clock(first_s)} to {format_clock(last_s)} is shorter than a period; lengthen it"
        raise refusal(locate(("day",)), text)
    return courses_of_day(problem.network, first_s, last_s)
