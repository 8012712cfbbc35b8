"""The maps and tables of the risk."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes

from ...core.fatality.alarp import BANDS, band_index
from ...core.fatality.exposure import Seasons
from ...core.fatality.risk import People, RiskMap, SpotRisk
from ...core.wording import numeral
from ..framework.outputs import Column, RasterOutput, Value, VectorOutput
from ..framework.run import Run
from ..layers.batch import Record
from ..layers.frame import Frame
from ..layers.styles import earthing_styles
from ..layers.styles.palette import HAZARD_RAMP
from ..layers.tracing import area_of
from . import persons, verdict

SPOT_COLUMNS = (
    Column("p_coinc", float, "Yearly probability that a contact meets a fault."),
    Column("p_fib", float, "Probability of fibrillation when it does."),
    Column("p_fatal", float, "Yearly risk of death."),
    Column("alarp", str, "Its band: tolerable, alarp or intolerable."),
)
FIBRILLATION = RasterOutput(
    "FIBRILLATION",
    "Probability of fibrillation",
    "From 0 to 1, for a person who is there during a fault. Several faults are weighted by their "
    "coincidence.",
    rank=4,
    shown=False,
)
RISK = RasterOutput(
    "RISK",
    "Risk of death",
    "The yearly probability for one person who makes all of their contacts in that cell. "
    "Where a person is named, the risk of their other places is added.",
    rank=5,
    shown=False,
)
ZONES = VectorOutput(
    "ZONES",
    "ALARP zones",
    "The risk map as one feature a band.",
    QgsWkbTypes.Type.MultiPolygon,
    (
        Column("alarp", str, "tolerable, alarp or intolerable."),
        Column("p_fatal", float, "The greatest yearly risk in the zone."),
        Column("area", float, "m²."),
        replace(verdict.COLUMN, help="That of the whole run: pass, fail or undecided."),
    ),
    rank=6,
)
MONTHS = VectorOutput(
    "MONTHS",
    "Risk by month",
    "At the worst place. The twelve add up to the year's.",
    QgsWkbTypes.Type.NoGeometry,
    (
        Column("month", int, "1 is January."),
        Column("faults", float, "Its share of the year's faults."),
        Column("presence", float, "Its share of the year's contacts."),
        Column("p_fatal", float, "Its part of the yearly risk."),
    ),
    by_default=False,
)
OUTPUTS = (ZONES, RISK, FIBRILLATION, MONTHS, *persons.OUTPUTS)
MAX_RISK = Value("MAX_RISK", "Greatest yearly risk of death")
BAND = Value("BAND", "Its band: tolerable, alarp or intolerable", str)
VALUES = (MAX_RISK, BAND, *persons.VALUES)


def spot_values(spot: SpotRisk) -> tuple[float, float, float, str]:
    return spot.coincidence, spot.fibrillation, spot.risk, spot.band


def write_risk(
    run: Run, result: RiskMap, people: People, frame: Frame, crs: QgsCoordinateReferenceSystem
) -> None:
    is_in_doubt = any(each.blocks for each in run.notes.findings)
    MAX_RISK.write(run, result.max_risk)
    BAND.write(run, result.band)
    run.feedback.pushInfo(f"{MAX_RISK.label}: {numeral(result.max_risk, '.3g')} ({result.band})")
    scale = earthing_styles.ramp(HAZARD_RAMP, 0.0, result.fibrillation.maximum, "")
    FIBRILLATION.write(run, result.fibrillation, frame, scale)
    RISK.write(run, result.risk, frame, earthing_styles.risk_bands(is_in_doubt))
    ZONES.write(run, _zones(run, result, frame, crs), crs, earthing_styles.risk_zones(is_in_doubt))
    months = (people.seasons or Seasons()).months(result.max_risk, result.by_month)
    MONTHS.write(run, [(None, month) for month in months])
    persons.write_persons(run, result)


def _zones(
    run: Run, result: RiskMap, frame: Frame, crs: QgsCoordinateReferenceSystem
) -> Iterator[Record]:
    risk = result.risk.values
    bands = np.where(np.isnan(risk), -1, band_index(risk))
    for index, band in enumerate(BANDS):
        if (here := bands == index).any():
            area = area_of(result.risk.cells, here)
            yield frame.send(area, crs), (band, risk[here].max(), area.area, run.verdict)
