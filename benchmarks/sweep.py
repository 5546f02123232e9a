"""`railloop sweep` on a bundled example: two workers against one, and the client's memory at ten times the runs.

Times are of the whole command, from start to report. The memory is the client's alone, without its workers.
"""

import argparse
import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import pandas as pd

from railloop.orchestrator.examples import experiment_of

# What the system reports of a finished process includes its children, so the client reports on itself.
CLIENT = """
import resource, sys
from railloop.cli import main
try:
    main(sys.argv[1:])
finally:
    print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 2 ** (20 if sys.platform == "darwin" else 10))
"""


def sweep(experiment, workers, settings):
    """The wall time in seconds, the client's peak memory in MB, the replications, and results.csv without timings."""
    with tempfile.TemporaryDirectory() as out:
        arguments = [
            sys.executable,
            "-c",
            CLIENT,
            "sweep",
            experiment,
            "--out",
            out,
            "--workers",
            str(workers),
        ]
        started_s = time.perf_counter()
        done = subprocess.run(
            [*arguments, *(f"--set={each}" for each in settings)], capture_output=True, text=True
        )
        wall_s = time.perf_counter() - started_s
        if done.returncode:
            raise SystemExit(done.stderr[-2000:])
        rows = pd.read_csv(Path(out, "results.csv"), dtype=str).filter(regex="^(?!wall_)")
        replications = json.loads(Path(out, "sweep.json").read_bytes())["replications"]
    return wall_s, float(done.stdout.split()[-1]), replications, rows


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("example", help="its sweep.toml is used, or else its experiment.toml")
    parser.add_argument(
        "--set", action="append", default=[], metavar="KEY=VALUE", help="as for railloop sweep"
    )
    options = parser.parse_args()
    experiment = experiment_of(options.example)
    experiment = next(file for file in (experiment.with_name("sweep.toml"), experiment) if file.exists())

    one_s, _, replications, one = sweep(experiment, 1, options.set)
    two_s, full_mb, _, two = sweep(experiment, 2, options.set)
    if not one.equals(two):
        raise SystemExit("one worker and two gave different results")
    print("| Runs | One worker (s) | Two workers (s) | Speed-up |\n|---|---|---|---|")
    print(f"| {len(one):,} | {one_s:.1f} | {two_s:.1f} | {one_s / two_s:.2f} |\n", flush=True)

    # The study is the larger of the two sizes if it can be cut to a tenth, and otherwise the smaller.
    other = replications * 10 if replications % 10 else replications // 10
    _, other_mb, _, rows = sweep(experiment, 2, [*options.set, f"sweep.replications={other}"])
    sizes = sorted([(len(two), full_mb), (len(rows), other_mb)])
    print("| Runs | Client's peak memory (MB) | Ratio |\n|---|---|---|")
    for runs, peak_mb in sizes:
        print(f"| {runs:,} | {peak_mb:,.0f} | {peak_mb / sizes[0][1]:.2f} |")


if __name__ == "__main__":
    main()
