"""Track from a timetable alone: what it needs, and no more."""

from dataclasses import replace

import pytest

from railloop.connectors.layout_file import read_layout, write_layout
from railloop.rail.track.derive import derive_track
from railloop.schemas.scenario import Disturbance
from railloop.schemas.timetable import Connection, Station
from railloop.settings.layout import Layout
from tests.railway import STOCK, course, run, scenario, timetable


def derived(times):
    return derive_track(Layout.model_validate({"stock": [STOCK | {"speed_kmh": 200}]}), times)[0]


def in_minutes(name, text):
    """`A0 B3-5 C8` calls at B from minute 3 to minute 5."""
    return course(name, *((word[0], *(60 * float(m) for m in word[1:].split("-"))) for word in text.split()))


def sections(track):
    return {"".join(sorted((s.from_, s.to))): len(s.tracks) for s in track.section}


def platforms(track):
    return {station.id: len(station.tracks) for station in track.station}


def test_an_express_runs_over_the_stopping_trains_sections():
    times = timetable(
        in_minutes("slow", "A0 B3 C6 D9"), in_minutes("back", "D0 C3 B6 A9"), in_minutes("fast", "A20 D26")
    )
    track = derived(times)
    assert sections(track) == {"AB": 2, "BC": 2, "CD": 2}
    assert platforms(track) == {"A": 2, "B": 2, "C": 2, "D": 2}
    assert run(scenario(track, times))["fast"].arrival_s[1] == pytest.approx(26 * 60, abs=0.1)


def test_an_express_runs_over_two_stopping_lines_that_meet_end_to_end():
    times = timetable(in_minutes("1", "A0 B3 C6"), in_minutes("2", "C0 D3 E6"), in_minutes("fast", "A20 E29"))
    assert set(sections(derived(times))) == {"AB", "BC", "CD", "DE"}


def test_a_far_faster_train_has_a_line_of_its_own():
    times = timetable(in_minutes("slow", "A0 B30 C60"), in_minutes("fast", "A70 C85"))
    assert set(sections(derived(times))) == {"AB", "BC", "AC"}


def test_the_sides_of_a_triangular_junction_all_stay():
    times = timetable(
        in_minutes("1", "X0 A3 B6 Y9"), in_minutes("2", "X10 A13 C18 Z21"), in_minutes("3", "Y20 B23 C25 Z28")
    )
    assert {"AB", "AC", "BC"} <= set(sections(derived(times)))


@pytest.mark.parametrize("other", ["A0 B3 C6", "A1 B3 C5", "A1 B4-5 C8"])
def test_an_overlap_within_the_rounding_adds_no_track(other):
    track = derived(
        timetable(in_minutes("1", "A0 B3-5 C6" if "-" in other else "A0 B3 C6"), in_minutes("2", other))
    )
    assert set(platforms(track).values()) == set(sections(track).values()) == {1}


def test_the_same_overlap_adds_a_platform_if_the_times_are_to_the_second():
    times = timetable(
        course("1", ("A", 1), ("B", 181, 301), ("C", 481)),
        course("2", ("A", 127), ("B", 293, 413), ("C", 593)),
    )
    assert platforms(derived(times)) == {"A": 1, "B": 2, "C": 1}


def test_an_overtaking_gets_one_passing_track_where_the_slow_train_waits():
    times = timetable(in_minutes("slow", "A0 B4 C8-14 D18 E22"), in_minutes("fast", "A6 E16"))
    track = derived(times)
    assert platforms(track) == {"A": 1, "B": 1, "C": 2, "D": 1, "E": 1}
    assert set(sections(track).values()) == {1}
    record = run(scenario(track, times))
    assert [record[name].arrival_s[-1] for name in ("slow", "fast")] == pytest.approx([1320, 960], abs=5)


def test_an_overtaking_on_the_move_gets_a_second_track_on_that_section():
    track = derived(timetable(in_minutes("slow", "A0 B4 C20 D24"), in_minutes("fast", "A4 B8 C16 D20")))
    assert sections(track) == {"AB": 1, "BC": 2, "CD": 1}


def test_a_stream_of_trains_that_one_platform_cannot_carry_gets_a_second():
    times = timetable(*(in_minutes(str(n), f"A{n} B{n + 3} C{n + 6}") for n in range(30)))
    assert platforms(derived(times))["B"] == 2


def test_trains_that_wait_for_each_other_stand_side_by_side():
    courses = in_minutes("1", "A0 B3 C6"), in_minutes("2", "D0 B3 C6")
    both_ways = Connection("1", 1, "2", 1, 0), Connection("2", 1, "1", 1, 0)
    assert platforms(derived(timetable(*courses)))["B"] == 1
    assert platforms(derived(timetable(*courses, connections=both_ways)))["B"] == 2


def test_lengths_come_from_the_timetable_else_the_map_else_running_times():
    stations = Station("A", latitude=47, longitude=8), Station("B", latitude=47.02, longitude=8)
    line = in_minutes("T", "A0 B3 C6 D9")
    line = replace(line, calls=(*line.calls[:3], replace(line.calls[3], distance_m=2500)))
    lengths_m = [section.length_m for section in derived(timetable(line, stations=stations)).section]
    assert lengths_m == pytest.approx([1.1 * 2224, 80 / 3.6 * (180 - 80 / 3.6), 2500], abs=1)


def test_a_late_train_recovers_the_usual_supplement_and_no_more():
    times = timetable(course("T", ("A", 1), ("B", 601), ("C", 1201)))
    late = run(scenario(derived(times), times, Disturbance("T", 0, 600)))["T"]
    assert late.arrival_s[2] - late.departure_s[0] == pytest.approx(1200 / 1.07, rel=0.012)


def test_the_written_layout_reads_back_and_gives_the_same_run(tmp_path):
    times = timetable(
        in_minutes("slow", "A0 B4 C8-14 D18"),
        in_minutes("fast", "A6 D14"),
        in_minutes("back", "D0 C3 B7 A10"),
        stations=[Station("A", 'Zürich "HB" \\ [1]')],
    )
    track = derived(times)
    write_layout(track, tmp_path / "layout.toml")
    read, _ = read_layout(tmp_path / "layout.toml")
    assert read == track
    assert scenario(read, times) == scenario(track, times)


def test_a_train_that_comes_during_a_long_stop_gets_its_own_platform():
    times = timetable(in_minutes("1", "A0 B4-24 C28"), in_minutes("2", "A1 B5"))
    assert platforms(derived(times))["B"] == 2


@pytest.mark.parametrize("fast", ["A0 C8", "A1 C9"])
def test_an_express_that_leaves_with_a_stopping_train_is_not_stuck_behind_it(fast):
    times = timetable(in_minutes("slow", "A0 B7 C14"), in_minutes("with it", fast))
    record = run(scenario(derived(times), times))
    assert record["with it"].arrival_s[-1] < times.course["with it"].end_s + 120
