"""Each course's way from one call to the next, as it ran."""

import pandas as pd

from railloop.report.folder import Folder


def hops(folder: Folder, variant: str) -> pd.DataFrame:
    """A row for each call that has a next one: its own columns, its load, and the next call's as `next_*`."""
    calls = folder.table(variant, "calls")
    following = calls.groupby("course", sort=False).shift(-1).add_prefix("next_")
    table = pd.concat([calls, following], axis=1).dropna(subset=["next_station"])
    return table.merge(folder.table(variant, "loads"), how="left", on=["course", "call"])
