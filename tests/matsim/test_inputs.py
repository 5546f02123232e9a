"""Scenarios as people write them."""

import pytest

from railloop.connectors.matsim.config import Config
from railloop.connectors.matsim.network import MatsimNetwork
from railloop.connectors.matsim.schedule import read_schedule
from railloop.connectors.matsim.vehicles import read_vehicles
from railloop.schemas.geography import beeline_m
from railloop.schemas.timetable import VehicleType


@pytest.mark.parametrize("written", ["&HERE;/my plans.xml", "{address}"])
def test_a_derived_config_finds_files_named_by_an_entity_or_an_address(tmp_path, written):
    (plans := tmp_path / "my plans.xml").touch()
    (tmp_path / "c.xml").write_text(
        '<!DOCTYPE config [<!ENTITY HERE ".">]><config><module name="plans">'
        f'<param name="inputPlansFile" value="{written.format(address=plans.as_uri())}"/>'
        '<param name="other" value="&HERE;x"/></module></config>'
    )
    (tmp_path / "far").mkdir()
    Config(tmp_path / "c.xml").write_derived({}, tmp_path / "far/c.xml")
    derived = Config(tmp_path / "far/c.xml")
    assert (derived.file("plans", "inputPlansFile"), derived.get("plans", "other")) == (plans, ".x")


@pytest.mark.parametrize(
    ("modes", "added"), [(("pt", "pt"), "pt"), (("car", "car"), "railloop"), (("pt", "car"), "railloop")]
)
def test_a_network_without_cars_keeps_its_single_mode(tmp_path, modes, added):
    links = (
        f'<link id="{name}" from="{name}" to="{name}" length="10" freespeed="10" modes="{mode}"/>'
        for name, mode in zip("ab", modes, strict=True)
    )
    (tmp_path / "n.xml").write_text(
        '<network><nodes><node id="a" x="0" y="0"/><node id="b" x="900" y="0"/></nodes>'
        f"<links>{''.join(links)}</links></network>"
    )
    network = MatsimNetwork.read(tmp_path / "n.xml")
    assert network.links[network.timed_way("a", "b", 100, None)[0]].get("modes") == added


@pytest.mark.parametrize(("system", "distance_m"), [("EPSG:3857", 1500), ("EPSG:25832", 3000)])
def test_web_mercator_doubles_lengths_at_60_degrees(tmp_path, system, distance_m):
    stops = "".join(f'<stopFacility id="{x}" x="{x}" y="8399738"/>' for x in (0, 3000))
    (tmp_path / "s.xml").write_text(
        f'<transitSchedule><attributes><attribute name="coordinateReferenceSystem">{system}</attribute></attributes>'
        f"<transitStops>{stops}</transitStops></transitSchedule>"
    )
    assert beeline_m(*read_schedule(tmp_path / "s.xml").stations) == pytest.approx(distance_m, abs=1)


def test_a_vehicle_has_its_own_length_speed_and_rates_but_not_matsims_defaults(tmp_path):
    rates = '<attribute name="railsimAcceleration">0.4</attribute><attribute name="railsimDeceleration">0.5</attribute>'
    (tmp_path / "v.xml").write_text(
        f'<vehicleDefinitions><vehicleType id="own"><attributes>{rates}</attributes><length meter="320"/>'
        '<maximumVelocity meterPerSecond="25"/></vehicleType>'
        '<vehicleType id="plain"><length meter="7.5"/><maximumVelocity meterPerSecond="Infinity"/></vehicleType>'
        '<vehicle id="1" type="own"/><vehicle id="2" type="plain"/></vehicleDefinitions>'
    )
    assert list(read_vehicles(tmp_path / "v.xml").values()) == [
        VehicleType("own", 0, 0, length_m=320, speed_kmh=90, acceleration_ms2=0.4, braking_ms2=0.5),
        VehicleType("plain", 0, 0),
    ]
