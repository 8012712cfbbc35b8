"""What the reports say about the solved grid, and the profiles across it."""

from collections import Counter
from collections.abc import Sequence
from itertools import groupby

import numpy as np

from ....core.grid.network.junctions import Network
from ....core.grid.solver.solution import GridSolution
from ....core.safety.profile import Profile
from ....core.study import StudyResult
from ....core.wording import listing, numeral, tr
from .. import charts
from ..numbers import figure
from ..page import Block, Grid, Pairs, Picture, Section
from .season_words import as_surveyed, name_of
from .site_maps import SiteMaps

_MOST_KINDS = 12


def metal_table(network: Network) -> Grid:
    """The metal's length by electrode, size and depth, longest first."""
    metal, lengths = network.segments, Counter[tuple[str, str, str]]()
    depths = np.sort(np.column_stack([metal.start[:, 2], metal.end[:, 2]]), axis=1).round(2)
    sizes = np.column_stack([network.electrode_of[metal.source], metal.metal_radius, depths])
    kinds, kind_of = np.unique(sizes, axis=0, return_inverse=True)
    for (electrode, radius, top, bottom), length in zip(
        kinds, np.bincount(kind_of.ravel(), metal.length), strict=True
    ):
        name = network.electrodes[int(electrode)] or tr("main grid")
        depth = numeral(top) if top == bottom else f"{numeral(top)} – {numeral(bottom)}"
        lengths[name, numeral(2000 * radius, ".3g" if radius < 0.5 else ".0f"), depth] += length
    ranked = lengths.most_common()
    rows = [(*kind, numeral(length, ".1f")) for kind, length in ranked[:_MOST_KINDS]]
    if rest := sum(length for _, length in ranked[_MOST_KINDS:]):
        rows.append((tr("Others"), "", "", numeral(rest, ".1f")))
    header = tr("Electrode"), tr("Diameter (mm)"), tr("Depth (m)"), tr("Length (m)")
    return Grid(header, rows, caption=tr("The buried metal"))


def wrap_tables(network: Network) -> list[Grid]:
    """The metal that is not bare, if there is any, longest first."""
    metal, lengths = network.segments, Counter[tuple[str, str, str]]()
    for index in np.flatnonzero(metal.series):
        drawn = network.conductors[metal.source[index]]
        if drawn.coating:
            wrap = tr("Coating of {coating} Ω·m²", coating=figure(drawn.coating))
        else:
            wrap = tr(
                "Shell of {diameter:g} mm and {resistivity:g} Ω·m",
                diameter=2000 * metal.radius[index],
                resistivity=drawn.shell_rho,
            )
        kind = drawn.electrode or tr("main grid"), numeral(1000 * drawn.diameter, ".4g"), wrap
        lengths[kind] += metal.length[index]
    rows = [(*kind, numeral(length, ".1f")) for kind, length in lengths.most_common()]
    header = tr("Electrode"), tr("Diameter (mm)"), tr("Shell or coating"), tr("Length (m)")
    return [Grid(header, rows, caption=tr("The metal that is not bare"))] if rows else []


def grid_section(maps: SiteMaps) -> Section:
    solution = maps.result.grid.solution
    floating = {
        tr("Potential of '{name}'", name=name): f"{volts:.0f} V"
        for name, volts in solution.potentials.items()
        if name
    }
    blocks: list[Block] = [maps.potential(), Pairs(tr("Electrodes that float"), floating)]
    blocks += _long_line_blocks(solution)
    return as_surveyed(Section(tr("Surface potential"), blocks), maps.result)


def _long_line_blocks(solution: GridSolution) -> list[Block]:
    rows = [
        (
            line.electrode or tr("main grid"),
            figure(line.length),
            tr("A long line") if line.volts else tr("One potential"),
            figure(solution.current * line.touch) if line.volts else "–",
        )
        for line in solution.lines
    ]
    header = tr("Electrode"), tr("Length (m)"), tr("Solved as"), tr("Greatest touch (V)")
    lead = tr(
        "Coated metal that is too long to be at one potential is worked out as a long steel line "
        "in the soil's potential. The maps and the assets have that line's voltages."
    )
    return [lead, Grid(header, rows, caption=tr("Touch along the coated metal"))] if rows else []


def solver_annex(result: StudyResult) -> Section:
    solution = result.grid.solution
    error = tr("{percent:.2f} % of GPR", percent=100 * solution.estimated_error)
    figures = {
        tr("Elements"): str(len(solution.leakage.elements)),
        tr("Estimated numerical error"): error,
        tr("Cell size"): f"{numeral(result.grid.fields.potential.cells.size)} m",
    }
    method = tr("Galerkin boundary elements with the exact Green's function of the layered soil.")
    metal = (
        tr("Each electrode is one equipotential: the conductors' own impedance is left out.")
        if solution.metal_volts is None
        else tr(
            "The main grid has its series impedance, with magnetic coupling between the "
            "conductors. GPR is that of the point where the fault current enters."
        )
    )
    blocks: list[Block] = [f"{method} {metal}", Pairs(tr("The numerical solution"), figures)]
    return Section(tr("Numerical method"), blocks, is_annex=True)


def _with_standards(caption: str, profile: Profile) -> str:
    """Where the standard changes along the line, with the distance at which each starts."""
    stations = [(e, at) for e, at in zip(profile.standards, profile.distance, strict=True) if e]
    runs = [next(each) for _, each in groupby(stations, key=lambda each: each[0])]
    starts = (tr("{standard} from {at:.0f} m", standard=tr(e.value), at=at) for e, at in runs)
    return f"{caption} ({listing(starts, 6)})" if runs[1:] else caption


def profiles_section(profiles: Sequence[Profile], result: StudyResult | None = None) -> Section:
    pictures: list[Block] = [
        Picture(
            charts.profile_chart(profile),
            _with_standards(
                tr("Profile {number}: {name}", number=number, name=profile.name), profile
            ),
        )
        for number, profile in enumerate(profiles, 1)
    ]
    if result and result.seasons:
        lead = tr(
            "At each point, touch and step are those of the season in which they come nearest to "
            "their limits. The potential is that of the season with the least margin of touch: "
            "{name}.",
            name=name_of(result, result.safety.touch.state),
        )
        pictures.insert(0, lead)
    return Section(tr("Profiles"), pictures)


def profiles_verdict(profiles: Sequence[Profile], is_one_of_many: bool = False) -> dict[str, str]:
    """With `is_one_of_many`, the soil has a range or seasons that the profiles do not show."""
    within = tr("Within the limits")
    if is_one_of_many:
        within = tr("No limit is exceeded in this one soil. The others are not shown.")

    def summary(profile: Profile) -> str:
        limits = np.append(profile.touch_limit, profile.step_limit)
        if np.isnan(limits).all():
            return tr("No limit applies")
        return (
            within
            if not (np.append(profile.touch, profile.step) > limits).any()
            else tr("NOT within the limits")
        )

    return {f"{number}: {each.name}": summary(each) for number, each in enumerate(profiles, 1)}
