"""One run of the built-in simulator: an event loop over trains that reserve routes ahead of them."""

import heapq
import math
from enum import Enum, auto
from typing import NamedTuple

from railloop.operations.departures import Departures
from railloop.operations.driver import Drivers
from railloop.operations.operating_plan import OperatingPlan
from railloop.operations.signaller import Signaller
from railloop.operations.train_path import MarkKind, TrainPaths
from railloop.operations.train_state import Stage
from railloop.rail.train import Train
from railloop.schemas import messages as msg
from railloop.schemas.scenario import Scenario

_TOLERANCE_S = 1e-6


class Due(Enum):
    """What falls due. The first three are a train's own next event, which a newer one replaces."""

    REQUEST = auto()
    MARK = auto()
    ARRIVAL = auto()
    RELEASE = auto()
    END = auto()
    REFUSED = auto()
    LIMITS = auto()


class _Entry(NamedTuple):
    """`number` is the claim to release, or the version of the train's own event."""

    time_s: float
    order: int
    due: Due
    train: Train
    number: int


class EventLoop:
    """Events at one time happen in the order in which they were scheduled."""

    def __init__(self, scenario: Scenario, drivers: Drivers) -> None:
        self._release_s = scenario.infrastructure.signalling.release_s
        self._operating_plan = OperatingPlan(scenario)
        self._stays = self._operating_plan.infrastructure.stays
        self._paths, self._drivers = TrainPaths(), drivers
        paths = self._paths.by_course(scenario)
        self._trains = {
            c.id: Train(c, paths[c.id], scenario.performance, self._drivers)
            for c in scenario.timetable.courses
        }
        self._departures = Departures(scenario)
        self._signaller = Signaller(scenario, paths, self._departures)
        self._queue: list[_Entry] = []
        self._entries = 0
        self._now_s = -math.inf
        for train in self._trains.values():
            self._schedule(train)
        self._now_s = self._queue[0][0] if self._queue else 0
        self._messages: list[msg.Message] = [msg.SimStarted(self._stamp_s)]

    @property
    def _stamp_s(self) -> float:
        return round(self._now_s, 1)

    def advance(self, until_s: float, kinds: tuple[type[msg.Message], ...]) -> list[msg.Message]:
        seen = 0
        while not (kinds and any(isinstance(message, kinds) for message in self._messages[seen:])):
            seen = len(self._messages)
            if self._queue and self._queue[0][0] <= until_s:
                self._now_s, _, due, train, number = heapq.heappop(self._queue)
                self._happen(due, train, number)
            elif not self._queue and all(train.stage is Stage.GONE for train in self._trains.values()):
                self._messages.append(msg.SimStopped(self._stamp_s))
                break
            elif self._queue or not self._break_stall(until_s):
                if until_s == math.inf:
                    raise self._signaller.deadlock(self._trains)
                self._now_s = max(self._now_s, until_s)
                break
        messages, self._messages = self._messages, []
        return messages

    # Scheduling

    def _at(self, time_s: float, due: Due, train: Train, number: int = 0) -> None:
        self._entries += 1
        heapq.heappush(self._queue, _Entry(max(time_s, self._now_s), self._entries, due, train, number))

    def _schedule(self, train: Train) -> None:
        """Queues the train's next event, in place of any that it had."""
        train.version += 1
        if train.stage in (Stage.ENDING, Stage.GONE):
            return
        time_s, due = self._request_s(train), Due.REQUEST
        if train.stage is not Stage.AWAITED:
            if (mark_s := train.next_mark_s()) < time_s:
                time_s, due = mark_s, Due.MARK
            if (arrival_s := train.arrival_s()) < time_s:
                time_s, due = arrival_s, Due.ARRIVAL
        if time_s < math.inf:
            self._at(time_s, due, train, train.version)

    def _happen(self, due: Due, train: Train, number: int) -> None:
        match due:
            case Due.RELEASE:
                self._release(train, number)
                self._serve_refused()
            case Due.REFUSED:
                self._serve_refused()
            case Due.END:
                self._end(train)
            case Due.LIMITS:
                train.lift_limits(self._now_s)
                self._drive_anew(train)
            case _ if number == train.version:
                if due is Due.MARK:
                    self._pass_mark(train)
                elif due is Due.REQUEST:
                    self._request(train)
                else:
                    self._arrive(train)
                self._schedule(train)

    def _break_stall(self, until_s: float) -> bool:
        """A risk is taken only when no command that may come at `until_s` could do instead."""
        if until_s < math.inf and self._signaller.awaits_commands(self._trains.values()):
            return False
        return self._serve(self._signaller.next_at_a_risk(self._now_s))

    # Routes

    def _request_s(self, train: Train) -> float:
        """When the next route must be set for the driver never to see it at danger."""
        if train.reserved == len(train.path.routes) or self._signaller.is_refused(train):
            return math.inf
        if train.stage is Stage.AWAITED:
            return self._departures.appears_s(train)
        return train.must_brake_s() - train.lead_s

    def _request(self, train: Train) -> None:
        signaller, now_s = self._signaller, self._now_s
        if signaller.may_reserve(train, now_s):
            # After a very short dwell the request is only seen on arrival, but was due before it.
            self._grant(train, min(now_s, max(self._request_s(train), signaller.free_since_s(train))))
            self._serve_refused()
            return
        signaller.refuse(train, now_s)
        if train.stage is not Stage.AWAITED:
            train.stop_at_signal()
        if (held_s := signaller.held_until_s(train)) > now_s:
            self._at(held_s, Due.REFUSED, train)

    def _serve_refused(self) -> None:
        while self._serve(self._signaller.next_served(self._now_s)):
            pass

    def _serve(self, course: str | None) -> bool:
        """Grants a route that was refused, if there is a course to grant it to."""
        if course is not None:
            self._grant(self._trains[course], self._now_s)
            self._schedule(self._trains[course])
        return course is not None

    def _grant(self, train: Train, set_s: float) -> None:
        """Reserves the train's next route, which began to be set at `set_s`."""
        if train.stage is Stage.AWAITED:
            self._messages += self._signaller.reserve(train, self._now_s)
            train.stage, train.arrived_s = Stage.DWELLING, set_s
            self._plan_departure(train)
            return
        train.authority_s = max(train.authority_s, set_s + train.lead_s)
        if self._signaller.is_refused(train) or train.must_brake_s() < train.authority_s - _TOLERANCE_S:
            train.stop_at_signal()
            train.go(self._now_s)
        self._messages += self._signaller.reserve(train, self._now_s)

    def _release(self, train: Train, claim: int) -> None:
        self._messages.append(self._signaller.release(train, claim, self._now_s))

    def _release_behind(self, train: Train, claim: int) -> None:
        """The train has cleared a claim, which is free once its release time is over."""
        release_s = train.path.releases_s[train.path.claims[claim].route]
        if not train.path.ends_its_route(claim):
            # A platform's separation does not hold for a crossing on the way to it.
            release_s = min(release_s, self._release_s)
        self._at(self._now_s + release_s, Due.RELEASE, train, claim)

    # Running

    def _pass_mark(self, train: Train) -> None:
        _, kind, number = train.path.marks[train.passed]
        self._messages += train.pass_mark(self._stamp_s)
        if kind is MarkKind.CLEARED:
            self._release_behind(train, number)

    def _arrive(self, train: Train) -> None:
        train.stop += 1
        train.arrived_s, train.departure_s = self._now_s, math.inf
        train.stand(self._now_s)
        course, call = train.course, train.call
        self._messages.append(train.call_message(msg.TrainArrival, call, self._stamp_s))
        if call == len(course.calls) - 1:
            self._begin_ending(train)
        else:
            train.stage = Stage.DWELLING
            self._plan_departure(train)
        # The reported time counts, so that a connection that was kept is also one in the log.
        for waiting, waiting_call in self._departures.arrive(course.id, call, self._stamp_s):
            other = self._trains[waiting]
            if other.stage is Stage.AWAITED:
                self._schedule(other)
            elif other.call == waiting_call:
                self._plan_departure(other)

    def _plan_departure(self, train: Train) -> None:
        if train.stage is not Stage.DWELLING:
            return
        departure_s = self._departures.departure_s(train)
        if departure_s == train.departure_s:
            return
        train.departure_s = departure_s
        train.stand(self._now_s)
        train.go(self._now_s)
        if self._signaller.is_refused(train):
            if train.must_brake_s() - train.lead_s <= self._now_s:
                train.stop_at_signal()
            else:  # it will ask again when the time comes
                self._signaller.forget(train)
        self._schedule(train)

    def _drive_anew(self, train: Train, *, is_hindered: bool = True) -> None:
        if train.stage in (Stage.DWELLING, Stage.RUNNING):
            train.go(self._now_s, is_hindered=is_hindered)
            if self._signaller.is_refused(train):
                train.stop_at_signal()
        self._schedule(train)

    def _begin_ending(self, train: Train) -> None:
        train.stage = Stage.ENDING
        # A vehicle that stays is handed over as soon as all that it has cleared is released.
        wait_s = self._release_s if train.course.id in self._stays else train.course.calls[-1].min_dwell_s
        self._at(self._now_s + (wait_s or 0), Due.END, train)

    def _end(self, train: Train) -> None:
        if train.stage is not Stage.ENDING:  # it has formed another course
            return
        course = train.course.id
        if course in self._stays and self._trains[self._stays[course]].stage is Stage.AWAITED:
            self._hand_over(train, self._trains[self._stays[course]])
            return
        self._leave(train)
        self._signaller.ended(train)
        for claim in train.held_claims:
            self._release_behind(train, claim)

    def _leave(self, train: Train) -> None:
        train.stage = Stage.GONE
        self._messages.append(msg.TrainDeleted(self._stamp_s, train.course.id))

    def _hand_over(self, arrived: Train, formed: Train) -> None:
        self._leave(arrived)
        for claim in arrived.held_claims:
            self._release(arrived, claim)
        self._grant(formed, -math.inf)
        self._serve_refused()
