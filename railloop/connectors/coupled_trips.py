"""Recognises trips that run coupled, though the timetable lists each in full."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations, count, pairwise
from typing import NamedTuple

from railloop.connectors.turns import TURN_S
from railloop.schemas.errors import some
from railloop.schemas.timetable import Call, Connection, Coupling, Course, Timetable, TransferEnd

# Times are rounded, so two trains that follow closely may share a short hop's.
_LEAST_HOPS, _LEAST_S = 2, 600
_SLIP_S = 300


class _Shared(NamedTuple):
    """`hops` of `portion` from its call `start` on are those of `train` from its call `first` on."""

    train: Course
    first: int
    portion: Course
    start: int
    hops: int


def with_trains_coupled(timetable: Timetable) -> Timetable:
    """Railway trips with the same stations, platforms and times over a stretch are one train there.

    The first of them keeps its course. The other keeps what it runs on its own, as a portion of that train.
    """
    while stretches := list(_stretches(timetable)):
        touched: set[str] = set()
        for shared in stretches:
            if touched.isdisjoint(pair := (shared.train.id, shared.portion.id)):
                touched.update(pair)
                timetable = _coupled(timetable, shared)
    if not timetable.couplings:
        return timetable
    pairs = [f"{each.portion} with {each.train}" for each in timetable.couplings]
    note = (
        f"{len(pairs)} trips have another's stops and times over a stretch, and were taken to run coupled to it "
        f"({some(pairs)}). There the train has the stock of the latter alone."
    )
    courses = tuple(sorted(timetable.courses, key=lambda course: (course.start_s, course.id)))
    return replace(timetable, courses=courses, notes=(*timetable.notes, note))


def _stretches(timetable: Timetable) -> Iterator[_Shared]:
    users = defaultdict(list)
    for course in timetable.courses:
        for call, (one, other) in enumerate(pairwise(course.calls)) if course.mode == "rail" else ():
            if one.departure_s is not None and other.arrival_s is not None:
                users[one.station, one.departure_s, other.station, other.arrival_s].append((course, call))
    firsts = defaultdict(set)
    for together in users.values():
        for (train, first), (portion, start) in combinations(together, 2):
            ends = zip(train.calls[first : first + 2], portion.calls[start : start + 2], strict=True)
            if train is not portion and all(
                a.track == b.track or None in (a.track, b.track) for a, b in ends
            ):
                firsts[train.id, portion.id, start - first].add(first)
    for (name, other_name, offset), calls in firsts.items():
        train = timetable.course[name]
        for first in sorted(call for call in calls if call - 1 not in calls):
            hops = next(number for number in count(1) if first + number not in calls)
            time_s = (train.calls[first + hops].arrival_s or 0) - (train.calls[first].departure_s or 0)
            if hops >= _LEAST_HOPS or time_s >= _LEAST_S:
                shared = _widened(_Shared(train, first, timetable.course[other_name], first + offset, hops))
                if all(
                    train.stops_at(shared.first + n) and shared.portion.stops_at(shared.start + n)
                    for n in (0, shared.hops)
                ):
                    yield shared


def _widened(shared: _Shared) -> _Shared:
    """The two trips' times may differ a little here and there, as where only one of them lets passengers off."""
    train, first, portion, start, hops = shared

    def is_shared(hop: int) -> bool:
        own, other = train.calls[first + hop :][:2], portion.calls[start + hop :][:2]
        if min(first, start) + hop < 0 or min(len(own), len(other)) < 2:
            return False
        times_s = (own[0].time_s, other[0].time_s), (own[1].due_s, other[1].due_s)
        return [call.station for call in own] == [call.station for call in other] and all(
            a is None or b is None or abs(a - b) <= _SLIP_S for a, b in times_s
        )

    before = next(number for number in count() if not is_shared(-1 - number))
    after = next(number for number in count(hops) if not is_shared(number))
    return _Shared(train, first - before, portion, start - before, before + after)


def _coupled(timetable: Timetable, shared: _Shared) -> Timetable:
    train, first, portion, start, hops = shared
    last, end, calls = first + hops, start + hops, list(train.calls)
    for number, own in enumerate(portion.calls[start : end + 1], start=first):
        at = calls[number]
        calls[number] = replace(
            at,
            stops=at.stops or own.stops,
            boarding=at.boarding or own.boarding,
            alighting=at.alighting or own.alighting,
        )
    train, rest, links = replace(train, calls=tuple(calls)), [], []
    before = after = None
    if start:
        before = replace(portion, calls=(*portion.calls[:start], _on_any_track(portion.calls[start])))
        rest.append(before)
        links.append(portion_link(before, start, train, first))
    if end < len(portion.calls) - 1:
        name = f"{portion.id} from {portion.calls[end].station}" if start else portion.id
        after = replace(
            portion, id=name, calls=(_on_any_track(portion.calls[end]), *portion.calls[end + 1 :])
        )
        rest.append(after)
        links.append(portion_link(train, last, after, 0))

    def moved(name: str, call: int, *, leaves: bool) -> tuple[str, int]:
        """The course and call that a departure or an arrival now is."""
        hop = call if leaves else call - 1
        if name != portion.id or hop < start:
            return name, call
        return (after.id, call - end) if after and hop >= end else (train.id, call - start + first)

    connections = []
    for each in timetable.connections:
        feeder, course = (
            moved(each.feeder, each.feeder_call, leaves=False),
            moved(each.course, each.call, leaves=True),
        )
        if feeder[0] != course[0]:
            connections.append(
                replace(each, feeder=feeder[0], feeder_call=feeder[1], course=course[0], call=course[1])
            )
    turns = []
    for turn in timetable.turns:
        arriving = moved(turn.arriving, len(portion.calls) - 1, leaves=False)[0]
        leaving = moved(turn.leaving, 0, leaves=True)[0]
        # A turn links the ends of two courses, and so cannot follow carriages into the middle of one.
        begins_within = turn.leaving == portion.id and not start and first
        ends_within = turn.arriving == portion.id and not after and last < len(train.calls) - 1
        if not (begins_within or ends_within):
            turns.append(replace(turn, arriving=arriving, leaving=leaving))
    heirs = tuple(each.id for each in (train, *rest))

    def inherited(named: TransferEnd) -> TransferEnd:
        return replace(named, courses=(*named.courses, *heirs)) if portion.id in named.courses else named

    kept = (train if each.id == train.id else each for each in timetable.courses if each.id != portion.id)
    return replace(
        timetable,
        courses=(*kept, *rest),
        connections=tuple(dict.fromkeys([*connections, *links])),
        turns=tuple({(turn.arriving, turn.leaving): turn for turn in turns}.values()),
        transfer_rules=tuple(
            replace(rule, arriving=inherited(rule.arriving), leaving=inherited(rule.leaving))
            for rule in timetable.transfer_rules
        ),
        couplings=(
            *timetable.couplings,
            Coupling(portion.id, train.id, first, last, heirs[1:], leads=not start),
        ),
    )


def _on_any_track(call: Call) -> Call:
    """The two halves stand on one platform, but a simulator has room for only one course there."""
    return replace(call, track=None)


def portion_link(feeder: Course, feeder_call: int, course: Course, call: int) -> Connection:
    """Carriages take as long to go over as a turn does, or the published time if that is shorter."""
    layover_s = (course.calls[call].time_s or 0) - (feeder.calls[feeder_call].due_s or 0)
    return Connection(
        feeder.id, feeder_call, course.id, call, min(max(0, layover_s), TURN_S), is_portion=True
    )
