"""The file that `railloop dwell` reads. See docs/dwell.md."""

from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from railloop.schemas.clock import HOUR_S
from railloop.schemas.fields import Duration, NotNegative, Number, Positive, Settings, Time, Window
from railloop.schemas.modes import Mode
from railloop.settings.dwell import SubprocessParameters
from railloop.settings.experiment import LayoutSettings

FITTED_MODELS = ("crowding", "linear")
DOOR_PARTS = ("opening_s", "guard_s", "closing_s", "moving_off_s")

_USUAL = SubprocessParameters()


def _as_list(value: object) -> object:
    return [value] if isinstance(value, str) else value


Files = Annotated[tuple[str, ...], BeforeValidator(_as_list), Field(min_length=1)]


class MovementSettings(Settings):
    files: Files
    mode: Mode = "metro"
    day_start: Annotated[Time, Field(lt=12 * HOUR_S)] = 4 * HOUR_S


class RideSettings(Settings):
    files: Files
    stations: Path | None = None
    scale: Positive = 1
    gate_to_platform_s: Duration = 60
    transfer_s: Duration = 60
    transfer_penalty_s: Duration = 3600
    capacity_binds: bool = True
    slice_s: Annotated[Duration, Field(ge=60)] = 1800


class Circuit(Settings):
    """The track circuit of a platform. `beyond_m` lies between the stopping point and its far end."""

    station: str
    towards: str | None = None
    length_m: Positive
    beyond_m: NotNegative
    speed_kmh: Positive | None = None

    @model_validator(mode="after")
    def _holds_the_stopping_point(self) -> Self:
        if self.beyond_m > self.length_m:
            raise ValueError(
                f"beyond_m = {self.beyond_m:g} is a part of length_m = {self.length_m:g}; lower it"
            )
        return self


class DoorTimes(Settings):
    """The sub-processes of a dwell that movements cannot tell apart, for one stock or for any."""

    stock: str | None = None
    opening_s: Duration = _USUAL.opening_s.expected
    guard_s: Duration = _USUAL.guard_s.expected
    closing_s: Duration = _USUAL.closing_s.expected
    moving_off_s: Duration = _USUAL.moving_off_s.expected

    @property
    def total_s(self) -> float:
        return self.opening_s + self.guard_s + self.closing_s + self.moving_off_s


class FilterSettings(Settings):
    """The first four limits are those of Pardini Susacasa (2020)."""

    min_dwell_s: Annotated[Duration, Field(gt=0)] = 10
    max_dwell_s: Duration = 300
    ceiling_s: Duration = 35
    ceiling_passenger_s: Duration = 4
    headway_s: Duration = 60
    max_impreciseness_s: Duration = 60
    outlier_sd: Annotated[Number, Field(ge=2)] = 3.5
    window: Window | None = None

    @model_validator(mode="after")
    def _let_something_through(self) -> Self:
        if self.min_dwell_s >= self.max_dwell_s:
            raise ValueError(f"min_dwell_s = {self.min_dwell_s:g} is not below max_dwell_s; lower it")
        return self


class FitSettings(Settings):
    by: Annotated[tuple[Literal["station", "stock"], ...], BeforeValidator(_as_list)] = ("station",)
    min_records: Annotated[int, Field(ge=10)] = 50
    least_dwell_s: Duration | None = None
    max_error: Positive = 0.25
    held_out_share: Annotated[Number, Field(ge=0, lt=1)] = 0.2


class Calibration(Settings):
    format: Literal[1] = 1
    title: str = ""
    movements: MovementSettings
    demand: RideSettings | None = None
    layout: LayoutSettings = LayoutSettings()
    circuit: tuple[Circuit, ...] = ()
    doors: tuple[DoorTimes, ...] = ()
    filters: FilterSettings = FilterSettings()
    fit: FitSettings = FitSettings()
