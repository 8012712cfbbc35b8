"""Records as one line of text, for a table's cell or a raster's metadata.

The text is a version and then JSON, deflated and in base 64. Deflation ends with a checksum, so a
text that was cut short or changed cannot be misread.
"""

import base64
import json
import zlib
from dataclasses import asdict
from typing import Any

from .findings import Finding, Lift, Rise
from .soil.fit import SoilFit
from .soil.model import Soil, SurveyEvidence
from .soil.survey import ProbeArray, Reading, SpacingMean

Record = dict[str, Any]
_VERSION = "v1:"
_MOST_BYTES = 2**28


def packed(record: Record) -> str:
    text = json.dumps(record, separators=(",", ":"), default=lambda number: number.item())
    return _VERSION + base64.b64encode(zlib.compress(text.encode())).decode()


def unpacked(text: str) -> Record | None:
    """None unless the text is whole, and of this version."""
    if not text.startswith(_VERSION):
        return None
    inflating = zlib.decompressobj()
    try:
        data = base64.b64decode(text[len(_VERSION) :], validate=True)
        record = json.loads(inflating.decompress(data, _MOST_BYTES))
    except (ValueError, zlib.error):
        return None
    return record if inflating.eof and isinstance(record, dict) else None


def soil_from(record: Record) -> Soil:
    evidence = record["evidence"] and SurveyEvidence(**record["evidence"])
    return Soil(**record | {"evidence": evidence})


def finding_from(record: Record) -> Finding:
    """For one soil: a rise loses those of the seasons."""
    if rise := record["rise"]:
        lifts = {name: Lift(**rise[name]) for name in ("touch", "step")}
        rise = Rise(
            **rise | lifts | {"in_seasons": (), "readings": tuple(rise.get("readings", ()))}
        )
    return Finding(**record | {"rise": rise, "at": record["at"] and tuple(record["at"])})


def fit_record(fit: SoilFit) -> Record:
    def rows(readings: tuple[Reading, ...]) -> list[tuple[object, ...]]:
        return [(e.array.near, e.array.far, e.resistivity, e.line, e.keep) for e in readings]

    return {
        "soil": asdict(fit.soil),
        "means": [(rows(each.used), rows(each.dropped)) for each in fit.means],
        "rms_percent": fit.rms_percent,
        "factors": (fit.resistivity_factors, fit.thickness_factors),
        "findings": list(map(asdict, fit.findings)),
    }


def fit_from(record: Record) -> SoilFit:
    def readings(rows: list[list[Any]]) -> tuple[Reading, ...]:
        return tuple(Reading(ProbeArray(near, far), *rest) for near, far, *rest in rows)

    of_resistivities, of_thicknesses = map(tuple, record["factors"])
    return SoilFit(
        soil_from(record["soil"]),
        tuple(SpacingMean(readings(used), readings(dropped)) for used, dropped in record["means"]),
        record["rms_percent"],
        of_resistivities,
        of_thicknesses,
        tuple(map(finding_from, record["findings"])),
    )
