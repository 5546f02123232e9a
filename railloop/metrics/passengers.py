"""Passenger delay against the undisturbed run."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from railloop.metrics.loads import standing_s
from railloop.schemas.demand import Floats, Ints, Labels
from railloop.schemas.errors import SimulatorError
from railloop.schemas.journeys import Journeys
from railloop.schemas.stock import Stock

_STATUSES = ("arrived", "stranded", "unserved")


@dataclass(frozen=True, slots=True)
class PassengerDelay:
    """Lateness at the destination in seconds, with the price of the stranded, over all who are served."""

    total: float = 0
    mean: float = 0
    max: float = 0
    p50: float = 0
    p90: float = 0
    p95: float = 0
    p99: float = 0


def delay_figures(delay_s: Floats, passengers: Ints | Floats) -> PassengerDelay:
    if not passengers.sum():
        return PassengerDelay()
    total_s = float((delay_s * passengers).sum())
    percentiles = np.percentile(delay_s, (50, 90, 95, 99), weights=passengers, method="inverted_cdf")
    return PassengerDelay(
        round(total_s, 1),
        round(total_s / passengers.sum().item(), 2),
        float(delay_s.max()),
        *percentiles.tolist(),
    )


def delay_by_pair(journeys: pd.DataFrame) -> pd.DataFrame:
    """From rows with origin, destination, passengers and delay_s: the OD pairs, the worst off first."""
    served = journeys.dropna(subset=["delay_s", "origin"]).assign(
        total_s=lambda rows: rows["delay_s"] * rows["passengers"]
    )
    pairs = served.groupby(["origin", "destination"], as_index=False, observed=True).agg(
        passengers=("passengers", "sum"), total_delay_s=("total_s", "sum"), max_delay_s=("delay_s", "max")
    )
    pairs.insert(4, "mean_delay_s", pairs["total_delay_s"] / pairs["passengers"])
    return pairs.round(1).sort_values(
        ["mean_delay_s", "total_delay_s"], ascending=False, kind="stable", ignore_index=True
    )


@dataclass(frozen=True, slots=True)
class PassengerFigures:
    """All but the delay are head counts. `passengers` is the whole demand, the unserved included."""

    passenger_delay_s: PassengerDelay = PassengerDelay()
    passengers: int = 0
    unserved: int = 0
    stranded: int = 0
    broken_transfers: int = 0
    denied_boarding: int = 0


class Comparison:
    """Sets each counted passenger's journey beside the same passenger's undisturbed one.

    A full train may part a group differently in the two runs. Its members are then paired in the order
    of their arrival, and a journey is cut into pieces that each have one counterpart.
    """

    def __init__(self, journeys: Journeys, reference: Journeys, stranded_s: float) -> None:
        self._journeys = journeys
        orders, ends = [], []
        for run in (journeys, reference):
            if not np.array_equal(
                np.bincount(run.group, run.passengers, len(run.demand)), run.demand.passengers
            ):
                raise SimulatorError("the passenger model did not return every passenger exactly once")
            orders.append(np.lexsort((run.arrival_s, run.informed, run.group)))
            ends.append(np.cumsum(run.passengers[orders[-1]]))
        cuts = np.union1d(*ends)
        self._journey, counterpart = (o[np.searchsorted(e, cuts)] for o, e in zip(orders, ends, strict=True))
        is_counted = journeys.counted[self._journey] > 0
        self._journey, counterpart = self._journey[is_counted], counterpart[is_counted]
        self._passengers = np.diff(cuts, prepend=0)[is_counted]
        self._due_s = reference.arrival_s[counterpart]
        self._arrival_s = journeys.arrival_s[self._journey]
        self._unserved = np.isinf(self._due_s)
        self._stranded = np.isinf(self._arrival_s) & ~self._unserved
        late_s = np.nan_to_num(np.maximum(0, _finite(self._arrival_s) - _finite(self._due_s)))
        self._delay_s = np.where(self._stranded, stranded_s, late_s).round(1)

    def figures(self) -> PassengerFigures:
        passengers, served = self._passengers, ~self._unserved
        return PassengerFigures(
            delay_figures(self._delay_s[served], passengers[served]),
            passengers=int(passengers.sum()),
            unserved=int(passengers[self._unserved].sum()),
            stranded=int(passengers[self._stranded].sum()),
            broken_transfers=int(passengers[served & self._journeys.broken[self._journey]].sum()),
            denied_boarding=int(passengers[served & (self._journeys.denied[self._journey] > 0)].sum()),
        )

    def table(self, stock: dict[str, Stock]) -> pd.DataFrame:
        journeys, journey = self._journeys, self._journey
        demand, group = journeys.demand, journeys.group[journey]
        stations = np.array(demand.stations, dtype=object)
        return pd.DataFrame(
            {
                "group": group if demand.counted is None else np.cumsum(demand.counted)[group] - 1,
                "origin": stations[demand.origin[group]],
                "destination": stations[demand.destination[group]],
                "passengers": self._passengers,
                "start_s": demand.time_s[group],
                "trains": _trains_taken(journeys)[journey],
                "arrival_s": _finite(self._arrival_s).round(1),
                "undisturbed_arrival_s": _finite(self._due_s).round(1),
                "delay_s": np.where(self._unserved, np.nan, self._delay_s),
                "status": np.array(_STATUSES, dtype=object)[self._stranded + 2 * self._unserved],
                "informed": journeys.informed[journey],
                "broken_transfer": journeys.broken[journey],
                "denied_boardings": journeys.denied[journey],
                "standing_s": standing_s(journeys, stock)[journey].round(1),
            }
        )


def _finite(times_s: Floats) -> Floats:
    return np.where(np.isfinite(times_s), times_s, np.nan)


def _trains_taken(journeys: Journeys) -> Labels:
    rides = journeys.rides
    names = np.array([course.id for course in journeys.timetable.courses], dtype=object)
    leg = np.arange(len(rides.journey)) - np.searchsorted(rides.journey, rides.journey)
    taken = np.full(len(journeys), "", dtype=object)
    taken[rides.journey[leg == 0]] = names[rides.course[leg == 0]]
    for number in range(1, leg.max(initial=0) + 1):
        taken[rides.journey[leg == number]] += (" > " + names)[rides.course[leg == number]]
    return taken
