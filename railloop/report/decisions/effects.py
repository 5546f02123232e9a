"""How a train and its riders fared in a dispatched run, against the uncontrolled one."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from railloop.report.decisions.decision import Side
from railloop.report.folder import Folder
from railloop.schemas.errors import Place, refusal

JOINT = " > "
"""What stands between the courses of a journey in journeys.csv."""


@dataclass(frozen=True, slots=True)
class Effect:
    """`later_s` is at the last call. Riders take the train in either run; without a demand all are None."""

    course: str
    later_s: float
    load: int | None = None
    riders_gaining: int | None = None
    gained_s: float | None = None
    riders_losing: int | None = None
    lost_s: float | None = None


class Effects:
    """These come from all of a variant's decisions together: no run has one decision alone."""

    def __init__(self, folder: Folder, variant: str) -> None:
        own_s, before_s = (
            folder.table(name, "calls").groupby("course")["arrival_s"].last()
            for name in (variant, "uncontrolled")
        )
        self._later_s = (own_s - before_s).fillna(0).round(1).to_dict()
        loads = folder.table(variant, "loads")
        self._loads = dict(zip(zip(loads["course"], loads["call"], strict=True), loads["load"], strict=True))
        self._changes = _changes(folder, variant) if self._loads else pd.DataFrame()

    def on(self, side: Side) -> Effect:
        later_s = self._later_s[side.course]
        if not self._loads:
            return Effect(side.course, later_s)
        name = JOINT + side.course + JOINT
        riders = self._changes[np.array([name in way for way in self._changes["ways"]], dtype=bool)]
        gaining, losing = (riders[riders["loses"] == loses] for loses in (False, True))
        # At its last call a train leaves empty, so the load that it brought stands in.
        is_last = (side.course, side.call + 1) not in self._loads
        return Effect(
            side.course,
            later_s,
            int(self._loads[side.course, side.call - is_last]),
            int(gaining["passengers"].sum()),
            round(float(gaining["total_s"].sum()), 1),
            int(losing["passengers"].sum()),
            round(float(losing["total_s"].sum()), 1),
        )


def _changes(folder: Folder, variant: str) -> pd.DataFrame:
    """The passengers whose delay differs, summed by the trains that they take in the two runs.

    Both tables list the same passengers in the same order, but may cut a group into different rows.
    """
    tables = [folder.table(name, "journeys") for name in (variant, "uncontrolled")]
    ends = [table["passengers"].to_numpy().cumsum() for table in tables]
    if ends[0][-1:].tolist() != ends[1][-1:].tolist():
        raise refusal(
            Place(str(folder.path / variant / "journeys.csv")),
            "has other passengers than the uncontrolled run; run the experiment again",
        )
    cuts = np.union1d(*ends)
    own, before = (table.iloc[np.searchsorted(end, cuts)] for table, end in zip(tables, ends, strict=True))
    later_s = np.nan_to_num(own["delay_s"].to_numpy() - before["delay_s"].to_numpy()).round(1)
    differs = later_s != 0
    passengers = np.diff(cuts, prepend=0)[differs]
    ways = zip(own["trains"][differs], before["trains"][differs], strict=True)
    changes = pd.DataFrame(
        {
            "ways": [JOINT + one + JOINT + other + JOINT for one, other in ways],
            "loses": later_s[differs] > 0,
            "passengers": passengers,
            "total_s": np.abs(later_s[differs]) * passengers,
        }
    )
    return changes.groupby(["ways", "loses"], as_index=False).sum()
