"""Numbers as people type them into the panel."""

import pytest

from earthrisk.core.errors import InputError
from earthrisk.core.tables.schema import POSITIVE
from earthrisk.core.tables.typed import clear_text, typed_number


@pytest.mark.parametrize(
    ("text", "amperes"),
    [("12 kA", 12_000), ("0,500", 0.5), ("31,5 kA", 31_500), ("1.250,5", 1250.5), ("2e3", 2000)],
)
def test_a_clear_number_is_read(text, amperes):
    assert typed_number(text, "A", POSITIVE) == amperes


@pytest.mark.parametrize("text", ["31.500", "31,500", "12 m", "-5", "0", "many", "nan", "inf"])
def test_any_other_is_refused_in_its_own_words(text):
    with pytest.raises(InputError, match=f"'{text}'"):
        typed_number(text, "A", POSITIVE)


@pytest.mark.parametrize("value", [6.096, 123.456, 0.125, 31_500, 1e-7])
def test_what_is_shown_can_be_typed_back_with_either_mark(value):
    for text in (clear_text(value), clear_text(value).replace(".", ",")):
        assert typed_number(text, "", POSITIVE) == value
