"""Files of other programs and of people: however they were saved, they give what was put into them."""

import csv
import datetime
import io
import json
from xml.sax.saxutils import escape, quoteattr

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from railloop.connectors.delay_list import read_delay_list
from railloop.connectors.demand import read_demand
from railloop.connectors.demand.days import read_demand_days
from railloop.connectors.demand.stations import DemandStations
from railloop.connectors.gtfs import read_gtfs
from railloop.connectors.matsim.events import read_events
from railloop.connectors.matsim.population import read_population
from railloop.connectors.movements import read_movements
from railloop.connectors.railml import read_railml
from railloop.connectors.tables import Table, guarded
from railloop.connectors.text import read_text
from railloop.connectors.timpasslib import read_instance
from railloop.schemas.agents import Activity, Leg
from railloop.schemas.clock import DAY_S, format_clock
from railloop.studies.replay.sources import read_observations
from tests.connectors.awkward import NAMES, SECONDS, TENTHS, decomposed, names, times_of, timetables
from tests.connectors.test_ways_in import PACKERS, workbook, zipped
from tests.timetabling.networks import FEEDER, write_instance

PACKINGS = (bytes, *PACKERS.values())
FEW = settings(max_examples=25)
pytestmark = pytest.mark.filterwarnings("ignore:.* read as Windows-1252")


@st.composite
def text_savers(
    draw,
    encodings=("cp1252", "utf-8", "utf-8-sig", "utf-16", "utf-16-be"),
    packers=PACKINGS,
):
    encoding, line_end = draw(st.sampled_from(encodings)), draw(st.sampled_from(["\n", "\r\n", "\r"]))
    spell, pack = draw(st.sampled_from([str, decomposed])), draw(st.sampled_from(packers))

    def save(text):
        text = spell(text).replace("\n", line_end)
        try:
            return pack(text.encode(encoding))
        except UnicodeEncodeError:
            return pack(text.encode())

    return save


def as_csv(rows, delimiter=",", quoting=csv.QUOTE_MINIMAL):
    out = io.StringIO()
    csv.writer(out, delimiter=delimiter, quoting=quoting, lineterminator="\n").writerows(rows)
    return out.getvalue()


@st.composite
def table_savers(draw):
    """Saves a header and rows as text or as a workbook, with a title, empty rows and columns, and decimal commas."""
    save, delimiter = draw(text_savers()), draw(st.sampled_from([",", ";", "\t", None]))
    above = draw(st.sampled_from([[], [["Survey, March"], []]]))
    heading = draw(st.sampled_from([str, str.upper, lambda name: f" {name.replace('_', ' ').title()} "]))
    margin, quoting = [""] * draw(st.booleans()), draw(st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]))

    def spelt(cell):
        if isinstance(cell, float) and delimiter == ";":
            return str(cell).replace(".", ",")
        return guarded(cell) if isinstance(cell, str) else cell

    def write(path, header, rows):
        lines = [[*map(heading, header.split())], *([*map(spelt, row)] for row in rows), []]
        lines = [*above, *([*margin, *line, *margin] for line in lines)]
        workbook(path, lines) if delimiter is None else path.write_bytes(
            save(as_csv(lines, delimiter, quoting))
        )
        return path

    return write


def dated(time_s):
    return (datetime.datetime(2024, 2, 28) + datetime.timedelta(seconds=time_s)).isoformat(" ")


def clock(time_s):
    return "" if time_s is None else format_clock(time_s)


SERVICE_MINUTES = st.integers(4 * 60, 28 * 60 - 1).map(lambda minutes: 60 * minutes)
TIME_SPELLINGS = st.sampled_from([clock, lambda time_s: clock(time_s).removeprefix("0")[:-3], int, dated])
STATIONS = NAMES.filter(lambda name: name not in ("-", "--", "null"))  # which mean "none" in recorded data


@settings(max_examples=50)
@given(
    table_savers(),
    TIME_SPELLINGS,
    st.lists(st.tuples(STATIONS, STATIONS, SERVICE_MINUTES, TENTHS), min_size=1, max_size=4),
)
def test_od_rows(folder, save, spell, rows):
    cells = [(origin, destination, spell(time_s), count) for origin, destination, time_s, count in rows]
    path = save(folder / "demand", "origin destination time passengers", cells)
    (of_days,) = read_demand_days([path], DemandStations(None), 4 * 3600, 60).flows.values()
    for flows in (read_demand(Table(read_text(path)), DemandStations(None)), of_days):
        ends = ([flows.stations[number] for number in end] for end in (flows.origin, flows.destination))
        assert list(zip(*ends, flows.time_s, flows.passengers, strict=True)) == rows


def calls_of(times):
    return [(course.id, call) for course in times.courses for call in course.calls]


@FEW
@given(table_savers(), timetables())
def test_observed_times_and_movements(folder, save, times):
    rows = [(name, call.station, call.arrival_s, call.departure_s) for name, call in calls_of(times)]
    path = save(folder / "observed", "course station arrival_s departure_s", rows)
    (run,) = read_observations(path)
    seen = [(name, call.actual) for name, calls in run.calls.items() for call in calls]
    assert seen == calls_of(times)
    stops = read_movements([path], 0).stops[["course", "station", "arrival_s", "departure_s"]]
    stops = stops.astype(object).where(stops.notna(), None)
    assert [*stops.itertuples(index=False, name=None)] == sorted(rows, key=lambda row: row[0])


@FEW
@given(table_savers(), st.lists(st.integers(1, DAY_S), min_size=1, max_size=3), NAMES)
def test_a_list_of_delays(folder, save, delays_s, name):
    network = read_instance(write_instance(folder, FEEDER, {(1, 3): 7})).network
    rows = [(f"{name} {number}", "1-f-1", 1, delay_s) for number, delay_s in enumerate(delays_s)]
    found = read_delay_list(
        save(folder / "delays", "scenario course station delay_s", rows), network, range(1)
    )
    assert [delay.delay_s for (delay,) in found] == delays_s


@FEW
@given(text_savers(packers=[bytes]), timetables(), st.sampled_from(["", "feed/"]))
def test_a_gtfs_feed(folder, save, times, inside):
    stop_times = [
        (name, number, call.station, clock(call.due_s), clock(call.time_s))
        for number, (name, call) in enumerate(calls_of(times))
    ]
    files = {
        "stops": [["stop_id", "stop_name"], *([station.id, ""] for station in times.stations)],
        "routes": [["route_id", "route_type"], ["NA", 2]],
        "trips": [["route_id", "service_id", "trip_id"], *(["NA", "007", name] for name in times.course)],
        "stop_times": [
            ["trip_id", "stop_sequence", "stop_id", "arrival_time", "departure_time"],
            *stop_times[::-1],
        ],
    }
    members = {f"{inside}{name}.txt": save(as_csv(rows)) for name, rows in files.items()}
    (folder / "feed.zip").write_bytes(zipped(members))
    assert times_of(read_gtfs(folder / "feed.zip", None)) == times_of(times)


@FEW
@given(text_savers(), timetables())
def test_railml(folder, save, times):
    def entry(call):
        given = {"arrival": call.arrival_s, "departure": call.departure_s}
        own = " ".join(
            f'{name}="{clock(time_s % DAY_S)}" {name}Day="{time_s // DAY_S}"'
            for name, time_s in given.items()
            if time_s is not None
        )
        return f'<ocpTT ocpRef={quoteattr(call.station)}><times scope="scheduled" {own}/></ocpTT>\n'

    stations = "".join(f"<ocp id={quoteattr(station.id)}/>" for station in times.stations)
    parts = "".join(
        f"<trainPart id={quoteattr(course.id)}><ocpsTT>{''.join(map(entry, course.calls))}</ocpsTT></trainPart>"
        for course in times.courses
    )
    text = f"<railml>{stations}<timetable><trainParts>{parts}</trainParts></timetable></railml>"
    (folder / "railml").write_bytes(save(text))
    assert times_of(read_railml(folder / "railml")) == times_of(times)


@st.composite
def streamed_savers(draw):
    """An editor changes the encoding and leaves the declaration."""
    if draw(st.booleans()):
        return draw(text_savers())
    save = draw(text_savers(("utf-8", "utf-8-sig", "utf-16")))
    return lambda text: save('<?xml version="1.0" encoding="utf-8"?>\n' * text.startswith("<") + text)


@FEW
@given(streamed_savers(), names(5, 5), SECONDS, st.booleans())
def test_matsim_plans(folder, save, words, end_s, is_recent):
    person, activity, *ride = words
    line, access, egress = ride = ride if is_recent else [word.replace("=", "~") for word in ride]
    route = (
        json.dumps({"transitLineId": line, "accessFacilityId": access, "egressFacilityId": egress})
        if is_recent
        else f"PT1==={access}==={line}===1==={egress}"
    )
    text = f"""<population><person id={quoteattr(person)}><plan selected="no"/><plan selected="yes">
<activity type={quoteattr(activity)} end_time="{clock(end_s)}"/>
<leg mode="pt"><route type="{"default_pt" if is_recent else "experimentalPt1"}">{escape(route)}</route></leg>
</plan></person></population>"""
    (folder / "plans").write_bytes(save(text))
    assert read_population(folder / "plans") == {person: [Activity(activity, end_s), Leg("pt", None, *ride)]}


@FEW
@given(streamed_savers(), st.booleans(), NAMES, TENTHS, st.booleans())
def test_matsim_events(folder, save, is_json, person, time_s, compiled):
    text = (
        json.dumps({"time": time_s, "type": "actend", "person": person}, ensure_ascii=False)
        if is_json
        else f'<events>\n<event time="{time_s}" type="actend" person={quoteattr(person)}/>\n</events>'
    )
    (folder / "events").write_bytes(save(text))
    events = read_events(folder / "events", compiled=compiled)
    assert (events.time_s.tolist(), events.words[0]) == ([time_s], person)
