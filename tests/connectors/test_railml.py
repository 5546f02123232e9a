"""railML's days, categories, formations, connections and train parts, on files small enough to read."""

from datetime import date

import pytest

from railloop.connectors.formats import detect, read_timetable
from railloop.rail.track.stock import stock_by_course, with_typical_stock
from railloop.schemas.clock import parse_clock
from railloop.schemas.errors import InputError
from railloop.schemas.timetable import Connection, StationFinder, Turn
from railloop.settings.experiment import TimetableSettings
from railloop.settings.layout import Layout

POINTS = "".join(f'<ocp id="{code}" code="{code}"/>' for code in "KLMN")
# 6 May 2030 is a Monday, and the 9th a holiday.
YEAR = """<timetablePeriods><timetablePeriod id="y" startDate="2030-05-06" endDate="2030-05-19">
<holidays><holiday holidayDate="2030-05-09"/></holidays></timetablePeriod></timetablePeriods>"""
STOCK = """<vehicles>
<vehicle id="car" length="40" speed="140" bruttoWeight="60"><engine><propulsion><tractiveEffort><valueTable>
<valueLine xValue="0"><values yValue="90000"/></valueLine></valueTable></tractiveEffort></propulsion></engine>
<wagon><passenger><places category="class2" count="70"/></passenger></wagon></vehicle></vehicles><formations>
<formation id="one" name="Railcar"><trainOrder><vehicleRef vehicleRef="car"/></trainOrder></formation>
<formation id="ore" name="Railcar" length="500" speed="70"/></formations>"""


def at(point, arrival="", departure="", inside="", more="", times=""):
    given = "".join(f' {key}="{t}:00"' for key, t in (("arrival", arrival), ("departure", departure)) if t)
    return f'<ocpTT ocpRef="{point}" {more}><times scope="scheduled"{given} {times}/>{inside}</ocpTT>\n'


def part(name, *entries, more="", inside=""):
    return f'<trainPart id="{name}" {more}>{inside}<ocpsTT>{"".join(entries)}</ocpsTT></trainPart>'


def hop(name, start="K", leaves="10:00", end="L", arrives="10:10", **more):
    return part(name, at(start, "", leaves), at(end, arrives), **more)


def train(number, *stretches, more='type="operational"'):
    sequences = "".join(
        f'<trainPartSequence sequence="{index}">'
        + "".join(f'<trainPartRef ref="{name}"/>' for name in names.split())
        + "</trainPartSequence>"
        for index, names in enumerate(stretches, 1)
    )
    return f'<train id="t{number}" trainNumber="{number}" {more}>{sequences}</train>'


def periods(**contents):
    listed = "".join(
        f'<operatingPeriod id="{name}" timetablePeriodRef="y" {content}</operatingPeriod>'
        for name, content in contents.items()
    )
    return f"{YEAR}<operatingPeriods>{listed}</operatingPeriods>"


def on(period):
    return f'<operatingPeriodRef ref="{period}"/>'


def times(course):
    return [(call.station, call.arrival_s, call.departure_s) for call in course.calls]


def noted(timetable, words):
    return any(words in note for note in timetable.notes)


@pytest.fixture
def read(tmp_path):
    def reading(parts, trains=(), head="", points=POINTS, **settings):
        file = tmp_path / "timetable.xml"
        file.write_text(
            f'<railml version="2.4"><infrastructure>{points}</infrastructure><rollingstock>{STOCK}</rollingstock>'
            f"<timetable>{head}<trainParts>{''.join(parts)}</trainParts><trains>{''.join(trains)}</trains>"
            "</timetable></railml>"
        )
        return read_timetable(TimetableSettings(file=file, **settings))

    return reading


@pytest.mark.parametrize(
    ("content", "days"),
    [
        ('bitMask="01000000000001">', [7, 19]),
        ('bitMask="00000001100000" startDate="2030-05-13">', [13, 14]),
        ('><operatingDay operatingCode="0000010"/>', [11, 18]),
        ('><operatingDay operatingCode="0000010" endDate="2030-05-12"/>', [11]),
        (
            '><operatingDay operatingCode="0001000">'
            '<operatingDayDeviance operatingCode="0000000" holidayOffset="0"/>'
            '<operatingDayDeviance operatingCode="1111111" holidayOffset="-1"/></operatingDay>',
            [8, 16],
        ),
        (
            '><operatingDay operatingCode="1000000"/><specialService type="exclude" singleDate="2030-05-06"/>'
            '<specialService type="include" startDate="2030-05-18"/>',
            [13, 18, 19],
        ),
    ],
)
def test_a_part_runs_on_the_days_of_its_period(read, content, days):
    parts = [hop("some", inside=on("p")), hop("daily")]
    found = [
        d
        for d in range(6, 20)
        if "some" in read(parts, head=periods(p=content), date=date(2030, 5, d)).course
    ]
    assert found == days


def test_trains_of_different_days_need_a_date_and_then_share_their_number(read):
    parts = [hop("a", inside=on("tue")), hop("b", leaves="10:02", inside=on("wed"))]
    trains = [train(5, "a"), train(5, "b").replace("t5", "other")]
    head = periods(tue='bitMask="01">', wed='bitMask="001">')
    with pytest.raises(InputError, match=r"different days.*date = 2030-05-07"):
        read(parts, trains, head)
    with pytest.raises(InputError, match="nearest day with one is 2030-05-08"):
        read(parts, trains, head, date=date(2030, 5, 12))
    assert [(c.id, c.start_s) for c in read(parts, trains, head, date=date(2030, 5, 8)).courses] == [
        ("5", 36120)
    ]


def test_no_date_is_needed_if_all_trains_share_a_day(read):
    head = periods(tue='bitMask="01">', both='bitMask="11">')
    assert len(read([hop("a", inside=on("tue")), hop("b", inside=on("both"))], head=head).courses) == 2


@pytest.mark.parametrize("form", ["days", "shifted period", "offset", "day before"])
def test_a_night_train_reaches_into_the_next_day_however_midnight_is_written(read, form):
    head = periods(mon='bitMask="10">', tue='bitMask="01">', late='bitMask="10" dayOffset="1">')
    first, second = {
        "shifted period": ("mon", "tue"),
        "offset": ("mon", "late"),
        "day before": ("tue", "tue"),
    }.get(form, ("mon", "mon"))
    before = 'departureDay="-1" arrivalDay="-1"' if form == "day before" else ""
    after = 'departureDay="1" arrivalDay="1"' if form == "days" else ""
    parts = [
        part("a", at("K", "", "23:40", times=before), at("L", "23:55", times=before), inside=on(first)),
        part("b", at("L", "", "00:05", times=after), at("M", "00:20", times=after), inside=on(second)),
        hop("daily"),
    ]
    monday, tuesday = (read(parts, [train(9, "a", "b")], head, date=date(2030, 5, d)) for d in (6, 7))
    assert times(monday.course["9"]) == [("K", None, 85200), ("L", 86100, 86700), ("M", 87600, None)]
    assert set(tuesday.course) == {"daily", "9@2030-05-06"}
    assert times(tuesday.course["9@2030-05-06"]) == [("L", None, 300), ("M", 1200, None)]


def test_what_is_cancelled_does_not_run(read):
    parts = [hop("a"), hop("b"), hop("c", "L", "10:12", "M", "10:20", more='cancellation="true"')]
    timetable = read(parts, [train(1, "a", more='cancellation="1"'), train(2, "b", "c")])
    assert [(c.id, len(c.calls)) for c in timetable.courses] == [("2", 2)]
    assert noted(timetable, "cancelled, and were left out (1)")
    assert noted(timetable, "without their cancelled parts (2)")


def test_goods_trains_and_empty_runs_carry_nobody_unless_coupled_to_a_passenger_part(read):
    head = """<categories><category id="g" trainUsage="goods"/><category id="ore" parentRef="g"/>
    <category id="e" deadrun="true"/></categories>"""
    kinds = {"a": "ore", "b": "e", "c": "e", "d": ""}
    parts = [hop(name, more=f'categoryRef="{kind}"') for name, kind in kinds.items()]
    timetable = read(parts, [train(1, "a"), train(2, "b"), train(3, "c d")], head)
    usable = {c.id: (c.calls[0].boarding, c.calls[1].alighting) for c in timetable.courses}
    assert usable == {"1": (False, False), "2": (False, False), "3": (True, True)}


def test_formations_are_overridden_added_up_and_told_apart(read):
    uses = {"a": '"one" length="100" speed="90"', "b": '"ore"', "c": '"one"', "d": '"one"'}
    parts = [hop(name, inside=f"<formationTT formationRef={use}/>") for name, use in uses.items()]
    timetable = read(parts, [train(1, "a"), train(2, "b"), train(3, "c d")])
    stock = stock_by_course(with_typical_stock(Layout(), timetable)[0], timetable)
    assert [(each.length_m, each.speed_kmh) for each in stock.values()] == [(100, 90), (500, 70), (80, 140)]
    pair = stock["3"]
    # Typical standing room is 700 in 200 m, so 280 in 80 m.
    assert (pair.mass_t, pair.tractive_effort[0], pair.seats, pair.capacity) == (120, (0, 180), 140, 420)


@pytest.mark.parametrize(
    ("at_feeder", "at_other", "expected"),
    [
        ("", 'trainRef="t1" connOperation="IsWaitingFor" minConnTime="PT3M"', (180, None)),
        (
            'trainPartRef="b" connOperation="IsExpectedBy" minConnTime="PT1M" maxConnTime="PT9M"',
            "",
            (60, 240),
        ),
        ("", 'trainRef="t1" connOperation="IsWaitingFor" minConnTime="PT8M"', (300, None)),
        ("", 'trainRef="t1" connOperation="IsWaitingFor" notGuaranteed="true"', None),
        ("", 'trainRef="abroad" connOperation="IsWaitingFor"', None),
    ],
)
def test_a_connection_holds_the_train_that_waits_or_is_noted(read, at_feeder, at_other, expected):
    one, other = (
        each and f"<connections><connection {each}/></connections>" for each in (at_feeder, at_other)
    )
    parts = [
        part("a", at("K", "", "10:00"), at("L", "10:10", inside=one)),
        part("b", at("L", "", "10:15", inside=other), at("M", "10:25")),
    ]
    timetable = read(parts, [train(1, "a"), train(2, "b")])
    assert timetable.connections == ((Connection("1", 1, "2", 0, *expected),) if expected else ())
    assert expected or noted(timetable, "(2 at L)")


def test_parts_of_a_station_are_that_station_and_passing_them_is_no_dwell(read):
    points = POINTS + '<ocp id="Lw" parentOcpRef="L"/><ocp id="Lp" parentOcpRef="Lw"/>'
    entries = (
        at("K", "", "10:00"),
        at("Lw", "", "10:08", more='ocpType="pass"'),
        at("Lp", "10:10", "10:11", more='trackInfo="2"'),
        at("M", "10:20"),
    )
    timetable = read([part("a", *entries)], points=points)
    assert times(timetable.course["a"])[1] == ("L", 36600, 36660)
    assert timetable.course["a"].calls[1].track == "Lp 2"
    assert StationFinder(timetable).find("Lp") == "L"


@pytest.mark.parametrize(("duration", "dwell_s"), [("PT1M15S", 75), ("P0DT0H1M0S", 60), ("P0Y0M0DT0.5M", 30)])
def test_the_boundary_of_two_parts_is_one_call_and_entries_follow_their_sequence(read, duration, dwell_s):
    dwell = f'<stopDescription><stopTimes minimalTime="{duration}"/></stopDescription>'
    parts = [
        part("a", at("L", "10:10", "10:12", more='sequence="10"'), at("K", "", "10:00", more='sequence="9"')),
        part("b", at("L", "10:10", "10:12", dwell), at("M", "10:20")),
    ]
    course = read(parts, [train(1, "a", "b")]).course["1"]
    assert times(course) == [("K", None, 36000), ("L", 36600, 36720), ("M", 37200, None)]
    assert course.calls[1].min_dwell_s == dwell_s


@pytest.mark.parametrize("form", ["commercial trains", "numbers", "shared part"])
def test_a_train_divides(read, form):
    number = 'trainNumber="2"' if form == "numbers" else ""
    parts = [
        hop("a"),
        hop("c", "L", "10:12", "M", "10:20"),
        hop("d", "L", "10:14", "N", "10:25", more=number),
    ]
    if form == "shared part":
        trains = [train(1, "a", "c"), train(2, "a", "d")]
    else:
        parts.append(hop("b", more=number))
        trains = [train(1, "a b", "c"), train(2, "d")]
    if form == "commercial trains":
        trains += [train(8, "a", "c", more='type="commercial"'), train(9, "b", "d", more='type="commercial"')]
    timetable = read(parts, trains)
    assert list(timetable.course) == ["1", "1/L", "2"]
    assert set(timetable.turns) == {Turn("1", "1/L", 120), Turn("1", "2", 180)}


def test_trains_join(read):
    onward = [hop(name, "L", "10:15", "M", "10:25") for name in "cd"]
    parts = [hop("a"), hop("b", "N", "10:00", "L", "10:13"), *onward]
    trains = [train(1, "a", "c d"), train(2, "b"), train(9, "b", "d", more='type="commercial"')]
    timetable = read(parts, trains)
    assert timetable.course["1/L"].start_s == parse_clock("10:15")
    assert set(timetable.turns) == {Turn("1", "1/L", 180), Turn("2", "1/L", 120)}


@pytest.mark.parametrize(
    "faulty", [hop("b", arrives="09:50"), hop("b", end="nowhere"), hop("b", leaves="ten")]
)
def test_a_faulty_train_is_refused_or_left_out(read, faulty):
    with pytest.raises(InputError, match="skip_faulty_trips = true"):
        read([hop("a"), faulty])
    timetable = read([hop("a"), faulty], skip_faulty_trips=True)
    assert list(timetable.course) == ["a"]
    assert noted(timetable, "faulty courses were left out (b)")


def test_what_is_not_read_is_named(read):
    assert noted(read([hop("a")], head="<rosterings><rostering/></rosterings>"), "rosterings were not read")


def test_version_3_is_refused_by_name(tmp_path):
    (file := tmp_path / "new.xml").write_text('<railML version="3.2"/>')
    assert detect(file) == "railml"
    with pytest.raises(InputError, match=r"is railML 3\.2"):
        read_timetable(TimetableSettings(file=file))
