"""The simulated generalised cost without control, under the paper's form of retiming, and under the convex one."""

import argparse
import tempfile
from pathlib import Path

import tomli_w

import railloop
from railloop.orchestrator.examples import experiment_of


def row(name, experiment, overrides):
    runs = [
        railloop.run(experiment, overrides=overrides | {"retiming.form": form})
        for form in ("paper", "convex")
    ]
    uncontrolled_h = runs[0].summary["variants"]["uncontrolled"]["generalised_cost_h"]
    costs_h = [each.summary["variants"]["retiming"]["generalised_cost_h"] for each in runs]
    cells = " | ".join(f"{cost_h:,.0f} ({cost_h / uncontrolled_h - 1:+.1%})" for cost_h in costs_h)
    print(f"| {name} | {uncontrolled_h:,.0f} | {cells} |", flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="with BART's bart.zip, weekday.csv and station_codes.csv")
    folder = parser.parse_args().folder.resolve()
    print("| Case | No control (h) | The paper's form (h) | Convex (h) |\n|---|---|---|---|")
    bart = {
        "timetable": {"file": str(folder / "bart.zip"), "date": "2018-06-13", "window": ["07:00", "09:00"]},
        "demand": {"file": str(folder / "weekday.csv"), "stations": str(folder / "station_codes.csv")},
        "random": {"arrivals": "poisson"},
        "dwell": {"model": "crowding"},
        "incident": [{"from": "WOAK", "to": "EMBR", "both_ways": False, "start": "07:45", "duration_s": 600}],
        "tms": {"objectives": ["retiming"]},
    }
    with tempfile.TemporaryDirectory() as scratch:
        Path(scratch, "bart.toml").write_text(tomli_w.dumps(bart))
        row("BART, 10 min", Path(scratch, "bart.toml"), {})
    for minutes in (0, 5, 10, 15):
        row(f"`metro`, {minutes} min", experiment_of("metro"), {"incident.duration_s": 60 * minutes})


if __name__ == "__main__":
    main()
