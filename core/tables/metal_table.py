"""The sizes in a table of conductors or rods."""

import math
from typing import NamedTuple

from ..errors import InputError
from ..grid.network.conductors import diameter_of_section
from ..wording import listing
from . import schemas
from .schema import Field
from .table import Table


class Wrap(NamedTuple):
    """The last fields of a `Conductor`."""

    shell_diameter: float | None
    shell_rho: float | None
    coating: float | None


def wraps_of(table: Table) -> list[Wrap]:
    columns = table.optional(schemas.SHELL), table.optional(schemas.SHELL_RHO), coatings_of(table)
    return [Wrap(mm and mm / 1000, *rest) for mm, *rest in zip(*columns, strict=True)]


def sizes_of(table: Table, of_bare: Field, of_coated: Field) -> list[float | None]:
    """One column, whose usual values are wider in the rows that have a coating."""
    coatings = coatings_of(table)
    if not any(coatings):
        return table.optional(of_bare)
    rows = list(zip(table.rows, coatings, strict=True))
    bare = iter(table.subset([row for row, coating in rows if not coating]).optional(of_bare))
    coated = iter(table.subset([row for row, coating in rows if coating]).optional(of_coated))
    return [next(coated if coating else bare) for coating in coatings]


def sections_of(table: Table) -> list[float | None]:
    """Each row's mm² of metal, if it is given."""
    return sizes_of(table, schemas.SECTION, schemas.PIPE_SECTION)


def diameters_of(table: Table) -> list[float | None]:
    """Each row's mm, from its diameter or else its cross-section."""
    solids = [section and diameter_of_section(section) for section in sections_of(table)]
    diameters = sizes_of(table, schemas.DIAMETER, schemas.PIPE_DIAMETER)
    rows = list(zip(table.rows, diameters, solids, coatings_of(table), strict=True))
    # A stranded conductor is up to a quarter wider than the solid wire of its section.
    # A pipe or a screen is hollow.
    if odd := [
        row.label
        for row, given, solid, coating in rows
        if given and solid and not 0.9 < given / solid < (math.inf if coating else 1.4)
    ]:
        table.notes.block(
            "sizes_disagree",
            "Layer '{layer}': 'diam_mm' and 'area_mm2' disagree in {features}. The diameter "
            "was used. Correct or clear one.",
            layer=table.name,
            features=listing(odd, separator=", "),
        )
    return [given or solid for _, given, solid, _ in rows]


def coatings_of(table: Table) -> list[float | None]:
    """A layer may have a column of that name for words, such as PVC or zinc."""
    try:
        return table.optional(schemas.COATING)
    except InputError as error:
        table.notes.block(
            "coating_unread",
            "{error} All the metal of that layer was taken as bare. If none of it is insulated, "
            "rename the column, or accept this.",
            error=error,
        )
        return [None] * len(table.rows)
