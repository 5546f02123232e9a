"""The main job, on BART's published timetable and ridership."""

import pytest

import railloop


@pytest.fixture(scope="module")
def experiment(real_data, tmp_path_factory):
    folder = (real_data / "gtfs/bart").as_posix()
    path = tmp_path_factory.mktemp("bart") / "experiment.toml"
    path.write_text(f"""
[timetable]
file = "{folder}/bart.zip"
date = 2018-06-13

[demand]
file = "{folder}/weekday.csv"
stations = "{folder}/station_codes.csv"

[[disturbance]]
course = "3650748WKDY"
station = "ROCK"
delay_s = 600
""")
    return path


@pytest.fixture(scope="module")
def day(experiment):
    return railloop.run(experiment, overrides={"tms.objectives": [], "disturbance.station": "Embarcadero"})


def test_the_whole_weekday_keeps_its_timetable_and_serves_its_passengers(day):
    calls, figures = day.variants["undisturbed"].calls, day.summary["variants"]["undisturbed"]
    assert calls["course"].nunique() == 1113
    assert (calls["delay_s"].dropna().abs() <= 120).mean() >= 0.95
    assert figures["passengers"] == pytest.approx(420_286, abs=25)
    assert figures["unserved"] < 0.01 * figures["passengers"]


def test_a_train_held_in_the_trunk_delays_those_behind_it_and_none_the_other_way(day):
    before, after = (day.variants[name].calls for name in ("undisturbed", "uncontrolled"))
    after = after.assign(lost_s=after["arrival_s"] - before["arrival_s"], came_from=after["station"].shift())
    behind = after.query("station == 'MONT' and came_from == 'EMBR' and lost_s > 120")
    assert len(behind) >= 4
    assert behind.sort_values("arrival_s")["course"].iloc[0] == "3650748WKDY"
    assert after.query("station == 'MONT' and came_from == 'POWL'")["lost_s"].max() == 0


def test_the_morning_is_dispatched_for_passengers_who_wait_for_their_train(experiment):
    """Those who take the first train lose less, and no plan has been found that helps them here."""
    settings = {"timetable.window": ["06:00", "10:00"], "tms.iterations": 1}
    morning = railloop.run(experiment, overrides=settings | {"passengers.wait_for_planned_train": True})
    delay_s = morning.comparison["passenger_delay_s.total"]
    assert 0 < delay_s["passenger"] < delay_s["uncontrolled"]
    assert morning.comparison["stranded"].max() == 0
    journeys = morning.variants["undisturbed"].journeys
    assert journeys["start_s"].between(6 * 3600, 10 * 3600).all()
    assert journeys.query("status == 'unserved' and origin != destination").empty
