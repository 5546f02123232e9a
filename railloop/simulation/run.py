"""A finished run. All its figures come from its log."""

from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property

from railloop.metrics.log import as_run, read_log
from railloop.metrics.passengers import Comparison, PassengerFigures
from railloop.metrics.trains import train_delay
from railloop.schemas.journeys import Exchange, Journeys
from railloop.simulation.forking import Shared
from railloop.simulation.log import Entry, Log, Sent, Taken
from railloop.simulation.tracker import Tracker
from railloop.simulation.world import World


class Run(Shared):
    """`scenario` is as the run's commands left it, and `timetable` has the times that the trains kept.

    Passengers are followed when they are first asked for. `ready_s` and `exchanges` are by course and call.
    """

    def __init__(self, tracker: Tracker) -> None:
        self._tracker, self.world, self.operating_plan = tracker, tracker.world, tracker.operating_plan
        self.log: Log = tracker.log
        self.scenario = self.operating_plan.scenario
        self.record = read_log(self.scenario, self.log)
        told = (
            each
            for entry in self.log
            if isinstance(entry, Sent | Taken)
            for each in tracker.notices_of(entry)
        )
        self.timetable = replace(
            as_run(self.scenario.timetable, self.record), notices=(*self.world.notices(), *told)
        )
        self.train_delay_s = train_delay(self.scenario.timetable, self.record)
        self.ready_s = {key: time_s for key, time_s in tracker.ready_s.items() if tracker.has_left(*key)}

    @classmethod
    def from_log(cls, world: World, log: Iterable[Entry]) -> "Run":
        tracker = Tracker(world)
        for entry in log:
            tracker.follow(entry)
        return cls(tracker)

    @property
    def reference(self) -> "Run":
        """The undisturbed run."""
        return self.world.reference or self

    @property
    def actions(self) -> list[Taken]:
        return [entry for entry in self.log if isinstance(entry, Taken)]

    @cached_property
    def journeys(self) -> Journeys | None:
        if (travel := self.world.passengers) is None:
            return None
        if boarding := self._tracker.boarding():
            return boarding.journeys(self.timetable)
        return travel.model.execute(travel.plans, self.timetable, self.world.informed_s)

    @cached_property
    def exchanges(self) -> dict[tuple[str, int], Exchange]:
        """Only the built-in passenger model tells them."""
        boarding = self._tracker.boarding()
        return boarding.exchanges if boarding and self.journeys else {}

    @cached_property
    def passengers(self) -> PassengerFigures:
        journeys, reference = self.journeys, self.reference.journeys
        if journeys is None or reference is None or self.world.passengers is None:
            return PassengerFigures()
        return Comparison(journeys, reference, self.world.passengers.stranded_s).figures()
