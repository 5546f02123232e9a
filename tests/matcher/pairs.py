"""Makes a second timetable from a first, as another planning tool might hold the same trains."""

import random
from dataclasses import replace
from itertools import accumulate

from railloop.schemas.modes import RAIL_MODES
from railloop.schemas.timetable import Call, Course, Station, Timetable
from tests.railway import course as course_of


def disguised(source, seed, shift_s=0, spread_s=40, named=0.0, numbered=False, most=200):
    """Some of the trains under new ids: shifted, clipped, with a stop skipped, with junctions, and padded.

    Also returns the departures that each may match. Those that no one could tell apart are all right.
    """
    rng = random.Random(seed)
    trains = [course for course in source.courses if course.mode in RAIL_MODES and len(course.calls) > 2]
    stations = sorted(source.served)
    codes = rng.sample(stations, len(stations)) if numbered else [f"S{n}" for n in range(len(stations))]
    code = dict(zip(stations, codes, strict=True))
    courses, truth = [], {}
    for number, course in enumerate(rng.sample(trains, min(most, len(trains)))):
        calls = list(course.calls)
        if len(calls) > 4 and rng.random() < 0.5:
            calls = calls[rng.randint(0, len(calls) // 3) : len(calls) - rng.randint(0, len(calls) // 3)]
        if len(calls) > 4 and rng.random() < 0.2:
            del calls[rng.randrange(1, len(calls) - 1)]
        is_extra = rng.random() < 0.08 and not _alike(calls, trains, 800, 240)
        truth[str(number)] = set() if is_extra else _alike(calls, trains, 0, 2 * spread_s) | {course.id}
        offset_s = shift_s + rng.uniform(-spread_s, spread_s) + 800 * is_extra
        made = []
        for call in calls:
            if made and rng.random() < 0.3:
                made.append(Call(f"J{made[-1].station}", None, made[-1].time_s, stops=False))
            made.append(
                replace(
                    call.shifted(round(offset_s + rng.uniform(-5, 5))), station=code[call.station], track=None
                )
            )
        made[0], made[-1] = (
            replace(made[0], arrival_s=None, departure_s=made[0].time_s),
            replace(made[-1], departure_s=None),
        )
        courses.append(Course(str(number), tuple(made)))
    names = {code[s.id]: s.name.upper() for s in source.stations if s.id in code and rng.random() < named}
    used = dict.fromkeys(call.station for course in courses for call in course.calls)
    return Timetable(tuple(Station(name, names.get(name, "")) for name in used), tuple(courses)), truth


def _alike(calls, trains, later_s, within_s):
    """The trains that make nearly all of these stops at about these times."""

    def fits(train):
        hits = [
            any(
                c.station == call.station and abs(c.due_s - call.due_s - later_s) <= within_s
                for c in train.calls
            )
            for call in calls
        ]
        return sum(hits) >= (0.5 if later_s else 1) * len(calls)

    return {train.id for train in trains if train.start_s < calls[-1].due_s + 1500 and fits(train)}


def city(seed, shadow_modes=("tram", "bus"), mode="rail"):
    """Three lines, each shadowed by other modes on stops of the same names, at nearly the same running times."""
    rng = random.Random(seed)
    stations, courses = [], []
    for line in "PQR":
        names = [
            f"{line} {word}" for word in ("Mill", "Bridge", "Market", "Park", "Harbour", "Castle", "Gate")
        ]
        times_s = list(accumulate((rng.randrange(100, 400) for _ in names[1:]), initial=0))
        for kind in (mode, *shadow_modes):
            stations += [Station(f"{name} {kind}", name) for name in names]
            headway_s = 1800 if kind == mode else rng.choice([420, 660])
            for start_s in range(21_600 + rng.randrange(600), 50_000, headway_s):
                calls = [
                    (f"{name} {kind}", start_s + time_s + (0 if kind == mode else rng.randint(-8, 8)))
                    for name, time_s in zip(names, times_s, strict=True)
                ]
                courses.append(replace(course_of(f"{kind} {line} {start_s}", *calls), mode=kind))
    return Timetable(tuple(stations), tuple(courses))
