"""Takes a few trains out of the plan and puts them back, under simulated annealing."""

import math

from railloop.tms.local.chance import below, uniform
from railloop.tms.local.editing import end_move, take_out
from railloop.tms.local.insertion import put_in
from railloop.tms.local.neighbours import choose_trains
from railloop.tms.local.search_state import NONE, Records, SearchState, kernel
from railloop.tms.local.timing import full_cost, reprice, settle
from railloop.tms.ticks import NEVER

_SHARE_SHUFFLED = 0.7
_ESTIMATE_ALLOWED = 3.0  # times the cost that would be accepted


@kernel
def advance(search: SearchState, missing: Records, until_work: int, temperature: float) -> int:
    """Settles a plan that was laid on the search state, puts in the missing trains, and then moves trains about.

    Returns how many of the missing went in. If that is not all, the search state is left as it was.
    """
    state = search.state[0]
    for each in range(state.queued):
        reprice(search, search.heap[each].item)
    settle(search, NEVER)
    count: int = _put_all_in(search, missing, len(missing), NEVER)
    end_move(search, count == len(missing))
    if count == len(missing):
        _keep_if_best(search)
        while state.work < until_work:
            _move(search, full_cost(search) - int(temperature * math.log(uniform(state))))
    return count


@kernel
def _move(search: SearchState, most_cost: int) -> None:
    state, chosen = search.state[0], search.chosen
    state.work += 10
    choose_trains(search)
    for each in range(state.chosen if uniform(state) < _SHARE_SHUFFLED else 0):
        other = below(state, each + 1)
        chosen[each], chosen[other] = chosen[other], chosen[each]
    for each in range(state.chosen):
        take_out(search, chosen[each])
    settle(search, NEVER)
    is_kept = (
        _put_all_in(search, chosen, state.chosen, most_cost) == state.chosen
        and full_cost(search) <= most_cost
    )
    end_move(search, is_kept)
    if is_kept:
        _keep_if_best(search)
    elif state.toggled != NONE:
        search.links[state.toggled].is_held ^= 1


@kernel
def _put_all_in(search: SearchState, trains: Records, count: int, most_cost: int) -> int:
    """How many of the first `count` trains went in before one would not, or only at too high a cost."""
    state = search.state[0]
    # A push spreads to trains that the estimate does not see, by how much it cannot know. So moves differ.
    state.push_weight = 0.5 * 6 ** uniform(state)
    state.slack_weight = state.typical_weight * 0.08 * 15 ** uniform(state)
    owed = 0
    for each in range(count):
        owed += search.trains[trains[each]].base_cost
    for each in range(count):
        room = _ESTIMATE_ALLOWED * (most_cost - state.cost - owed) + 1
        owed -= search.trains[trains[each]].base_cost
        if not (put_in(search, trains[each], room) and settle(search, most_cost - owed)):
            return each
    return count


@kernel
def _keep_if_best(search: SearchState) -> None:
    state, cost = search.state[0], full_cost(search)
    if cost < state.best_cost:
        state.best_cost = cost
        state.work += len(search.nodes) >> 4
        for index in range(len(search.nodes)):
            search.best[index] = search.nodes[index].tick
