"""The layout file."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from railloop.connectors.toml_file import TomlFile
from railloop.connectors.toml_writer import key_lines, write_lines
from railloop.schemas.errors import Faults, did_you_mean
from railloop.schemas.fields import Key, Locator
from railloop.settings.layout import Crossing, Layout, StationLayout, StationTrack

_MOST_ON_SIGHT_M = 100_000  # such a section is cut into very short routes


def read_layout(path: Path) -> tuple[Layout, Locator]:
    """The layout, checked for everything that can be checked without a timetable."""
    file = TomlFile(path)
    layout = file.check(Layout)
    neighbours: dict[str, set[str]] = {station.id: set() for station in layout.station}
    with Faults() as faults:
        repeats = [
            *_repeats(("stock",), (stock.id for stock in layout.stock)),
            *_repeats(("station",), (station.id for station in layout.station)),
            *_repeats(("section",), (" - ".join(sorted((s.from_, s.to))) for s in layout.section)),
        ]
        for index, station in enumerate(layout.station):
            repeats += _repeats(("station", index, "tracks"), (track.id for track in station.tracks))
        for key, name in repeats:
            faults.add(file.locate(key), f"{name!r} is defined twice; merge or rename the two")
        for index, section in enumerate(layout.section):
            if section.on_sight and section.length_m > _MOST_ON_SIGHT_M:
                faults.add(
                    file.locate(("section", index, "length_m")),
                    f"{section.length_m:g} m are too long to run on sight; keep to {_MOST_ON_SIGHT_M:,} m",
                )
            for end, here, there in (("from", section.from_, section.to), ("to", section.to, section.from_)):
                if here in neighbours:
                    neighbours[here].add(there)
                else:
                    faults.add(
                        file.locate(("section", index, end)),
                        f"there is no [[station]] {here!r}{did_you_mean(here, neighbours)}",
                    )
        for index, station in enumerate(layout.station if layout.section else ()):
            for key, name in _neighbours_named(station):
                if name not in neighbours[station.id]:
                    faults.add(
                        file.locate(("station", index, *key)),
                        f"no section joins {station.id!r} to {name!r}"
                        + did_you_mean(name, neighbours[station.id]),
                    )
        if layout.trafit is not None:
            layout = layout.model_copy(update={"trafit": file.anchored("trafit", layout.trafit, faults)})
    return layout, file.locate


def _repeats(key: Key, names: Iterable[str]) -> list[tuple[Key, str]]:
    first: dict[str, int] = {}
    return [
        ((*key, index), name) for index, name in enumerate(names) if first.setdefault(name, index) != index
    ]


def _neighbours_named(station: StationLayout) -> list[tuple[Key, str]]:
    lists: dict[str, Sequence[StationTrack | Crossing]] = {
        "tracks": station.tracks,
        "crossings": station.crossings,
    }
    return [
        ((kind, index), name)
        for kind, entries in lists.items()
        for index, entry in enumerate(entries)
        for name in (*(entry.from_ or ()), *(entry.to or ()))
    ]


def write_layout(layout: Layout, path: Path) -> None:
    """Writes a table for each entry and a line for each key, leaving out what is at its default."""
    data = layout.model_dump(by_alias=True, exclude_defaults=True)
    lines = [f"format = {layout.format}", "", "[signalling]", *key_lines(layout.signalling.model_dump())]
    if layout.trafit is not None:
        lines += ["", "[trafit]", *key_lines(layout.trafit.model_dump(mode="json", exclude_defaults=True))]
    for kind in ("stock", "station", "section", "edges", "release"):
        for entry in data.get(kind, ()):
            lines += ["", f"[[{kind}]]", *key_lines(entry)]
    write_lines(lines, path)
