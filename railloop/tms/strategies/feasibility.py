"""Refuses, before the run, a measure that cannot work."""

from collections.abc import Iterator, Sequence

from railloop.schemas.errors import did_you_mean
from railloop.schemas.scenario import Incident, Scenario
from railloop.settings.strategy import FleetSettings, Measure
from railloop.tms.strategies.places import approaches, places_for, slots_at


def objections(
    measure: Measure, scenario: Scenario, blockages: Sequence[Incident], fleet: FleetSettings | None
) -> Iterator[str]:
    """Each with its remedy. The measure names stations by id."""
    timetable, crossovers = scenario.timetable, scenario.infrastructure.crossovers
    lines = {course.line for course in timetable.courses}
    if unknown := [
        line for line in (*measure.lines, measure.to_line) if line is not None and line not in lines
    ]:
        yield f"unknown line {unknown[0]!r}{did_you_mean(unknown[0], lines)}"
        return
    depots = fleet.depots if fleet else {}
    if measure.do in ("short-turn", "divert", "reinsert") and not scenario.infrastructure.starts:
        yield f"{measure.do} needs to know the platforms, which trafIT does not tell; write a layout"
        return
    for station in measure.at:
        if measure.do == "short-turn" and station not in crossovers and station not in depots:
            others = f"choose among {', '.join([*crossovers, *depots])}, or " if crossovers or depots else ""
            yield f"{station!r} has no crossover and no depot to turn at; {others}add one to the layout"
        if measure.do in ("park", "reinsert") and station not in depots:
            yield f"{station!r} has no depot; " + (
                f"choose among {', '.join(depots)}" if fleet else "add a [fleet]"
            )
    if measure.do not in ("short-turn", "park", "divert") or not blockages:
        return
    reached = {
        (course.calls[call].station, course.calls[call - 1].station)
        for blockage in blockages
        for course, blocked in approaches(timetable, blockage).items()
        for call in places_for(measure, course, blocked, timetable, blockage)
    }
    if measure.do == "divert" and not reached:
        yield f"line {measure.to_line!r} does not part from these trains' way before the blockage; name one that does"
    for station in sorted(set(measure.at) - {station for station, _ in reached}):
        yield f"none of these trains stops at {station!r} on its way to the blockage; name a stop before it"
    for station, back in sorted(reached) if measure.do == "short-turn" else ():
        if not slots_at(timetable, station, back):
            yield f"no train runs back from {station!r} to {back!r}, so a vehicle cannot turn there; name another stop"
