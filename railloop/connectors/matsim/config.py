"""MATSim's config file: the files that it names, its scoring, and a changed copy."""

import math
import re
from collections import defaultdict
from collections.abc import Mapping
from copy import deepcopy
from pathlib import Path

from lxml import etree

from railloop.connectors.matsim.values import parse_seconds
from railloop.connectors.matsim.write_back import TransitFiles
from railloop.connectors.text import require_file
from railloop.connectors.xml import Element, place_of, read_xml, write_xml
from railloop.schemas.clock import HOUR_S
from railloop.schemas.diaries import ActivityScoring, ModeScoring, Scoring
from railloop.schemas.errors import Place, refusal

_FORMER_NAMES = {"controller": "controler", "scoring": "planCalcScore"}
_NUMBERED = re.compile(r"activity([A-Z]\w+)_(\w+)")
_OLD_TRAVELLING = {"car": "traveling", "pt": "travelingPt", "walk": "travelingWalk", "bike": "travelingBike"}
_UNIFORM_HOURS = 10


class Config:
    """Modules go by their present names, and are found under their former ones too."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._root, _ = read_xml(path, keep_comments=True)
        if self._root.tag != "config":
            raise refusal(
                place_of(self._root, path), f"<{self._root.tag}> is not the root of a MATSim config"
            )

    def get(self, module: str, name: str) -> str | None:
        value = _params(_module(self._root, module)).get(name)
        return None if value in ("", "null") else value

    def file(self, module: str, name: str) -> Path:
        value = self.get(module, name)
        if value is None:
            raise refusal(
                Place(str(self.path)), f"the parameter {name} of module {module} is missing; add it"
            )
        require_file(self.path.parent / value, Place(str(self.path)))
        return self.path.parent / value

    def transit_files(self) -> TransitFiles:
        return TransitFiles(
            self.file("transit", "transitScheduleFile"),
            self.file("network", "inputNetworkFile"),
            self.file("transit", "vehiclesFile"),
        )

    def write_derived(self, changes: Mapping[tuple[str, str], str], path: Path) -> None:
        """A copy that works from another folder. Overrides on the command line are silently ignored by
        some main classes, so a file is the only way that always works."""
        tree = deepcopy(self._root.getroottree())
        root = tree.getroot()
        for param in root.iter("param"):
            value = param.get("value", "")
            if "." in value and len(value) < 250 and (self.path.parent / value).is_file():
                param.set("value", (self.path.parent / value).resolve().as_posix())
        for (module_name, name), value in changes.items():
            module = _module(root, module_name)
            if module is None:
                module = etree.SubElement(root, "module", name=_FORMER_NAMES.get(module_name, module_name))
            for param in module.findall("param"):
                if param.get("name") == name:
                    module.remove(param)
            module.insert(0, etree.Element("param", name=name, value=value))
        write_xml(root, path)

    def scoring(self) -> Scoring:
        module = _module(self._root, "scoring")
        sets = [] if module is None else module.findall("parameterset[@type='scoringParameters']")
        if len(sets) > 1:
            raise refusal(place_of(sets[1], self.path), "scores for several subpopulations are not supported")
        try:
            return _scoring(module, sets[0] if sets else module)
        except (ValueError, KeyError, ZeroDivisionError) as error:
            raise refusal(
                Place(str(self.path)), f"a scoring parameter is missing or wrong: {error}"
            ) from None


def _module(root: Element, name: str) -> Element | None:
    return next(
        (m for m in root.iterfind("module") if m.get("name") in (name, _FORMER_NAMES.get(name))), None
    )


def _params(element: Element | None) -> dict[str, str]:
    return (
        {} if element is None else {p.get("name", ""): p.get("value", "") for p in element.iterfind("param")}
    )


def _scoring(module: Element | None, holder: Element | None) -> Scoring:
    general = {
        name: value
        for name, value in (_params(module) | _params(holder)).items()
        if value not in ("", "null")
    }

    def sets(kind: str) -> list[dict[str, str]]:
        return [] if holder is None else [*map(_params, holder.iterfind(f"parameterset[@type='{kind}']"))]

    numbered: defaultdict[str, dict[str, str]] = defaultdict(dict)
    for name, value in general.items():
        if match := _NUMBERED.fullmatch(name):
            key = "activityType" if match[1] == "Type" else match[1][0].lower() + match[1][1:]
            numbered[match[2]][key] = value
    money = float(general.get("marginalUtilityOfMoney", 1))
    modes = {
        mode: ModeScoring(float(general.get(f"constant{mode.title()}", 0)), float(general.get(name, -6)))
        for mode, name in _OLD_TRAVELLING.items()
    }
    for each in sets("modeParams"):
        per_metre = float(each.get("marginalUtilityOfDistance_util_m", 0)) + money * float(
            each.get("monetaryDistanceRate", 0)
        )
        per_hour = float(each.get("marginalUtilityOfTraveling_util_hr", -6))
        modes[each["mode"]] = ModeScoring(float(each.get("constant", 0)), per_hour, per_metre)
    return Scoring(
        activities={
            each["activityType"]: _activity(each) for each in (*numbered.values(), *sets("activityParams"))
        },
        modes=modes,
        performing=float(general.get("performing", 6)),
        waiting=float(general.get("waiting", 0)),
        waiting_for_transit=float(general.get("waitingPt", modes["pt"].per_hour)),
        late_arrival=float(general.get("lateArrival", -18)),
        early_departure=float(general.get("earlyDeparture", 0)),
        line_switch=float(general.get("utilityOfLineSwitch", -1)),
        money=money,
    )


def _activity(params: Mapping[str, str]) -> ActivityScoring:
    names = (
        "typicalDuration",
        "openingTime",
        "closingTime",
        "latestStartTime",
        "earliestEndTime",
        "minimalDuration",
    )
    typical_s, *others_s = (
        math.nan if (t := parse_seconds(params.get(name))) is None else t for name in names
    )
    is_scored = params.get("scoringThisActivityAtAll") != "false" and typical_s > 0
    is_uniform = params.get("typicalDurationScoreComputation") == "uniform"
    exponent = _UNIFORM_HOURS * HOUR_S / typical_s if is_uniform and is_scored else 1
    zero_utility_s = typical_s * math.exp(-exponent / float(params.get("priority", 1)))
    opening_s, closing_s, latest_start_s, earliest_end_s, least_s = others_s
    return ActivityScoring(
        typical_s, zero_utility_s, opening_s, closing_s, latest_start_s, earliest_end_s, least_s, is_scored
    )
