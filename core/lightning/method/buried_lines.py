"""The soil's effect on the flashes to a buried line.

C_I is tabulated for 400 Ω·m, and A_L grows with √ρ (the practical guide, under its Table 2).
"""

import math
from collections.abc import Sequence
from itertools import accumulate

from ...errors import InputError
from ...findings import block, condition, note
from ...soil.model import Soil
from ..standard import factors
from .building import Line
from .description import Description, Given
from .worksheet import Worksheet, first

_CABLE_DEPTH, _FELT_DEPTH = 0.7, 10.0  # m
_BURIED = {
    rows[name] for rows in factors.C_I.rows_in.values() for name in ("buried", "buried_in_mesh")
}


def along_a_cable(soil: Soil) -> float:
    """One resistivity in Ω·m for layers: that at 0.7 m, or the mean of the top 10 m if it is more.

    No guide gives a rule for layers. This one heeds rock under a cable, and not a dry skin over it.
    """
    bottoms = [*accumulate(soil.thicknesses), math.inf]
    layers = list(zip(soil.resistivities, [0.0, *bottoms], bottoms, strict=False))
    around = max(rho for rho, top, bottom in layers if top <= _CABLE_DEPTH <= bottom)
    summed = sum(rho * max(min(bottom, _FELT_DEPTH) - top, 0.0) for rho, top, bottom in layers)
    return max(around, summed / _FELT_DEPTH)


def soil_effect(sheet: Worksheet, c_i: float, *sources: Given) -> float:
    """The factor of A_L: √(ρ/400) for a buried section in a known soil, and at least 1."""
    if c_i not in _BURIED:
        if c_i < 1 and _is_known(sheet, *sources):
            sheet.doubt(
                condition(
                    "soil_in_installation",
                    "A line's 'c_i' is not a value of the table, so it was taken to allow for the "
                    "soil already. Give it as buried to have the soil counted.",
                )
            )
        return 1.0
    rho = resistivity(sheet, *sources)
    if first(factors.RHO_SOIL.name, *sources) is None:
        sheet.assumed_soil = rho or factors.TABLE_SOIL
    if rho is None:
        return 1.0
    if rho < factors.TABLE_SOIL and first(factors.RHO_SOIL.name, *sources) is not None:
        sheet.doubt(
            note(
                "soil_not_credited",
                "A soil of under 400 Ω·m was not taken to lower the flashes to a buried line.",
            )
        )
    return sheet.derive(factors.SOIL_EFFECT, math.sqrt(max(rho / factors.TABLE_SOIL, 1.0)))


def resistivity(sheet: Worksheet, *sources: Given) -> float | None:
    """From the fields, or else the parameter, or else the site's soil."""
    if first(factors.RHO_SOIL.name, *sources) is not None or sheet.default(factors.RHO_SOIL):
        return sheet.take(factors.RHO_SOIL, *sources)
    try:
        soil = sheet.basis.site_soil()
    except InputError as error:
        sheet.doubt(
            block(
                "soil_not_read",
                "It has a buried line, and the study's soil could not be read, so 400 Ω·m was "
                "taken. Mend the soil, or give the field 'rho_soil'. {error}",
                error=error,
            )
        )
        return None
    return None if soil is None else sheet.take(factors.RHO_SOIL, default=along_a_cable(soil))


def name_idle_soil(sheet: Worksheet, description: Description, lines: Sequence[Line]) -> None:
    sources = [description.given, *(each for line in description.lines for each in line.sections)]
    is_aerial = all(each.c_i >= 1 for line in lines for each in line.sections)
    if is_aerial and first(factors.RHO_SOIL.name, *sources) is not None:
        sheet.doubt(
            note(
                "soil_not_used",
                "The field 'rho_soil' counts only for a buried line, and it has none. Set 'c_i' "
                "where a line is buried.",
            )
        )


def _is_known(sheet: Worksheet, *sources: Given) -> bool:
    aside = Worksheet(sheet.basis)
    return resistivity(aside, *sources) is not None or bool(aside.doubts)
