"""Faults, people, and the maps of their risk."""

from collections.abc import Iterator

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes

from ...core.fatality.alarp import BANDS, band_index
from ...core.fatality.exposure import Exposure, Fault
from ...core.fatality.risk import RiskMap
from ...core.fatality.shock import Footwear
from ...plugin import styles
from ...plugin.palette import HAZARD_RAMP
from ..layers.batch import Record
from ..layers.frame import Frame
from ..layers.schema import NOT_NEGATIVE, Range
from ..layers.tracing import area_of
from ..outputs import Column, RasterOutput, Value, VectorOutput
from ..parameters import Choice, Number
from ..run import Run
from .safety import TIME

FAULTS_PER_YEAR = Number(
    "FAULTS_PER_YEAR",
    "Earth faults a year",
    "Those that raise this grid's potential, on the site and on its lines.",
    default=1.0,
    is_fact=True,
)
CONTACTS = Number(
    "CONTACTS",
    "Contacts a year",
    "How often the most exposed person touches earthed metal.",
    default=1000.0,
    is_fact=True,
)
DURATION = Number(
    "DURATION", "Duration of a contact", "On average.", "s", NOT_NEGATIVE, 4.0, is_fact=True
)
FOOTWEAR = Choice(
    "FOOTWEAR",
    "Footwear",
    "Safety footwear insulates half of its wearers up to 4 kV, and the other half not at all.",
    (("Bare feet", Footwear.BARE), ("Safety footwear", Footwear.SAFETY)),
    is_fact=True,
)
CRF = Number(
    "CRF",
    "Coincidence reduction factor",
    "1 for none, 0.8 for a sign, 0.5 for restricted access or protective equipment, 0.4 for an "
    "insulating cover, 0.1 for a barrier (ENA EG-0).",
    range=Range(0, 1, includes_lowest=False),
    default=1.0,
    advanced=True,
)
SERIES_RESISTANCE = Number(
    "SERIES_RESISTANCE",
    "Resistance under the feet, for touch",
    "Replaces 1.5·Cs·ρs everywhere, to reproduce another program's set-up. Normally empty.",
    "Ω",
    advanced=True,
)
PEOPLE = (FAULTS_PER_YEAR, CONTACTS, DURATION, FOOTWEAR, CRF, SERIES_RESISTANCE)

FIBRILLATION = RasterOutput(
    "FIBRILLATION",
    "Probability of fibrillation",
    "From 0 to 1, for a person who is there during a fault.",
    rank=4,
    shown=False,
)
RISK = RasterOutput(
    "RISK",
    "Risk of death",
    "The yearly probability for one person who makes all of their contacts in that cell.",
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
    ),
    rank=6,
)
OUTPUTS = (ZONES, RISK, FIBRILLATION)
MAX_RISK = Value("MAX_RISK", "Greatest yearly risk of death")
BAND = Value("BAND", "Its band: tolerable, alarp or intolerable", str)
VALUES = (MAX_RISK, BAND)


def read_fault(run: Run) -> Fault:
    return Fault(TIME.read(run), FAULTS_PER_YEAR.read(run))


def read_exposure(run: Run) -> Exposure:
    return Exposure(CONTACTS.read(run), DURATION.read(run), FOOTWEAR.read(run), CRF.read(run))


def write_risk(run: Run, result: RiskMap, frame: Frame, crs: QgsCoordinateReferenceSystem) -> None:
    MAX_RISK.write(run, result.max_risk)
    BAND.write(run, result.band)
    run.feedback.pushInfo(f"{MAX_RISK.label}: {result.max_risk:.3g} ({result.band})")
    scale = styles.ramp(HAZARD_RAMP, 0.0, result.fibrillation.maximum, "")
    FIBRILLATION.write(run, result.fibrillation, frame, scale)
    RISK.write(run, result.risk, frame, styles.risk_bands)
    ZONES.write(run, _zones(result, frame, crs), crs, styles.risk_zones)


def _zones(result: RiskMap, frame: Frame, crs: QgsCoordinateReferenceSystem) -> Iterator[Record]:
    risk = result.risk.values
    bands = np.where(np.isnan(risk), -1, band_index(risk))
    for index, band in enumerate(BANDS):
        if (here := bands == index).any():
            area = area_of(result.risk.cells, here)
            yield frame.send(area, crs), (band, risk[here].max(), area.area)
