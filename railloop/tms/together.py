"""Several controllers as one, so that none undoes what another has commanded."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence

from railloop.schemas import commands as cmd
from railloop.schemas import messages as msg
from railloop.schemas.clock import DAY_S
from railloop.schemas.interfaces import Controller

Follower = Callable[[msg.Message | cmd.Command], None]

_CHECK_S = 60


class Together:
    """A route is barred while any member bars it. A train leaves when all that hold it have let it go, at the
    latest of their times, and runs at the lowest of their factors.

    `follow` hears each message before the members do, and each command before the next member reacts.
    """

    def __init__(self, members: Sequence[Controller], follow: Follower, full_performance: float = 1) -> None:
        self._members, self._follow = members, follow
        self._full = full_performance, full_performance
        self.commands = tuple(dict.fromkeys(kind for member in members for kind in member.commands))
        self._barring: defaultdict[tuple[str, str], set[int]] = defaultdict(set)
        self._holding: defaultdict[str, set[int]] = defaultdict(set)
        self._let_go_s: defaultdict[str, dict[int, float]] = defaultdict(dict)
        self._commanded_s: dict[str, float] = {}
        self._factors: defaultdict[str, dict[int, tuple[float, float]]] = defaultdict(dict)

    @property
    def kinds(self) -> tuple[type[msg.Message], ...]:
        return tuple(dict.fromkeys(kind for member in self._members for kind in member.kinds))

    @property
    def wake_s(self) -> float:
        return min(member.wake_s for member in self._members)

    def react(self, messages: Sequence[msg.Message], now_s: float) -> list[cmd.Command]:
        for message in messages:
            self._follow(message)
            if isinstance(message, msg.TrainDeparture):
                self._let_go_s.pop(message.course, None)
                self._commanded_s.pop(message.course, None)
        commands: list[cmd.Command] = []
        leaving: dict[str, None] = {}
        for number, member in enumerate(self._members):
            for command in member.react(messages, now_s):
                self._follow(command)
                commands += self._merged(number, command)
                if isinstance(command, cmd.SetWaitForDepartureCommand | cmd.SetDepartureCommand):
                    leaving[command.course] = None
        return commands + [command for course in leaving for command in self._departure(course, now_s)]

    def _merged(self, member: int, command: cmd.Command) -> list[cmd.Command]:
        course = command.course
        match command:
            case cmd.SetRouteDisallowed(route=route) | cmd.SetRouteAllowed(route=route):
                is_barred = isinstance(command, cmd.SetRouteDisallowed)
                return [command] * _changes_all(self._barring[course, route], member, is_barred)
            case cmd.SetWaitForDepartureCommand(wait=wait):
                return [command] * _changes_all(self._holding[course], member, wait)
            case cmd.SetDepartureCommand(earliest_s=earliest_s):
                self._let_go_s[course][member] = earliest_s
                return []
            case cmd.SetPerformance(on_time=on_time, delayed=delayed):
                before = self._lowest(course)
                self._factors[course][member] = on_time, delayed
                return [cmd.SetPerformance(course, *self._lowest(course))] * (self._lowest(course) != before)
        return [command]

    def _lowest(self, course: str) -> tuple[float, float]:
        on_time, delayed = zip(self._full, *self._factors[course].values(), strict=True)
        return min(on_time), min(delayed)

    def _departure(self, course: str, now_s: float) -> Iterator[cmd.Command]:
        holding, let_go_s = self._holding[course], self._let_go_s[course]
        if holding and holding <= let_go_s.keys():
            time_s = max(let_go_s[member] for member in holding)
        elif holding and course in self._commanded_s:
            time_s = math.floor(now_s) + DAY_S  # a command cannot be taken back, only replaced
        else:
            return
        if self._commanded_s.get(course) != time_s:
            self._commanded_s[course] = time_s
            yield cmd.SetDepartureCommand(course, time_s)


def _changes_all(members: set[int], member: int, is_in: bool) -> bool:
    """Adds or removes a member, and says whether that was the first or the last."""
    had_any = bool(members)
    (members.add if is_in else members.discard)(member)
    return had_any != bool(members)


class Revocable:
    """A controller whose bars, holds and factors are lifted at `until_s`, or once it `has_failed`."""

    def __init__(
        self, controller: Controller, until_s: float, has_failed: Callable[[float], bool] | None = None
    ) -> None:
        self._controller, self._until_s, self._has_failed = controller, until_s, has_failed
        self.commands = controller.commands
        self._check_s = math.inf
        self._undo: dict[cmd.Command, None] | None = {}

    @property
    def kinds(self) -> tuple[type[msg.Message], ...]:
        return () if self._undo is None else tuple(self._controller.kinds)

    @property
    def wake_s(self) -> float:
        return math.inf if self._undo is None else min(self._controller.wake_s, self._until_s, self._check_s)

    def react(self, messages: Sequence[msg.Message], now_s: float) -> Sequence[cmd.Command]:
        if self._undo is None:
            return []
        commands = self._controller.react(messages, now_s) if now_s < self._until_s else []
        if now_s >= self._until_s or (self._has_failed and self._has_failed(now_s)):
            undo, self._undo = self._undo, None
            return list(undo)
        for command in commands:
            if isinstance(command, cmd.SetRouteDisallowed):
                self._undo[cmd.SetRouteAllowed(command.course, command.route)] = None
            elif isinstance(command, cmd.SetWaitForDepartureCommand):
                self._undo[cmd.SetWaitForDepartureCommand(command.course, False)] = None
            elif isinstance(command, cmd.SetPerformance):
                self._undo[cmd.SetPerformance(command.course, 1, 1)] = None
        if self._has_failed and self._undo:
            self._check_s = now_s + _CHECK_S
        return commands
