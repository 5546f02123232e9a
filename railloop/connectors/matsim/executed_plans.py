"""From the columns of an event log to what each agent and each vehicle did."""

from pathlib import Path

import numpy as np
import pandas as pd

from railloop.connectors.matsim.event_columns import NO_WORD, AttributeColumn, Events, Kind
from railloop.connectors.matsim.events import read_events
from railloop.schemas.agents import STAGE_SUFFIX, ExecutedPlans
from railloop.schemas.clock import format_clock
from railloop.schemas.demand import Flags, Floats, Ints
from railloop.schemas.errors import Place, refusal
from railloop.schemas.schedule import Schedule

NONE = -1


def read_executed_plans(path: Path, schedule: Schedule) -> ExecutedPlans:
    """The log's departures and stops must be the schedule's."""
    return executed_plans_of(read_events(path), schedule, Place(str(path)))


def executed_plans_of(events: Events, schedule: Schedule, place: Place) -> ExecutedPlans:
    runs = _Runs(events, schedule, place)
    agents = _Agents(events)
    rides = agents.rides(runs)
    notes = [events.broke] if events.broke else []
    if rides.empty:
        notes.append("The log has no transit passengers.")
    return ExecutedPlans(
        schedule,
        agents.persons,
        agents.activities(),
        agents.legs(),
        rides,
        runs.stops(),
        agents.outcomes(),
        tuple(notes),
    )


class _Sequence:
    """Some of the events, sorted by an owner and then by time. Methods take and give places in that order."""

    def __init__(self, events: Events, chosen: Flags, slot: AttributeColumn) -> None:
        self.event = np.flatnonzero(chosen)
        self.event = self.event[np.argsort(events.slots[slot, self.event], kind="stable")]
        self.owner = events.slots[slot, self.event]
        self.kind = events.kind[self.event]
        self._events = events

    def of(self, *kinds: Kind) -> Ints:
        return np.flatnonzero(np.isin(self.kind, kinds))

    def word(self, slot: AttributeColumn, places: Ints) -> Ints:
        return np.asarray(self._events.slots[slot, self.event[places]], dtype=np.int64)

    def time_s(self, places: Ints) -> Floats:
        return np.where(places == NONE, np.nan, self._events.time_s[self.event[places]])

    def before(self, places: Ints, among: Ints) -> Ints:
        """For each place, the last of `among` before it with the same owner, or NONE."""
        return self._own(places, among, np.searchsorted(among, places) - 1)

    def after(self, places: Ints, among: Ints) -> Ints:
        return self._own(places, among, np.searchsorted(among, places, side="right"))

    def _own(self, places: Ints, among: Ints, index: Ints) -> Ints:
        found = np.append(among, NONE)[index]
        return np.where((found != NONE) & (self.owner[found] == self.owner[places]), found, NONE)

    def next_if(self, places: Ints, wanted: Ints, rivals: Ints) -> Ints:
        """The next of `wanted`, unless one of the `rivals` comes first."""
        found, rival = self.after(places, wanted), self.after(places, rivals)
        return np.where((rival != NONE) & (rival < found), NONE, found)


class _Runs:
    """Each start of a driver binds a vehicle to a departure. Its arrivals then count along the profile."""

    def __init__(self, events: Events, schedule: Schedule, place: Place) -> None:
        sequence = self._sequence = _Sequence(events, events.kind <= Kind.CONTINUES, AttributeColumn.VEHICLE)
        self._words = events.words
        self._starts, self._arrivals = sequence.of(Kind.DRIVER_STARTS), sequence.of(Kind.VEHICLE_ARRIVES)
        self._place_of = np.full(len(events.kind), NONE)
        self._place_of[sequence.event] = np.arange(len(sequence.event))
        number = {departure.key: index for index, departure in enumerate(schedule.departures)}
        slots = AttributeColumn.LABEL, AttributeColumn.DETAIL, AttributeColumn.DEPARTURE
        keys = list(
            zip(*(events.words[sequence.word(slot, self._starts)].tolist() for slot in slots), strict=True)
        )
        self._departure = np.array([*(number.get(key, NONE) for key in keys), NONE], dtype=np.int64)
        run, call = self._run_and_call(self._arrivals)
        self._last_call = np.bincount(run[run != NONE], minlength=len(keys) + 1) - 1
        # An empty run between two departures is in no schedule, but neither does it stop anywhere.
        for strange in np.flatnonzero((self._departure == NONE) & (self._last_call >= 0))[:1]:
            raise refusal(
                place,
                f"the departure {'/'.join(keys[strange])!r} is not in the schedule; use that of this run",
            )
        self._run, self._call = run, call
        self._check_stops(schedule, place)

    def _run_and_call(self, places: Ints) -> tuple[Ints, Ints]:
        """The run that a vehicle is on, and the last stop of it that it has reached."""
        start = self._sequence.before(places, self._starts)
        call = (
            np.searchsorted(self._arrivals, places, side="right") - np.searchsorted(self._arrivals, start) - 1
        )
        return np.where(start == NONE, NONE, np.searchsorted(self._starts, start)), call

    def _check_stops(self, schedule: Schedule, place: Place) -> None:
        code = {word: index for index, word in enumerate(self._words.tolist())}
        first: dict[int, int] = {}
        expected: list[int] = []
        for departure in schedule.departures:
            if first.setdefault(id(departure.profile), len(expected)) == len(expected):
                expected += [*(code.get(call.track, NO_WORD) for call in departure.profile.calls), NO_WORD]
        first_stop = np.array(
            [first[id(departure.profile)] for departure in schedule.departures], dtype=np.int64
        )
        arrivals, run, call = (
            column[self._run != NONE] for column in (self._arrivals, self._run, self._call)
        )
        seen = self._sequence.word(AttributeColumn.STOP, arrivals)
        index = np.minimum(first_stop[self._departure[run]] + call, len(expected) - 1)
        for wrong in np.flatnonzero(seen != np.array(expected, dtype=np.int64)[index])[:1]:
            course = schedule.departures[self._departure[run[wrong]]].course
            raise refusal(
                place,
                f"at {format_clock(self._sequence.time_s(arrivals)[wrong])} departure {course!r} calls at "
                f"{self._words[seen[wrong]]!r}, which is not its next stop in the schedule; use that of this run",
            )

    def stops(self) -> pd.DataFrame:
        sequence, on_a_run = self._sequence, self._run != NONE
        arrivals = self._arrivals[on_a_run]
        table = pd.DataFrame(
            {
                "departure": self._departure[self._run[on_a_run]],
                "call": self._call[on_a_run],
                "vehicle": _labels(self._words, sequence.word(AttributeColumn.VEHICLE, arrivals)),
                "arrival_s": sequence.time_s(arrivals),
                "departure_s": sequence.time_s(
                    sequence.next_if(arrivals, sequence.of(Kind.VEHICLE_DEPARTS), arrivals)
                ),
            }
        )
        return table.sort_values("departure", kind="stable", ignore_index=True)

    def boarding(self, event: Ints, stays_aboard: Flags) -> tuple[Ints, Ints]:
        """Run and call. Those who stay aboard are at the start of a run, which may be yet to begin."""
        places = self._place_of[event]
        run, call = self._run_and_call(places)
        coming = self._sequence.after(places, self._starts)
        is_early = stays_aboard & ((run == NONE) | (call > 0))
        run = np.where(is_early, np.where(coming == NONE, NONE, np.searchsorted(self._starts, coming)), run)
        return np.where(self._departure[run] == NONE, NONE, run), np.where(
            stays_aboard, 0, np.maximum(call, 0)
        )

    def alighting(self, event: Ints, run: Ints, stays_aboard: Flags) -> Ints:
        return np.where(stays_aboard, self._last_call[run], self._run_and_call(self._place_of[event])[1])

    def departure(self, run: Ints) -> Ints:
        return self._departure[run]


class _Agents:
    """The events of everyone who is not a driver."""

    def __init__(self, events: Events) -> None:
        person, self._words = events.slots[AttributeColumn.PERSON], events.words
        is_driver = np.zeros(len(events.words), dtype=bool)
        is_driver[person[events.kind == Kind.DRIVER_STARTS]] = True
        is_driver[NO_WORD] = True
        sequence = self._sequence = _Sequence(
            events, (events.kind >= Kind.ENTERS) & ~is_driver[person], AttributeColumn.PERSON
        )
        is_first = np.diff(sequence.owner, prepend=NO_WORD) != 0
        self.persons = events.words[sequence.owner[is_first]]
        self._person = np.cumsum(is_first) - 1
        self._ends = sequence.of(Kind.ACTIVITY_ENDS)
        kinds, inverse = np.unique(sequence.word(AttributeColumn.LABEL, self._ends), return_inverse=True)
        is_real = np.array([not word.endswith(STAGE_SUFFIX) for word in events.words[kinds]], dtype=bool)
        sets_out = np.zeros(len(is_first), dtype=np.int64)
        sets_out[self._ends[is_real[inverse]]] = 1
        before = np.cumsum(sets_out) - sets_out
        self._trip = before - before[is_first][self._person]

    def _table(self, places: Ints, **columns: object) -> pd.DataFrame:
        return pd.DataFrame({"person": self._person[places], "trip": self._trip[places], **columns})

    def activities(self) -> pd.DataFrame:
        sequence = self._sequence
        starts = sequence.of(Kind.ACTIVITY_STARTS)
        opening = self._ends[sequence.before(self._ends, starts) == NONE]
        places = np.sort(np.concatenate([opening, starts]))
        has_start = sequence.kind[places] == Kind.ACTIVITY_STARTS
        return self._table(
            places,
            type=_labels(self._words, sequence.word(AttributeColumn.LABEL, places)),
            start_s=sequence.time_s(np.where(has_start, places, NONE)),
            end_s=sequence.time_s(np.where(has_start, sequence.next_if(places, self._ends, starts), places)),
        )

    def legs(self) -> pd.DataFrame:
        sequence = self._sequence
        departures = sequence.of(Kind.DEPARTS)
        travelled = sequence.next_if(departures, sequence.of(Kind.TRAVELLED), departures)
        return self._table(
            departures,
            mode=_labels(self._words, sequence.word(AttributeColumn.LABEL, departures)),
            departure_s=sequence.time_s(departures),
            arrival_s=sequence.time_s(sequence.next_if(departures, sequence.of(Kind.ARRIVES), departures)),
            distance_m=self._numbers(
                np.where(travelled == NONE, NO_WORD, sequence.word(AttributeColumn.DETAIL, travelled))
            ),
        )

    def rides(self, runs: _Runs) -> pd.DataFrame:
        """A vehicle that no transit driver has started is a car."""
        sequence = self._sequence
        ons = sequence.of(Kind.ENTERS, Kind.CONTINUES)
        offs = sequence.next_if(ons, sequence.of(Kind.LEAVES, Kind.CONTINUES), sequence.of(Kind.ENTERS))
        waits = sequence.before(ons, sequence.of(Kind.WAITS, Kind.DEPARTS))
        stayed = sequence.kind[ons] == Kind.CONTINUES
        run, board = runs.boarding(sequence.event[ons], stayed)
        ons, offs, waits, stayed, board, run = (
            each[run != NONE] for each in (ons, offs, waits, stayed, board, run)
        )
        ends = np.where(offs == NONE, ons, offs)
        alight = runs.alighting(sequence.event[ends], run, sequence.kind[ends] == Kind.CONTINUES)
        return self._table(
            ons,
            departure=runs.departure(run),
            board=board,
            alight=np.where(offs == NONE, NONE, alight),
            waiting_s=sequence.time_s(np.where(stayed | (waits == NONE), ons, waits)),
            board_s=sequence.time_s(ons),
            alight_s=sequence.time_s(offs),
            stayed_aboard=stayed,
        )

    def outcomes(self) -> pd.DataFrame:
        sequence, count = self._sequence, len(self.persons)
        payments = sequence.of(Kind.MONEY)
        amounts = np.nan_to_num(self._numbers(sequence.word(AttributeColumn.DETAIL, payments)))
        stuck = np.bincount(self._person[sequence.of(Kind.STUCK)], minlength=count) > 0
        return pd.DataFrame({"stuck": stuck, "money": np.bincount(self._person[payments], amounts, count)})

    def _numbers(self, codes: Ints) -> Floats:
        distinct, inverse = np.unique(codes, return_inverse=True)
        return np.asarray(pd.to_numeric(self._words[distinct], errors="coerce"), dtype=np.float64)[inverse]


def _labels(words: np.typing.NDArray[np.object_], codes: Ints) -> pd.Categorical:
    numbers, distinct = pd.factorize(codes)
    return pd.Categorical.from_codes(numbers, pd.Index(words[distinct], dtype=object))
