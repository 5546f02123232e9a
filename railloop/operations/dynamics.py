"""How a train accelerates, holds its speed and brakes."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from railloop.operations.motion import Phase
from railloop.schemas.errors import refusal
from railloop.schemas.infrastructure import TOLERANCE_M
from railloop.schemas.stock import GRAVITY_MS2, KMH_PER_MS, Stock

# A tractive-effort curve is followed in steps of constant acceleration, each taken at its middle speed.
_STEP_MS = 1.0
_STEP_S = 10.0
_BALANCED_MS2 = 1e-4
_TOLERANCE_MS = 1e-9
_TOO_LATE_M = 0.01
_STALLED_MS = 0.1


class Segment(NamedTuple):
    """Track of one limit and gradient. At `exit_ms`, the train can just obey all that follows it."""

    end_m: float
    limit_ms: float
    gradient_permille: float
    exit_ms: float


def segments_to_stop(track: Sequence[tuple[float, float, float]], braking_ms2: float) -> list[Segment]:
    """Adds the braking curve to (end, limit, gradient) triples that end in a stop."""
    segments = []
    exit_ms = 0.0
    for index in reversed(range(len(track))):
        end_m, limit_ms, gradient = track[index]
        exit_ms = min(exit_ms, limit_ms)
        segments.append(Segment(end_m, limit_ms, gradient, exit_ms))
        length_m = end_m - track[index - 1][0] if index else 0
        exit_ms = min(limit_ms, math.sqrt(exit_ms**2 + 2 * braking_ms2 * length_m))
    return segments[::-1]


def acceleration_ms2(stock: Stock, performance: float, speed_ms: float, gradient_permille: float) -> float:
    """The acceleration under full power. Performance scales the power, and not gravity or resistance."""
    gravity_ms2 = GRAVITY_MS2 * gradient_permille / 1000
    ceiling_ms2 = stock.acceleration_ms2 * performance
    if not stock.tractive_effort or stock.mass_t is None:
        return ceiling_ms2 - gravity_ms2
    speed_kmh = speed_ms * KMH_PER_MS
    speeds_kmh, efforts_kn = zip(*stock.tractive_effort, strict=True)
    effort_kn = float(np.interp(speed_kmh, speeds_kmh, efforts_kn)) * performance
    constant, linear, square = stock.resistance_kn
    net_kn = effort_kn - constant - linear * speed_kmh - square * speed_kmh**2
    return min(ceiling_ms2, (net_kn / stock.mass_t - gravity_ms2) / stock.rotating_mass_factor)


def run(
    segments: Sequence[Segment], start: Phase, stock: Stock, performance: float, cap_ms: float = math.inf
) -> list[Phase]:
    """The fastest run over the segments at no more than `cap_ms`. The last phase is its end state.

    Braking is at the stock's constant rate, whatever the gradient.
    """
    braking_ms2 = stock.braking_ms2
    time_s, at_m, speed_ms, _ = start
    phases: list[Phase] = []
    cruise = None  # where a speed was last held: a line of many short blocks asks the same again and again
    for end_m, limit_ms, gradient, exit_ms in segments:
        top_ms = min(limit_ms, cap_ms)
        while at_m < end_m - TOLERANCE_M:
            distance_m = end_m - at_m
            before_braking_m = distance_m - (speed_ms**2 - exit_ms**2) / (2 * braking_ms2)
            if before_braking_m < -_TOO_LATE_M:  # for a limit that was only just set
                rate_ms2, target_ms = -braking_ms2, math.sqrt(speed_ms**2 - 2 * braking_ms2 * distance_m)
            elif before_braking_m <= TOLERANCE_M:
                rate_ms2, target_ms = (exit_ms**2 - speed_ms**2) / (2 * distance_m), exit_ms
            else:
                state = speed_ms, top_ms, gradient
                rate_ms2, target_ms = (0, speed_ms) if state == cruise else _drive(stock, performance, *state)
                if rate_ms2:
                    distance_m = min(distance_m, (target_ms**2 - speed_ms**2) / (2 * rate_ms2))
                else:
                    cruise = state
                if rate_ms2 > -braking_ms2:
                    distance_m = min(distance_m, before_braking_m / (1 + rate_ms2 / braking_ms2))
                target_ms = math.sqrt(max(0.0, speed_ms**2 + 2 * rate_ms2 * distance_m))
            if not phases or phases[-1].acceleration_ms2 != rate_ms2:
                phases.append(Phase(time_s, at_m, speed_ms, rate_ms2))
            time_s += 2 * distance_m / (speed_ms + target_ms)
            at_m, speed_ms = at_m + distance_m, target_ms
        at_m = max(at_m, end_m)
    return [*phases, Phase(time_s, at_m, speed_ms, 0)]


def _drive(
    stock: Stock, performance: float, speed_ms: float, top_ms: float, gradient: float
) -> tuple[float, float]:
    """An acceleration, and the speed up to which it holds."""
    if speed_ms > top_ms + _TOLERANCE_MS:
        return -stock.braking_ms2, top_ms
    rate_ms2 = acceleration_ms2(stock, performance, speed_ms, gradient)
    if rate_ms2 < _BALANCED_MS2 and speed_ms < _STALLED_MS:
        raise refusal(
            None,
            f"stock {stock.id!r} stalls on a gradient of {gradient:g} permille; "
            "give it more acceleration or tractive effort, or correct the gradient",
        )
    if abs(rate_ms2) < _BALANCED_MS2 or (rate_ms2 > 0 and speed_ms >= top_ms - _TOLERANCE_MS):
        return 0, speed_ms
    step_ms = min(_STEP_MS, abs(rate_ms2) * _STEP_S) if stock.tractive_effort else math.inf
    target_ms = min(top_ms, max(0.0, speed_ms + math.copysign(step_ms, rate_ms2)))
    middle_ms2 = acceleration_ms2(stock, performance, (speed_ms + target_ms) / 2, gradient)
    if middle_ms2 * rate_ms2 <= 0:  # the forces balance within this step
        return 0, speed_ms
    return max(middle_ms2, -stock.braking_ms2), target_ms
