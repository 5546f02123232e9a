"""Running times against closed-form kinematics."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import solve_ivp

from railloop.schemas.errors import InputError
from railloop.schemas.scenario import Disturbance
from tests.railway import STOCK, course, layout, passing, run, scenario, timetable

LATE = timetable(course("T", ("A", 0), ("B", 1)))


def running_time_s(stock=None, performance=1, times=LATE, **section):
    track = layout("AB", stock=[STOCK | (stock or {})], **section)
    return run(scenario(track, times, performance=performance))["T"].arrival_s[-1]


def trapezoid_s(length_m, speed_ms, acceleration, braking):
    peak_ms = min(speed_ms, math.sqrt(2 * length_m * acceleration * braking / (acceleration + braking)))
    return length_m / peak_ms + peak_ms / (2 * acceleration) + peak_ms / (2 * braking)


@given(
    st.integers(300, 20_000),
    st.integers(20, 250),
    st.floats(0.2, 1.5),
    st.floats(0.2, 1.5),
    st.integers(1, 9),
)
def test_a_run_from_stop_to_stop_takes_the_closed_form_time(
    length_m, speed_kmh, acceleration, braking, blocks
):
    stock = {"speed_kmh": 300, "acceleration_ms2": acceleration, "braking_ms2": braking}
    time_s = running_time_s(stock, length_m=length_m, speed_kmh=speed_kmh, blocks=blocks)
    assert time_s == pytest.approx(trapezoid_s(length_m, speed_kmh / 3.6, acceleration, braking), abs=0.1)


def test_the_slower_of_train_and_line_sets_the_speed():
    assert running_time_s(speed_kmh=200) == 120
    assert running_time_s(speed_kmh=36) == 210


def test_performance_scales_acceleration_and_top_speed():
    assert running_time_s(performance=0.8) == pytest.approx(trapezoid_s(2000, 16, 0.8, 1), abs=0.1)


@pytest.mark.parametrize(("start", "end", "acceleration"), [("A", "B", 1 - 0.2943), ("B", "A", 1 + 0.2943)])
def test_a_gradient_works_against_one_direction_and_for_the_other(start, end, acceleration):
    times = timetable(course("T", (start, 0), (end, 1)))
    expected_s = trapezoid_s(2000, 20, acceleration, 1)
    assert running_time_s(times=times, gradient_permille=30) == pytest.approx(expected_s, abs=0.1)


def test_a_speed_restriction_holds_until_the_tail_has_left_it():
    """10 m/s over 400 m and the train's 100 m costs 25 s; braking to it and pulling away 2.5 s each."""
    stretches = [{"at_m": 800, "speed_kmh": 36}, {"at_m": 1200, "speed_kmh": 72}]
    assert running_time_s(stretches=stretches) == 120 + 25 + 2 * 2.5


def test_a_linear_tractive_effort_curve_gives_the_exponential_closed_form():
    """With a = a0 (1 - v / v0), the time lost in reaching a speed follows from v = v0 (1 - exp(-a0 t / v0))."""
    stock = {"mass_t": 200, "rotating_mass_factor": 1, "tractive_effort": [[0, 160], [108, 0]]}
    start_s = -30 / 0.8 * math.log(1 - 20 / 30)
    start_m = 30 * start_s - 30 / 0.8 * 20
    expected_s = start_s + (2000 - start_m - 200) / 20 + 20
    assert running_time_s(stock) == pytest.approx(expected_s, abs=0.2)


def test_a_heavy_train_on_a_climb_agrees_with_numerical_integration():
    """It never reaches line speed: resistance and gravity balance its power."""
    stock = {
        "speed_kmh": 160,
        "mass_t": 900,
        "tractive_effort": [[0, 300], [40, 300], [160, 60]],
        "resistance_kn": [12, 0.1, 0.004],
    }

    def change(_, state):
        kmh = state[1] * 3.6
        force_kn = min(300, 380 - 2 * kmh) - 12 - 0.1 * kmh - 0.004 * kmh**2 - 900 * 9.81 * 0.015
        return state[1], force_kn / (900 * 1.06)

    def must_brake(_, state):
        return state[0] + state[1] ** 2 / 2 - 15_000

    must_brake.terminal = True
    solved = solve_ivp(change, (0, 5000), (0, 0), events=must_brake, rtol=1e-9)
    expected_s = solved.t[-1] + solved.y[1, -1]
    assert running_time_s(stock, length_m=15_000, speed_kmh=160, gradient_permille=15) == pytest.approx(
        expected_s, abs=1
    )


def test_a_train_that_cannot_climb_is_refused():
    with pytest.raises(InputError, match="'standard' stalls on a gradient of 150 permille"):
        running_time_s(gradient_permille=150)


def test_a_train_on_time_uses_up_its_supplement_and_a_late_one_recovers_it():
    times = timetable(course("T", ("A", 0), passing("B", 130), ("C", 270, 300), ("D", 450)))
    track = layout("ABCD")
    assert run(scenario(track, times))["T"].arrival_s[1:] == pytest.approx([130, 270, 450], abs=0.1)
    late = run(scenario(track, times, Disturbance("T", 0, 100)))["T"]
    assert late.arrival_s[1:] == pytest.approx([210, 320, 450], abs=0.1)
