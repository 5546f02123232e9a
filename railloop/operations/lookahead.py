"""Deadlock avoidance: is there still a way for every train to finish if this route is granted?

A grant is safe if some sequence of moves settles every token that it concerns. Leaving the track settles a
token, so a grant is only refused when the search finds no way out at all, or gives up.
"""

from collections.abc import Collection, Iterator
from itertools import combinations

from railloop.operations.tokens import Moved, Token, Tokens

_FEW_STATES, _MOST_STATES = 30, 3000
_MOST_DEAD_ENDS = 30_000  # that are remembered

_Places = tuple[tuple[int, int], ...]
"""The kind and the step of each of some tokens."""


class Lookahead:
    """Judges each new reservation."""

    def __init__(self, tokens: Tokens) -> None:
        self._tokens = tokens
        self._locked: dict[tuple[Token, int, Token, int], bool] = {}
        self._dead_ends: set[_Places] = set()  # a refused train asks again whenever another has moved

    def __getstate__(self) -> dict[str, object]:
        return vars(self) | {"_locked": {}}

    def forget_paths(self) -> None:
        """To be called when one has changed, or what a train waits for."""
        self._locked.clear()
        self._dead_ends.clear()

    def _are_locked(self, one: Token, step: int, other: Token, other_step: int) -> bool:
        key = one, step, other, other_step
        if key not in self._locked:
            self._locked[key] = _are_locked(*key)
        return self._locked[key]

    def objectors(self, course: str, route: int) -> Collection[Token]:
        """Nobody if there is a way out after this grant. Else all whose next move might open one."""
        token, step = self._tokens.place(course, route)
        objectors, is_sure = self._search({token: step}, _FEW_STATES)
        # A lock among a few is far quicker to prove without those who only queue behind them.
        others = sorted(
            (each for each in objectors if each is not token), key=lambda each: (-each.step, each.number)
        )
        for count in () if is_sure else range(min(2, len(others)), len(others) + 1):
            gone = {each: len(each.needs) for each in others[count:]}
            if objectors := self._search({token: step, **gone}, _MOST_STATES)[0]:
                break
        return objectors

    def _search(self, start: Moved, most_states: int) -> tuple[set[Token], bool]:
        """The objectors, and whether that is sure. A depth-first search for moves that settle every token."""
        objectors: set[Token] = set()
        states: list[Iterator[Moved]] = [iter([start])]
        seen: dict[frozenset[tuple[int, int]], _Places] = {}
        while states and len(seen) < most_states:
            if (moved := next(states[-1], None)) is None:
                states.pop()
            elif (key := frozenset((token.number, at) for token, at in moved.items())) not in seen:
                if (troubled := self._troubled(moved)) is None:
                    return set(), True
                involved = self._involved(troubled, moved)
                objectors.update(involved)
                places = [(token, token.step_in(moved)) for token in involved]
                seen[key] = tuple(sorted((token.kind, at) for token, at in places))
                if seen[key] not in self._dead_ends and not any(
                    self._are_locked(*one, *other) for one, other in combinations(places, 2)
                ):
                    states.append(iter(self._moves(involved, moved)))
        if len(self._dead_ends) > _MOST_DEAD_ENDS:
            self._dead_ends.clear()
        if not states and len(seen) > 1:
            self._dead_ends.update(each for each in seen.values() if len(each) == len(objectors))
        return objectors, not states

    def _blockers(self, token: Token, moved: Moved) -> list[Token]:
        """Those who must move before the token can settle again."""
        others = (*self._tokens.holders(token.exit_resources(moved), moved), *token.feeders(moved))
        return [other for other in others if other is not token]

    def _troubled(self, moved: Moved) -> Token | None:
        """A token that the moves have left unsettled, stood in the way of, or closed a ring with."""
        for token in moved:
            if not token.is_settled(moved):
                return token
        for token in moved:
            for rival in self._tokens.rivals(token, moved):
                return rival
        behind = list(moved)
        for token in behind:  # one that is settled may have to make room for one that is not
            for other in self._tokens.wanting(token.kept_at(token.step_in(moved)), moved):
                if not other.is_settled(moved):
                    return other
                if other not in behind:
                    behind.append(other)
        for token in moved:
            ahead = self._blockers(token, moved)
            for other in ahead:
                ahead += [next_one for next_one in self._blockers(other, moved) if next_one not in ahead]
            if token in ahead:
                return token
        return None

    def _involved(self, troubled: Token, moved: Moved) -> list[Token]:
        """The token, and all whose moves could help it."""
        involved = [troubled]
        for token in involved:
            others = (*self._blockers(token, moved), *self._tokens.rivals(token, moved))
            involved += [other for other in dict.fromkeys(others) if other not in involved]
        return involved

    def _moves(self, involved: list[Token], moved: Moved) -> list[Moved]:
        """First whole runs to a settled place, then single steps. A move that can harm nobody is the only one tried."""
        whole_runs, movable = [], []
        for token in involved:
            start = step = token.step_in(moved)
            while self._can_leave(token, step, moved):
                step += 1
                if step == len(token.needs):
                    return [{**moved, token: step}]
                if token.settles_at(step, moved):
                    whole_runs.append({**moved, token: step})
                    break
            if step > start:
                movable.append((token, start, step))
        for token, start, furthest in movable:
            step = start
            while step < furthest and not any(
                self._could_go_first(other, token, step, moved) for other in involved
            ):
                step += 1
            if step > start:
                return [{**moved, token: step}]
        return whole_runs + [{**moved, token: start + 1} for token, start, _ in movable]

    def _could_go_first(self, other: Token, token: Token, step: int, moved: Moved) -> bool:
        """Whether the other could use the track on which the token would next stand, while it stays at its step."""
        here, there = token.kept_at(step), token.kept_at(step + 1)
        if other is token:
            return False
        for ahead in range(other.step_in(moved) + 1, len(other.needs)):
            if not here.isdisjoint(other.needs[ahead]):
                return False
            if not there.isdisjoint(other.needs[ahead]):
                return not self._are_locked(token, step, other, ahead)
        return False

    def _can_leave(self, token: Token, step: int, moved: Moved) -> bool:
        if step >= len(token.needs) or token.waits_at(step, moved):
            return False
        return set(self._tokens.holders(token.needed_at(step + 1), moved)) <= {token}


def _are_locked(one: Token, step: int, other: Token, other_step: int) -> bool:
    """Whether two tokens could not both settle even with the track to themselves, as when head to head."""
    states = [(step, other_step)]
    seen = set(states)
    while states:
        mine, theirs = states.pop()
        if not one.is_exposed_at(mine) and not other.is_exposed_at(theirs):
            return False
        onward = []
        if mine < len(one.needs) and one.needed_at(mine + 1).isdisjoint(other.kept_at(theirs)):
            onward.append((mine + 1, theirs))
        if theirs < len(other.needs) and other.needed_at(theirs + 1).isdisjoint(one.kept_at(mine)):
            onward.insert(len(onward) * other.is_exposed_at(theirs), (mine, theirs + 1))  # the exposed first
        states += [state for state in onward if state not in seen]
        seen.update(onward)
    return True
