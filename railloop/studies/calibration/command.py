"""A calibration from its file to its folder of results."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import pandas as pd

from railloop.connectors.calibration_file import read_calibration
from railloop.connectors.history_file import write_history
from railloop.connectors.movements import Movements
from railloop.connectors.opentrack.distributions import write_distributions
from railloop.connectors.parameter_file import write_parameters
from railloop.orchestrator.result_folder import ResultFolder
from railloop.passengers.calibration.filters import Sieve
from railloop.passengers.calibration.formulas import places
from railloop.passengers.calibration.regression import Regression, least_dwell_s
from railloop.report import write_report
from railloop.schemas.errors import Place, refusal, some
from railloop.schemas.progress import Progress
from railloop.settings.calibration import Calibration
from railloop.studies.calibration.boarding import with_passengers
from railloop.studies.calibration.distributions import fit_dwells, fit_impreciseness, fit_running_times
from railloop.studies.calibration.findings import Fits
from railloop.studies.calibration.formulas import fit_formulas
from railloop.studies.calibration.stops import read_stops

_PARAMETERS, _HISTORY, _EXPORT = "parameters.toml", "history.toml", "opentrack_distributions.xml"
_FILES = (_PARAMETERS, _HISTORY, _EXPORT, "stops.csv", "report.html")
_COLUMNS = (
    "day course call station next_station stock doors arrival_s departure_s dwell_s removed_by impreciseness_s "
    "running_s boarding alighting load held_out crowding_s crowding_outlier linear_s linear_outlier"
)


def calibrate(path: Path, out: Path, overrides: Mapping[str, object], progress: Progress) -> dict[str, Any]:
    """Returns the summary."""
    settings, locate = read_calibration(path, overrides)
    with ResultFolder.opened(out, "dwell", _FILES, [path, *_inputs(settings)]) as folder:
        findings, history = Fits(), None
        progress("Reading the movements")
        stops, movements = read_stops(settings, locate, findings)
        if settings.demand and stops["mended_arrival_s"].notna().any():
            progress("Reading the rides")
            stops, history = with_passengers(
                stops, settings.demand, settings.movements.day_start, findings, progress
            )

        progress("Fitting")
        stops, counts = _fitted(stops, movements, settings, findings, has_rides=history is not None)

        def write_files(draft: Path) -> None:
            write_parameters(findings.parameter_file(), draft / _PARAMETERS)
            write_distributions(findings.exported, draft / _EXPORT)
            if history:
                write_history(history, draft / _HISTORY)
            write_report(draft)

        progress("Writing the results")
        summary = {
            "title": settings.title,
            "days": stops["day"].nunique(),
            **counts,
            **findings.figures,
            "settings": settings.model_dump(mode="json", include={"filters", "fit"}),
            "assumptions": list(dict.fromkeys(findings.assumptions)),
            "warnings": findings.warnings,
        }
        return folder.write({"stops": stops.reindex(columns=_COLUMNS.split()).round(2)}, summary, write_files)


def _fitted(
    stops: pd.DataFrame, movements: Movements, settings: Calibration, findings: Fits, *, has_rides: bool
) -> tuple[pd.DataFrame, dict[str, Any]]:
    """The stops with their filters and what the models expect of them, and how many there are."""
    sieve = Sieve(stops, settings.filters, settings.fit.min_records, infer_holds=not movements.tells_of_holds)
    if not movements.tells_of_holds:
        findings.assumptions.append(
            f"No stop is marked as held, so a train may have waited at a signal if it came within "
            f"{settings.filters.headway_s:g} s after another had left (filters.headway_s)."
        )
    stops = stops.assign(
        removed_by=sieve.removed_by, impreciseness_s=sieve.impreciseness_s, running_s=sieve.running_s
    )
    kept, removed = stops[stops["removed_by"] == ""], movements.dropped | sieve.counts
    regression = _regression(kept, settings, findings)
    is_telling = (stops["removed_by"] == "") & ~regression.hides(stops["dwell_s"].to_numpy())
    _require_enough(
        int(is_telling.sum()), removed | {"at the least dwell": len(kept) - is_telling.sum()}, settings
    )
    pooled_at = _too_scarce(stops.assign(is_telling=is_telling), settings, findings)
    if has_rides:
        stops = stops.join(fit_formulas(kept, regression, settings.fit, findings))
    fit_dwells(stops[sieve.is_late], settings, findings)
    fit_impreciseness(stops, settings, findings)
    fit_running_times(stops, settings, findings)
    records = len(kept) + sum(removed.values())
    return stops, {"records": records, "removed": removed, "kept": len(kept), "pooled_at": pooled_at}


def _inputs(settings: Calibration) -> list[Path]:
    demand = (*settings.demand.files, settings.demand.stations) if settings.demand else ()
    return [Path(each) for each in (*settings.movements.files, *demand, settings.layout.file) if each]


def _require_enough(usable: int, removed: dict[str, int], settings: Calibration) -> None:
    if usable < settings.fit.min_records:
        counts = ", ".join(f"{name} {count:,}" for name, count in removed.items() if count)
        raise refusal(
            Place(settings.movements.files[0]),
            f"{usable} stops pass the filters, and a fit needs {settings.fit.min_records} (fit.min_records); "
            f"add days on which trains ran late. Removed: {counts or 'none'}",
        )


def _too_scarce(stops: pd.DataFrame, settings: Calibration, findings: Fits) -> list[dict[str, Any]]:
    """The places that fall back to the pooled fit. Where courses only start and end, there is nothing to fit."""
    on_the_way = stops[(stops["call"] > 0) & stops["next_station"].notna()]
    is_kept = on_the_way["is_telling"].to_numpy()
    counts = {where: int(is_kept[rows].sum()) for where, rows in places(on_the_way, settings.fit.by)}
    scarce = {where: count for where, count in counts.items() if count < settings.fit.min_records}
    if scarce:
        names = some([f"{where} has {count}" for where, count in scarce.items()], 10)
        findings.warnings.append(
            f"Places with under {settings.fit.min_records} usable stops fall back to the pooled fit ({names})."
        )
    return [where._asdict() | {"stops": count} for where, count in scarce.items()]


def _regression(kept: pd.DataFrame, settings: Calibration, findings: Fits) -> Regression:
    """Only the fits to passengers look behind a least dwell. The distributions describe it as it is."""
    dwells_s, least_s = kept["dwell_s"].to_numpy(), settings.fit.least_dwell_s
    if not settings.demand or kept.empty:
        least_s = 0
    regression = Regression(
        settings.filters.outlier_sd, least_dwell_s(dwells_s) if least_s is None else least_s
    )
    if hidden := int(regression.hides(dwells_s).sum()):
        findings.assumptions.append(
            f"No train may leave in under {regression.least_dwell_s:g} s (fit.least_dwell_s), so at {hidden:,} stops "
            "the passengers may have needed less than was measured. Give an experiment the same least dwell."
        )
    return regression
