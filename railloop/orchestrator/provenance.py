"""What a run was made from: its inputs' hashes, its settings and seed, and the versions of the code."""

import contextlib
import hashlib
import json
import os
import platform
import re
import sys
from collections.abc import Collection, Iterator, Mapping
from functools import cache
from importlib import metadata
from importlib.machinery import PathFinder
from pathlib import Path
from typing import Any

from railloop.connectors.experiment_file import read_experiment
from railloop.connectors.layout_file import read_layout
from railloop.connectors.matsim.config import Config
from railloop.connectors.xml import read_xml
from railloop.schemas.errors import InputError
from railloop.schemas.fields import dotted_settings, paths_in
from railloop.settings.experiment import Experiment

PROVENANCE = "provenance.json"
PROVENANCE_FORMAT = 1

_SIMULATING_EXTRAS = ("sumo",)


def provenance_of(path: Path, overrides: Mapping[str, object], written: Collection[Path]) -> dict[str, Any]:
    """Holds no time, and counts paths from the experiment file, so that a moved study is the same one.

    `written` are the run's own files, which are no inputs even if they lie in a folder that is one.
    """
    experiment, _ = read_experiment(path, overrides)
    home = path.parent
    own = {each.resolve() for each in written}
    if experiment.rail.cache:
        own.add((home / experiment.rail.cache).resolve())
    files = (file for each in (path, *_named(experiment, home)) for file in _files_in(each, own))
    hashes = {_from(home, file): _sha256(file) for file in dict.fromkeys(files)}
    settings = {key: _plain(value, home) for key, value in dotted_settings(experiment)}
    return {
        "format": PROVENANCE_FORMAT,
        "seed": experiment.seed,
        "inputs": dict(sorted(hashes.items())),
        "settings": json.loads(json.dumps(settings, default=str)),
        "versions": dict(_versions()),
    }


def result_shaping_paths(experiment: Experiment) -> dict[str, Path]:
    """By dotted key. The peers' keys change no result, and are secret: they are neither hashed nor sent."""
    return {key: path for key, path in paths_in(experiment).items() if key != "peers.keys"}


def _plain(value: object, home: Path) -> object:
    if isinstance(value, tuple):
        return [_plain(Path(each) if _is_program_file(each) else each, home) for each in value]
    return _from(home, value) if isinstance(value, Path) else value


def _from(home: Path, path: Path) -> str:
    try:
        return Path(os.path.relpath(path.parent.resolve() / path.name, home.resolve())).as_posix()
    except ValueError:  # on another drive
        return path.absolute().as_posix()


def _is_program_file(word: object) -> bool:
    """Reading the experiment has made absolute the words that name files in MATSim's and OpenTrack's commands."""
    return isinstance(word, str) and Path(word).is_absolute() and _is_file(Path(word))


def _is_file(path: Path) -> bool:
    return os.path.isfile(path)  # noqa: PTH113 - Path's raises on a long word


def _named(experiment: Experiment, home: Path) -> Iterator[Path]:
    """The files that the experiment names, and those that they name. Their faults are the readers' to tell."""
    yield from result_shaping_paths(experiment).values()
    for table in (
        experiment.matsim,
        experiment.opentrack,
        experiment.rail,
        experiment.passengers,
        experiment.tms,
    ):
        yield from filter(_is_file, (home / word for word in table.command))
    parts = experiment.rail.simulator, experiment.passengers.model, experiment.tms.solver
    for choice in (*parts, experiment.dwell.model):
        if ":" in choice:
            yield from _source_of(choice.partition(":")[0], home)
    if experiment.layout.file:
        with contextlib.suppress(InputError):
            yield from paths_in(read_layout(experiment.layout.file)[0]).values()
    if config := experiment.matsim.config:
        with contextlib.suppress(InputError):
            values = (param.get("value", "") for param in read_xml(config)[0].iter("param"))
            yield from filter(_is_file, map(Config(config).path_of, values))
    if run_file := experiment.opentrack.run_file:
        with contextlib.suppress(OSError):
            words = re.split(r"[#\r\n]", run_file.read_text(encoding="utf-8", errors="replace"))
            yield from filter(_is_file, (run_file.parent / word.strip() for word in words))


def _source_of(module: str, home: Path) -> Iterator[Path]:
    """The file of a user's module, or all those of its package. Nothing is imported."""
    spec = PathFinder.find_spec(module.partition(".")[0], [str(home.absolute()), *sys.path])
    if spec is not None and spec.submodule_search_locations:
        for folder in spec.submodule_search_locations:
            yield from Path(folder).rglob("*.py")
    elif spec is not None and spec.origin:
        yield Path(spec.origin)


def _files_in(path: Path, own: Collection[Path]) -> Iterator[Path]:
    """A pipe is passed over, since hashing would empty it. So are hidden files, which file managers leave."""
    if path.is_file():
        yield path
    for folder, folders, names in os.walk(path):
        for found in (folders, names):
            found[:] = [n for n in found if not n.startswith(".") and Path(folder, n).resolve() not in own]
        yield from filter(_is_file, (Path(folder, name) for name in names))


def _sha256(file: Path) -> str | None:
    try:
        with file.open("rb") as content:
            return hashlib.file_digest(content, "sha256").hexdigest()
    except OSError:  # whoever needs it will say so
        return None


@cache
def _versions() -> tuple[tuple[str, str], ...]:
    """The hash of railloop's source tells apart two checkouts that have one version number."""
    package, source = Path(__file__).parents[1], hashlib.sha256()
    for name in sorted(file.relative_to(package).as_posix() for file in package.rglob("*.py")):
        source.update((package / name).read_bytes().replace(b"\r\n", b"\n"))
    found = {
        "railloop": metadata.version("railloop"),
        "railloop source": source.hexdigest()[:16],
        "python": platform.python_version(),
    }
    for requirement in metadata.requires("railloop") or ():
        extra = re.search(r"extra == .(\w+)", requirement)
        if extra is None or extra[1] in _SIMULATING_EXTRAS:
            name = re.split(r"[^\w.-]", requirement)[0]
            with contextlib.suppress(metadata.PackageNotFoundError):
                found[name] = metadata.version(name)
    return tuple(found.items())
