"""Controllers that act in one run."""

import math

from railloop.schemas import commands as cmd
from railloop.tms.together import Revocable, Together
from tests.railway import course, layout, run, scenario, timetable

CASE = scenario(layout("AB"), timetable(course("T", ("A", 1000), ("B", 1120))))
WAY_OUT = CASE.infrastructure.itineraries["T"].routes[1]


class Script:
    commands, kinds = (), ()

    def __init__(self, by_time):
        self._by_time = dict(by_time)

    @property
    def wake_s(self):
        return min(self._by_time, default=math.inf)

    def react(self, messages, now_s):
        return self._by_time.pop(self.wake_s) if now_s >= self.wake_s else []


def departure_s(*members):
    return run(CASE, Together(members, lambda entry: None))["T"].departure_s[0]


def bar(from_s, until_s):
    return Script(
        {from_s: [cmd.SetRouteDisallowed("T", WAY_OUT)], until_s: [cmd.SetRouteAllowed("T", WAY_OUT)]}
    )


def hold(from_s, told_s, until_s):
    return Script(
        {from_s: [cmd.SetWaitForDepartureCommand("T", True)], told_s: [cmd.SetDepartureCommand("T", until_s)]}
    )


def test_a_route_is_barred_until_the_last_bar_is_lifted():
    assert departure_s(bar(900, 1100), bar(950, 1050)) == 1100 + 10


def test_a_train_leaves_at_the_latest_time_of_all_that_hold_it():
    assert departure_s(hold(900, 995, 1200), hold(900, 1100, 1150)) == 1200


def test_a_hold_that_comes_after_a_departure_command_overrides_it():
    assert departure_s(hold(900, 995, 1100), hold(1050, 1300, 0)) == 1300


def test_what_a_revoked_plan_imposed_is_lifted():
    assert departure_s(Revocable(bar(900, 5000), 1200), Revocable(hold(900, 995, 5000), 1100)) == 1200 + 10
    assert departure_s(Revocable(bar(900, 5000), 4000, lambda now_s: now_s > 1100)) == 1140 + 10
