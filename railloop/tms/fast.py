"""The default optimiser: a first plan at once, then local and exact search side by side.

The budget is spent in turns, each three times as long as the last. In a turn, one core anneals the best
plan so far, and the other works on the bound or anneals too. Their plans are fused when both have done.
They share nothing in between, so a budget of work gives the same answer however the cores are loaded.
"""

import math
from collections.abc import Callable, Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait
from threading import Event

from railloop.schemas.errors import NoSolutionError
from railloop.schemas.problem import Problem, Solution, Step
from railloop.tms.budget import Budget, TimeSlice
from railloop.tms.exact.search import ExactSearch
from railloop.tms.fusion import fused
from railloop.tms.holds import Holds
from railloop.tms.local import compiling
from railloop.tms.local.annealer import Annealer
from railloop.tms.local.search_state import empty_search_state
from railloop.tms.network import Network
from railloop.tms.ticks import NEVER, Ticks

_FIRST_TURN = 0.03
_GROWTH = 3
_HEATS = 1.5, 0.5
_FIRST_PLANS_PER_WORK = 200
_CLOSING_SHARE = 0.1  # of the first gap
_POLL_S = 0.02
_TURN_WHILE_COMPILING_S = 0.3


class FastOptimiser:
    """A `time_limit_s` takes the place of the `work_limit`, and makes the result unrepeatable.

    Once `stop` is set, `solve` returns the best plan so far. `report` is told the cost and the bound as
    they close in.
    """

    def __init__(
        self,
        work_limit: float = 10,
        time_limit_s: float | None = None,
        *,
        stop: Event | None = None,
        report: Callable[[int, int], None] = lambda cost, bound: None,
    ) -> None:
        self._work_limit, self._time_limit_s = work_limit, time_limit_s
        self._stop, self._report = stop or Event(), report

    def solve(self, problem: Problem, hint: Sequence[Step] = ()) -> Solution:
        budget = Budget(self._work_limit, self._time_limit_s, self._stop)
        with ThreadPoolExecutor(2) as cores:
            search = _Search(Network(problem), hint, budget, cores)
            search.wait_for_the_compiler()
            length = _FIRST_TURN
            while search.is_open and (left := budget.left):
                is_last = left < (1 + _GROWTH / 2) * length
                search.take_turn(left if is_last else length, is_long=is_last or length > budget.total / 8)
                if search.plan is not None:
                    self._report(search.cost, min(search.cost, search.bound))
                length *= _GROWTH
        return search.solution()


class _Search:
    def __init__(
        self, network: Network, hint: Sequence[Step], budget: Budget, cores: ThreadPoolExecutor
    ) -> None:
        self._network, self._budget, self._cores = network, budget, cores
        self._holds = Holds(network)
        self._exact = ExactSearch(network, self._holds)
        self._first_bound = self._exact.bound
        state = empty_search_state(network)
        self._annealers = [Annealer(network, state, seed, heat) for seed, heat in enumerate(_HEATS)]
        self.plan: Ticks | None = None
        self.cost = NEVER
        self._has_gained = True
        self._take(network.following(hint) if hint or not network.trains else None)

    @property
    def bound(self) -> int:
        return self._exact.bound

    @property
    def is_open(self) -> bool:
        return self.bound < self.cost

    def _take(self, plan: Ticks | None) -> None:
        if plan is not None:
            self.plan = plan if self.plan is None else fused(self._network, self._holds, self.plan, plan)
            self.cost = self._network.cost(self.plan)

    def wait_for_the_compiler(self) -> None:
        """Against the clock, an uncompiled first plan and the exact search make use of the time."""
        if self._budget.is_timed and self.is_open and not compiling.is_compiled():
            compiler = compiling.compile_aside()
            while self.is_open and (left := self._budget.left) and compiler.poll() is None:
                if self.plan is None:
                    self._take(self._annealers[0].first_plan(self._budget.is_over, is_compiled=False))
                turn = self._budget.turn(min(left, _TURN_WHILE_COMPILING_S))
                self._run(turn, self._cores.submit(self._prove, turn))
        if self.is_open and self._budget.left:
            compiling.compile_now()

    def take_turn(self, length: float, *, is_long: bool) -> None:
        """A long turn goes to the bound only if that is closing in, or the plan has stopped improving."""
        turn, cost = self._budget.turn(length), self.cost
        is_far = self.bound - self._first_bound < _CLOSING_SHARE * (cost - self._first_bound)
        first = self._cores.submit(self._anneal, self._annealers[0], turn, self.bound)
        if length == _FIRST_TURN or (is_long and self._has_gained and is_far and self.plan is not None):
            self._run(turn, first, self._cores.submit(self._anneal, self._annealers[1], turn, self.bound))
        else:
            self._run(turn, first, self._cores.submit(self._prove, turn))
        self._has_gained = self.cost < cost

    def _run(self, turn: TimeSlice, *tasks: Future[Ticks | None]) -> None:
        try:
            while wait(tasks, _POLL_S).not_done:
                if turn.share(0) >= 1:
                    self._exact.interrupt()
        finally:  # also on Ctrl-C, which must not wait for the turn's end
            turn.cut_short()
            while wait(tasks, _POLL_S).not_done:
                self._exact.interrupt()
        plans = [task.result() for task in tasks]
        # How far the annealer came before a proof cut it short is chance, so the proven plan stands.
        if (proven := self._exact.plan) is not None and self._network.cost(proven) <= self.bound:
            self.plan, plans = None, [proven]
        for plan in plans:
            self._take(plan)

    def _anneal(self, annealer: Annealer, turn: TimeSlice, bound: int) -> Ticks | None:
        plan = self.plan
        for _ in range(math.ceil(turn.length * _FIRST_PLANS_PER_WORK)):
            if plan is not None or self._budget.is_over():
                break
            plan = annealer.first_plan(self._budget.is_over)
        return None if plan is None else annealer.cooled(plan, turn.share, turn.length, bound)

    def _prove(self, turn: TimeSlice) -> Ticks | None:
        exact, work = self._exact, 0.0
        exact.plan = self.plan
        while exact.is_open:
            if (share := turn.share(work)) >= 1:
                return exact.plan
            work += exact.step((1 - share) * turn.length)
        turn.cut_short()
        return exact.plan

    def solution(self) -> Solution:
        if self.plan is None:
            raise NoSolutionError(
                "no plan was found within the limit" if self.is_open else "the problem has no solution"
            )
        return Solution(self._network.plan(self.plan), min(self.bound, self.cost))
