"""Every block of the manual is run, or else checked as far as it can be."""

import json
import re
import socket
import subprocess
import sys
import tomllib
from importlib.util import find_spec
from pathlib import Path

import pytest
import typer

from railloop.cli import app
from railloop.connectors.layout_file import read_layout
from railloop.connectors.peers.host import Host
from railloop.orchestrator.message_log import entry_of, line_of
from railloop.orchestrator.serving import builtin_makers
from railloop.settings.calibration import Calibration
from railloop.settings.experiment import Experiment
from railloop.settings.layout import Layout
from tests.conftest import missing
from tests.docs.pages import PAGES, ROOT, blocks, examples
from tests.docs.reader import NOT_RUN, Reader, commands_in, is_followed, is_run

COMMANDS = [words for name in PAGES for text in examples(name, "sh") for words in commands_in(text)]
LEFT_OUT = [words for words in COMMANDS if not is_run(words)]
WITH_COMMANDS = [name for name in PAGES if any(map(is_followed, blocks(name)))]

ONE_PLAN = "--set tms.iterations=1 --set 'tms.objectives=[\"{0}\"]'"
NO_PLANS = "--set tms.objectives=[]"
ONE_MINUTE = "--set timetable.window=[25800,25860] --set passengers.stranded_s=1"
NO_DRAWS = "--set random={} --set dwell={}"
NO_STRATEGY = f"{ONE_MINUTE} {NO_DRAWS} --set incident.duration_s=60 --set strategy=[]"
ONE_CASE = "--set sweep={} --workers 1"
SHRINKING = {
    "docs/dispatching.md": {"run": ONE_PLAN.format("train"), "solve": "--time-limit 2"},
    "docs/first-study.md": {"sweep": NO_PLANS},
    "docs/matsim.md": {"run": NO_PLANS},
    "docs/opentrack.md": {"run": f"{NO_PLANS} {ONE_MINUTE}"},
    "docs/peers.md": {"run": ONE_PLAN.format("passenger")},
    "docs/report.md": {"run": ONE_PLAN.format("passenger")},
    "docs/retiming.md": {
        "run": f"{ONE_MINUTE} {NO_DRAWS} --set retiming.iterations=1",
        "sweep": f"{ONE_MINUTE} {NO_DRAWS} {NO_PLANS} {ONE_CASE}",
    },
    "docs/robust.md": {"robust": "--set search.work_limit=0.2 --set scenarios={optimising=2,judging=2}"},
    "docs/strategies.md": {
        "run": f"{NO_STRATEGY} --set strategies.generate=false",
        "sweep": f"{NO_STRATEGY} {ONE_CASE}",
    },
    "docs/sumo.md": {"run": NO_PLANS},
    "docs/sweeps.md": {"sweep": f"{NO_PLANS} {ONE_CASE}"},
}
QUICK = {"docs/benchmarks.md", "docs/inputs.md", "docs/matching.md", "docs/replay.md"}


@pytest.mark.parametrize(
    "name", [pytest.param(name, marks=() if name in QUICK else pytest.mark.slow) for name in WITH_COMMANDS]
)
def test_a_reader_can_follow_the_page(command, tmp_path, monkeypatch, name):
    if name == "docs/sumo.md" and find_spec("libsumo") is None:
        missing("no SUMO; install the extra sumo")
    monkeypatch.chdir(tmp_path)
    reader = Reader(command, SHRINKING.get(name, {}))
    for block in blocks(name):
        reader.follow(block)


@pytest.mark.parametrize("name", PAGES)
def test_no_block_goes_unchecked(name):
    """One that the reader passes over must be TOML, or be taken by some test through `examples`."""
    tests = "".join(file.read_text(encoding="utf-8") for file in (ROOT / "tests").rglob("test_*.py"))
    found = blocks(name)
    for place, block in enumerate(found):
        number = [each.language for each in found[:place]].count(block.language)
        call = re.escape(f'examples("{name}", "{block.language}")')
        is_taken = re.search(rf"{call}(\[{number}\]|(?!\[))", tests)
        assert is_followed(block) or block.language == "toml" or is_taken, block.text
        if block.file:
            later = "".join(each.text for each in found[place + 1 :] if each.language in ("sh", "toml"))
            assert Path(block.file).stem in later, f"nothing uses {block.file}"


@pytest.mark.parametrize(
    "text", [pytest.param(text, id=name) for name in PAGES for text in examples(name, "toml")]
)
def test_each_toml_block_fits_its_settings(text):
    """A part of an experiment is given the one table that is required."""
    tables = tomllib.loads(text)
    if "movements" in tables:
        Calibration.model_validate(tables, by_name=False)
    elif "stock" in tables:
        Layout.model_validate(tables, by_name=False)
    else:
        Experiment.model_validate({"timetable": {"file": "feed"}} | tables, by_name=False)


@pytest.mark.parametrize("words", LEFT_OUT, ids=" ".join)
def test_a_command_that_is_not_run_is_well_formed(words):
    match words:
        case ["railloop", name, *arguments] if not any("[" in each for each in arguments):
            typer.main.get_command(app).commands[name].make_context(name, arguments)
        case ["python", script, *arguments] if script.startswith("benchmarks/"):
            source = (ROOT / script).read_text(encoding="utf-8")
            assert [each for each in arguments if each.startswith("--") and f'"{each}"' not in source] == []
        case ["python", "-m", "pip", *arguments]:
            project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
            for extras in re.findall(r"\[(.*)\]", " ".join(arguments)):
                assert set(extras.split(",")) <= project["optional-dependencies"].keys()


@pytest.mark.parametrize("pattern", NOT_RUN)
def test_each_reason_not_to_run_a_command_is_still_needed(pattern):
    assert any(re.match(pattern, " ".join(words) + " ") for words in LEFT_OUT)


def test_the_layout_example_reads(tmp_path):
    (tmp_path / "layout.toml").write_text(examples("docs/layout.md", "toml")[0])
    assert len(read_layout(tmp_path / "layout.toml")[0].section) == 3


@pytest.mark.parametrize("text", examples("docs/demand.md", "csv"))
def test_each_demand_example_runs_on_the_corridor(command, corridor, text):
    (corridor.parent / "peak.csv").write_text(text)
    corridor.write_text(re.sub("profile = .*", "", corridor.read_text()))
    assert command("inspect", corridor)[0] == 0


def test_the_timetable_table_and_its_stations_run(command, tmp_path):
    for name, text in zip(
        ("times.csv", "stations.csv"), examples("docs/timetable-files.md", "csv"), strict=True
    ):
        (tmp_path / name).write_text(text)
    (tmp_path / "experiment.toml").write_text('timetable = { file = "times.csv", stations = "stations.csv" }')
    assert command("run", tmp_path / "experiment.toml", "--out", tmp_path / "out")[0] == 0


@pytest.mark.parametrize("text", examples("docs/results.md", "json"))
def test_the_lines_of_the_message_log_read(text):
    """A boarding follows from the other lines, so it is never read back."""
    for row in text.splitlines():
        if "passengers" not in json.loads(row):
            assert line_of(entry_of(json.loads(row))) == json.loads(row)


@pytest.mark.parametrize("text", examples("docs/peers.md", "json"))
def test_the_built_in_peer_answers_as_shown(text):
    request, shown = map(json.loads, text.splitlines())
    reply = Host(builtin_makers(Experiment.model_validate({"timetable": {"file": "feed"}}))).answer(request)
    assert set(shown["hello"].pop("commands")) <= set(reply["hello"]["commands"])
    assert reply["number"] == shown["number"]
    assert shown["hello"] | {"name": reply["hello"]["name"]} == {
        key: reply["hello"][key] for key in shown["hello"]
    }


@pytest.mark.slow
def test_the_optimiser_passes_the_checks_as_a_peer(command, tmp_path):
    (tmp_path / "my_solver.py").write_text(examples("docs/peers.md", "python")[0])
    with socket.create_server(("127.0.0.1", 0)) as free:
        address = f"zeromq://127.0.0.1:{free.getsockname()[1]}"
    with subprocess.Popen([sys.executable, tmp_path / "my_solver.py", address]) as peer:
        try:
            status, output, _ = command("check-peer", address)
        finally:
            peer.kill()
    assert (status, output.count("passed")) == (0, 6), output
