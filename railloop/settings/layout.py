"""The layout: track and rolling stock as a person writes them. See docs/layout.md."""

from itertools import pairwise
from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from railloop.schemas.fields import Duration, NotNegative, Number, Positive, Settings
from railloop.schemas.layout import Signalling
from railloop.schemas.stock import Stock

Direction = Literal["forward", "backward", "both"]
Gradient = Annotated[Number, Field(ge=-500, le=500)]


class StationTrack(Settings):
    """A platform or passing track. Leaving out `from` or `to` opens it to every neighbour."""

    id: str
    from_: tuple[str, ...] | None = Field(None, alias="from")
    to: tuple[str, ...] | None = None
    speed_kmh: Positive | None = None

    def permits(self, before: str | None, after: str | None) -> bool:
        """Whether a train can come from one neighbour and leave to another. None is a course's end."""
        return (before is None or self.from_ is None or before in self.from_) and (
            after is None or self.to is None or after in self.to
        )


class Crossing(Settings):
    """A flat crossing in a station's throat, used by the trains that come `from` or leave `to` these."""

    from_: tuple[str, ...] = Field((), alias="from")
    to: tuple[str, ...] = ()


class StationLayout(Settings):
    """A station's tracks. Without any, it gets those that the timetable needs.

    A track stays closed for `separation_s` after a train has left it. A `crossover` lets a vehicle turn back.
    """

    id: str
    name: str = ""
    length_m: Positive = 300
    tracks: tuple[StationTrack, ...] = ()
    crossings: tuple[Crossing, ...] = ()
    separation_s: Duration | None = None
    crossover: bool = False


class Stretch(Settings):
    """A new line speed or gradient, from `at_m` after the section's `from` station onwards."""

    at_m: NotNegative
    speed_kmh: Positive | None = None
    gradient_permille: Gradient | None = None


class Section(Settings):
    """The line between two neighbouring stations, measured from the middle of one to the other's."""

    from_: str = Field(alias="from")
    to: str
    length_m: Positive
    speed_kmh: Positive
    speed_backward_kmh: Positive | None = None
    gradient_permille: Gradient = 0
    stretches: tuple[Stretch, ...] = ()
    blocks: Annotated[int, Field(ge=1, le=1000)] = 1
    on_sight: bool = False
    tracks: Annotated[tuple[Direction, ...], Field(min_length=1)] = ("forward", "backward")

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        if self.from_ == self.to:
            raise ValueError(f"the section joins {self.to!r} to itself; name two stations")
        if self.on_sight and (self.blocks > 1 or "both" in self.tracks):
            raise ValueError(
                "on sight there are no blocks, and no trains against each other; remove on_sight"
            )
        places_m = [stretch.at_m for stretch in self.stretches] + [self.length_m]
        if any(before >= after for before, after in pairwise(places_m)):
            raise ValueError(f"at_m of the stretches must rise, and stay below length_m = {self.length_m:g}")
        return self

    def tracks_from(self, station: str) -> list[int]:
        """Indices of the tracks that a train leaving this end may use."""
        direction = "forward" if station == self.from_ else "backward"
        return [index for index, use in enumerate(self.tracks) if use in (direction, "both")]


class TrafitFiles(Settings):
    """OpenTrack's exports. `speed_kmh` holds wherever no `[[edges]]` gives another."""

    infrastructure: Path
    courses: Path
    rolling_stock: Path | None = None
    speed_kmh: Positive = 100


class Edges(Settings):
    """What trafIT does not say of some edges. Forward is from an edge's first vertex to its second."""

    document: str
    ids: tuple[str, ...]
    speed_kmh: Positive | None = None
    speed_backward_kmh: Positive | None = None
    gradient_permille: Gradient = 0


class Release(Settings):
    """Points at which a route frees the track behind it, ahead of the rest."""

    document: str
    vertices: tuple[str, ...]


class Layout(Settings):
    """A layout file. One without sections or trafIT only says what runs; its track is derived."""

    format: Literal[1] = 1
    signalling: Signalling = Signalling()
    stock: tuple[Stock, ...] = ()
    station: tuple[StationLayout, ...] = ()
    section: tuple[Section, ...] = ()
    trafit: TrafitFiles | None = None
    edges: tuple[Edges, ...] = ()
    release: tuple[Release, ...] = ()

    @model_validator(mode="after")
    def _has_one_kind_of_track(self) -> Self:
        if self.trafit and self.section:
            raise ValueError("the track comes from [trafit] or from [[section]]; remove one")
        if self.trafit and any(each.model_fields_set - {"id", "name", "length_m"} for each in self.station):
            raise ValueError(
                "beside [trafit], a [[station]] only gives a name; remove its tracks, crossings and the like"
            )
        if not self.trafit and (self.edges or self.release):
            raise ValueError("[[edges]] and [[release]] are about trafIT; add [trafit]")
        return self
