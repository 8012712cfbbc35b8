"""The usual ranges of a design's own numbers. They are ours, and only catch slips."""

from ..findings import Finding
from ..tables.schema import Range
from ..tables.schemas import ROD_LENGTHS
from ..wording import numeral, tr
from .basis import DesignBasis

TOUCH_LIMITS = Range(0, 1e9, False, (25, 5000), "high", "touch_limit")
STEP_LIMITS = Range(0, 1e9, False, (25, 20_000), "high", "step_limit")
TARGET_RISKS = Range(0, 1, False, (1e-9, 1e-4), "high", "target_risk")
OFFSETS = Range(0, 100, True, (0, 10), "high", "offset")
LEAST_SPACINGS = Range(0.5, 100, True, (1, 15), "high", "min_spacing")
GREATEST_SPACINGS = Range(1, 10_000, True, (2, 30), "high", "max_spacing")


def unusual_rules(basis: DesignBasis) -> list[Finding]:
    """Those that the readers of its inputs have not reported already."""
    target, rules = basis.target, basis.rules
    values = (
        ("touch", TOUCH_LIMITS, target.touch),
        ("step", STEP_LIMITS, target.step),
        ("risk", TARGET_RISKS, target.risk),
        ("offset", OFFSETS, rules.offset),
        ("least_spacing", LEAST_SPACINGS, rules.least_spacing),
        ("greatest_spacing", GREATEST_SPACINGS, rules.greatest_spacing),
        ("rod_length", ROD_LENGTHS, rules.rod_length),
    )
    known = {(each.code, each.level) for each in basis.study.findings}
    return [
        finding
        for name, usual, value in values
        if value is not None
        for finding in usual.doubt(
            name, tr("The design's '{name}'", name=name), [(value, numeral(value))]
        )
        if (finding.code, finding.level) not in known
    ]
