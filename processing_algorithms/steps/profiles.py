"""Lines along which the voltages are read, and the points that are written for them."""

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes
from shapely.geometry import Point

from ...core.geometry import parts_of
from ...core.safety.profile import Profile, Profiler
from ...core.tables import schemas
from ...core.tables.standard_fields import standard_name
from ..framework.inputs import Source
from ..framework.outputs import Column, VectorOutput
from ..framework.run import Run
from ..layers.features import Features
from ..layers.frame import Frame
from ..layers.styles import earthing_styles

LINES = Source("LINES", "Profile lines", "Each is read from its first vertex.", schemas.PROFILES)
POINTS = VectorOutput(
    "OUTPUT",
    "Profile points",
    "The voltages along each line. NULL where there is no such value.",
    QgsWkbTypes.Type.Point,
    (
        Column("name", str, "The line."),
        Column("distance", float, "m from its start."),
        Column("potential", float, "V against remote earth."),
        Column("v_touch", float, "Touch voltage, in V."),
        Column("v_step", float, "Step voltage in the worst direction, in V."),
        Column("e_touch", float, "Touch limit on that ground, in V."),
        Column("e_step", float, "Step limit on that ground, in V."),
        Column("standard", str, "That of the touch limit there, or else of the step limit."),
    ),
    rank=12,
)


def profiles_of(
    run: Run, lines: Features, frame: Frame, profiler: Profiler, interval: float | None = None
) -> list[Profile]:
    profiles = []
    for name, geometry in zip(
        lines.table.names(schemas.NAME), lines.geometries(frame), strict=True
    ):
        parts = parts_of(geometry)
        for number, line in enumerate(parts, 1):
            profiles.append(
                profiler.along(line, f"{name} ({number})" if parts[1:] else name, interval)
            )
            run.notes.add(*profiles[-1].findings)
    return profiles


def write_points(
    run: Run,
    output: VectorOutput,
    profiles: Sequence[Profile],
    frame: Frame,
    crs: QgsCoordinateReferenceSystem,
) -> None:
    def values(each: Profile) -> list[list[float]]:
        volts = each.potential, each.touch, each.step, each.touch_limit, each.step_limit
        return np.column_stack([each.distance, *volts]).tolist()

    records = (
        (frame.send(Point(point), crs), (profile.name, *row, standard_name(standard)))
        for profile in profiles
        for point, row, standard in zip(
            profile.points, values(profile), profile.standards, strict=True
        )
    )
    output.write(run, records, crs, earthing_styles.profile_points)
