"""Flash density N_G and strike-point density N_SG, which must not be mistaken for each other."""

from ..wording import tr
from .description import Given
from .editions import LIKE_2010, Edition
from .ledger import Ledger, Origin
from .tables import N_G, N_SG, T_D, K

_FLASHES_A_STORM_DAY = 0.1
UNKNOWN_FLASH_DENSITY = 32.0
"""Stands in when no density is given: the highest seen in the table of NBR 5419-2:2026."""


def resolve_density(ledger: Ledger, given: Given) -> float:
    """The density that the edition works in, per km² a year. N_SG = k·N_G, and N_G = 0.1·T_D."""
    if ledger.edition is Edition.NBR_2026 and N_G.name not in given:
        ledger.doubt(tr("NBR 5419-2:2026 allows only the N_G of its Table F.1. Give that value."))
    if ledger.edition in LIKE_2010:
        if N_SG.name in given and N_G.name not in given:
            return ledger.derive(N_G, ledger.take(N_SG, given) / ledger.take(K, given))
        return _flashes(ledger, given)
    if N_SG.name in given:
        return ledger.take(N_SG, given)
    return ledger.derive(N_SG, _flashes(ledger, given) * ledger.take(K, given))


def _flashes(ledger: Ledger, given: Given) -> float:
    if N_G.name in given:
        return ledger.take(N_G, given)
    if T_D.name in given:
        return ledger.derive(N_G, _FLASHES_A_STORM_DAY * ledger.take(T_D, given))
    ledger.doubt(
        tr(
            "No lightning density was given, so N_G = {density:g} was used, which few places "
            "reach. The risks are in proportion to it: give the density of the site.",
            density=UNKNOWN_FLASH_DENSITY,
        )
    )
    return ledger.record(N_G, UNKNOWN_FLASH_DENSITY, Origin.DEFAULT)
