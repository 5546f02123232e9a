"""What a log shows of the trains, be it railloop's own or someone else's."""

from dataclasses import dataclass, field, replace
from pathlib import Path

import pandas as pd

from railloop.connectors.formats import detect
from railloop.metrics import observed
from railloop.metrics.log import Occupation, occupations, read_log
from railloop.metrics.passengers import PassengerFigures
from railloop.metrics.trains import calls_table
from railloop.orchestrator.coupling import passenger_model
from railloop.orchestrator.loop import Loop
from railloop.orchestrator.message_log import StoredLog, read_stored_log
from railloop.orchestrator.study import Study
from railloop.orchestrator.variant import Variant
from railloop.rail.simulator import BuiltinSimulator
from railloop.schemas.actions import CloseStop
from railloop.schemas.errors import Place, SimulatorError, refusal
from railloop.schemas.observation import Observation
from railloop.schemas.timetable import Timetable
from railloop.settings.experiment import VARIANTS
from railloop.simulation.log import Taken
from railloop.simulation.run import Run
from railloop.studies.replay.sources import chosen_run, read_observations
from railloop.tms.fast import FastOptimiser
from railloop.tms.strategies.places import closed_stops

_OTHER_CLOCK_S = 45 * 60


@dataclass
class Replayed:
    """With a demand, passengers are followed through `as_run` and through the `reference`.

    For a log of railloop's `own`, they have been followed already.
    """

    calls: pd.DataFrame
    occupations: list[Occupation]
    is_approximate: bool = False
    as_run: Timetable | None = None
    reference: Timetable | None = None
    informed_s: float = float("inf")
    assumptions: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    own: tuple[Variant, PassengerFigures] | None = None


def read_replayed(log: Path, study: Study | None, run: int | None) -> Replayed:
    return _own(log, study) if detect(log) == "railloop-log" else _foreign(log, study, run)


def _own(log: Path, study: Study | None) -> Replayed:
    stored = scenario, _, messages = read_stored_log(log)
    try:
        record = read_log(scenario, messages)
    except SimulatorError as error:
        raise refusal(Place(str(log)), f"is not the log of a whole run: {error}") from None
    replayed = Replayed(calls_table(scenario.timetable, record), list(occupations(scenario, record)))
    if study and study.demand is not None:
        replayed.own = _followed(stored, study, log)
        replayed.assumptions.append(
            "Passenger delay is against the experiment, undisturbed, in the built-in simulator."
        )
    return replayed


def _followed(stored: StoredLog, study: Study, log: Path) -> tuple[Variant, PassengerFigures]:
    """A log of railloop 0.1.0 has no actions, so the stops that its strategy closed come from the experiment."""
    strategy = next((each for each in study.strategies if each.name == stored.variant), None)
    if strategy is None and stored.variant not in ("", *VARIANTS):
        raise refusal(
            Place(str(log)),
            f"is of the strategy {stored.variant!r}; add that to the experiment, as it was run",
        )
    closures = [
        Taken(blockage.start_s, CloseStop(station=station, until_s=blockage.end_s), strategy.name)
        for blockage in study.world.blockages
        if strategy and not any(isinstance(entry, Taken) for entry in stored.entries)
        for station in closed_stops(strategy, study.scenario.timetable, blockage)
    ]
    with passenger_model(study) as model:
        world = Loop(
            replace(study, passengers=model), BuiltinSimulator(), FastOptimiser(), lambda step: None
        ).world
        if stored.variant == "undisturbed":
            world = replace(world.undisturbed(), reference=world.reference)
        elif (
            stored.scenario.timetable.course.keys() == world.scenario.timetable.course.keys()
            and not world.fleet
        ):
            world = replace(
                world, scenario=replace(world.scenario, disturbances=stored.scenario.disturbances)
            )
        try:
            run = Run.from_log(world, [*closures, *stored.entries])
            return Variant(run, study), run.passengers
        except (SimulatorError, LookupError):
            raise refusal(
                Place(str(log)),
                "does not fit the experiment; name the one that it came from, with its window",
            ) from None


def _foreign(log: Path, study: Study | None, run: int | None) -> Replayed:
    runs = read_observations(log)
    index, warnings = chosen_run([sum(map(len, each.calls.values())) for each in runs], run, log)
    observation = runs[index]
    uses, is_approximate = observed.occupations(
        observation, study.whole.infrastructure.routes if study else {}
    )
    assumptions = [*observation.notes]
    if is_approximate:
        assumptions.append("The log lacks reservations or releases, so occupations are approximate.")
    warnings += (unfinished := _unfinished(observation))
    if study is None:
        calls = observed.calls_table(observation)
        if calls["planned_arrival_s"].isna().all():
            warnings.append(
                "No arrival has a planned time, so there is no delay to measure; see --experiment."
            )
        else:
            warnings += _doubts(calls, log)
        return Replayed(calls, uses, is_approximate, assumptions=assumptions, warnings=warnings)
    placed = observed.Placed(observation, study.whole.timetable)
    published = study.scenario.timetable
    if unfinished and study.experiment.passengers.model == "matsim":
        raise refusal(
            Place(str(log)),
            "has trains that did not make all their calls, which MATSim's agents would still ride; "
            "replay it with the built-in passenger model, or without --experiment",
        )
    if study.demand is not None:
        assumptions += [*placed.assumptions(published), "Passenger delay is against the published timetable."]
    reference = observed.Placed(replace(observation, calls={}, aborted=frozenset()), published).as_run(
        published
    )
    calls = placed.calls_table()
    return Replayed(
        calls,
        uses,
        is_approximate,
        placed.as_run(published),
        reference,
        placed.first_late_s,
        assumptions,
        warnings + placed.warnings + _doubts(calls, log),
    )


def _unfinished(observation: Observation) -> list[str]:
    warnings = []
    if aborted := len(observation.aborted):
        warnings.append(f"{aborted} trains were deleted on their way, as when a run is aborted.")
    if cut := sum(not all(call.was_reached for call in calls) for calls in observation.calls.values()):
        warnings.append(
            f"{cut} trains have calls that were cancelled or never reached; train delay omits those."
        )
    return warnings


def _doubts(calls: pd.DataFrame, log: Path) -> list[str]:
    """Why the train delay may not be what it seems. Times that are far too early are refused."""
    late_s = pd.concat([calls["delay_s"], calls["departure_s"] - calls["planned_departure_s"]]).dropna()
    usual_s = float(late_s.median()) if len(late_s) else 0
    if usual_s < -_OTHER_CLOCK_S:
        raise refusal(
            Place(str(log)),
            f"its trains are typically {-usual_s / 60:,.0f} min early; give its times in the timetable's time zone",
        )
    doubts = [
        f"The trains are typically {usual_s / 60:,.0f} min late. Check that the times are in the timetable's time zone."
    ] * (usual_s > _OTHER_CLOCK_S)
    stops = calls[calls["stops"] & calls["planned_arrival_s"].notna()]
    if missing := int(stops["arrival_s"].isna().sum()):
        doubts.append(
            f"{missing} of {len(stops)} stops have no arrival time, and add nothing to train delay."
        )
    return doubts
