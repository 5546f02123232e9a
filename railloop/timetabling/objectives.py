"""What the local search can minimise: exact passenger delay, an estimate of it, or train delay."""

import math
from collections import defaultdict
from typing import NamedTuple, Protocol

import numpy as np

from railloop.schemas.demand import Floats, Ints
from railloop.timetabling import kernels
from railloop.timetabling.budget import WorkBudget
from railloop.timetabling.evaluator import Evaluator, blocks, times_as_run
from railloop.timetabling.problem import PeriodicProblem
from railloop.timetabling.router import PeriodicRouter, durations_s
from railloop.timetabling.scenarios import Scenarios
from railloop.timetabling.unrolled import Unrolled, nodes_apart

_RACED_AT_ONCE = 16
_STANDARD_ERRORS = 1.5
_LEAST_PRICE_SHARE = 0.1
_MOST_CELLS = 10_000_000  # nodes times scenarios in an estimate, which bounds its memory
_SPREADING_WORK = 2e-9  # for each node and scenario


class TimetableObjective(Protocol):
    def trial(self, shifts_s: Ints, ceiling_s: float, budget: WorkBudget) -> float:
        """The mean delay of the timetable last planned. May be infinite once it is plainly above the ceiling."""

    def keep(self) -> None:
        """Says that the search goes on from the last trial."""


class PassengerObjective:
    """The evaluator's own figure. A poor timetable is dropped after a few scenarios, which saves most of the work."""

    def __init__(self, evaluator: Evaluator, scenarios: Scenarios) -> None:
        self._evaluator = evaluator
        self._blocks = list(blocks(len(scenarios), _RACED_AT_ONCE))
        self._primary_s = [scenarios.primary_s(block, evaluator.unrolled.periods) for block in self._blocks]
        self._kept_s, self._tried_s = np.zeros((2, len(scenarios)))

    def trial(self, shifts_s: Ints, ceiling_s: float, budget: WorkBudget) -> float:
        evaluator, count = self._evaluator, len(self._kept_s)
        for block, primary_s in zip(self._blocks, self._primary_s, strict=True):
            done = block.stop
            self._tried_s[block.start : done] = evaluator.passenger_delays_s(evaluator.as_run(primary_s))
            budget.spend(len(block) * evaluator.work)
            if done < count and ceiling_s < math.inf:
                gains_s = self._tried_s[:done] - self._kept_s[:done]
                error_s = gains_s.std() * math.sqrt(1 / done - 1 / count)
                if self._kept_s.mean() + gains_s.mean() - _STANDARD_ERRORS * error_s > ceiling_s:
                    return math.inf
        return float(self._tried_s.mean())

    def keep(self) -> None:
        self._kept_s = self._tried_s.copy()


class Terms(NamedTuple):
    """A delay that follows from the trains' times alone. See `kernels.fixed_path_delay`."""

    nodes: Ints
    weights: Floats
    changes: Ints
    prices: Floats


class FixedPathDelay:
    """Needs no routing, so it is hundreds of times faster than the evaluator on a large network."""

    def __init__(self, unrolled: Unrolled, scenarios: Scenarios, terms: Terms) -> None:
        self._unrolled, self._terms = unrolled, terms
        self._count = min(len(scenarios), max(_MOST_CELLS // unrolled.nodes, 1))
        self._primary_s = scenarios.primary_s(range(self._count), unrolled.periods)

    def trial(self, shifts_s: Ints, ceiling_s: float, budget: WorkBudget) -> float:
        budget.spend(self._primary_s.size * _SPREADING_WORK)
        return self._delay_s(shifts_s, self._terms)

    def calibrate(self, shifts_s: Ints, exact_s: float) -> None:
        """Lowers the price of missed changes until this timetable has its exact delay.

        Passengers who see a miss coming take another way from the start, and lose less than its price.
        """

        def priced(share: float) -> Terms:
            return self._terms._replace(prices=self._terms.prices * [1, share])

        free_s, full_s = (self._delay_s(shifts_s, priced(share)) for share in (0, 1))
        if full_s > max(exact_s, free_s):
            self._terms = priced(max((exact_s - free_s) / (full_s - free_s), _LEAST_PRICE_SHARE))

    def _delay_s(self, shifts_s: Ints, terms: Terms) -> float:
        run_s = times_as_run(self._unrolled, shifts_s, self._primary_s)
        return (
            float(kernels.fixed_path_delay(self._unrolled.planned_s(shifts_s), run_s, *terms)) / self._count
        )

    def keep(self) -> None:
        """It compares no trial with another."""


def train_terms(unrolled: Unrolled) -> Terms:
    """These give train delay exactly."""
    weights = np.full(len(unrolled.counted), 1 / len(unrolled.counted))
    return Terms(unrolled.counted, weights, np.zeros((0, 3), dtype=np.int64), np.zeros((0, 2)))


def passenger_terms(problem: PeriodicProblem, shifts_s: Ints) -> Terms:
    """An estimate in which everyone keeps to the undisturbed journey, and a missed change costs its next best.

    Every period's trains are taken to carry one period's passengers. It needs the nodes of one period more.
    """
    network, weights = problem.network, problem.weights
    router, events = problem.router(shifts_s), len(network.events)
    boarding = _boarding(problem, router, shifts_s)
    aboard = _aboard(router, boarding)
    # A late departure turns time aboard into time waiting, and a late arrival adds time aboard.
    by_event = (weights.wait - 1) * boarding.sum(axis=0) + np.where(router.onward < 0, aboard, 0).sum(axis=0)
    regrets_s = _regrets_s(router, weights.transfer * network.period_s)
    changes, prices = [], []
    for each, duration_s in zip(network.activities, durations_s(network, shifts_s).tolist(), strict=True):
        if (
            each.kind == "change"
            and (riders := aboard[:, each.tail] * (router.onward[:, each.tail] == each.head)).any()
        ):
            apart = nodes_apart(
                network, each.tail, each.head, duration_s - shifts_s[each.head] + shifts_s[each.tail]
            )
            changes.append((each.tail, each.tail + apart, each.lower_s))
            prices.append(((weights.transfer - 1) * riders.sum(), (riders * regrets_s[:, each.tail]).sum()))
    bases = (problem.warm_up + np.arange(problem.periods)) * events
    nodes = (np.array(changes, dtype=np.int64).reshape(-1, 3) + bases[:, None, None] * [1, 1, 0]).reshape(
        -1, 3
    )
    is_known = (nodes[:, 1] >= 0) & (nodes[:, 1] < bases[-1] + 2 * events)
    return Terms(
        (bases[:, None] + np.arange(events)).ravel(),
        np.tile(by_event, problem.periods) / problem.periods,
        nodes[is_known],
        np.tile(np.reshape(prices, (-1, 2)), (problem.periods, 1))[is_known] / problem.periods,
    )


def _boarding(problem: PeriodicProblem, router: PeriodicRouter, shifts_s: Ints) -> Floats:
    """The share of all passengers who begin at each event, by destination."""
    found = np.zeros(router.onward.shape)
    for origin in np.flatnonzero(problem.shares.any(axis=1)).tolist():
        events = router.choices(origin, shifts_s, problem.group_s)[0]
        np.add.at(
            found,
            (np.arange(len(events))[:, None], events),
            problem.shares[origin, :, None] / events.shape[1],
        )
    return found


def _aboard(router: PeriodicRouter, boarding: Floats) -> Floats:
    """The share who pass through each event, by destination."""
    found, moving = np.zeros_like(boarding), boarding
    while moving.any():
        found += moving
        stations, events = np.nonzero((moving > 0) & (router.onward >= 0))
        moving, before = np.zeros_like(boarding), moving
        np.add.at(moving, (stations, router.onward[stations, events]), before[stations, events])
    return found


def _regrets_s(router: PeriodicRouter, next_period_s: float) -> Floats:
    """By destination and event: how much longer the second best way on is, or the best a period later."""
    options = defaultdict(list)
    for (tail, head), cost_s in router.costs_s.items():
        options[tail].append(cost_s + router.to_go_s[:, head])
    found = np.full(router.to_go_s.shape, next_period_s)
    for tail, own in options.items():
        if len(own) > 1:
            best_s, second_s = np.sort(own, axis=0)[:2]
            np.subtract(second_s, best_s, out=found[:, tail], where=np.isfinite(second_s))
    return found.clip(max=next_period_s)
