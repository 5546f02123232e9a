"""Agents' whole days: as they intend them, as they turned out, and how they value them."""

from dataclasses import dataclass, field

import pandas as pd

from railloop.schemas.demand import Labels
from railloop.schemas.schedule import Schedule

STAGE_SUFFIX = " interaction"
"""Activities whose type ends so only mark a change between two legs of a trip."""


@dataclass(frozen=True, slots=True)
class Activity:
    """It ends at `end_s`, or else after `duration_s`, or else never."""

    type: str
    end_s: float | None = None
    duration_s: float | None = None
    plane_m: tuple[float, float] | None = None


@dataclass(frozen=True, slots=True)
class Leg:
    """On a `line` it leads from one facility to another. Any other leg just takes its time."""

    mode: str
    duration_s: float | None = None
    line: str | None = None
    access: str | None = None
    egress: str | None = None


AgentPlans = dict[str, list[Activity | Leg]]
"""By agent: activities and legs in turn."""


@dataclass(frozen=True, slots=True, eq=False)
class ExecutedPlans:
    """Tables sorted by agent and time. An unknown time is NaN, and an unknown call is -1.

    `person` indexes `persons`, and `departure` the schedule's departures. `trip` counts an agent's trips
    from 1; an activity has the number of the trip that led to it.

    activities  person, trip, type, start_s, end_s
    legs        person, trip, mode, departure_s, arrival_s, distance_m
    rides       person, trip, departure, board, alight, waiting_s, board_s, alight_s, stayed_aboard
    stops       departure, call, vehicle, arrival_s, departure_s; sorted by departure and call
    outcomes    stuck, money; a row for each of `persons`
    """

    schedule: Schedule
    persons: Labels
    activities: pd.DataFrame
    legs: pd.DataFrame
    rides: pd.DataFrame
    stops: pd.DataFrame
    outcomes: pd.DataFrame
    notes: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class ActivityScoring:
    """A time that is not set is NaN."""

    typical_s: float
    zero_utility_s: float
    opening_s: float
    closing_s: float
    latest_start_s: float
    earliest_end_s: float
    least_s: float
    is_scored: bool = True


@dataclass(frozen=True, slots=True)
class ModeScoring:
    constant: float = 0
    per_hour: float = -6
    per_metre: float = 0


@dataclass(frozen=True, slots=True)
class Scoring:
    """The parameters of the Charypar-Nagel score, with MATSim's defaults. Rates are for an hour."""

    activities: dict[str, ActivityScoring]
    modes: dict[str, ModeScoring] = field(default_factory=dict)
    performing: float = 6
    waiting: float = 0
    waiting_for_transit: float = -6
    late_arrival: float = -18
    early_departure: float = 0
    line_switch: float = -1
    money: float = 1
