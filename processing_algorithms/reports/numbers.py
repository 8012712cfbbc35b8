"""Numbers as the reports print them, with the decimal mark of the reader's language."""

import math

from ...core.wording import numeral


def figure(value: float) -> str:
    """Three digits, or fewer where they are exact. A large number keeps all of its own."""
    if abs(value) >= 99.95:
        return f"{value:,.0f}".replace(",", "\u202f")
    is_exact = math.isclose(float(f"{value:.3g}"), value, rel_tol=1e-9)
    if value == 0 or abs(value) >= 0.01 or math.isnan(value):
        return numeral(value, ".3g" if is_exact else "#.3g")
    digits = f"{value:.2e}".partition("e")[0]
    decimals = len(digits.rstrip("0").partition(".")[2]) if is_exact else 2
    return numeral(value, f".{decimals}e")


def known_within(value: float, factor: float | None) -> str:
    """With no more digits than are known of a value that may be `factor` times as high or low.

    A `factor` of None sets no bound.
    """
    digits = 1 if factor is None or factor >= 3 else 2 if factor >= 1.05 else 3
    return numeral(value, f".{digits}g")
