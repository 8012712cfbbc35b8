"""The text of messages, and the numbers in them, in the user's language."""

from collections.abc import Callable, Iterable
from numbers import Real
from typing import Any

_translate: Callable[[str], str] = str
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_MOST_DIGITS = 9  # of a whole number that is still written out


def set_translator(translate: Callable[[str], str]) -> None:
    """Call this before importing any other module: their texts may be constants."""
    global _translate
    _translate = translate


def tr(text: str, /, **values: object) -> str:
    """`text` in the user's language, with its {named} places filled as by `filled`."""
    return filled(_translate(text), **values) if values else _translate(text)


def filled(text: str, /, **values: object) -> str:
    """As `str.format`, with each number written as by `numeral`. Texts go in as they are."""
    return text.format(**{name: _for_reading(value) for name, value in values.items()})


def numeral(value: float, spec: str = "g") -> str:
    """As `format`, for people: with the language's decimal mark, and 20000 or 2×10⁻⁵ for an e.

    Nothing that a program reads may come from here.
    """
    text = format(value, spec)
    digits, _, power = text.partition("e")
    if power and 0 <= int(power) < _MOST_DIGITS:
        text = f"{float(text):.{max(len(digits.partition('.')[2]) - int(power), 0)}f}"
    elif power:
        text = f"{digits}×10{str(int(power)).translate(_RAISED)}"
    # A language says which mark it uses by its translation of this number.
    return text.replace(".", ",") if "." in text and "," in tr("0.5") else text


def listing(items: Iterable[str], most: int = 8, separator: str = "; ") -> str:
    """The first few items, and how many more there are. Keep the semicolon between numbers."""
    names = list(items)
    rest = [tr("and {count} more", count=len(names) - most)] if len(names) > most else []
    return separator.join(names[:most] + rest)


class _Numeral:
    def __init__(self, value: Any) -> None:
        self._value = value

    def __format__(self, spec: str) -> str:
        return numeral(self._value, spec)


def _for_reading(value: object) -> object:
    is_number = not isinstance(value, str | bool) and isinstance(value, Real)
    return _Numeral(value) if is_number else value
