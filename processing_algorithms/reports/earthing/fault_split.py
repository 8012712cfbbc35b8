"""What the reports say about the fault current's split, and about faults on the towers."""

from ....core.faults.level import FaultLevel
from ....core.faults.towers import LineProfile, line_profiles
from ....core.threads import on_large_stack
from ....core.wording import numeral, tr
from ...layers.styles.palette import BLUE, INK, RED
from ..charts import literal, new_figure, png_of
from ..page import Block, Grid, Pairs, Picture, Section


def _ohms(impedance: complex) -> str:
    real, imaginary = numeral(impedance.real, ".4g"), numeral(abs(impedance.imag), ".4g")
    return f"{real} {'-' if impedance.imag < 0 else '+'} j{imaginary}"


def current_verdict(level: FaultLevel, resistance: float) -> dict[str, str]:
    return {tr("Current into the soil"): f"{level.grid_current(resistance):.0f} A"}


def _factors(level: FaultLevel, resistance: float) -> dict[str, str]:
    return {
        tr(
            "Fault current"
        ): f"{numeral(round(level.current) if level.has_feeds else level.current)} A",
        **(
            {tr("Worst fault"): tr("Fault on tower {tower}", tower=tower)}
            if (tower := level.network.worst[1])
            else {}
        ),
        tr("Split factor"): numeral(level.split_factor(resistance), ".4g"),
        tr("Decrement factor"): numeral(level.decrement, ".4g"),
        tr("Growth factor"): numeral(level.growth),
    }


def current_section(level: FaultLevel, resistance: float) -> Section:
    blocks: list[Block] = [
        Pairs(
            tr("From the fault current to the current into the soil"),
            _factors(level, resistance) | current_verdict(level, resistance),
        )
    ]
    if level.wires:
        blocks.append(_wires_table(level, resistance))
    blocks.append(_method(level, resistance))
    if level.has_feeds:
        blocks += _along_the_lines(level, resistance)
    return Section(tr("Current into the soil"), blocks)


def _wires_table(level: FaultLevel, resistance: float) -> Grid:
    header = [tr("Earth wire"), tr("Impedance (Ω)"), tr("Current (A)")]
    paths = zip(level.wires, level.impedances, level.path_currents(resistance), strict=True)
    rows = [[wire.name, _ohms(path), numeral(amperes, ".0f")] for wire, path, amperes in paths]
    caption = tr("The current in each earth wire")
    if level.has_feeds:
        header += [tr("Feed (A)"), tr("Reduction factor")]
        for row, wire in zip(rows, level.wires, strict=True):
            feed = wire.count * abs(wire.feed or 0)
            row += [numeral(feed, ".0f"), numeral(abs(wire.reduction), ".3f")]
        caption = tr("The current in each line's first span. {fault}.", fault=_given_fault(level))
    parallel = [tr("All in parallel"), _ohms(level.parallel_impedance or 0j)]
    return Grid(header, [*rows, parallel + [""] * (len(header) - 2)], caption=caption)


def _method(level: FaultLevel, resistance: float) -> str:
    if level.has_feeds:
        return tr(
            "The current into the soil is the fault current times the three factors. The split "
            "factor comes from the network of the lines, their towers and the grid of "
            "{resistance:.4g} Ω, with the current that each feed induces in its earth wires. It "
            "is that of the worst fault that was tried.",
            resistance=resistance,
        )
    return tr(
        "The current into the soil is the fault current times the three factors. The split "
        "factor is the remote share times |Z / (Z + R)|, for the earth wires' impedance Z and "
        "the grid's resistance R of {resistance:.4g} Ω. No line has a feed, so no induction was "
        "credited.",
        resistance=resistance,
    )


def _given_fault(level: FaultLevel) -> str:
    if level.fault_at:
        return tr("Fault on tower {tower}", tower=level.fault_at)
    return tr("Fault in the station")


def _along_the_lines(level: FaultLevel, resistance: float) -> list[Block]:
    lines = [each for each in line_profiles(level, resistance) if len(each.kilometres) > 1]
    given = abs(level.network.drive * level.grid_share(resistance)) * level.decrement * level.growth
    blocks: list[Block] = []
    if rows := [
        (
            f"{each.wire.name}:{each.grid_current.argmax() + 1}",
            numeral(each.grid_current.max(), ".0f"),
            numeral(each.faulted_potential.max(), ".0f"),
        )
        for each in lines
        if each.grid_current is not None and each.faulted_potential is not None
    ]:
        header = tr("Fault"), tr("Current into the soil (A)"), tr("Highest tower potential (V)")
        rows.insert(0, (_given_fault(level), numeral(given, ".0f"), ""))
        blocks.append(Grid(header, rows, caption=tr("The worst fault on each line")))
    for line in lines:
        caption = tr("Along line '{name}'. The last point is its far end.", name=line.wire.name)
        if not line.wire.lengths:
            caption = tr("Along line '{name}', as far as the fault.", name=line.wire.name)
        blocks.append(Picture(_line_chart(line, _given_fault(level), given), caption))
    if lines:
        blocks.append(tr("The verdict does not cover touch and step voltages at the towers."))
    return blocks


@on_large_stack
def _line_chart(line: LineProfile, given_fault: str, given: float) -> bytes:
    panels = 1 if line.grid_current is None else 2
    figure = new_figure(8, 0.6 + 1.9 * panels)
    column = figure.subplots(panels, sharex=True, squeeze=False)[:, 0]
    look = {"marker": "." if len(line.kilometres) <= 80 else "", "color": BLUE}
    moved, label = tr("Fault on that tower"), literal(given_fault)
    if line.grid_current is not None:
        worst = line.grid_current.argmax()
        column[0].plot(line.kilometres, line.grid_current, label=moved, **look)
        column[0].axhline(given, color=INK, linestyle="--", label=label)
        at = line.kilometres[worst], line.grid_current[worst]
        column[0].plot(*at, "o", color=RED, label=tr("Tower {number}", number=worst + 1))
        column[0].set_ylabel(tr("Grid current (A)"))
        column[1].plot(line.kilometres, line.faulted_potential, label=moved, **look)
    column[-1].plot(line.kilometres, line.potential, "--", color=INK, label=label)
    column[-1].set(xlabel=tr("Distance from the station (km)"), ylabel=tr("Tower potential (V)"))
    for axes in column:
        axes.set(xlim=(0, None), ylim=(0, 1.05 * axes.get_ylim()[1]))
        axes.grid(color="#e2e8ec")
        axes.legend(loc="upper left", bbox_to_anchor=(1, 1), fontsize=8)
    return png_of(figure)
