"""Whatever is done to an input, it is read or refused with status 2."""

import random
import re
import shutil

import pytest

import railloop
from railloop.connectors.compression import unpacked_chunks
from railloop.orchestrator.examples import copy_example
from tests.frequent import incident, write_experiment

ODD = [
    b"",
    b"-1",
    b"0",
    b"1e999",
    b"nan",
    b"99999999999999999999",
    b"x",
    b"\xff",
    b"\0",
    b'"',
    b"<",
    b"[]",
    b"24:99",
    b"true",
]


def damaged(data, rng):
    lines, at = data.splitlines(keepends=True), rng.randrange(len(data))
    line = rng.randrange(len(lines))
    match rng.randrange(7):
        case 0:
            return data[:at]
        case 1:
            return data[:at] + bytes([rng.randrange(256)]) + data[at + 1 :]
        case 2:
            return b"".join(lines[:line] + lines[line + 1 :])
        case 3:
            return b"".join(lines[: line + 1] + lines[line:])
    word = rng.choice([*re.finditer(rb"[\w.:-]+", data)])
    return data[: word.start()] + rng.choice(ODD) + data[word.end() :]


@pytest.fixture(scope="module")
def samples(tmp_path_factory):
    folder = tmp_path_factory.mktemp("samples")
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
    shutil.rmtree(folder / "out")
    copy_example("matsim", folder / "matsim")
    (folder / "matrix.csv").write_text("Riders\nfrom \\ to,A,B,total\nA,-,5,5\nB,7,-,7\ntotal,7,5,12\n")
    return folder


@pytest.mark.parametrize(
    ("file", "inspected"),
    [
        *(
            (f"feed/{name}.txt", "experiment.toml")
            for name in ("stop_times", "trips", "stops", "routes", "calendar_dates")
        ),
        *((name, "experiment.toml") for name in ("experiment.toml", "layout.toml", "demand.csv")),
        *((name, name) for name in ("timetable.xml", "log.jsonl", "matrix.csv", "matsim/plans.xml.gz")),
        *((f"matsim/{name}.xml",) * 2 for name in ("schedule", "network", "vehicles", "config")),
    ],
)
def test_a_damaged_file_is_read_or_refused(command, samples, tmp_path, file, inspected):
    folder, rng = shutil.copytree(samples, tmp_path / "copy"), random.Random(file)
    whole, statuses = (folder / file).read_bytes(), []
    assert command("inspect", folder / inspected)[0] == 0
    for _ in range(30):
        (folder / file).write_bytes(damaged(whole, rng))
        status, _, errors = command("inspect", folder / inspected)
        assert status in (0, 2), errors
        statuses.append(status)
    assert 2 in statuses
