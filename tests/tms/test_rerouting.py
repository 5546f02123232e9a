"""Platform and route choice, the price of the worst delay, and the penalty for a changed order."""

from contextlib import ExitStack
from dataclasses import replace

import pytest

from railloop.connectors.layout_file import read_layout
from railloop.connectors.opentrack.trafit.writer import write_trafit
from railloop.orchestrator.simulators import opentrack
from railloop.orchestrator.track import on_track
from railloop.rail.simulator import BuiltinSimulator
from railloop.schemas.actions import Reroute
from railloop.schemas.commands import Divert
from railloop.schemas.errors import SimulatorError
from railloop.schemas.scenario import Disturbance, Incident
from railloop.schemas.timetable import Call
from railloop.settings.experiment import OpenTrackSettings
from tests.orchestrator.loops import loop_of
from tests.railway import (
    course,
    demand,
    layout,
    passing,
    scenario,
    started,
    timetable,
    tracks,
    under_actions,
    users_by_resource,
)
from tests.tms.test_control import JUNCTION, connecting, merging, order_at

LOOP = layout("ABC", stations={"B": tracks("1", "2")}, blocks=2)


def blocked_platform():
    """The first train stands 600 s too long on the platform that the second is to use, 300 s behind it."""
    times = timetable(
        *(
            course(
                name,
                ("A", start_s),
                Call("B", start_s + 120, start_s + 150, min_dwell_s=30, track="1"),
                ("C", start_s + 270),
            )
            for name, start_s in (("stuck", 1000), ("next", 1300))
        )
    )
    return scenario(LOOP, times, Disturbance("stuck", 1, 600))


@pytest.mark.parametrize("wire", [False, True])
def test_a_train_takes_the_other_platform_and_so_loses_nothing(wire):
    with ExitStack() as stack:
        simulator = (
            stack.enter_context(
                opentrack(replace(blocked_platform(), disturbances=()), OpenTrackSettings(), mock=True)
            )
            if wire
            else None
        )
        loop = loop_of(LOOP, blocked_platform(), simulator=simulator)
        control = loop.control("train")
    assert loop.uncontrolled.train_delay_s.total > 600 + 2 * 300
    assert control.run.train_delay_s.total == pytest.approx(600, abs=1)
    assert control.iterations[0].predicted_s == pytest.approx(600, abs=2)
    assert [use.course for use in users_by_resource(control.run.scenario, control.run.record)["B:2"]] == [
        "next"
    ]


@pytest.mark.parametrize("settings", [{"reroute": False}, {"diversion_fee_s": 2000}])
def test_no_route_changes_where_that_is_forbidden_or_too_dear(settings):
    control = loop_of(LOOP, blocked_platform(), tms=settings).control("train")
    assert "B:2" not in users_by_resource(control.run.scenario, control.run.record)


def test_a_simulator_that_cannot_divert_is_offered_no_diversion():
    class Fixed(BuiltinSimulator):
        commands = tuple(set(BuiltinSimulator.commands) - {Divert})

    assert loop_of(LOOP, blocked_platform(), simulator=Fixed()).control("train").chosen == 0


def test_a_diversion_that_comes_after_the_reservation_is_an_error():
    case, simulator = blocked_platform(), BuiltinSimulator()
    simulator.start(case)
    simulator.advance(until_s=1130)
    with pytest.raises(SimulatorError, match="too late"):
        simulator.advance([Divert("stuck", case.infrastructure.diversions["stuck"][0].id)])


def test_diversions_survive_the_way_through_trafit(tmp_path):
    case = blocked_platform()
    write_trafit(case, tmp_path / "track.xml", tmp_path / "courses.xml", tmp_path / "layout.toml")
    imported, track = on_track(case.timetable, *read_layout(tmp_path / "layout.toml"), [])
    read, written = (each.infrastructure.diversions["next"] for each in (imported, case))
    assert [(each.first, each.end, each.calls_m) for each in read] == [
        (d.first, d.end, d.calls_m) for d in written
    ]
    disturbed = type(case)(imported.timetable, imported.infrastructure, imported.stock, case.disturbances)
    assert loop_of(track, disturbed).control("train").run.train_delay_s.total == pytest.approx(600, abs=1)


@pytest.mark.parametrize(
    ("weight", "tolerated_s", "departure_s"), [(0, 0, 1260), (10, 600, 1460), (10, 1800, 1260)]
)
def test_a_weight_on_the_worst_delay_holds_a_connection_for_two(weight, tolerated_s, departure_s):
    """Holding costs 52 x 200 s, and dropping 2 x 1,800 s and the weight on what exceeds the tolerated."""
    loop = connecting(2, 50, tms={"worst_weight": weight, "tolerated_s": tolerated_s})
    assert loop.control("passenger").run.record["first"].departure_s[1] == departure_s


@pytest.mark.parametrize(("fee_s", "first"), [(100, "fast"), (100_000, "slow")])
def test_an_order_changes_only_for_a_gain_above_its_penalty(fee_s, first):
    loop = loop_of(
        JUNCTION, merging(), demand(("A", "C", 900, 1), ("D", "C", 900, 90)), tms={"change_fee_s": fee_s}
    )
    control = loop.control("passenger")
    assert order_at("J-B:1.1", control.run)[0] == first
    assert (control.iterations[0].fees_s > 0) == (first == "fast")


TWO_TRACKS = layout("ABC", sections={"BC": {"tracks": ["forward", "forward"]}})


def following(*disturbances):
    trains = (
        course(name, ("A", start_s), passing("B", start_s + 110), ("C", start_s + 220))
        for name, start_s in (("one", 1000), ("two", 1700))
    )
    return scenario(TWO_TRACKS, timetable(*trains), *disturbances)


@pytest.mark.parametrize(
    ("disturbances", "blockages_s", "diverts"),
    [
        ((), [(1050, 2400)], True),
        ((Disturbance("one", 1, 400),), [], True),
        ((), [(1050, 1200), (1650, 1900)], False),
    ],
    ids=["into a blockage", "after a disturbance at a pass", "not by itself"],
)
def test_over_the_wire_a_diversion_lifts_no_other_bar(disturbances, blockages_s, diverts):
    case, entries = following(*disturbances), ("B>C:1.1", "B>C:2.1")

    def arrivals_s(simulator):
        incidents = tuple(Incident((("B", "C"),), entries, entries, *span_s) for span_s in blockages_s)
        reroute = Reroute("one", diversion=case.infrastructure.diversions["one"][0].id)
        run = under_actions(
            started(case, simulator, incidents=incidents), *([(1060, reroute)] if diverts else [])
        )
        return [times.arrival_s[-1] for times in run.record.values()]

    with opentrack(following(), OpenTrackSettings(), mock=True) as wire:
        assert arrivals_s(wire) == pytest.approx(arrivals_s(BuiltinSimulator()), abs=0.2)
