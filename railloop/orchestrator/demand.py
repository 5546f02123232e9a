"""An experiment's passenger model, and the demand that goes with it."""

import sys
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from railloop.connectors.demand import read_demand
from railloop.connectors.demand.stations import DemandStations
from railloop.connectors.formats import detect
from railloop.connectors.matsim.config import Config
from railloop.connectors.tables import Table
from railloop.connectors.text import read_text
from railloop.orchestrator.matsim.agents import read_days
from railloop.orchestrator.matsim.link import ScheduleLink
from railloop.orchestrator.matsim.model import MatsimPassengers
from railloop.passengers.demand import (
    MINUTE_S,
    MOST_PASSENGERS,
    MOST_POISSON_PASSENGERS,
    demand_of,
    poisson_arrivals,
)
from railloop.passengers.model import BuiltinPassengers
from railloop.schemas.agents import Scoring
from railloop.schemas.demand import Demand, Flows
from railloop.schemas.errors import InputError, refusal
from railloop.schemas.fields import Locator
from railloop.schemas.interfaces import PassengerModel
from railloop.schemas.progress import Progress
from railloop.schemas.scenario import Scenario
from railloop.schemas.timetable import StationFinder, Timetable
from railloop.settings.experiment import DemandSettings, Experiment


class PassengerSide(NamedTuple):
    model: PassengerModel
    demand: Demand | None = None
    scoring: Scoring | None = None
    matcher: dict[str, int] | None = None


def builtin_passengers(experiment: Experiment, scenario: Scenario) -> BuiltinPassengers:
    binds = experiment.dwell.capacity_binds
    capacities = {name: stock.capacity if binds else sys.maxsize for name, stock in scenario.stock.items()}
    return BuiltinPassengers(experiment.passengers, capacities)


def read_passengers(
    experiment: Experiment, scenario: Scenario, locate: Locator, notes: list[str], progress: Progress
) -> PassengerSide:
    """Adds what was assumed to the notes."""
    source = _Source(experiment, scenario.timetable, locate, notes)
    model: PassengerModel
    if experiment.passengers.model == "matsim":
        model, scoring = source.matsim()
        progress("Running MATSim on the published timetable")
        return PassengerSide(
            model, source.demand(model.survey(), "MATSim's population"), scoring, source.matcher
        )
    model = builtin_passengers(experiment, scenario)
    if experiment.demand is None:
        return PassengerSide(model)
    if experiment.demand.file is None:
        raise refusal(locate(("demand",)), "demand.file is missing; add it")
    progress("Reading the demand")
    demand = source.demand(source.flows(experiment.demand.file), str(experiment.demand.file))
    return PassengerSide(model, demand, None, source.matcher)


class _Source:
    def __init__(
        self, experiment: Experiment, timetable: Timetable, locate: Locator, notes: list[str]
    ) -> None:
        self._experiment, self._timetable, self._locate, self._notes = experiment, timetable, locate, notes
        self._settings = experiment.demand or DemandSettings()
        self.matcher: dict[str, int] | None = None

    def _link(self, schedule: Path) -> ScheduleLink:
        matsim = self._experiment.matsim
        link = ScheduleLink.read(self._timetable, schedule, matsim.stations, matsim.courses)
        self._notes += link.notes
        self.matcher = link.found.coverage(self._timetable)
        return link

    def matsim(self) -> tuple[MatsimPassengers, Scoring | None]:
        settings = self._experiment.matsim
        if settings.config is None or not (settings.command or settings.mock):
            raise refusal(
                self._locate(("matsim",)),
                "MATSim needs matsim.config, and matsim.command or matsim.mock = true",
            )
        if self._settings.file is not None:
            raise refusal(
                self._locate(("demand", "file")),
                "MATSim's demand is the population of its config; remove file",
            )
        config = Config(settings.config)
        try:
            scoring = config.scoring()
        except InputError as error:
            scoring = None
            self._notes.append(f"No scores were computed: {error}.")
        return MatsimPassengers(config, self._link(config.transit_files().schedule), settings), scoring

    def flows(self, file: Path) -> Flows:
        if detect(file) not in ("matsim-events", "matsim-plans"):
            stations = DemandStations(StationFinder(self._timetable), self._settings.stations)
            return read_demand(Table(read_text(file, least_columns=3)), stations, self._settings.matrix_rows)
        experiment = self._experiment
        schedule = experiment.matsim.schedule
        if schedule is None and experiment.matsim.config is not None:
            schedule = Config(experiment.matsim.config).transit_files().schedule
        if schedule is None and detect(experiment.timetable.file) != "matsim":
            raise refusal(
                self._locate(("demand", "file")),
                "MATSim's agents ride its schedule; name it as matsim.schedule",
            )
        link = self._link(schedule or experiment.timetable.file)
        executed = read_days(file, link.schedule)
        return link.flows(link.rides(executed), executed, whole_trips=False)

    def _require_within_limits(self, flows: Flows, name: str) -> None:
        scale = self._settings.scale
        total = float(flows.passengers.sum()) * scale
        found = f"{name} with demand.scale = {scale:g} gives {total:,.0f} passengers"
        place = self._locate(("demand", "scale"))
        if self._experiment.random.arrivals == "poisson" and total > MOST_POISSON_PASSENGERS:
            raise refusal(
                place,
                f"{found}, and the limit with Poisson arrivals is {MOST_POISSON_PASSENGERS:,}; "
                "lower the scale, cut the demand to the hours that you study, or remove random.arrivals",
            )
        if total > MOST_PASSENGERS:
            raise refusal(place, f"{found}, and the limit is {MOST_PASSENGERS:,}; lower the scale")

    def demand(self, flows: Flows, name: str) -> Demand:
        settings = self._settings
        for key in ("profile", "matrix_rows"):
            if flows.time_s is not None and getattr(settings, key) is not None:
                raise refusal(
                    self._locate(("demand", key)),
                    f"{key} is for OD matrices, and this demand has times; remove it",
                )
        self._require_within_limits(flows, name)
        demand, assumed = demand_of(
            flows, self._timetable, settings.profile, settings.scale, self._experiment.seed
        )
        experiment = self._experiment
        if experiment.random.arrivals == "poisson":
            if flows.agents is not None:
                raise refusal(
                    self._locate(("random", "arrivals")), "agents have their own times; remove arrivals"
                )
            slice_s = experiment.random.slice_s
            if flows.time_s is None:  # each group of a matrix stands in the middle of its minute
                demand, slice_s = replace(demand, time_s=demand.time_s - MINUTE_S / 2), MINUTE_S
            demand = poisson_arrivals(demand, slice_s, experiment.seed, experiment.replication)
        if not len(demand):
            text = f"{name} holds no passenger of these trains; for trains only, remove [demand]"
            raise refusal(self._locate(("demand", "file")), text)
        self._notes += [*flows.notes, *assumed]
        if flows.agents is not None and settings.scale == 1:
            self._notes.append("Each agent counts as one passenger; for a sample, set demand.scale.")
        return demand
