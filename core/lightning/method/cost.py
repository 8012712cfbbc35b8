"""Cost and benefit of protection: Annex D of IEC 62305-2, edition 2."""

from typing import NamedTuple

from ...findings import note
from ..standard import loss_factors
from .building import Building
from .components import Assessment, assess
from .description import Given
from .worksheet import Worksheet


class CostBenefit(NamedTuple):
    """Money a year: the loss without the measures, the loss with them, and their cost."""

    c_l: float
    c_rl: float
    c_pm: float

    @property
    def s_m(self) -> float:
        """The yearly saving. The measures pay when it is above zero."""
        return self.c_l - (self.c_pm + self.c_rl)


def yearly_loss(assessment: Assessment) -> float | None:
    """R4·c_t, where both are known."""
    if (value := assessment.building.value) is None or (risk := assessment.value("R4")) is None:
        return None
    return risk * value


def yearly_cost(sheet: Worksheet, given: Given, price: float) -> float:
    """C_PM = C_P·(i + a + m)."""
    return price * sum(sheet.take(rate, given) for rate in loss_factors.RATES)


def cost_benefit(assessment: Assessment, sheet: Worksheet, given: Given) -> CostBenefit | None:
    """Of the measures that the structure has, at their price C_P.

    Unless C_L is given, it is the loss with no LPS, SPDs, spatial shields or fire provisions.
    """
    c_rl = yearly_loss(assessment)
    if (price := sheet.optional(loss_factors.C_P, given)) is None:
        return None
    if c_rl is None:
        sheet.doubt(
            note(
                "price_without_values",
                "Cost and benefit need values as well as 'c_p'. Give 'c_b', 'c_c' and 'c_s'.",
            )
        )
        return None
    c_l = sheet.optional(loss_factors.C_L, given)
    if c_l is None:
        bare = yearly_loss(assess(_unprotected(assessment.building)))
        c_l = sheet.derive(loss_factors.C_L, bare or 0.0)
    return CostBenefit(c_l, c_rl, yearly_cost(sheet, given, price))


def _unprotected(building: Building) -> Building:
    zones = tuple(
        zone._replace(
            r_p=1.0, k_s2=1.0, systems=tuple(each._replace(p_spd=1.0) for each in zone.systems)
        )
        for zone in building.zones
    )
    lines = tuple(line._replace(p_eb=1.0) for line in building.lines)
    return building._replace(p_b=1.0, k_s1=1.0, lines=lines, zones=zones)
