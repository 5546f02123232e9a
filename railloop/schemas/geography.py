"""Distances on the ground."""

import math

from railloop.schemas.timetable import Station

M_PER_DEGREE = 111_195


def beeline_m(one: Station, other: Station) -> float | None:
    """The straight distance, or None if a position is unknown. Exact enough between two calls."""
    if one.plane_m is not None and other.plane_m is not None:
        return math.dist(one.plane_m, other.plane_m)
    if one.latitude is None or one.longitude is None or other.latitude is None or other.longitude is None:
        return None
    east_degrees = (other.longitude - one.longitude + 180) % 360 - 180
    narrowing = math.cos(math.radians((one.latitude + other.latitude) / 2))
    return M_PER_DEGREE * math.hypot(other.latitude - one.latitude, east_degrees * narrowing)
