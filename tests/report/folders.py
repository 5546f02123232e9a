"""Result folders for the report's tests, and a reader of them that shares nothing with the report."""

import csv
import gzip
import json
import shutil

LATE = "S1-ALD-0653"
ODD_COURSE = "=1+1</script><b>x</b>%{y}$z$"
ODD_STATION = "<img src=x onerror=alert(1)>[red]&amp;"


def rows(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def call(folder, variant, course, station):
    (found,) = (
        r for r in rows(folder / variant / "calls.csv") if (r["course"], r["station"]) == (course, station)
    )
    return {key: float(value) for key, value in found.items() if key.endswith("_s") and value}


def clock(time_s):
    whole = round(time_s)
    return f"{whole // 3600:02}:{whole // 60 % 60:02}:{whole % 60:02}"


def seconds(moment):
    """Of a time on a chart's clock axis."""
    hours, minutes, rest = moment[11:].split(":")
    return round((int(moment[8:10]) - 1) * 86400 + int(hours) * 3600 + int(minutes) * 60 + float(rest), 1)


def strokes(trace):
    """The unbroken runs of a trace's points, as seconds and places."""
    found = [[]]
    for x, y in zip(trace["x"] or (), trace["y"] if trace["x"] else (), strict=True):
        found[-1].append((seconds(x), round(float(y), 3))) if x else found.append([])
    return [tuple(each) for each in found if each]


def summary(folder):
    return json.loads((folder / "summary.json").read_text(encoding="utf-8"))


def change_summary(folder, **keys):
    (folder / "summary.json").write_text(json.dumps(summary(folder) | keys), encoding="utf-8")


def change_opening(folder, variant, change):
    path = folder / variant / "messages.jsonl.gz"
    first, rest = gzip.decompress(path.read_bytes()).split(b"\n", 1)
    opening = json.loads(first)
    change(opening)
    path.write_bytes(gzip.compress(json.dumps(opening).encode() + b"\n" + rest, 1))


def replay_of(run, folder, *, is_bare):
    """The uncontrolled run as a replay's folder. A bare one has no planned times, track or passengers."""
    shutil.copytree(run / "uncontrolled", folder, ignore=shutil.ignore_patterns("*.gz", "*.xml"))
    figures = summary(run)["variants"]["uncontrolled"]
    if is_bare:
        figures["passengers"] = 0
        calls = rows(folder / "calls.csv")
        with (folder / "calls.csv").open("w", encoding="utf-8", newline="") as file:
            writer = csv.DictWriter(file, list(calls[0]))
            writer.writeheader()
            writer.writerows(row | {"planned_arrival_s": "", "planned_departure_s": ""} for row in calls)
        for name in ("occupations", "journeys", "loads", "od_pairs"):
            path = folder / f"{name}.csv"
            path.write_text(path.read_text().split("\n")[0] + "\n")
    whole = {
        "format": 1,
        "command": "replay",
        "variants": {"replay": figures},
        "assumptions": [],
        "warnings": [],
    }
    (folder / "summary.json").write_text(json.dumps(whole))
    return folder


def add_agents(folder):
    """Ann takes the late train and a bus to work. Bob takes another train."""
    for variant in summary(folder)["variants"]:
        late_s = 0 if variant == "undisturbed" else 800
        (folder / variant / "legs.csv").write_text(
            "person,trip,mode,departure_s,arrival_s\n"
            f"ann,1,walk,24000,24600\nann,1,pt,24600,{29000 + late_s}\nann,2,bike,60000,61000\nbob,1,pt,25000,26000\n"
        )
        (folder / variant / "activities.csv").write_text(
            f"person,trip,type,start_s,end_s\nann,0,home,,24000\nann,1,work,{29000 + late_s},60000\nann,2,home,61000,\n"
        )
        (folder / variant / "rides.csv").write_text(
            "person,trip,course,line,mode,board_s,alight_s\n"
            f"ann,1,{LATE},S1,rail,24780,{27858 + late_s}\nann,1,,7,bus,28700,{29000 + late_s}\n"
            "bob,1,IC1-ALD-0711,IC1,rail,25000,26000\n"
        )
    counts = {"courses": 64, "matched_courses": 48, "stations_with_stops": 35, "matched_stations": 35}
    change_summary(folder, matcher=counts | {"shift_s": -60})
