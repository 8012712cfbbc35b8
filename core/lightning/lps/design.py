"""Designs the LPS of one building, checks it, and gives its verdict."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace

from shapely.geometry import MultiPolygon, Polygon
from shapely.geometry.base import BaseGeometry

from ...errors import InputError, require_kind
from ...findings import CONDITION, PASS, Finding, HasFindings, block, condition, judge
from ...grid.network.conductors import Conductor
from ...progress import Progress, silent, stage
from ...soil.fit import SoilFit
from ...soil.model import Soil
from ...wording import tr
from ..structures.collection import StructurePart
from .check import WallCheck, check_wall, greatest_cell
from .classes import K_M_SOLID, LpsClass, class_named, current_share
from .earthing import EarthRing, lay_rings, resistance_of
from .network import branches_of, longest_path
from .roof import lay_mesh
from .shape import ON_WALL, ROUNDING, DownConductor, Terminal, Tier, light_wells, tiers_of
from .walls import bands_of, place_down_conductors

TALL = 60.0  # m, above which the walls need terminals
_SMALL_COURTYARD = 30.0  # m of perimeter
_LONG_ROD = 10.0  # m


@dataclass(frozen=True)
class LpsDesign(HasFindings):
    """Lengths are in m. `cell` and the `walls` of each tier are as the check measured them.

    `path` is the greatest Σ k_c·l in the drawn network. `resistance` is in Ω, and None until it
    has been solved for.
    """

    lps: LpsClass
    tiers: Sequence[Tier]
    terminals: Sequence[Terminal]
    down_conductors: Sequence[DownConductor]
    rings: Sequence[EarthRing]
    cell: float
    walls: Sequence[Sequence[WallCheck]]
    path: float
    resistance: float | None = None
    verdict: str = PASS
    findings: tuple[Finding, ...] = ()

    @property
    def height(self) -> float:
        return self.tiers[-1].top

    @property
    def gap(self) -> float:
        return max(each.gap for tier in self.walls for each in tier)

    @property
    def k_c(self) -> float:
        """That of each tier's worst wall, averaged over the height."""
        total = 0.0
        for tier, walls in zip(self.tiers, self.walls, strict=True):
            rise = self.height - tier.bottom
            share = max(current_share(max(each.count, 1), each.gap, rise) for each in walls)
            total += min(share, 1.0) * (tier.top - tier.bottom)
        return total / self.height

    @property
    def separation(self) -> float:
        """In air, at the top of the down-conductors. The formula knows no stepped roof."""
        plain = self.lps.separation(self.k_c, self.height)
        return plain if len(self.tiers) == 1 else self.roof_separation

    @property
    def roof_separation(self) -> float:
        """In air, at the worst place on the roofs."""
        return self.lps.k_i * max(self.path, self.k_c * self.height)

    @property
    def conductors(self) -> list[Conductor]:
        """The rings and rods, as the solver takes them."""
        return [each for ring in self.rings for each in ring.conductors]

    @property
    def worst_ring(self) -> EarthRing:
        return max(self.rings, key=lambda each: each.least_length - each.radius)

    @property
    def failures(self) -> list[str]:
        least = min(each.count for tier in self.walls for each in tier)
        exceeded = {
            tr("a cell of the mesh is too large"): self.cell > self.lps.mesh + ROUNDING,
            tr("down-conductors are too far apart"): self.gap > self.lps.spacing + ROUNDING,
            tr("a wall has fewer than two down-conductors"): least < 2,
            tr("a roof has no path to earth"): self.path == float("inf"),
        }
        return [reason for reason, is_so in exceeded.items() if is_so]

    @property
    def figures(self) -> dict[str, float | str | None]:
        """By the names of the output's fields."""
        ring = self.worst_ring
        return {
            "class": self.lps.name,
            "cell": self.cell,
            "n_down": sum(not each.bottom for each in self.down_conductors),
            "gap": self.gap,
            "k_c": self.k_c,
            "s_air": self.separation,
            "s_solid": self.separation / K_M_SOLID,
            "s_roof": self.roof_separation,
            "rho_l1": ring.resistivity,
            "l1": ring.least_length,
            "r_e": ring.radius,
            "add_flat": ring.shortfall,
            "add_driven": ring.shortfall / 2,
            "n_rods": sum(len(each.rods) for each in self.rings),
            "r_earth": self.resistance,
        }


def lay_out(
    parts: Sequence[StructurePart], lps: LpsClass, soils: Sequence[Soil], progress: Progress
) -> LpsDesign:
    """For parts that all have an area, and the soil of each season. It is measured, but not yet
    solved or judged."""
    tiers, waiting = tiers_of(parts), stage(progress, 0, 0)
    terminals = [
        each
        for tier in tiers
        for roof in tier.roofs
        for each in lay_mesh(roof, tier.top, lps.mesh, waiting)
    ]
    terminals += bands_of(tiers, lps.spacing)
    downs = place_down_conductors(tiers, lps.spacing)
    rings = lay_rings(tiers[0].plan, downs, lps, soils, waiting)
    design = measured(lps, tiers, terminals, downs, rings, progress)
    return replace(design, findings=tuple(_findings(design, parts)))


def measured(
    lps: LpsClass,
    tiers: Sequence[Tier],
    terminals: Sequence[Terminal],
    downs: Sequence[DownConductor],
    rings: Sequence[EarthRing],
    progress: Progress = silent,
) -> LpsDesign:
    cell = greatest_cell(tiers, terminals)
    walls = [[check_wall(wall, tier, downs) for wall in tier.walls] for tier in tiers]
    path = longest_path(branches_of(terminals, downs), progress)
    return LpsDesign(lps, tiers, terminals, downs, rings, cell, walls, path)


def _findings(design: LpsDesign, parts: Sequence[StructurePart]) -> Iterator[Finding]:
    plan = design.tiers[0].plan
    if any(each.protrusion for each in parts):
        yield block(
            "sticks_out",
            "A tower or mast stands on the roof (field 'h_p'), and a mesh does not protect it. "
            "Design its terminals by the rolling sphere, or draw it as a part with its height.",
        )
    if design.height > TALL:
        yield block(
            "walls_not_designed",
            "It is over 60 m high, so the top fifth of its walls needs air terminals, which were "
            "not designed. Design them separately. The 60 m is a recalled figure.",
        )
    if wells := light_wells(plan):
        finding = block(
            "long_narrow_courtyard",
            "A courtyard has no room for a ring, and got no down-conductors. By a recalled rule, "
            "it needs them if its perimeter is over 30 m. Add them there if so.",
        )
        is_small = max(each.length for each in wells) <= _SMALL_COURTYARD
        yield replace(finding, code="narrow_courtyard", level=CONDITION) if is_small else finding
    within = plan.buffer(-ON_WALL)
    if any(within.intersects(lead) for ring in design.rings for lead in ring.leads):
        yield condition(
            "lead_under_building",
            "A down-conductor stands in a recess that the ring cannot enter. Lead it along the "
            "recess to the ring, and add that length to the bill and to the separation distance.",
        )
    if design.rings[1:]:
        yield condition(
            "rings_bonded",
            "Its parts have separate rings, and the resistance is that of all together. Bond them.",
        )
    if design.worst_ring.rod_length > _LONG_ROD:
        yield condition(
            "long_rods",
            "The rods are over 10 m long. If they cannot be driven, lay twice their length flat, "
            "outwards from each down-conductor, and solve for the resistance again.",
        )


def conditions_of_a_plan() -> list[Finding]:
    """What holds for every design."""
    return [
        condition(
            "flat_roof",
            "Each roof was taken as flat. On a pitched roof, add a conductor along every ridge, "
            "and measure the cells and the separation distance along the slope.",
        ),
        condition(
            "nothing_sticks_out",
            "Nothing may stick out of the mesh. Give chimneys, aerials, panels and plant air "
            "terminals of their own.",
        ),
        condition(
            "separation_kept",
            "Keep metal and wiring at the separation distance from the LPS, or bond them to it. "
            "Bond every service at ground level. Bonding, SPDs, and measures against touch and "
            "step voltages at the down-conductors were not designed.",
        ),
        condition(
            "ring_in_soil",
            "At least 80 % of each ring must lie in the soil that was given. No dry or frozen "
            "season was tried, so give the soil of the worst one.",
        ),
        condition(
            "recalled_figures",
            "The text of IEC 62305-3 was not read. The tables are from public guides. The rules "
            "for roof edges and corners, the ring's depth and distance from the walls, and the "
            "50 mm² above ground are recalled. Confirm them before you sign.",
        ),
    ]


def design_lps(
    footprint: BaseGeometry,
    height: float,
    lps_class: str,
    soil: Soil | SoilFit,
    accept: Collection[str] = (),
    progress: Progress = silent,
) -> LpsDesign:
    """The mesh, down-conductors and earth ring of a building with a flat roof.

    `footprint` and `height` are in m, and `lps_class` is "I", "II", "III" or "IV". `accept` holds
    the codes of the findings that the engineer overrules.
    """
    require_kind("footprint", footprint, Polygon, MultiPolygon)
    require_kind("soil", soil, Soil, SoilFit)
    if not (footprint.is_valid and footprint.area):
        raise InputError("The footprint is not a valid polygon. Repair it, or draw it again.")
    doubts, layers = (soil.findings, soil.soil) if isinstance(soil, SoilFit) else ((), soil)
    parts = [StructurePart(footprint, height)]
    design = lay_out(parts, class_named(lps_class), [layers], stage(progress, 0, 0.5))
    resistance = resistance_of(design.conductors, layers, stage(progress, 0.5, 1))
    found = [*design.findings, *doubts, *conditions_of_a_plan()]
    judged = judge(bool(design.failures), found, accept)
    return replace(design, resistance=resistance, verdict=judged.verdict, findings=judged.findings)
