"""The things that people touch, and the layer of their results."""

from collections.abc import Collection
from dataclasses import replace
from typing import Any

from qgis.core import QgsWkbTypes

from ...core.conclusion import Conclusion
from ...core.fatality.alarp import alarp_band
from ...core.findings import PASS
from ...core.safety import hand_to_hand
from ...core.safety.assets import Asset
from ...core.tables import schemas
from ...core.tables.electrode_names import electrode_meant
from ...core.tables.standard_fields import standard_name
from ..framework.inputs import Source
from ..framework.outputs import Column, VectorOutput
from ..framework.parameters import Switch, number_for
from ..framework.run import Run
from ..layers.features import Features
from ..layers.frame import Frame
from ..layers.styles import verdict_styles
from . import verdict
from .risk import SPOT_COLUMNS, spot_values

ASSETS = Source(
    "ASSETS",
    "Assets",
    "Metal that people touch, such as a gate, a handle or a fence. Each is assessed against its "
    "own electrode, at the worst spot within 1 m.",
    schemas.ASSETS,
)
ASSETS_ONLY = Switch(
    "ASSETS_ONLY",
    "Nothing but the assets can be touched",
    "Touch is then assessed only within 1 m of them, and not over the whole site.",
    advanced=True,
)
HAND_REACH = replace(
    number_for(
        schemas.HAND_REACH,
        "HAND_REACH",
        "Reach from hand to hand",
        "Metal of two electrodes that is this close in plan can be held at once, and the voltage "
        "between the two is judged. If empty, 2 m, which is not from a standard.",
    ),
    advanced=True,
)

_MARGINS = (
    Column("v_touch", float, "Touch voltage where it comes nearest to its limit, in V."),
    Column("e_touch", float, "The limit there, in V."),
    Column("margin", float, "e_touch - v_touch, in V. Negative is unsafe."),
    Column("margin_pct", float, "The margin over the limit, in %."),
    Column("safe", int, "1 if its verdict is a pass, else 0."),
    Column("judged_by", str, "The standard of that limit."),
)
_RISKS = (
    *SPOT_COLUMNS[:-1],
    Column("alarp", str, "The band of p_person: tolerable, alarp or intolerable."),
    Column("p_person", float, "The whole yearly risk of the most exposed person who touches it."),
)
RESULTS = VectorOutput(
    "ASSET_RESULTS",
    "Assets with results",
    "Written only when there are assets.",
    QgsWkbTypes.Type.Unknown,
    (*_MARGINS, *_RISKS, verdict.COLUMN),
    rank=14,
)
WITH_MARGINS, WITH_RISKS = (
    replace(RESULTS, columns=(*each, verdict.COLUMN)) for each in (_MARGINS, _RISKS)
)


def read_hand_reach(run: Run) -> float:
    return HAND_REACH.optional(run) or hand_to_hand.HAND_REACH


def assets_of(features: Features | None, frame: Frame, electrodes: Collection[str]) -> list[Asset]:
    if features is None:
        return []
    table = features.table
    labels = map(table.label, table.rows)
    bonded_to = [electrode_meant(name, electrodes) for name in table.optional(schemas.ELECTRODE)]
    rows = zip(features.geometries(frame), bonded_to, labels, strict=True)
    return [Asset(*row) for row in rows]


def write_assets(run: Run, features: Features | None, done: Conclusion) -> None:
    if features is None:
        return
    check, risk, copies = done.safety, done.risk, []
    borne = risk.borne_at_assets if risk else []
    for index, (row, outcome) in enumerate(zip(features.table.rows, done.by_asset, strict=True)):
        values: list[Any] = []
        if check:
            margin = check.margins[index]
            values += [margin.voltage, margin.limit, margin.volts, margin.percent, outcome == PASS]
            values.append(standard_name(margin.standard))
        if risk:
            values += [
                *spot_values(risk.by_asset[index])[:-1],
                alarp_band(borne[index]),
                borne[index],
            ]
        copies.append((row, None, [*values, outcome]))
    output = WITH_MARGINS if risk is None else WITH_RISKS if check is None else RESULTS
    style = verdict_styles.by_band if risk else verdict_styles.by_verdict
    output.write_copies(run, features, copies, style)
