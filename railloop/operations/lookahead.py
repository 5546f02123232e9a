"""Deadlock avoidance: is there still a way for every train to finish if this route is granted?

A grant is safe if some sequence of moves settles every token that it concerns. Leaving the track settles a
token, so a grant is only refused when the search finds no way out at all, or gives up.
"""

from collections.abc import Collection, Iterator
from itertools import combinations

from railloop.operations.tokens import Moved, Token, Tokens

_MOST_STATES = 3000


class Lookahead:
    """Judges each new reservation."""

    def __init__(self, tokens: Tokens) -> None:
        self._tokens = tokens
        self._locked: dict[tuple[Token, int, Token, int], bool] = {}

    def forget_paths(self) -> None:
        """To be called when one has changed."""
        self._locked.clear()

    def _are_locked(self, one: Token, step: int, other: Token, other_step: int) -> bool:
        key = one, step, other, other_step
        if key not in self._locked:
            self._locked[key] = _are_locked(*key)
        return self._locked[key]

    def objectors(self, course: str, route: int) -> Collection[Token]:
        """Nobody if there is a way out after this grant. Else all whose next move might open one."""
        token, step = self._tokens.place(course, route)
        objectors: set[Token] = set()
        states: list[Iterator[Moved]] = [iter([{token: step}])]
        seen: set[frozenset[tuple[int, int]]] = set()
        while states and len(seen) < _MOST_STATES:
            moved = next(states[-1], None)
            if moved is None:
                states.pop()
                continue
            key = frozenset((other.number, at) for other, at in moved.items())
            if key not in seen:
                seen.add(key)
                troubled = self._troubled(moved)
                if troubled is None:
                    return ()
                involved = self._involved(troubled, moved)
                objectors.update(involved)
                places = [(other, other.step_in(moved)) for other in involved]
                if not any(self._are_locked(*one, *other) for one, other in combinations(places, 2)):
                    states.append(self._moves(involved, moved))
        return objectors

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

    def _moves(self, involved: list[Token], moved: Moved) -> Iterator[Moved]:
        """First whole runs to a settled place, then single steps."""
        single_steps = []
        for token in involved:
            start = step = token.step_in(moved)
            while self._can_leave(token, step, moved):
                step += 1
                if token.settles_at(step, moved):
                    yield {**moved, token: step}
                    break
            if step > start:
                single_steps.append({**moved, token: start + 1})
        yield from single_steps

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
