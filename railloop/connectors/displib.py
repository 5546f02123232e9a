"""Problems and solutions in DISPLIB's JSON (Kloster, Luteberget, Mannino and Sartor, 2025)."""

import json
from pathlib import Path
from typing import Literal, TypeVar

from pydantic import BaseModel, ConfigDict, NonNegativeInt, ValidationError

from railloop.connectors.compression import write_packed
from railloop.connectors.text import read_text_and_warn
from railloop.schemas.errors import Fault, Faults, InputError, Place
from railloop.schemas.problem import DelayCost, Event, Operation, Plan, Problem, Step, Use


class _Entry(BaseModel):
    model_config = ConfigDict(extra="forbid", strict=True)


class _ResourceEntry(_Entry):
    resource: str
    release_time: NonNegativeInt = 0


class _Operation(_Entry):
    min_duration: NonNegativeInt = 0
    successors: list[NonNegativeInt]
    start_lb: NonNegativeInt = 0
    start_ub: NonNegativeInt | None = None
    resources: list[_ResourceEntry] = []


class _Cost(_Entry):
    type: Literal["op_delay"]
    train: NonNegativeInt
    operation: NonNegativeInt
    threshold: NonNegativeInt = 0
    coeff: NonNegativeInt = 0
    increment: NonNegativeInt = 0


class _Problem(_Entry):
    trains: list[list[_Operation]]
    objective: list[_Cost]


class _Event(_Entry):
    time: NonNegativeInt
    train: NonNegativeInt
    operation: NonNegativeInt


class _Solution(_Entry):
    objective_value: int
    events: list[_Event]


_File = TypeVar("_File", bound=_Entry)


def _read(path: Path, model: type[_File]) -> _File:
    try:
        return model.model_validate_json(read_text_and_warn(path).content)
    except ValidationError as error:
        texts = (f"{'.'.join(map(str, e['loc']))}: {e['msg']}".removeprefix(": ") for e in error.errors())
        raise InputError(*(Fault(Place(str(path)), text) for text in texts)) from None


def read_problem(path: Path) -> Problem:
    file = _read(path, _Problem)
    with Faults() as faults:
        for number, train in enumerate(file.trains):
            if not train:
                faults.add(Place(str(path)), f"trains.{number}: has no operation; remove the train")
            reached = {0, *(successor for operation in train for successor in operation.successors)}
            for index in sorted(set(range(len(train))) - reached):
                faults.add(Place(str(path)), f"trains.{number}.{index}: is no operation's successor")
            for index, operation in enumerate(train):
                later = all(index < successor < len(train) for successor in operation.successors)
                if not later or (not operation.successors and index < len(train) - 1):
                    text = (
                        f"trains.{number}.{index}: successors {operation.successors} must be later operations"
                    )
                    faults.add(Place(str(path)), text)
        for number, cost in enumerate(file.objective):
            if cost.train >= len(file.trains) or cost.operation >= len(file.trains[cost.train]):
                text = f"objective.{number}: train {cost.train} has no operation {cost.operation}"
                faults.add(Place(str(path)), text)
    return Problem(
        trains=tuple(tuple(map(_operation, train)) for train in file.trains),
        costs=tuple(
            DelayCost(Step(c.train, c.operation), c.threshold, c.coeff, c.increment) for c in file.objective
        ),
    )


def _operation(entry: _Operation) -> Operation:
    uses = tuple(Use(use.resource, use.release_time) for use in entry.resources)
    return Operation(entry.min_duration, tuple(entry.successors), uses, entry.start_lb, entry.start_ub)


def read_plan(path: Path) -> Plan:
    file = _read(path, _Solution)
    return Plan(tuple(Event(e.time, e.train, e.operation) for e in file.events), file.objective_value)


def write_plan(plan: Plan, path: Path) -> None:
    events = [{"time": time_s, "train": train, "operation": at} for time_s, train, at in plan.events]
    write_packed(json.dumps({"objective_value": plan.cost, "events": events}).encode(), path)


def write_problem(problem: Problem, path: Path) -> None:
    """Writes the trains and their costs, which is all that the format holds."""
    trains = [[_entry(operation) for operation in train] for train in problem.trains]
    objective = [
        {
            "type": "op_delay",
            "train": cost.step.train,
            "operation": cost.step.operation,
            "threshold": cost.threshold_s,
            "coeff": cost.per_second,
            "increment": cost.increment,
        }
        for cost in problem.costs
    ]
    write_packed(json.dumps({"trains": trains, "objective": objective}).encode(), path)


def _entry(operation: Operation) -> dict[str, object]:
    return {
        "min_duration": operation.min_duration_s,
        "start_lb": operation.earliest_s,
        **({} if operation.latest_s is None else {"start_ub": operation.latest_s}),
        "resources": [{"resource": name, "release_time": release_s} for name, release_s in operation.uses],
        "successors": operation.successors,
    }
