"""Touch and step rasters as the inputs of a later step."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np
from shapely import wkt
from shapely.geometry.base import BaseGeometry

from ...core.conclusion import Conclusion, conclude
from ...core.errors import InputError
from ...core.fatality.risk import People
from ...core.faults.cases import unknown_shares, whole_cases
from ...core.faults.conductor_size import Heating
from ...core.faults.fault import Fault, findings_of_faults
from ...core.materials import MATERIALS
from ...core.progress import stage
from ...core.safety.assets import Asset, TouchAt, against_electrodes, require_solved
from ...core.safety.check import cases_of
from ...core.safety.ground import Ground
from ...core.safety.hand_to_hand import HeldMetal
from ...core.safety.hazard import Hazard
from ...core.safety.limits import Standard
from ...core.safety.voltages import Voltages, behind_floating, bonded_outline
from ...core.sampling import sample
from ...core.soil.model import Soil
from ...core.spread import remarks
from ...core.study import Study, check_limits, run_study
from ...core.tables import schemas
from ...core.wording import tr
from ..framework.inputs import RasterSource
from ..framework.parameters import Number, advanced
from ..framework.run import Run
from ..layers.features import Features
from ..layers.frame import Frame
from ..layers.rasters import RasterFile
from ..layers.solved import Solved
from . import assets, estimate, far_features, fault_level, faults, people, safety, soil, verdict

TOUCH = RasterSource("TOUCH", "Touch voltage", "From 'Solve a grid', in V.", required=True)
STEP = RasterSource("STEP", "Step voltage", "From the same run of 'Solve a grid', in V.")
POTENTIAL = RasterSource(
    "POTENTIAL",
    "Surface potential",
    "From the same run. With it, each asset is measured against its own electrode, wherever it "
    "stands. Without it, assets take the touch raster's values.",
)
CURRENT = Number(
    "CURRENT",
    "Current that the rasters are for",
    "Needed only with fault cases, and rasters from another program. The solver's carry it.",
    "A",
    schemas.CURRENTS,
    advanced=True,
)


SIZING = (
    *advanced(fault_level.FAULT_CURRENT, *fault_level.FACTORS),
    *(estimate.MAX_TEMPERATURE, estimate.AMBIENT, estimate.STRENGTH_SECTION),
)


@dataclass(frozen=True)
class MappedHazard:
    """`faults` have their RMS amperes into the soil. `heating` is None for a foreign raster.

    Where the rasters cannot tell all, as of a soil's range, `study_with` gives the whole study for
    further fields, and the rasters' own `hazard` need not be made.
    """

    hazard: Callable[[], Hazard]
    people: People
    faults: list[Fault]
    frame: Frame
    assets: Features | None
    heating: Heating | None
    study_with: Callable[..., Study] | None


def conclusion_of(
    run: Run, mapped: MappedHazard, criterion: tuple[Standard, float] | None, with_risk: bool
) -> Conclusion:
    """`criterion` is the standard and the Ω of the shoes, or None to check no limits.

    Rasters show one soil. Where there are more, the study's own judgement is made.
    """
    cases = cases_of(mapped.faults, *criterion) if criterion else []
    if run.solved and mapped.study_with and not criterion:
        run.notes.add(*run.solved.findings)
    if run.solved and not mapped.study_with and criterion and criterion[0].is_nbr:
        run.notes.add(*run.solved.burial.findings())
    judging: dict[str, Any] = {
        "findings": verdict.findings_of_inputs(run),
        "accept": verdict.accepted(run),
    }
    if mapped.study_with is None or criterion is None:
        counted = mapped.faults if with_risk else ()
        parts = {"cases": cases, "faults": counted, "heating": mapped.heating}
        return conclude(mapped.hazard(), mapped.people, **parts | judging)
    if run.solved and run.solved.carried and not run.solved.has_other_soils:
        # The study raises the solve's doubts afresh.
        stale = set(run.solved.findings) - set(run.solved.carried.findings)
        judging["findings"] = [each for each in judging["findings"] if each not in stale]
    study = mapped.study_with(standard=criterion[0], shoes=criterion[1], **judging)
    progress = stage(run.progress, 0.0, 0.6)
    if with_risk:
        return run_study(study, progress, run.memory).conclusion
    return check_limits(study, progress, run.memory)


def read_hazard(run: Run, with_exposure: bool) -> MappedHazard:
    """Without exposure, only what a check against limits needs is read of people and faults."""
    touch, step, potential = TOUCH.read(run), STEP.optional(run), POTENTIAL.optional(run)
    require_one_run(touch, step, potential)
    features, frame, solved = assets.ASSETS.optional(run), touch.frame, touch.solved
    touched = assets.assets_of(features, frame, solved.potentials if solved else ())
    far_features.require_near_map(features, frame, touch.raster.cells.bounds)
    exposed = (people.read_people if with_exposure else people.read_paths)(run, frame, features)
    run.solved, current = solved, _current(run, solved)
    carried = solved.carried if solved else None
    if solved and not solved.is_equipotential:
        # Magnitudes cannot be subtracted, so assets and pairs of metal need the solve itself.
        if not (touched or len(solved.potentials) > 1 or solved.has_other_soils):
            carried = None
        if potential and carried is None:
            run.notes.note(
                "assets_from_touch_raster",
                "The grid was solved with its series impedance, so POTENTIAL cannot give the "
                "assets' touch voltages, and they were read from TOUCH. The Earthing study finds "
                "them exactly.",
            )
        potential = None
    reach = {name: wkt.loads(area) for name, area in solved.reach.items()} if solved else {}
    touch_at = _touch_at(touched, touch, potential)
    voltages = Voltages(touch.raster, step.raster if step else None, current, reach, touch_at)
    outline = wkt.loads(solved.outline) if solved and solved.outline else None
    voltages, ground, borders = behind_floating(voltages, read_ground(run, touch), outline, touched)
    borders += [each.area for each in exposed.areas]
    site = ground.site if outline is None else bonded_outline(outline, touched)
    held = _held(solved, site, reach, assets.read_hand_reach(run))
    is_alone = assets.ASSETS_ONLY.read(run)
    hazard = partial(Hazard.of, voltages, ground, touched, is_alone, borders, held, outline)
    factors = fault_level.read_factors(run)
    run.notes.add(*factors.findings())
    # The current of another program's rasters is only their scale, and not itself a fault.
    given = faults.read_faults(run, current if solved else None, with_exposure)
    local = solved.local_current if solved else 0.0
    sizing, heating = replace(estimate.read_sizing(run), local_current=local), None
    run.notes.add(*unknown_shares(given, sizing.fault_current))
    cases = whole_cases(given, current, factors, sizing.fault_current)
    run.notes.add(*findings_of_faults(given))
    if solved and solved.section:
        heating = sizing.heating(cases, factors, MATERIALS[solved.material], solved.section)
    study_with = (
        None
        if carried is None
        else partial(
            Study,
            **vars(carried),
            current=current,
            faults=given,
            exposure=exposed,
            surfacing=ground.surfacing,
            surfaced_areas=ground.areas,
            assets=touched,
            assets_only=is_alone,
            hand_reach=held.span,
            factors=factors,
            sizing=sizing,
        )
    )
    return MappedHazard(hazard, exposed, cases, frame, features, heating, study_with)


def _held(
    solved: Solved | None, site: BaseGeometry | None, reach: dict[str, BaseGeometry], span: float
) -> HeldMetal:
    """The rasters carry magnitudes, which give a difference only where all are in phase."""
    if solved is None:
        return HeldMetal(span=span)
    at_surface = {name: wkt.loads(each) for name, each in solved.at_surface.items()}
    is_level = solved.is_equipotential
    volts = (lambda name, at: np.full(len(at), solved.potentials[name])) if is_level else None
    return HeldMetal(volts, site, at_surface, reach, is_level, span)


def read_ground(run: Run, raster: RasterFile) -> Ground:
    site = wkt.loads(raster.solved.site) if raster.solved and raster.solved.site else None
    return Ground(_soil(run, raster), *safety.read_cover(run, raster.frame), site)


def has_soil(run: Run, raster: RasterFile) -> bool:
    return soil.is_given(run) or bool(raster.solved and raster.solved.soil)


def _soil(run: Run, raster: RasterFile) -> Soil:
    """That which the raster was solved in, where it says."""
    own = raster.solved.soil if raster.solved else None
    if own is None:
        return soil.read_soil(run)
    given = soil.read_soil(run) if soil.is_given(run) else own
    if own.evidence is None:  # it was typed for the solve, and so came with no range
        run.notes.add(*remarks.range_unchecked(given))
    if not own.is_close_to(given):
        run.notes.block(
            "soil_differs",
            "Raster '{layer}' was solved in {own}, and the soil that is given here is {given}. The "
            "raster's soil was used. Solve the grid in the right soil, or clear the one here.",
            layer=raster.name,
            own=own,
            given=given,
        )
    run.notes.inputs[tr("Soil")] = str(own)
    return own


def require_one_run(first: RasterFile, *others: RasterFile | None) -> None:
    for other in filter(None, others):
        both = filter(None, (first.solved, other.solved))
        solved = [(each.current, each.potentials, each.packed_site) for each in both]
        is_same_place = (other.frame.crs, other.raster.cells) == (
            first.frame.crs,
            first.raster.cells,
        )
        if not is_same_place or solved[:1] != solved[-1:]:
            raise InputError(
                "Rasters '{first}' and '{second}' differ in their cells, CRS, soil or current. "
                "Take both from one run of the solver.",
                first=first.name,
                second=other.name,
            )


def _current(run: Run, solved: Solved | None) -> float | None:
    given = CURRENT.optional(run)
    if solved is None:
        return given
    if given is not None and abs(given / solved.current - 1) > 1e-3:
        raise InputError(
            "CURRENT is {given:g} A, and the rasters were solved for {solved:g} A. Clear it. "
            "To assess another current, give it in the fault cases.",
            given=given,
            solved=solved.current,
        )
    return solved.current


def _touch_at(
    touched: list[Asset], touch: RasterFile, potential: RasterFile | None
) -> TouchAt | None:
    solved = touch.solved or (potential.solved if potential else None)
    if solved is not None:
        for asset in touched:
            require_solved(asset, solved.potentials)
    if potential is None or not (touched or solved):
        return None
    if solved is None:
        raise InputError(
            "Raster '{name}' does not carry the electrodes' potentials. Take it from 'Solve a "
            "grid', or leave it out.",
            name=potential.name,
        )
    return against_electrodes(
        lambda name, points: np.full(len(points), solved.potentials[name]),
        lambda points: sample(potential.raster, points),
        solved.potentials,
    )
