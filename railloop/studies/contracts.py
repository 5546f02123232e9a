"""What a peer must do in each role, on cases small enough to work by hand. A check raises if it is not met."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from railloop.connectors.peers.protocol import Role
from railloop.metrics.log import occupations, read_log
from railloop.orchestrator.track import on_track
from railloop.schemas import commands as cmd
from railloop.schemas import messages as msg
from railloop.schemas.demand import Demand
from railloop.schemas.errors import NoSolutionError, RailloopError
from railloop.schemas.fields import nowhere
from railloop.schemas.interfaces import Optimiser, PassengerModel, RailSimulator
from railloop.schemas.problem import DelayCost, Group, Operation, Precedence, Problem, Step, Use
from railloop.schemas.record import CourseRecord
from railloop.schemas.scenario import Disturbance, Scenario
from railloop.schemas.timetable import Call, Connection, Course, Station, Timetable
from railloop.settings.layout import Layout
from railloop.tms.checker import violations

CAPACITIES = {"first": 3, "second": 10}
_TOLERANCE_S = 10


class UnmetError(RailloopError):
    """The peer did something else than the contract says."""


class NotOfferedError(Exception):
    """The check needs a command that the peer does not claim to obey."""


def expect(is_met: object, fault: str) -> None:
    if not is_met:
        raise UnmetError(fault)


def _expect_time(what: str, time_s: float, expected_s: float) -> None:
    expect(
        time_s == expected_s or abs(time_s - expected_s) <= _TOLERANCE_S,
        f"{what} at {time_s:g} s, and not at {expected_s:g} s",
    )


def _timetable(first_s: float = 100, second_s: float = 1000) -> Timetable:
    courses = tuple(
        Course(
            name,
            (
                Call("A", None, at_s, min_dwell_s=0),
                Call("B", at_s + 120, at_s + 150),
                Call("C", at_s + 270, None),
            ),
        )
        for name, at_s in (("first", first_s), ("second", second_s))
    )
    return Timetable(tuple(map(Station, "ABC")), courses)


def _scenario(timetable: Timetable | None = None) -> Scenario:
    """At 20 m/s, and 1 m/s2 either way, 2,000 m from stop to stop take 120 s."""
    stock = {
        "length_m": 100,
        "speed_kmh": 72,
        "acceleration_ms2": 1,
        "braking_ms2": 1,
        "seats": 1,
        "capacity": 1,
    }
    sections = [
        {"from": one, "to": other, "length_m": 2000, "speed_kmh": 72} for one, other in ("AB", "BC", "DB")
    ]
    stations = [{"id": name, "tracks": [{"id": "1"}, {"id": "2"}]} for name in "ABCD"]
    layout = Layout.model_validate(
        {"stock": [{"id": "standard", **stock}], "station": stations, "section": sections}
    )
    return on_track(timetable or _timetable(), layout, nowhere, [])[0]


def _steered(
    simulator: RailSimulator, scenario: Scenario, *steps: tuple[Sequence[cmd.Command], float]
) -> CourseRecord:
    if not {type(command) for commands, _ in steps for command in commands} <= set(simulator.commands):
        raise NotOfferedError
    simulator.start(scenario)
    return read_log(scenario, [each for step in steps for each in simulator.advance(*step)])["first"]


def a_run_is_reported_whole_and_in_tenths(simulator: RailSimulator) -> None:
    simulator.start(scenario := _scenario())
    messages = simulator.advance()
    expect(isinstance(messages[0], msg.SimStarted), "the first message is not simStarted")
    expect(all(each.time_s == round(each.time_s, 1) for each in messages), "a time has more than one decimal")
    _expect_time("the train arrived", read_log(scenario, messages)["first"].arrival_s[2], 370)


def pausing_and_starting_again_change_nothing(simulator: RailSimulator) -> None:
    simulator.start(_scenario())
    whole = simulator.advance()
    simulator.start(_scenario())
    early = simulator.advance(until_s=200)
    expect(all(each.time_s <= 200 for each in early), "it ran past until_s")
    middle = simulator.advance(until_kinds=[msg.TrainArrival])
    _expect_time("asked for the next arrival, it paused", middle[-1].time_s, 220)
    expect(
        (early + middle + simulator.advance())[:-1] == whole[:-1],
        "the messages differ from an unbroken run's",
    )


def a_late_train_keeps_others_off_its_track(simulator: RailSimulator) -> None:
    simulator.start(scenario := replace(_scenario(), disturbances=(Disturbance("first", 0, 890),)))
    record = read_log(scenario, simulator.advance())
    expect(record["first"].departure_s[0] >= 990, "the disturbance was not applied")
    free_s: dict[str, float] = {}
    for use in sorted(occupations(scenario, record), key=lambda use: use.start_s):
        expect(
            use.start_s >= free_s.get(use.resource, 0), f"two trains held {use.resource} at {use.start_s:g} s"
        )
        free_s[use.resource] = use.end_s


def a_barred_route_holds_a_train(simulator: RailSimulator) -> None:
    route = (scenario := _scenario()).infrastructure.itineraries["first"].routes[1]
    bar, lift = cmd.SetRouteDisallowed("first", route), cmd.SetRouteAllowed("first", route)
    _expect_time(
        "the train left", _steered(simulator, scenario, ([bar], 500), ([lift], math.inf)).departure_s[0], 508
    )


def a_held_train_leaves_when_told(simulator: RailSimulator) -> None:
    hold = [cmd.SetWaitForDepartureCommand("first", True), cmd.SetDepartureCommand("first")]
    record = _steered(
        simulator, _scenario(), (hold, 500), ([cmd.SetDepartureCommand("first", 600)], math.inf)
    )
    _expect_time("the train left its second stop", record.departure_s[1], 600)


def a_connection_is_waited_for_until_it_is_cancelled(simulator: RailSimulator) -> None:
    feeder = Course("feeder", (Call("D", None, 1000), Call("B", 1120, None, track="2")))
    courses, connection = (_timetable().courses[0], feeder), Connection("feeder", 1, "first", 1, 60)
    scenario = _scenario(Timetable(tuple(map(Station, "ABCD")), courses, (connection,)))
    record = _steered(
        simulator, scenario, ([], 500), ([cmd.CancelConnection("first", "feeder", "B", 1)], math.inf)
    )
    _expect_time("the train left", record.departure_s[1], 505)


def _arrivals_s(model: PassengerModel, as_run: Timetable, passengers: int, time_s: float = 0) -> list[float]:
    demand = Demand(
        ("A", "C"), np.array([0]), np.array([1]), np.array([float(time_s)]), np.array([passengers])
    )
    journeys = model.execute(model.plan(_timetable(), demand, 0), as_run)
    return sorted(np.repeat(journeys.arrival_s, journeys.passengers).tolist())


def passengers_are_as_late_as_their_train(model: PassengerModel) -> None:
    _expect_time("the passenger arrived", _arrivals_s(model, _timetable(400), 1)[0], 670)


def a_full_train_leaves_passengers_for_the_next(model: PassengerModel) -> None:
    third_s, fourth_s = _arrivals_s(model, _timetable(), 4)[2:]
    _expect_time("the third of four passengers arrived", third_s, 370)
    _expect_time("with room for three, the fourth arrived", fourth_s, 1270)


def a_passenger_without_a_train_never_arrives(model: PassengerModel) -> None:
    _expect_time("the passenger arrived", _arrivals_s(model, _timetable(), 1, 5000)[0], math.inf)


def _train(
    resource: str, duration_s: int, earliest_s: int = 0, latest_s: int | None = None
) -> tuple[Operation, ...]:
    return Operation(duration_s, (1,), (Use(resource, 10),), earliest_s, latest_s), Operation(0, ())


def _expect_plan(optimiser: Optimiser, problem: Problem, optimum: int) -> None:
    """A plan need not be the best, but its cost and its bound must be true."""
    solution = optimiser.solve(
        problem, [Step(train, operation) for train in range(2) for operation in range(2)]
    )
    broken = violations(problem, solution.plan)
    expect(not broken, f"the plan breaks a rule: {broken[:1]}")
    expect(
        solution.bound <= optimum, f"the bound is {solution.bound}, but there is a plan that costs {optimum}"
    )


def a_plan_keeps_trains_apart(optimiser: Optimiser) -> None:
    costs = DelayCost(Step(0, 1), 100, 1), DelayCost(Step(1, 1), 25, 1)
    _expect_plan(optimiser, Problem((_train("bridge", 100), _train("bridge", 20, 5)), costs), 35)


def a_transfer_is_kept_or_paid_for(optimiser: Optimiser) -> None:
    problem = Problem(
        (_train("a", 10, 90), _train("b", 10)),
        transfers=(Precedence(Step(0, 0), Step(1, 0), 10),),
        groups=(Group(20, Step(1, 1), 10), Group(1, Step(1, 1), 10, ((0, 900),))),
    )
    _expect_plan(optimiser, problem, 900)


def a_problem_without_a_solution_is_called_so(optimiser: Optimiser) -> None:
    try:
        optimiser.solve(Problem((_train("a", 10, 0, 0), _train("a", 10, 0, 0))))
    except NoSolutionError:
        return
    raise UnmetError("it gave a plan, and no failure with has_no_solution")


CHECKS: dict[Role, Sequence[Callable[[Any], None]]] = {
    "rail": (
        a_run_is_reported_whole_and_in_tenths,
        pausing_and_starting_again_change_nothing,
        a_late_train_keeps_others_off_its_track,
        a_barred_route_holds_a_train,
        a_held_train_leaves_when_told,
        a_connection_is_waited_for_until_it_is_cancelled,
    ),
    "passengers": (
        passengers_are_as_late_as_their_train,
        a_full_train_leaves_passengers_for_the_next,
        a_passenger_without_a_train_never_arrives,
    ),
    "optimiser": (
        a_plan_keeps_trains_apart,
        a_transfer_is_kept_or_paid_for,
        a_problem_without_a_solution_is_called_so,
    ),
}
