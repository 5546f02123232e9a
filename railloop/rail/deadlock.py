"""Explains a run in which nothing can move."""

from collections.abc import Mapping

from railloop.rail.departures import Departures
from railloop.rail.interlocking import Interlocking
from railloop.rail.train import Stage, Train
from railloop.schemas.clock import format_clock
from railloop.schemas.errors import DeadlockError, Wait


def deadlock(
    trains: Mapping[str, Train], interlocking: Interlocking, departures: Departures
) -> DeadlockError:
    """Follows who waits for whom, to a cycle or to a train that waits for a command."""
    train = next(train for train in trains.values() if train.stage is not Stage.GONE)
    chain: dict[str, Wait] = {}
    while train.course.id not in chain:
        wait = chain[train.course.id] = _wait_of(train, interlocking, departures)
        train = trains[wait.other] if wait.other else train
    waits = list(chain.values())[list(chain).index(train.course.id) :]
    stuck = [trains[wait.course] for wait in waits]
    since_s = max(max(t.arrived_s, t.refused_s or 0, t.course.start_s) for t in stuck)
    return DeadlockError(format_clock(since_s), waits)


def _wait_of(train: Train, interlocking: Interlocking, departures: Departures) -> Wait:
    course = train.course.id
    if train.refused_s is not None:
        resource = interlocking.obstacle(course, train.way.resources[train.reserved])
        if resource is None:
            return Wait(course, f"the barred route {train.way.routes[train.reserved].id}", None)
        return Wait(course, resource, interlocking.holder[resource])
    station = train.course.calls[train.call].station
    awaited = departures.awaited(course, train.call)
    if not awaited:
        return Wait(course, f"a departure command at {station}", None)
    if train.stage is Stage.AWAITED:
        return Wait(course, f"its vehicle at {station}", awaited[-1].feeder)
    return Wait(course, f"a connection at {station}", awaited[0].feeder)
