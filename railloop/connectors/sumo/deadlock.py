"""Explains a run in SUMO in which nothing can move."""

from collections.abc import Container, Mapping

from railloop.connectors.sumo.rules import Rules
from railloop.connectors.sumo.train import Stage, Train
from railloop.schemas.clock import format_clock
from railloop.schemas.errors import DeadlockError, Wait


def deadlock(
    trains: Mapping[str, Train], refused: Container[Train], rules: Rules, now_s: float
) -> DeadlockError:
    """Follows who waits for whom, to a cycle or to a train that waits for a command."""
    train = next(train for train in trains.values() if train.stage is not Stage.GONE)
    chain: dict[str, Wait] = {}
    while train.course.id not in chain:
        wait = chain[train.course.id] = (_for_route if train in refused else _at_stop)(train, rules)
        train = trains[wait.other] if wait.other else train
    return DeadlockError(format_clock(now_s), list(chain.values())[list(chain).index(train.course.id) :])


def _for_route(train: Train, rules: Rules) -> Wait:
    course = train.course.id
    if resource := rules.interlocking.obstacle(course, train.way.resources[train.reserved]):
        return Wait(course, resource, rules.interlocking.holder[resource])
    return Wait(course, f"the barred route {train.way.routes[train.reserved].id}", None)


def _at_stop(train: Train, rules: Rules) -> Wait:
    course, station = train.course.id, train.course.calls[train.call].station
    awaited = rules.departures.awaited(course, train.call)
    if not awaited:
        return Wait(course, f"a departure command at {station}", None)
    if train.stage is Stage.AWAITED:
        return Wait(course, f"its vehicle at {station}", awaited[-1].feeder)
    return Wait(course, f"a connection at {station}", awaited[0].feeder)
