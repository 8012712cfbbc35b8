"""The layers and settings of a yard's shielding."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from qgis.core import QgsCoordinateReferenceSystem

from ....core.errors import InputError
from ....core.lightning.shielding import fields
from ....core.lightning.shielding.assessment import DoubtfulWires
from ....core.lightning.shielding.reading import read_equipment, read_masts, read_wires
from ....core.lightning.shielding.scale import LayerBoxes, require_one_place, require_true_unit
from ....core.lightning.shielding.yard import Equipment, Mast, ShieldWire
from ...framework.inputs import Source
from ...framework.parameters import Choice, Number, Switch, stand_by
from ...framework.run import Run
from ...layers.features import Features, common_frame
from ...layers.frame import Frame, is_located, metres_per_unit
from ..lightning import density

MASTS = Source(
    "MASTS", "Masts", "Points with a 'height'. Rods on roofs too.", fields.MASTS, may_be_empty=True
)
WIRES = Source(
    "WIRES",
    "Shield wires",
    "Lines with a 'height' and a 'sag', and a 'height_end' if they slope.",
    fields.WIRES,
    may_be_empty=True,
)
EQUIPMENT = Source(
    "EQUIPMENT",
    "Equipment and buildings",
    "What is to be shielded: points, lines or polygons with a 'height'. What has a 'bil' is judged "
    "by its insulation. It shields nothing, unless it is a polygon marked as a 'terminal'.",
    fields.EQUIPMENT,
    may_be_empty=True,
)
BUSES = Source(
    "BUSES",
    "Buses",
    "More equipment, as lines. Give the height of their supports.",
    fields.BUSES,
    may_be_empty=True,
)
APPARATUS = Source(
    "APPARATUS", "Apparatus", "More equipment, as points.", fields.APPARATUS, may_be_empty=True
)
CLASS: Choice[str | None] = Choice(
    "CLASS",
    "Class of protection",
    "Of IEC 62305-3 or NBR 5419-3. If one is chosen, what has a 'bil' must meet it as well as its "
    "own insulation level.",
    (
        ("I (20 m)", "I"),
        ("II (30 m)", "II"),
        ("III (45 m)", "III"),
        ("IV (60 m)", "IV"),
        ("By 'bil', or else class I", None),
    ),
    default=4,
)
SURGE_IMPEDANCE = Number(
    "SURGE_IMPEDANCE",
    "Surge impedance",
    "For what has a 'bil' and no 'z_s'. If it is empty, a recalled formula gives it.",
    "Ω",
    fields.IMPEDANCES,
)
MAST_FACTOR = Switch(
    "MAST_FACTOR",
    "Credit masts with k = 1.2",
    "IEEE 998 gives masts a longer striking distance. It is applied only if every shield is a "
    "mast.",
    advanced=True,
)
N_G = replace(density.N_G, help="Flashes to ground. It gives the flashovers of what has a 'bil'.")
TARGETS = (EQUIPMENT, BUSES, APPARATUS)
PARAMETERS = (MASTS, WIRES, *TARGETS, CLASS, SURGE_IMPEDANCE, MAST_FACTOR)


@dataclass(frozen=True)
class DrawnYard:
    """`layers` are those of the equipment, by parameter. `items` has one for each of their rows."""

    frame: Frame
    crs: QgsCoordinateReferenceSystem
    layers: dict[str, Features]
    items: list[Equipment]
    masts: list[Mast]
    wires: list[ShieldWire]
    doubtful: DoubtfulWires | None


def read_yard(run: Run, *beside: Source) -> DrawnYard:
    """The layers of the sources `beside` must lie at the yard too."""
    layers = {each.name: layer for each in TARGETS if (layer := each.optional(run))}
    if not layers:
        raise InputError(
            "There is nothing to shield. Give the equipment ({parameter}), with its heights.",
            parameter=EQUIPMENT.name,
        )
    of_masts, of_wires = MASTS.optional(run), WIRES.optional(run)
    frame, impedance = (
        common_frame(*layers.values(), of_masts, of_wires),
        SURGE_IMPEDANCE.fallback(run),
    )
    others = [each.optional(run) for each in beside]
    _require_true_crs(frame, [*layers.values(), *filter(None, (of_masts, of_wires, *others))])
    items = [item for each in layers.values() for item in read_equipment(each, frame, impedance)]
    if SURGE_IMPEDANCE.name in run.notes.used:
        SURGE_IMPEDANCE.optional(run)  # for the report's list of inputs
    masts = read_masts(of_masts, frame, items) if of_masts else []
    wires, doubtful = read_wires(of_wires, frame, masts, items) if of_wires else ([], None)
    for layer in filter(None, (*layers.values(), of_masts, of_wires)):
        crs = layer.crs
        if is_located(crs) and not crs.isGeographic() and metres_per_unit(crs) != 1:
            run.notes.condition(
                "heights_in_metres",
                "The CRS of layer '{layer}' is not in metres, but its heights were read in metres "
                "unless their field names a unit. If they are feet, name it as in 'height_ft'.",
                layer=layer.table.name,
            )
    return DrawnYard(frame, next(iter(layers.values())).crs, layers, items, masts, wires, doubtful)


def _require_true_crs(frame: Frame, layers: Sequence[Features]) -> None:
    drawn = []
    for layer in layers:
        frame.require_compatible(layer.table.name, layer.crs)
        for row in layer.table.rows:
            layer.drawn(row)  # refuses one with no geometry, whose box would seem astray
        drawn.append(
            LayerBoxes(
                layer.table.name,
                layer.extents,
                is_located(layer.crs) and layer.crs.isGeographic(),
                layer.schema in (fields.MASTS, fields.WIRES),
            )
        )
    require_true_unit(drawn)
    require_one_place([(each.table.name, each.boxes(frame)) for each in layers])


def read_density(run: Run, yard: DrawnYard) -> float | None:
    """Only insulation flashes over."""
    stand_by(run, N_G)
    return N_G.optional(run) if any(each.bil for each in yard.items) else None
