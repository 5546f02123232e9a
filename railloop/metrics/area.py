"""Agents' rides, cut to the part of a schedule that is studied."""

from collections.abc import Collection

import numpy as np
import pandas as pd

from railloop.metrics.ridership import CALL_STRIDE, Ridership, call_keys
from railloop.schemas.demand import Ints, Labels


def cut_rides(rides: pd.DataFrame, inside: Ints) -> pd.DataFrame:
    """The finished rides, cut to their first and last call among the sorted keys that are `inside`.

    A ride with less than two such calls is dropped. `first` and `last` are places in `inside`, and
    `follows_on` marks a ride that begins just where the one before it on the trip ended.
    """
    departure, board, alight = (rides[name].to_numpy() for name in ("departure", "board", "alight"))
    first = np.searchsorted(inside, call_keys(departure, board))
    last = np.searchsorted(inside, call_keys(departure, alight), side="right") - 1
    is_kept = (alight >= 0) & (first < last)
    calls = np.append(inside % CALL_STRIDE, -1)
    ends_inside, begins_inside = is_kept & (calls[last] == alight), calls[first] == board
    follows_on = begins_inside & np.roll(ends_inside, 1) & rides.duplicated(["person", "trip"]).to_numpy()
    cut = rides.assign(
        first=first,
        last=last,
        board=calls[first],
        alight=calls[last],
        follows_on=follows_on,
        was_cut=~begins_inside,
    )
    return cut[is_kept]


class Area:
    """Trips that never ride between two of the stations are dropped. The others are cut at their first and
    last station among them. None stands for all stations, or all modes."""

    def __init__(
        self, ridership: Ridership, stations: Collection[str] | None, modes: Collection[str] | None
    ) -> None:
        self._ridership = ridership
        departure, call = (ridership.executed.stops[name].to_numpy() for name in ("departure", "call"))
        inside = np.ones(len(call), dtype=bool)
        if stations is not None:
            inside &= ridership.at("station", departure, call).isin(list(stations))
        if modes is not None:
            inside &= ridership.of(departure, "mode")["mode"].isin(list(modes))
        self._departure, self._call = departure[inside], call[inside]
        self._names = ridership.at("name", self._departure, self._call)
        self._rides = rides = cut_rides(ridership.executed.rides, call_keys(self._departure, self._call))
        self._first, self._last = rides["first"].to_numpy(), rides["last"].to_numpy()
        self._opens_trip = opens = ~rides.duplicated(["person", "trip"]).to_numpy()
        self._origin, self._destination = self._first[opens], self._last[np.roll(opens, -1)]

    def passengers(self) -> pd.DataFrame:
        """The optimiser's table, with a row for each agent and section."""
        ridership, names, origin = self._ridership, self._names, self._origin
        ride = np.repeat(np.arange(len(self._rides)), self._last - self._first)
        trip = (np.cumsum(self._opens_trip) - 1)[ride]
        start = self._first[ride] + np.arange(len(ride)) - np.searchsorted(ride, ride)
        return pd.DataFrame(
            {
                "paxID": ridership.persons(self._rides["person"].to_numpy()[ride]),
                "trainID": ridership.of(self._departure[start], "course")["course"],
                "fromStationName": names.take(start),
                "toStationName": names.take(start + 1),
                "originStationName": names.take(origin[trip]),
                "destinationStationName": names.take(self._destination[trip]),
                "plannedDepartureTime": ridership.planned_s(self._departure[origin], self._call[origin])[
                    trip, 1
                ],
                "numberOfPax": ridership.scale,
            }
        )

    def groups(self) -> pd.DataFrame:
        """The same trips, counted by their ends and their trains."""
        opens, courses = (
            self._opens_trip,
            self._ridership.of(self._departure[self._first], "course")["course"],
        )
        trains: Labels = np.asarray(courses, dtype=object)
        if len(trains):
            trains = np.add.reduceat(np.where(opens, trains, " > " + trains), np.flatnonzero(opens))
        origin, destination = self._names.take(self._origin), self._names.take(self._destination)
        trips = pd.DataFrame({"origin": origin, "destination": destination, "trains": trains})
        groups = trips.groupby(list(trips), observed=True).size() * self._ridership.scale
        return groups.rename("passengers").reset_index()
