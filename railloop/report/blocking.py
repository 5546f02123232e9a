"""Where along its course each occupation lies. It is found from the routes: a resource's id says nothing."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator

import numpy as np
import pandas as pd

from railloop.report.folder import Folder
from railloop.schemas.infrastructure import Infrastructure, Itinerary

_SLACK_M = 0.01
_PIECE = ["resource", "use", "uses", "first_call", "last_call", "call", "from_share", "to_share"]


def numbered_occupations(folder: Folder, variant: str) -> pd.DataFrame:
    """`use` counts from 0 the `uses` that a course makes of a resource."""
    table = folder.table(variant, "occupations")
    by_resource = table.groupby(["course", "resource"], sort=False)["start_s"]
    return table.assign(use=by_resource.cumcount(), uses=by_resource.transform("size"))


def placed_occupations(folder: Folder, variant: str) -> pd.DataFrame:
    """The occupations, cut into a piece for each hop that they lie on. Empty without a scenario.

    A piece lies between two shares of the hop that leaves `call`. The whole resource lies between
    `first_call` and `last_call`, which are the same for a station's track.
    """
    scenario = folder.scenario(variant)
    if scenario is None:
        return pd.DataFrame(columns=["course", "start_s", "end_s", *_PIECE])
    infrastructure = scenario.infrastructure
    numbers = {each: number for number, each in enumerate(dict.fromkeys(infrastructure.itineraries.values()))}
    pieces = pd.DataFrame(
        [(number, *piece) for each, number in numbers.items() for piece in _pieces(infrastructure, each)],
        columns=["itinerary", *_PIECE],
    ).astype({"resource": object})
    table = numbered_occupations(folder, variant)
    table["itinerary"] = table["course"].map({c: numbers[i] for c, i in infrastructure.itineraries.items()})
    # Two uses that overlap in time are one occupation. `uses` then differs, and neither is given a place.
    return table.merge(pieces, on=["itinerary", "resource", "use", "uses"]).drop(columns="itinerary")


def _pieces(infrastructure: Infrastructure, itinerary: Itinerary) -> Iterator[tuple[object, ...]]:
    calls_m = itinerary.calls_m
    last_hop = len(calls_m) - 2
    for resource, spans_m in _spans_m(infrastructure, itinerary).items():
        for use, (start_m, end_m) in enumerate(spans_m):
            # A train stands at the end of a station's track, so a call at the very start is not on it.
            after = bisect_right(calls_m, start_m + _SLACK_M) if start_m else 0
            reached = bisect_right(calls_m, end_m + _SLACK_M) - 1
            between = np.clip(sorted((after, reached)), 0, last_hop + 1).tolist()
            hops = np.clip((after - 1, bisect_left(calls_m, end_m - _SLACK_M) - 1), 0, last_hop).tolist()
            for call in range(hops[0], hops[1] + 1):
                from_m = start_m if call == hops[0] else calls_m[call]
                to_m = end_m if call == hops[1] else calls_m[call + 1]
                length_m = max(_SLACK_M, calls_m[call + 1] - calls_m[call])
                shares = (round((at_m - calls_m[call]) / length_m, 4) for at_m in (from_m, to_m))
                yield resource, use, len(spans_m), *between, call, *shares


def _spans_m(infrastructure: Infrastructure, itinerary: Itinerary) -> dict[str, list[tuple[float, float]]]:
    spans_m: dict[str, list[tuple[float, float]]] = {}
    at_m = 0.0
    for route in itinerary.routes:
        for part in infrastructure.routes[route].parts:
            end_m = at_m + part.length_m
            for resource in part.resources:
                own = spans_m.setdefault(resource, [])
                own.append((own.pop()[0] if own and own[-1][1] == at_m else at_m, end_m))
            at_m = end_m
    return spans_m
