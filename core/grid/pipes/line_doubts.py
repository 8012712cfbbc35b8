"""What the ladder of a coated line leaves open."""

from collections.abc import Iterator

from ...findings import ANY_LIFT, Finding, Lift, Rise, block, condition
from ..solver.solution import GridSolution
from .long_lines import NEGLIGIBLE, LongLine


def long_line_findings(solution: GridSolution) -> Iterator[Finding]:
    if not solution.lines:
        return
    yield condition(
        "coated_metal",
        "Coated metal, such as {label}, is taken to end where it is drawn, as at an insulating "
        "flange, and touch is checked all along it. Its coating must not break down. Voltage that "
        "a power line induces along it is not assessed.",
        label=solution.lines[0].label,
    )
    for line in (each for each in solution.lines if not each.is_short):
        if line.share >= 1:
            yield block(
                "only_coated_metal",
                "All the current would leave through the coated metal of {label}, which is too "
                "long to be at one potential. Draw the bare metal that earths it.",
                label=line.label,
            )
            continue
        if line.gain > NEGLIGIBLE * solution.resistance:
            yield _if_not_steel(line, solution.current)
        if line.share or line.volts is None:
            yield _with_bare_metal(line, solution.gpr)


def _if_not_steel(line: LongLine, current: float) -> Finding:
    return (
        block(
            "coated_metal_not_steel",
            "The coated metal of {label} was taken as a steel pipe, with touch along it of up to "
            "{touch:.0f} V. A better conductor, such as a copper screen, carries the voltage "
            "farther, and may give up to {by:.0f} V more. Accept this finding if it is steel.",
            label=line.label,
            touch=current * line.touch,
            by=current * line.gain,
        )
        .unless_safe_with(Rise(touch=Lift(current * line.gain, current * line.best_touch)))
        .located(line.at)
    )


def _with_bare_metal(line: LongLine, gpr: float) -> Finding:
    if line.volts is None:
        found = block(
            "long_coated_metal",
            "The coated metal of {label} is {length:.0f} m long. It has bare metal on it or is in "
            "pieces, so it was solved at one potential, which it is not. Touch along it may reach "
            "{touch:.0f} V. Give each piece an 'electrode' of its own, or keep that much in hand.",
            label=line.label,
            length=line.length,
            touch=gpr,
        ).unless_safe_with(Rise(touch=Lift(ANY_LIFT, gpr)))
        return found.located(line.at)
    factor = 1 / (1 - line.share)
    found = block(
        "long_coated_metal",
        "Bare metal that is reached only along the {length:.0f} m of {label} was solved at the "
        "grid's potential, and so takes too much of the current. Without it, the voltages are "
        "{times:.2f} times as high. Leave it out, or keep that much in hand.",
        label=line.label,
        length=line.length,
        times=factor,
    ).unless_safe_with(Rise(factor))
    return found.located(line.at)
