"""The bill of materials of an LPS."""

from collections import Counter

from ...design.bill import Item
from ...wording import tr
from .design import LpsDesign
from .earthing import DEPTH, ROD_DIAMETER, SECTION
from .shape import BAND


def bill_of(design: LpsDesign) -> list[Item]:
    """As laid, with nothing for waste, holders or bonding."""
    roofs = [each.line for each in design.terminals if each.kind != BAND]
    bands = [each for each in design.terminals if each.kind == BAND]
    downs, rings = design.down_conductors, design.rings
    leads = [each.length + DEPTH for ring in rings for each in ring.leads]
    ends = Counter(line.coords[end] for line in roofs for end in (0, -1))
    joints = sum(count > 2 for count in ends.values()) + 2 * len(downs)
    joints += sum(
        down.bottom < band.height < down.top and band.line.distance(down.point) < DEPTH
        for band in bands
        for down in downs
    )
    lengths = {
        "terminal": (tr("Roof conductor"), sum(each.length for each in roofs)),
        "down": (tr("Down-conductor"), sum(each.top - each.bottom for each in downs)),
        "band": (tr("Band round the walls"), sum(each.line.length for each in bands)),
        "lead": (tr("Buried lead to the ring"), sum(leads)),
        "ring": (tr("Earth ring"), sum(each.length for ring in rings for each in ring.lines)),
    }
    items = [
        Item(name, tr("{use}, copper of {section:g} mm²", use=use, section=SECTION), length, "m")
        for name, (use, length) in lengths.items()
    ]
    for ring in rings:
        rod = tr(
            "Rod of {length:g} m and {diameter:g} mm, with its clamp",
            length=ring.rod_length,
            diameter=1000 * ROD_DIAMETER,
        )
        items.append(Item("rod", rod, len(ring.rods), ""))
    items.append(Item("joint", tr("Cross or tee joint between conductors"), joints, ""))
    items.append(Item("test_joint", tr("Test joint"), len(leads), ""))
    return [each for each in items if each.quantity]
