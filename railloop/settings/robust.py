"""The experiment file of `railloop robust`. See docs/robust.md."""

from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from railloop.schemas.clock import DAY_S, HOUR_S
from railloop.schemas.fields import Duration, Number, Positive, Settings, Time
from railloop.settings.experiment import DemandSettings, LayoutSettings, TimetableSettings, TurnSettings


def _whole(value: float) -> int:
    if value != round(value):
        raise ValueError(f"{value:g} is not a whole number; round it")
    return round(value)


Whole = Annotated[int, Field(strict=True, ge=0)]
Seconds = Annotated[Whole, Field(le=DAY_S)]
Weight = Annotated[Number, Field(ge=1, le=10)]
WholeTime = Annotated[Time, Field(le=2 * DAY_S), AfterValidator(_whole)]


class TimPassLibSettings(Settings):
    folder: Path
    timetable: Path | None = None
    unit_s: Annotated[Seconds, Field(ge=1)] = 60


class PeriodSettings(Settings):
    start: WholeTime
    length_s: Annotated[Seconds, Field(ge=60)]
    courses: tuple[str, ...] = ()
    max_running_factor: Annotated[Number, Field(ge=1, le=10)] = 1.3
    margin_s: Seconds = 10
    tolerance_s: Seconds | None = None
    transfer_s: Seconds = 180


class AgentSettings(Settings):
    """The schedule that a demand of MATSim's agents rides."""

    schedule: Path | None = None
    stations: Path | None = None
    courses: Path | None = None


class GroupSettings(Settings):
    group_s: Annotated[Seconds, Field(ge=1)] | None = None
    periods: Annotated[Whole, Field(ge=1, le=48)] | None = None
    wait_weight: Weight = 2.5
    transfer_weight: Weight = 2.5
    transfer_penalty_s: Annotated[Duration, Field(le=2 * HOUR_S)] = 600


class ScenarioSettings(Settings):
    optimising: Annotated[Whole, Field(ge=1, le=10_000)] = 200
    judging: Annotated[Whole, Field(ge=2, le=1_000_000)] = 1000
    frequency: Annotated[Number, Field(gt=0, le=1)] = 0.1
    severity_s: Annotated[Seconds, Field(ge=1, le=HOUR_S)] = 180
    warm_up_periods: Annotated[Whole, Field(ge=1, le=48)] | None = None
    file: Path | None = None
    judging_file: Path | None = None

    @model_validator(mode="after")
    def _is_drawn_or_listed(self) -> Self:
        unused = sorted(self.model_fields_set & {"optimising", "judging", "frequency", "severity_s"})
        if self.file and unused:
            raise ValueError(f"the file lists the scenarios, so none is drawn; remove {', '.join(unused)}")
        if self.judging_file and "judging" in unused:
            raise ValueError("judging_file lists the scenarios for judging; remove judging")
        return self


class LimitSettings(Settings):
    shift_s: Annotated[Seconds, Field(le=HOUR_S)] = 180
    step_s: Annotated[Seconds, Field(ge=1)] | None = None
    even_arrivals: bool = True


class SearchSettings(Settings):
    solver: Literal["fast", "milp"] = "fast"
    work_limit: Positive | None = None
    time_limit_s: Positive | None = None

    @model_validator(mode="after")
    def _milp_has_an_end(self) -> Self:
        if self.solver == "milp" and self.time_limit_s is None:
            raise ValueError("the MILP can take days, and counts no work; set search.time_limit_s")
        return self


class DaySettings(Settings):
    first: WholeTime = 5 * HOUR_S
    last: WholeTime = DAY_S


class RobustExperiment(Settings):
    format: Literal[1] = 1
    title: str = ""
    seed: Whole = 0
    timpasslib: TimPassLibSettings | None = None
    timetable: TimetableSettings | None = None
    period: PeriodSettings | None = None
    layout: LayoutSettings = LayoutSettings()
    turn: tuple[TurnSettings, ...] = ()
    demand: DemandSettings | None = None
    matsim: AgentSettings = AgentSettings()
    passengers: GroupSettings = GroupSettings()
    scenarios: ScenarioSettings = ScenarioSettings()
    limits: LimitSettings = LimitSettings()
    search: SearchSettings = SearchSettings()
    day: DaySettings = DaySettings()

    def periods(self, period_s: int) -> int:
        """In how many periods passengers set out: by default, those of an hour."""
        return self.passengers.periods or max(HOUR_S // period_s, 1)

    @model_validator(mode="after")
    def _has_one_source(self) -> Self:
        needed = ("timetable", "period", "demand")
        if self.timpasslib is None:
            if missing := [f"[{name}]" for name in needed if getattr(self, name) is None]:
                raise ValueError(f"add {' and '.join(missing)}, or name a network under [timpasslib]")
        elif unused := [key for key in (*needed, "layout", "turn", "matsim") if key in self.model_fields_set]:
            raise ValueError(f"[timpasslib] brings its own network and demand; remove {', '.join(unused)}")
        return self
