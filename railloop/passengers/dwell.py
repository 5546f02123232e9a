"""How long a train stands, given who gets off and on. See docs/dwell.md."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Self

from railloop.schemas.dwell import Stop
from railloop.schemas.errors import Place, SimulatorError, refusal
from railloop.settings.distributions import Distribution, Draws, lognormal_factor
from railloop.settings.dwell import (
    CrowdingParameters,
    DwellParameters,
    LinearParameters,
    ModelParameters,
    SubprocessParameters,
)

DwellFunction = Callable[[Stop], float]

_SUBPROCESSES = ("opening_s", "exchange_s", "guard_s", "closing_s", "moving_off_s")


def linear_terms(stop: Stop) -> dict[str, float]:
    """What each parameter of the linear model is multiplied by (Steensma 2022)."""
    return {"fixed_s": 1, "boarding_s": stop.boarding, "alighting_s": stop.alighting}


def crowding_terms(stop: Stop) -> dict[str, float]:
    """What each parameter of the crowding model is multiplied by (Pardini Susacasa 2020, 3.12 to 3.15).

    Alighting comes first. Each flow is slowed by the load behind its door when it is half done, as a share
    of one car's capacity.
    """
    if not stop.capacity:
        raise refusal(Place("dwell.model"), f"crowding needs a capacity above 0 for stock {stop.stock!r}")
    boarding, alighting, load = (count / stop.doors for count in (stop.boarding, stop.alighting, stop.load))
    car_capacity = stop.capacity / stop.cars
    return {
        "fixed_s": 1,
        "boarding_s": boarding,
        "boarding_crowding_s": boarding * (load - alighting + boarding / 2) / car_capacity,
        "alighting_s": alighting,
        "alighting_crowding_s": alighting * (load - alighting / 2) / car_capacity,
    }


@dataclass(frozen=True, slots=True)
class DwellModel:
    """One of `schemas.dwell.MODELS` by name, or a user's function.

    Each of `sources` overrides those before it, key by key, and names stations by id. Without `draws` every
    random part takes its mean, which is what a prediction may know.
    """

    model: str | DwellFunction
    sources: Sequence[DwellParameters] = ()
    draws: Draws | None = None
    _known: dict[tuple[str, str], ModelParameters] = field(default_factory=dict, init=False, compare=False)

    def with_draws(self, draws: Draws | None) -> Self:
        return replace(self, draws=draws)

    def dwell_s(self, stop: Stop) -> float:
        """What the stop needs, and at least its least dwell. Waiting for the timetable is no part of it."""
        return max(stop.min_dwell_s, self._needed_s(stop))

    def departure_s(self, stop: Stop) -> float:
        """When the train leaves if nothing else holds it: once it is ready, and not before its time.

        In the sub-process model, one that has had to wait for its time then leaves imprecisely.
        """
        ready_s = stop.arrival_s + self.dwell_s(stop)
        if stop.planned_departure_s is None or ready_s >= stop.planned_departure_s:
            return ready_s
        return stop.planned_departure_s + self.impreciseness_s(stop)

    def impreciseness_s(self, stop: Stop) -> float:
        """How long after its time a train leaves that was ready before it."""
        if self.model != "subprocess":
            return 0
        return self._drawn_s(stop, self.parameters(stop.station, stop.stock).subprocess, "impreciseness_s")

    def parameters(self, station: str, stock: str) -> ModelParameters:
        """Within a source: the general ones, then the stock's, the station's, and those for both."""
        if (station, stock) not in self._known:
            layers: list[ModelParameters] = []
            for source in self.sources:
                layers.append(source)
                for wanted in ((None, stock), (station, None), (station, stock)):
                    layers += (local for local in source.at if (local.station, local.stock) == wanted)
            self._known[station, stock] = _merged(layers)
        return self._known[station, stock]

    def _needed_s(self, stop: Stop) -> float:
        if callable(self.model):
            return self._users_s(self.model, stop)
        parameters = self.parameters(stop.station, stop.stock)
        match self.model:
            case "scheduled":
                return 0
            case "linear":
                return self._scattered_s(stop, parameters.linear, linear_terms(stop))
            case "crowding":
                return self._scattered_s(stop, parameters.crowding, crowding_terms(stop))
            case "subprocess":
                parts = parameters.subprocess
                queue_s = parts.passenger_s * (stop.boarding + stop.alighting) / stop.doors
                return queue_s + sum(self._drawn_s(stop, parts, part) for part in _SUBPROCESSES)
        raise ValueError(f"{self.model!r} is no dwell model")

    def _draw(self, stop: Stop, part: str = "scatter") -> float:
        return self.draws.uniform("dwell", part, stop.course, stop.call) if self.draws else 0.5

    def _scattered_s(
        self, stop: Stop, parameters: LinearParameters | CrowdingParameters, terms: dict[str, float]
    ) -> float:
        mean_s: float = sum(getattr(parameters, key) * term for key, term in terms.items())
        return mean_s * lognormal_factor(parameters.scatter, self._draw(stop)) if self.draws else mean_s

    def _drawn_s(self, stop: Stop, parameters: SubprocessParameters, part: str) -> float:
        distribution: Distribution = getattr(parameters, part)
        return max(0, distribution.quantile(self._draw(stop, part)) if self.draws else distribution.expected)

    def _users_s(self, function: DwellFunction, stop: Stop) -> float:
        where = f"dwell.model, for course {stop.course!r} at {stop.station!r},"
        try:
            dwell_s = float(function(replace(stop, luck=self._draw(stop))))
        except Exception as error:  # the user's code
            raise SimulatorError(f"{where} gave no seconds ({type(error).__name__}: {error})") from error
        if not 0 <= dwell_s < math.inf:
            raise SimulatorError(f"{where} gave {dwell_s}; it must return seconds, 0 or more")
        return dwell_s


def _merged(layers: Sequence[ModelParameters]) -> ModelParameters:
    written: dict[str, dict[str, Any]] = {model: {} for model in ModelParameters.model_fields}
    for layer in layers:
        for model, values in written.items():
            table = getattr(layer, model)
            values.update({key: getattr(table, key) for key in table.model_fields_set})
    return ModelParameters.model_validate(written)
