"""All that a run is given, and that no dispatcher can change."""

import math
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import TYPE_CHECKING

from railloop.passengers.dwell import DwellModel
from railloop.schemas.demand import Floats
from railloop.schemas.interfaces import PassengerModel
from railloop.schemas.journeys import Journeys
from railloop.schemas.notices import Notice, NoticeKind
from railloop.schemas.scenario import Incident, Scenario
from railloop.settings.strategy import FleetSettings
from railloop.simulation.forking import Shared
from railloop.simulation.random_delays import RandomDelays
from railloop.simulation.running_times import RunningTimes

if TYPE_CHECKING:
    from railloop.simulation.run import Run


@dataclass(frozen=True, eq=False)
class Travel(Shared):
    """The passengers of a run. `appear_s` is when each group is on its platform, if not as it planned.

    One who never arrives costs `stranded_s`. Those at a closed stop give up, unless it opens within `patience_s`.
    """

    model: PassengerModel
    plans: Journeys
    stranded_s: float
    patience_s: float
    appear_s: Floats | None = None


@dataclass(frozen=True, eq=False)
class World(Shared):
    """The rail simulator knows the `scenario`, and gets the rest as commands.

    Passenger delay counts from the `reference`, which is the undisturbed run. That run has none itself.
    """

    scenario: Scenario
    incidents: tuple[Incident, ...] = ()
    fleet: FleetSettings | None = None
    dwell: DwellModel | None = None
    random_delays: RandomDelays | None = None
    running_times: RunningTimes = field(default_factory=lambda: RunningTimes(1))
    passengers: Travel | None = None
    reference: "Run | None" = None

    @property
    def blockages(self) -> list[Incident]:
        return [each for each in self.incidents if each.speed_ms is None]

    @property
    def disturbed_from_s(self) -> float:
        """When the first disturbance or incident shows."""
        return min([self.scenario.disturbed_from_s, *(each.start_s for each in self.incidents)])

    @property
    def informed_s(self) -> float:
        """From when on the informed have anything to hear."""
        return self.scenario.opening_s if self.random_delays else self.disturbed_from_s

    def undisturbed(self) -> "World":
        return replace(self, scenario=replace(self.scenario, disturbances=()), incidents=(), reference=None)

    def as_known(self, now_s: float) -> "World":
        """With the disturbances and incidents that have shown by now, and the means of all later draws."""
        scenario = self.scenario
        shown = tuple(each for each in scenario.disturbances if scenario.published_s(each) <= now_s)
        return replace(
            self,
            scenario=replace(scenario, disturbances=shown),
            incidents=tuple(each for each in self.incidents if each.start_s <= now_s),
            dwell=self.dwell and self.dwell.with_draws(None),
            random_delays=self.random_delays and replace(self.random_delays, known_until_s=now_s),
        )

    def notices(self) -> list[Notice]:
        """What passengers are told of each disturbance and blockage, as it shows."""
        scenario, notices = self.scenario, []
        for each in scenario.disturbances:
            time_s = scenario.published_s(each)
            notices.append(
                Notice(time_s, NoticeKind.HELD, each.course, each.call, until_s=time_s + each.delay_s)
            )
        for blockage in self.blockages:
            start_s, end_s = blockage.start_s, blockage.end_s
            notices += (
                Notice(start_s, NoticeKind.BLOCKED, station=one, other=other, until_s=end_s)
                for one, other in blockage.hops
            )
            for station in self._stations_within(blockage):
                notices += self.closure(start_s, station, end_s)
        return notices

    def closure(self, now_s: float, station: str, opens_s: float) -> list[Notice]:
        until_s = opens_s - (self.passengers.patience_s if self.passengers else math.inf)
        return [Notice(now_s, NoticeKind.CLOSED, station=station, until_s=until_s)] if until_s > now_s else []

    def _stations_within(self, blockage: Incident) -> list[str]:
        """Those that no train can reach or leave."""
        hops = {
            hop
            for course in self.scenario.timetable.courses
            for hop in pairwise(c.station for c in course.calls)
        }
        starts, ends = ({hop[end] for hop in blockage.hops} for end in (0, 1))
        return sorted((starts & ends).difference(*hops.difference(blockage.hops)))
