"""The findings on how a layout was made: its sizes, its spacing and where it lies."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import scipy

from ..findings import ANY_LIFT, NOTE, Finding, Lift, Rise, block, condition
from ..geometry import points_on
from ..raster import Cells
from ..safety.hazard import FINE_CELL, can_refine
from ..study import StudyResult
from ..wording import listing
from .basis import DEFAULT_SPACING, PLAIN_OFFSET, DesignBasis, NewMetal
from .outcome import Appraisal
from .usual import unusual_rules

BEYOND_OUTLINE = ("grid_beyond_outline", "metal_far_outside")
"""The codes of the study's doubts about metal that lies well outside the outline."""

_NEARBY = 100.0  # m; an area to keep out of that lies further off is probably misplaced
_MOST_PLACES = 40_000


def on_layout(basis: DesignBasis, metal: NewMetal, outcome: Appraisal) -> Iterator[Finding]:
    result, holds = outcome.result, outcome.holds
    yield from unusual_rules(basis)
    yield from _sizes(basis, metal)
    yield from _spacing(basis, result)
    yield from _keep_out(basis)
    yield from _offset(basis, metal, result)
    # The bound that the study puts on coarse cells: the greatest touch, on the weakest ground.
    peaks = [float(np.nanmax(each.hazard.spots.touch)) for each in outcome.states]
    surveyed, *seasons = (Rise(touch=Lift(ANY_LIFT, each)) for each in peaks)
    on_weakest = replace(surveyed, in_seasons=tuple(seasons))
    is_large = not can_refine(result.grid.fields.touch_area)
    if basis.study.surfaced_areas and is_large and holds(Rise()) and not holds(on_weakest):
        yield condition(
            "mixed_ground",
            "The design relies on each surfaced area lying where it is drawn. To confirm it in "
            "'Earthing study', keep {parameter} at {fine:g} m or less.",
            parameter="CELL_SIZE",
            fine=FINE_CELL,
        )


def _sizes(basis: DesignBasis, metal: NewMetal) -> Iterator[Finding]:
    duty, rules = basis.duty, basis.rules
    for is_used, size, given, parameter in (
        (metal.lines, basis.wire_size, rules.diameter, "DIAMETER"),
        (metal.rods, basis.rod_size, rules.rod_diameter, "ROD_DIAMETER"),
    ):
        if is_used and size.is_raised and duty.strong_section > duty.least_section:
            yield condition(
                "size_raised",
                "{parameter} is {given:g} mm, and strength asks for {least:g} mm². That new metal "
                "was raised to {section:g} mm², or {diameter:g} mm if solid. Build it no thinner.",
                parameter=parameter,
                given=1000 * given,
                least=duty.strong_section,
                section=size.section,
                diameter=1000 * size.diameter,
            )
        elif is_used and size.is_raised:
            yield condition(
                "size_raised",
                "{parameter} is {given:g} mm, and {current:.0f} A for {time:g} s needs "
                "{least:.0f} mm². That new metal was raised to {section:g} mm², or {diameter:g} "
                "mm if solid. Build it no thinner.",
                parameter=parameter,
                given=1000 * given,
                current=duty.current,
                time=duty.time,
                least=duty.least_section,
                section=size.section,
                diameter=1000 * size.diameter,
            )


def _spacing(basis: DesignBasis, result: StudyResult) -> Iterator[Finding]:
    """Equipment stands at most half a spacing from a conductor."""
    rules = basis.rules
    if rules.greatest_spacing is None and rules.widest > DEFAULT_SPACING:
        yield condition(
            "spacing_widened",
            "Conductors may lie {widest:g} m apart, which is twice {parameter}, and not the usual "
            "{usual:g} m. Check that all equipment can be bonded to them.",
            widest=rules.widest,
            parameter="MIN_SPACING",
            usual=DEFAULT_SPACING,
        )
    site = basis.outline if rules.keep_out is None else basis.outline.difference(rules.keep_out)
    if site.is_empty:
        return
    pitch = max(0.25, math.sqrt(site.envelope.area / _MOST_PLACES))
    lattice = Cells.covering(site.bounds, pitch)
    places = lattice.centres(*np.nonzero(lattice.inside(site)))
    if not len(places):
        return
    main = result.grid.solution.network.segments_of(0)
    starts, ends = main.start[:, :2], main.end[:, :2]
    is_laid = (starts != ends).any(axis=1)
    along = [points_on(starts[is_laid], (ends - starts)[is_laid], pitch), ends[is_laid]]
    distances = scipy.spatial.cKDTree(np.concatenate(along)).query(places)[0]
    if distances.max() > math.hypot(rules.widest / 2, pitch) + 0.05:
        yield condition(
            "far_from_conductor",
            "Part of the site lies {distance:.1f} m from the nearest conductor, which is more than "
            "half of {parameter} ({widest:g} m). Check that any equipment there is bonded to the "
            "grid, or add a conductor for it.",
            distance=distances.max(),
            parameter="MAX_SPACING",
            widest=rules.widest,
        ).located(places[distances.argmax()])


def _keep_out(basis: DesignBasis) -> Iterator[Finding]:
    keep_out = basis.rules.keep_out
    if keep_out is None or keep_out.intersects(basis.within(basis.rules.offset)):
        return
    distance = keep_out.distance(basis.outline)
    finding = block(
        "keep_out_elsewhere",
        "{parameter} lies {distance:.0f} m from the outline, so it kept no metal out. Check its "
        "place and its CRS.",
        parameter="KEEP_OUT",
        distance=distance,
    )
    yield finding if distance > _NEARBY else replace(finding, level=NOTE)


def _offset(basis: DesignBasis, metal: NewMetal, result: StudyResult) -> Iterator[Finding]:
    codes = [each.code for each in result.judgement.raised if each.code in BEYOND_OUTLINE]
    plain = basis.within(PLAIN_OFFSET + 0.05)
    if codes and not all(map(plain.covers, metal.lines)):
        yield condition(
            "new_metal_beyond_outline",
            "{parameter} lets new conductor lie well outside the outline, where touch is not "
            "checked, so no earthed metal may stand there. 'Earthing study' will report it as "
            "{codes}. If that blocks a pass and the ground is clear, accept it in both "
            "algorithms. Otherwise keep {parameter} to {plain:g} m, or widen the outline.",
            parameter="OFFSET",
            codes=listing(codes),
            plain=PLAIN_OFFSET,
        )
