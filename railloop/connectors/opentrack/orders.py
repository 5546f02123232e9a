"""Every command of OpenTrack's API, by its name on the wire.

Times are seconds from midnight, speeds km/h, and offsets metres from a route's start. An optional
`time` is when to act, unless the command says otherwise.
"""

from railloop.connectors.opentrack.soap import OpenTrackCommand

# Simulation


class SetSimulationStartTime(OpenTrackCommand):
    time: float


class SetSimulationEndTime(OpenTrackCommand):
    time: float


class SetSimulationPauseTime(OpenTrackCommand):
    time: float


class SetSimulationStep(OpenTrackCommand):
    """`time` is the length of a step."""

    time: float


class SetSimulationRate(OpenTrackCommand):
    rate: str


class SetDelayScenario(OpenTrackCommand):
    scenario_id: int


class StartSimulation(OpenTrackCommand):
    """Starts a run, or resumes one."""

    time: float | None = None


class PauseSimulation(OpenTrackCommand):
    time: float | None = None


class EndSimulation(OpenTrackCommand):
    time: float | None = None


class StepSimulation(OpenTrackCommand):
    pass


class TerminateApplication(OpenTrackCommand):
    pass


class InfoPanel(OpenTrackCommand):
    pass


class OpenSimulationPanel(OpenTrackCommand):
    mode: str | None = None


# Timetable


class SetArrivalTime(OpenTrackCommand):
    train_id: str
    station_id: str
    time: float


class SetDepartureTime(OpenTrackCommand):
    train_id: str
    station_id: str
    time: float


class SetPassingTime(OpenTrackCommand):
    train_id: str
    station_id: str
    time: float


class SetDwellTime(OpenTrackCommand):
    """`time` is the least dwell."""

    train_id: str
    station_id: str
    time: float


class SetStop(OpenTrackCommand):
    train_id: str
    station_id: str
    stop_flag: bool


class AddTimetableEntry(OpenTrackCommand):
    train_id: str
    station_id: str
    arrival_time: float | None = None
    departure_time: float | None = None
    dwell_time: float | None = None
    stop_flag: bool | None = None
    delta_load: float | None = None


class ResetTimetable(OpenTrackCommand):
    pass


class SetConnection(OpenTrackCommand):
    """`train_id` waits for `conn_train_id`."""

    train_id: str
    conn_train_id: str
    station_id: str
    connection_time: float
    max_connection_time: float | None = None
    join_flag: bool | None = None
    split_flag: bool | None = None


class CancelConnection(OpenTrackCommand):
    train_id: str
    conn_train_id: str
    station_id: str


class SetTerminalStation(OpenTrackCommand):
    train_id: str
    station_id: str


# Train


class AddTrain(OpenTrackCommand):
    train_id: str
    rolling_stock_id: str
    train_speed_type: str
    itinerary_name: str
    itinerary_name2: str | None = None
    itinerary_name3: str | None = None
    itinerary_name4: str | None = None
    itinerary_name5: str | None = None
    itinerary_name6: str | None = None
    itinerary_name7: str | None = None
    itinerary_name8: str | None = None
    itinerary_name9: str | None = None
    itinerary_name10: str | None = None
    creation_time: float | None = None
    start_time: float | None = None
    performance_factor_on_time: float
    performance_factor_delayed: float
    entering_speed: float | None = None
    route_reservation_type: str | None = None
    turnround_train_id: str | None = None


class RemoveTrain(OpenTrackCommand):
    train_id: str


class ActivateTrain(OpenTrackCommand):
    train_id: str


class DeactivateTrain(OpenTrackCommand):
    train_id: str


class SetWaitForDepartureCommand(OpenTrackCommand):
    train_id: str
    flag: bool


class SetDepartureCommand(OpenTrackCommand):
    train_id: str
    time: float | None = None


class SetSendPositionReports(OpenTrackCommand):
    """`time` is the interval."""

    train_id: str
    flag: bool
    time: float | None = None


class SetRequestedSpeed(OpenTrackCommand):
    train_id: str
    speed: float
    time: float | None = None


class ResetRequestedSpeed(OpenTrackCommand):
    train_id: str
    time: float | None = None


class SetRequestedDeceleration(OpenTrackCommand):
    train_id: str
    deceleration: float
    time: float | None = None


class ResetRequestedDeceleration(OpenTrackCommand):
    train_id: str
    time: float | None = None


class SetMaximumAcceleration(OpenTrackCommand):
    train_id: str
    acceleration: float
    time: float | None = None


class ResetMaximumAcceleration(OpenTrackCommand):
    train_id: str
    time: float | None = None


class SetPositionSpeed(OpenTrackCommand):
    """Without a train it is for all."""

    train_id: str | None = None
    speed: float
    start_route_id: str
    start_route_offset: float
    end_route_id: str
    end_route_offset: float | None = None
    start_time: float | None = None
    end_time: float | None = None
    head_only_flag: bool | None = None


class SetPositionCoasting(OpenTrackCommand):
    train_id: str
    start_route_id: str
    start_route_offset: float
    end_route_id: str
    end_route_offset: float
    speed: float | None = None
    start_time: float | None = None
    end_time: float | None = None


class SetEngineSwitch(OpenTrackCommand):
    train_id: str
    switch_on_off_flag: bool
    time: float | None = None


class SetPerformance(OpenTrackCommand):
    train_id: str
    performance_factor_on_time: float
    performance_factor_delayed: float
    time: float | None = None


# Route


class SetRouteDisallowed(OpenTrackCommand):
    train_id: str
    route_id: str
    time: float | None = None


class SetRouteAllowed(OpenTrackCommand):
    train_id: str
    route_id: str
    time: float | None = None


class SetRouteReserve(OpenTrackCommand):
    train_id: str
    route_id: str
    time: float | None = None


class CancelRoute(OpenTrackCommand):
    train_id: str
    route_id: str


class SetMovementAuthority(OpenTrackCommand):
    train_id: str
    route_id: str
    route_offset: float
    start_time: float | None = None
    end_time: float | None = None


class ResetMovementAuthority(OpenTrackCommand):
    train_id: str
    time: float | None = None


class SetPriorityOfStartItinerary(OpenTrackCommand):
    train_id: str
    priority: int
