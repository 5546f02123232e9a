"""The decisions, against the result tables read another way."""

import gzip
import json
from itertools import permutations

import pytest

import railloop
from railloop.connectors.layout_file import write_layout
from railloop.connectors.opentrack.timetable_xml import write_timetable_xml
from railloop.report import write_report
from tests.report.folders import call, rows
from tests.tms.test_rerouting import LOOP, blocked_platform


def decisions(folder, kind, variant=None):
    return [
        r for r in rows(folder / "decisions.csv") if r["kind"] == kind and variant in (None, r["variant"])
    ]


@pytest.mark.parametrize("variant", ["train", "passenger"])
def test_the_changed_orders_are_those_of_a_search_of_all_pairs(results, variant):
    def orders(name):
        users = {}
        for row in rows(results / name / "occupations.csv"):
            users.setdefault(row["resource"], []).append((float(row["start_s"]), row["course"]))
        return {(r, a[1], b[1]) for r, own in users.items() for a, b in permutations(own, 2) if a[0] < b[0]}

    expected = {(first, second) for _, first, second in orders(variant) - orders("uncontrolled")}
    assert expected
    assert sorted((r["course"], r["other_course"]) for r in decisions(results, "order", variant)) == sorted(
        expected
    )


def test_an_overtaking_is_placed_where_the_trains_change_places(results):
    (order,) = decisions(results, "order", "train")
    fast, slow = (call(results, "train", order[key], "FAR") for key in ("course", "other_course"))
    assert slow["arrival_s"] < fast["arrival_s"] <= fast["departure_s"] < slow["departure_s"]
    assert "IC1-ALD-0711 goes ahead of S1-ALD-0653 between Farrow and Aldwick." in order["sentence"]
    loads = {(r["course"], r["station"]): r["load"] for r in rows(results / "train/loads.csv")}
    assert (order["load"], order["other_load"]) == (loads["IC1-ALD-0711", "FAR"], loads["S1-ALD-0653", "FAR"])
    own, before = (
        call(results, name, "IC1-ALD-0711", "ALD")["arrival_s"] for name in ("train", "uncontrolled")
    )
    assert f"reaches its last stop {before - own:.0f} s sooner" in order["sentence"]


def test_a_held_train_leaves_one_transfer_time_after_its_feeder(results):
    held = decisions(results, "held connection", "passenger")
    assert len(held) >= 3
    for row in held:
        station = {"at Kingsmere": "KIN", "at Aldwick": "ALD"}[row["place"]]
        own, feeder = (call(results, "passenger", row[key], station) for key in ("course", "other_course"))
        assert own["departure_s"] == pytest.approx(feeder["arrival_s"] + 120)
        assert f"is held {own['departure_s'] - own['planned_departure_s']:.0f} s" in row["sentence"]


def test_gains_and_losses_are_those_of_each_passenger_counted_singly(results):
    def singly(variant):
        journeys = rows(results / variant / "journeys.csv")
        return [
            (r["trains"].split(" > "), float(r["delay_s"] or 0))
            for r in journeys
            for _ in range(int(r["passengers"]))
        ]

    runs = {variant: singly(variant) for variant in ("uncontrolled", "train", "passenger")}
    listed = rows(results / "decisions.csv")
    assert listed
    for row in listed:
        for side in ("", "other_"):
            pairs = zip(runs[row["variant"]], runs["uncontrolled"], strict=True)
            later_s = [
                own[1] - before[1] for own, before in pairs if row[f"{side}course"] in own[0] + before[0]
            ]
            gains_s, losses_s = [-s for s in later_s if s < 0], [s for s in later_s if s > 0]
            found = [
                float(row[side + key]) for key in ("riders_gaining", "gained_s", "riders_losing", "lost_s")
            ]
            assert found == pytest.approx([len(gains_s), sum(gains_s), len(losses_s), sum(losses_s)])


@pytest.mark.slow
def test_a_connection_that_is_not_waited_for_is_listed(corridor, tmp_path):
    overrides = {
        "disturbance.0.course": "IC2-DUN-0713",
        "disturbance.0.delay_s": 260,
        "tms.objectives": ["train"],
    }
    railloop.run(corridor, tmp_path / "out", overrides=overrides)
    write_report(tmp_path / "out")
    own, before = (call(tmp_path / "out", name, "S3-LYN-0729", "KIN") for name in ("train", "uncontrolled"))
    assert own["departure_s"] < before["departure_s"]
    (dropped,) = decisions(tmp_path / "out", "dropped connection")
    sooner_s = before["departure_s"] - own["departure_s"]
    said = f"S3-LYN-0729 does not wait at Kingsmere for its connection from IC2-DUN-0713, and leaves {sooner_s:.0f} s sooner."
    assert said in dropped["sentence"]


def test_a_cancelled_connection_that_changes_nothing_is_no_decision(results, copy):
    command = {"action": "dropConnection", "time_s": 24780, "course": "S3-LYN-0759", "author": "train"}
    command |= {"feeder": "IC2-DUN-0743", "station": "KIN", "call": 0}
    with gzip.open(copy / "train/messages.jsonl.gz", "at") as log:
        log.write(json.dumps(command) + "\n")
    write_report(copy)
    assert rows(copy / "decisions.csv") == rows(results / "decisions.csv")


def test_another_platform_is_a_changed_route(tmp_path):
    write_timetable_xml(blocked_platform().timetable, tmp_path / "timetable.xml")
    write_layout(LOOP, tmp_path / "layout.toml")
    (tmp_path / "experiment.toml").write_text(
        'timetable.file = "timetable.xml"\nlayout.file = "layout.toml"\n'
        'disturbance = [{ course = "stuck", station = "B", delay_s = 600 }]\n'
    )
    railloop.run(tmp_path / "experiment.toml", tmp_path / "out")
    (route,) = decisions(tmp_path / "out", "route")
    assert "next takes another route at B, over B:2." in route["sentence"]
    logged = [row for row in rows(tmp_path / "out/train/actions.csv") if row["action"] == "reroute"]
    assert [(row["course"], row["station"], row["author"]) for row in logged] == [("next", "B", "train")]


@pytest.mark.slow
def test_without_a_demand_decisions_name_no_riders(corridor, tmp_path):
    text = corridor.read_text()
    corridor.write_text(text[: text.index("[demand]")] + text[text.index("[[disturbance]]") :])
    railloop.run(corridor, tmp_path / "out")
    write_report(tmp_path / "out")
    (order,) = decisions(tmp_path / "out", "order")
    assert order["load"] == ""
    assert "rider" not in order["sentence"]
