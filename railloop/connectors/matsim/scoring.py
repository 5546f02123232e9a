"""The scoring module of MATSim's config, as old and new releases spell it."""

import math
import re
from collections import defaultdict
from collections.abc import Mapping

from railloop.connectors.limits import number_within
from railloop.connectors.matsim.values import params_of, parse_seconds
from railloop.connectors.xml import Element
from railloop.schemas.agents import ActivityScoring, ModeScoring, Scoring
from railloop.schemas.clock import HOUR_S

_NUMBERED = re.compile(r"activity([A-Z]\w+)_(\w+)")
_OLD_TRAVELLING = {"car": "traveling", "pt": "travelingPt", "walk": "travelingWalk", "bike": "travelingBike"}
_UNIFORM_HOURS = 10


def scoring_of(module: Element | None, holder: Element | None) -> Scoring:
    """`holder` is the module, or its one set of parameters. Raises a ValueError, KeyError or ArithmeticError."""
    general = {
        name: value
        for name, value in (params_of(module) | params_of(holder)).items()
        if value not in ("", "null")
    }

    def sets(kind: str) -> list[dict[str, str]]:
        return [] if holder is None else [*map(params_of, holder.iterfind(f"parameterset[@type='{kind}']"))]

    numbered: defaultdict[str, dict[str, str]] = defaultdict(dict)
    for name, value in general.items():
        if match := _NUMBERED.fullmatch(name):
            key = "activityType" if match[1] == "Type" else match[1][0].lower() + match[1][1:]
            numbered[match[2]][key] = value
    money = _number(general.get("marginalUtilityOfMoney", 1))
    modes = {
        mode: ModeScoring(_number(general.get(f"constant{mode.title()}", 0)), _number(general.get(name, -6)))
        for mode, name in _OLD_TRAVELLING.items()
    }
    for each in sets("modeParams"):
        per_metre = _number(each.get("marginalUtilityOfDistance_util_m", 0)) + money * _number(
            each.get("monetaryDistanceRate", 0)
        )
        per_hour = _number(each.get("marginalUtilityOfTraveling_util_hr", -6))
        modes[each["mode"]] = ModeScoring(_number(each.get("constant", 0)), per_hour, per_metre)
    return Scoring(
        activities={
            each["activityType"]: _activity(each) for each in (*numbered.values(), *sets("activityParams"))
        },
        modes=modes,
        performing=_number(general.get("performing", 6)),
        waiting=_number(general.get("waiting", 0)),
        waiting_for_transit=_number(general.get("waitingPt", modes["pt"].per_hour)),
        late_arrival=_number(general.get("lateArrival", -18)),
        early_departure=_number(general.get("earlyDeparture", 0)),
        line_switch=_number(general.get("utilityOfLineSwitch", -1)),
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
    zero_utility_s = typical_s * math.exp(-exponent / _number(params.get("priority", 1)))
    opening_s, closing_s, latest_start_s, earliest_end_s, least_s = others_s
    return ActivityScoring(
        typical_s, zero_utility_s, opening_s, closing_s, latest_start_s, earliest_end_s, least_s, is_scored
    )


def _number(value: str | float) -> float:
    try:
        return number_within(str(value))
    except ValueError as error:
        raise ValueError(f"{value!r} {error}") from None
