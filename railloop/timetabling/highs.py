"""Solves a PuLP model with HiGHS under a budget, in ways that PuLP 3 and 4 both allow."""

from collections.abc import Mapping
from typing import Any

import highspy
import numpy as np
import pulp

from railloop.timetabling.budget import WorkBudget

OUT_OF_TIME = highspy.HighsModelStatus.kTimeLimit, highspy.HighsModelStatus.kInterrupt


class BudgetedHighs(pulp.HiGHS):  # type: ignore[misc]  # PuLP has no usable type annotations
    """Stops when the budget's time is up, and lets it show progress or raise meanwhile.

    `start` gives values by the names of variables, which HiGHS completes to a first solution.
    """

    def __init__(self, budget: WorkBudget, start: Mapping[str, float] | None = None) -> None:
        super().__init__(msg=False, gapRel=0)
        self._budget, self._start = budget, start or {}
        self._raised: BaseException | None = None

    def callSolver(self, lp: Any, **_: Any) -> None:  # noqa: N802 - PuLP's name
        highs = lp.solverModel
        known = {at: self._start[v.name] for at, v in enumerate(lp.variables()) if v.name in self._start}
        if known:
            highs.setSolution(len(known), np.array([*known], np.int32), np.array([*known.values()], float))
        # Some stages of HiGHS ask nobody whether to go on, so it needs a limit of its own as well.
        highs.setOptionValue("time_limit", float(self._budget.wall_left_s))
        for asking in (highs.cbSimplexInterrupt, highs.cbMipInterrupt):
            asking.subscribe(self._answer)
        highs.run()
        if self._raised:
            raise self._raised

    def _answer(self, question: Any) -> None:
        try:
            self._budget.spend(0)
        except BaseException as error:  # which must not pass through compiled code
            self._raised = error
        if self._raised or not self._budget.time_left_s:
            question.interrupt()
