"""The soil table."""

from dataclasses import replace

import numpy as np

from ..errors import InputError
from ..soil.fit import POOR_FIT
from ..soil.model import Soil, SurveyEvidence
from ..wording import numeral
from . import schemas
from .schema import NOT_NEGATIVE, POSITIVE, Field
from .table import Table, as_text

_SKIN = 1.0  # m
_MISFIT = Field("rms_pct", "Misfit of a fitted model.", "", NOT_NEGATIVE)


def soil_from_table(table: Table) -> Soil:
    numbers = table.required(schemas.LAYER) if len(table.rows) > 1 else [1]
    if sorted(numbers) != list(range(1, len(numbers) + 1)):
        raise InputError(
            "Layer '{layer}', field 'layer' holds {items}. Number the layers 1 to {count} from "
            "the top, once each.",
            layer=table.name,
            items="; ".join(numeral(n) for n in numbers),
            count=len(numbers),
        )
    table = table.subset([table.rows[numbers.index(n + 1)] for n in range(len(numbers))])
    # A fit may well put rock or brine below what it can see, and that is no slip of the user's.
    is_fitted = any(table.optional(schemas.UNDERFOOT))
    resistivities = table.required(
        replace(schemas.RHO, range=POSITIVE) if is_fitted else schemas.RHO
    )
    thicknesses = table.subset(table.rows[:-1]).required(schemas.THICKNESS)
    index, last = table.find(schemas.THICKNESS), table.rows[-1]
    if index is not None and as_text(last.cells[index]).lower() not in ("", "0", "-", "inf", "∞"):
        table.notes.block(
            "soil_without_bottom",
            "{place}: the last layer has no bottom, so this value was not used. Make it NULL, "
            "or add the layer that lies below.",
            place=table.place(last, "thickness"),
        )
    misfit = max(value or 0.0 for value in table.optional(_MISFIT))
    if misfit > 100 * POOR_FIT:
        table.notes.note(
            "poor_soil_fit",
            "The soil model in '{layer}' fits its survey poorly, by {misfit:.0f} % (RMS). "
            "Every result that uses it is as uncertain.",
            layer=table.name,
            misfit=misfit,
        )
    soil = Soil(resistivities, thicknesses)
    underfoot, spread, reach = (
        list(filter(None, table.optional(each))) for each in schemas.EVIDENCE
    )
    if not (underfoot or misfit or spread or reach):
        return soil
    # A fit of the first release says only its misfit, and may have a skin that no reading saw.
    shallow = resistivities[: int(soil.layer_at(np.array(_SKIN))) + 1]
    evidence = SurveyEvidence(
        min(underfoot or shallow), max(spread or [1 + 2 * misfit / 100]), min(reach, default=None)
    )
    return replace(soil, evidence=evidence)
