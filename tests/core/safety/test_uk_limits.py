"""ENA TS 41-24 (2018), Tables 1 and 2, against their transcription in tests/data."""

import pytest
from uk_rule import CIRCUITS, rebuilt, uk_rows

from earthrisk.core import Standard, Surfacing
from earthrisk.core.safety.limits import Criterion, Underfoot, steepest_fall

UK = Standard.ENA_TS_41_24


def limits(time, is_shod, *cover):
    ground = Underfoot(100, Surfacing(*cover) if cover else None)
    return Criterion(UK, time, is_shod=is_shod).limits(ground)


def test_the_whole_table_and_the_next_longer_time():
    shorter = 0.01
    for row in uk_rows():
        for time in (shorter + 1e-3, row["time"], *([3600] if row["time"] == 10 else [])):
            assert {
                "time": row["time"],
                "touch_bare": limits(time, False).touch,
                "touch_shoes": limits(time, True).touch,
                "touch_75": limits(time, True, 3000, 0.075).touch,
                "touch_150": limits(time, True, 3000, 0.15).touch,
                "hand_to_hand": Criterion(UK, time).hand_to_hand,
                "step_bare": limits(time, False).step,
                "step_shoes": limits(time, True).step,
            } == {name: volts or 25_000 for name, volts in row.items()}
        shorter = row["time"]


@pytest.mark.parametrize("column", CIRCUITS)
def test_the_plugins_impedances_rebuild_the_table(column):
    for row in uk_rows():
        if row[column] is None:
            assert rebuilt(row, column) > 25_000
        else:
            assert rebuilt(row, column) == pytest.approx(row[column], rel=0.009)


@pytest.mark.parametrize(
    ("is_shod", "cover", "touch"),
    [
        (True, (3000, 0.074), 578),
        (True, (3000, 0.149), 650),
        (True, (1999, 0.3), 578),
        (True, (1e6, 1.0), 753),
        (False, (3000, 0.15), 166),
    ],
)
def test_a_cover_earns_only_the_column_that_it_reaches(is_shod, cover, touch):
    assert limits(0.5, is_shod, *cover).touch == touch


def test_a_path_through_the_trunk_gets_less_than_bare_feet():
    assert Criterion(UK, 0.5, is_shod=True).touch_off_the_ground == pytest.approx(166 - 150 * 0.206)


def test_a_longer_time_is_bounded_by_the_tables_next_row():
    assert steepest_fall(0.4, 0.41) == pytest.approx(8905 / 6044)


def test_the_released_options_keep_their_numbers():
    assert list(Standard).index(UK) == 9
