"""Explains a run in which nothing can move."""

from collections.abc import Callable, Mapping

from railloop.operations.departures import Departures
from railloop.operations.train_state import Stage, TrainState
from railloop.schemas.clock import format_clock
from railloop.schemas.errors import DeadlockError, Wait


def deadlock(
    trains: Mapping[str, TrainState], wait_of: Callable[[TrainState], tuple[Wait, float]]
) -> DeadlockError:
    """Follows who waits for whom, to a cycle or to a train that waits for a command.

    `wait_of` says what a train waits for, and since when.
    """
    train = next(train for train in trains.values() if train.stage is not Stage.GONE)
    chain: dict[str, tuple[Wait, float]] = {}
    while train.course.id not in chain:
        wait, _ = chain[train.course.id] = wait_of(train)
        train = trains[wait.other] if wait.other else train
    waits, since_s = zip(*list(chain.values())[list(chain).index(train.course.id) :], strict=True)
    return DeadlockError(format_clock(max(since_s)), list(waits))


def wait_at_stop(train: TrainState, departures: Departures) -> Wait:
    course, station = train.course.id, train.course.calls[train.call].station
    awaited = departures.awaited(course, train.call)
    if not awaited:
        return Wait(course, f"a departure command at {station}", None)
    if train.stage is Stage.AWAITED:
        return Wait(course, f"its vehicle at {station}", awaited[-1].feeder)
    return Wait(course, f"a connection at {station}", awaited[0].feeder)
