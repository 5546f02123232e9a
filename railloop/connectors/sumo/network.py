"""Writes a scenario as SUMO's network, vehicle types and routes.

Each way over the track is a straight line of its own, which the courses that take it share. SUMO takes a
train's gradient from the coordinates of its head and tail, and our infrastructure has none that would hold
across junctions. What the lines have in common is the interlocking's affair, so `netconvert` would have
nothing to work out. SUMO's ids are numbers, as it forbids many characters that ours may hold.
"""

import math
from bisect import bisect_left
from collections.abc import Mapping
from itertools import accumulate, groupby, pairwise
from pathlib import Path

import numpy as np
from lxml import etree

from railloop.connectors.sumo.halts import SAME_PLACE_M, halts_of
from railloop.operations.train_path import TrainPath
from railloop.schemas.infrastructure import Link
from railloop.schemas.stock import GRAVITY_MS2, KMH_PER_MS, Stock

_UNTIL_TOLD_S = 10**8
_NOMINAL_MASS_T = 100.0
_TABLE_STEP_MS = 0.5


class _Line:
    """One edge for each stretch of one speed limit and gradient."""

    def __init__(self, number: int, path: TrainPath) -> None:
        self.number = number
        links = (link for link in path.links if link.length_m)
        self.links = [
            Link(sum(link.length_m for link in alike), *key)
            for key, alike in groupby(links, lambda link: (link.speed_ms, link.gradient_permille))
        ]
        self.edges = [f"{number}.{index}" for index in range(len(self.links))]
        self._ends_m = list(accumulate(link.length_m for link in self.links))

    def place(self, at_m: float) -> tuple[str, float]:
        """A position as a lane, and the metres along that."""
        # No stop fits in the first centimetres of an edge, so those count as the end of the one before.
        index = min(bisect_left(self._ends_m, at_m - SAME_PLACE_M / 4), len(self.links) - 1)
        return f"{self.edges[index]}_0", self.links[index].length_m - max(0.0, self._ends_m[index] - at_m)

    def add_edges(self, root: etree._Element) -> None:
        heights_m = accumulate((k.length_m * k.gradient_permille / 1000 for k in self.links), initial=0.0)
        points = (f"{x},{self._y_m},{z}" for x, z in zip([0.0, *self._ends_m], heights_m, strict=True))
        for index, (edge, link, shape) in enumerate(
            zip(self.edges, self.links, pairwise(points), strict=True)
        ):
            element = _add(root, "edge", id=edge, **{"from": self._node(index)}, to=self._node(index + 1))
            lane = {"speed": link.speed_ms, "length": link.length_m, "shape": " ".join(shape)}
            _add(element, "lane", id=f"{edge}_0", index=0, allow="rail", **lane)

    def add_nodes(self, root: etree._Element) -> None:
        for index, x_m in enumerate([0.0, *self._ends_m]):
            place = {"x": x_m, "y": self._y_m}
            _add(
                root, "junction", id=self._node(index), type="unregulated", incLanes="", intLanes="", **place
            )

    def add_connections(self, root: etree._Element) -> None:
        for one, other in pairwise(self.edges):
            _add(root, "connection", **{"from": one}, to=other, fromLane=0, toLane=0, dir="s", state="M")

    @property
    def _y_m(self) -> int:
        return 10 * self.number

    def _node(self, index: int) -> str:
        return f"n{self.number}.{index}"


class SumoNetwork:
    """A course's vehicle, its type and its route all have the id `vehicle[course]`."""

    def __init__(self, paths: Mapping[str, TrainPath]) -> None:
        self._paths = paths
        self.vehicle = {course: str(number) for number, course in enumerate(paths)}
        self._lines: dict[tuple[str, ...], _Line] = {}
        self._line: dict[str, _Line] = {}
        for course, path in paths.items():
            routes = tuple(route.id for route in path.routes)
            if routes not in self._lines:
                self._lines[routes] = _Line(len(self._lines), path)
            self._line[course] = self._lines[routes]

    def origin(self, course: str) -> tuple[int, float]:
        """The edge of the first stop, where the vehicle's route begins, and the metres along it."""
        line = self._line[course]
        lane, along_m = line.place(self._paths[course].calls_m[0])
        return line.edges.index(lane.removesuffix("_0")), along_m

    def write_track(self, file: Path) -> None:
        root = etree.Element("net", version="1.20")
        for add in (_Line.add_edges, _Line.add_nodes, _Line.add_connections):
            for line in self._lines.values():
                add(line, root)
        file.write_bytes(etree.tostring(root))

    def write_trains(self, file: Path, performance: float) -> None:
        """Every signal is at danger: a stop that lasts until it is taken away."""
        root = etree.Element("additional")
        for course, path in self._paths.items():
            fall_permille = max(0.0, *(-link.gradient_permille for link in self._line[course].links))
            _add(
                root,
                "vType",
                id=self.vehicle[course],
                **_vehicle_type(path.stock, performance, fall_permille),
            )
            route = _add(
                root,
                "route",
                id=self.vehicle[course],
                edges=" ".join(self._line[course].edges[self.origin(course)[0] :]),
            )
            for at_m in (path.calls_m[0], *(halt.at_m for halt in halts_of(path))):
                lane, along_m = self._line[course].place(at_m)
                _add(route, "stop", lane=lane, endPos=along_m, duration=_UNTIL_TOLD_S, friendlyPos=True)
        file.write_bytes(etree.tostring(root))


def _add(parent: etree._Element, tag: str, /, **attributes: object) -> etree._Element:
    return etree.SubElement(parent, tag, {name: str(value) for name, value in attributes.items()})


def _vehicle_type(stock: Stock, performance: float, fall_permille: float) -> dict[str, object]:
    """SUMO's `Rail` model has no ceiling on acceleration, so that goes into the tractive effort.

    It takes gravity off the brakes but not off the braking curve, and would overrun a stop on a falling
    gradient. So the brakes have enough to spare for the steepest.
    """
    top_ms = stock.speed_kmh / KMH_PER_MS
    speeds_ms = np.arange(math.ceil(top_ms / _TABLE_STEP_MS) + 1) * _TABLE_STEP_MS
    mass_t, factor = _NOMINAL_MASS_T, 1.0
    resistance_kn, effort_kn = np.zeros(len(speeds_ms)), np.full(len(speeds_ms), math.inf)
    if stock.tractive_effort and stock.mass_t is not None:
        mass_t, factor, speeds_kmh = stock.mass_t, stock.rotating_mass_factor, speeds_ms * KMH_PER_MS
        curve_kmh, curve_kn = zip(*stock.tractive_effort, strict=True)
        resistance_kn = np.polyval(stock.resistance_kn[::-1], speeds_kmh)
        effort_kn = np.interp(speeds_kmh, curve_kmh, curve_kn) * performance
    ceiling_kn = stock.acceleration_ms2 * performance * mass_t * factor + resistance_kn
    return {
        "vClass": "rail",
        "carFollowModel": "Rail",
        "trainType": "custom",
        "length": stock.length_m,
        "minGap": 0,
        "maxSpeed": top_ms,
        "speedDev": 0,
        "decel": stock.braking_ms2 + GRAVITY_MS2 * fall_permille / 1000,
        "mass": mass_t * 1000,
        "massFactor": factor,
        "speedTable": " ".join(map(str, speeds_ms)),
        "tractionTable": " ".join(map(str, np.minimum(effort_kn, ceiling_kn))),
        "resistanceTable": " ".join(map(str, resistance_kn)),
    }
