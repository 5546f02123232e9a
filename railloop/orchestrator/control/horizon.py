"""The rolling horizon: decides again and again on a forecast, and lets the real run take its course.

A simulator cannot be copied in mid-run, so the real run is made anew with each plan, and repeats itself up to
that plan's start. A decision is given only what had happened by its time.
"""

import math
from collections.abc import Iterator
from dataclasses import replace

from railloop.orchestrator.control.choosing import best_plan
from railloop.orchestrator.control.outcome import Control, Outset, Review, cost_s
from railloop.orchestrator.runs import Directive, Past, Run, Runner
from railloop.orchestrator.stages import stage_name
from railloop.passengers.calibration.history import HistoryTally
from railloop.passengers.forecast import forecast_demand
from railloop.schemas.clock import format_clock
from railloop.schemas.errors import SimulatorError
from railloop.schemas.interfaces import Optimiser
from railloop.schemas.messages import CallMessage
from railloop.schemas.progress import Progress
from railloop.schemas.timetable import Timetable
from railloop.settings.experiment import HorizonSettings, Objective
from railloop.settings.history import DemandHistory

HISTORY_SLICE_S = 1800
_LEAST_SPACING_S = 60


class Horizon:
    def __init__(
        self, real: Runner, settings: HorizonSettings, optimiser: Optimiser, progress: Progress
    ) -> None:
        self._real, self._settings, self._optimiser, self._progress = real, settings, optimiser, progress
        self._history = real.study.history or _history_of(real)

    def control(self, objective: Objective, uncontrolled: Run) -> Control:
        """The real run stands, even if hindsight shows that doing nothing was better."""
        study, run = self._real.study, uncontrolled
        directives: tuple[Directive, ...] = ()
        reviews: list[Review] = []
        problem = None
        expected, last_s = study.scenario.timetable, -math.inf
        while trigger := min(self._triggers(run, expected, last_s), default=None):
            last_s, cause = trigger
            if objective != "retiming" and last_s < study.disturbed_from_s:
                continue
            self._progress(f"Objective {objective}, at {format_clock(last_s)}: optimising")
            outset = self._forecast(objective, run, last_s, directives)
            if objective == "retiming" and outset.expected.journeys is None:
                continue
            best = best_plan(outset, objective, self._optimiser, lambda step: None)
            reviews.append(Review(last_s, cause, best.uncontrolled_s, best.cost_s, best.chosen > 0))
            expected = best.run.timetable
            if best.chosen:
                directives, problem = best.directives, best.problem
                before, run = (
                    run,
                    self._real.disturbed(stage_name(f"real {objective}", directives), directives),
                )
                _require_same_past(before, run, outset.now_s)
        costs_s = (cost_s(each, objective, study.experiment) for each in (run, uncontrolled))
        return Control(
            run, next(costs_s), next(costs_s), directives=directives, reviews=tuple(reviews), problem=problem
        )

    def _triggers(self, run: Run, expected: Timetable, last_s: float) -> Iterator[tuple[float, str]]:
        """The next time of each kind at which to decide, while some train has yet to leave a stop."""
        settings = self._settings
        from_s = last_s + max(settings.decision_s, _LEAST_SPACING_S)
        until_s = max(time_s for times in run.record.values() for time_s in times.departure_s[:-1])
        if settings.interval_s is not None:
            first_s = min(course.start_s for course in expected.courses)
            time_s = math.ceil(max(first_s, from_s) / settings.interval_s) * settings.interval_s
            yield from [(time_s, "interval")] * (time_s < until_s)
        for course in expected.courses if settings.delay_s is not None else ():
            for call, left_s in zip(course.calls[:-1], run.record[course.id].departure_s, strict=False):
                if call.departure_s is not None:
                    overdue_s = max(call.departure_s + (settings.delay_s or 0), from_s)
                    # A train that was overdue at the last decision is news again only if that forecast has failed.
                    if last_s < call.departure_s + (settings.delay_s or 0) and overdue_s < left_s:
                        yield round(overdue_s, 1), "delay"

    def _forecast(
        self, objective: Objective, real: Run, now_s: float, directives: tuple[Directive, ...]
    ) -> Outset:
        """Repeats the past, and goes on with the disturbances that have shown, mean luck and historical demand."""
        study, scenario = self._real.study, self._real.study.scenario
        shown = tuple(each for each in scenario.disturbances if scenario.published_s(each) <= now_s)
        begun = tuple(each for each in study.disruptions.incidents if each.start_s <= now_s)
        demand, appear_s = None, None
        if self._history is not None and (boarding := self._real.boarding_until(real, now_s)):
            past = [m for m in real.log if isinstance(m, CallMessage) and m.time_s <= now_s]
            timetable = self._real.plans().timetable
            demand, appear_s = forecast_demand(
                self._history, boarding.head_counts(now_s), timetable, past, now_s
            )
        known = replace(
            study,
            scenario=replace(scenario, disturbances=shown),
            disruptions=replace(study.disruptions, incidents=begun),
            demand=demand,
            dwell=study.dwell and study.dwell.with_draws(None),
            luck=study.luck and replace(study.luck, known_until_s=now_s),
        )
        ready_s = {
            key: time_s
            for key, time_s in real.ready_s.items()
            if real.record[key[0]].arrival_s[key[1]] <= now_s
        }
        name = stage_name(f"{objective} forecast", now_s, directives)
        runner = Runner(known, self._real.simulator, self._real.alone, Past(ready_s, appear_s), name)
        start_s = now_s + self._settings.decision_s
        return Outset(runner, runner.disturbed("in force", directives), start_s, directives, is_forecast=True)


def _history_of(real: Runner) -> DemandHistory | None:
    """Without a history, the study's own undisturbed day stands in, in half hours."""
    if real.undisturbed.journeys is None:
        return None
    tally = HistoryTally(HISTORY_SLICE_S, real.study.experiment.passengers.transfer_s)
    tally.add(real.undisturbed.journeys)
    return tally.history()


def _require_same_past(before: Run, after: Run, start_s: float) -> None:
    one, other = (
        {m for m in run.log if isinstance(m, CallMessage) and m.time_s < start_s} for run in (before, after)
    )
    if one != other:
        first = min(one ^ other, key=lambda message: (message.time_s, message.course))
        raise SimulatorError(
            f"the rail simulator ran {first.course!r} otherwise at {format_clock(first.time_s)} when the run was repeated; "
            "a rolling horizon needs one that repeats exactly, so turn off its own random delays"
        )
