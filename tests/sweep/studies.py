"""A study of two trains, whose simulator keeps a tally of its runs and can be made to fail."""

import csv

from railloop.connectors.experiment_file import read_experiment
from railloop.connectors.layout_file import write_layout
from railloop.connectors.opentrack.timetable_xml import write_timetable_xml
from railloop.studies.sweep.cases import read_cases
from railloop.studies.sweep.grid import cells
from tests.railway import course, layout, timetable

EXPERIMENT = """
timetable.file = "timetable.xml"
layout.file = "../track/layout.toml"
demand = {{ file = '{demand}', profile = [1] }}
disturbance = [{{ course = "first", delay_s = 100 }}]
rail.simulator = "tallying:Simulator"
tms.iterations = 1
random = {{ entry_delay_s = {{ kind = "uniform", min = 0, max = 20 }} }}

[sweep]
"""
GRID = """
replications = 2
[[sweep.axis]]
key = "disturbance.delay_s"
values = [290, 400]
[[sweep.axis]]
name = "control"
choices.none = { tms.objectives = [] }
choices.people = { tms.objectives = ["passenger"], tms.train_weight = 0.1 }
"""
SIMULATOR = """
import os
from pathlib import Path

from railloop.rail.simulator import BuiltinSimulator

NOTES = Path({notes!r})


class Simulator(BuiltinSimulator):
    def start(self, scenario):
        delay_s = sum(round(each.delay_s) for each in scenario.disturbances)
        if len(scenario.timetable.courses) > 1:
            with (NOTES / "tally").open("a") as tally:
                tally.write(f"{{delay_s}}\\n")
            if (NOTES / f"fail {{delay_s}}").exists():
                raise RuntimeError("points failure")
            if (NOTES / f"always die {{delay_s}}").exists():
                os._exit(1)
            try:
                (NOTES / f"die {{delay_s}}").unlink()
                os._exit(1)
            except FileNotFoundError:
                pass
        super().start(scenario)
"""


def cases_of(file):
    experiment, locate = read_experiment(file, {})
    return read_cases(file, cells(experiment.sweep.axis, {}, locate), ())


class Study:
    """Its inputs lie beside the experiment file, above it, and at an absolute path."""

    def __init__(self, folder):
        self.file, self.out, self.notes = folder / "study/experiment.toml", folder / "out", folder / "notes"
        self.demand = folder / "track/demand.csv"
        for each in (self.file.parent, self.notes, self.demand.parent):
            each.mkdir()
        trains = (
            course(name, ("A", start_s), ("B", start_s + 130, start_s + 160), ("C", start_s + 290))
            for name, start_s in (("first", 3000), ("second", 3300))
        )
        write_timetable_xml(timetable(*trains), self.file.with_name("timetable.xml"))
        write_layout(layout("ABC"), folder / "track/layout.toml")
        self.demand.write_text("from \\ to,A,B,C\nA,0,20,40\nB,0,0,30\nC,0,0,0\n")
        self.file.with_name("tallying.py").write_text(SIMULATOR.format(notes=str(self.notes)))
        self.write(GRID)

    def write(self, sweep):
        self.file.write_text(EXPERIMENT.format(demand=self.demand) + sweep, encoding="utf-8")

    @property
    def arguments(self):
        return "sweep", self.file, "--out", self.out

    def tally(self):
        """The primary delay of each simulation of both trains since this was last asked."""
        file = self.notes / "tally"
        delays_s = sorted(map(int, file.read_text().split())) if file.exists() else []
        file.unlink(missing_ok=True)
        return delays_s

    def rows(self, name="results"):
        """Without the timings."""
        with (self.out / f"{name}.csv").open(encoding="utf-8", newline="") as file:
            rows = [row for row in csv.DictReader(file) if not row.get("figure", "").startswith("wall_")]
        return [{key: cell for key, cell in row.items() if not key.startswith("wall_")} for row in rows]

    def tables(self):
        return {name: self.rows(name) for name in ("results", "cases", "comparisons", "series")}
