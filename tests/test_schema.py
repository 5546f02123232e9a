"""The published JSON Schema of the experiment file. Run as a module, this writes it anew."""

import json
import tomllib
from pathlib import Path

import jsonschema
import pytest

from railloop.orchestrator.examples import command_for, experiment_of, titles
from railloop.settings.experiment import Experiment

SCHEMA = Path(__file__).parents[1] / "docs" / "experiment.schema.json"
BOUNDS = {"ge": "minimum", "gt": "exclusiveMinimum", "le": "maximum", "lt": "exclusiveMaximum"}
EXAMPLES = [
    file
    for name in titles()
    for file in sorted(experiment_of(name).parent.glob("*.toml"))
    if file.name != "layout.toml" and command_for(file) == "run"
]


def schema_text():
    schema = {"$schema": "https://json-schema.org/draft/2020-12/schema", **Experiment.model_json_schema()}
    text = json.dumps(schema, indent=1) + "\n"
    for own, standard in BOUNDS.items():  # pydantic keeps its own names for a bound that follows a validator
        text = text.replace(f'"{own}":', f'"{standard}":')
    return text


def faults(text):
    data = json.loads(json.dumps(tomllib.loads(text), default=str))
    return [
        each.message
        for each in jsonschema.Draft202012Validator(json.loads(SCHEMA.read_text())).iter_errors(data)
    ]


def test_the_published_schema_is_that_of_the_settings():
    assert SCHEMA.read_text() == schema_text()


@pytest.mark.parametrize("file", EXAMPLES, ids=lambda file: f"{file.parent.name}/{file.name}")
def test_every_example_meets_the_schema(file):
    assert faults(file.read_text(encoding="utf-8")) == []


@pytest.mark.parametrize(
    ("line", "count"),
    [
        ("random.entry_delay_s = 5", 0),
        ("tms.objective = []", 1),
        ("tms.iterations = 0", 1),
        ("rail.performance = 2", 1),
    ],
)
def test_the_schema_finds_what_a_run_would_refuse(line, count):
    assert len(faults(f'timetable.file = "feed"\n{line}')) == count


if __name__ == "__main__":
    SCHEMA.write_text(schema_text(), newline="\n")
