"""The rolling horizon: decides again and again on a forecast, and lets the real run take its course."""

import math
from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import replace

from railloop.passengers.boarding import HeadCounts
from railloop.passengers.calibration.history import HistoryTally
from railloop.passengers.forecast import forecast_demand
from railloop.schemas.actions import Action
from railloop.schemas.clock import format_clock
from railloop.schemas.journeys import Journeys
from railloop.schemas.messages import CallMessage
from railloop.schemas.problem import Problem
from railloop.schemas.timetable import Timetable
from railloop.settings.experiment import HorizonSettings
from railloop.settings.history import DemandHistory
from railloop.simulation.simulation import Simulation, State
from railloop.simulation.tracker import Tracker
from railloop.simulation.world import Travel
from railloop.tms.planning.decision_point import DecisionPoint, Planning, Review, still_possible
from railloop.tms.planning.planner import best_plan
from railloop.tms.retiming.lp import Retiming

_HISTORY_SLICE_S = 1800
_LEAST_SPACING_S = 60


def history_of(undisturbed: Journeys, transfer_s: float) -> DemandHistory:
    """Without a history, the study's own undisturbed day stands in, in half hours."""
    tally = HistoryTally(_HISTORY_SLICE_S, transfer_s)
    tally.add(undisturbed)
    return tally.history()


class Horizon:
    """A `Dispatcher`. `undisturbed` is that run at its start: a forecast of it is each forecast's reference.

    `reviews` has its decisions so far, and `problem` that of the last plan.
    """

    kinds = ()

    def __init__(
        self,
        planning: Planning,
        settings: HorizonSettings,
        undisturbed: Simulation,
        history: DemandHistory | None,
    ) -> None:
        self._planning, self._settings, self._undisturbed, self._history = (
            planning,
            settings,
            undisturbed,
            history,
        )
        self.reviews: list[Review] = []
        self.problem: Problem | None = None
        self._retiming: Retiming | None = None
        self._plan: Sequence[Action] = ()
        self._plan_s = math.inf
        self._overdue: deque[tuple[float, str, int]] = deque()  # when each departure would be so
        timetable = undisturbed.state.tracker.world.scenario.timetable
        self._not_before_s = -math.inf
        self._interval_s = self._next_interval_s(min(course.start_s for course in timetable.courses))
        self._expect(timetable, -math.inf)

    @property
    def wake_s(self) -> float:
        overdue_s = max(self._overdue[0][0], self._not_before_s) if self._overdue else math.inf
        return min(self._plan_s, self._interval_s, overdue_s)

    def decide(self, state: State) -> Iterator[Action]:
        yield from self._plan_if_due(state)
        if trigger := self._trigger(state.tracker):
            now_s = state.time_s
            self._not_before_s = now_s + max(self._settings.decision_s, _LEAST_SPACING_S)
            self._interval_s = self._next_interval_s(self._not_before_s)
            while self._overdue and self._overdue[0][0] <= now_s:
                self._overdue.popleft()
            # Random delays are in the undisturbed run too, and only a retiming answers those.
            if self._planning.objective == "retiming" or now_s >= state.tracker.world.disturbed_from_s:
                self._review(state, trigger)
                yield from self._plan_if_due(state)

    def _plan_if_due(self, state: State) -> Iterator[Action]:
        if self._plan_s <= state.time_s:
            self._plan_s = math.inf
            yield from still_possible(state, self._plan)

    def _next_interval_s(self, from_s: float) -> float:
        interval_s = self._settings.interval_s
        return math.ceil(from_s / interval_s) * interval_s if interval_s else math.inf

    def _expect(self, timetable: Timetable, now_s: float) -> None:
        """A train that is overdue now is news again only if this expectation fails."""
        if (delay_s := self._settings.delay_s) is not None:
            departures = (
                (round(call.departure_s + delay_s, 1), course.id, number)
                for course in timetable.courses
                for number, call in enumerate(course.calls[:-1])
                if call.departure_s is not None
            )
            self._overdue = deque(sorted(each for each in departures if each[0] > now_s))

    def _trigger(self, tracker: Tracker) -> str | None:
        courses, now_s = tracker.operating_plan.courses, tracker.time_s

        def is_to_come(course: str, call: int) -> bool:
            return (
                course in courses
                and call < len(courses[course].calls) - 1
                and not tracker.has_left(course, call)
            )

        while self._overdue and not is_to_come(*self._overdue[0][1:]):
            self._overdue.popleft()
        if self._overdue and max(self._overdue[0][0], self._not_before_s) <= now_s:
            return "delay"
        if self._interval_s <= now_s and not any(
            is_to_come(name, len(each.calls) - 2) for name, each in courses.items()
        ):
            self._interval_s = math.inf
        return "interval" if self._interval_s <= now_s else None

    def _review(self, state: State, trigger: str) -> None:
        now_s, planning = state.time_s, self._planning
        planning.progress(f"Objective {planning.objective}, at {format_clock(now_s)}: optimising")
        passengers = self._forecast_passengers(state.tracker)
        if passengers is None and planning.objective == "retiming":
            return
        self._undisturbed.advance(now_s)
        reference = self._undisturbed.forecast(passengers and replace(passengers, appear_s=None)).finish()
        forecast = state.simulation.forecast(passengers, reference)
        forecast.advance(now_s + self._settings.decision_s)
        quietly = replace(planning, progress=lambda step: None)
        point = DecisionPoint(quietly, forecast, forecast.fork().finish(), is_forecast=True)
        control, best = best_plan(point, self._retiming)
        self.reviews.append(Review(now_s, trigger, control.uncontrolled_s, control.cost_s, best is not None))
        self._expect(control.run.timetable, now_s)
        if best is not None:
            self._plan, self._plan_s = best.actions, now_s + self._settings.decision_s
            self.problem, self._retiming = best.problem, best.retiming

    def _forecast_passengers(self, tracker: Tracker) -> Travel | None:
        """Those who can be counted now, and those of the history. The riders of an extra train are left out."""
        travel, boarding, operating_plan = (
            tracker.world.passengers,
            tracker.boarding(),
            tracker.operating_plan,
        )
        if travel is None or boarding is None or self._history is None:
            return None
        heads, published = boarding.head_counts(tracker.time_s), travel.plans.timetable
        aboard: dict[tuple[str, int], int] = {
            operating_plan.slot(*key): count
            for key, count in heads.aboard.items()
            if key[0] not in operating_plan.extras
        }
        past = [
            replace(entry, **operating_plan.slot(entry.course, entry.call)._asdict())
            for entry in tracker.log
            if isinstance(entry, CallMessage)
        ]
        demand, appear_s = forecast_demand(
            self._history, HeadCounts(heads.platforms, aboard), published, past, tracker.time_s
        )
        if demand is None:
            return None
        return replace(
            travel, plans=travel.model.plan(published, demand, tracker.world.scenario.seed), appear_s=appear_s
        )
