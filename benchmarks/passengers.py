"""The built-in passenger model beside one iteration of MATSim, on the same scenario and in one run."""

import argparse
import re
import subprocess
import tempfile
import time
from collections import Counter
from datetime import datetime
from pathlib import Path

import numpy as np

from railloop.connectors.formats import read_timetable
from railloop.connectors.matsim.config import Config
from railloop.connectors.matsim.executed_plans import read_executed_plans
from railloop.connectors.matsim.population import read_population
from railloop.connectors.matsim.vehicles import read_vehicles
from railloop.orchestrator.matsim.link import ScheduleLink
from railloop.passengers.days import follow
from railloop.passengers.demand import demand_of
from railloop.passengers.model import BuiltinPassengers
from railloop.settings.experiment import PassengerSettings, TimetableSettings

JAVA = "java -Djava.awt.headless=true -Dmatsim.preferLocalDtds=true --add-opens java.base/java.lang=ALL-UNNAMED -cp"
ITERATION = re.compile(r"^(\S+ \S+) .*### ITERATION 0 (?:BEGINS|ENDS)", re.MULTILINE)


def run_matsim(config, jar, folder):
    """The seconds of the whole process, and of its one iteration."""
    changes = {
        ("controller", "outputDirectory"): str(folder / "output"),
        ("controller", "lastIteration"): "0",
    }
    config.write_derived(changes, folder / "config.xml")
    started_s = time.perf_counter()
    subprocess.run(
        [*JAVA.split(), jar, "org.matsim.run.Controler", folder / "config.xml"],
        check=True,
        capture_output=True,
    )
    wall_s = time.perf_counter() - started_s
    begins, ends = map(datetime.fromisoformat, ITERATION.findall((folder / "output/logfile.log").read_text()))
    return wall_s, (ends - begins).total_seconds()


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("config", type=Path, help="the config.xml of MATSim's pt-tutorial")
    parser.add_argument("jar", type=Path, help="MATSim 12, as .ci/fetch-matsim gets it")
    options = parser.parse_args()
    config = Config(options.config.resolve())
    files = config.transit_files()
    timetable = read_timetable(TimetableSettings(file=files.schedule))
    link, vehicles = ScheduleLink.read(timetable, files.schedule, None, None), read_vehicles(files.vehicles)
    with tempfile.TemporaryDirectory() as name:
        process_s, iteration_s = run_matsim(config, options.jar.resolve(), Path(name))
        theirs = link.rides(read_executed_plans(Path(name, "output/output_events.xml.gz"), link.schedule))
        agent_plans = read_population(Path(name, "output/output_plans.xml.gz"))
    # Loading the compiled router is this model's start, and MATSim's is left out too.
    BuiltinPassengers(PassengerSettings(), {}).router(timetable).alight(*np.zeros((2, 1), dtype=np.int64))
    started_s = time.perf_counter()
    days = follow(agent_plans, link.schedule, {})
    demand, _ = demand_of(link.flows(link.rides(days), days, whole_trips=False), timetable, None, 1, 0)
    model = BuiltinPassengers(
        PassengerSettings(), {d.course: vehicles[d.vehicle].capacity for d in link.schedule.departures}
    )
    rides = model.execute(model.plan(timetable, demand, 0), timetable).rides
    own_s = time.perf_counter() - started_s
    own = Counter(zip(rides.course.tolist(), rides.board.tolist(), strict=True))
    other = Counter(zip(theirs["course"], theirs["board"], strict=True))
    print(
        "| Model | Time (s) | Times faster | Boardings | At the same train and stop |\n|---|---|---|---|---|"
    )
    print(
        f"| MATSim's iteration ({process_s:.1f} s with its start) | {iteration_s:.2f} | 1 | {other.total()} | |"
    )
    print(
        f"| built-in | {own_s:.3f} | {iteration_s / own_s:.0f} | {own.total()} | {(own & other).total() / other.total():.1%} |"
    )


if __name__ == "__main__":
    main()
