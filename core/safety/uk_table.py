"""The limits of ENA TS 41-24 (2018), Tables 1 and 2, in prospective volts.

They are from a transcription in the public repository manuvarkey/Earthing. The standard's own text
was not seen.
"""

from typing import NamedTuple

DASH = 25_000.0
"""The table has a dash for a limit over these volts. Nothing more is known, so they stand in."""

LEAST_CHIPPINGS = 2000.0
"""Ω·m when wet, below which a cover is not taken as chippings. The figure is ours."""

TWO_SHOES, TWO_SOLES = 2000.0, 150.0  # Ω side by side: of the shoes, and of contact with soil


class UkRow(NamedTuple):
    """For a shock of up to `time` seconds. On 75 or 150 mm of chippings, people wear shoes."""

    time: float
    touch_bare: float
    touch_shoes: float
    touch_75: float
    touch_150: float
    hand_to_hand: float
    step_bare: float
    step_shoes: float

    @property
    def body_current(self) -> float:
        """The amperes behind the row: what shoes add to the limit, over their resistance."""
        return (self.touch_shoes - self.touch_bare) / TWO_SHOES

    @property
    def across_the_body(self) -> float:
        """The limit for bare feet, less what their contact with the soil takes of it."""
        return self.touch_bare - TWO_SOLES * self.body_current

    def touch(self, is_shod: bool, chippings: int) -> float:
        """The table has no column for bare feet on chippings, so they get no credit for them."""
        shod = {0: self.touch_shoes, 75: self.touch_75, 150: self.touch_150}
        return shod[chippings] if is_shod else self.touch_bare

    def step(self, is_shod: bool) -> float:
        return self.step_shoes if is_shod else self.step_bare


ROWS = (
    UkRow(0.1, 521, 2070, 2341, 2728, 1114, 22753, DASH),
    UkRow(0.15, 462, 1808, 2043, 2379, 968, 19763, DASH),
    UkRow(0.2, 407, 1570, 1773, 2064, 836, 17077, DASH),
    UkRow(0.3, 313, 1179, 1331, 1548, 639, 12715, DASH),
    UkRow(0.4, 231, 837, 944, 1095, 484, 8905, DASH),
    UkRow(0.5, 166, 578, 650, 753, 368, 6044, DASH),
    UkRow(0.6, 128, 420, 471, 544, 276, 4290, DASH),
    UkRow(0.7, 106, 332, 371, 428, 221, 3320, DASH),
    UkRow(0.8, 92, 281, 314, 361, 191, 2770, 21608),
    UkRow(0.9, 84, 250, 279, 321, 172, 2434, 19067),
    UkRow(1, 80, 233, 259, 298, 161, 2249, 17571),
    UkRow(1.2, 73, 209, 232, 266, 146, 1992, 15575),
    UkRow(1.5, 67, 188, 209, 239, 134, 1771, 13826),
    UkRow(2, 63, 173, 192, 220, 125, 1616, 12629),
    UkRow(3, 60, 162, 180, 205, 119, 1503, 11727),
    UkRow(5, 58, 156, 173, 198, 115, 1442, 11250),
    UkRow(10, 57, 153, 170, 194, 114, 1412, 11012),
)


def row_for(time: float) -> UkRow:
    """That of the next longer time. The last holds for any longer shock."""
    return next((row for row in ROWS if time <= row.time * (1 + 1e-6)), ROWS[-1])


def chippings_of(resistivity: float, thickness: float) -> int:
    """The mm of the best column that a cover of these Ω·m and m reaches in full, or 0."""
    depths = (150, 75) if resistivity >= LEAST_CHIPPINGS else ()
    return next((each for each in depths if 1000 * thickness >= each - 1e-3), 0)
