"""Each action, on a railway that can be worked by hand."""

import pytest

from railloop.schemas import actions as act
from railloop.schemas.errors import ActionError
from railloop.schemas.scenario import Incident
from railloop.schemas.timetable import Connection
from railloop.simulation.log import entry_of, line_of
from tests.railway import course, layout, scenario, started, timetable, under_actions

TIMES = timetable(
    course("T", ("A", 1000), ("B", 1120, 1150), ("C", 1270, 1300), ("D", 1420)),
    course("feeder", ("E", 1100), ("C", 1220)),
)
CASE = scenario(layout("ABCD", "EC"), TIMES)
ROUTES = CASE.infrastructure.itineraries["T"].routes


def departures_s(*timed, **world):
    return under_actions(started(CASE, **world), *timed).record["T"].departure_s[:3]


def test_a_train_leaves_at_the_latest_time_of_all_that_hold_it():
    holds = (1125, act.Hold("T", "B", until_s=1400), "one"), (1130, act.Hold("T", "B", until_s=1200), "other")
    assert departures_s(*holds) == [1000, 1400, 1520]


def test_a_later_hold_keeps_a_train_that_had_been_told_when_to_leave():
    holds = (900, act.Hold("T", "B", until_s=1200)), (1180, act.Hold("T", "B", until_s=1300))
    assert departures_s(*holds)[1] == 1300


def test_to_withdraw_lifts_only_its_authors_orders():
    holds = (900, act.Hold("T", "B", until_s=5000), "one"), (900, act.Hold("T", "B", until_s=1300), "other")
    assert departures_s(*holds, (1200, act.Withdraw(), "one"))[1] == 1300


@pytest.mark.parametrize(("until_s", "departure_s"), [(None, 1220 + 200), (1350, 1350)])
def test_a_train_waits_for_its_feeder_up_to_a_limit(until_s, departure_s):
    assert (
        departures_s((900, act.WaitFor("T", "C", feeder="feeder", transfer_s=200, until_s=until_s)))[2]
        == departure_s
    )


def test_nobody_waits_for_a_cancelled_feeder():
    case = scenario(
        layout("ABCD", "EC"), timetable(*TIMES.courses, connections=(Connection("feeder", 1, "T", 2, 300),))
    )
    wait = 900, act.WaitFor("T", "C", feeder="feeder", transfer_s=200)
    run = under_actions(started(case), wait, (950, act.Cancel("feeder")))
    assert (list(run.record), run.record["T"].departure_s[2]) == (["T"], 1300)


def test_a_route_is_barred_until_the_last_of_two_blockages_ends():
    """It then takes 10 s to set."""
    blockages = tuple(
        Incident((("A", "B"),), ROUTES[1:2], ROUTES[1:2], *span) for span in ((900, 1100), (950, 1050))
    )
    assert departures_s(incidents=blockages)[0] == 1100 + 10


@pytest.mark.parametrize(("feeder_leaves_s", "departure_s"), [(1100, None), (9000, 1500 + 10)])
def test_an_order_holds_until_the_other_train_has_its_route_or_until_it_lapses(feeder_leaves_s, departure_s):
    last = CASE.infrastructure.itineraries["feeder"].routes[-1]
    order = act.Order("feeder", other="T", tracks=(act.SharedTrack(last, ROUTES[1], until_s=1500),))
    run = under_actions(started(CASE), (900, order), (900, act.Hold("feeder", "E", until_s=feeder_leaves_s)))
    assert run.record["T"].departure_s[0] == pytest.approx(
        departure_s or run.record["feeder"].reserved_s[-1] + 10, abs=0.1
    )


def test_a_train_passes_one_stop_and_ends_at_the_next():
    run = under_actions(started(CASE), (900, act.SkipStop("T", "B")), (900, act.TurnShort("T", "C")))
    calls = run.timetable.course["T"].calls
    assert [(call.station, call.stops) for call in calls] == [("A", True), ("B", False), ("C", True)]


@pytest.mark.parametrize(
    ("action", "reason"),
    [
        (act.Hold("T1", "B", until_s=0), "no course 'T1' runs; did you mean 'T'"),
        (act.Hold("T", "E", until_s=0), "does not call at 'E'"),
        (act.Hold("T", "A", until_s=2000), "has left 'A'"),
        (act.Hold("T", "D", until_s=2000), "does not leave from a stop at 'D'"),
        (act.SkipStop("T", "B"), "too late"),
        (act.Cancel("T"), "turn it short instead"),
        (act.TurnShort("feeder", "E"), "cancel it instead"),
        (act.Reroute("T", diversion="none"), "no diversion 'none'"),
        (act.DropConnection("T", "C", feeder="feeder"), "no connection from 'feeder'"),
        (act.Form("T", "C"), "no vehicle"),
    ],
)
def test_an_impossible_action_is_refused_with_the_reason_and_changes_nothing(action, reason):
    simulation = started(CASE)
    simulation.advance(1050)
    with pytest.raises(ActionError, match=reason):
        simulation.apply(action)
    assert simulation.finish().log == started(CASE).finish().log


def test_a_dispatcher_is_asked_at_each_arrival_and_its_actions_are_logged_with_author_and_reason():
    class LongStops:
        def decide(self, state):
            for name, position in state.tracker.positions.items():
                hold = act.Hold(name, call=position.call, until_s=state.time_s + 100, reason="for the test")
                if (
                    position.call
                    and position.is_standing
                    and position.since_s == state.time_s
                    and state.allows(hold)
                ):
                    yield hold

    run = started(CASE).add("mine", LongStops()).finish()
    assert run.record["T"].departure_s[:3] == [1000, 1220, 1440]
    assert [(each.time_s, each.action.station, each.author, each.action.reason) for each in run.actions] == [
        (1120, "B", "mine", "for the test"),
        (1340, "C", "mine", "for the test"),
    ]
    assert [entry_of(line_of(entry)) for entry in run.log] == run.log
