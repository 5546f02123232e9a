"""Tables of who rode what, from agents' executed plans. `scale` is how many people an agent stands for."""

from collections.abc import Mapping
from functools import cached_property

import numpy as np
import pandas as pd

from railloop.schemas.agents import STAGE_SUFFIX, ExecutedPlans
from railloop.schemas.demand import Flags, Floats, Ints

CALL_STRIDE = 1 << 20


def call_keys(departure: Ints, call: Ints) -> Ints:
    return departure * CALL_STRIDE + call


class Ridership:
    """Text columns are categorical, which keeps the tables of a large log small and quick to write."""

    def __init__(self, executed: ExecutedPlans, scale: float = 1) -> None:
        self.executed = executed
        self.scale = int(scale) if scale == int(scale) else scale
        departures = executed.schedule.departures
        profiles = {id(each.profile): each.profile for each in departures}
        firsts = dict(
            zip(profiles, np.cumsum([0, *(len(p.calls) for p in profiles.values())]).tolist(), strict=False)
        )
        self._first_call = np.array([firsts[id(each.profile)] for each in departures], dtype=np.int64)
        names = {station.id: station.name or station.id for station in executed.schedule.stations}
        calls = [call for profile in profiles.values() for call in profile.calls]
        self._of_call = {
            "stop": _categorical([call.track for call in calls]),
            "station": _categorical([call.station for call in calls]),
            "name": _categorical([names[call.station] for call in calls]),
        }
        self._offset_s = np.array([(call.due_s, call.time_s) for call in calls], dtype=np.float64).reshape(
            -1, 2
        )
        self._start_s = np.array([each.time_s for each in departures])
        rows = [(each.course, *each.key, each.profile.family, each.profile.mode) for each in departures]
        columns = ("course", "line", "route", "departure", "family", "mode")
        self._of_departure = {name: _categorical([row[n] for row in rows]) for n, name in enumerate(columns)}

    def at(self, what: str, departure: Ints, call: Ints) -> pd.Categorical:
        """The `stop`, `station` or station's `name` of calls. Missing for a call of -1."""
        return self._of_call[what].take(
            np.where(call < 0, -1, self._first_call[departure] + call), allow_fill=True
        )

    def of(self, departure: Ints, *what: str) -> dict[str, pd.Categorical]:
        return {name: self._of_departure[name].take(departure) for name in what}

    def persons(self, person: "pd.Series[int] | Ints") -> pd.Categorical:
        return pd.Categorical.from_codes(np.asarray(person), dtype=self._person_type)

    @cached_property
    def _person_type(self) -> pd.CategoricalDtype:
        return pd.CategoricalDtype(pd.Index(self.executed.persons, dtype=object))

    def planned_s(self, departure: Ints, call: Ints) -> Floats:
        """A row for each call: its arrival and its departure."""
        return np.asarray(self._start_s[departure, None] + self._offset_s[self._first_call[departure] + call])

    @cached_property
    def _stop_keys(self) -> Ints:
        return call_keys(self.executed.stops["departure"].to_numpy(), self.executed.stops["call"].to_numpy())

    def rides(self) -> pd.DataFrame:
        rides, stops = self.executed.rides, self.executed.stops
        departure = rides["departure"].to_numpy()
        vehicle = stops["vehicle"].array.take(np.searchsorted(stops["departure"].to_numpy(), departure))
        return pd.DataFrame(
            {
                "person": self.persons(rides["person"]),
                "vehicle": vehicle,
                **self.of(departure, "line", "route", "departure"),
                "from_stop": self.at("stop", departure, rides["board"].to_numpy()),
                "to_stop": self.at("stop", departure, rides["alight"].to_numpy()),
                **{
                    name: rides[name].to_numpy()
                    for name in ("board_s", "alight_s", "waiting_s", "trip", "stayed_aboard")
                },
                **self.of(departure, "mode"),
                "passengers": self.scale,
            }
        )

    @cached_property
    def stops(self) -> pd.DataFrame:
        """Each stop that a vehicle made. One who never alights is aboard for as long as the log shows it."""
        stops, rides = self.executed.stops, self.executed.rides
        departure, call = stops["departure"].to_numpy(), stops["call"].to_numpy()

        def count(end: str, chosen: Flags) -> Ints:
            keys = call_keys(rides["departure"].to_numpy()[chosen], rides[end].to_numpy()[chosen])
            return np.bincount(np.searchsorted(self._stop_keys, keys), minlength=len(stops))[: len(stops)]

        alights, stayed = rides["alight"].to_numpy() >= 0, rides["stayed_aboard"].to_numpy()
        change = pd.Series(count("board", np.ones_like(stayed)) - count("alight", alights))
        planned_s = self.planned_s(departure, call)
        return pd.DataFrame(
            {
                "vehicle": stops["vehicle"].array,
                **self.of(departure, "line", "route", "departure", "mode"),
                "call": call,
                "stop": self.at("stop", departure, call),
                "planned_arrival_s": planned_s[:, 0],
                "planned_departure_s": planned_s[:, 1],
                "arrival_s": stops["arrival_s"].to_numpy(),
                "departure_s": stops["departure_s"].to_numpy(),
                "alighting": count("alight", alights & ~np.roll(stayed, -1)) * self.scale,
                "boarding": count("board", ~stayed) * self.scale,
                "load": change.groupby(departure).cumsum().to_numpy() * self.scale,
            }
        )

    def boardings(self) -> pd.DataFrame:
        columns = ["vehicle", "line", "route", "departure", "mode", "call", "stop", "alighting", "boarding"]
        return self.stops.loc[(self.stops["alighting"] > 0) | (self.stops["boarding"] > 0), columns]

    def loads(self) -> pd.DataFrame:
        """The sections on which anyone rode."""
        departure, call = (self.executed.stops[name].to_numpy() for name in ("departure", "call"))
        lengths = np.array(
            [len(each.profile.calls) for each in self.executed.schedule.departures], dtype=np.int64
        )
        used = (self.stops["load"].to_numpy() > 0) & (call + 1 < lengths[departure])
        table = self.stops.loc[
            used, ["vehicle", "line", "route", "departure", "mode", "stop", "departure_s", "load"]
        ]
        table.insert(6, "to_stop", pd.Series(self.at("stop", departure[used], call[used] + 1), table.index))
        return table.rename(columns={"stop": "from_stop"})

    def activities(self) -> pd.DataFrame:
        activities = self.executed.activities
        return activities.assign(person=self.persons(activities["person"]))

    def chains(self, courses: Mapping[int, str]) -> dict[str, pd.DataFrame]:
        """Each agent's activities, legs and rides. `courses` names the departures that are the experiment's."""
        legs, rides = (
            self.executed.legs,
            self.rides()[["person", "trip", "line", "mode", "board_s", "alight_s"]],
        )
        rides.insert(2, "course", self.executed.rides["departure"].map(courses).to_numpy())
        legs = legs.drop(columns="distance_m").assign(person=self.persons(legs["person"]))
        return {"activities": self.activities(), "legs": legs, "rides": rides}

    def trips(self) -> pd.DataFrame:
        """From one real activity to the next, with the first and last station of its rides."""
        activities, rides = self.executed.activities, self.executed.rides
        kinds = pd.Categorical(activities["type"])
        is_stage = np.array([kind.endswith(STAGE_SUFFIX) for kind in kinds.categories], dtype=bool)
        real = activities[~is_stage[kinds.codes]]
        starts = real.dropna(subset="end_s")
        trips = pd.DataFrame(
            {"person": starts["person"], "trip": starts["trip"] + 1, "departure_s": starts["end_s"]}
        )
        ends = real[["person", "trip", "start_s"]].rename(columns={"start_s": "arrival_s"})
        departure = rides["departure"].to_numpy()
        stations = rides[["person", "trip"]].assign(
            origin=self.at("station", departure, rides["board"].to_numpy()),
            destination=self.at("station", departure, rides["alight"].to_numpy()),
        )
        key = ["person", "trip"]
        trips = trips.merge(ends, how="left").merge(
            stations.drop_duplicates(key)[[*key, "origin"]], how="left"
        )
        trips = trips.merge(stations.drop_duplicates(key, keep="last")[[*key, "destination"]], how="left")
        return trips.assign(person=self.persons(trips["person"]))


def _categorical(values: list[str] | list[str | None]) -> pd.Categorical:
    codes, distinct = pd.factorize(np.array(values, dtype=object))
    return pd.Categorical.from_codes(codes, pd.Index(distinct, dtype=object))
