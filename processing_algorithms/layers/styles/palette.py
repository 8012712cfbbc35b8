"""Colours and legend texts that the map layers and the reports share."""

from ....core.fatality.alarp import BANDS
from ....core.findings import FAIL, PASS, UNDECIDED
from ....core.wording import tr

# Light blue, amber and dark red differ in lightness, so they also read in grey print and for
# colour-blind users.
BAND_COLOURS = dict(zip(BANDS, ("#d5e8f5", "#f2a93b", "#8c1d2f"), strict=True))
BAND_LABELS = dict(
    zip(
        BANDS,
        (
            tr("Tolerable: up to 10⁻⁶ a year"),
            tr("ALARP: 10⁻⁶ to 10⁻⁴ a year"),
            tr("Intolerable: 10⁻⁴ a year or more"),
        ),
        strict=True,
    )
)

POTENTIAL_RAMP = ("#f4f9fc", "#b5d7ea", "#5fa5cf", "#25679f", "#0f2f57")
HAZARD_RAMP = ("#fffbe0", "#fcd27a", "#f08a3c", "#c63a3a", "#59103b")
NEUTRAL_RAMP = ("#f7f5fb", "#d5cfe8", "#a79bcd", "#7763ad", "#43297a")
"""For voltages whose limit is not known."""
SHARE_EDGES = (0.5, 0.75, 0.9, 1.0, 1.25, 2.0)
"""Of a limit, between the classes of `share_colours`."""
ASSET, SURVEY = "#5b3f94", "#2e7d32"
COPPER = "#6b4423"
BLUE, RED = "#25679f", "#c63a3a"
INK = "#1d2b36"
UNSAFE = "#b0187a"


UNKNOWN = "#9aa5ab"
VERDICT_COLOURS = {PASS: "#25679f", UNDECIDED: "#e08a00", FAIL: UNSAFE}


def share_colours(is_in_doubt: bool) -> tuple[str, ...]:
    """Blue up to the limit, and red over it. While a finding blocks, grey stands for the blue."""
    blues = "#eef5fb", "#d0e4f3", "#a6cbe6", "#74add6"
    greys = "#f2f2f2", "#dedede", "#c6c6c6", "#a9a9a9"
    return (*(greys if is_in_doubt else blues), "#ef6548", RED, BAND_COLOURS[BANDS[2]])


def band_looks(is_in_doubt: bool) -> dict[str, tuple[str, str]]:
    """Each band's colour and label. While a finding blocks, no ground is shown as tolerable."""
    looks = {band: (BAND_COLOURS[band], BAND_LABELS[band]) for band in BANDS}
    if is_in_doubt:
        looks[BANDS[0]] = "#d9d9d9", tr("Undecided: up to 10⁻⁶ as computed")
    return looks
