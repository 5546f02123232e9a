"""The features that must work together, each as settings of the railway of tests/frequent.py."""

from railloop.schemas.clock import DAY_S, format_clock
from tests.frequent import START_S, write_experiment

TRAINS = 5


def _incident(start, end, time_s, duration_s, **more):
    return {"from": start, "to": end, "start": format_clock(time_s), "duration_s": duration_s, **more}


def _features(first_s):
    blockage = _incident("C", "D", first_s + 1150, 420)
    ends = [(line, train) for line in "12" for train in range(TRAINS)]
    return {
        "blockage": {"incident": [blockage]},
        "two blockages": {
            "incident": [_incident("B", "C", first_s + 1000, 400), _incident("E", "F", first_s + 1200, 600)]
        },
        "slow section": {"incident": [_incident("D", "E", first_s + 900, 900, speed_kmh=15)]},
        "optimiser": {"objectives": ["train", "passenger"]},
        "retiming": {"objectives": ["retiming"]},
        "strategy": {
            "incident": [blockage],
            "strategy": [
                {"name": "turn", "reduced": [{"do": "short-turn", "at": ["B", "D"]}]},
                {"name": "hold", "reduced": [{"do": "hold"}, {"do": "cancel", "lines": "2", "every": 2}]},
            ],
        },
        "live dwell": {"dwell": {"model": "linear"}},
        "horizon": {"horizon": {"interval_s": 1200, "delay_s": 180}, "objectives": ["passenger"]},
        "random delays": {
            "random": {
                "entry_delay_s": {"kind": "uniform", "min": 0, "max": 40},
                "running_factor": {"kind": "uniform", "min": 1, "max": 1.3},
            }
        },
        "turns": {"turn": [{"arriving": f"{line}-out-{n}", "leaving": f"{line}-in-{n}"} for line, n in ends]},
        "connections": {
            "connection": [
                {"feeder": f"2-in-{n}", "course": f"1-out-{n + 3}", "station": "E", "transfer_s": 60}
                for n in (0, 1)
            ]
            + [{"feeder": "1-out-3", "course": "2-in-2", "station": "E", "transfer_s": 60, "max_wait_s": 300}]
        },
        "fleet": {"fleet": {"depots": {"A": 10, "C": 1}}},
        "single track": {"single": ("CD", "FG", "HI")},
        "informed passengers": {"passengers": {"informed_share": 0.5}},
        "window": {"timetable": {"window": [format_clock(first_s + 1260), format_clock(first_s + 1560)]}},
        "after midnight": {},
    }


FEATURES = list(_features(0))


def experiment_with(folder, *names):
    """One train is late in any case, and the trains are small enough to fill."""
    first_s = DAY_S - 1100 if "after midnight" in names else START_S
    settings = {"objectives": []}
    for name in names:
        for key, value in _features(first_s)[name].items():
            before = settings.get(key, [])
            settings[key] = (
                before + [each for each in value if each not in before] if isinstance(value, list) else value
            )
    return write_experiment(
        folder,
        trains=TRAINS,
        on_sight=True,
        each_pair=3,
        capacity=30,
        first_s=first_s,
        disturbance=[{"course": "1-out-3", "station": "B", "delay_s": 240}],
        tms={"objectives": settings.pop("objectives"), "iterations": 1, "work_limit": 0.02},
        retiming={"iterations": 1},
        **settings,
    )


def runs_of(loop):
    """By the variant's name."""
    runs = {"undisturbed": loop.undisturbed, "uncontrolled": loop.uncontrolled}
    runs |= {objective: loop.control(objective).run for objective in loop.study.experiment.objectives}
    return runs | {strategy.name: loop.under(strategy) for strategy in loop.study.strategies}
