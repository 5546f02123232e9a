"""From an experiment's `[dwell]` table to the model that it describes."""

from collections.abc import Callable
from pathlib import Path

from railloop.connectors.parameter_file import read_parameters
from railloop.orchestrator.user_code import imported
from railloop.passengers.dwell import DwellFunction, DwellModel
from railloop.schemas.errors import Faults, did_you_mean, refusal, some
from railloop.schemas.fields import Key, Locator
from railloop.schemas.scenario import Scenario
from railloop.schemas.timetable import StationFinder
from railloop.settings.distributions import Draws
from railloop.settings.dwell import MODELS, DwellParameters, DwellSettings


def read_dwell_model(
    settings: DwellSettings, scenario: Scenario, folder: Path, locate: Locator, notes: list[str]
) -> DwellModel:
    """The model with the draws of the scenario's seed. `notes` gains what was assumed.

    `scenario` should be whole, so that all its stock is known. A user's module is looked for in `folder`.
    """
    sources = []
    with Faults() as faults:
        if settings.file is not None:
            sources.append(_calibrated(settings.file, scenario, notes))
        sources.append(_with_ids(settings, scenario, lambda key, text: faults.add(locate(key), text)))
    choice = settings.model if settings.model in MODELS else _function(settings.model, folder, locate)
    model = DwellModel(choice, tuple(sources), Draws(scenario.seed))
    if settings.model == "scheduled" and settings.file is not None:
        notes.append("The dwell parameters in dwell.file were not used, since dwell.model is scheduled.")
    notes += _default_parameters(model, scenario) + _typical_doors(model, scenario)
    return model


def _calibrated(path: Path, scenario: Scenario, notes: list[str]) -> DwellParameters:
    """It may have been fitted on a larger network, so what it says of other places is passed over."""
    strangers: list[str] = []
    parameters = _with_ids(read_parameters(path)[0].dwell, scenario, lambda _, text: strangers.append(text))
    if strangers:
        notes.append(f"{len(strangers)} entries of dwell.file fit nothing here: {some(strangers)}")
    return parameters


def _with_ids(
    parameters: DwellParameters, scenario: Scenario, complain: Callable[[Key, str], None]
) -> DwellParameters:
    finder, stocks = StationFinder(scenario.timetable), {stock.id for stock in scenario.stock.values()}
    kept = []
    for index, local in enumerate(parameters.at):
        if local.stock is not None and local.stock not in stocks:
            text = f"no course has the stock {local.stock!r}{did_you_mean(local.stock, stocks)}"
            complain(("dwell", "at", index, "stock"), text)
            continue
        try:
            station = None if local.station is None else finder.find(local.station)
        except ValueError as error:
            complain(("dwell", "at", index, "station"), str(error))
        else:
            kept.append(local.model_copy(update={"station": station}))
    return parameters.model_copy(update={"at": tuple(kept)})


def _function(choice: str, folder: Path, locate: Locator) -> DwellFunction:
    place = locate(("dwell", "model"))
    with imported(choice, folder, place) as found:
        function: DwellFunction = found
    if not callable(function):
        raise refusal(place, f"{choice!r} is no function; name one that takes a stop and returns seconds")
    return function


def _default_parameters(model: DwellModel, scenario: Scenario) -> list[str]:
    if callable(model.model) or model.model == "scheduled":
        return []
    places = {
        (call.station, scenario.stock[course.id].id)
        for course in scenario.timetable.courses
        for call in course.calls[1:-1]
        if call.stops
    }
    tables = [getattr(model.parameters(*place), model.model) for place in places]
    keys = sorted(
        {key for table in tables for key in type(table).model_fields.keys() - table.model_fields_set}
    )
    return [f"The {model.model} dwell model has uncalibrated defaults for {', '.join(keys)}."] if keys else []


def _typical_doors(model: DwellModel, scenario: Scenario) -> list[str]:
    if model.model in ("scheduled", "linear"):
        return []
    return [note for stock in dict.fromkeys(scenario.stock.values()) if (note := stock.assumed_doors)]
