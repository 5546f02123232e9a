"""The commands that steer running trains, as those of the built-in simulator."""

from railloop.connectors.opentrack import orders
from railloop.connectors.opentrack.soap import Item
from railloop.mock_servers.opentrack.edits import MockProject, NotObeyedError
from railloop.schemas import commands as cmd
from railloop.schemas.infrastructure import Infrastructure
from railloop.schemas.stock import KMH_PER_MS

Timed = tuple[float | None, cmd.Command]
"""A command, and when to apply it. None is at once."""


def commands_for(order: Item, project: MockProject, infrastructure: Infrastructure) -> list[Timed] | None:
    """None for a command that does not steer. `infrastructure` has the itineraries as they are now."""
    if isinstance(order, orders.SetPositionSpeed):
        return _restrictions(order, project, infrastructure)
    if not hasattr(order, "train_id"):
        return None
    train, time_s = project.course(order.train_id).id, getattr(order, "time", None)
    match order:
        case orders.SetRouteDisallowed() | orders.SetRouteAllowed():
            if order.route_id not in infrastructure.routes:
                raise NotObeyedError(f"there is no route {order.route_id!r}")
            kind = (
                cmd.SetRouteAllowed if isinstance(order, orders.SetRouteAllowed) else cmd.SetRouteDisallowed
            )
            return [(time_s, kind(train, order.route_id))]
        case orders.SetWaitForDepartureCommand():
            return [(None, cmd.SetWaitForDepartureCommand(train, order.flag))]
        case orders.SetDepartureCommand():
            return [(None, cmd.SetDepartureCommand(train, time_s or 0))]
        case orders.CancelConnection():
            return [
                (
                    None,
                    cmd.CancelConnection(
                        train, order.conn_train_id, order.station_id, project.call(train, order.station_id)
                    ),
                )
            ]
        case orders.SetPerformance():
            return [(time_s, _performance(train, order))]
        case orders.SetRequestedSpeed():
            return [(time_s, cmd.SetRequestedSpeed(train, _speed_ms(order.speed)))]
        case orders.ResetRequestedSpeed():
            return [(time_s, cmd.SetRequestedSpeed(train, None))]
        case orders.RemoveTrain():
            return [(None, cmd.RemoveTrain(train))]
    return None


def _performance(train: str, order: orders.SetPerformance | orders.AddTrain) -> cmd.Command:
    factors = order.performance_factor_on_time, order.performance_factor_delayed
    if not all(0.1 <= factor <= 1 for factor in factors):
        raise NotObeyedError(f"performance is a fraction from 0.1 to 1, and not {factors}")
    return cmd.SetPerformance(train, *factors)


def performance_of(order: orders.AddTrain) -> Timed:
    return None, _performance(order.train_id, order)


def _speed_ms(speed_kmh: float) -> float:
    if speed_kmh < 1:
        raise NotObeyedError("stopping a train by its speed is not modelled; bar its route")
    return speed_kmh / KMH_PER_MS


def _restrictions(
    order: orders.SetPositionSpeed, project: MockProject, infrastructure: Infrastructure
) -> list[Timed]:
    """For each train that runs over both routes in this order."""
    found: list[Timed] = []
    for train in [project.course(order.train_id).id] if order.train_id else infrastructure.itineraries:
        routes, starts_m = infrastructure.itineraries[train].routes, [0, *infrastructure.signals_m(train)]
        if (
            order.start_route_id in routes
            and order.end_route_id in routes[(first := routes.index(order.start_route_id)) :]
        ):
            last = routes.index(order.end_route_id, first)
            end_m = (
                starts_m[last + 1]
                if order.end_route_offset is None
                else starts_m[last] + order.end_route_offset
            )
            span_m = (
                starts_m[first] + order.start_route_offset,
                end_m + (not order.head_only_flag) * project.scenario.stock[train].length_m,
            )
            found.append(
                (
                    order.start_time,
                    cmd.SetPositionSpeed(train, *span_m, _speed_ms(order.speed), order.end_time),
                )
            )
    if not found:
        raise NotObeyedError("no train runs over those routes")
    return found
