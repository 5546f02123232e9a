"""Agents followed through their day."""

from railloop.connectors.matsim.schedule import read_schedule
from railloop.passengers import days
from railloop.schemas.agents import Activity, Leg


def test_a_day_that_has_not_settled_says_so(commuters, monkeypatch):
    """Two agents want a vehicle with room for one. It takes a second round for one of them to be left behind."""
    schedule = read_schedule(commuters.parent / "schedule.xml")
    day = [Activity("home", 22_000), Leg("pt", None, "Express", "8101", "8105"), Activity("work")]
    given = {"1": day, "2": day}, schedule, {"d003": 1}
    settled = days.follow(*given)
    assert (settled.rides["departure"].nunique(), settled.notes) == (2, ())
    monkeypatch.setattr(days, "_MOST_ROUNDS", 1)
    unsettled = days.follow(*given)
    assert unsettled.rides["departure"].nunique() == 1
    assert "may be over capacity" in unsettled.notes[0]
