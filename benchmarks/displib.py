"""Runs `railloop solve` on DISPLIB's problems, one at a time, beside the best values of the 2025 competition."""

import argparse
import csv
import os
import re
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from pathlib import Path
from statistics import median
from typing import NamedTuple

from railloop.connectors.displib import read_plan, read_problem
from railloop.tms.checker import violations
from railloop.tms.local.compiling import compile_now


class Result(NamedTuple):
    gap: float
    is_proven: bool
    wall_s: float
    memory_mb: float


def solved(problem, best, known, limit_s, out):
    command = [sys.executable, "-m", "railloop", "solve", problem, "--out", out, "--time-limit", str(limit_s)]
    started_s = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as process:
        printed = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
    wall_s, plan = time.perf_counter() - started_s, None if status else read_plan(out)
    if plan is None or violations(read_problem(problem), plan):
        raise SystemExit(f"{problem.name} got no valid plan")
    if int(re.search(r"lower bound +([\d,]+)", printed)[1].replace(",", "")) > known:
        raise SystemExit(f"{problem.name} got a lower bound above a known plan's cost")
    return Result((plan.cost - best) / max(1, best), "optimal" in printed, wall_s, usage.ru_maxrss / 1024)


def row(name, results):
    gaps = [each.gap for each in results]
    cells = len(gaps), sum(gap <= 0 for gap in gaps), sum(each.is_proven for each in results)
    figures = f"{median(gaps):+.2%} | {min(gaps):+.1%} | {max(gaps):+.1%}"
    most = f"{max(each.wall_s for each in results):.1f} | {max(each.memory_mb for each in results):,.0f}"
    return f"| {name} | {' | '.join(map(str, cells))} | {figures} | {most} |"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="with problems/ and best_known.csv")
    parser.add_argument("--limit", type=float, default=30, help="seconds for each problem (default 30)")
    parser.add_argument("--only", nargs="*", help="these problems alone")
    options = parser.parse_args()
    compile_now()
    families = defaultdict(list)
    with (options.folder / "best_known.csv").open() as file, tempfile.TemporaryDirectory() as scratch:
        for entry in csv.DictReader(file):
            name = entry["instance"]
            if not options.only or name in options.only:
                problem, best = (
                    options.folder / "problems" / f"{name}.json.gz",
                    int(entry["competition_best_2025"]),
                )
                result = solved(
                    problem, best, int(entry["best_known"]), options.limit, Path(scratch, "solution.json")
                )
                families[name.split("_")[0]].append(result)
                print(row(name, [result]), file=sys.stderr, flush=True)
    print(
        "| Family | Problems | Equal or better | Proven | Median gap | Least | Greatest | Time (s) | Memory (MB) |"
    )
    print("|---" * 9 + "|")
    for family, results in sorted(families.items()):
        print(row(family, results))
    print(row("all", [each for results in families.values() for each in results]))


if __name__ == "__main__":
    main()
