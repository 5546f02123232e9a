"""The manual names all that there is, and nothing that there is not."""

import re

import pytest
import typer

import railloop
from railloop import report
from railloop.cli import app
from railloop.schemas import stock
from railloop.schemas.fields import Settings
from railloop.settings import experiment, layout, strategy
from tests.docs.pages import FENCE, PAGES, ROOT, page

PROGRAM = typer.main.get_command(app)
OPTION = r"(?<![\w-])--[a-z][a-z-]*"


def options_of(command):
    names = (name for each in command.params for name in (*each.opts, *each.secondary_opts))
    return {name for name in names if name.startswith("--")}


def anchors_of(file):
    """As GitHub makes them from the headings."""
    headings = re.findall(r"^#+ (.*)", FENCE.sub("", file.read_text(encoding="utf-8")), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def links_of(name):
    """Each file of the project that the page links to, with the anchor if there is one."""
    for path, anchor in re.findall(r"\]\(([^):#]*)#?([^):]*)\)", FENCE.sub("", page(name))):
        yield ((ROOT / name).parent / path if path else ROOT / name).resolve(), anchor


@pytest.mark.parametrize("name", PAGES)
def test_every_link_leads_somewhere(name):
    links = links_of(name)
    assert [
        (file, to) for file, to in links if not file.exists() or (to and to not in anchors_of(file))
    ] == []


def test_the_readme_links_to_every_page():
    linked = {file for file, _ in links_of("README.md")}
    assert [name for name in PAGES[1:] if (ROOT / name).resolve() not in linked] == []


def test_every_command_is_listed_with_just_its_options():
    rows = re.findall(r"^\| `railloop ([a-z-]+).*\|(.*)\|$", page("docs/commands.md"), re.MULTILINE)
    listed = {name: set(re.findall(OPTION, options)) for name, options in rows}
    assert listed == {name: options_of(command) for name, command in PROGRAM.commands.items()}
    assert options_of(PROGRAM) <= set(re.findall(OPTION, page("docs/commands.md")))


@pytest.mark.parametrize("name", PAGES)
def test_the_commands_and_options_that_a_page_names_exist(name):
    for command, rest in re.findall(r"(?:`|^)railloop ([a-z-]+)([^`\n]*)", _code_of(name), re.MULTILINE):
        assert set(re.findall(OPTION, rest)) <= options_of(PROGRAM.commands[command]), command + rest
    known = set().union(*map(options_of, [PROGRAM, *PROGRAM.commands.values()]))
    if name != "docs/benchmarks.md":  # its scripts have options of their own
        assert set(re.findall(f"`({OPTION})", page(name))) <= known


def _code_of(name):
    fenced = [fence[2] for fence in FENCE.finditer(page(name)) if fence[1] == "sh"]
    return "\n".join([*fenced, *re.findall(r"`[^`]+`", FENCE.sub("", page(name)))])


def test_every_public_python_name_is_documented():
    assert [name for name in railloop.__all__ if f"`{name}`" not in page("docs/releases.md")] == []
    assert [name for name in report.__all__ if f"`{name}`" not in page("docs/report.md")] == []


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
