"""Imported track. The stock and signalling are those of tests/railway.py."""

import pytest

import railloop
from railloop.orchestrator.track import on_track
from railloop.schemas.errors import InputError, Place
from railloop.settings.layout import Layout
from tests.conftest import ONCE
from tests.railway import SIGNALLING, STOCK, course, double_bookings, run, timetable


def document(name, stations, routes):
    """A line of points 2,000 m apart, with the vertices 1|2, 3|4 and so on, in every document alike."""

    def vertex(number, more=""):
        return f'<stationvertex documentname="{name}" id="{number}" station="{stations[(number - 1) // 2]}"{more}/>'

    ids = range(1, 2 * len(stations) + 1)
    return (
        "".join(vertex(n, f' neighbourid="{n + 1 if n % 2 else n - 1}"') for n in ids),
        "".join(
            f'<edge documentname="{name}" id="{n}" vertex1="{n}" vertex2="{n + 1}" length="2000"/>'
            for n in ids[1:-1:2]
        ),
        "".join(
            f'<route documentname="{name}" id="{way[0]}" name="{label}">{"".join(map(vertex, way))}</route>'
            for label, way in routes.items()
        ),
    )


ROUTES = {"north": {"AB": (1, 3), "BC": (3, 5), "CB": (6, 4), "BA": (4, 2)}, "south": {"XY": (1, 3)}}
WAYS = {"up": "AB BC", "down": "CB BA", "back": "AB BA", "gap": "AB CB", "other": "XY"}


@pytest.fixture
def imported(tmp_path):
    def reference(tag, label, name):
        where = next(each for each in ROUTES if label in ROUTES[each])
        return f'<{tag} documentname="{where}" id="{ROUTES[where][label][0]}" name="{name}"'

    parts = zip(
        document("north", "ABC", ROUTES["north"]), document("south", "XY", ROUTES["south"]), strict=True
    )
    sections = dict(zip(("vertices", "edges", "routes"), map("".join, parts), strict=True))
    heads = {name: reference("path", way[:2], name) for name, way in WAYS.items()}
    sections["paths"] = "".join(
        f"{heads[name]}>{''.join(reference('route', r, r) + '/>' for r in way.split())}</path>"
        for name, way in WAYS.items()
    )
    sections["itineraries"] = "".join(
        f'<itinerary name="{name}">{head}/></itinerary>' for name, head in heads.items()
    )
    files = {"infrastructure": tmp_path / "track.xml", "courses": tmp_path / "courses.xml", "speed_kmh": 72}
    files["infrastructure"].write_text(
        f"<trafIT>{''.join(f'<{k}>{v}</{k}>' for k, v in sections.items())}</trafIT>"
    )

    def build(times, itineraries, **more):
        courses = "".join(
            f'<course courseID="{name}">'
            + "".join(f'<itinerary name="{way}" priority="{rank}"/>' for way, rank in ways.items())
            + "</course>"
            for name, ways in itineraries.items()
        )
        files["courses"].write_text(f"<trafIT><courses>{courses}</courses></trafIT>")
        track = Layout.model_validate({"signalling": SIGNALLING, "stock": [STOCK], "trafit": files, **more})
        notes = []
        return on_track(times, track, lambda key: Place("layout"), notes)[0], " ".join(notes)

    return build


def test_the_same_ids_in_two_documents_are_different_track_with_speeds_of_their_own(imported):
    times = timetable(course("N", ("A", 100), ("B", 220)), course("S", ("X", 100), ("Y", 220)))
    edges = [{"document": "south", "ids": ["2"], "speed_kmh": 36}]
    case, notes = imported(times, {"N": {"up": 1}, "S": {"other": 1}}, edges=edges)
    assert [run(case)[name].arrival_s[1] for name in "NS"] == pytest.approx([220, 310], abs=1)
    assert "at 72 km/h" in notes


def test_opposite_routes_over_one_edge_exclude_each_other(imported):
    times = timetable(course("U", ("A", 100), ("C", 320)), course("D", ("C", 150), ("A", 370)))
    case, _ = imported(times, {"U": {"up": 1}, "D": {"down": 1}})
    record = run(case)
    assert record["D"].departure_s[0] > record["U"].arrival_s[1] == pytest.approx(320, abs=1)
    assert not double_bookings(case, record)


def test_the_itinerary_of_the_lowest_priority_number_is_run_and_may_reverse(imported):
    times = timetable(course("R", ("A", 100), ("B", 220, 300), ("A", 420)))
    case, notes = imported(times, {"R": {"up": 2, "back": 1}})
    assert run(case)["R"].arrival_s[1:] == pytest.approx([220, 420], abs=1)
    assert "1 courses reverse" in notes
    assert "keep to their main itinerary" in notes


@pytest.mark.parametrize(
    ("way", "fault"), [("gap", "has a gap"), ("down", "does not reach"), ("upp", "did you mean")]
)
def test_an_itinerary_that_does_not_fit_is_refused(imported, way, fault):
    with pytest.raises(InputError, match=fault):
        imported(timetable(course("T", ("A", 100), ("B", 220))), {"T": {way: 1}})


@pytest.mark.slow
def test_the_corridor_written_and_read_back_simulates_identically(at_home, command, corridor):
    assert command("convert", corridor, corridor.with_name("track.xml"), "--to", "trafit")[0] == 0
    before, after = (
        at_home,
        railloop.run(corridor, overrides={"layout.file": "track_layout.toml", **ONCE}),
    )
    assert before.comparison.equals(after.comparison)
    for name, variant in before.variants.items():
        assert variant.calls.equals(after.variants[name].calls)
