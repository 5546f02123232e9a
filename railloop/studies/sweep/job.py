"""What passes between the client and a worker."""

from dataclasses import dataclass, field
from typing import Any, Protocol

from railloop.schemas.errors import RailloopError

Figures = dict[str, float]


@dataclass(frozen=True, slots=True)
class Job:
    """One run. The fields before `stages` are those of its case, and `overrides` holds its replication.

    With `hands_on`, the outcome has the new stages that others can use. With `stops_early`, the worker
    does nothing beyond those.
    """

    case: int
    replication: int
    overrides: dict[str, object]
    inputs: dict[str, str | None]
    paths: dict[str, str]
    versions: dict[str, str]
    stages: dict[str, bytes]
    hands_on: bool
    stops_early: bool
    keeps_files: bool


@dataclass(frozen=True, slots=True)
class Findings:
    """What is remembered of a run: its own figures, each variant's, and their series as lists by column."""

    error: str | None = None
    exit_status: int = 0
    figures: Figures = field(default_factory=dict)
    variants: dict[str, Figures] = field(default_factory=dict)
    series: dict[str, dict[str, dict[str, list[Any]]]] = field(default_factory=dict)
    assumptions: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


@dataclass(frozen=True, slots=True)
class Outcome:
    """There are no findings if the worker stopped early, or if a `mismatch` tells why it did not begin."""

    findings: Findings | None = None
    stages: dict[str, bytes] = field(default_factory=dict)
    files: bytes | None = None
    mismatch: str | None = None


KILLED = Outcome(
    Findings("every worker that tried this run died; it may need more memory", RailloopError.exit_status)
)


class Workers(Protocol):
    """Processes that do jobs. One that dies is replaced, and its job is done again."""

    def count(self) -> int:
        """How many jobs can be under way at once."""

    def start(self, job: Job) -> None: ...

    def finished(self) -> tuple[Job, Outcome]:
        """Waits for any job that was started."""
