"""The soil table."""

from dataclasses import astuple, replace

import numpy as np

from ..errors import InputError
from ..findings import NOTE
from ..packing import fit_from, unpacked
from ..soil.fit import POOR_FIT, SoilFit
from ..soil.model import Soil, SurveyEvidence
from ..wording import numeral
from . import schemas
from .schema import NOT_NEGATIVE, POSITIVE, Field
from .table import Table, as_text

_SKIN = 1.0  # m
_SAME = 1e-6  # no file format rounds by more
_MISFIT = Field("rms_pct", "Misfit of a fitted model.", "", NOT_NEGATIVE)


def fit_from_table(table: Table) -> Soil | SoilFit:
    """The whole fit, if the table has kept its record and its layers are still those of it."""
    return _fit_of(table, _layers(table)) or soil_from_table(table)


def _fit_of(table: Table, soil: Soil) -> SoilFit | None:
    texts = set(table.optional(schemas.FIT_RECORD)) - {""}
    if not texts:
        return None
    record = unpacked(texts.pop())
    if record is None or texts:
        table.notes.note(
            "fit_record_damaged",
            "Layer '{layer}', field '{field}' was cut short or changed, so the survey's readings "
            "are lost. A shapefile holds only 254 characters. Fit the soil again, and save it as "
            "a GeoPackage or CSV file.",
            layer=table.name,
            field=schemas.FIT_RECORD.name,
        )
        return None
    fit = fit_from(record)
    if _is_unchanged(soil, fit.soil):
        table.notes.add(*fit.findings)
        return fit
    table.notes.add(*(each for each in fit.findings if each.level != NOTE))
    table.notes.note(
        "fitted_soil_edited",
        "Layer '{layer}' is no longer the soil that was fitted, which is {soil}. It was used as it "
        "stands, without the survey's readings. Fit the soil again to have its range.",
        layer=table.name,
        soil=fit.soil,
    )
    return None


def _is_unchanged(given: Soil, fitted: Soil) -> bool:
    def figures(soil: Soil) -> list[float]:
        evidence = astuple(soil.evidence) if soil.evidence and given.evidence else ()
        return [*soil.resistivities, *soil.thicknesses, *filter(None, evidence)]

    own, others = figures(given), figures(fitted)
    return len(own) == len(others) and np.allclose(own, others, rtol=_SAME, atol=0)


def soil_from_table(table: Table) -> Soil:
    soil = _layers(table)
    if (misfit := _misfit(table)) > 100 * POOR_FIT:
        table.notes.note(
            "poor_soil_fit",
            "The soil model in '{layer}' fits its survey poorly, by {misfit:.0f} % (RMS). "
            "Every result that uses it is as uncertain.",
            layer=table.name,
            misfit=misfit,
        )
    return soil


def _misfit(table: Table) -> float:
    return max(value or 0.0 for value in table.optional(_MISFIT))


def _layers(table: Table) -> Soil:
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
    misfit = _misfit(table)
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
