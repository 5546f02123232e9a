"""A timetable in another format, for `railloop convert`."""

import os
import re
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager, nullcontext
from dataclasses import replace
from pathlib import Path
from typing import Literal

from railloop.connectors.file_record import rewriting
from railloop.connectors.formats import read_timetable
from railloop.connectors.matsim.conversion import write_transit
from railloop.connectors.matsim.write_back import TransitFiles
from railloop.connectors.opentrack.timetable_xml import write_timetable_xml
from railloop.connectors.opentrack.trafit.writer import write_trafit
from railloop.connectors.writing import require_writable, writing
from railloop.orchestrator.study import read_study
from railloop.rail.track.stock import stock_by_course, with_typical_stock
from railloop.schemas.errors import InputError, Place, refusal
from railloop.schemas.fields import paths_in
from railloop.schemas.progress import Progress
from railloop.schemas.timetable import Timetable, VehicleType
from railloop.settings.experiment import TimetableSettings
from railloop.settings.layout import Layout


def read_by_options(source: TimetableSettings, *, all_days: bool = False) -> Timetable:
    """For a command with --date and --mode. The readers' advice names an experiment's keys instead."""
    try:
        return read_timetable(source, all_days=all_days)
    except InputError as error:
        raise InputError(
            *(replace(fault, text=_with_options(fault.text)) for fault in error.faults)
        ) from None


def _with_options(advice: str) -> str:
    advice = advice.replace("with a line such as date = ", "with an option such as --date ")
    return re.sub(
        r"set timetable\.modes = \[(.*)\]",
        lambda modes: "give " + " ".join(f"--mode {mode}" for mode in re.findall(r"\w+", modes[1])),
        advice,
    )


@contextmanager
def _writing_files(out: Path, beside: Sequence[Path], inputs: Collection[Path]) -> Iterator[None]:
    """The user has named `out` for replacing, but not the files `beside` it."""
    for file in (out, *beside):
        if source := next((each for each in inputs if _is_part_of(file, each)), None):
            raise refusal(Place(str(file)), f"would overwrite an input, {str(source)!r}; name another file")
    require_writable([out, *beside], inputs)
    names = [file.name for file in beside]
    with (
        writing(out, "name another file"),
        rewriting(out.parent, "convert", names) if names else nullcontext(),
    ):
        yield


def _is_part_of(file: Path, source: Path) -> bool:
    """A feed's folder may hold what was converted from it, but a table there is read with the feed."""
    if not source.is_dir():
        return os.path.exists(file) and source.exists() and file.samefile(source)  # noqa: PTH110 - Path's raises on a long name
    is_table = not {".txt", ".csv"}.isdisjoint(suffix.casefold() for suffix in file.suffixes)
    return is_table and any(
        path.is_relative_to(source.resolve()) for path in (file.resolve(), file.parent.resolve())
    )


def export_trafit(experiment: Path, out: Path, progress: Progress) -> list[Path]:
    """An experiment's track. Its courses and its layout file go beside it."""
    study = read_study(experiment, {}, progress)
    files = [out, out.with_name(f"{out.stem}_courses{out.suffix}"), out.with_name(f"{out.stem}_layout.toml")]
    with _writing_files(out, files[1:], study.inputs):
        write_trafit(study.whole, *files)
    return files


def convert(
    source: TimetableSettings, out: Path, to: Literal["opentrack", "matsim"]
) -> tuple[list[Path], list[str]]:
    """The files written, and what was lost or made up. A MATSim schedule gets a network and vehicles beside it."""
    stem, dot, suffixes = out.name.partition(".")
    beside = [out.with_name(f"{stem}_{kind}{dot}{suffixes}") for kind in ("network", "vehicles")] * (
        to == "matsim"
    )
    timetable = read_by_options(source)
    notes = list(timetable.notes)
    with _writing_files(out, beside, paths_in(source).values()):
        if to == "opentrack":
            write_timetable_xml(timetable, out)
            notes.append(
                "OpenTrack's timetable has no place for station names, lines, connections and turns."
            )
        else:
            layout, assumed = with_typical_stock(Layout(), timetable)
            stock = stock_by_course(layout, timetable)
            vehicles = {
                course: VehicleType(each.id, each.seats, each.capacity) for course, each in stock.items()
            }
            notes += [*assumed, *write_transit(timetable, vehicles, TransitFiles(out, *beside))]
    return [out, *beside], notes
