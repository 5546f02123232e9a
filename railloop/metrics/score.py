"""The Charypar-Nagel score of each agent's day, as MATSim computes it."""

from dataclasses import astuple

import numpy as np
import pandas as pd

from railloop.schemas.agents import STAGE_SUFFIX, ExecutedPlans, ModeScoring, Scoring
from railloop.schemas.clock import DAY_S, HOUR_S
from railloop.schemas.demand import Floats
from railloop.schemas.errors import did_you_mean, refusal

_WALKS = ("transit_walk", "access_walk", "egress_walk", "non_network_walk")


def scores(executed: ExecutedPlans, scoring: Scoring) -> Floats:
    """By agent. Distance counts only for legs whose length the log gives, which are the teleported ones."""
    worst_rate = min(
        0, scoring.late_arrival, scoring.early_departure, scoring.waiting - scoring.performing,
        *(mode.per_hour - scoring.performing for mode in scoring.modes.values()),
    )  # fmt: skip
    outcomes = executed.outcomes
    own = (
        outcomes["money"].to_numpy() * scoring.money
        + outcomes["stuck"].to_numpy() * worst_rate * DAY_S / HOUR_S
    )
    return np.asarray(own + _activity_scores(executed, scoring) + _travel_scores(executed, scoring))


def _by_person(executed: ExecutedPlans, table: pd.DataFrame, values: Floats) -> Floats:
    return np.bincount(table["person"].to_numpy(), values, len(executed.persons)).astype(np.float64)


def _activity_scores(executed: ExecutedPlans, scoring: Scoring) -> Floats:
    table = executed.activities.astype({"type": object})
    table = table[[not kind.endswith(STAGE_SUFFIX) for kind in table["type"]]]
    for kind in sorted(set(table["type"]) - scoring.activities.keys())[:1]:
        raise refusal(
            None, f"the config does not score the activity {kind!r}{did_you_mean(kind, scoring.activities)}"
        )
    # A day's first and last activity are one if they are of one type. Else they run from 0, and to 24 h.
    first = table[table["start_s"].isna()].set_index("person")
    is_last = table["end_s"].isna()
    wraps = is_last & (table["type"] == table["person"].map(first["type"]))
    end_s = table["end_s"].where(~wraps, table["person"].map(first["end_s"]) + DAY_S).fillna(DAY_S)
    is_joined = table["start_s"].isna() & table["person"].isin(table.loc[wraps, "person"])
    start_s, end_s_array = table["start_s"].fillna(0).to_numpy(), end_s.to_numpy()
    parameters = np.array([astuple(scoring.activities[kind]) for kind in table["type"].unique()]).reshape(
        -1, 8
    )
    each = _utility(start_s, end_s_array, parameters[pd.factorize(table["type"])[0]].T, scoring)
    return _by_person(executed, table, np.where(is_joined, 0, each))


def _utility(arrival_s: Floats, departure_s: Floats, parameters: Floats, scoring: Scoring) -> Floats:
    typical_s, zero_s, opening_s, closing_s, latest_start_s, earliest_end_s, least_s, is_scored = parameters
    is_shut = ~np.isnan(opening_s + closing_s) & ((opening_s > departure_s) | (closing_s < arrival_s))
    start_s = np.where(is_shut, departure_s, np.fmax(arrival_s, opening_s))
    end_s = np.where(is_shut, departure_s, np.fmin(departure_s, closing_s))
    duration_s = end_s - start_s
    # Below the duration of no utility, the logarithm goes on as its tangent.
    performed = np.log(np.maximum(duration_s, zero_s) / zero_s) - np.fmax(0, zero_s - duration_s) / zero_s
    hourly = (
        scoring.performing * typical_s * performed
        + scoring.waiting * (np.fmax(0, start_s - arrival_s) + np.fmax(0, departure_s - end_s))
        + scoring.late_arrival * np.fmax(0, start_s - latest_start_s)
        + scoring.early_departure * (np.fmax(0, earliest_end_s - end_s) + np.fmax(0, least_s - duration_s))
    )
    return np.where(is_scored > 0, hourly / HOUR_S, 0)


def _travel_scores(executed: ExecutedPlans, scoring: Scoring) -> Floats:
    def rates(mode: str) -> ModeScoring:
        return scoring.modes.get(mode) or scoring.modes.get("walk" if mode in _WALKS else mode, ModeScoring())

    legs = executed.legs.dropna(subset="arrival_s")
    codes, modes = pd.factorize(legs["mode"])
    constant, per_hour, per_metre = np.array([astuple(rates(mode)) for mode in modes]).reshape(-1, 3)[codes].T
    is_repeat = legs.duplicated(["person", "trip", "mode"]).to_numpy()
    hours = (legs["arrival_s"] - legs["departure_s"]).to_numpy() / HOUR_S
    each = constant * ~is_repeat + per_hour * hours + per_metre * np.nan_to_num(legs["distance_m"].to_numpy())
    rides = executed.rides[~executed.rides["stayed_aboard"]]
    waited_h = (rides["board_s"] - rides["waiting_s"]).to_numpy() / HOUR_S
    boarding = (scoring.waiting_for_transit - rates("pt").per_hour) * waited_h
    boarding += scoring.line_switch * rides.duplicated(["person", "trip"]).to_numpy()
    return _by_person(executed, legs, each) + _by_person(executed, rides, boarding)
