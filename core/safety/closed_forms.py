"""The hand formulas of NBR 15751 and IEEE 80, for regular grids in uniform soil.

NBR 15751 as given by Coutinho (2021), equations 3.11 to 3.13 and 3.26 to 3.31. IEEE 80 is checked
against its Annex B. They are a cross-check of the solver, and no verdict rests on them.
"""

import math
from dataclasses import dataclass, replace

import numpy as np
import scipy
from shapely.affinity import rotate
from shapely.geometry import LineString, Point, Polygon
from shapely.ops import polygonize, unary_union

from ..errors import InputError
from ..findings import Finding, HasFindings, note
from ..geometry import main_direction
from ..grid.network.junctions import Network
from ..grid.solver.solution import Accuracy, solve_network
from ..progress import Progress, silent
from ..raster import polygons_of
from ..soil.model import Soil
from ..wording import listing, numeral


@dataclass(frozen=True)
class GridShape:
    """What the formulas know of a grid, in m and m². `sides` are those of its bounding rectangle.

    `unevenness` is its largest mesh over its mean one.
    """

    area: float
    perimeter: float
    sides: tuple[float, float]
    greatest_distance: float
    conductor_length: float
    depth: float
    diameter: float
    rod_count: int
    rod_length: float
    has_edge_rods: bool
    unevenness: float

    @classmethod
    def of(cls, network: Network) -> "GridShape":
        """Depth and diameter are means by length. Metal steeper than 60° is a rod."""
        metal = network.segments_of(0)
        is_rod = np.abs(metal.span[:, 2]) > math.sin(math.radians(60)) * metal.length
        wires, rods = metal[np.flatnonzero(~is_rod)], metal[np.flatnonzero(is_rod)]
        lines = list(map(LineString, np.stack([wires.start, wires.end], axis=1)[..., :2]))
        meshes = list(polygonize(unary_union(lines))) if lines else []
        if not meshes:
            raise InputError(
                "The conductors enclose no ground, so the formulas for grids do not apply."
            )
        area = unary_union([Polygon(each.exterior) for each in polygons_of(unary_union(meshes))])
        west, south, east, north = rotate(area, -main_direction(area)).bounds
        places = np.unique(rods.middle[:, :2].round(1), axis=0)
        on_edge = sum(area.boundary.distance(Point(place)) < 0.5 for place in places)
        return cls(
            area.area,
            area.length,
            (east - west, north - south),
            float(scipy.spatial.distance.pdist(np.asarray(area.convex_hull.exterior.coords)).max()),
            float(wires.length.sum()),
            float(np.average(wires.middle[:, 2], weights=wires.length)),
            float(np.average(2 * wires.radius, weights=wires.length)),
            len(places),
            float(rods.length.sum()),
            on_edge >= 4,
            max(mesh.area for mesh in meshes) * len(meshes) / area.area,
        )

    @property
    def total_length(self) -> float:
        return self.conductor_length + self.rod_length

    @property
    def spacing(self) -> float:
        """The side of the square meshes that would take this much conductor."""
        return 2 * self.area / (self.conductor_length - self.perimeter / 2)

    @property
    def effective_conductors(self) -> float:
        """IEEE 80's n = n_a·n_b·n_c·n_d."""
        box = self.sides[0] * self.sides[1]
        return (
            2 * self.conductor_length / self.perimeter
            * math.sqrt(self.perimeter / (4 * math.sqrt(self.area)))
            * (box / self.area) ** (0.7 * self.area / box)
            * self.greatest_distance / math.hypot(*self.sides)
        )  # fmt: skip

    def mesh_factor(self, conductors: float) -> float:
        """K_m, for this many parallel conductors (eq. 3.28)."""
        spacing, depth, diameter = self.spacing, self.depth, self.diameter
        corner = (
            spacing**2 / (16 * depth * diameter)
            + (spacing + 2 * depth) ** 2 / (8 * spacing * diameter)
            - depth / (4 * diameter)
        )
        inner = 1.0 if self.has_edge_rods else (2 * conductors) ** (-2 / conductors)
        others = inner / math.sqrt(1 + depth) * math.log(8 / (math.pi * (2 * conductors - 1)))
        return (math.log(corner) + others) / (2 * math.pi)

    def step_factor(self, conductors: float) -> float:
        """K_s (eq. 3.31)."""
        inner = (1 - 0.5 ** (conductors - 2)) / self.spacing
        return (1 / (2 * self.depth) + 1 / (self.spacing + self.depth) + inner) / math.pi


@dataclass(frozen=True)
class Figures:
    """Ω and V."""

    resistance: float
    mesh: float
    step: float


@dataclass(frozen=True)
class Estimate(HasFindings):
    """`plate_resistance` is ρ_a/4r, that of a solid disc of the grid's area on the surface."""

    shape: GridShape
    apparent_resistivity: float
    plate_resistance: float
    nbr: Figures
    ieee: Figures
    findings: tuple[Finding, ...]


def estimate_grid(
    network: Network,
    soil: Soil,
    current: float,
    resistance: float | None = None,
    progress: Progress = silent,
) -> Estimate:
    """ρ_a is the uniform resistivity that gives the grid its resistance in the layered soil.

    That `resistance` is solved for, unless it is given.
    """
    left_out = []
    if network.segments.wraps is not None:
        network, resistance, left_out = _as_bare(network), None, [_bare_metal_only()]
    shape = GridShape.of(network)
    if shape.depth < shape.diameter:
        raise InputError("The conductors lie on the surface, where the formulas do not apply.")
    apparent = soil.resistivities[0]
    if len(set(soil.resistivities)) > 1:
        resistance = resistance or solve_network(network, soil, 1.0, progress=progress).resistance
        uniform = solve_network(network, Soil([1.0]), 1.0, Accuracy.DRAFT, lambda _: progress(1.0))
        apparent = resistance / uniform.resistance
    plate = apparent / (4 * math.sqrt(shape.area / math.pi))
    return Estimate(
        shape,
        apparent,
        plate,
        _nbr(shape, apparent, current, plate),
        _ieee(shape, apparent, current),
        (*_findings(shape, apparent, soil), *left_out),
    )


def _as_bare(network: Network) -> Network:
    """Without its shells, and without the main grid's coated metal."""
    metal = network.segments
    floats = network.electrode_of[metal.source] > 0
    metal = metal[np.flatnonzero(floats | (metal.coating_series == 0))]
    return replace(network, segments=replace(metal, radius=metal.metal_radius, wraps=None))


def _bare_metal_only() -> Finding:
    return note(
        "formulas_for_bare_metal",
        "The formulas are for bare metal. They leave out coated metal, and take metal in a shell "
        "as bare, which reads too low where the shell is more resistive than the soil.",
    )


def _sverak(shape: GridShape, resistivity: float) -> float:
    buried = 1 + 1 / (1 + shape.depth * math.sqrt(20 / shape.area))
    return resistivity * (1 / shape.total_length + buried / math.sqrt(20 * shape.area))


def _nbr(shape: GridShape, resistivity: float, current: float, plate: float) -> Figures:
    """The standard counts conductors in "one direction". On an oblong grid, touch takes the
    geometric mean of the two counts, and step the greater."""
    counts = [side / shape.spacing + 1 for side in shape.sides]
    for_touch, for_step = math.sqrt(counts[0] * counts[1]), max(counts)
    leakage = resistivity * current / shape.total_length
    return Figures(
        plate + resistivity / shape.total_length
        if shape.depth <= 0.25
        else _sverak(shape, resistivity),
        leakage * shape.mesh_factor(for_touch) * (0.656 + 0.172 * for_touch),
        leakage * shape.step_factor(for_step) * (0.656 + 0.172 * for_step),
    )


def _ieee(shape: GridShape, resistivity: float, current: float) -> Figures:
    count = shape.effective_conductors
    rod_weight = 1.0
    if shape.has_edge_rods:
        rod_weight = 1.55 + 1.22 * shape.rod_length / shape.rod_count / math.hypot(*shape.sides)
    driving = resistivity * current * (0.644 + 0.148 * count)
    return Figures(
        _sverak(shape, resistivity),
        driving
        * shape.mesh_factor(count)
        / (shape.conductor_length + rod_weight * shape.rod_length),
        driving
        * shape.step_factor(count)
        / (0.75 * shape.conductor_length + 0.85 * shape.rod_length),
    )


def _findings(shape: GridShape, apparent: float, soil: Soil) -> list[Finding]:
    count, spacing, depth = shape.effective_conductors, shape.spacing, shape.depth
    # The range within which IEEE 80 compared its formulas with computer results.
    breaches = [
        text
        for is_out, text in (
            (count > 25, f"n = {count:.0f} > 25"),
            (spacing < 2.5, f"D = {numeral(spacing, '.2f')} m < {numeral(2.5)} m"),
            (depth < 0.25, f"h = {numeral(depth, '.2f')} m < {numeral(0.25)} m"),
            (depth > 2.5, f"h = {numeral(depth, '.2f')} m > {numeral(2.5)} m"),
            (shape.diameter > depth / 4, f"d = {numeral(shape.diameter, '.3f')} m > h/4"),
        )
        if is_out
    ]
    findings = []
    if breaches:
        findings.append(
            note(
                "outside_formulas",
                "The grid is outside the range of the formulas: {limits}.",
                limits=listing(breaches),
            )
        )
    if shape.unevenness > 1.5:
        findings.append(
            note(
                "uneven_meshes",
                "The largest mesh has {ratio:.1f} times the mean area, and the formulas take them "
                "as equal. The mesh voltage may be far off.",
                ratio=shape.unevenness,
            )
        )
    around = soil.resistivities[int(soil.layer_at(np.array(depth)))]
    if abs(math.log(around / apparent)) > math.log(1.25):
        findings.append(
            note(
                "layered_soil_in_formulas",
                "The formulas take a uniform soil of {apparent:.3g} Ω·m, and the grid lies in "
                "{around:.4g} Ω·m. Their mesh and step voltages may be off by that ratio.",
                apparent=apparent,
                around=around,
            )
        )
    return findings
