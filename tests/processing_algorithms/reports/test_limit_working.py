"""The formulas that a report prints are worked out again here, from their printed numbers."""

import math
import re

import pytest
from drawing import layer
from report_cases import page_of, text_of

from earthrisk.core.safety.limits import Criterion, Standard, Surfacing, Underfoot
from earthrisk.processing_algorithms.reports.earthing.limits import formula_table

GROUNDS = (
    Underfoot(157.3),
    Underfoot(157.3, Surfacing(3000, 0.12)),
    Underfoot(157.3, Surfacing(2500, 0.05)),
    Underfoot(9000, Surfacing(2500, 0.05)),
    None,
)


def worked_out(numbers):
    """What the left side comes to, and what was printed on the right."""
    left, _, right = numbers.rpartition(" = ")
    left = re.sub(r"√([\d.]+)", r"sqrt(\1)", left).translate(str.maketrans("×−;", "*-,"))
    printed = float(right.split()[0])
    return eval(left, {"sqrt": math.sqrt}) if left else printed, printed


@pytest.mark.parametrize("ground", GROUNDS)
@pytest.mark.parametrize("time", [0.03, 0.35, 3])
@pytest.mark.parametrize("standard", Standard)
def test_the_printed_numbers_give_the_limit_that_was_used(standard, time, ground):
    criterion = Criterion(standard, time, shoes=1000)
    found = {}
    for _, formula, numbers in formula_table(criterion, [ground]).rows:
        value, printed = worked_out(numbers)
        # Four digits in each of two factors, and whole volts.
        assert value == pytest.approx(printed, rel=1e-3, abs=0.55 * numbers.endswith("V")), numbers
        found[formula.split()[0]] = printed
    if ground is None:
        assert found["E_touch"] == round(criterion.touch_off_the_ground)
    else:
        limits = criterion.limits(ground)
        assert (found["E_touch"], found["E_step"]) == (round(limits.touch), round(limits.step))


def test_a_report_has_the_working_for_each_ground_and_each_time(small_site):
    """IEEE 80, Annex B: C_s is 0.74, and 70 kg may take 838 V, or 840.5 V with C_s unrounded."""
    faults = layer("faults", time=[0.5, 1.0], per_year=1.0)
    cover = {"RESISTIVITIES": "400", "RHO_S": 2500, "SURFACE_THICKNESS": 0.102, "STANDARD": 2}
    text = text_of(page_of("earthingstudy", **small_site | cover, FAULTS=faults))
    assert "1 − 0.09 × (1 − 400 / 2500) / (2 × 0.102 + 0.09) = 0.7429|" in text
    assert "(1000 + 1.5 × 0.7429 × 2500) × 0.222 = 841 V|" in text
    assert "(1000 + 6 × 400) × 0.157 = 534 V|" in text
