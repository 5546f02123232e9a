"""Every command of OpenTrack's API, by its name on the wire.

Times are seconds from midnight, speeds km/h, and offsets metres from a route's start. An optional
`time` is when to act, unless the command says otherwise.
"""

from railloop.connectors.opentrack.soap import Order

# Simulation


class SetSimulationStartTime(Order):
    time: float


class SetSimulationEndTime(Order):
    time: float


class SetSimulationPauseTime(Order):
    time: float


class SetSimulationStep(Order):
    """`time` is the length of a step."""

    time: float


class SetSimulationRate(Order):
    rate: str


class SetDelayScenario(Order):
    scenario_id: int


class StartSimulation(Order):
    """Starts a run, or resumes one."""

    time: float | None = None


class PauseSimulation(Order):
    time: float | None = None


class EndSimulation(Order):
    time: float | None = None


class StepSimulation(Order):
    pass


class TerminateApplication(Order):
    pass


class InfoPanel(Order):
    pass


class OpenSimulationPanel(Order):
    mode: str | None = None


# Timetable


class SetArrivalTime(Order):
    train_id: str
    station_id: str
    time: float


class SetDepartureTime(Order):
    train_id: str
    station_id: str
    time: float


class SetPassingTime(Order):
    train_id: str
    station_id: str
    time: float


class SetDwellTime(Order):
    """`time` is the least dwell."""

    train_id: str
    station_id: str
    time: float


class SetStop(Order):
    train_id: str
    station_id: str
    stop_flag: bool


class AddTimetableEntry(Order):
    train_id: str
    station_id: str
    arrival_time: float | None = None
    departure_time: float | None = None
    dwell_time: float | None = None
    stop_flag: bool | None = None
    delta_load: float | None = None


class ResetTimetable(Order):
    pass


class SetConnection(Order):
    """`train_id` waits for `conn_train_id`."""

    train_id: str
    conn_train_id: str
    station_id: str
    connection_time: float
    max_connection_time: float | None = None
    join_flag: bool | None = None
    split_flag: bool | None = None


class CancelConnection(Order):
    train_id: str
    conn_train_id: str
    station_id: str


class SetTerminalStation(Order):
    train_id: str
    station_id: str


# Train


class AddTrain(Order):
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


class RemoveTrain(Order):
    train_id: str


class ActivateTrain(Order):
    train_id: str


class DeactivateTrain(Order):
    train_id: str


class SetWaitForDepartureCommand(Order):
    train_id: str
    flag: bool


class SetDepartureCommand(Order):
    train_id: str
    time: float | None = None


class SetSendPositionReports(Order):
    """`time` is the interval."""

    train_id: str
    flag: bool
    time: float | None = None


class SetRequestedSpeed(Order):
    train_id: str
    speed: float
    time: float | None = None


class ResetRequestedSpeed(Order):
    train_id: str
    time: float | None = None


class SetRequestedDeceleration(Order):
    train_id: str
    deceleration: float
    time: float | None = None


class ResetRequestedDeceleration(Order):
    train_id: str
    time: float | None = None


class SetMaximumAcceleration(Order):
    train_id: str
    acceleration: float
    time: float | None = None


class ResetMaximumAcceleration(Order):
    train_id: str
    time: float | None = None


class SetPositionSpeed(Order):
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


class SetPositionCoasting(Order):
    train_id: str
    start_route_id: str
    start_route_offset: float
    end_route_id: str
    end_route_offset: float
    speed: float | None = None
    start_time: float | None = None
    end_time: float | None = None


class SetEngineSwitch(Order):
    train_id: str
    switch_on_off_flag: bool
    time: float | None = None


class SetPerformance(Order):
    train_id: str
    performance_factor_on_time: float
    performance_factor_delayed: float
    time: float | None = None


# Route


class SetRouteDisallowed(Order):
    train_id: str
    route_id: str
    time: float | None = None


class SetRouteAllowed(Order):
    train_id: str
    route_id: str
    time: float | None = None


class SetRouteReserve(Order):
    train_id: str
    route_id: str
    time: float | None = None


class CancelRoute(Order):
    train_id: str
    route_id: str


class SetMovementAuthority(Order):
    train_id: str
    route_id: str
    route_offset: float
    start_time: float | None = None
    end_time: float | None = None


class ResetMovementAuthority(Order):
    train_id: str
    time: float | None = None


class SetPriorityOfStartItinerary(Order):
    train_id: str
    priority: int
