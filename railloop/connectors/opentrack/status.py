"""Every status message of OpenTrack's API. Fields are in the order in which it sends them."""

from railloop.connectors.opentrack.soap import Status


class RouteStatus(Status, is_abstract=True):
    route_id: str
    train_id: str
    time: float


class StationStatus(Status, is_abstract=True):
    """`delay` is actual less planned."""

    train_id: str
    station_id: str
    time: float
    delay: float | None = None
    route_id: str | None = None


class InfraPartStatus(Status, is_abstract=True):
    train_id: str
    infra_part_id: str
    time: float


# Simulation


class SimServerStarted(Status):
    pass


class SimReadyForSimulation(Status):
    pass


class SimStarted(Status):
    time: float


class SimPaused(Status):
    time: float


class SimContinued(Status):
    time: float


class SimStopped(Status):
    time: float


class Ping(Status):
    time: float


# Train


class TrainCreated(Status):
    train_id: str
    time: float


class TrainDeleted(Status):
    """Also sent for every train when a run is aborted."""

    train_id: str
    time: float


class TrainStopped(Status):
    train_id: str
    route_id: str
    route_offset: float
    stop_type: str
    time: float


class TrainPositionReport(Status):
    train_id: str
    route_id: str
    route_offset: float
    time: float
    delay: float
    speed: float
    acceleration: float


class SignalPassed(Status):
    train_id: str
    signal_id: str
    signal_type: str
    route_id: str | None = None
    signal_aspect_main: str | None = None
    signal_aspect_distant: str | None = None
    time: float


class RoutePartReleased(Status):
    """Parts count from 1."""

    route_id: str
    part_id: int
    train_id: str
    time: float


class TrainArrival(StationStatus):
    pass


class TrainDeparture(StationStatus):
    pass


class TrainPass(StationStatus):
    """Also sent just after each departure from a stop."""


class RouteReserved(RouteStatus):
    pass


class RouteEntry(RouteStatus):
    pass


class RouteExit(RouteStatus):
    pass


class RouteReleased(RouteStatus):
    pass


class InfraPartReserved(InfraPartStatus):
    pass


class InfraPartEntry(InfraPartStatus):
    pass


class InfraPartExit(InfraPartStatus):
    pass


class InfraPartReleased(InfraPartStatus):
    pass
