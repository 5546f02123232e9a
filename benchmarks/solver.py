"""Times the fast solver beside the reference MILP on the corridor's 32 cases, in one run."""

import argparse
import time
from itertools import product
from statistics import median

from railloop.orchestrator.examples import experiment_of
from railloop.orchestrator.loop import Loop
from railloop.orchestrator.study import read_study
from railloop.rail.simulator import BuiltinSimulator
from railloop.studies.solving import checked_solution
from railloop.tms.fast import FastOptimiser
from railloop.tms.local.compiling import compile_now
from railloop.tms.milp import MilpOptimiser
from railloop.tms.planning.decision_point import DecisionPoint
from railloop.tms.planning.optimising import problem_for

OBJECTIVES = ("train", 1), ("passenger", 10), ("passenger", 1), ("passenger", 0.1)


def problems():
    for demand, delay_s, (objective, weight) in product(
        ("peak", "offpeak"), (600, 700, 800, 900), OBJECTIVES
    ):
        overrides = {
            "demand.file": f"{demand}.csv",
            "disturbance.0.delay_s": delay_s,
            "tms.train_weight": weight,
        }
        study = read_study(experiment_of("corridor"), overrides, lambda step: None)
        loop = Loop(study, BuiltinSimulator(), FastOptimiser(), lambda step: None)
        point = DecisionPoint(loop.planning(objective), loop.simulation(), loop.uncontrolled)
        point.simulation.advance(loop.world.disturbed_from_s)
        built = problem_for(
            point.planning, point.traffic(may_divert=study.experiment.tms.reroute), point.expected, {}
        )
        yield f"{demand}, {delay_s} s, {objective} {weight}", built


def timed(optimiser, built):
    started_s = time.perf_counter()
    solution = checked_solution(optimiser, built.problem, built.hint)
    return solution, time.perf_counter() - started_s


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--limit", type=float, default=60, help="seconds for the reference (default 60)")
    limit_s = parser.parse_args().limit
    compile_now()
    cases = dict(problems())
    fast = {name: timed(FastOptimiser(), built) for name, built in cases.items()}
    proven, times_s = (
        sum(each.status == "optimal" for each, _ in fast.values()),
        [s for _, s in fast.values()],
    )
    print(
        f"fast: {proven} of {len(fast)} proven, median {median(times_s):.2f} s, at most {max(times_s):.2f} s",
        flush=True,
    )
    ratios, references = [], {}
    for name, built in cases.items():
        if built.problem not in references:  # the train objective does not depend on the demand
            references[built.problem] = timed(MilpOptimiser(limit_s), built)
        (reference, reference_s), (own, own_s) = references[built.problem], fast[name]
        if not reference.bound <= own.plan.cost or not own.bound <= reference.plan.cost:
            raise SystemExit(f"the solvers contradict each other on {name}")
        ratios.append(min(reference_s, limit_s) / own_s)
        print(
            f"{name}: {own.plan.cost:,} in {own_s:.2f} s; reference {reference.plan.cost:,}, {reference.status}, "
            f"in {reference_s:.0f} s",
            flush=True,
        )
    print(f"times faster: median {median(ratios):.0f}, at least {min(ratios):.0f}")


if __name__ == "__main__":
    main()
