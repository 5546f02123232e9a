"""Takes a few trains out of the plan and puts them back, under simulated annealing."""

import math

from railloop.tms.local.board import NONE, Board, Records, kernel
from railloop.tms.local.chance import below, uniform
from railloop.tms.local.editing import end_move, take_out
from railloop.tms.local.insertion import put_in
from railloop.tms.local.neighbours import choose_trains
from railloop.tms.local.timing import full_cost, reprice, settle
from railloop.tms.ticks import NEVER

_SHARE_SHUFFLED = 0.7
_ESTIMATE_ALLOWED = 3.0  # times the cost that would be accepted


@kernel
def advance(board: Board, missing: Records, until_work: int, temperature: float) -> int:
    """Settles a plan that was laid on the board, puts in the missing trains, and then moves trains about.

    Returns how many of the missing went in. If that is not all, the board is left as it was.
    """
    state = board.state[0]
    for each in range(state.queued):
        reprice(board, board.heap[each].item)
    settle(board, NEVER)
    count: int = _put_all_in(board, missing, len(missing), NEVER)
    end_move(board, count == len(missing))
    if count == len(missing):
        _keep_if_best(board)
        while state.work < until_work:
            _move(board, full_cost(board) - int(temperature * math.log(uniform(state))))
    return count


@kernel
def _move(board: Board, most_cost: int) -> None:
    state, chosen = board.state[0], board.chosen
    state.work += 10
    choose_trains(board)
    for each in range(state.chosen if uniform(state) < _SHARE_SHUFFLED else 0):
        other = below(state, each + 1)
        chosen[each], chosen[other] = chosen[other], chosen[each]
    for each in range(state.chosen):
        take_out(board, chosen[each])
    settle(board, NEVER)
    is_kept = (
        _put_all_in(board, chosen, state.chosen, most_cost) == state.chosen and full_cost(board) <= most_cost
    )
    end_move(board, is_kept)
    if is_kept:
        _keep_if_best(board)
    elif state.toggled != NONE:
        board.links[state.toggled].is_held ^= 1


@kernel
def _put_all_in(board: Board, trains: Records, count: int, most_cost: int) -> int:
    """How many of the first `count` trains went in before one would not, or only at too high a cost."""
    state = board.state[0]
    # A push spreads to trains that the estimate does not see, by how much it cannot know. So moves differ.
    state.push_weight = 0.5 * 6 ** uniform(state)
    state.slack_weight = state.typical_weight * 0.08 * 15 ** uniform(state)
    owed = 0
    for each in range(count):
        owed += board.trains[trains[each]].base_cost
    for each in range(count):
        room = _ESTIMATE_ALLOWED * (most_cost - state.cost - owed) + 1
        owed -= board.trains[trains[each]].base_cost
        if not (put_in(board, trains[each], room) and settle(board, most_cost - owed)):
            return each
    return count


@kernel
def _keep_if_best(board: Board) -> None:
    state, cost = board.state[0], full_cost(board)
    if cost < state.best_cost:
        state.best_cost = cost
        state.work += len(board.nodes) >> 4
        for index in range(len(board.nodes)):
            board.best[index] = board.nodes[index].tick
