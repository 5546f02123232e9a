"""One id for two things is never settled in silence."""

import re

import pytest

from railloop.connectors.matsim.network import MatsimNetwork
from railloop.connectors.matsim.vehicles import read_vehicles
from railloop.connectors.opentrack.distributions import read_distributions
from railloop.connectors.opentrack.trafit.graph import Trafit, read_courses
from railloop.connectors.railml import read_railml
from railloop.schemas.errors import InputError
from tests.connectors.samples import COURSES, DISTRIBUTIONS, RAILML, TRAFIT, VEHICLES

NETWORK = """<network><nodes><node id="a" x="0" y="0"/></nodes>
<links><link id="l" from="a" to="a" length="9" freespeed="3"/></links></network>
"""


def read_link(path):
    return MatsimNetwork.read(path).link("l")


def read_track(path):
    return {name: value for name, value in vars(Trafit(path)).items() if name != "_read"}


def read_ways(path):
    return {name: course.itineraries for name, course in read_courses(path).items()}


@pytest.mark.parametrize(
    ("read", "sound", "tag", "old", "new", "named"),
    [
        (read_vehicles, VEHICLES, "vehicleType", "10", "11", "vehicle type 'small'"),
        (read_vehicles, VEHICLES, "vehicle", "small", "large", "vehicle '1'"),
        (read_link, NETWORK, "node", 'x="0"', 'x="1"', "node 'a'"),
        (read_link, NETWORK, "link", "9", "8", "link 'l'"),
        (read_distributions, DISTRIBUTIONS, "distribution", "60.0", "61.0", "distribution 'D'"),
        (read_railml, RAILML, "ocp", 'code="A"', 'code="C"', "point 'a'"),
        (read_railml, RAILML, "vehicle", "50000", "60000", "vehicle 'v'"),
        (read_railml, RAILML, "formation", '"2"', '"3"', "formation 'f'"),
        (read_railml, RAILML, "trainPart", "23:58", "23:59", "train part 'p'"),
        (read_railml, RAILML, "train", '"7"', '"8"', "train 't'"),
        (read_track, TRAFIT, "stationvertex", '"A"', '"C"', "vertex 'd-1'"),
        (read_track, TRAFIT, "edge", "2000", "200", "edge 'd-1'"),
        (read_track, TRAFIT, "route", '"3"', '"4"', "route 'd-1-R'"),
        (read_track, TRAFIT, "itinerary", "<path", "<note", "itinerary 'up'"),
        (read_ways, COURSES, "course", '"up"', '"down"', "course 'T'"),
    ],
    ids=lambda value: value[:20] if isinstance(value, str) else None,
)
def test_an_element_may_be_there_twice_but_not_differently(tmp_path, read, sound, tag, old, new, named):
    element = re.search(f"<{tag} [^>]*/>|<{tag} .*?</{tag}>", sound, re.DOTALL)[0]

    def with_another(again):
        (tmp_path / "file.xml").write_text(sound.replace(element, element + again), encoding="utf-8")
        return read(tmp_path / "file.xml")

    assert with_another(element) == with_another("")
    with pytest.raises(InputError, match=f"{named} is there twice"):
        with_another(element.replace(old, new))


def test_a_matsim_vehicle_that_is_there_twice_alike_keeps_its_seats(tmp_path):
    sound = "".join(VEHICLES.splitlines()[1:-1])
    (file := tmp_path / "vehicles.xml").write_text(f"<vehicleDefinitions>{sound * 2}</vehicleDefinitions>")
    assert read_vehicles(file)["1"].seats == 10


def test_a_railml_train_does_not_replace_the_one_whose_number_is_its_id(tmp_path):
    train = re.search("<train .*</train>", RAILML, re.DOTALL)[0]
    (file := tmp_path / "timetable.railml").write_text(
        RAILML.replace(train, train + train.replace('"t"', '"7"'))
    )
    with pytest.raises(InputError, match="'7' is both this train's id and another's name"):
        read_railml(file)


def test_railml_points_that_share_a_code_are_named(tmp_path):
    text = RAILML.replace('<ocp id="b"', '<ocp id="yard" code="A" name="Alby Yard"/><ocp id="b"')
    (file := tmp_path / "timetable.railml").write_text(text, encoding="utf-8")
    assert (
        "Points with one code and different names were taken for one station (A)." in read_railml(file).notes
    )
