from dataclasses import replace

import numpy as np

from ...core.errors import InputError
from ...core.faults.fault import Fault
from ...core.safety.check import cases_of, criteria_of, findings_on, rulings_of
from ...core.safety.ground import off_the_map
from ...core.safety.profile import LimitMap, Profiler
from ...core.safety.rules import Zoning
from ...core.safety.spots import are_within
from ...core.spread import remarks
from ...core.tables.schema import POSITIVE
from ...core.wording import tr
from ..framework.algorithm import Algorithm, Group
from ..framework.file_outputs import REPORT
from ..framework.parameters import Number, advanced
from ..framework.run import Run
from ..layers.rasters import RasterFile
from ..reports.earthing import grid as sections
from ..steps import faults, hazard, people, profiles, safety, soil

LINES = replace(profiles.LINES, required=True)
RASTERS = (
    replace(hazard.POTENTIAL, help="From 'Solve a grid', in V."),
    replace(hazard.TOUCH, required=False),
    hazard.STEP,
)
INTERVAL = Number(
    "INTERVAL",
    "Distance between the points",
    "If empty, the cell size.",
    "m",
    POSITIVE,
    advanced=True,
)


class PotentialProfile(Algorithm):
    """Reads potential, touch and step along drawn lines, and charts them against their limits.

    Give any of the three rasters. The limits need the soil, and the touch raster or the surfaced
    areas to tell where the surfacing lies. An exposure area's own standard holds within it.

    A profile shows one line only, and is no verdict: the worst spot is seldom on it.
    """

    ID = "potentialprofile"
    TITLE = "Profiles along lines"
    GROUP = Group.SAFETY
    PARAMETERS = (
        *(LINES, *RASTERS, *soil.GIVEN, faults.TIME, *safety.CRITERION, *safety.GROUND, INTERVAL),
        *advanced(
            people.EXPOSURE, people.FOOTWEAR_FOR_LIMITS, replace(people.PATH, is_optional=True)
        ),
        *(profiles.POINTS, REPORT),
    )

    def process(self, run: Run) -> None:
        potential, touch, step = files = [raster.optional(run) for raster in RASTERS]
        first = touch or step or potential
        if first is None:
            raise InputError("There is nothing to read. Give POTENTIAL, TOUCH or STEP.")
        hazard.require_one_run(first, *files)
        rasters = [each.raster if each else None for each in files]
        profiler = Profiler(rasters[0], rasters[1], rasters[2])
        if hazard.has_soil(run, first):
            profiler = _with_limits(run, profiler, first)
        else:
            run.notes.note(
                "profiles_without_limits", "No soil was given, so the profiles have no limits."
            )
        lines = LINES.read(run)
        found = profiles.profiles_of(run, lines, first.frame, profiler, INTERVAL.optional(run))
        profiles.write_points(run, profiles.POINTS, found, first.frame, lines.crs)
        is_one_of_many = bool(first.solved and first.solved.has_other_soils)
        if is_one_of_many:
            run.notes.add(remarks.judged_later())
        if REPORT.is_wanted(run):
            headline = sections.profiles_verdict(found, is_one_of_many)
            REPORT.write(run, tr("Profiles"), headline, [sections.profiles_section(found)])


def _with_limits(run: Run, profiler: Profiler, raster: RasterFile) -> Profiler:
    ground = hazard.read_ground(run, raster)
    if ground.surfacing and ground.site is None and profiler.touch is None:
        raise InputError("Give the TOUCH raster or SURFACES, to tell where the surfacing lies.")
    exposed, cells = people.read_paths(run, raster.frame, None), raster.raster.cells
    cases = cases_of([Fault(faults.TIME.read(run), 1.0)], *safety.read_standard(run))
    within = [np.flatnonzero(are_within(e.area, cells, np.zeros((0, 2)))) for e in exposed.areas]
    areas = list(zip(exposed.areas, within, strict=True))
    zoning = Zoning.over(cells.count, exposed.exposure, [(e.exposure, at) for e, at in areas])
    ground_map = ground.over(raster.raster)
    grounds, rules = ground_map.kinds, [rule for each in zoning.rules for rule in each]
    run.notes.add(*ground_map.findings, *findings_on(criteria_of(cases, rules), grounds))
    run.notes.add(*(off_the_map(each.label) for each, index in areas if not len(index)))
    kind = zoning.kinds(ground_map.kind.ravel(), len(grounds)).reshape(cells.shape)
    touch, step = (LimitMap(kind, each[0]) for each in rulings_of(cases, zoning, grounds))
    return replace(profiler, limits=(touch, step))
