"""What may be wrong about a solved grid, and how high the voltages would then be.

Each doubt is computed the other way, so that it stands against a pass only where it matters.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..arrays import Flags, Floats
from ..findings import ANY_LIFT, Finding, Lift, Rise, block
from ..progress import Progress
from ..raster import Raster
from ..soil.model import Soil
from ..threads import watched
from ..wording import listing
from .maps.area import Area
from .maps.reach import REACH
from .maps.surface import SurfaceFields
from .network.conductors import MAIN_GRID
from .network.junctions import Network
from .network.plan_view import enclosed_by
from .pipes.line_doubts import long_line_findings
from .solver.equipotential import TOLERANCE, equipotential_finding
from .solver.impedance import Metal
from .solver.solution import Accuracy, GridSolution

_APRON = 4.0  # m outside the outline, within which conductors only grade the fence's potential
_FAR = 30.0  # m outside the site
_ORDINARY_SPREAD = 1.1
_UNSEEN_DEPTH = 2.0  # widest spacings; a base this deep moves the last reading by under a tenth
_UNSEEN_BASE = 10.0
_TOUCH_PER_RISE = 4.0  # touch near the feed gains up to this many times the GPR's percentage

Solve = Callable[[Network, Soil], tuple[GridSolution, SurfaceFields]]


@dataclass(frozen=True)
class GridDoubts:
    """`solve` maps another network or soil on the same cells, for the same current.

    `gpr_rise` is the fraction that an equipotential solve leaves out of the GPR.
    """

    solution: GridSolution
    fields: SurfaceFields
    soil: Soil
    metal: Metal
    is_bounded_by_grid: bool
    solve: Solve
    progress: Progress
    gpr_rise: float = 0.0

    def findings(self) -> Iterator[Finding]:
        yield from self._loose_metal()
        yield from self._far_metal()
        yield from self._outside_boundary() if self.is_bounded_by_grid else self._unchecked_ground()
        yield from long_line_findings(self.solution)
        yield from self._soil()
        yield from self._model()

    def _loose_metal(self) -> Iterator[Finding]:
        """The fault enters the piece that has the most bare metal on the site."""
        network = self.solution.network
        if not network.islands:
            return
        metal, conductors = network.segments, network.conductors
        number = {id(each): at for at, own in enumerate(network.islands, 1) for each in own}
        of_conductor = np.array([number.get(id(each), 0) for each in conductors])
        piece, is_main = of_conductor[metal.source], network.electrode_of[metal.source] == 0
        is_coated = metal.coating_series > 0
        on_site = (
            is_main & ~is_coated & Area.of(self.fields.touch_area).contains(metal.middle[:, :2])
        )
        is_loose = is_main & (piece != np.bincount(piece, metal.length * on_site).argmax())
        rise = self._without(is_loose)
        if (is_loose & is_coated).any():  # if it floats, it brings remote earth within reach
            rise = replace(rise, touch=Lift(ANY_LIFT, rise.transfer * self.solution.gpr))
        loose = np.flatnonzero(is_loose)[np.argsort(metal.source[is_loose], kind="stable")]
        firsts = loose[np.unique(piece[loose], return_index=True)[1]]
        yield (
            block(
                "unbonded_metal",
                "Pieces of the main grid, {count} in all, touch nothing else, and were solved as "
                "if bonded to it: {items}. Without them, touch reaches {touch:.0f} V. Join them, "
                "check their depths, or name their 'electrode' if they float.",
                count=len(firsts),
                items=listing(conductors[each].label for each in metal.source[firsts]),
                touch=rise.touch.to,
            )
            .unless_safe_with(rise)
            .located(metal.start[firsts[0]])
        )

    def _far_metal(self) -> Iterator[Finding]:
        network = self.solution.network
        metal, is_main = network.segments, network.electrode_of[network.segments.source] == 0
        is_main &= metal.coating_series == 0  # a pipe is meant to leave the site
        is_far = is_main & self._leaves(self.fields.touch_area.buffer(_FAR, 2))
        if not is_far.any() or (is_far == is_main).all():
            return
        rise, first = self._without(is_far), np.flatnonzero(is_far)[0]
        yield (
            block(
                "metal_far_outside",
                "{length:.0f} m of conductor runs more than {far:g} m beyond the outline, such as "
                "{label}. Without it, touch reaches {touch:.0f} V. Look for a stray vertex, or "
                "accept this finding if that metal is really there.",
                length=metal.length[is_far].sum(),
                far=_FAR,
                label=network.conductors[metal.source[first]].label,
                touch=rise.touch.to,
            )
            .unless_safe_with(rise)
            .located(metal.middle[first])
        )

    def _unchecked_ground(self) -> Iterator[Finding]:
        near = self.fields.touch_area.buffer(_APRON - REACH, join_style=2)
        network = self.solution.network
        if not (self._leaves(near) & (network.electrode_of[network.segments.source] == 0)).any():
            return
        main = network.segments_of(0)
        rest = watched(lambda: enclosed_by(main)[0].difference(near), self.progress)
        if rest.area < 1:
            return
        potential = self.fields.potential
        row, column = np.nonzero(potential.cells.inside(rest))
        lowest = np.argsort(potential.values[row, column])[:200]
        inner = potential.cells.centres(row[lowest], column[lowest])
        volts, place = self._worst_touch(np.concatenate([inner, Area.of(rest).along_boundary()]))
        yield (
            block(
                "grid_beyond_outline",
                "The grid covers {area:.0f} m² beyond the outline, where touch was not checked and "
                "reaches {touch:.0f} V. Draw the outline around all the ground that has earthed "
                "metal on it.",
                area=rest.area,
                touch=volts,
            )
            .unless_safe_with(Rise(touch=Lift(ANY_LIFT, volts)))
            .located(place)
        )

    def _outside_boundary(self) -> Iterator[Finding]:
        site = self.fields.touch_area
        volts, place = self._worst_touch(Area.of(site.buffer(REACH)).along_boundary())
        yield (
            block(
                "touch_beyond_boundary",
                "Metal on the grid's boundary, such as a fence, could be touched from outside at "
                "{touch:.0f} V. Give the {parameter}, so that it is known where people can touch.",
                touch=volts,
                parameter="OUTLINE",
            )
            .unless_safe_with(Rise(touch=Lift(ANY_LIFT, volts)))
            .located(place)
        )

    def _soil(self) -> Iterator[Finding]:
        evidence = self.soil.evidence
        if evidence is None:
            return
        if evidence.spread > _ORDINARY_SPREAD:
            yield block(
                "soil_uncertain",
                "The survey leaves so much open that the soil, and every voltage, may be "
                "{times:.2f} times as high as fitted. Read the notes on the survey, and measure "
                "more.",
                times=evidence.spread,
            ).unless_safe_with(Rise(evidence.spread))
        main = self.solution.network.segments_of(0)
        ends = np.concatenate([main.start, main.end])[:, :2] @ (1, 1j)
        width = max(float(np.ptp((ends * turn).real)) for turn in 1j ** np.linspace(0, 2, 33))
        if evidence.reach is not None and evidence.reach < width / 2:
            depth = _UNSEEN_DEPTH * evidence.reach
            rise = self._rise(self.solution.network, self.soil.with_base(depth, _UNSEEN_BASE))
            yield block(
                "survey_short",
                "The survey is short for the site: its widest Wenner spacing is {longest:.3g} m, "
                "and the site is {width:.0f} m across. If the soil below {depth:.3g} m were ten "
                "times as resistive, the resistance would be {times:.2f} times as high, and touch "
                "would reach {touch:.0f} V. Extend the spacings to {needed:.0f} m or more.",
                longest=evidence.reach,
                width=width,
                depth=depth,
                times=rise.transfer,
                touch=rise.touch.to,
                needed=width / 2,
            ).unless_safe_with(rise)

    def _model(self) -> Iterator[Finding]:
        solution, fields = self.solution, self.fields
        if (error := solution.estimated_error) > Accuracy.STANDARD.value:
            lift = Lift(error * solution.gpr, ANY_LIFT)
            yield block(
                "solver_error",
                "The voltages may be {volts:.3g} V too low, by the solver's own estimate. Choose a "
                "finer {parameter} if you can.",
                volts=lift.by,
                parameter="ACCURACY",
            ).unless_safe_with(Rise(1.0, lift, lift, 1 + error))
        if (rise := self.gpr_rise) > 1:
            yield equipotential_finding(rise, self.metal)
        elif rise > TOLERANCE:
            touch = rise * max(solution.gpr, _TOUCH_PER_RISE * fields.touch.maximum)
            step = rise * _TOUCH_PER_RISE * fields.step.maximum
            yield equipotential_finding(rise, self.metal).unless_safe_with(
                Rise(1.0, Lift(touch, ANY_LIFT), Lift(step, ANY_LIFT), 1 + rise)
            )

    def _leaves(self, area: BaseGeometry) -> Flags:
        """Which segments have an end outside the area."""
        metal, within = self.solution.network.segments, Area.of(area)
        return ~(within.contains(metal.start[:, :2]) & within.contains(metal.end[:, :2]))

    def _worst_touch(self, points: Floats) -> tuple[float, Floats]:
        volts = self.solution.touch_voltage(MAIN_GRID, points, points)
        return float(volts.max()), points[volts.argmax()]

    def _without(self, left_out: Flags) -> Rise:
        network = self.solution.network
        kept = network.segments[np.flatnonzero(~left_out)]
        return self._rise(replace(network, segments=kept), self.soil)

    def _rise(self, network: Network, soil: Soil) -> Rise:
        solution, fields = self.solve(network, soil)
        touch, step = _lift(self.fields.touch, fields.touch), _lift(self.fields.step, fields.step)
        return Rise(1.0, touch, step, max(1.0, solution.gpr / self.solution.gpr))


def _lift(own: Raster, other: Raster) -> Lift:
    gain = float(np.nanmax(other.values - own.values))
    return Lift(max(gain, other.maximum - own.maximum, 0.0), other.maximum)
