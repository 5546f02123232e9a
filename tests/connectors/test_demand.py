import pytest

from railloop.connectors.demand import read_demand
from railloop.connectors.demand.stations import DemandStations
from railloop.connectors.tables import Table
from railloop.connectors.text import Text, decode, read_text
from railloop.schemas.errors import InputError
from railloop.schemas.timetable import Station, StationFinder
from tests.railway import course, timetable

FINDER = StationFinder(
    timetable(course("T", ("A", 0), ("B", 1), ("NA", 2)), stations=[Station("A", "Zürich HB", ("8503000",))])
)
ROWS = "origin,destination,time,passengers\n"


def read(text, codes=None, **options):
    table = Table(decode(text if isinstance(text, bytes) else text.encode(), "d.csv"))
    flows = read_demand(table, DemandStations(FINDER, codes), **options)
    times_s = [None] * len(flows.origin) if flows.time_s is None else flows.time_s
    ends = ([flows.stations[number] for number in end] for end in (flows.origin, flows.destination))
    return sorted(zip(*ends, times_s, flows.passengers, strict=True))


@pytest.mark.parametrize(
    "text",
    [
        ROWS + "A,NA,7:05,1200.5\n",
        ROWS + '8503000,NA,25500,"1,200.5"\n',
        "Survey\n\n Passengers ;TIME;Origin;Destination;\n1.200,5;07:05:00;zu\u0308rich hb;NA;\n;;;;\n",
        (ROWS + "Zürich HB,NA,2024-03-01 07:05,1200.5").replace(",", "\t").encode("utf-16"),
        (ROWS + "Zürich HB,NA,7:05 AM,1 200.5").replace("\n", "\r").encode("cp1252"),
    ],
)
def test_od_rows_read_alike_however_they_were_saved(text):
    assert read(text) == [("A", "NA", 25500, 1200.5)]


def test_tap_in_rides_reach_the_platform_a_minute_later_and_the_night_belongs_to_the_day_before():
    text = """ID,In_time,In_station,Out_time,Out_station
1,2024-03-01 23:00:00,A,,B
2,02.03.2024 00:10:00,B,,A
3,2024-03-01 12:00:00,B,,
"""
    assert read(text) == [("A", "B", 82860, 1), ("B", "A", 87060, 1)]


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("x,a,b\nA,0,1500\nB,2,\n", {}),
        ("to \\ from,A,B\nA,-,2\nB,1500,-\n", {}),
        ("x,A,B\nA,0,2\nB,1500,0\n", {"matrix_rows": "destinations"}),
        (
            'Exit stations,June,,\n,A,B,Exits,,\nA,-,2,2,,\nB," \t1,500 ",-,1500,,\nEntries,1500,2,1502,,\n,,,,,\n',
            {},
        ),
    ],
)
def test_a_matrix_is_read_the_right_way_round_and_without_its_totals(text, options):
    assert read(text, **options) == [("A", "B", None, 1500), ("B", "A", None, 2)]


def test_codes_are_translated_and_a_blank_one_is_no_station(tmp_path):
    (tmp_path / "codes.csv").write_text("code,station\nB,A\n19,B\nxx,\n")
    found = read(ROWS + "B,19,0,1\nxx,NA,0,2\n", tmp_path / "codes.csv")
    assert found == [("A", "B", 0, 1), ("xx (no station)", "NA", 0, 2)]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (ROWS + "A,B,0,1\nZurich,B,0,1\n", "d.csv:3: unknown station 'Zurich'; did you mean 'Zürich HB'"),
        (
            ROWS + "A,B,noon,1\nA,B,0,-4\n",
            "d.csv:2: 'noon' is not a time.*\nd.csv:3: '-4' is not a number of pass",
        ),
        (ROWS + "A,B,0,nan\n", "d.csv:2: 'nan' is not a number"),
        (ROWS + "A,B,0,1,200\n", "d.csv:2: 'A,B,0,1,200' has more cells than the header"),
        (ROWS.replace(",", ";") + "A;B;0;1,200\n", "d.csv:2: '1,200' could be thousands or a fraction"),
        (
            ROWS + "A,B,2024-03-01 8:00,1\nA,B,2024-03-02 8:00,1\n",
            "d.csv:3: the rows cover 2024-03-01 and 2024-03-02",
        ),
        (ROWS.replace("passengers", "pasengers"), "d.csv:1: the column 'passengers' is missing.*'pasengers'"),
        (",A,B\nA,0,1\nB,many,0\n", r"d.csv:3: 'many' is not a number \(column 'A'\)"),
        (",A,B\nA,0,1\nB,1\n", "d.csv:3: row 'B' does not have one cell under each station"),
        (ROWS + "A,B,45352.295139,1\nA,B,45352.31,1\n", "45352.295139 are a spreadsheet's days"),
        (ROWS + "A,B,01/03/2024 8:00,1\n", "d.csv:2: the date in .* could be day first or month first"),
        (ROWS + "A,B,7.05,1\nA,B,17.3,1\n", "times such as 17.3 could be hours"),
        (ROWS + "A,B,0.25,1\nA,B,0.5,1\n", "times such as 0.5 could be hours or a spreadsheet's days"),
        (ROWS + "A,B,7:05,1\nA,B,0.295139,1\n", "0.295139 are a spreadsheet's days"),
        (ROWS + "A,B,705,1\nA,B,1730,1\n", "times such as 1730 could be hours and minutes"),
        (ROWS + "A,B,0705,1\nA,B,1730,1\n", "times such as 0705 could be hours and minutes"),
        (ROWS + "A,B,070500,1\nA,B,081500,1\n", "times such as 070500 could be hours and minutes"),
        (ROWS + "A,B,0,1\nA,B,30,1\nA,B,1700,1\n", "times such as 1700 could be hours and minutes"),
        (ROWS.replace(",", "\t") + "A\tB\t0\t1.250\nA\tB\t0\t980\n", "d.csv:2: '1.250' could be thousands"),
        (ROWS + "A,B,0,1 5\n", "d.csv:2: '1 5' is not a number"),
        (ROWS.replace(",", "\t") + "A\tB\t0\t1.250\nA\tB\t0\t2,5\n", "d.csv:2: '1.250' could be thousands"),
        (ROWS[:-1] + ',note\nA,B,0,1,"a\nB,A,0,1,b\n', "d.csv:2: .*a quote that is not closed"),
        (ROWS[:-1] + ',note\nA,B,0,1,"a\nB,A,0,1,"b\n', "d.csv:2: .*a quote that is not closed"),
        (ROWS + "A,B,0,1,2\nA,B,noon,1\nA,B,0,1,3\n", "d.csv:3: .*\nd.csv:2: .*\nd.csv:4: "),
        ("origin,destination\n", "'time' is missing.*\n.*'passengers' is missing"),
        ("hello\nworld\n", "d.csv:1: is not a demand file"),
    ],
)
def test_a_fault_is_reported_with_its_line(text, message):
    with pytest.raises(InputError, match=message):
        read(text)


def test_a_space_may_follow_a_quoted_cell_of_several_lines():
    rows = read(ROWS[:-1] + ',note\nA,B,7:00,1,"two\nlines" \nB,A,7:00,2,\n')
    assert [row[-1] for row in rows] == [1, 2]


def test_among_tabs_one_plain_fraction_shows_what_a_point_means():
    rows = read(ROWS.replace(",", "\t") + "A\tB\t7:00\t1.250\nB\tA\t7:00\t0.5\n")
    assert [row[-1] for row in rows] == [1.25, 0.5]


def test_a_name_that_two_served_stations_share_is_refused():
    twins = [Station("1", "Park"), Station("2", "Park")]
    finder = StationFinder(timetable(course("T", ("1", 0), ("2", 1)), stations=twins))
    with pytest.raises(InputError, match=r"'Park' names several stations; use one of the ids \['1', '2'\]"):
        read_demand(Table(Text("d.csv", ROWS + "Park,1,0,1")), DemandStations(finder))


def test_barts_sheet_adds_up_to_its_own_totals(real_data):
    flows = read_demand(Table(read_text(real_data / "gtfs/bart/weekday.csv")), DemandStations(None))
    assert flows.passengers.sum() == pytest.approx(420_286, abs=25)
    richmond = flows.stations.index("RM")
    assert flows.passengers[flows.origin == richmond].sum() == pytest.approx(4279, abs=5)
    assert flows.passengers[flows.destination == richmond].sum() == pytest.approx(4060, abs=5)


@pytest.mark.parametrize(
    "totals", ["Total,,,7", ",,Sum:,7", "Grand total,-,-,7", "Total passengers,,,7", ",,,7"]
)
def test_a_row_of_totals_under_od_rows_is_no_flow(totals):
    assert read(f"{ROWS}A,B,7:00,3\nB,A,8:00,4\n{totals}\n") == [("A", "B", 25200, 3), ("B", "A", 28800, 4)]


@pytest.mark.parametrize(
    "text",
    [
        ",A,B,Remarks\nA,0,3,2 counts\nB,4,0\n",
        ",A,B,Total,Source\nA,0,3,3,survey of May\nB,4,0,4,\nTotal,4,3,7,\n,,,,rounded\n",
        ",Notes,A,B\nA,,0,3\nB,,4,0\n",
    ],
)
def test_a_column_of_remarks_is_no_station(text):
    assert read(text) == [("A", "B", None, 3), ("B", "A", None, 4)]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (",A,B\nA,0,3\nB,4,0\na,0,3\n", "d.csv:4: row 'a' repeats that of line 2"),
        (",A,B,B\nA,0,3,3\nB,4,0,0\n", "d.csv:1: the column 'B' is there twice"),
        (ROWS + "A,B,7:00,3\n,,,5\n", "d.csv:3: a station is missing"),
        (ROWS + "A,B,7:00,3\nTotal,B,7:00,3\n", "d.csv:3: unknown station 'Total'"),
    ],
)
def test_what_could_be_counted_twice_is_refused(text, message):
    with pytest.raises(InputError, match=message):
        read(text)


def test_two_codes_of_one_station_are_no_repeat(tmp_path):
    (tmp_path / "codes.csv").write_text("code,station\nnorth,A\nsouth,A\n")
    found = read(",B\nnorth,3\nsouth,4\n", tmp_path / "codes.csv")
    assert found == [("A", "B", None, 3), ("A", "B", None, 4)]
