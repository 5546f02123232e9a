"""Whatever is done to an input, it is read or refused with status 2."""

import gzip
import json
import random
import shutil
from contextlib import suppress
from pathlib import Path

import pytest

import railloop
from railloop.connectors.calibration_file import read_calibration
from railloop.connectors.compression import unpacked_chunks
from railloop.connectors.delay_list import read_delay_list
from railloop.connectors.demand.days import read_demand_days
from railloop.connectors.demand.stations import DemandStations
from railloop.connectors.displib import read_plan, read_problem
from railloop.connectors.formats import read_timetable
from railloop.connectors.history_file import read_history
from railloop.connectors.match_tables import read_corrections
from railloop.connectors.matsim.config import Config
from railloop.connectors.matsim.schedule import read_schedule
from railloop.connectors.movements import read_movements
from railloop.connectors.parameter_file import read_parameters
from railloop.connectors.timpasslib import read_instance
from railloop.metrics.log import occupations, read_log
from railloop.orchestrator.examples import copy_example
from railloop.orchestrator.message_log import read_stored_log
from railloop.schemas.errors import InputError, SimulatorError
from railloop.schemas.timetable import StationFinder
from railloop.settings.experiment import TimetableSettings
from railloop.studies.conversion import export_trafit
from railloop.studies.replay.sources import read_observations
from tests.connectors.damage import damaged
from tests.connectors.samples import TEXTS
from tests.connectors.test_ways_in import workbook, zipped
from tests.frequent import incident, write_experiment
from tests.matsim.test_events import SCHEDULE, as_xml, log
from tests.opentrack.test_replay import FOUR_MINUTES_LATE
from tests.timetabling.networks import FEEDER, write_instance

pytestmark = pytest.mark.filterwarnings("ignore:.* read as ")

TRIES = 20


def write_run(folder):
    strategy = {"name": "turn", "reduced": [{"do": "short-turn", "at": "B", "when": {"late_s": 60}}]}
    settings = {
        "fleet": {"depots": {"A": 4}},
        "incident": [incident()],
        "strategy": [strategy],
        "dwell": {"model": "linear"},
    }
    railloop.run(
        write_experiment(
            folder, trains=1, each_pair=1, timetable={"date": "2027-01-05"}, on_sight=True, **settings
        ),
        folder / "out",
    )
    (folder / "log.jsonl").write_bytes(
        b"".join(unpacked_chunks(folder / "out" / "turn" / "messages.jsonl.gz"))
    )
    shutil.copy(folder / "out" / "turn" / "timetable.xml", folder)


def write_imported_track(folder):
    experiment = write_experiment(folder, trains=1, each_pair=0)
    export_trafit(experiment, folder / "track.xml", lambda step: None)
    shutil.copy(folder / "track_layout.toml", folder / "layout.toml")


def write_matsim(folder):
    copy_example("matsim", folder)
    first, second, *_ = gzip.decompress((folder / "plans.xml.gz").read_bytes()).split(b"</person>")
    (folder / "plans.xml").write_bytes(b"</person>".join([first, second, b"</population>"]))
    (folder / "ring.xml").write_text(SCHEDULE)
    (folder / "events.xml").write_bytes(as_xml(log()))
    (folder / "events.ndjson").write_text("\n".join(map(json.dumps, log())))
    (folder / "stops.csv").write_text("station,stop\n8101,8101\n8102,\n")
    (folder / "courses.csv").write_text("course,line,route,departure\n1,L,ring,2\n")


@pytest.fixture(scope="module")
def samples(tmp_path_factory):
    folder = tmp_path_factory.mktemp("samples")
    write_run(folder)
    write_imported_track(folder / "trafit")
    write_matsim(folder / "matsim")
    for name in ("whole", "periodic"):
        (folder / name).mkdir()
    write_instance(folder / "periodic", FEEDER, {(1, 3): 7})
    for name, text in (TEXTS | FOUR_MINUTES_LATE).items():
        (folder / name).write_text(text, encoding="utf-8")
    (folder / "feed.zip").write_bytes(zipped({f.name: f.read_bytes() for f in (folder / "whole").iterdir()}))
    workbook(folder / "demand.xlsx", [["origin", "destination", "time", "passengers"], ["A", "B", "7:05", 3]])
    return folder


@pytest.fixture
def versions(samples, monkeypatch):
    """Leaves a sample whole for the first turn, and damages it anew for each further one."""
    monkeypatch.chdir(samples)
    wholes = {}

    def turns(name):
        whole, rng = wholes.setdefault(name, Path(name).read_bytes()), random.Random(name)
        yield
        for _ in range(TRIES):
            Path(name).write_bytes(damaged(whole, rng))
            yield

    yield turns
    for name, whole in wholes.items():
        (samples / name).write_bytes(whole)


INSPECTED = (
    "timetable.xml", "distributions.xml", "feed.zip", "log.jsonl", "matrix.csv", "taps.csv",
    "demand.xlsx", "dated.csv", "statuses.jsonl", "statuses.csv", "table.csv", "OT_Timetable.txt", "status.txt",
    "matsim/plans.xml.gz", "matsim/plans.xml", "matsim/schedule.xml", "matsim/network.xml",
    "matsim/vehicles.xml", "matsim/config.xml",
)  # fmt: skip
COMMANDS = {
    **{name: f"inspect {name}" for name in INSPECTED},
    **{
        f"feed/{name}.txt": "inspect experiment.toml"
        for name in ("stop_times", "trips", "stops", "routes", "calendar_dates")
    },
    **dict.fromkeys(("experiment.toml", "layout.toml", "demand.csv"), "inspect experiment.toml"),
    **{
        f"whole/{name}.txt": "convert whole converted.xml --to matsim --date 2024-01-08 --mode rail --mode bus"
        for name in ("stops", "calendar", "shapes", "frequencies", "transfers")
    },
    **{
        f"trafit/{name}": "inspect trafit/experiment.toml"
        for name in ("track.xml", "track_courses.xml", "layout.toml")
    },
    **{
        f"periodic/{name}.csv": "inspect periodic"
        for name in ("Config", "Events", "Activities", "OD", "Timetable")
    },
    "timetable.railml": "convert timetable.railml converted.xml --to matsim",
    "matsim/events.xml": "events matsim/events.xml --schedule matsim/ring.xml --out tables",
    "matsim/events.ndjson": "inspect matsim/events.ndjson",
    "matsim/ring.xml": "convert matsim/ring.xml converted.xml --to opentrack",
}


@pytest.mark.parametrize("file", COMMANDS)
def test_a_command_reads_a_damaged_file_or_exits_with_2(command, versions, file):
    statuses = []
    for _ in versions(file):
        status, _, errors = command(*COMMANDS[file].split())
        assert status in (0, 2), errors
        statuses.append(status)
    assert statuses[0] == 0
    assert 2 in statuses


def corrections(stations=None, courses=None):
    schedule = read_schedule(Path("matsim", "schedule.xml" if stations else "ring.xml"))
    return read_corrections(schedule.timetable, schedule, stations, courses)


def codes(path):
    return DemandStations(StationFinder(read_timetable(TimetableSettings(file="timetable.railml"))), path)


def occupations_in(path):
    scenario, _, entries = read_stored_log(path)
    with suppress(SimulatorError):  # it is no whole run, which `replay` refuses
        return list(occupations(scenario, read_log(scenario, entries)))


# These are read by commands that go on to long work.
READERS = {
    "problem.json": read_problem,
    "plan.json": read_plan,
    "history.toml": read_history,
    "parameters.toml": read_parameters,
    "calibration.toml": lambda path: read_calibration(path, {}),
    "movements.csv": lambda path: read_movements([path], 4 * 3600),
    "taps.csv": lambda path: read_demand_days([path], DemandStations(None), 4 * 3600, 60),
    "codes.csv": codes,
    "delays.csv": lambda path: read_delay_list(path, read_instance(Path("periodic")).network, range(4)),
    "matsim/stops.csv": corrections,
    "matsim/courses.csv": lambda path: corrections(courses=path),
    "matsim/config.xml": lambda path: Config(path).scoring(),
    "actual.xml": read_observations,
    "log.jsonl": occupations_in,
}


@pytest.mark.parametrize("file", READERS)
def test_a_reader_reads_a_damaged_file_or_blames_the_input(versions, file):
    refusals = []
    for _ in versions(file):
        try:
            READERS[file](Path(file))
            refusals.append(False)
        except InputError:
            refusals.append(True)
    assert not refusals[0]
    assert any(refusals)


@pytest.mark.parametrize(
    ("file", "old", "new", "said"),
    [
        ("layout.toml", "length_m = 600", "length_m = 1e9", "too long to run on sight"),
        ("timetable.railml", 'speed="120"', 'speed="1e20"', "is not between 0 and 10000"),
        ("timetable.railml", 'Count="2"', 'Count="1e9"', "is not between 0 and 1000"),
        ("matsim/vehicles.xml", 'persons="', 'persons="1e999', "is not between 0 and"),
        ("periodic/OD.csv", "7", "7" * 200_000, "is far too long"),
        ("experiment.toml", "= 15", "= " + "9" * 5000, "is not valid TOML"),
        ("experiment.toml", '"feed"', f'"~{"x" * 5000}"', "there is no file"),
        ("log.jsonl", '"routes":["', '"routes":["x', "lacks its stock, its itinerary or one of its routes"),
        ("log.jsonl", '"call":0}', '"call":"0"}', "call: '0' is not of type int"),
    ],
    ids=lambda value: value[:20],
)
def test_an_absurd_value_is_named(command, samples, tmp_path, monkeypatch, file, old, new, said):
    monkeypatch.chdir(shutil.copytree(samples, tmp_path / "copy"))
    Path(file).write_text(Path(file).read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
    status, _, errors = command(*COMMANDS[file].split())
    assert (status, said in errors) == (2, True), errors
