"""The mock's choice of another itinerary for a train that is barred from its own."""

import pytest

from railloop.mock_servers.opentrack.edits import MockProject
from railloop.mock_servers.opentrack.run import StandInRun
from railloop.schemas.commands import SetRouteDisallowed
from railloop.schemas.messages import RouteReserved
from tests.railway import course, layout, scenario, timetable, tracks


@pytest.mark.parametrize(("barred_s", "taken"), [(50, "A>B:2"), (110, "A>B:1")])
def test_a_timed_bar_diverts_only_a_train_that_has_not_yet_reserved_the_route(barred_s, taken):
    """The platform is reserved at 80 s: 10 s before the train would brake for it, 1,600 m from its start."""
    case = scenario(
        layout("AB", stations={"B": tracks("1", "2")}), timetable(course("T", ("A", 0), ("B", 120)))
    )
    run = StandInRun(MockProject(case, case), -100)
    run.schedule((barred_s, SetRouteDisallowed("T", "A>B:1")))
    assert [each.route for each in run.advance(200) if isinstance(each, RouteReserved)][-1] == taken
