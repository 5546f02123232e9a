"""The manual's examples run, and its reference is whole."""

import re
from pathlib import Path

import pytest

from railloop.connectors.layout_file import read_layout
from railloop.schemas import experiment, layout, stock, strategy
from railloop.schemas.settings import Settings

ROOT = Path(__file__).parents[1]


def page(name):
    return (ROOT / name).read_text(encoding="utf-8")


def examples(name, language):
    return re.findall(rf"```{language}\n(.*?)```", page(name), re.DOTALL)


def test_the_readme_shows_what_the_demo_prints(command, tmp_path):
    assert examples("README.md", "text")[0] in command("demo", "--out", tmp_path)[1]


def test_the_readmes_python_runs(corridor, monkeypatch):
    monkeypatch.chdir(corridor.parent)
    names = {}
    exec(examples("README.md", "python")[0], names)
    assert names["results"].comparison.loc["uncontrolled", "train_delay_s.max"] > 880


def test_the_layout_example_reads(tmp_path):
    (tmp_path / "layout.toml").write_text(examples("docs/layout.md", "toml")[0])
    assert len(read_layout(tmp_path / "layout.toml")[0].section) == 3


@pytest.mark.parametrize("text", examples("docs/inputs.md", "csv"))
def test_each_demand_example_runs_on_the_corridor(command, corridor, text):
    (corridor.parent / "peak.csv").write_text(text)
    corridor.write_text(re.sub("profile = .*", "", corridor.read_text()))
    assert command("inspect", corridor)[0] == 0


@pytest.mark.parametrize(
    ("module", "names"),
    [
        (experiment, ["experiment"]),
        (strategy, ["experiment", "strategies"]),
        (layout, ["layout"]),
        (stock, ["layout"]),
    ],
)
def test_every_key_is_documented(module, names):
    models = [each for each in vars(module).values() if getattr(each, "__module__", "") == module.__name__]
    tables = [each for each in models if isinstance(each, type) and issubclass(each, Settings)]
    keys = {field.alias or key for table in tables for key, field in table.model_fields.items()}
    text = "".join(page(f"docs/{name}.md") for name in names)
    assert [key for key in keys if not re.search(rf"[`\[\n.]{key}[`\] ]", text)] == []
