"""The strategies that a dispatcher would think of, given only the blockages."""

import re
from collections import Counter
from collections.abc import Collection, Iterator, Sequence

from railloop.schemas.scenario import Incident, Scenario
from railloop.settings.strategy import FleetSettings, Measure, Strategy
from railloop.tms.strategies.feasibility import objections
from railloop.tms.strategies.places import approaches

_RESTART_HEADWAY_S = 120


def generated(
    scenario: Scenario, blockages: Sequence[Incident], fleet: FleetSettings | None
) -> Iterator[Strategy]:
    """Running on and queuing is not among them: that is the uncontrolled run."""
    ways = [each for blockage in blockages for each in approaches(scenario.timetable, blockage).items()]
    edges = tuple(sorted({course.calls[blocked].station for course, blocked in ways}))
    meter = Measure(do="meter", at=edges, headway_s=_RESTART_HEADWAY_S)
    yield Strategy(name="auto-hold", reduced=(Measure(do="hold"),))
    yield Strategy(name="auto-meter", return_=(meter,))
    depots = tuple(fleet.depots if fleet else ())

    def nearest(stations: Collection[str]) -> tuple[str, ...]:
        """The last of these on each way to the blockage."""
        before = (
            [c.station for c in course.calls[1 : blocked + 1] if c.station in stations]
            for course, blocked in ways
        )
        return tuple(sorted({each[-1] for each in before if each}))

    def can_work(measure: Measure) -> bool:
        return not any(objections(measure, scenario, blockages, fleet))

    reinsert = (Measure(do="reinsert", at=depots),) if depots else ()
    places = nearest({*scenario.infrastructure.crossovers, *depots})
    turns = tuple(filter(can_work, (Measure(do="short-turn", at=(station,)) for station in places)))
    lines = Counter(course.line for course in scenario.timetable.courses)
    if turns:
        yield Strategy(name="auto-turn", reduced=turns, return_=reinsert)
        # One platform cannot turn a whole trunk's trains, so the commonest line makes room.
        commonest = max({course.line for course, _ in ways}, key=lambda line: (lines[line], line))
        thin = Measure(do="cancel", lines=(commonest,), at=depots, every=1 if len(lines) > 1 else 2)
        yield Strategy(name="auto-turn-fewer", reduced=(*turns, thin), return_=reinsert)
    if near := nearest(depots):
        yield Strategy(name="auto-park", reduced=(Measure(do="park", at=near), *turns), return_=reinsert)
    for number, line in enumerate(sorted(lines)):
        if can_work(divert := Measure(do="divert", to_line=line or " ")):
            name = re.sub("[^a-z0-9]", "", line.lower())[:20]
            is_unique = name == line
            yield Strategy(
                name=f"auto-divert-{name if is_unique else f'{name}-{number}'}", reduced=(divert, *turns)
            )
