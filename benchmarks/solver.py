"""Times the fast solver beside the reference MILP, on the corridor's own problems, in one run."""

import argparse
import time

from railloop.orchestrator.examples import experiment_of
from railloop.orchestrator.loop import Loop
from railloop.orchestrator.study import read_study
from railloop.rail.simulator import BuiltinSimulator
from railloop.tms.checker import violations
from railloop.tms.fast import FastOptimiser
from railloop.tms.milp import MilpOptimiser


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--limit", type=float, default=120, help="seconds for the reference (default 120)")
    limit_s = parser.parse_args().limit
    study = read_study(experiment_of("corridor"), {}, lambda step: None)
    loop = Loop(study, BuiltinSimulator(), FastOptimiser(), lambda step: None)
    print("| Objective | Operations | Solver | Time (s) | Cost | Bound | Times faster |")
    print("|---|---|---|---|---|---|---|")
    for objective in loop.objectives:
        posing = loop.pose(objective, loop.uncontrolled, {})
        size = sum(map(len, posing.problem.trains))
        reference_s = None
        for name, optimiser in (("reference", MilpOptimiser(limit_s)), ("fast", FastOptimiser())):
            started_s = time.perf_counter()
            solution = optimiser.solve(posing.problem, posing.hint)
            wall_s = time.perf_counter() - started_s
            if violations(posing.problem, solution.plan) or (name == "fast" and solution.status != "optimal"):
                raise SystemExit(f"the {name} solver did not reach a valid optimum")
            reference_s = reference_s or min(wall_s, limit_s)
            print(
                f"| {objective} | {size:,} | {name} | {min(wall_s, limit_s):.2f} | {solution.plan.cost:,} "
                f"| {solution.bound:,} | {reference_s / min(wall_s, limit_s):,.0f} |",
                flush=True,
            )


if __name__ == "__main__":
    main()
