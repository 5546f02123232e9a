"""Measures `railloop robust`: beside the reference MILP, over the thesis's settings, and on a large network."""

import argparse
import itertools
import json
import sys
import tempfile
import time
from pathlib import Path

import tomli_w
from measuring import header, measure, row

from railloop.orchestrator.examples import experiment_of
from railloop.report.robust.overview import comparison, verdicts
from railloop.studies.robust.experiment import run_robust
from railloop.studies.robust.study import read_robust_study
from railloop.timetabling.budget import WorkBudget
from railloop.timetabling.checker import violations
from railloop.timetabling.evaluator import evaluate
from railloop.timetabling.optimisers import by_milp, passenger_centric

EXAMPLE = experiment_of("periodic")
PARTS = {
    "through Hinton": ["IC1-HIN*", "IC2-HIN*", "IC4-TOR*", "IC5-TOR*", "S3-TOR*"],
    "Hinton and Torby": ["IC4*", "IC5*", "S3*"],
    "intercities": ["IC*"],
}
THESIS_SETTINGS = [
    *((frequency, 300) for frequency in (0.1, 0.15, 0.2, 0.25, 0.3)),
    *((0.3, severity_s) for severity_s in (240, 180, 120, 60)),
]


def quiet(step):
    pass


def both_solvers(settings, milp_s, fast_budget):
    """The MILP's solution, and for the original, the MILP and the fast method: delay, and processor time.

    Each timetable is checked, and its delay is the evaluator's. Building the models counts as solving.
    """
    # The MILP cannot hold undisturbed time for even arrivals, so neither side is asked to.
    study = read_robust_study(EXAMPLE, {"limits.even_arrivals": False, **settings}, quiet)
    problem, scenarios = study.problem, study.optimising
    passenger_centric(
        problem, scenarios, problem.original, WorkBudget(0.01), 0, quiet
    )  # loads the compiled code

    def delay_s(shifts_s):
        if faults := violations(problem, shifts_s):
            raise SystemExit(f"a timetable is not valid: {faults}")
        return evaluate(problem, shifts_s, scenarios).passenger_delays_s.mean()

    started_s = time.process_time()
    fast = passenger_centric(problem, scenarios, problem.original, fast_budget(), 0, quiet)
    between_s = time.process_time()
    milp = by_milp(problem, scenarios, WorkBudget(time_s=milp_s, clock=time.process_time))
    ended_s = time.process_time()
    return milp, {
        "original": (delay_s(problem.original), 0),
        "MILP": (None if milp.shifts_s is None else delay_s(milp.shifts_s), ended_s - between_s),
        "fast": (delay_s(fast), between_s - started_s),
    }


def optimum(arguments):
    """Parts of the example with 2 scenarios. Where the MILP meets its bound, that is the optimum."""
    header("Part", "Seed", "Original (s)", "MILP (s)", "Its bound (s)", "Fast (s)", "Above the bound")
    for (name, courses), seed in itertools.product(PARTS.items(), range(3)):
        settings = {"period.courses": courses, "scenarios.optimising": 2, "seed": seed}
        milp, found = both_solvers(settings, arguments.limit or 30, lambda: WorkBudget(work=3))
        if milp.shifts_s is None:
            raise SystemExit("the MILP found no timetable; raise --limit")
        delays_s = found["original"][0], found["MILP"][0], milp.bound_s, found["fast"][0]
        above = (found["fast"][0] - milp.bound_s) / max(milp.bound_s, 0.001)  # some scenarios delay nobody
        row(name, seed, *(f"{each:.3f}" for each in delays_s), f"{above:z.1%}")


def race(arguments):
    """The whole example with 15 scenarios. The fast method has under a hundredth of the MILP's time."""
    limit_s = arguments.limit or 600
    milp, found = both_solvers(
        {"scenarios.optimising": 15},
        limit_s,
        lambda: WorkBudget(time_s=0.0095 * limit_s, clock=time.process_time),
    )
    header("Timetable", "Passenger delay (s)", "Processor time (s)")
    for name, (delay_s, taken_s) in found.items():
        row(name, "none found" if delay_s is None else f"{delay_s:.1f}", f"{taken_s:.1f}")
    print(f"\nThe MILP's bound is {milp.bound_s:.1f} s.")


def settings(arguments):
    """The whole command on the example, for the frequencies and severities of Lou (2024), table 6.6."""
    header("Frequency", "Severity (s)", *(["Original", "Operator", "Passenger"] * 2), "Gain on operator")
    for frequency, severity_s in (THESIS_SETTINGS[number - 1] for number in arguments.only):
        changes = {"scenarios.frequency": frequency, "scenarios.severity_s": severity_s}
        with tempfile.TemporaryDirectory() as out:
            summary = run_robust(
                EXAMPLE, Path(out), changes | {"search.work_limit": arguments.limit or 25}, quiet
            )
        timetables = summary["timetables"].values()
        gain = summary["differences"]["passenger_less_operator"]
        mean_s, high_s = gain["passenger_delay_s"], gain["passenger_delay_ci_s"][1]
        cells = (f"{each[key]:.1f}" for key in ("passenger_delay_s", "train_delay_s") for each in timetables)
        row(frequency, severity_s, *cells, f"{-mean_s:.1f} ± {high_s - mean_s:.1f}")
        for warning in summary["warnings"]:
            print(warning, file=sys.stderr)


def network(arguments):
    """The whole command on a TimPassLib network, under a time limit."""
    source = {
        "folder": str(arguments.timetable.resolve().parent),
        "timetable": str(arguments.timetable.resolve()),
    }
    with tempfile.TemporaryDirectory() as folder:
        experiment, out = Path(folder, "experiment.toml"), Path(folder, "out")
        search = {"time_limit_s": arguments.limit or 170}
        experiment.write_text(tomli_w.dumps({"timpasslib": source, "search": search}), encoding="utf-8")
        wall_s, memory_mb = measure([sys.executable, "-m", "railloop", "robust", experiment, "--out", out])
        summary = json.loads((out / "summary.json").read_bytes())
    header("", *summary["timetables"])
    for label, cells in comparison(summary).items():
        row(label.strip(), *cells)
    print("", *verdicts(summary), *summary["warnings"], f"{wall_s:.0f} s, {memory_mb:,.0f} MB", sep="\n")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    commands, parsers = parser.add_subparsers(required=True), {}
    for run in (optimum, race, settings, network):
        parsers[run] = commands.add_parser(run.__name__, help=run.__doc__)
        parsers[run].add_argument("--limit", type=float, help="seconds, or units of work for the settings")
        parsers[run].set_defaults(run=run)
    numbers = range(1, len(THESIS_SETTINGS) + 1)
    parsers[settings].add_argument("--only", type=int, nargs="+", choices=numbers, default=numbers)
    parsers[network].add_argument("timetable", type=Path, help="a timetable in the network's folder")
    arguments = parser.parse_args()
    arguments.run(arguments)


if __name__ == "__main__":
    main()
