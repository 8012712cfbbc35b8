"""Buried metal, as straight cylinders: bare, in a shell, or coated."""

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from shapely.geometry import LineString, Point

from ...errors import InputError, require_kind, require_not_negative, require_positive
from ...wording import tr

MAIN_GRID = ""
"""The name of the electrode that takes the current."""

STRAIGHTNESS = 0.002
"""Vertices within this many metres of a straight run are not corners."""

Position = tuple[float, float, float]


@dataclass(frozen=True)
class Conductor:
    """A straight piece between two (x, y, depth) positions, in m, with depth positive downwards.

    Pieces that share an `electrode` name are bonded. Every name but the empty one floats.
    `label` says in messages where the piece came from. `section` is its m² of metal, which
    for a stranded conductor is less than its diameter suggests.

    Metal in concrete or backfill has that shell's outer `shell_diameter`, and its `shell_rho` in
    Ω·m. A pipe, rail or screen may instead have a `coating`, in Ω·m².
    """

    start: Position
    end: Position
    diameter: float
    electrode: str = MAIN_GRID
    label: str = "a conductor"
    section: float | None = None
    shell_diameter: float | None = None
    shell_rho: float | None = None
    coating: float | None = None

    def __post_init__(self) -> None:
        if not all(map(math.isfinite, (*self.start, *self.end))):
            raise InputError(
                "The coordinates of {label} are not finite. Draw it again.", label=self.label
            )
        if not self.is_bare:
            self._check_wrap()
        shallowest = min(self.start[2], self.end[2])
        if 0 < self.diameter < math.inf and shallowest >= 0 and self.length > 0:
            return  # a large site has too many to word a message for each
        require_positive(tr("The diameter of {label}", label=self.label), self.diameter)
        require_not_negative(tr("The depth of {label}", label=self.label), shallowest)
        require_positive(tr("The length of {label}", label=self.label), self.length)

    def _check_wrap(self) -> None:
        label, outer, rho = self.label, self.shell_diameter, self.shell_rho
        if self.coating is not None:
            require_positive(tr("The coating of {label}", label=label), self.coating)
            if outer is not None or rho is not None:
                raise InputError(
                    "There is both a shell and a 'coating' on {label}. Clear 'shell_mm' and "
                    "'shell_rho' if the metal is insulated, and otherwise clear 'coating'.",
                    label=label,
                )
            return
        if outer is None or rho is None:
            raise InputError(
                "The shell of {label} needs both its diameter ('shell_mm') and its resistivity "
                "('shell_rho'). Give both, or neither for bare metal.",
                label=label,
            )
        require_positive(tr("The shell's resistivity of {label}", label=label), rho)
        require_positive(tr("The shell's diameter of {label}", label=label), outer)
        if outer <= self.diameter:
            raise InputError(
                "The shell of {label} is {outer:g} mm across, and its metal {inner:g} mm. Give "
                "the shell's outer diameter ('shell_mm'), not its thickness, and check its unit.",
                label=label,
                outer=1000 * outer,
                inner=1000 * self.diameter,
            )

    @property
    def is_bare(self) -> bool:
        return self.coating is None and self.shell_diameter is None and self.shell_rho is None

    @property
    def shell_series(self) -> float:
        """Ω·m between the metal and the outside of its shell: ρ·ln(b/a) / 2π."""
        if self.shell_diameter is None or self.shell_rho is None:
            return 0.0
        return self.shell_rho * math.log(self.shell_diameter / self.diameter) / (2 * math.pi)

    @property
    def coating_series(self) -> float:
        """Ω·m across the coating: r_c / 2πa."""
        return (self.coating or 0.0) / (math.pi * self.diameter)

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)


def conductors_along(
    line: LineString,
    depth: float,
    diameter: float,
    *,
    end_depth: float | None = None,
    electrode: str = MAIN_GRID,
    label: str = "a conductor",
    section: float | None = None,
    shell_diameter: float | None = None,
    shell_rho: float | None = None,
    coating: float | None = None,
) -> list[Conductor]:
    """The pieces of a line drawn in plan, all sizes in m. The line's own Z is not used.

    With `end_depth`, the depth changes evenly along the line.
    """
    require_kind("line", line, LineString)
    require_positive(tr("The length of {label}", label=label), line.length)
    plan = np.asarray(line.simplify(STRAIGHTNESS).coords)[:, :2]
    chainage = np.concatenate([[0.0], np.cumsum(np.hypot(*np.diff(plan, axis=0).T))])
    drop = 0.0 if end_depth is None else end_depth - depth
    vertices = np.column_stack([plan, depth + drop * (chainage / chainage[-1])]).tolist()
    wrap = shell_diameter, shell_rho, coating
    return [
        Conductor(tuple(start), tuple(end), diameter, electrode, label, section, *wrap)
        for start, end in pairwise(vertices)
        if start != end
    ]


def rod_at(
    point: Point,
    length: float,
    depth: float,
    diameter: float,
    *,
    electrode: str = MAIN_GRID,
    label: str = "a rod",
    shell_diameter: float | None = None,
    shell_rho: float | None = None,
    coating: float | None = None,
) -> Conductor:
    """A vertical rod whose top lies at `depth`, all sizes in m."""
    require_positive(tr("The length of {label}", label=label), length)
    require_kind("point", point, Point)
    x, y = point.coords[0][:2]
    top, tip = (x, y, depth), (x, y, depth + length)
    return Conductor(top, tip, diameter, electrode, label, None, shell_diameter, shell_rho, coating)


def diameter_of_section(area: float) -> float:
    """Diameter of the solid wire of this cross-section, in the matching unit of length."""
    return 2 * math.sqrt(area / math.pi)
