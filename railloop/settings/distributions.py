"""Named distributions, and the keyed draws that are put through them. See docs/dwell.md."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from hashlib import blake2b
from itertools import pairwise
from statistics import NormalDist, fmean
from typing import Any, Literal, Self

from pydantic import GetJsonSchemaHandler, model_validator
from pydantic_core import CoreSchema

from railloop.schemas.fields import NotNegative, Number, Positive, Settings

Kind = Literal["fixed", "uniform", "normal", "lognormal", "gamma", "exponential", "piecewise"]
Step = tuple[Number, Number, NotNegative]
"""From, to, and the share of all values that lie there. Within a step all are equally likely."""

SHARE_TOLERANCE = 0.005
"""How far from 1 the shares of steps may add up, since people round them."""

STEP_EDGES = (0, 0.005, 0.02, *(twentieth / 20 for twentieth in range(1, 20)), 0.98, 0.995, 1)
"""The shares at which a distribution is cut into steps: closer in the tails, where it is least even."""

_NEEDS: dict[Kind, tuple[str, ...]] = {
    "fixed": ("mean",),
    "uniform": ("min", "max"),
    "normal": ("mean", "sd"),
    "lognormal": ("mean", "sd"),
    "gamma": ("mean", "sd"),
    "exponential": ("mean",),
    "piecewise": ("steps",),
}
_UNBOUNDED = ("normal", "lognormal", "gamma", "exponential")
_LEAST_KEPT_SHARE = 1e-6
_BITS = 52  # so that adding a half is exact in a float
_NEAR_0, _NEAR_1 = 2.0**-60, 1 - 2.0**-53
_MEAN_POINTS = 2000
_NORMAL = NormalDist()


@dataclass(frozen=True, slots=True)
class Draws:
    """Random numbers that depend on what is drawn, and not on what was drawn before.

    So two variants that ask in another order, or for other things, still have the same draws.
    """

    seed: int = 0
    replication: int = 0

    def uniform(self, *key: str | int) -> float:
        """A number strictly between 0 and 1 for a key such as `"dwell", course, call`, the same anywhere."""
        words = map(str, (self.seed, self.replication, *key))
        text = "".join(f"{len(word)}:{word}" for word in words)  # lengths keep "a", "bc" from "ab", "c"
        bits = int.from_bytes(blake2b(text.encode(), digest_size=8).digest(), "big") >> (64 - _BITS)
        return (bits + 0.5) / (1 << _BITS)


class Distribution(Settings):
    """A random quantity, in the unit of the key that holds it. A bare number is a fixed one.

    `mean` and `sd` are the quantity's own, also for a lognormal. Where `min` or `max` cut an unbounded
    kind, they describe it before the cut, and what is left is scaled up to a whole.
    """

    kind: Kind
    mean: Number | None = None
    sd: Positive | None = None
    min: Number | None = None
    max: Number | None = None
    steps: tuple[Step, ...] | None = None

    @model_validator(mode="before")
    @classmethod
    def _number_is_fixed(cls, value: object) -> object:
        if isinstance(value, str | list):
            raise ValueError(
                f'{value!r} should be a number, or like {{kind = "lognormal", mean = 30, sd = 5}}'
            )
        return {"kind": "fixed", "mean": value} if isinstance(value, int | float) else value

    @classmethod
    def __get_pydantic_json_schema__(
        cls, core: CoreSchema, handler: GetJsonSchemaHandler, /
    ) -> dict[str, Any]:
        return {"anyOf": [{"type": "number"}, handler(core)]}

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        needs = _NEEDS[self.kind]
        allowed = ("kind", *needs, *(("min", "max") if self.kind in _UNBOUNDED else ()))
        given = [key for key in type(self).model_fields if getattr(self, key) is not None]
        if missing := [key for key in needs if key not in given]:
            raise ValueError(f"kind {self.kind!r} needs {' and '.join(missing)}; add that")
        if spare := [key for key in given if key not in allowed]:
            raise ValueError(f"kind {self.kind!r} takes no {' or '.join(spare)}; remove that")
        if self.kind in ("lognormal", "gamma", "exponential") and self._mean <= 0:
            raise ValueError(f"kind {self.kind!r} needs a mean above 0, not {self.mean}")
        if self.min is not None and self.max is not None and self.min >= self.max:
            raise ValueError(f"min = {self.min:g} is not below max = {self.max:g}; swap them")
        if self.steps is not None:
            check_steps(self.steps)
        if self._kept[1] - self._kept[0] < _LEAST_KEPT_SHARE:
            raise ValueError(f"min and max leave next to nothing around the mean of {self.mean}; widen them")
        return self

    @classmethod
    def fixed(cls, value: float) -> Self:
        return cls(kind="fixed", mean=value)

    def quantile(self, share: float) -> float:
        """The value that this share of all values lies below. For a uniform share, that is a draw."""
        low, high = self._kept
        value = self._uncut_quantile(min(max(low + share * (high - low), _NEAR_0), _NEAR_1))
        # Rounding must not carry a value past a bound.
        value = value if self.min is None else max(value, self.min)
        return value if self.max is None else min(value, self.max)

    @cached_property
    def expected(self) -> float:
        """The mean of the draws, with any cut taken into account."""
        if self._steps:
            return sum(share * (start + end) / 2 for start, end, share in self._steps)
        if self._kept == (0, 1):
            return self._mean
        return fmean(self.quantile((point + 0.5) / _MEAN_POINTS) for point in range(_MEAN_POINTS))

    @property
    def _mean(self) -> float:
        assert self.mean is not None
        return self.mean

    @property
    def _sd(self) -> float:
        """An exponential is the gamma whose deviation equals its mean."""
        return self._mean if self.sd is None else self.sd

    @cached_property
    def _steps(self) -> tuple[Step, ...]:
        """For the bounded kinds: the steps that hold anything, with shares that add up to exactly 1."""
        if self.kind == "fixed":
            return ((self._mean, self._mean, 1),)
        if self.kind == "uniform":
            assert self.min is not None
            assert self.max is not None
            return ((self.min, self.max, 1),)
        total = sum(share for _, _, share in self.steps or ())
        return tuple((start, end, share / total) for start, end, share in self.steps or () if share)

    @cached_property
    def _kept(self) -> tuple[float, float]:
        """The shares of the uncut distribution that lie below `min` and below `max`."""
        if self.kind not in _UNBOUNDED:
            return 0, 1
        return (
            0 if self.min is None else self._uncut_share(self.min),
            1 if self.max is None else self._uncut_share(self.max),
        )

    def _uncut_quantile(self, share: float) -> float:
        match self.kind:
            case "normal":
                return self._mean + self._sd * _NORMAL.inv_cdf(share)
            case "lognormal":
                return self._mean * lognormal_factor(self._sd / self._mean, share)
            case "exponential":
                return -self._mean * math.log1p(-share)
            case "gamma":
                from scipy.special import gammaincinv

                shape = (self._mean / self._sd) ** 2
                return float(gammaincinv(shape, share)) * self._mean / shape
        for start, end, held in self._steps:
            if share < held:
                return start + (end - start) * share / held
            share -= held
        return self._steps[-1][1]

    def _uncut_share(self, value: float) -> float:
        if self.kind == "normal":
            return _NORMAL.cdf((value - self._mean) / self._sd)
        if value <= 0:
            return 0
        if self.kind == "lognormal":
            sigma = _log_sd(self._sd / self._mean)
            return _NORMAL.cdf(math.log(value / self._mean) / sigma + sigma / 2)
        from scipy.special import gammainc

        shape = (self._mean / self._sd) ** 2
        return float(gammainc(shape, value * shape / self._mean))


def lognormal_factor(scatter: float, share: float) -> float:
    """A quantile of the lognormal whose mean is 1 and whose standard deviation is `scatter`."""
    sigma = _log_sd(scatter)
    return math.exp(sigma * _NORMAL.inv_cdf(share) - sigma**2 / 2)


def check_steps(steps: Sequence[Step]) -> None:
    """Raises a ValueError unless the steps make a distribution."""
    if any(later < earlier for earlier, later in pairwise(edge for step in steps for edge in step[:2])):
        raise ValueError("the steps must run forward without overlap; write each as [from, to, share]")
    total = sum(share for _, _, share in steps)
    if not math.isclose(total, 1, abs_tol=SHARE_TOLERANCE):
        raise ValueError(f"the shares of the steps add up to {total:g}; make them add up to 1")


def _log_sd(scatter: float) -> float:
    return math.sqrt(math.log1p(scatter**2))
