"""Trains as the lookahead sees them: tokens that move from signal to signal.

A token is *settled* where it stands on track that trains pass in one direction only, with no connection to
wait for: from there it can hold others up, but not lock them in. Leaving the track settles it too.
"""

from collections import defaultdict
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from railloop.operations.train_path import TrainPath
from railloop.schemas.scenario import Scenario
from railloop.schemas.timetable import Turn

_OUTSIDE = -1

_Move = tuple[frozenset[str], frozenset[str]]
Moved = dict["Token", int]
"""A state that might come: the steps of the tokens that are further on than they really are."""


class _Rule(NamedTuple):
    """A course waits at a call for a feeder to reach one. For a turn, both calls are None."""

    course: str
    call: int | None
    feeder: str
    feeder_call: int | None


@dataclass(frozen=True)
class _Wait:
    """A token cannot go beyond `step` until `feeder` has reached `feeder_step`.

    From `in_the_way_from` on, it may stand between the feeder and that goal.
    """

    step: int
    feeder: "Token"
    feeder_step: int
    in_the_way_from: int

    def is_open(self, moved: Moved) -> bool:
        return self.feeder.step_in(moved) < self.feeder_step


@dataclass(eq=False)
class Token:
    """One vehicle's steps: its routes, over all courses that it works without leaving the track."""

    number: int
    courses: list[str]
    needs: list[frozenset[str]] = field(default_factory=list)
    keeps: list[frozenset[str]] = field(default_factory=list)  # while it stands at the step's end
    exposed: list[bool] = field(default_factory=list)  # not settled at this step, connections aside
    waits: list[_Wait] = field(default_factory=list)
    step: int = _OUTSIDE
    kind: int = 0  # the same for tokens that could take each other's place
    exits: dict[int, frozenset[str]] = field(default_factory=dict)  # remembered by step, if it has no waits

    def __getstate__(self) -> dict[str, object]:
        """`Tokens` restores the waits. Pickling would follow their chains beyond the limit of recursion."""
        return vars(self) | {"waits": [], "exits": {}}

    def step_in(self, moved: Moved) -> int:
        return moved.get(self, self.step)

    def kept_at(self, step: int) -> frozenset[str]:
        return self.keeps[step] if 0 <= step < len(self.keeps) else frozenset()

    def needed_at(self, step: int) -> frozenset[str]:
        return self.needs[step] if step < len(self.needs) else frozenset()

    def is_exposed_at(self, step: int) -> bool:
        return 0 <= step < len(self.exposed) and self.exposed[step]

    def waits_at(self, step: int, moved: Moved) -> bool:
        return any(wait.step == step and wait.is_open(moved) for wait in self.waits)

    def settles_at(self, step: int, moved: Moved) -> bool:
        if self.is_exposed_at(step):
            return False
        return not self.waits or not any(
            wait.in_the_way_from <= step <= wait.step and wait.is_open(moved) for wait in self.waits
        )

    def is_settled(self, moved: Moved) -> bool:
        return self.settles_at(self.step_in(moved), moved)

    def exit_resources(self, moved: Moved) -> frozenset[str]:
        """The resources up to the next place where it is settled."""
        start = self.step_in(moved)
        if self.waits or start not in self.exits:
            ahead = range(start + 1, len(self.needs))
            last = next((step for step in ahead if self.settles_at(step, moved)), len(self.needs))
            self.exits[start] = frozenset().union(*self.needs[start + 1 : last + 1])
        return self.exits[start]

    def feeders(self, moved: Moved) -> list["Token"]:
        """Those that it waits for, or may be in the way of."""
        step = self.step_in(moved)
        return [
            wait.feeder
            for wait in self.waits
            if min(wait.in_the_way_from, wait.step) <= step <= wait.step and wait.is_open(moved)
        ]


class Tokens:
    """Follows the reservations of a run, and the changes to its paths, turns and connections."""

    def __init__(self, scenario: Scenario, paths: Mapping[str, TrainPath]) -> None:
        timetable, infrastructure = scenario.timetable, scenario.infrastructure
        self._paths = dict(paths)
        self._tokens = [Token(number, working) for number, working in enumerate(infrastructure.workings())]
        self._start = {course: (token, 0) for token in self._tokens for course in token.courses}
        self._holder: dict[str, Token] = {}
        self._two_way = _TwoWay()
        self._kinds: dict[object, int] = {}

        # A way out only shrinks as other tokens move on, so `_wanting` finds all who may need a resource to get out.
        self._ways_out: dict[Token, frozenset[str]] = {}
        self._wanting: defaultdict[str, set[Token]] = defaultdict(set)

        connections = (c for c in timetable.connections if c.max_wait_s is None)
        turns = (turn for turn in timetable.turns if infrastructure.stays.get(turn.arriving) != turn.leaving)
        self._rules: defaultdict[str, list[_Rule]] = defaultdict(list)
        self._fed: defaultdict[str, list[str]] = defaultdict(list)
        for rule in (
            *(_Rule(c.course, c.call, c.feeder, c.feeder_call) for c in connections),
            *(_Rule(turn.leaving, None, turn.arriving, None) for turn in turns),
        ):
            self._rules[rule.course].append(rule)
            self._fed[rule.feeder].append(rule.course)
        self._lay(self._tokens)

    def __setstate__(self, state: dict[str, object]) -> None:
        vars(self).update(state)
        for token in self._tokens:
            self._lay_waits(token)

    def of(self, course: str) -> Token:
        return self._start[course][0]

    def place(self, course: str, route: int) -> tuple[Token, int]:
        """The course's token, and its step at a route of the itinerary."""
        token, start = self._start[course]
        return token, start + route

    def set_path(self, course: str, path: TrainPath) -> None:
        self._paths[course] = path
        if course not in self._start:
            self._tokens.append(Token(len(self._tokens), [course]))
        self._lay([self.of(course) if course in self._start else self._tokens[-1]])

    def drop_wait(self, course: str, call: int | None, feeder: str) -> None:
        self._rules[course] = [rule for rule in self._rules[course] if rule[1:3] != (call, feeder)]
        self._lay_waits(self.of(course))

    def drop_turn(self, turn: Turn) -> None:
        """Where the vehicle was to stay on the track, the courses that it has not begun become another token."""
        self.drop_wait(turn.leaving, None, turn.arriving)
        token = self.of(turn.leaving)
        if (turn.arriving, turn.leaving) in pairwise(token.courses):
            place = token.courses.index(turn.leaving)
            token.courses, later = token.courses[:place], token.courses[place:]
            self._tokens.append(Token(len(self._tokens), later))
            self._lay([token, self._tokens[-1]])

    def reserved(self, course: str, route: int) -> None:
        """Moves a course to a route of its itinerary, or with one past the last, off the track."""
        token, step = self.place(course, route)
        for resource in token.kept_at(token.step):
            if self._holder.get(resource) is token:
                del self._holder[resource]
        token.step = step
        self._holder.update(dict.fromkeys(token.kept_at(step), token))
        self._note_way_out(token)

    def removed(self, course: str) -> None:
        token, start = self._start[course]
        if token.step >= start - 1:  # else its vehicle is still on an earlier course
            self.reserved(course, len(token.needs))

    def holders(self, resources: frozenset[str], moved: Moved) -> list[Token]:
        found = {self._holder[r] for r in resources if r in self._holder}.difference(moved)
        found.update(token for token, step in moved.items() if not resources.isdisjoint(token.kept_at(step)))
        return sorted(found, key=lambda token: token.number)

    def wanting(self, resources: frozenset[str], moved: Moved) -> list[Token]:
        """Those whose way out leads over any of these."""
        near = set(moved).union(*(self._wanting.get(r, ()) for r in resources))
        found = (token for token in near if not resources.isdisjoint(token.exit_resources(moved)))
        return sorted(found, key=lambda token: token.number)

    def rivals(self, token: Token, moved: Moved) -> list[Token]:
        """The unsettled whose way out leads over this token or its own way out."""
        others = self.wanting(token.kept_at(token.step_in(moved)) | token.exit_resources(moved), moved)
        return [other for other in others if other is not token and not other.is_settled(moved)]

    def _note_way_out(self, token: Token) -> None:
        for resource in self._ways_out.pop(token, ()):
            self._wanting[resource].remove(token)
        if token.step != _OUTSIDE:
            self._ways_out[token] = token.exit_resources({})
            for resource in self._ways_out[token]:
                self._wanting[resource].add(token)

    def _lay(self, tokens: list[Token]) -> None:
        """Works out the steps of these tokens, and all that depends on them."""
        for token in tokens:
            token.needs, token.keeps = [], []
            for course in token.courses:
                self._start[course] = token, len(token.needs)
                token.needs += self._paths[course].needs
                token.keeps += self._paths[course].keeps
        fed = (self.of(other) for token in tokens for course in token.courses for other in self._fed[course])
        changed: Collection[Token] = dict.fromkeys([*tokens, *fed])
        if self._two_way.grows_by({move for token in tokens for move in pairwise(token.needs)}):
            changed = self._tokens
        for token in changed:
            token.exposed = [not self._two_way.resources.isdisjoint(kept) for kept in token.keeps]
            self._lay_waits(token)
            self._note_way_out(token)

    def _lay_waits(self, token: Token) -> None:
        token.exits = {}
        token.waits = [self._wait(rule) for course in token.courses for rule in self._rules[course]]
        is_tied = any(self._rules[course] or self._fed[course] for course in token.courses)
        likeness = token.number if is_tied else tuple(self._paths[course] for course in token.courses)
        token.kind = self._kinds.setdefault(likeness, len(self._kinds))

    def _wait(self, rule: _Rule) -> _Wait:
        (token, start), (feeder, feeder_start) = self._start[rule.course], self._start[rule.feeder]
        path, feeder_path = self._paths[rule.course], self._paths[rule.feeder]
        if rule.call is None or rule.feeder_call is None:
            route, feeder_route = _OUTSIDE, len(feeder_path.routes) - 1
        else:
            route, feeder_route = path.call_routes[rule.call], feeder_path.call_routes[rule.feeder_call]
        step, feeder_step = start + route, feeder_start + feeder_route
        approach = frozenset().union(*feeder.needs[feeder_start : feeder_step + 1])
        first = next((s for s in range(start, step + 1) if approach & token.keeps[s]), step + 1)
        return _Wait(step, feeder, feeder_step, first)


class _TwoWay:
    """`resources` are those on which trains may meet head to head. To take in too many only costs time.

    These are neighbours that trains pass in both orders. A single block between two loops has no such
    neighbour, but shows itself by having several ways in and several ways out.
    """

    def __init__(self) -> None:
        self.resources: set[str] = set()
        self._moves: set[_Move] = set()
        self._before: defaultdict[str, set[frozenset[str]]] = defaultdict(set)
        self._after: defaultdict[str, set[frozenset[str]]] = defaultdict(set)

    def grows_by(self, moves: set[_Move]) -> bool:
        """Takes in moves from one route to the next, and says whether they show more such resources."""
        touched: set[str] = set()
        for behind, ahead in moves - self._moves:
            touched |= behind ^ ahead
            for resource in ahead - behind:
                self._before[resource].add(behind)
            for resource in behind - ahead:
                self._after[resource].add(ahead)
        self._moves |= moves
        found = set(filter(self._is_two_way, touched - self.resources))
        self.resources |= found
        return bool(found)

    def _is_two_way(self, resource: str) -> bool:
        ways_in, ways_out = self._before[resource], self._after[resource]
        return min(len(ways_in), len(ways_out)) > 1 or any(
            way_in & exit_resources for way_in in ways_in for exit_resources in ways_out
        )
