"""Whether an action can be carried out, and the commands that it needs."""

from dataclasses import replace

from railloop.schemas import actions as act
from railloop.schemas import commands as cmd
from railloop.schemas.errors import ActionError, did_you_mean
from railloop.schemas.timetable import Course
from railloop.simulation.tracker import Tracker

HOLDING = cmd.SetWaitForDepartureCommand, cmd.SetDepartureCommand
BARRING = cmd.SetRouteDisallowed, cmd.SetRouteAllowed
MOVING_VEHICLES = (*BARRING, cmd.AddTrain, cmd.DeactivateTrain)

COMMANDS_OF: dict[type[act.Action], tuple[type[cmd.Command], ...]] = {
    act.Hold: HOLDING,
    act.WaitFor: HOLDING,
    act.DropConnection: (cmd.CancelConnection,),
    act.Order: BARRING,
    act.Reroute: (cmd.Divert,),
    act.Retime: (cmd.SetTimes,),
    act.SlowDown: (cmd.SetPerformance,),
    act.SkipStop: (cmd.SetStop,),
    act.TurnShort: (*MOVING_VEHICLES, cmd.SetTerminalStation),
    act.Cancel: MOVING_VEHICLES,
    act.Form: MOVING_VEHICLES,
}

_AT_A_STOP = act.Hold, act.WaitFor, act.DropConnection, act.SlowDown, act.SkipStop, act.TurnShort


def require(is_so: object, fault: str) -> None:
    if not is_so:
        raise ActionError(fault)


def checked(action: act.Action, tracker: Tracker) -> act.Action:
    """The action with its call and its station both filled in. Raises ActionError with the reason."""
    if isinstance(action, act.Withdraw):
        return action
    if isinstance(action, act.CloseStop):
        served = tracker.world.scenario.timetable.served
        require(
            action.station in served,
            f"unknown station {action.station!r}{did_you_mean(action.station, served)}",
        )
        return action
    if isinstance(action, act.Form):
        return _placed(action, _course(action.course, tracker.world.scenario.timetable.course), 0)
    name, operating_plan = action.course, tracker.operating_plan
    course, position = _course(name, operating_plan.courses), tracker.last_seen.get(name)
    require(not tracker.has_ended(name), f"{name!r} has ended")
    next_call = position.next_call if position else 0
    if isinstance(action, (*_AT_A_STOP, act.Retime)) or action.station or action.call is not None:
        action = _placed(action, course, next_call)
    call = action.call or 0
    if isinstance(action, _AT_A_STOP):
        require(
            operating_plan.leaves_from(name, call),
            f"{name!r} does not leave from a stop at {action.station!r}",
        )
        require(call >= next_call, f"{name!r} has left {action.station!r}")
    match action:
        case act.WaitFor():
            return replace(action, feeder_call=_feeder_call(action, tracker))
        case act.DropConnection(feeder=feeder):
            is_planned = any(
                (c.feeder, c.course, c.call, c.is_portion) == (feeder, name, call, False)
                for c in operating_plan.connections
            )
            require(is_planned, f"{name!r} has no connection from {feeder!r} at {action.station!r}")
        case act.Order(other=other):
            require(
                _course(other, operating_plan.courses) is not course, f"{name!r} cannot go ahead of itself"
            )
        case act.Reroute(diversion=diversion):
            firsts = {each.id: each.first for each in operating_plan.infrastructure.diversions.get(name, ())}
            require(
                diversion in firsts,
                f"{name!r} has no diversion {diversion!r}{did_you_mean(diversion, firsts)}",
            )
            require(firsts[diversion] >= tracker.reserved[name], f"{name!r} has its route there already")
        case act.Retime(departure_s=None):
            require(call, f"{name!r} needs a departure time at its origin")
        case act.SlowDown():
            require(tracker.world.running_times, "running times at lower speeds have not been measured")
        case act.SkipStop():
            bound_for = (
                course.next_stop(position.call) if position and not position.is_standing else next_call
            )
            require(call > bound_for, f"it is too late for {name!r} to pass {action.station!r}")
        case act.TurnShort():
            way_out = operating_plan.infrastructure.call_routes(name)[call] + 1
            require(call, f"{name!r} begins at {action.station!r}; cancel it instead")
            require(
                tracker.reserved[name] <= way_out, f"{name!r} has its route out of {action.station!r} already"
            )
        case act.Cancel():
            require(not tracker.reserved[name], f"{name!r} has begun; turn it short instead")
    return action


def _course(name: str, courses: dict[str, Course]) -> Course:
    if name not in courses:
        raise ActionError(f"no course {name!r} runs{did_you_mean(name, courses)}")
    return courses[name]


def _placed(action: act.Action, course: Course, next_call: int) -> act.Action:
    stations, call = [call.station for call in course.calls], action.call
    if call is None:
        calls = [number for number, station in enumerate(stations) if station == action.station]
        if not calls:
            raise ActionError(
                f"{course.id!r} does not call at {action.station!r}{did_you_mean(action.station, stations)}"
            )
        call = next((each for each in calls if each >= next_call), calls[-1])
    require(0 <= call < len(stations), f"{course.id!r} has no call {call}")
    require(
        action.station in ("", stations[call]), f"call {call} of {course.id!r} is not at {action.station!r}"
    )
    return replace(action, station=stations[call], call=call)


def _feeder_call(action: act.WaitFor, tracker: Tracker) -> int:
    """Passengers may walk over from another station, but then the action must name the feeder's call."""
    operating_plan, call = tracker.operating_plan, action.feeder_call
    feeder = _course(action.feeder, operating_plan.courses)
    if call is None:
        call = _placed(act.Action(feeder.id, action.station), feeder, 1).call or 0
    require(call > 0 and operating_plan.arrives_at(feeder.id, call), f"{feeder.id!r} does not arrive there")
    require(feeder.id != action.course, f"{feeder.id!r} cannot wait for itself")
    return call


def command_of(action: act.Action) -> cmd.Command | None:
    """For a checked action that is one command and no more."""
    course, call = action.course, action.call or 0
    match action:
        case act.DropConnection():
            return cmd.CancelConnection(course, action.feeder, action.station, call)
        case act.Reroute():
            return cmd.Divert(course, action.diversion)
        case act.Retime():
            return cmd.SetTimes(course, call, action.arrival_s, action.departure_s)
        case act.SkipStop():
            return cmd.SetStop(course, call, stops=False)
        case act.TurnShort():
            return cmd.SetTerminalStation(course, call)
        case act.Cancel():
            return cmd.DeactivateTrain(course)
    return None
