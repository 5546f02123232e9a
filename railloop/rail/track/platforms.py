"""The station tracks that a timetable needs."""

from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from railloop.rail.track.visits import Visit, tracks_needed
from railloop.settings.layout import StationTrack


@dataclass(eq=False)
class _Side:
    """Lines in and out that are joined by the trains which go from one to the other."""

    from_: set[str]
    to: set[str]


def needed_tracks(visits: Sequence[Visit], single_track: Collection[str] = ()) -> tuple[StationTrack, ...]:
    """Each direction through a station has tracks of its own, as many as it has trains at once.

    Where every neighbour is among those reached by `single_track`, both directions share them.
    """
    neighbours = {station for visit in visits for station in (visit.before, visit.after) if station}
    if neighbours <= set(single_track):
        return tuple(StationTrack(id=_name(number)) for number in range(tracks_needed(visits)))
    tracks: list[StationTrack] = []
    for members in _by_side(visits):
        from_ = sorted({visit.before for visit in members if visit.before})
        to = sorted({visit.after for visit in members if visit.after})
        for _ in range(tracks_needed(members)):
            tracks.append(StationTrack.model_validate({"id": _name(len(tracks)), "from": from_, "to": to}))
    return tuple(tracks)


def _by_side(visits: Sequence[Visit]) -> list[list[Visit]]:
    side_in = {visit.before: _Side({visit.before}, set()) for visit in visits if visit.before}
    side_out = {visit.after: _Side(set(), {visit.after}) for visit in visits if visit.after}
    moves = Counter((visit.before, visit.after) for visit in visits if visit.before and visit.after)
    for (before, after), _ in moves.most_common():
        one, other = side_in[before], side_out[after]
        # Trains that reverse, or use a triangle, must not make one side of the two directions.
        if (one.from_ | other.from_).isdisjoint(one.to | other.to):
            joined = _Side(one.from_ | other.from_, one.to | other.to)
            side_in.update(dict.fromkeys(joined.from_, joined))
            side_out.update(dict.fromkeys(joined.to, joined))
    members: dict[_Side, list[Visit]] = {}
    for visit in visits:
        members.setdefault(side_in[visit.before] if visit.before else side_out[visit.after or ""], []).append(
            visit
        )
    return list(members.values())


def _name(number: int) -> str:
    """Letters, so that a derived track is not taken for one that the timetable names by its number."""
    return (_name(number // 26 - 1) if number >= 26 else "") + chr(ord("a") + number % 26)
