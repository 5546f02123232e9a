"""Compressed files and workbooks read like the plain file, and hostile ones are refused at once."""

import bz2
import datetime
import gzip
import io
import lzma
import subprocess
import sys
import zipfile

import openpyxl
import pytest
import zstandard

from railloop.connectors.tables import Table
from railloop.connectors.text import read_text, streamed_text
from railloop.orchestrator.examples import experiment_of
from railloop.rail.simulator import BuiltinSimulator
from railloop.schemas.errors import InputError, SimulatorError
from railloop.schemas.messages import TrainCreated
from tests.railway import course, layout, scenario, simulate, timetable

FEED = experiment_of("lightrail").with_name("feed")


def zipped(members):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return data.getvalue()


def feed_members(prefix=""):
    return {prefix + file.name: file.read_bytes() for file in FEED.iterdir()}


PACKERS = {
    "gzip": gzip.compress,
    "zstd": zstandard.compress,
    "xz": lzma.compress,
    "bzip2": bz2.compress,
    "zip": lambda data: zipped({"folder/": b"", "folder/file": data, "__MACOSX/._file": b"\0"}),
}


@pytest.mark.parametrize("packer", PACKERS)
@pytest.mark.parametrize("kind", ["table", "xml", "feed"])
def test_any_input_may_be_compressed_whatever_its_name(command, corridor, tmp_path, packer, kind):
    plain = tmp_path / "plain"
    files = {"table": "peak.csv", "xml": "timetable.xml"}
    plain.write_bytes(
        corridor.with_name(files[kind]).read_bytes() if kind in files else zipped(feed_members())
    )
    (tmp_path / "packed.txt").write_bytes(PACKERS[packer](plain.read_bytes()))
    assert command("inspect", tmp_path / "packed.txt", "--json") == command("inspect", plain, "--json")
    assert command("inspect", plain)[0] == 0


def workbook(path, *sheets):
    book = openpyxl.Workbook()
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    book.save(path)
    return book


def test_a_workbook_reads_as_its_sheet_shows(tmp_path):
    times = (
        datetime.time(7, 5),
        datetime.timedelta(hours=25, minutes=10),
        datetime.datetime(2024, 3, 1, 7, 4, 10),
    )
    rows = [
        ["Rides of March"],
        [],
        [None, "Origin", "Time"],
        *([None, 7, time] for time in times),
        [None, "NA, north", 0.1 + 0.2],
    ]
    book = workbook(tmp_path / "d.xlsx", rows, [["notes"]])
    book.worksheets[1]["B4"].number_format = "000"
    book.save(tmp_path / "d.xlsx")
    table = Table(read_text(tmp_path / "d.xlsx"))
    assert list(table.records(["origin", "time"])) == [
        (4, ["007", "07:05:00"]),
        (5, ["7", "25:10:00"]),
        (6, ["7", "2024-03-01 07:04:10"]),
        (7, ["NA, north", "0.3"]),
    ]
    assert "Only the first sheet" in table.notes[0]


@pytest.mark.parametrize(
    ("title", "notes", "least_columns"),
    [
        ("Read me", [["Counted", "by", "hand"]], 1),
        ("One", [["Survey"], ["The counts are from a week in March."]], 1),
        ("One", [["Source", "survey"], ["Year", 2024]], 3),
    ],
)
def test_a_sheet_of_notes_before_the_table_is_passed_over(tmp_path, title, notes, least_columns):
    book = workbook(tmp_path / "d.xlsx", notes, [[None, "A", "B"], ["A", 0, 3]])
    book.worksheets[1].title, book.worksheets[2].title = title, "Counts"
    book.save(tmp_path / "d.xlsx")
    text = read_text(tmp_path / "d.xlsx", least_columns)
    assert text.content == ";A;B\nA;0;3\n"
    assert text.notes == (f"Only the sheet 'Counts' of d.xlsx was read, and not {title!r}.",)


def test_a_matrix_in_a_workbook_is_the_same_demand(command, corridor, tmp_path):
    rows = [line.split(",") for line in corridor.with_name("peak.csv").read_text().splitlines()]
    workbook(
        tmp_path / "peak.xlsx", [[(int(c) or None) if c.isdecimal() else c for c in row] for row in rows]
    )
    assert command("inspect", tmp_path / "peak.xlsx", "--json") == command(
        "inspect", corridor.with_name("peak.csv"), "--json"
    )


@pytest.mark.parametrize("epoch", [datetime.datetime(1899, 12, 30), datetime.datetime(1904, 1, 1)])
def test_a_time_past_midnight_that_a_sheet_shows_as_h_mm_is_no_date(tmp_path, epoch):
    book = workbook(tmp_path / "d.xlsx", [["time"], [29 / 24]])
    book.epoch, book.worksheets[1]["A2"].number_format = epoch, "h:mm"
    book.save(tmp_path / "d.xlsx")
    assert read_text(tmp_path / "d.xlsx").content == "time\n29:00:00\n"


def test_a_sheets_number_is_never_in_doubt_but_a_text_like_it_is(command, tmp_path):
    def inspected(count):
        workbook(tmp_path / "d.xlsx", [[None, "A", "B"], ["A", 0, count], ["B", 0, 0]])
        return command("inspect", tmp_path / "d.xlsx", "--json")

    assert '"passengers": 1.125' in inspected(1.125)[1]
    assert all("could be thousands or a fraction" in inspected(text)[2] for text in ("1.125", "1,125"))


def test_an_id_that_a_sheet_stores_as_a_number_keeps_its_digits(tmp_path):
    workbook(tmp_path / "d.xlsx", [["course", "delay_s"], [12.345, 1.125]])
    table = Table(read_text(tmp_path / "d.xlsx"))
    [(_, (course, delay))] = table.records(["course", "delay_s"])
    assert (course, table.number(delay)) == ("12.345", 1.125)


def test_cells_that_are_merged_over_rows_are_named(tmp_path):
    book = workbook(tmp_path / "d.xlsx", [["March"], ["day", "course"], ["Monday", "A"], [None, "B"]])
    for cells in ("A1:B1", "A3:A4"):
        book.worksheets[1].merge_cells(cells)
    book.save(tmp_path / "d.xlsx")
    [note] = read_text(tmp_path / "d.xlsx").notes
    assert note.endswith("merged over several rows count in the first only (A3:A4).")


def test_a_merged_title_does_no_harm_and_a_merged_station_is_missed_in_its_second_row(command, tmp_path):
    rows = [
        ["March"],
        ["origin", "destination", "time", "passengers"],
        ["A", "B", "7:05", 1],
        ["A", "C", "7:05", 2],
    ]
    book = workbook(tmp_path / "d.xlsx", rows, [["notes"]])
    for cells, said in (("A1:D1", "od-rows"), ("A3:A4", "d.xlsx (first sheet):4: a station is missing")):
        book.worksheets[1].merge_cells(cells)
        book.save(tmp_path / "d.xlsx")
        assert said in "".join(command("inspect", tmp_path / "d.xlsx")[1:])


def test_windows_1252_is_never_read_in_silence(command, corridor):
    for name in ("peak.csv", "timetable.xml", "layout.toml"):
        text = corridor.with_name(name).read_text(encoding="utf-8")
        remark = {"peak.csv": "Zürich\n{}", "timetable.xml": "{}<!-- Zürich -->", "layout.toml": "{}# Zürich"}
        corridor.with_name(name).write_bytes(remark[name].format(text).encode("cp1252"))
    _, out, errors = command("inspect", corridor)
    assert "warning: layout.toml is not UTF-8, and was read as Windows-1252" in errors
    assert all(f"{name} is not UTF-8" in out for name in ("peak.csv", "timetable.xml"))


def test_a_formula_without_a_value_is_not_taken_for_an_empty_cell(tmp_path):
    workbook(tmp_path / "d.xlsx", [[None, "A", "B"], ["A", 0, "=2*3"], ["B", 1, 0]])
    with pytest.raises(InputError, match=r"d\.xlsx:2: the formula in C2 has no value"):
        read_text(tmp_path / "d.xlsx")


CAPPED = """
import resource, sys
from railloop.cli import main
import railloop.studies.inspection
used = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
resource.setrlimit(resource.RLIMIT_AS, (used + 2**30,) * 2)
resource.setrlimit(resource.RLIMIT_CPU, (60, 60))
for file in sys.argv[1:]:
    try:
        main(["inspect", file])
    except SystemExit as stop:
        print("status", stop.code)
"""


def hostile_files(secret):
    laughs = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(10))
    course_named = "<timetable><course><courseID>{}</courseID></course></timetable>".format
    spaces = b" " * 2**26
    return {
        "laughs": f'<!DOCTYPE timetable [<!ENTITY e0 "ha">{laughs}]>{course_named("&e10;")}'.encode(),
        "laughs in events": f'<!DOCTYPE events [<!ENTITY e0 "ha">{laughs}]><events><event type="&e10;"/></events>'.encode(),
        "external": f'<!DOCTYPE timetable [<!ENTITY e SYSTEM "{secret.as_uri()}">]>{course_named("&e;")}'.encode(),
        "deep xml": b"<timetable>" + b"<a>" * 100_000,
        "deep toml": b"timetable.file = " + b"[" * 100_000,
        "deep log": b'{"format":' + b"[" * 100_000,
        "gzip bomb": gzip.compress(b"origin,destination\n") + gzip.compress(spaces, 9) * 200,
        "zstd bomb": zstandard.compress(b"origin,destination\n") + zstandard.compress(spaces) * 2000,
        "zip bomb": zipped({"stop_times.txt": spaces, "stops.txt": b""}),
    }


@pytest.mark.skipif(sys.platform != "linux", reason="the cap on memory is Linux's")
def test_hostile_files_are_refused_within_a_gigabyte_and_a_minute(tmp_path):
    (tmp_path / "secret").write_text("not for a timetable")
    files = hostile_files(tmp_path / "secret")
    for name, content in files.items():
        (tmp_path / name).write_bytes(content)
    done = subprocess.run(
        [sys.executable, "-c", CAPPED, *files], cwd=tmp_path, capture_output=True, text=True
    )
    assert done.stdout.splitlines() == ["status 2"] * len(files), done.stderr
    assert done.stderr.count("500 times its size") == 3
    assert "not for a timetable" not in done.stderr


def test_an_archive_with_escaping_paths_writes_nothing(command, tmp_path, monkeypatch):
    inside = tmp_path / "a" / "b"
    inside.mkdir(parents=True)
    monkeypatch.chdir(inside)
    (inside / "feed.zip").write_bytes(
        zipped(feed_members("../") | {"../../x": b"", (tmp_path / "y").as_posix(): b""})
    )
    assert command("inspect", "feed.zip")[0] == 0
    assert [file.name for file in tmp_path.rglob("*") if file.is_file()] == ["feed.zip"]


def test_a_simulator_that_talks_for_ever_is_stopped():
    class Chatty(BuiltinSimulator):
        def advance(self, commands=(), until_s=0, until_kinds=()):
            return [TrainCreated(1000, "T")] * 100

    with pytest.raises(SimulatorError, match="without ending the run"):
        simulate(Chatty(), scenario(layout("AB"), timetable(course("T", ("A", 1000), ("B", 1120)))))


def test_streamed_xml_whose_declaration_names_no_encoding_may_be_in_a_code_page(tmp_path):
    (file := tmp_path / "plans.xml").write_bytes(
        '<?xml version="1.0"?><population name="Zürich"/>'.encode("cp1252")
    )
    with pytest.warns(UserWarning, match="read as Windows-1252"):
        assert b"".join(streamed_text(file)).decode().endswith('<population name="Zürich"/>')
