"""The experiment file. See docs/experiment.md."""

import datetime
from collections.abc import Sequence
from pathlib import Path
from typing import Annotated, Literal, get_args

from pydantic import AfterValidator, BeforeValidator, Field

from railloop.schemas.errors import Place, did_you_mean, refusal
from railloop.schemas.fields import Duration, NotNegative, Number, Positive, Settings, Window, one_of
from railloop.schemas.modes import MODES, RAIL_MODES, Mode
from railloop.settings.distributions import Distribution
from railloop.settings.dwell import DwellSettings
from railloop.settings.strategy import FleetSettings, IncidentSettings, StrategiesSettings, Strategy
from railloop.settings.sweep import SweepSettings

Objective = Literal["train", "passenger", "retiming"]
VARIANTS = "undisturbed", "uncontrolled", *get_args(Objective)
OtherName = Literal["setWaitForDeparture", "resetMaximumDeceleration", "setSimulationRate.time"]
RoughEdge = Literal["refusals", "no_replies", "free_running"]
Port = Annotated[int, Field(ge=0, le=65_535)]


def _as_date(value: object) -> object:
    if isinstance(value, str | int):
        try:
            return datetime.date.fromisoformat(str(value))
        except ValueError:
            raise ValueError(f"{value!r} is not a date; write it like 2018-06-13") from None
    return value


def _has_weight(profile: tuple[float, ...]) -> tuple[float, ...]:
    if not any(profile):
        raise ValueError("the profile needs a weight above 0; it lists one for each hour from midnight")
    return profile


def _rises_from_0(rows: tuple[tuple[float, float, float], ...]) -> tuple[tuple[float, float, float], ...]:
    loads = [row[0] for row in rows]
    if loads[:1] != [0] or loads != sorted(set(loads)):
        raise ValueError(
            "the rows' loads must begin at 0 and rise; write each as [load over seats, seated, standing]"
        )
    return rows


def _once_each(objectives: tuple[Objective, ...]) -> tuple[Objective, ...]:
    return tuple(dict.fromkeys(objectives))


def _part(*names: str) -> AfterValidator:
    """A part is one of these, a peer over a transport, or a user's class."""
    return one_of(*names, "zeromq", "grpc", own="module:Class")


class TimetableSettings(Settings):
    file: Path
    date: Annotated[datetime.date, BeforeValidator(_as_date)] | None = None
    window: Window | None = None
    modes: Annotated[tuple[Mode, ...], Field(min_length=1)] = RAIL_MODES
    min_dwell_s: Duration = 20
    timing_stops: tuple[str, ...] | None = None
    vehicles: Path | None = None
    stations: Path | None = None
    skip_faulty_trips: bool = False

    @classmethod
    def from_options(cls, file: Path, day: datetime.date | None, modes: Sequence[str]) -> "TimetableSettings":
        """From the command line's --date and --mode."""
        for mode in modes:
            if mode not in MODES:
                raise refusal(Place("--mode"), f"unknown mode {mode!r}{did_you_mean(mode, MODES)}")
        return cls.model_validate({"file": file, "date": day, "modes": modes or RAIL_MODES})


class LayoutSettings(Settings):
    file: Path | None = None


class DemandSettings(Settings):
    file: Path | None = None
    stations: Path | None = None
    matrix_rows: Literal["origins", "destinations"] | None = None
    profile: Annotated[tuple[NotNegative, ...], AfterValidator(_has_weight)] | None = None
    scale: Positive = 1


class MatsimSettings(Settings):
    config: Path | None = None
    schedule: Path | None = None
    stations: Path | None = None
    courses: Path | None = None
    command: tuple[str, ...] = ()
    mock: bool = False
    iterations: Annotated[int, Field(ge=0)] = 0
    time_limit_s: Positive = 6 * 3600


class PartSettings(Settings):
    """How to reach a part that is a peer."""

    address: str | None = None
    command: tuple[str, ...] = ()
    mock: bool = False


class PeerSettings(Settings):
    start_timeout_s: Annotated[Duration, Field(gt=0)] = 60
    heartbeat_s: Annotated[Duration, Field(ge=0.1)] = 10
    request_timeout_s: Annotated[Duration, Field(gt=0)] = 3600
    keys: Path | None = None


class PassengerSettings(PartSettings):
    model: Annotated[str, _part("builtin", "matsim")] = "builtin"
    transfer_s: Duration = 120
    wait_weight: Annotated[Number, Field(ge=1, le=100)] = 1
    transfer_penalty_s: Duration = 300
    informed_share: Annotated[Number, Field(ge=0, le=1)] = 0
    wait_for_planned_train: bool = False
    stranded_s: Duration = 3600


class DisturbanceSettings(Settings):
    course: str
    station: str | None = None
    visit: Annotated[int, Field(ge=1)] | None = None
    delay_s: Duration


class ConnectionSettings(Settings):
    feeder: str
    course: str
    station: str
    transfer_s: Duration | None = None
    max_wait_s: Duration | None = None


class TurnSettings(Settings):
    arriving: str
    leaving: str
    turn_s: Duration = 180


class RailSettings(PartSettings):
    simulator: Annotated[str, _part("builtin", "opentrack", "sumo")] = "builtin"
    cache: str | None = None
    performance: Annotated[Number, Field(ge=0.1, le=1)] = 1


class OpenTrackSettings(Settings):
    host: str = "127.0.0.1"
    port: Port = 9002
    listen_host: str = "127.0.0.1"
    listen_port: Port = 9004
    step_s: Annotated[Number, Field(ge=0.1, le=600)] = 5
    timeout_s: Annotated[Number, Field(gt=0, le=86_400)] = 60
    command: tuple[str, ...] = ()
    run_file: Path | None = None
    other_names: tuple[OtherName, ...] = ()
    insecure: bool = False
    rough: tuple[RoughEdge, ...] = ()


class TmsSettings(PartSettings):
    objectives: Annotated[tuple[Objective, ...], AfterValidator(_once_each)] = ("train", "passenger")
    solver: Annotated[str, _part("fast", "milp")] = "fast"
    train_weight: Annotated[Number, Field(ge=0, le=1000)] = 1
    broken_journey: Literal["next_journey", "penalty"] = "next_journey"
    penalty_s: Duration = 100_000
    iterations: Annotated[int, Field(ge=1)] = 4
    work_limit: Positive = 10
    time_limit_s: Positive | None = None
    reroute: bool = True
    diversion_fee_s: Duration = 30
    change_fee_s: Duration = 0
    worst_weight: Annotated[Number, Field(ge=0, le=1_000_000)] = 0
    tolerated_s: Duration = 0
    export: bool = False


class RetimingSettings(Settings):
    form: Literal["convex", "paper"] = "convex"
    step_s: Annotated[Duration, Field(ge=1)] = 60
    iterations: Annotated[int, Field(ge=1)] = 9
    early_s: Duration = 0


class CostSettings(Settings):
    """The weights are those that Pardini Susacasa (2020) recommends.

    A row of `crowding` is a load as a multiple of the seats, above which its multipliers hold for the seated
    and for the standing.
    """

    waiting: NotNegative = 1
    in_vehicle: NotNegative = 2 / 3
    departure: NotNegative = 1 / 3
    terminal: NotNegative = 0
    crowding: Annotated[tuple[tuple[NotNegative, Positive, Positive], ...], AfterValidator(_rises_from_0)] = (
        (0, 1, 2.35),
        (0.6, 1.15, 2.35),
        (1, 1.5, 2.35),
    )


class HorizonSettings(Settings):
    interval_s: Annotated[Duration, Field(ge=10)] | None = None
    delay_s: Annotated[Duration, Field(gt=0)] | None = None
    decision_s: Duration = 30
    history: Path | None = None


class RandomSettings(Settings):
    entry_delay_s: Distribution | None = None
    running_factor: Distribution | None = None
    running_file: Path | None = None
    arrivals: Literal["given", "poisson"] = "given"
    slice_s: Duration = 0


class Experiment(Settings):
    format: Literal[1] = 1
    title: str = ""
    seed: Annotated[int, Field(ge=0)] = 0
    replication: Annotated[int, Field(ge=0)] = 0
    timetable: TimetableSettings
    layout: LayoutSettings = LayoutSettings()
    demand: DemandSettings | None = None
    passengers: PassengerSettings = PassengerSettings()
    dwell: DwellSettings = DwellSettings()
    matsim: MatsimSettings = MatsimSettings()
    disturbance: tuple[DisturbanceSettings, ...] = ()
    incident: tuple[IncidentSettings, ...] = ()
    random: RandomSettings = RandomSettings()
    fleet: FleetSettings | None = None
    strategy: tuple[Strategy, ...] = ()
    strategies: StrategiesSettings = StrategiesSettings()
    connection: tuple[ConnectionSettings, ...] = ()
    turn: tuple[TurnSettings, ...] = ()
    rail: RailSettings = RailSettings()
    opentrack: OpenTrackSettings = OpenTrackSettings()
    tms: TmsSettings = TmsSettings()
    retiming: RetimingSettings = RetimingSettings()
    cost: CostSettings = CostSettings()
    horizon: HorizonSettings | None = None
    peers: PeerSettings = PeerSettings()
    sweep: SweepSettings = SweepSettings()

    @property
    def has_passengers(self) -> bool:
        return self.demand is not None or self.passengers.model == "matsim"

    @property
    def asked_objectives(self) -> tuple[Objective, ...]:
        """A fleet is mostly studied with strategies, so with one the objectives have no default."""
        is_default = "objectives" not in self.tms.model_fields_set and self.horizon is None
        return () if self.fleet and is_default else self.tms.objectives

    @property
    def objectives(self) -> list[Objective]:
        """Those that give a variant."""
        return [each for each in self.asked_objectives if each == "train" or self.has_passengers]
