"""The field that names a standard: by a short name, by its title, or by its option's number."""

import re
from dataclasses import replace

from ..safety.limits import Standard
from .schema import Field
from .text_numbers import folded

STANDARD_NAMES = {
    "nbr_15751": Standard.NBR_15751,
    "ieee_80_50kg": Standard.IEEE_80_50_KG,
    "ieee_80_70kg": Standard.IEEE_80_70_KG,
    "en_50522_2022": Standard.EN_50522_2022,
    "en_50522_2010": Standard.EN_50522_2010,
    "nbr_long_6ma": Standard.NBR_LONG_6_MA,
    "nbr_long_9ma": Standard.NBR_LONG_9_MA,
    "nbr_long_10_6ma": Standard.NBR_LONG_10_6_MA,
    "nbr_long_16ma": Standard.NBR_LONG_16_MA,
    "ena_ts_41_24": Standard.ENA_TS_41_24,
}


def standard_name(standard: Standard | None) -> str | None:
    """As the field `standard` of an output has it."""
    return next((name for name, each in STANDARD_NAMES.items() if each is standard), None)


def _spellings() -> tuple[tuple[str, str], ...]:
    """Each as `Field.option_named` has it, with "_" for a space that follows a letter."""
    words = [(standard.value, name) for name, standard in STANDARD_NAMES.items()]
    words += [(standard.name, name) for name, standard in STANDARD_NAMES.items()]
    for kg in (50, 70):
        spelt = f"{kg} kg", f"{kg}kg", f"ieee 80 {kg} kg", f"ieee 80 {kg}kg", f"ieee80_{kg}"
        words += [(each, f"ieee_80_{kg}kg") for each in spelt]
    words += [("nbr", "nbr_15751"), ("nbr 15751", "nbr_15751"), ("ts 41-24", "ena_ts_41_24")]
    return tuple((re.sub(r"(?<=[a-z])[ -]", "_", folded(word)), name) for word, name in words)


STANDARD = Field(
    "standard",
    "Whose limits hold here, in place of STANDARD. Where several do, the stricter counts.",
    options=(*STANDARD_NAMES.items(), *((str(at), each) for at, each in enumerate(Standard))),
    spellings=_spellings(),
    other_names=("norma",),
)
FAULT_STANDARD = replace(
    STANDARD,
    help="A further standard for this fault. A long-duration one marks a current that the "
    "protection does not clear.",
)
