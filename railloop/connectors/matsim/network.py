"""Networks, and the links that make a vehicle keep its arrival times.

MATSim's standard simulation drives a vehicle at the speed of its links, and ignores arrival offsets. So
between two stops each written departure gets a link of its own, which takes just the time that is needed.
"""

import math
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from lxml import etree

from railloop.connectors.matsim.values import doctype
from railloop.connectors.xml import Attributes, Element, place_of, read_xml, write_xml
from railloop.schemas.errors import Faults, Place, did_you_mean, refusal

_TIMED_MODE = "railloop"  # no router knows this mode, so nothing else uses the links
_CAPACITY_PER_HOUR = "100000"
_STOP_LINK_M = 1
_STOP_LINK_MS = 100
_LEAST_MS = 1e-9


def is_timed(link: str) -> bool:
    """Whether `Network.timed_way` made the link of this id."""
    return link.startswith(f"{_TIMED_MODE}:")


class MatsimLink(NamedTuple):
    start: str
    end: str
    length_m: float
    speed_ms: float


class MatsimNetwork:
    """A network file, to which links can be added."""

    def __init__(self, root: Element, path: Path) -> None:
        self._root, self._path, self._read = root, path, Attributes(path)
        with Faults() as faults:
            self.nodes = self._read.by_id(root.iterfind("nodes/node"), "node", faults)
            self.links = self._read.by_id(root.iterfind("links/link"), "link", faults)
        # Once a network has two modes, MATSim puts activities on its car links only, and there may be none.
        modes = {link.get("modes", "car") for link in self.links.values()}
        is_single = len(modes) == 1 and not any(mode == "car" or "," in mode for mode in modes)
        self._timed_mode = modes.pop() if is_single else _TIMED_MODE

    @classmethod
    def read(cls, path: Path) -> "MatsimNetwork":
        root, _ = read_xml(path, keep_comments=True)
        if root.tag != "network" or root.find("links") is None:
            raise refusal(place_of(root, path), "is not a MATSim network with links")
        return cls(root, path)

    @classmethod
    def empty(cls) -> "MatsimNetwork":
        return cls(etree.fromstring(f"{doctype('network', 'v2')}<network><nodes/><links/></network>"), Path())

    def link(self, name: str) -> MatsimLink:
        if name not in self.links:
            raise refusal(
                Place(str(self._path)),
                f"the schedule's link {name!r} is missing{did_you_mean(name, self.links)}",
            )
        element, read = self.links[name], self._read
        ends = read.text(element, "from"), read.text(element, "to")
        return MatsimLink(
            *ends, read.number(element, "length", 0), read.number(element, "freespeed", _LEAST_MS, math.inf)
        )

    def add_stop(self, name: str, x_m: float, y_m: float) -> None:
        """A node, and a loop of the same name for a facility to lie on."""
        self.nodes[name] = etree.SubElement(
            self._root.findall("nodes")[0], "node", id=name, x=f"{x_m:.1f}", y=f"{y_m:.1f}"
        )
        self._add_link(name, MatsimLink(name, name, _STOP_LINK_M, _STOP_LINK_MS), "pt")

    def _add_link(self, name: str, link: MatsimLink, mode: str) -> None:
        attributes = {"id": name, "from": link.start, "to": link.end, "length": f"{link.length_m:.1f}"}
        attributes |= {
            "freespeed": f"{link.speed_ms:.8g}",
            "capacity": _CAPACITY_PER_HOUR,
            "permlanes": "1",
            "modes": mode,
        }
        self.links[name] = etree.SubElement(self._root.findall("links")[0], "link", attributes)

    def timed_way(self, start: str, end: str, running_s: float, between: Sequence[str] | None) -> list[str]:
        """The links after a stop's, up to and with the next stop's, for a run of so many seconds.

        The new link is as long as those that lay `between`. No run can be faster than the stop's own link.
        """
        if start == end and not between:
            return []
        leaving, arriving = self.link(start), self.link(end)
        # The simulation takes the whole seconds of each link, and one more to cross the node before it.
        spare_s = round(running_s) - math.floor(arriving.length_m / arriving.speed_ms) - 2
        if spare_s < 0 and leaving.end == arriving.start:
            return [end]
        name = f"{_TIMED_MODE}:{start}>{end}:{max(0, spare_s)}s"
        if name not in self.links:
            if between is None:
                length_m = math.dist(self._place(leaving.end), self._place(arriving.start))
            else:
                length_m = sum(self.link(link).length_m for link in between)
            length_m = max(1.0, round(length_m, 1))
            self._add_link(
                name,
                MatsimLink(leaving.end, arriving.start, length_m, length_m / (max(0, spare_s) + 0.5)),
                self._timed_mode,
            )
        return [name, end]

    def _place(self, node: str) -> tuple[float, float]:
        if node not in self.nodes:
            raise refusal(
                Place(str(self._path)), f"the node {node!r} is missing{did_you_mean(node, self.nodes)}"
            )
        return self._read.number(self.nodes[node], "x"), self._read.number(self.nodes[node], "y")

    def write(self, path: Path) -> None:
        write_xml(self._root, path)
