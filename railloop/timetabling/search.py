"""Simulated annealing over timetables that keep the limits."""

import math
import random
from typing import NamedTuple

import numpy as np

from railloop.schemas.demand import Ints
from railloop.timetabling.budget import WorkBudget
from railloop.timetabling.evaluator import Evaluator
from railloop.timetabling.limits import Limits
from railloop.timetabling.objectives import TimetableObjective

_MOVE_WORK = 6e-5
_COOLING = 0.01  # the last temperature, as a share of the first
_PRICE_STEP = 1.01
_PRICE_RANGE = 1e-3, 1e3
_TOLERANCE_S = 1e-9


class Candidate(NamedTuple):
    shifts_s: Ints
    delay_s: float
    excess_s: float
    """By how much its undisturbed generalised time is above the original's."""

    @property
    def is_allowed(self) -> bool:
        return self.excess_s <= _TOLERANCE_S


class Search:
    """A move shifts part of a course, and pushes along what is in its way, so every limit holds throughout.

    Undisturbed time may rise on the way, at a price. That price climbs while it is above the original's and
    falls while it is not, which keeps the search at the border, trading time that is worth little for time
    that is worth more.
    """

    def __init__(self, evaluator: Evaluator, limits: Limits, rng: random.Random) -> None:
        self._evaluator, self._limits, self._rng = evaluator, limits, rng
        problem = evaluator.problem
        self._other_spacings_s = problem.spacings_s[1:]
        self._original_s = self._undisturbed_s(problem.original)
        self._courses = [np.array(own) for own in problem.network.courses.values()]
        self._course_of = [own for own in self._courses for _ in own]
        self._price = 0.5

    def work_of_move(self, scenarios: int) -> float:
        return _MOVE_WORK + (1 + scenarios) * self._evaluator.work

    def tried(self, shifts_s: Ints, objective: TimetableObjective, budget: WorkBudget) -> Candidate:
        excess_s = self._excess_s(shifts_s, budget)
        return Candidate(shifts_s, objective.trial(shifts_s, math.inf, budget), excess_s)

    def anneal(
        self,
        start_s: Ints,
        objective: TimetableObjective,
        budget: WorkBudget,
        moves: int,
        heat: float,
    ) -> Candidate:
        """The best allowed timetable met in so many moves or within the budget; if none was, the last.

        The first temperature is `heat` times the delay for each event.
        """
        best = now = self.tried(start_s, objective, budget)
        objective.keep()
        hottest_s = heat * now.delay_s / len(start_s)
        for move in range(moves if self._limits.most_s else 0):
            if (done := max(move / moves, budget.used)) >= 1:
                break
            budget.spend(_MOVE_WORK)
            shifts_s = self._neighbour(now.shifts_s)
            if np.array_equal(shifts_s, now.shifts_s):
                continue
            price = self._price / _PRICE_STEP if now.is_allowed else self._price * _PRICE_STEP
            self._price = min(max(price, _PRICE_RANGE[0]), _PRICE_RANGE[1])
            excess_s = self._excess_s(shifts_s, budget)
            leeway_s = hottest_s * _COOLING**done * self._rng.expovariate(1)
            ceiling_s = now.delay_s + leeway_s - self._price * (max(excess_s, 0) - max(now.excess_s, 0))
            if ceiling_s > 0 and (delay_s := objective.trial(shifts_s, ceiling_s, budget)) < ceiling_s:
                objective.keep()
                now = Candidate(shifts_s, delay_s, excess_s)
                if not best.is_allowed or (now.is_allowed and now.delay_s < best.delay_s):
                    best = now
        return best

    def _excess_s(self, shifts_s: Ints, budget: WorkBudget) -> float:
        budget.spend(self._evaluator.work)
        return max(
            now_s - was_s
            for now_s, was_s in zip(self._undisturbed_s(shifts_s), self._original_s, strict=True)
        )

    def _undisturbed_s(self, shifts_s: Ints) -> list[float]:
        return [self._evaluator.plan(shifts_s), *map(self._evaluator.undisturbed_s, self._other_spacings_s)]

    def _neighbour(self, shifts_s: Ints) -> Ints:
        rng, limits = self._rng, self._limits
        own = rng.choice(self._course_of)
        cut, other = sorted((rng.randrange(len(own)), rng.randrange(len(own))))
        events = rng.choice((own, own[cut:], own[: other + 1], own[cut : other + 1], own[cut : cut + 1]))
        steps = int((2 * limits.most_s / limits.step_s + 1) ** rng.random())
        return limits.moved(shifts_s, events, rng.choice((steps, -steps)))
