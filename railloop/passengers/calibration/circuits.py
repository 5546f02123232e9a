"""From a track circuit's occupation to an arrival and a departure (Longo and Medeossi, equations 1 to 3)."""

import math

from railloop.schemas.stock import KMH_PER_MS, Stock
from railloop.settings.calibration import Circuit


def entering_s(circuit: Circuit, stock: Stock) -> float:
    """From the head's entering the circuit until the train stands."""
    return _from_rest_s(circuit.length_m - circuit.beyond_m, stock.braking_ms2, _top_ms(circuit, stock))


def clearing_s(circuit: Circuit, stock: Stock) -> float:
    """From moving off until the tail has left the circuit."""
    return _from_rest_s(stock.length_m + circuit.beyond_m, stock.acceleration_ms2, _top_ms(circuit, stock))


def _top_ms(circuit: Circuit, stock: Stock) -> float:
    return min(stock.speed_kmh, circuit.speed_kmh or math.inf) / KMH_PER_MS


def _from_rest_s(distance_m: float, rate_ms2: float, top_ms: float) -> float:
    """The paper's square root, unless the train would be too fast by it. Then it runs a part at top speed."""
    if 2 * rate_ms2 * distance_m <= top_ms**2:
        return math.sqrt(2 * distance_m / rate_ms2)
    return distance_m / top_ms + top_ms / (2 * rate_ms2)
