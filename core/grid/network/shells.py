"""What is doubtful about metal in a shell of concrete or backfill."""

from collections.abc import Iterator, Sequence

import numpy as np

from ...arrays import Flags, row_dot
from ...findings import Finding, block, condition
from ...wording import listing
from .conductors import Conductor
from .segments import Segments, close_pairs

_LEAST_SLENDERNESS = 3.0  # diameters
_PARALLEL = 0.95  # a cosine


def shell_findings(
    conductors: Sequence[Conductor], drawn: Segments, snap: float
) -> Iterator[Finding]:
    """`drawn` has a row for each of the conductors."""
    shells = drawn[np.flatnonzero(drawn.shell_series > 0)]
    if not len(shells):
        return

    def labels(chosen: Flags) -> str:
        return listing(dict.fromkeys(conductors[each].label for each in shells.source[chosen]))

    yield condition(
        "shell_resistivity",
        "Concrete or backfill is credited with its 'shell_rho', which must hold while the soil is "
        "as surveyed. Where a season raises the soil's resistivity, the shell's is raised as many "
        "times. It is never lowered. Concrete on a membrane is insulated: leave it out.",
    )
    longer, shorter, gap = close_pairs(shells, np.full(len(shells), 2 * shells.radius.max() + snap))
    is_stub = shells.length < _LEAST_SLENDERNESS * 2 * shells.radius
    is_stub[longer[gap <= snap]] = is_stub[shorter[gap <= snap]] = False
    if is_stub.any():
        yield block(
            "shell_not_slender",
            "A shell is shorter than {least:g} of its diameters, so it is no thin wire and its "
            "resistance may be too low: {items}. Check 'shell_mm', or give a thinner shell that "
            "fits inside the real one.",
            least=_LEAST_SLENDERNESS,
            items=labels(is_stub),
        ).located(shells.middle[is_stub][0])

    is_proud = shells.middle[:, 2] < shells.radius * np.hypot(*shells.span[:, :2].T) / shells.length
    if is_proud.any():
        yield block(
            "shell_above_ground",
            "A shell reaches above the ground, and was solved as if all of it were buried: "
            "{items}. Check 'shell_mm', and give the depth of the metal at its centre.",
            items=labels(is_proud),
        ).located(shells.middle[is_proud][0])

    host, guest = shells[longer], shells[shorter]
    along = host.fraction_nearest(guest.middle)
    beside = np.linalg.norm(host.at(along) - guest.middle, axis=1)
    is_shared = np.zeros(len(shells), bool)
    is_shared[
        shorter[
            (np.abs(row_dot(host.span, guest.span)) > _PARALLEL * host.length * guest.length)
            & (along > 0)
            & (along < 1)
            & (beside > snap)
            & (beside < host.radius + guest.radius)
        ]
    ] = True
    if is_shared.any():
        yield block(
            "shells_overlap",
            "Shells run inside one another, so the same concrete or backfill counts twice: "
            "{items}. Draw a cage as one bar at its centre, or check 'shell_mm'.",
            items=labels(is_shared),
        ).located(shells.middle[is_shared][0])
