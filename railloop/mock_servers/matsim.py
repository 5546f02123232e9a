"""A mock for MATSim that needs no Java: `python -m railloop.mock_servers.matsim config.xml`.

It reads the config, executes the routed plans once with the built-in model, and writes events and plans
where MATSim would. Its vehicles keep the schedule exactly, and its agents never change their plans.
"""

import logging
import sys
from pathlib import Path

from railloop.connectors.compression import write_packed
from railloop.connectors.matsim.config import Config
from railloop.connectors.matsim.event_writer import write_events
from railloop.connectors.matsim.population import read_population
from railloop.connectors.matsim.schedule import read_schedule
from railloop.connectors.matsim.values import parse_seconds
from railloop.connectors.matsim.vehicles import read_vehicles
from railloop.connectors.text import read_bytes
from railloop.passengers.days import follow
from railloop.schemas.clock import DAY_S
from railloop.schemas.errors import RailloopError

_log = logging.getLogger("matsim mock")


def run(config_path: Path) -> None:
    config = Config(config_path)
    files, plans = config.transit_files(), config.file("plans", "inputPlansFile")
    if config.get("controller", "lastIteration") != "0":
        _log.warning("replanning is not modelled: the plans are executed once, as they are")
    capacities = {vehicle: kind.capacity or 0 for vehicle, kind in read_vehicles(files.vehicles).items()}
    executed = follow(read_population(plans), read_schedule(files.schedule), capacities)
    for note in executed.notes:
        _log.warning(note)
    output = Path(config.get("controller", "outputDirectory") or "output")
    output.mkdir(parents=True, exist_ok=True)
    run_id = config.get("controller", "runId")
    prefix = f"{run_id}." if run_id else ""
    end_s = parse_seconds(config.get("qsim", "endTime")) or 2 * DAY_S
    write_events(executed, end_s, output / f"{prefix}output_events.xml.gz")
    write_packed(read_bytes(plans), output / f"{prefix}output_plans.xml.gz")


if __name__ == "__main__":
    logging.basicConfig(format="%(levelname)s %(name)s: %(message)s")
    try:
        run(Path(sys.argv[1]))
    except RailloopError as error:
        _log.error(error)
        sys.exit(1)
