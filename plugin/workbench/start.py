"""A new study, with its place on the earth and its first outline."""

import math
from dataclasses import dataclass
from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
    QgsRectangle,
)

from ...core.errors import InputError
from ...processing_algorithms.framework.run import Run
from ...processing_algorithms.layers.frame import Frame, is_located, metres_per_unit
from ...processing_algorithms.reports.site_view import SITE_GRID
from .bench import Workbench
from .changes import NewRows
from .jobs import algorithm_named
from .live_study import LiveStudy
from .subjects import EARTHING, LIGHTNING, SHIELDING, Subject

_DEGREES = "EPSG:4326"
_LOCAL_METRES = (
    f'PROJCS["{SITE_GRID}",GEOGCS["WGS 84",DATUM["WGS_1984",'
    'SPHEROID["WGS 84",6378137,298.257223563]],PRIMEM["Greenwich",0],'
    'UNIT["degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],'
    'PARAMETER["latitude_of_origin",0],PARAMETER["central_meridian",0],'
    'PARAMETER["scale_factor",1],PARAMETER["false_easting",0],PARAMETER["false_northing",0],'
    'UNIT["metre",1]]'
)
_VIEW = 100.0  # m, for a site whose size is not given
_FIRST_DRAWN = {
    EARTHING: ("outline", "name"),
    LIGHTNING: ("structures", "structure"),
    SHIELDING: ("mast_areas", "name"),
}
"""The table that takes the site's rectangle, and the field of its name."""


@dataclass(frozen=True)
class SitePlace:
    """The CRS to draw in, and the site's centre in it."""

    crs: QgsCoordinateReferenceSystem
    centre: QgsPointXY

    @classmethod
    def nowhere(cls, size: tuple[float, float] | None) -> "SitePlace":
        """Metres from the site's south-west corner."""
        length, width = size or (_VIEW, _VIEW)
        crs = QgsCoordinateReferenceSystem.fromWkt(_LOCAL_METRES)
        return cls(crs, QgsPointXY(length / 2, width / 2))

    @classmethod
    def at(cls, point: QgsPointXY, crs: QgsCoordinateReferenceSystem) -> "SitePlace":
        """In that CRS if its metres are true there, and otherwise in the UTM zone of the place."""
        context = QgsProject.instance().transformContext()
        try:
            frame = Frame.around(point, crs, context)
            if frame.is_own and is_located(crs) and metres_per_unit(crs) == 1:
                return cls(crs, point)
            degrees = QgsCoordinateReferenceSystem(_DEGREES)
            place = QgsCoordinateTransform(crs, degrees, context).transform(point)
            zone = math.floor((place.x() + 180) / 6) % 60 + 1
            utm = QgsCoordinateReferenceSystem(
                f"EPSG:{(32600 if place.y() >= 0 else 32700) + zone}"
            )
            return cls(utm, QgsCoordinateTransform(degrees, utm, context).transform(place))
        except QgsCsException:
            raise InputError("That place is not on the earth. Check it, and its CRS.") from None

    @classmethod
    def in_degrees(cls, latitude: float, longitude: float) -> "SitePlace":
        return cls.at(QgsPointXY(longitude, latitude), QgsCoordinateReferenceSystem(_DEGREES))

    def around(self, size: tuple[float, float] | None) -> QgsRectangle:
        length, width = size or (_VIEW, _VIEW)
        return QgsRectangle.fromCenterAndSize(self.centre, length, width)


def is_unplaced(crs: QgsCoordinateReferenceSystem) -> bool:
    return bool(crs.toProj() == QgsCoordinateReferenceSystem.fromWkt(_LOCAL_METRES).toProj())


def create_study(path: Path, crs: QgsCoordinateReferenceSystem | None, sample: int = 0) -> None:
    algorithm = algorithm_named("newstudy")
    values = {"CRS": crs, "SAMPLE": sample, "ADD_TO_PROJECT": False, "OUTPUT": str(path)}
    try:
        algorithm.carry_out(
            Run(algorithm, values, QgsProcessingContext(), QgsProcessingFeedback(False))
        )
    except QgsProcessingException as error:
        raise InputError(str(error)) from None


def start_study(
    bench: Workbench,
    path: Path,
    subject: Subject,
    place: SitePlace,
    size: tuple[float, float] | None,
) -> LiveStudy:
    """With a `size` in m, from west to east and from south to north, the site is drawn too."""
    create_study(path, place.crs)
    study = bench.open(path)
    study.choose(subject)
    document = study.document
    for own, (table, _) in _FIRST_DRAWN.items():
        bench.project.layerTreeRoot().findLayer(document.layer(table).id()).parent().setExpanded(
            subject is own
        )
    document.store({"PROJECT": path.stem, "generategrid:OFFSET": "1"})
    if size is not None:
        table, name = _FIRST_DRAWN[subject]
        drawn = QgsGeometry.fromRect(place.around(size)), {name: path.stem}
        document.change(path.stem, [NewRows(table, [drawn], lambda _: False)])
        document.save()
        document.layer(table).commitChanges()
    return study
