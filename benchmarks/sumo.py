"""The built-in simulator beside SUMO on the corridor: speed, running times and knock-on delays.

Needs the extra `sumo`, and Linux or macOS for the CPU time of SUMO's process.
"""

import argparse
import resource
import statistics
import time
from contextlib import closing
from dataclasses import replace
from itertools import pairwise

from railloop.connectors.sumo.simulator import SumoSimulator
from railloop.metrics.trains import train_delay
from railloop.orchestrator.examples import experiment_of
from railloop.orchestrator.loop import Loop
from railloop.orchestrator.study import read_study
from railloop.rail.simulator import BuiltinSimulator
from railloop.simulation.rail_link import RailLink
from railloop.simulation.simulation import Simulation
from railloop.simulation.unhindered import UnhinderedRuns
from railloop.simulation.world import World
from railloop.tms.fast import FastOptimiser


def cpu_s(who):
    usage = resource.getrusage(who)
    return usage.ru_utime + usage.ru_stime


def timed(simulator, scenario, runs):
    """Wall time, and CPU time here and in the child, of some runs. A child is counted once it has ended.

    Without a simulator, each run has a new built-in one, which has kept nothing from the run before.
    """
    clocks = time.perf_counter, lambda: cpu_s(resource.RUSAGE_SELF), lambda: cpu_s(resource.RUSAGE_CHILDREN)
    started_s = [clock() for clock in clocks]
    for _ in range(runs):
        Simulation(World(scenario), RailLink(simulator or BuiltinSimulator())).advance()
    if isinstance(simulator, SumoSimulator):
        simulator.close()
    return [clock() - start_s for clock, start_s in zip(clocks, started_s, strict=True)]


def speed(scenario, runs):
    """Starting SUMO's process is timed by itself on one course, and taken off."""
    builtin = [total_s / runs for total_s in timed(None, scenario, runs)]
    start = timed(SumoSimulator(), scenario.only([scenario.timetable.courses[0].id]), 1)
    whole = timed(SumoSimulator(), scenario, runs)
    sumo = [(total_s - start_s) / runs for total_s, start_s in zip(whole, start, strict=True)]
    print("| One disturbed run | Wall (s) | CPU (s) | CPU in SUMO's process (s) |\n|---|---|---|---|")
    for name, (wall_s, own_s, child_s) in (("Built in", builtin), ("SUMO", sumo)):
        print(f"| {name} | {wall_s:.2f} | {own_s + child_s:.2f} | {child_s:.2f} |")
    print(
        f"| Ratio | {sumo[0] / builtin[0]:.1f} | {sum(sumo[1:]) / builtin[1]:.1f} | {sumo[2] / builtin[1]:.1f} |"
    )


def legs_s(scenario, record):
    """For each course, its running times from stop to stop."""
    for course in scenario.timetable.courses:
        stops, times = [call for call in range(len(course.calls)) if course.stops_at(call)], record[course.id]
        yield [times.arrival_s[b] - times.departure_s[a] for a, b in pairwise(stops)]


def running_times(scenario, simulators):
    print("\n| Unhindered, SUMO against built in | Count | Least | Mean | Most |\n|---|---|---|---|---|")
    for name, how in (
        ("at full performance", UnhinderedRuns.fastest),
        ("to the timetable", UnhinderedRuns.timed),
    ):
        ours, theirs = (list(legs_s(scenario, how(UnhinderedRuns(each), scenario))) for each in simulators)
        pairs = list(zip(ours, theirs, strict=True))
        courses = [sum(b) / sum(a) - 1 for a, b in pairs]
        legs = [b_s / a_s - 1 for a, b in pairs for a_s, b_s in zip(a, b, strict=True)]
        for what, found in (("Stop to stop", legs), ("Whole course", courses)):
            figures = " | ".join(f"{each(found):+.2%}" for each in (min, statistics.mean, max))
            print(f"| {what}, {name} | {len(found)} | {figures} |")


def delays(study, simulators):
    scenario, columns = study.scenario, []
    disturbed = {each.course for each in scenario.disturbances}
    others = scenario.timetable.only(c.id for c in scenario.timetable.courses if c.id not in disturbed)
    for simulator in simulators:
        loop = Loop(study, simulator, FastOptimiser(), lambda step: None)
        runs = {"Undisturbed": loop.undisturbed, "Uncontrolled": loop.uncontrolled}
        runs |= {
            f"Objective {objective}": loop.control(objective).run for objective in study.experiment.objectives
        }
        columns.append({name: delays_s(run, others) for name, run in runs.items()})
    print(
        "\n| Built in / SUMO | Train delay (s) | Of the other trains (s) | Passenger delay (s) |\n|---|---|---|---|"
    )
    for name in columns[0]:
        pairs = zip(*(column[name] for column in columns), strict=True)
        print(f"| {name} | {' | '.join(f'{ours:,.0f} / {theirs:,.0f}' for ours, theirs in pairs)} |")


def delays_s(run, others):
    knock_on = train_delay(others, {course.id: run.record[course.id] for course in others.courses})
    return run.train_delay_s.total, knock_on.total, run.passengers.passenger_delay_s.total


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=3, help="how many runs to average the speed over")
    runs = parser.parse_args().runs
    study = read_study(experiment_of("corridor"), {}, lambda step: None)
    speed(study.scenario, runs)
    with closing(SumoSimulator()) as sumo:
        running_times(replace(study.scenario, disturbances=()), (BuiltinSimulator(), sumo))
        delays(study, (BuiltinSimulator(), sumo))


if __name__ == "__main__":
    main()
