"""One number that a person types into a form."""

from ..errors import InputError
from .schema import Range
from .text_numbers import parse_number, unit_size


def typed_number(text: str, unit: str, allowed: Range, mark: str | None = None) -> float:
    """In `unit`. It may have a decimal point or comma, and a unit of its own, as in "12 kA".

    One that reads in two ways, as 31.500 does, is refused unless the decimal `mark` is known.
    """
    number = parse_number(text)
    size = None if number is None else unit_size(number.suffix, unit) if number.suffix else 1.0
    if number is None or size is None:
        raise (
            InputError("'{text}' is not a number of {unit}.", text=text, unit=unit)
            if unit
            else InputError("'{text}' is not a number.", text=text)
        )
    value = number.value(mark)
    if value is None:
        digits = text.strip().removesuffix(number.suffix).strip()
        raise InputError(
            "'{text}' can be read in two ways. Type {whole} for thousands, or {padded} for "
            "decimals.",
            text=text,
            whole=digits.replace(".", "").replace(",", ""),
            padded=f"{digits}0",
        )
    if value * size not in allowed:
        raise InputError("'{text}' must be {allowed}.", text=text, allowed=allowed)
    return value * size


def clear_text(value: float) -> str:
    """With a decimal point, and so that no reader can take that for a mark of thousands."""
    text = f"{value:.12g}"
    number = parse_number(text)
    return f"{text}0" if number and number.is_ambiguous else text
