"""What a log shows of the trains, be it railloop's own or someone else's."""

from dataclasses import dataclass, field, replace
from pathlib import Path

import pandas as pd

from railloop.connectors.formats import detect
from railloop.metrics import observed
from railloop.metrics.log import Occupation, as_run, occupations, read_log
from railloop.metrics.passengers import PassengerFigures
from railloop.metrics.trains import calls_table
from railloop.orchestrator.coupling import passenger_model
from railloop.orchestrator.message_log import StoredLog, read_stored_log
from railloop.orchestrator.runs import Runner
from railloop.orchestrator.simulate import simulate
from railloop.orchestrator.stages import JournalledSimulator
from railloop.orchestrator.study import Study
from railloop.orchestrator.unhindered import UnhinderedRuns
from railloop.orchestrator.variant import Variant
from railloop.rail.simulator import BuiltinSimulator
from railloop.schemas.errors import Place, SimulatorError, refusal
from railloop.schemas.observation import Observation
from railloop.schemas.timetable import Timetable
from railloop.settings.experiment import VARIANTS
from railloop.studies.replay.sources import chosen_run, read_observations

_OTHER_CLOCK_S = 45 * 60


@dataclass
class Replayed:
    """With a demand, passengers are followed through `as_run` and through the `reference`, or `live`."""

    calls: pd.DataFrame
    occupations: list[Occupation]
    is_approximate: bool = False
    as_run: Timetable | None = None
    reference: Timetable | None = None
    informed_s: float = float("inf")
    assumptions: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    live: tuple[Variant, PassengerFigures] | None = None


def read_replayed(log: Path, study: Study | None, run: int | None) -> Replayed:
    return _own(log, study) if detect(log) == "railloop-log" else _foreign(log, study, run)


def _own(log: Path, study: Study | None) -> Replayed:
    stored = scenario, _, messages = read_stored_log(log)
    try:
        record = read_log(scenario, messages)
    except SimulatorError as error:
        raise refusal(Place(str(log)), f"is not the log of a whole run: {error}") from None
    replayed = Replayed(calls_table(scenario.timetable, record), list(occupations(scenario, record)))
    if study and study.demand is not None and (study.is_live or study.luck or study.disruptions.incidents):
        replayed.live = _followed(stored, study, log)
        replayed.assumptions.append(
            "Passenger delay is against the experiment, undisturbed, in the built-in simulator."
        )
    elif study and study.demand is not None:
        if scenario.timetable.course.keys() != study.scenario.timetable.course.keys():
            raise refusal(
                Place(str(log)),
                "has other courses than the experiment; name the one that it came from, with its window",
            )
        undisturbed = replace(scenario, disturbances=())
        replayed.reference = as_run(
            scenario.timetable, read_log(undisturbed, simulate(BuiltinSimulator(), undisturbed))
        )
        replayed.as_run, replayed.informed_s = as_run(scenario.timetable, record), scenario.disturbed_from_s
        replayed.assumptions.append(
            "Passenger delay is against the log's scenario, undisturbed, in the built-in simulator."
        )
    return replayed


def _followed(stored: StoredLog, study: Study, log: Path) -> tuple[Variant, PassengerFigures]:
    strategy = next((each for each in study.disruptions.strategies if each.name == stored.variant), None)
    if strategy is None and stored.variant not in VARIANTS:
        raise refusal(
            Place(str(log)),
            f"is of the strategy {stored.variant!r}; add that to the experiment, as it was run",
        )
    simulator = BuiltinSimulator()
    with passenger_model(study) as model:
        runner = Runner(
            replace(study, passengers=model), JournalledSimulator(simulator, None), UnhinderedRuns(simulator)
        )
        undisturbed = runner.undisturbed
        try:
            run = runner.followed(stored.entries, strategy, is_disturbed=stored.variant != "undisturbed")
            return Variant(run, undisturbed, study), run.passengers
        except (SimulatorError, LookupError):
            raise refusal(
                Place(str(log)), "does not fit the experiment; name the one that it came from"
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
