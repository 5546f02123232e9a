"""The `[dwell]` table, and the file of calibrated parameters. See docs/dwell.md."""

from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from railloop.schemas.fields import Duration, Number, Settings, one_of
from railloop.settings.distributions import Distribution

MODELS = ("scheduled", "linear", "crowding", "subprocess")

Scatter = Annotated[Number, Field(ge=0, le=5)]
"""The standard deviation of a dwell over its mean."""


class LinearParameters(Settings):
    """Seconds for each passenger of the whole train. The three times are those of Steensma (2022)."""

    fixed_s: Duration = 12.5
    boarding_s: Duration = 0.22
    alighting_s: Duration = 0.13
    scatter: Scatter = 0.2


class CrowdingParameters(Settings):
    """Seconds for each passenger at one door. The defaults are plausible, and measured nowhere."""

    fixed_s: Duration = 15
    boarding_s: Duration = 1.5
    boarding_crowding_s: Duration = 7
    alighting_s: Duration = 1.2
    alighting_crowding_s: Duration = 5
    scatter: Scatter = 0


class SubprocessParameters(Settings):
    """The doors and moving off are those of the three-car unit of Longo and Medeossi.

    So is the impreciseness, in that four fifths of it are under 10 s.
    """

    opening_s: Distribution = Distribution.fixed(3)
    exchange_s: Distribution = Distribution(kind="lognormal", mean=20, sd=8)
    passenger_s: Duration = 0
    guard_s: Distribution = Distribution.fixed(0)
    closing_s: Distribution = Distribution.fixed(5)
    moving_off_s: Distribution = Distribution.fixed(7)
    impreciseness_s: Distribution = Distribution(kind="exponential", mean=6.2)


class ModelParameters(Settings):
    """A table for each model. Only the keys that are written count against more general ones."""

    linear: LinearParameters = LinearParameters()
    crowding: CrowdingParameters = CrowdingParameters()
    subprocess: SubprocessParameters = SubprocessParameters()


class LocalParameters(ModelParameters):
    """Parameters for a station, for a stock, or for that stock at that station."""

    station: str | None = None
    stock: str | None = None

    @model_validator(mode="after")
    def _is_local(self) -> Self:
        if self.station is None and self.stock is None:
            raise ValueError("name a station, a stock or both")
        return self


class DwellParameters(ModelParameters):
    at: tuple[LocalParameters, ...] = ()


class DwellSettings(DwellParameters):
    model: Annotated[str, one_of(*MODELS, own="module:function")] = "scheduled"
    capacity_binds: bool = True
    file: Path | None = None


class RunningTime(Settings):
    """From the departure at one stop to the arrival at the next."""

    from_station: str = Field(alias="from")
    to_station: str = Field(alias="to")
    time_s: Distribution


class ParameterFile(Settings):
    """What `railloop dwell` writes, and `dwell.file` names."""

    format: Literal[1] = 1
    dwell: DwellParameters = DwellParameters()
    running: tuple[RunningTime, ...] = ()
