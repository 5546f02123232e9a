"""A time that may be hours and minutes is never taken for seconds in silence."""

import pytest

from railloop import InputError
from railloop.connectors.toml_file import TomlFile
from railloop.settings.experiment import Experiment


def read(folder, start="25200", window="[0, 30000]"):
    (folder / "e.toml").write_text(
        f'timetable = {{ file = "t.xml", window = {window} }}\n'
        f'[[incident]]\nfrom = "A"\nto = "B"\nstart = {start}\nduration_s = 710\n'
    )
    return TomlFile(folder / "e.toml").check(Experiment)


@pytest.mark.parametrize(
    ("start", "taken", "meant"),
    [
        ("7.10", "00:00:07", "07:10"),
        ('"7.05"', "00:00:07", "07:05"),
        ("7", "00:00:07", "07:00"),
        ('"0710"', "00:11:50", "07:10"),
        ('"071000"', "19:43:20", "07:10"),
        ("1000", "00:16:40", "10:00"),
    ],
)
def test_a_number_that_looks_like_a_clock_counts_as_seconds_with_a_warning(tmp_path, start, taken, meant):
    with pytest.warns(UserWarning, match=f'e.toml:5: incident.0.start: .* seconds .*{taken}.*"{meant}"'):
        read(tmp_path, start)


def test_a_window_is_doubted_too(tmp_path):
    with pytest.warns(UserWarning, match="e.toml:1: timetable.window: 630 counts as seconds"):
        assert read(tmp_path, window="[630, 30000]").timetable.window == (630, 30000)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("start", ["25200", "0", "3600", "1080", '"07:10"', "07:10:00"])
def test_a_clear_time_gives_no_warning(tmp_path, start):
    read(tmp_path, start)


def test_a_bare_leading_zero_is_refused_with_its_cause(tmp_path):
    with pytest.raises(InputError, match=r'e.toml:5: .*cannot begin with 0: write 0710 as "07:10"'):
        read(tmp_path, "0710")
