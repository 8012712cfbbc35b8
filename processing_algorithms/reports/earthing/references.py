"""Where the earthing methods come from, and what they have been checked against.

A test holds the table to docs/validation.md.
"""

from typing import NamedTuple

from ....core.wording import tr
from ..page import Grid, Section


class Validation(NamedTuple):
    """`heading` is that of docs/validation.md. No tested figure there is off by over `gap`."""

    heading: str
    subject: str
    against: str
    gap: float
    in_points: bool = False


VALIDATIONS = (
    Validation(
        "IEEE 80-2013, Annex H",
        tr("Resistance, touch and step of four grids"),
        tr(
            "The range of CDEGS, ETAP and WinIGS in IEEE 80-2013, Annex H. Touch voltages lie at "
            "its low end, and the step voltages of three grids lie below it."
        ),
        4,
    ),
    Validation(
        "IEEE 80, Annex B",
        tr("Closed forms, and the solver's resistance"),
        tr(
            "The examples of IEEE 80, Annex B. Not counted: the solver's touch voltage is up to "
            "6 % below that of EPRI's program, and one rounded step voltage is 1.2 % off."
        ),
        1.5,
    ),
    Validation(
        "Three layers, and high contrast",
        tr("Resistance in three layers, and at high contrast"),
        tr("The tests of an open project, and not a paper."),
        0.2,
    ),
    Validation(
        "Soil",
        tr("Fit of the soil"),
        tr("Gonos and Stathopulos (2005), and a new fit to the readings of Kindermann's textbook."),
        1,
    ),
    Validation(
        "Split and decrement",
        tr("Split and decrement factors"),
        tr(
            "IEEE 80 and Coutinho (2021). Not counted: one printed current, which adds complex "
            "impedances by their magnitudes, is 0.9 % off."
        ),
        0.2,
    ),
    Validation(
        "The split as a network",
        tr("Grid current with induction, and for a fault on a tower"),
        tr("Calculations with OpenDSS and two other programs, and not a paper."),
        0.05,
    ),
    Validation(
        "Conductor size",
        tr("Size of the conductors"),
        tr(
            "IEEE 80-2013, Table 2. Not counted: for two clad rods this software asks for 8 % and "
            "24 % more than is printed."
        ),
        0.1,
    ),
    Validation(
        "Limits",
        tr("Limits of touch and step"),
        tr(
            "Coutinho (2021) and IEEE 80, Annex B. For EN 50522 the check shows only that its "
            "table was copied correctly. That of ENA TS 41-24 was rebuilt from the body impedances."
        ),
        0.9,
    ),
    Validation(
        "Fibrillation with bare feet",
        tr("Fibrillation with bare feet"),
        tr(
            "A calibration, not a validation: the model was fitted to these results of ENA's Argon."
        ),
        2,
        in_points=True,
    ),
    Validation(
        "Fibrillation with safety footwear",
        tr("Fibrillation with safety footwear"),
        tr(
            "A calibration too. Not counted: with its default resistance of the feet, this "
            "software is up to 5.4 points below Argon. Above 4 kV, where footwear is assumed to "
            "flash over, it is far higher."
        ),
        1.1,
        in_points=True,
    ),
    Validation(
        "Fibrillation with ordinary footwear",
        tr("Fibrillation with ordinary footwear"),
        tr(
            "Argon's results in Coutinho (2021), to which nothing was fitted. The mixture of "
            "footwear is recalled, and gives less than Argon for touch. Not counted: up to 31 "
            "points less, if Argon was given the top layer's resistivity and not the apparent one."
        ),
        7,
        in_points=True,
    ),
    Validation(
        "Risk of death",
        tr("Risk of death"),
        tr(
            "Coutinho (2021). Only the coincidence is checked independently. Not counted: short "
            "faults, for which the model is drawn to give no less than Argon."
        ),
        2.5,
    ),
    Validation(
        "Seasons",
        tr("Seasons, and the feet on thin layers"),
        tr(
            "Independent calculations, and not a paper: an image series, and a disc on layered "
            "soil. Not counted: IEEE 80's derating gives 5 % more than the disc on a layer of "
            "0.05 m, and 15 % more on one of 0.02 m. Several thin layers may get less credit than "
            "the disc gives."
        ),
        2,
    ),
    Validation(
        "Field trials",
        tr("Measured resistance of small electrodes"),
        tr(
            "A bar at three depths, with one resistivity fitted to the readings (A. G. Leal). Not "
            "counted: for a wire with three cylinders, this software is about a third too high."
        ),
        1.5,
    ),
    Validation(
        "The soil's range",
        tr("How often the soil's range holds the truth"),
        tr(
            "The stated nine in ten, for resistance and touch, on 200 synthetic surveys of known "
            "soils with horizontal layers. No real survey was checked."
        ),
        4,
        in_points=True,
    ),
)


def _row(each: Validation) -> tuple[str, str, str]:
    gap = tr("{gap:g} pp", gap=each.gap) if each.in_points else tr("{gap:g} %", gap=each.gap)
    return each.subject, each.against, gap.replace(" ", "\N{NO-BREAK SPACE}")


SOURCES = Section(
    tr("What the earthing methods have been checked against"),
    [
        tr(
            "B. R. M. Coutinho, Avaliação de malhas de aterramento de subestações, UFMG, 2021, "
            "which follows NBR 15751, NBR 7117, IEEE 80, IEC 60479-1 and ENA EG-0, is the source "
            "of the methods. EN 50522 and the examples of IEEE 80 come from public transcriptions."
        ),
        tr(
            "Not checked: the standards' own texts were not seen by the authors of this software, "
            "and no substation was checked against field measurements. No published figure checks "
            "the step limit that is used with EN 50522, or the long-duration limits of NBR 15751. "
            "The series impedance of the conductors is checked only against line theory and a "
            "dense circuit with the same formula for the coupling."
        ),
        Grid(
            (tr("Subject"), tr("Checked against"), tr("Within")),
            list(map(_row, VALIDATIONS)),
            caption=tr(
                "Comparisons with published and independent figures (pp: percentage points)"
            ),
            widths=(27, 61, 12),
        ),
    ],
    is_annex=True,
)
