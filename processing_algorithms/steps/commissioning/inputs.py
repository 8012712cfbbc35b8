"""The layers and settings of a site test."""

from dataclasses import replace
from functools import partial

from qgis.core import QgsCsException, QgsGeometry, QgsPointXY
from shapely.geometry.base import BaseGeometry
from shapely.ops import linemerge

from ....core.commissioning.measurements import SiteTest, TraverseReading
from ....core.errors import InputError
from ....core.frame import Place
from ....core.geometry import parts_of
from ....core.tables import site_test as fields
from ....core.tables.sheets import header_with
from ....core.tables.table import Row
from ...framework.inputs import Source
from ...framework.parameters import Choice, Names, number_for, stand_by
from ...framework.point_source import PointSource
from ...framework.run import Run
from ...layers.features import Features
from ..metal import DrawnSite

_SAME_PLACE = 0.5  # m

PROBE = PointSource(
    "CURRENT_PROBE",
    "Current probe",
    "The stake by which the test current returns. It is one point.",
    fields.PROBE,
    may_be_empty=True,
    advanced=True,
)
TRAVERSE = Source(
    "TRAVERSE",
    "Traverse",
    "The line along which the potential probe is moved. Chainage starts at its end that is nearer "
    "to the grid. By default it runs from the grid's electrical centre to the current probe.",
    fields.TRAVERSE,
    may_be_empty=True,
    advanced=True,
)
READINGS = Source(
    "TEST_READINGS",
    "Readings of the test",
    "Of the fall of potential. Each has a chainage or a point, and a reading in Ω or else a "
    "voltage and a current. The field sheet can be filled in and given here.",
    fields.READINGS,
    is_header=header_with(fields.READING, fields.CHAINAGE, fields.VOLTAGE),
    advanced=True,
)
VOLTAGES = Source(
    "TEST_VOLTAGES",
    "Measured touch and step",
    "Voltages under an injected current, each at the point where the feet stood. They are scaled "
    "to each fault, and one that is over its limit fails the site.",
    fields.VOLTAGES,
    is_header=header_with(fields.VOLTAGE),
    advanced=True,
)
CURRENT = number_for(
    fields.CURRENT,
    "TEST_CURRENT",
    "Test current",
    "The whole injected current, for measured voltages that have no 'current'.",
)
BONDS: Choice[bool | None] = Choice(
    "TEST_BONDS",
    "What was tested",
    "Earth wires, screens and neutrals that stay bonded take part of the test current, and flatter "
    "the grid. It counts as alone if their clamp readings were subtracted.",
    (("Not stated", None), ("The grid alone", False), ("With earth wires bonded", True)),
    is_optional=True,
    advanced=True,
)
SEASON = Names(
    "TEST_SEASON",
    "Season of the test",
    "The name of one of the seasons, or 'surveyed' if the soil was as on the day of the survey.",
    advanced=True,
)
LAYERS = (PROBE, TRAVERSE, READINGS, VOLTAGES)
PARAMETERS = (*LAYERS, CURRENT, BONDS, SEASON)


def read_test(run: Run, site: DrawnSite) -> SiteTest | None:
    """For a study. A test that is only planned takes no part in it."""
    stand_by(run, CURRENT, BONDS, SEASON)
    readings, measured = read_readings(run, site, READINGS), VOLTAGES.optional(run)
    voltages = []
    if measured is not None:
        locate = partial(_place, measured, site)
        voltages = fields.voltage_readings(measured.table, locate, CURRENT.fallback(run))
        typed = CURRENT.fallback(run).value
        if typed and voltages and typed < min(each.current for each in voltages):
            run.notes.used.add(CURRENT.name)
            run.notes.block(
                "test_current_differs",
                "{parameter} is {typed:g} A, and every row of '{layer}' has a greater 'current', "
                "which was used. With less current the voltages scale up more. Correct or clear "
                "it.",
                parameter=CURRENT.name,
                typed=typed,
                layer=measured.table.name,
            )
    if not (readings or voltages):
        run.notes.used.update((PROBE.name, TRAVERSE.name))
        return None
    return replace(
        read_layout(run, site, PROBE, TRAVERSE),
        readings=readings,
        voltages=voltages,
        is_bonded=BONDS.read(run),
        season=";".join(SEASON.read(run)),
    )


def read_layout(run: Run, site: DrawnSite, probe: Source, traverse: Source) -> SiteTest:
    point, line = (_one(each.optional(run), site) for each in (probe, traverse))
    return SiteTest(probe=point, traverse=line)


def read_readings(run: Run, site: DrawnSite, source: Source) -> list[TraverseReading]:
    layer = source.optional(run)
    if layer is None:
        return []
    return fields.traverse_readings(layer.table, partial(_place, layer, site))


def _one(layer: Features | None, site: DrawnSite) -> BaseGeometry | None:
    if layer is None:
        return None
    parts = [part for each in layer.geometries(site.frame) for part in parts_of(each)]
    if parts[1:] and not layer.table.rows[1:] and parts[0].length:
        parts = parts_of(linemerge(parts))
    if parts[1:]:
        raise InputError(
            "Layer '{layer}' has {count} features or parts, and a test has one probe and one "
            "traverse. Keep one. Readings off the traverse can be given as points.",
            layer=layer.table.name,
            count=len(parts),
        )
    return parts[0]


def _place(layer: Features, site: DrawnSite, row: Row, typed: Place | None) -> Place | None:
    place, points = layer.table.place(row), []
    if layer.is_drawn(row):
        points = parts_of(layer.geometry(row, site.frame))
    if points[1:]:
        raise InputError("{place} has several points. Give each reading one.", place=place)
    if typed is not None:
        try:
            given = QgsGeometry.fromPointXY(QgsPointXY(*typed))
            points.append(site.frame.bring(given, site.lines.crs))
        except QgsCsException as error:
            raise InputError(
                "{place}: 'x' and 'y' do not fit the grid's CRS. Correct them.", place=place
            ) from error
    if points[1:] and points[0].distance(points[1]) > _SAME_PLACE:
        layer.table.notes.block(
            "test_places_differ",
            "{place} is drawn in one place, and its 'x' and 'y' give another. The drawn one was "
            "used. Correct or clear them.",
            place=place,
        )
    return (points[0].x, points[0].y) if points else None
