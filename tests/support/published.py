"""Published earthing figures, each beside what the algorithms give.

The tests hold each to its allowance, and scripts/validation.py prints them.
"""

import csv
from dataclasses import dataclass

import numpy as np
from drawing import TEMPORARY, cells, column, layer, mesh, raster, rows, run, value_at
from headless import ROOT
from independent import ImageSolver, disc_underfoot
from layouts import square_grid
from shapely.geometry import LineString, Point, box
from uk_rule import CIRCUITS, rebuilt, uk_rows

from earthrisk.core import Soil
from earthrisk.core.safety.limits import Underfoot

DATA = ROOT / "tests" / "data"
ARGON_SET_UP = {"FOOTWEAR": 1, "SERIES_RESISTANCE": 2780, "CONTACTS": 1000, "DURATION": 4}


@dataclass(frozen=True)
class Figure:
    """`published` is a value or a range. `allowed` is in % of it, or in points if `in_points`.

    With None, the figure is shown and not held to anything.
    """

    case: str
    quantity: str
    published: float | tuple[float, float]
    ours: float
    allowed: float | None
    in_points: bool = False

    @property
    def gap(self):
        nearest = np.clip(self.ours, np.min(self.published), np.max(self.published))
        return self.ours - nearest if self.in_points else 100 * (self.ours / nearest - 1)


def table(name):
    with (DATA / name).open(encoding="utf-8") as file:
        return [{key: float(value) for key, value in row.items()} for row in csv.DictReader(file)]


def edge_points(side, pitch):
    steps = range(0, side + 1, pitch)
    return [Point(x, y) for x in steps for y in steps if {0, side} & {x, y}]


def annex_h_inputs(number):
    lines, rods = mesh(70, 6), edge_points(70, 14)
    wires = {"electrode": [None] * len(lines), "depth": 0.5, "diam_mm": 10.5}
    sizes = [(7.5, 0.5, 15.9, None)] * len(rods)
    if number == 4:
        fence = box(-3, -3, 73, 73).exterior
        posts = [fence.interpolate(n / 100, normalized=True) for n in range(100)]
        lines.append(LineString(box(-4, -4, 74, 74).exterior))
        wires["electrode"].append("fence")
        rods, sizes = rods + posts, sizes + [(0.762, 0.0, 51.0, "fence")] * len(posts)
    names = "length", "depth", "diam_mm", "electrode"
    columns = {
        name: list(values) for name, values in zip(names, zip(*sizes, strict=True), strict=True)
    }
    soil = (
        {"RESISTIVITIES": "300;100", "THICKNESSES": "6.096"}
        if number > 2
        else {"RESISTIVITIES": "140"}
    )
    return {
        "CONDUCTORS": layer("grid", lines, **wires),
        "RODS": layer("rods", rods, **columns) if number > 1 else None,
        "CURRENT": 744.8,
        **soil,
    }


def annex_h():
    """## IEEE 80-2013, Annex H

    Each published range covers the results of three independent programs, CDEGS, ETAP and WinIGS,
    as transcribed in public repositories. R is the grid's resistance. The plugin's voltages are
    read from rasters with cells of 0.125 m. The step voltage is taken from the corner to a point
    1 m diagonally outside it. The fence of grid 4 has 100 posts, 3.04 m apart.

    The plugin's touch voltages lie at the low end of the ranges. Its step voltages for grids 2 to 4
    lie below the ranges.
    """
    ranges = {
        1: ((1.00, 1.01), (194.9, 200.9), (202.7, 209.0), (87.2, 89.3)),
        2: ((0.917, 0.92), (145.4, 150.2), (149.6, 154.0), (70.7, 79.3)),
        3: ((0.97, 0.972), (261.0, 268.5), (262.5, 269.7), (101.9, 117.0)),
        4: ((0.96, 0.97), (259.7, 263.6), (261.1, 264.9), (97.0, 97.4)),
    }
    for number, (resistance, corner, worst, step) in ranges.items():
        outputs = dict.fromkeys(("POTENTIAL", "TOUCH", "ELECTRODES"), TEMPORARY)
        result = run("solvegrid", **annex_h_inputs(number), **outputs, CELL_SIZE=0.125, MARGIN=2)
        case, potential = f"Grid {number}", result["POTENTIAL"]
        stride = value_at(potential, 0, 0) - value_at(potential, -(0.5**0.5), -(0.5**0.5))
        inside = value_at(result["TOUCH"], *np.meshgrid(*[np.arange(0.25, 35, 0.25)] * 2))
        yield Figure(case, "R (Ω)", resistance, result["RESISTANCE"], 1)
        yield Figure(case, "Touch at (7, 7) (V)", corner, value_at(result["TOUCH"], 7, 7), 2)
        yield Figure(case, "Worst touch in the grid (V)", worst, inside.max(), 2)
        yield Figure(case, "Step (V)", step, stride, 5)
    grid, fence = column(result["ELECTRODES"], "potential")
    yield Figure(case, "Grid above the fence (V)", (309.2, 312.4), grid - fence, 2)


def annex_b_inputs(number):
    outline, count, length = {
        1: (box(0, 0, 70, 70), 0, None),
        2: (box(0, 0, 70, 70), 20, 7.5),
        3: (box(0, 0, 84, 63), 38, 10.0),
        4: (box(0, 0, 70, 105).difference(box(35, 35, 70, 105)), 24, 7.5),
    }[number]
    grid = run("generategrid", OUTLINE=layer("yard", [outline]), SPACING=7, CONDUCTORS=TEMPORARY)
    rods = [outline.exterior.interpolate(n / count, normalized=True) for n in range(count)]
    return {
        "CONDUCTORS": grid["CONDUCTORS"],
        "RODS": layer("rods", rods, length=length) if rods else None,
        "RESISTIVITIES": "400",
        "CURRENT": 1908,
    }


def annex_b():
    """## IEEE 80, Annex B

    The published figures are transcriptions. The closed forms are the standard's hand formulas. The
    standard rounds its factors during the calculation, which explains the gaps in those rows. For
    example, the step voltage of example 4 follows exactly from the rounded factors K_s = 0.41 and
    K_i = 2.45, whose unrounded values are 0.406 and 2.443. The positions of the rods in examples 3
    and 4 do not affect those formulas.

    The EPRI rows compare the plugin's solver with an independent program from the Electric Power
    Research Institute. Another open solver also gives lower results than that program, by 1 % for
    the resistance and by 2 to 6 % for the touch voltage.
    """
    printed = {
        1: (2.78, 1002.1),
        2: (2.75, 747.4, 548.9),
        3: (2.62, 595.8),
        4: (2.74, 761.1, 574.6),
    }
    outputs = {"RESISTANCE_IEEE": "R (Ω)", "MESH_IEEE": "mesh (V)", "STEP_IEEE": "step (V)"}
    for number, values in printed.items():
        result = run("estimategrid", **annex_b_inputs(number))
        for (name, label), value in zip(outputs.items(), values, strict=False):
            allowed = None if value == 574.6 else 1
            yield Figure(f"Example {number}", f"Closed-form {label}", value, result[name], allowed)
        unrounded = (1001.6, 749.1, 593.6, 757.2)[number - 1]
        yield Figure(
            f"Example {number}", "Unrounded mesh (V)", unrounded, result["MESH_IEEE"], 0.02
        )
    for number, resistance, touch in ((1, 2.67, 984.3), (2, 2.52, 756.2)):
        result = run("solvegrid", **annex_b_inputs(number), MARGIN=0)
        yield Figure(f"Example {number}", "EPRI's R (Ω)", resistance, result["RESISTANCE"], 3)
        yield Figure(f"Example {number}", "EPRI's touch (V)", touch, result["MAX_TOUCH"], None)


def layered_soil():
    """## Three layers, and high contrast

    These figures come from the tests of an open project (emadroshandel/Earthing_System), not from a
    paper. That project computed the rods by axisymmetric finite volumes, and the grids with its own
    solver.
    """
    for soil, thicknesses, top, length, diameter, expected in (
        ("300;30;3000", "1;1.5", 0.3, 4.0, 16.0, 29.885),
        ("1000;100;10", "0.5;2", 0.2, 5.0, 20.0, 3.285),
    ):
        stub = layer("stub", ["LineString (0 0, 0.02 0)"], crs=None, depth=top)
        rod = layer("rod", [Point(0, 0)], crs=None, length=length, depth=top, diam_mm=diameter)
        inputs = {
            "CONDUCTORS": stub,
            "RODS": rod,
            "RESISTIVITIES": soil,
            "THICKNESSES": thicknesses,
        }
        ours = run("solvegrid", **inputs, CURRENT=1, MARGIN=0)["RESISTANCE"]
        yield Figure(f"Rod in {soil} Ω·m", "R (Ω)", expected, ours, 1)
    for rock, expected in ((20_000, 48.66), (4000, 26.44)):
        inputs = {"CONDUCTORS": layer("grid", mesh(20, 5)), "RESISTIVITIES": f"100;{rock}"}
        ours = run("solvegrid", **inputs, THICKNESSES="1", CURRENT=1, MARGIN=0)["RESISTANCE"]
        yield Figure(f"20 m grid in 1 m of 100 over {rock} Ω·m", "R (Ω)", expected, ours, 1)


def soil_fits():
    """## Soil

    The readings are transcribed from Gonos and Stathopulos (IEEE Trans. Power Delivery 20(1), 2005)
    and from Kindermann's textbook. The Kindermann figures in the table are not published ones: they
    come from a new fit to his readings. The RMS misfit is the root mean square of the relative
    differences between the model and the readings.
    """
    for case, spacings, readings, layers, misfit in (
        (
            "Gonos",
            (1, 3, 6, 8, 10, 15, 20, 40, 60),
            (138, 79, 71, 67, 80, 88, 99, 151, 170),
            (165.85, 63.76, 242.13),
            3.44,
        ),
        (
            "Kindermann",
            (2.5, 5, 7.5, 10, 12.5, 15),
            (320, 245, 182, 162, 168, 152),
            (372.7, 145.3),
            3.54,
        ),
    ):
        result = run(
            "soilmodel",
            SURVEY=layer("survey", spacing=list(spacings), rho_a=list(readings)),
            OUTPUT=TEMPORARY,
        )
        yield Figure(case, "RMS misfit (%)", misfit, result["RMS_PERCENT"], 0.005, in_points=True)
        for row, rho in zip(rows(result["OUTPUT"]), layers, strict=True):
            yield Figure(case, f"Layer {row['layer']} (Ω·m)", rho, row["rho"], 2)


def currents():
    """## Split and decrement

    The split factor is the share of the fault current that enters the soil through the grid. The
    decrement factor allows for the current's DC offset. The figures come from transcriptions of
    IEEE 80, and from Coutinho (2021), section 4.2.1. Coutinho prints 391 A because the calculation
    there adds the magnitudes of complex impedances. In complex arithmetic, the same inputs give
    394.5 A.
    """
    paths = layer("wires", r_eq=[4.22, 1.88], x_eq=[1.04, 0.89])
    result = run("faultcurrent", FAULT_CURRENT=1000, RESISTANCE=2.5, EARTH_WIRES=paths)
    yield Figure("IEEE 80, 15.9", "Split factor", 0.367, result["SPLIT_FACTOR"], 0.2)
    lines = layer(
        "wires", spans=[126, 109], r_km=2.2115, x_km=1.3754, span=300, r_tower=60, r_end=5
    )
    result = run(
        "faultcurrent", FAULT_CURRENT=1162, RESISTANCE=7.14, EARTH_WIRES=lines, PATHS=TEMPORARY
    )
    line = rows(result["PATHS"])[0]
    yield Figure("Coutinho", "Line 1, real part (Ω)", 6.9324, line["r_eq"], 0.2)
    yield Figure("Coutinho", "Line 1, imaginary part (Ω)", 2.0979, line["x_eq"], 0.2)
    yield Figure("Coutinho", "Grid current as printed (A)", 391, result["GRID_CURRENT"], None)
    yield Figure("Coutinho", "Grid current, complex (A)", 394.5, result["GRID_CURRENT"], 0.05)
    for time, ratio, factor in (
        (0.05, 10, 1.232),
        (0.2, 30, 1.181),
        (0.5, 10, 1.026),
        (0.5, 40, 1.101),
    ):
        ours = run("faultcurrent", FAULT_CURRENT=1000, RESISTANCE=1, TIME=time, X_R=ratio)
        yield Figure(
            f"{time} s, X/R {ratio}", "Decrement factor", factor, ours["DECREMENT_FACTOR"], 0.05
        )


def fault_network():
    """## The split as a network

    These figures are not from a publication. They were computed with OpenDSS, groundinsight and a
    separate nodal program, which agree within 0.04 %. The line has 40 spans of 300 m and towers
    of 10 Ω, between grids of 0.5 and 0.2 Ω, at 50 Hz over 100 Ω·m. Its earth wire has 0.3 Ω/km
    and a geometric mean radius of 6 mm, and lies 7.2 m from the phase.
    """
    line = {"name": "A", "span": 300.0, "spans": 40, "r_tower": 10.0, "r_end": 0.2}
    line |= {"r_wire": 0.3, "gmr_mm": 6.0, "to_phase": 7.211, "rho_deep": 100.0}
    for tower, local, feed, grid in (
        (0, 0, 10, 5172),
        (0, 12, 2, 1034),
        (5, 12, 2, 3196),
        (20, 5, 5, 2651),
    ):
        result = run(
            "faultcurrent",
            EARTH_WIRES=layer("wires", **line, feed=1000.0 * feed),
            LOCAL_CURRENT=1000 * local,
            FAULT_AT=f"A:{tower}" if tower else None,
            RESISTANCE=0.5,
            FREQUENCY=50,
        )
        case = f"{f'Tower {tower}' if tower else 'Station'}, {local} kA local, {feed} kA remote"
        yield Figure(case, "Grid current (A)", grid, result["GRID_CURRENT"], 0.2)


def materials():
    """## Conductor size

    K_f is the cross-section that a material needs, in kcmil per kA·√s. The published values are
    transcribed from Table 2 of IEEE 80-2013. The plugin computes K_f from the material constants in
    Table 1 of that standard. Two of the printed values do not follow from those constants. For
    both, the plugin asks for the larger conductor.
    """
    inputs = {"CONDUCTORS": layer("grid", mesh(20, 3)), "RESISTIVITIES": "100", "CURRENT": 1}

    def kcmil(**more):
        sizes = run("estimategrid", **inputs, **more, SIZES=TEMPORARY)["SIZES"]
        return {row["material"]: row["area_mm2"] / 0.5067 for row in rows(sizes)}

    printed = (7.06, 7.00, 10.45, 12.06, 14.64, 17.26, 18.39, 14.72, 28.96, 30.05)
    for (name, ours), factor in zip(kcmil(FAULT_CURRENT=1000).items(), printed, strict=True):
        yield Figure(name, "K_f", factor, ours, None if factor in (14.64, 14.72) else 1)
    copper = "Copper, hard-drawn"
    yield Figure(
        copper, "K_f to 250 °C", 11.78, kcmil(FAULT_CURRENT=1000, MAX_TEMPERATURE=250)[copper], 1
    )
    yield Figure(
        copper, "kcmil for 6814 A, 0.5 s", 34.02, kcmil(FAULT_CURRENT=6814, TIME=0.5)[copper], 1
    )


def limits():
    """## Limits

    These are the permitted touch and step voltages. They come from Coutinho (2021), Tables 4.3 and
    4.19, and from transcriptions of IEEE 80 Annex B and EN 50522. U_Tp is the permissible touch
    voltage of EN 50522. The plugin holds a copy of that table, so those rows show only that it was
    copied correctly.

    ENA TS 41-24's table is a transcription too, and a test holds all of it. Its rows here are an
    outside check of the plugin's body impedances: each is the entry of its column that they rebuild
    least well. The current is what shoes add to the touch limit, over their 2000 Ω. It flows
    through the 5 % impedance, with the path's heart and body factors. Each foot has 300 Ω of
    contact, 4000 Ω of shoe, and 700 or 1700 Ω of chippings. Those resistances were found by
    fitting.
    """
    touch = raster([100.0])

    def check(standard, time, soil, **more):
        return run(
            "checksafety",
            TOUCH=touch,
            STANDARD=standard,
            TIME=time,
            RESISTIVITIES=str(soil),
            **more,
        )

    for case, result, expected in (
        ("50 kg, gravel on 3000 Ω·m", check(0, 1, 3000, RHO_S=3000), (638.0, 2204)),
        ("70 kg, gravel on 3000 Ω·m", check(2, 1, 3000, RHO_S=3000), (863.5, 2983)),
        ("50 kg, gravel on 157 Ω·m", check(0, 1, 157, RHO_S=3000), (484, 1587)),
        ("Annex B", check(2, 0.5, 400, RHO_S=2500, SURFACE_THICKNESS=0.102), (838.2, 2686.6)),
    ):
        yield Figure(case, "Touch (V)", expected[0], result["TOUCH_LIMIT"], 0.5)
        yield Figure(case, "Step (V)", expected[1], result["STEP_LIMIT"], 0.5)
    for standard, edition, volts in (
        (3, 2022, (725, 655, 525, 225, 115, 95, 85, 85, 80)),
        (4, 2010, (716, 654, 537, 220, 117, 96, 86, 85, 80)),
    ):
        for time, expected in zip((0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 60), volts, strict=True):
            ours = check(standard, time, 100)["TOUCH_LIMIT"]
            yield Figure(f"EN 50522:{edition}", f"U_Tp for {time} s (V)", expected, ours, 1e-6)
    ours = check(3, 0.5, 100, RHO_S=2500, SHOE_RESISTANCE=1000)["TOUCH_LIMIT"]
    yield Figure("EN 50522:2022", "0.5 s, shoes of 1000 Ω, 2500 Ω·m (V)", 1175, ours, 1e-6)
    for name in CIRCUITS:
        every = [
            Figure("ENA TS 41-24", f"`{name}`, {e['time']:g} s (V)", e[name], rebuilt(e, name), 0.9)
            for e in uk_rows()
            if e[name]
        ]
        yield max(every, key=lambda figure: abs(figure.gap))


def _fibrillation(name, **set_up):
    published = table(name)
    for time in dict.fromkeys(row["time_s"] for row in published):
        chosen = [row for row in published if row["time_s"] == time]
        touch = raster([row["touch_v"] for row in chosen])
        result = run(
            "fatalityrisk",
            TOUCH=touch,
            TIME=time,
            RESISTIVITIES="50",
            FIBRILLATION=TEMPORARY,
            **set_up,
        )
        for row, ours in zip(chosen, cells(result["FIBRILLATION"])[0], strict=True):
            case = f"{row['touch_v']:g} V for {time:g} s"
            yield Figure(case, "Fibrillation (%)", row["fibrillation_percent"], 100 * ours, 2, True)


def bare_feet():
    """## Fibrillation with bare feet

    **This is a calibration, not a validation.** The published figures are probabilities of heart
    fibrillation from the Argon program of the Energy Networks Association (ENA), as given in
    Coutinho (2021), Table 3.11. The linear shapes and the end points of the plugin's probability
    distributions were chosen to match these same rows.
    """
    return _fibrillation("argon-bare-feet.csv", FOOTWEAR=0)


def safety_footwear():
    """## Fibrillation with safety footwear

    **This is a calibration, not a validation.** The published figures are Argon's results in
    Coutinho (2021), Tables 4.2, 4.3, 4.4 and 4.17. Two values were fitted to these rows: the share
    of wearers whom the footwear insulates (one half), and the series resistance of 2780 Ω. By
    default, the plugin instead uses the 3127 Ω that IEEE 80 gives for that gravel. Its results are
    then up to 5.4 points below Argon's, and the finding `ground_calibration` withholds a pass that
    depends on that. Where Argon gives less than 2.5 %, they are never below it.

    The footwear is assumed to flash over at 4 kV. Only one row of Table 4.3 is above that voltage,
    and there the plugin's result is much higher than Argon's.
    """
    yield from _fibrillation("argon-safety-footwear.csv", **ARGON_SET_UP)
    result = run("risksensitivity", VOLTAGE=4985.4, TIME=0.03, **ARGON_SET_UP, OUTPUT=TEMPORARY)
    ours = 100 * column(result["OUTPUT"], "p_fib")[0]
    yield Figure("4985.4 V for 0.03 s", "Fibrillation (%)", 33.69, ours, None, True)


def ordinary_footwear():
    """## Fibrillation with ordinary footwear

    **Nothing was fitted to these figures.** They are Argon's results in Coutinho (2021), section
    4.4, for ordinary footwear on bare soil and a fault of 1 s. The plugin's mixture of footwear is
    recalled from memory. That work does not say whether Argon was given a substation's apparent
    resistivity or that of its top layer, so both are shown, the apparent one first.

    **For touch the plugin is below Argon, which is the unsafe side.** On the apparent resistivity
    Argon gives up to 1.5 times as much, and the finding `footwear_calibration` withholds a pass
    that depends on that. If Argon had the top layer of SE 05, the gap is far wider, and that
    finding does not cover it. The allowance was set after the comparison, and only keeps the gap
    from growing.
    """
    for name, soils, shock, volts, percent in (
        ("01", (134, 157), 0, 430, 38.3),
        ("05", (771, 3855), 0, 250, 10.3),
        ("05", (771, 3855), 0, 638, 38.0),
        ("01", (134, 157), 1, 1587, 0.053),
    ):
        for rho in soils:
            given = {"VOLTAGE": volts, "SHOCK": shock, "RESISTIVITIES": str(rho), "FOOTWEAR": 2}
            result = run("risksensitivity", **given, TIME=1, TIMES="1", RATES="1", OUTPUT=TEMPORARY)
            case = f"SE {name}, {rho} Ω·m, {volts} V of {('touch', 'step')[shock]}"
            ours = 100 * column(result["OUTPUT"], "p_fib")[0]
            yield Figure(
                case, "Fibrillation (%)", percent, ours, 7 if rho == soils[0] else None, True
            )


def fatality():
    """## Risk of death

    The published figures are from Coutinho (2021), Tables 4.5 to 4.11. They are for faults of 1 s
    on 37.6 km of line, with 10 outages per 100 km and year. The risk is the probability that a
    fault and a contact coincide, times the probability of fibrillation. These rows check the first
    of those independently. The second is the calibration above.

    The rows of Table 4.14 are for 600 V. For short faults they rest on the tail at low currents,
    which was drawn to lie on or above them. A test gives the plugin the ground as a user would,
    with 0.1 m of 3000 Ω·m on 50 Ω·m. All 150 cells of Tables 4.12 to 4.16 are then in the published
    band.
    """
    published = table("argon-fatality.csv")
    voltages = ";".join(dict.fromkeys(f"{row['touch_v']:g}" for row in published))
    line = {"LINE_LENGTH": 37.6, "LINE_VOLTAGE": 138, "RATES": "10", "OUTPUT": TEMPORARY}
    found = rows(
        run("risksensitivity", VOLTAGE=638, VOLTAGES=voltages, TIME=1, **ARGON_SET_UP, **line)[
            "OUTPUT"
        ]
    )
    ours = {(r["voltage"], r["time"], r["duration"], r["contacts"]): r["p_fatal"] for r in found}
    for row in published:
        volts, duration = row.pop("touch_v"), row.pop("duration_s")
        for contacts, risk in row.items():
            case = f"{volts:g} V, {contacts} contacts of {duration:g} s"
            yield Figure(case, "Risk", risk, ours[volts, 1, duration, float(contacts)], 5)
    for time, risk in (
        (0.03, 4.78e-7),
        (0.1, 4.89e-7),
        (0.5, 7.3e-6),
        (1.5, 2.85e-4),
        (3, 4.17e-4),
    ):
        yield Figure(f"Table 4.14, {time} s", "Risk", risk, ours[600, time, 4, 1000], None)


def seasons():
    """## Seasons

    These figures are not published. The column *Published* has those of two independent methods.

    The grid is 40 m square, with 5 × 5 conductors of 10 mm at 0.5 m, and takes 1 kA. It lies in a
    season's top metre, over 100 Ω·m. Touch is at the middle of a corner mesh. The reference is an
    image series.

    The feet stand on thin layers over 100 Ω·m. The reference is a metal disc with a radius of
    0.08 m on those layers, and the plugin uses IEEE 80's C_s. That formula is 5 % high for a layer
    of 0.05 m, and higher still for a thinner one. The plugin keeps it, because it is the
    standard's. The last two rows have several layers, and err on the safe side: frost under a
    thawed top gets no credit. For such soils, a test holds the plugin to at most 1 % over the disc.
    """
    for name, rho in (("Dry", 300), ("Frozen", 2000)):
        images = ImageSolver(square_grid(40, 5, 0.01), rho, 100, 1, 1)
        touch = 1000 * (images.resistance - images.surface_potential(np.array([(5, 5)]))[0])
        result = run(
            "earthingstudy",
            CONDUCTORS=layer("grid", mesh(40, 5), depth=0.5, diam_mm=10.0),
            **{"RESISTIVITIES": "100", "CURRENT": 1000, "TIME": 0.5, "CELL_SIZE": 0.5},
            SEASONS=layer("seasons", name=name, depth=1.0, rho=float(rho), months=3),
            PROFILES=layer("profile", [LineString([(5, 5), (6, 5)])]),
            **dict.fromkeys(("SEASON_RESULTS", "PROFILE_POINTS"), TEMPORARY),
        )
        case, ohms = f"{name}: 1 m of {rho} Ω·m", column(result["SEASON_RESULTS"], "r_grid")[1]
        yield Figure(case, "Resistance (Ω)", round(images.resistance, 3), ohms, 1)
        ours = column(result["PROFILE_POINTS"], "v_touch")[0]
        yield Figure(case, "Touch (V)", round(touch, 1), ours, 1)
    for layers, allowed in (
        ({0.02: 3000}, None),
        ({0.05: 3000}, None),
        ({0.1: 3000}, 2),
        ({0.2: 3000}, 2),
        ({0.3: 2000}, 2),
        ({0.1: 3000, 0.2: 1000, 0.3: 30}, None),
        ({0.2: 100, 0.8: 2000}, None),
    ):
        soil = Soil([*layers.values(), 100], [*layers])
        disc = round(disc_underfoot(soil.resistivities, soil.thicknesses), 1)
        case = ", ".join(f"{thickness} m of {rho} Ω·m" for thickness, rho in layers.items())
        yield Figure(case, "Underfoot (Ω·m)", disc, Underfoot.on(soil).resistivity, allowed)


def field_trials():
    """## Field trials

    These are the only public measurements that were found. Both are small trials by A. G. Leal, in
    the GitHub repositories `active-surface-potential-grounding` and
    `-Computational_tool_experimental_validation` of Alexandregiacomellileal. Neither has a Wenner
    survey, so neither checks the way from a survey to a resistance.

    Trial A is a level bar, 2.4 m long and 12 mm thick, at three depths in a nominal 100 Ω·m. Its
    reference resistances are taken to be measured. The plugin is 9 to 11 % above them in that soil.
    The 91 Ω·m was **fitted** to them, so those rows check only how the resistance falls with depth.

    **The plugin misses trial B.** That is 15 m of 35 mm² wire at a depth of 0.12 m, bonded to three
    steel cylinders of 0.394 m by 0.43 m. The author found 86.8 Ω·m from the cylinders alone. Wetter
    soil below them would explain the gap, but that is a guess. The cylinders are also too stout for
    the solver's thin wires.
    """

    def ohms(resistivity, **metal):
        return run("solvegrid", **metal, RESISTIVITIES=resistivity, CURRENT=100)["RESISTANCE"]

    for resistivity, allowed in (("100", None), ("91", 1.5)):
        for depth, measured in ((0.2, 44.1), (0.3, 41.6), (0.4, 40.1)):
            bar = layer("bar", [LineString([(0, 0), (2.4, 0)])], depth=depth, diam_mm=12.0)
            case, ours = f"A, at {depth} m in {resistivity} Ω·m", ohms(resistivity, CONDUCTORS=bar)
            yield Figure(case, "Resistance (Ω)", measured, ours, allowed)
    places = (0, 7.5, 15)
    wires = [LineString([(0, 0), (15, 0)]), *(LineString([(x, 0), (x, 0.285)]) for x in places)]
    ours = ohms(
        "86.8",
        CONDUCTORS=layer("wire", wires, depth=0.12, diam_mm=6.68),
        RODS=layer(
            "rods", [Point(x, 0.285) for x in places], length=0.43, depth=0.0, diam_mm=394.0
        ),
    )
    yield Figure("B, all bonded", "Resistance (Ω)", (6.25, 6.28), ours, None)


GROUPS = (
    *(annex_h, annex_b, layered_soil, soil_fits, currents, fault_network, materials, limits),
    *(bare_feet, safety_footwear, ordinary_footwear, fatality, seasons, field_trials),
)
