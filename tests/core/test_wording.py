"""Numbers in messages. The expected texts are written out by the rules of each language."""

import numpy as np
import pytest

from earthrisk.core import wording
from earthrisk.core.wording import numeral, tr


@pytest.mark.parametrize(
    ("value", "spec", "shown"),
    [
        (20000, ".2g", "20000"),
        (1234.5, ".3g", "1230"),
        (7_800_000.0, "g", "7800000"),
        (9.07e-5, ".2g", "9.1×10⁻⁵"),
        (1e12, "g", "1×10¹²"),
        (-0.25, "+.1f", "-0.2"),
        (float("inf"), "g", "inf"),
        (1e-5, "", "1×10⁻⁵"),
    ],
)
def test_no_number_has_an_e(value, spec, shown):
    assert numeral(value, spec) == shown


def test_numbers_get_the_languages_mark_and_texts_stay_as_they_are(monkeypatch):
    monkeypatch.setattr(wording, "_translate", lambda text: {"0.5": "0,5"}.get(text, text))
    values = {"name": "v1.5/a.csv", "a": 5.608, "b": np.float32(0.5), "count": 12, "flag": True}
    assert tr("{name} {a:.2f} {b} {count} {flag}", **values) == "v1.5/a.csv 5,61 0,5 12 True"
