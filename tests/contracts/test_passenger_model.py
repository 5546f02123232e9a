"""What every `PassengerModel` must do."""

import math

import numpy as np
import pytest

from railloop.connectors.compression import write_packed
from railloop.connectors.matsim.config import Config
from railloop.connectors.matsim.conversion import write_transit
from railloop.connectors.matsim.values import doctype
from railloop.orchestrator.matsim.link import ScheduleLink
from railloop.orchestrator.matsim.model import MatsimPassengers
from railloop.passengers.demand import demand_of
from railloop.passengers.model import BuiltinPassengers
from railloop.schemas.timetable import VehicleType
from railloop.settings.experiment import MatsimSettings, PassengerSettings
from tests.railway import course, demand, timetable

ROOM = {"feeder": 10, "first": 3, "second": 10}
PLAN = """<person id="{}"><plan selected="yes"><activity type="home" link="A" end_time="00:15:0{}"/>
<leg mode="pt"><route type="experimentalPt1" start_link="A" end_link="B">PT1===A===A-B===1===B</route></leg>
<activity type="pt interaction" link="B" max_dur="00:00:00"/>
<leg mode="pt"><route type="experimentalPt1" start_link="B" end_link="C">PT1===B===B-C===1===C</route></leg>
<activity type="work" link="C"/></plan></person>"""


def network(late_s=0):
    return timetable(
        course("feeder", ("A", 1000 + late_s), ("B", 1600 + late_s)),
        course("first", ("B", 1900), ("C", 2500)),
        course("second", ("B", 3700), ("C", 4300)),
    )


@pytest.fixture(params=["built-in", "mock", pytest.param("MATSim", marks=pytest.mark.slow)])
def planned(request, commuters):
    """A model, and its plans for five who go from A to C."""
    if request.param == "built-in":
        model = BuiltinPassengers(PassengerSettings(), ROOM)
        return model, model.plan(network(), demand(("A", "C", 900, 5)), 0)
    config = Config(commuters.parent / "config.xml")
    files = config.transit_files()
    write_transit(network(), {name: VehicleType(name, room, room) for name, room in ROOM.items()}, files)
    people = "".join(PLAN.format(number, number) for number in range(5))
    text = f'<?xml version="1.0"?>\n{doctype("population", "v6")}\n<population>{people}</population>'
    write_packed(text.encode(), config.file("plans", "inputPlansFile"))
    command = request.getfixturevalue("real_matsim") if request.param == "MATSim" else ()
    link = ScheduleLink.read(network(), files.schedule, None, None)
    model = MatsimPassengers(config, link, MatsimSettings(command=command, mock=not command))
    return model, model.plan(network(), demand_of(model.survey(), network(), None, 1, 0)[0], 0)


def each_passenger(journeys, values):
    assert np.bincount(journeys.group, journeys.passengers).tolist() == journeys.demand.passengers.tolist()
    return sorted(np.repeat(values, journeys.passengers).tolist())


def test_journeys_follow_the_trains_as_they_run(planned):
    model, plans = planned
    on_time = model.execute(plans, network())
    assert each_passenger(on_time, on_time.arrival_s) == pytest.approx([2500] * 3 + [4300] * 2, abs=5)
    assert each_passenger(on_time, on_time.denied) == [0, 0, 0, 1, 1]
    rides = on_time.rides
    assert set(zip(rides.course, rides.board, rides.alight, strict=True)) == {(0, 0, 1), (1, 0, 1), (2, 0, 1)}

    late = model.execute(plans, network(600))
    assert each_passenger(late, late.arrival_s) == pytest.approx([4300] * 5, abs=5)
    assert sum(each_passenger(late, late.broken)) >= 3

    too_late = model.execute(plans, network(3000))
    assert each_passenger(too_late, too_late.arrival_s) == [math.inf] * 5
