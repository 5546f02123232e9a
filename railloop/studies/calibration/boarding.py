"""Puts each day's passengers on the trains as they ran."""

from pathlib import Path

import numpy as np
import pandas as pd

from railloop.connectors.demand.days import DemandDays, read_demand_days
from railloop.connectors.demand.stations import DemandStations
from railloop.passengers.calibration.history import HistoryTally
from railloop.passengers.calibration.mending import as_run
from railloop.passengers.calibration.rides import call_table, exchanges, ride_table
from railloop.passengers.demand import demand_of
from railloop.passengers.model import BuiltinPassengers
from railloop.schemas.demand import Flows
from railloop.schemas.errors import Place, refusal, some
from railloop.schemas.journeys import Journeys
from railloop.schemas.progress import Progress
from railloop.schemas.timetable import StationFinder
from railloop.settings.calibration import RideSettings
from railloop.settings.experiment import PassengerSettings
from railloop.settings.history import DemandHistory
from railloop.studies.calibration.findings import Fits

_MANY_UNSERVED, _MOST_UNSERVED = 0.05, 0.5


def with_passengers(
    stops: pd.DataFrame, settings: RideSettings, day_starts_s: float, findings: Fits, progress: Progress
) -> tuple[pd.DataFrame, DemandHistory]:
    """The stops with `boarding`, `alighting` and `load`, which are NaN where the rides do not cover them."""
    running = stops[stops["mended_arrival_s"].notna()]
    demand = _read(running, settings, day_starts_s, findings)
    flows = _by_day_of_movements(demand, [*stops["day"].unique()], Place(settings.files[0]), findings)
    tally = HistoryTally(settings.slice_s, settings.transfer_s)
    counts = dict.fromkeys(("trips", "unserved", "rides", "changes"), 0)
    parts = []
    for day, own in running[running["day"].isin(flows)].groupby("day", sort=False):
        progress(f"Boarding the passengers of {day}")
        journeys = _journeys(own, flows[str(day)], settings, findings)
        calls = call_table(journeys.timetable)
        rides = ride_table(journeys, calls, settings.transfer_s)
        tally.add(journeys)
        parts.append(exchanges(rides, calls).set_axis(own.index)[_is_covered(own, journeys)])
        counts["trips"] += int(journeys.passengers.sum())
        counts["unserved"] += int(journeys.passengers[np.isinf(journeys.arrival_s)].sum())
        counts["rides"] += int(rides["passengers"].sum())
        counts["changes"] += int(rides["passengers"][rides["has_changed"]].sum())
    findings.figures["passengers"] = {"incomplete": demand.incomplete, **counts}
    _judge_unserved(counts["unserved"] / counts["trips"] if counts["trips"] else 1, settings, findings)
    findings.assumptions.append(
        f"Passengers took the quickest way on the trains as they ran, with {settings.transfer_s:g} s to change, "
        + ("and waited if a train was full." if settings.capacity_binds else "however full a train was.")
    )
    return stops.join(pd.concat(parts)), tally.history()


def _read(stops: pd.DataFrame, settings: RideSettings, day_starts_s: float, findings: Fits) -> DemandDays:
    # Enough days for the finder to know every station.
    known = stops[stops["day"].isin(stops.drop_duplicates("station")["day"])]
    stations = DemandStations(StationFinder(as_run(known)), settings.stations)
    demand = read_demand_days(
        [*map(Path, settings.files)], stations, day_starts_s, settings.gate_to_platform_s
    )
    findings.assumptions += demand.notes
    findings.warnings += demand.warnings
    return demand


def _by_day_of_movements(
    demand: DemandDays, days: list[str], place: Place, findings: Fits
) -> dict[str, Flows]:
    """Files without dates go together by their order, so there must be as many of one kind as of the other."""
    own = list(demand.flows)
    is_undated = any(day.startswith("day ") for day in (*days, *own))
    if is_undated and len(days) == len(own) == 1:
        return {days[0]: demand.flows[own[0]]}
    if set(days).isdisjoint(own) or (is_undated and set(days) != set(own)):
        raise refusal(
            place,
            f"the rides are of {len(own)} days ({some(own)}) and the movements of {len(days)} ({some(days)}); "
            "give both the same dates, or as many files without dates",
        )
    if spare := sorted(set(own) - set(days)):
        findings.warnings.append(f"The rides of {len(spare)} days have no movements ({some(spare)}).")
    return demand.flows


def _journeys(stops: pd.DataFrame, flows: Flows, settings: RideSettings, findings: Fits) -> Journeys:
    timetable = as_run(stops)
    demand, notes = demand_of(flows, timetable, None, settings.scale, seed=0)
    findings.assumptions += notes
    choice = PassengerSettings(transfer_s=settings.transfer_s, transfer_penalty_s=settings.transfer_penalty_s)
    model = BuiltinPassengers(choice, dict(zip(stops["course"], stops["capacity"], strict=True)))
    plans = model.plan(timetable, demand, seed=0)
    return model.execute(plans, timetable) if settings.capacity_binds else plans


def _is_covered(stops: pd.DataFrame, journeys: Journeys) -> pd.Series:
    """A train that started before the first ride, or stops after the last, may have passengers who are unknown."""
    times_s = pd.Series(journeys.demand.time_s)
    start_s = stops.groupby("course")["mended_departure_s"].transform("first")
    first_s, last_s = float(times_s.min()), float(times_s.max())
    return start_s.ge(first_s) & stops["mended_arrival_s"].le(last_s)


def _judge_unserved(share: float, settings: RideSettings, findings: Fits) -> None:
    text = f"{share:.0%} of the passengers find no train to their destination"
    if share > _MOST_UNSERVED:
        raise refusal(
            Place(settings.files[0]), f"{text}; give rides and movements of the same hours and lines"
        )
    if share > _MANY_UNSERVED:
        findings.warnings.append(
            f"{text}. If they rode these trains for a part of their way, loads are too low."
        )
