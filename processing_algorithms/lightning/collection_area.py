from qgis.core import QgsGeometry, QgsWkbTypes

from ..base import Algorithm, Group
from ..inputs import Source
from ..layers import schemas
from ..layers.table import Row
from ..outputs import Column, VectorOutput
from ..run import Run
from ..steps import collection

STRUCTURES = Source(
    "STRUCTURES",
    "Structures",
    "Footprints, or points for masts, with their heights.",
    schemas.STRUCTURES,
    required=True,
)
OUTPUT = VectorOutput(
    "OUTPUT",
    "Structures with their areas",
    "One feature a structure, with the attributes of its first part.",
    QgsWkbTypes.Type.Unknown,
    (collection.A_D, Column("a_m", float, "Collection area for nearby strikes, in m².")),
    rank=9,
)


class CollectionArea(Algorithm):
    """Finds the lightning collection areas of structures of any shape (IEC 62305-2, edition 2).

    A_D is the ground within three times the height of any part of the structure. A_M is the ground
    within 500 m, less the footprint. The ground is taken as flat.
    """

    ID = "collectionarea"
    TITLE = "Lightning collection areas"
    GROUP = Group.LIGHTNING
    PARAMETERS = (STRUCTURES, collection.HEIGHT, OUTPUT, collection.AREAS)

    def process(self, run: Run) -> None:
        features = STRUCTURES.read(run)
        heights = features.table.required(schemas.HEIGHT, collection.HEIGHT.fallback(run))
        structures = collection.assess_structures(features, heights, run.progress)
        copies = [
            (each.rows[0], _joined(each.rows), (each.areas.direct, each.areas.nearby))
            for each in structures
        ]
        OUTPUT.write_copies(run, features, copies)
        collection.write_areas(run, features, structures)


def _joined(parts: list[Row]) -> QgsGeometry | None:
    if len(parts) == 1:
        return None
    return QgsGeometry.unaryUnion([row.feature.geometry().makeValid() for row in parts])
