"""The commands that change a project: its timetable, and which trains it has."""

from dataclasses import dataclass, field, replace
from typing import Any

from railloop.connectors.opentrack import orders
from railloop.connectors.opentrack.soap import Item
from railloop.schemas.infrastructure import Itinerary
from railloop.schemas.scenario import Scenario
from railloop.schemas.timetable import Call, Connection, Course


class NotObeyedError(Exception):
    """A command names something that does not exist, or asks for what is not modelled."""


@dataclass(frozen=True)
class MockProject:
    """`entries` wait for their `addTrain`. Itineraries go by the name of a course that has them."""

    loaded: Scenario
    scenario: Scenario
    inactive: frozenset[str] = frozenset()
    entries: dict[str, tuple[Call, ...]] = field(default_factory=dict)

    @property
    def active(self) -> Scenario:
        return self.scenario.only(
            name for name in self.scenario.timetable.course if name not in self.inactive
        )

    def course(self, name: str) -> Course:
        if name not in self.scenario.timetable.course:
            raise NotObeyedError(f"there is no train {name!r}")
        return self.scenario.timetable.course[name]

    def call(self, name: str, station: str) -> int:
        calls = [number for number, call in enumerate(self.course(name).calls) if call.station == station]
        if len(calls) != 1:
            raise NotObeyedError(f"train {name!r} calls at {station!r} {len(calls)} times, and not once")
        return calls[0]

    def edited(self, order: Item, now_s: float) -> "MockProject | None":
        """None for a command that does not change the project."""
        match order:
            case orders.SetArrivalTime():
                return self._with_call(order.train_id, order.station_id, arrival_s=order.time)
            case orders.SetDepartureTime():
                return self._with_call(order.train_id, order.station_id, departure_s=order.time)
            case orders.SetPassingTime():
                return self._with_call(
                    order.train_id, order.station_id, arrival_s=order.time, departure_s=order.time
                )
            case orders.SetDwellTime():
                return self._with_call(order.train_id, order.station_id, min_dwell_s=order.time)
            case orders.SetStop():
                return self._with_call(order.train_id, order.station_id, stops=order.stop_flag)
            case orders.SetTerminalStation():
                calls = self.course(order.train_id).calls[: self.call(order.train_id, order.station_id) + 1]
                return self._with_course(order.train_id, calls, self.course(order.train_id))
            case orders.AddTimetableEntry():
                return self._with_entry(order)
            case orders.AddTrain():
                return self._with_train(order, now_s)
            case orders.ResetTimetable():
                return MockProject(self.loaded, self.loaded, self.inactive)
            case orders.SetConnection() | orders.CancelConnection():
                return self._with_connection(order)
            case orders.ActivateTrain():
                return replace(self, inactive=self.inactive - {self.course(order.train_id).id})
            case orders.DeactivateTrain() | orders.RemoveTrain():
                return replace(self, inactive=self.inactive | {self.course(order.train_id).id})
        return None

    def _with_call(self, name: str, station: str, **changes: Any) -> "MockProject":
        course, number = self.course(name), self.call(name, station)
        calls = (
            *course.calls[:number],
            replace(course.calls[number], **changes),
            *course.calls[number + 1 :],
        )
        courses = tuple(
            replace(course, calls=calls) if each is course else each
            for each in self.scenario.timetable.courses
        )
        return replace(
            self, scenario=replace(self.scenario, timetable=replace(self.scenario.timetable, courses=courses))
        )

    def _with_entry(self, order: orders.AddTimetableEntry) -> "MockProject":
        call = Call(
            order.station_id,
            order.arrival_time,
            order.departure_time,
            order.stop_flag is not False,
            order.dwell_time,
        )
        if order.train_id in self.scenario.timetable.course:
            changes = {
                name: getattr(call, name) for name in ("arrival_s", "departure_s", "stops", "min_dwell_s")
            }
            return self._with_call(order.train_id, order.station_id, **changes)
        return replace(
            self, entries={**self.entries, order.train_id: (*self.entries.get(order.train_id, ()), call)}
        )

    def _with_train(self, order: orders.AddTrain, now_s: float) -> "MockProject":
        stock = {each.id: each for each in self.loaded.stock.values()}.get(order.rolling_stock_id)
        if stock is None or order.train_id in self.scenario.timetable.course:
            raise NotObeyedError(
                f"train {order.train_id!r} exists, or rolling stock {order.rolling_stock_id!r} does not"
            )
        model = self.course(order.itinerary_name)
        ends = (
            Call(model.calls[0].station, None, order.start_time or now_s),
            Call(model.calls[-1].station, None, None),
        )
        project = self._with_course(order.train_id, self.entries.get(order.train_id, ends), model)
        return replace(
            project,
            scenario=replace(project.scenario, stock={**project.scenario.stock, order.train_id: stock}),
        )

    def _with_course(self, name: str, calls: tuple[Call, ...], model: Course) -> "MockProject":
        """A course that makes these calls along the model's way. It loses what bound its cut calls."""
        scenario, infrastructure = self.scenario, self.scenario.infrastructure
        ahead = iter(enumerate(model.calls))
        numbers = [next((n for n, known in ahead if known.station == call.station), -1) for call in calls]
        if -1 in numbers or len(calls) < 2 or calls[0].departure_s is None:
            raise NotObeyedError(
                f"train {name!r} needs a departure time, and two stations of its itinerary in order"
            )
        way, routes = infrastructure.itineraries[model.id], infrastructure.call_routes(model.id)
        first, last = routes[numbers[0]], routes[numbers[-1]]
        start_m = [0, *infrastructure.signals_m(model.id)][first]
        itinerary = Itinerary(way.routes[first : last + 1], tuple(way.calls_m[n] - start_m for n in numbers))
        timetable = scenario.timetable
        is_cut = name == model.id and len(calls) < len(model.calls)
        timetable = replace(
            timetable,
            courses=tuple({**timetable.course, name: replace(model, id=name, calls=calls)}.values()),
            connections=tuple(
                c for c in timetable.connections
                if (c.course != name or c.call < len(calls) - 1) and (c.feeder != name or c.feeder_call < len(calls))
            ),
            turns=tuple(turn for turn in timetable.turns if not (is_cut and turn.arriving == name)),
        )  # fmt: skip
        stays = {one: other for one, other in infrastructure.stays.items() if not (is_cut and one == name)}
        infrastructure = replace(
            infrastructure,
            itineraries={**infrastructure.itineraries, name: itinerary},
            stays=stays,
            diversions={**infrastructure.diversions, name: ()},
        )
        return replace(self, scenario=replace(scenario, timetable=timetable, infrastructure=infrastructure))

    def _with_connection(self, order: orders.SetConnection | orders.CancelConnection) -> "MockProject":
        feeder, course = order.conn_train_id, order.train_id
        key = feeder, self.call(feeder, order.station_id), course, self.call(course, order.station_id)
        timetable = self.scenario.timetable
        connections = [c for c in timetable.connections if (c.feeder, c.feeder_call, c.course, c.call) != key]
        if isinstance(order, orders.SetConnection):
            if order.join_flag or order.split_flag:
                raise NotObeyedError("joining and splitting are not modelled")
            connections.append(Connection(*key, order.connection_time, order.max_connection_time))
        return replace(
            self,
            scenario=replace(self.scenario, timetable=replace(timetable, connections=tuple(connections))),
        )
