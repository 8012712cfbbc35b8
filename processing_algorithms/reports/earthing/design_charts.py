"""The chart of cost against risk, and the plan of a design."""

import math

import numpy as np

from ....core.design.options import Comparison
from ....core.design.proof import Proposal
from ....core.findings import FAIL, PASS, UNDECIDED
from ....core.threads import on_large_stack
from ....core.wording import tr
from ...layers.styles.palette import BLUE, COPPER, VERDICT_COLOURS
from ..charts import new_figure, png_of, risk_axes
from ..maps import MapSheet
from .site_maps import SiteMaps

OUTCOMES = {
    PASS: tr("Meets the target"),
    UNDECIDED: tr("Undecided: see the findings"),
    FAIL: tr("Does NOT meet the target"),
}


@on_large_stack
def cost_chart(comparison: Comparison, is_priced: bool) -> bytes:
    """Options with no cost are left out. With no prices at all, metres of metal stand in."""
    basis = comparison.before.proposal.basis
    shown = [
        (rank, option, cost)
        for rank, option in enumerate(comparison.ranked, 1)
        if (cost := option.cost if is_priced else basis.metres(option.proposal.metal)) is not None
    ]
    figure = new_figure(7.5, 4.2)
    axes = risk_axes(figure, [option.risk for _, option, _ in shown])
    floor, widest = axes.get_ylim()[0], max(cost for _, _, cost in shown) or 1.0
    for verdict, marker in ((PASS, "o"), (UNDECIDED, "^"), (FAIL, "x")):
        look = {"marker": marker, "color": VERDICT_COLOURS[verdict], "label": OUTCOMES[verdict]}
        points = [(x, max(o.risk, floor)) for _, o, x in shown if o.proposal.verdict == verdict]
        if points:
            axes.plot(*zip(*points, strict=True), ls="", clip_on=False, **look)
    if basis.target.risk:
        axes.axhline(max(basis.target.risk, floor), ls="--", color=BLUE, label=tr("Target"))

    # Options that lie on top of each other share one label.
    labels: list[tuple[float, float, list[str]]] = []
    for rank, option, cost in sorted(shown, key=lambda each: each[2]):
        risk = max(option.risk, floor)
        for x, y, ranks in labels:
            if cost - x < 0.035 * widest * len(ranks) and abs(math.log10(risk / y)) < 0.17:
                ranks.append(str(rank))
                break
        else:
            labels.append((cost, risk, [str(rank)]))
    for x, y, ranks in labels:
        axes.annotate("; ".join(ranks), (x, y), (2, 5), textcoords="offset points", fontsize=9)
    axes.set_xlim(-0.03 * widest, 1.15 * widest)
    axes.set_xlabel(tr("Cost") if is_priced else tr("New metal (m)"))
    axes.legend(loc="upper center", bbox_to_anchor=(0.5, -0.15), ncol=3, fontsize=8)
    return png_of(figure)


@on_large_stack
def plan(design: Proposal, maps: SiteMaps) -> bytes:
    """The dimensioned outline, the areas to keep out of, and the existing and new metal."""
    basis, sheet = design.basis, MapSheet(maps.view)
    existing = [np.array([each.start[:2], each.end[:2]]) for each in basis.study.conductors]
    wires = [ends for ends in existing if (ends[0] != ends[1]).any()]
    rods = [ends[0] for ends in existing if (ends[0] == ends[1]).all()]
    colour, barred = VERDICT_COLOURS[design.verdict], basis.rules.keep_out
    maps.draw_ground(sheet, is_plan=True)
    sheet.shapes([barred] if barred else [], tr("Keep out"), color="#8798a3", lw=1.5, ls=":")
    sheet.lines(wires, tr("Existing"), color=COPPER, lw=0.7)
    sheet.shapes(design.metal.lines, tr("New"), color=colour, lw=1.3)
    sheet.points(rods, tr("Existing rod"), marker="o", color=COPPER, ms=4)
    new_rods = [each.coords[0] for each in design.metal.rods]
    sheet.points(new_rods, tr("New rod"), marker="o", color=colour, ms=4)
    maps.finish_plan(sheet)
    return sheet.png()
