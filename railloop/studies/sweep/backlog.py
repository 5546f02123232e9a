"""Orders the runs of a sweep so that each shared stage is computed once."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from railloop.studies.sweep.cases import Case
from railloop.studies.sweep.job import Job, Outcome
from railloop.studies.sweep.shared import UNCONTROLLED, Stages

_Family = tuple[int, str, str]
"""The runs that share a stage: their replication, the stage, and a digest of what it depends on."""


class CaseRun(NamedTuple):
    case: Case
    replication: int

    @property
    def families(self) -> tuple[_Family, _Family]:
        return (
            (self.replication, "undisturbed", self.case.undisturbed),
            (self.replication, UNCONTROLLED, self.case.uncontrolled),
        )


class Backlog:
    """The first run of a family computes its stages, and the others wait for those.

    A further replication is opened only when all open runs are waiting or under way, and a family's stages
    are dropped with its last run. So the memory depends on the workers, and not on the length of the sweep.
    """

    def __init__(self, replications: Iterable[Sequence[CaseRun]], *, keeps_files: bool) -> None:
        self._unopened = iter(replications)
        self._keeps_files = keeps_files
        self._waiting: list[CaseRun] = []
        self._under_way: dict[tuple[int, int], tuple[CaseRun, list[_Family]]] = {}
        self._members: Counter[_Family] = Counter()
        self._stages: dict[_Family, Stages] = {}
        self._awaited: set[_Family] = set()

    @property
    def under_way(self) -> int:
        return len(self._under_way)

    def take(self, *, in_haste: bool) -> Job | None:
        """None if all runs that are left must wait.

        `in_haste`, a run that others wait for hands its stages on at once, and is then taken again.
        """
        while (run := next(filter(self._is_free, self._waiting), None)) is None:
            if (opened := next(self._unopened, None)) is None:
                return None
            self._waiting += opened
            self._members.update(family for each in opened for family in each.families)
        self._waiting.remove(run)
        # A run that writes its files keeps a journal of its own, and so neither takes stages nor gives any.
        common = [family for family in run.families if self._members[family] > 1 and not self._keeps_files]
        founded = [family for family in common if family not in self._stages]
        self._awaited.update(founded)
        case = run.case
        self._under_way[case.number, run.replication] = run, founded
        return Job(
            case.number,
            run.replication,
            case.overrides | {"replication": run.replication},
            case.inputs,
            case.paths,
            case.versions,
            {name: stage for each in run.families for name, stage in self._stages.get(each, {}).items()},
            hands_on=bool(founded),
            stops_early=bool(founded) and in_haste,
            keeps_files=self._keeps_files,
        )

    def settle(self, job: Job, outcome: Outcome) -> CaseRun:
        """A family whose first run failed goes on with what it got, so that its others need not queue up."""
        run, founded = self._under_way.pop((job.case, job.replication))
        undisturbed, uncontrolled = run.families
        self._awaited.difference_update(founded)
        for family in founded:
            self._stages.setdefault(family, {})
        for name, stage in outcome.stages.items():
            self._stages.setdefault(uncontrolled if name == UNCONTROLLED else undisturbed, {})[name] = stage
        if outcome.findings is None:
            self._waiting.append(run)
            return run
        for family in run.families:
            self._members[family] -= 1
            if not self._members[family]:
                del self._members[family]
                self._stages.pop(family, None)
        return run

    def _is_free(self, run: CaseRun) -> bool:
        return self._awaited.isdisjoint(run.families)
