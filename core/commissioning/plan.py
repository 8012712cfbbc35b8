"""The plan of a fall-of-potential test, and what its readings imply."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from ..arrays import Floats
from ..errors import InputError, require_kind, require_positive
from ..findings import Finding, HasFindings, condition, note
from ..frame import Place
from ..grid.analysis import DEFAULT_OPTIONS, GridOptions
from ..grid.network.conductors import Conductor
from ..grid.network.junctions import build_network
from ..grid.solver.solution import solve_network
from ..memory import Memory
from ..progress import Progress, silent, stage
from ..soil.fit import SoilFit
from ..soil.model import Soil
from ..soil.sampler import sample_soils
from ..spread.results import Interval
from ..wording import tr
from .calibration import Calibration, Calibrator
from .implied import ImpliedResistance
from .measurements import SiteTest
from .probed import CLEARANCE, FARTHEST, ProbedGrid
from .traverse import GOLDEN, Traverse, crossing

_BAND_POINTS = 40
_LOW_RESISTANCE, _TELLING_COUPLING = 1.0, 0.1  # Ω, and a share of the resistance
_SIDE_BY_SIDE = math.radians(30)
_LEAD_GAP = 1.0  # m
_LADDER_STEP = 1.02


@dataclass(frozen=True)
class PracticeRules:
    """Recalled from IEEE 81 and NBR 15749, whose texts were not seen. They only warn.

    The probe should be `widths` times the grid's greatest width away. Moving the potential probe
    by `shift` % of that distance each way should change the reading by under `change` %. `error`
    is the % that the 61.8 % rule may be off with the shortest lead.
    """

    widths: float = 5.0
    shift: float = 5.0
    change: float = 10.0
    error: float = 5.0

    def __post_init__(self) -> None:
        for each in (self.shift, self.change, self.error):
            require_positive(tr("A percentage of the rules of practice"), each)


USUAL_RULES = PracticeRules()


@dataclass(frozen=True)
class TraverseBand:
    """Over a survey's soils: the Ω of the grid and those read at the `chainages`, the share at
    which the meter reads true, and the % by which it errs at the best fit's true place."""

    resistance: Interval
    chainages: Floats
    low: Floats
    high: Floats
    right_share: Interval | None
    error_at_true: Interval | None


@dataclass(frozen=True)
class FallOfPotential(HasFindings):
    """Ω and m. Shares are of the probe's `distance` from the grid's electrical centre.

    `true_place` and `right_share` are None where the meter never reads the `resistance`, and
    `reading_618` where the traverse does not pass 61.8 %. `shortest_lead` is None beyond 50 km.
    `coupling` is the Ω of reactance between leads that lie 1 m apart, or 0 if they part.
    """

    line: Traverse
    rules: PracticeRules
    resistance: float
    distance: float
    reading_618: float | None
    right_share: float | None
    true_place: Place | None
    shortest_lead: float | None
    coupling: float
    band: TraverseBand | None
    calibration: Calibration | None
    findings: tuple[Finding, ...]

    @property
    def error_618(self) -> float | None:
        """In %. It is negative where the rule reads low, which is the unsafe side."""
        return None if self.reading_618 is None else 100 * (self.reading_618 / self.resistance - 1)

    @property
    def implied(self) -> ImpliedResistance | None:
        return self.calibration.implied if self.calibration else None

    @property
    def curve(self) -> Floats:
        """Rows of chainage and Ω."""
        return np.column_stack([self.line.chainages, self.line.curve])

    @property
    def stations(self) -> Floats:
        """The chainages to read at: each tenth of the traverse off the grid, 61.8 %, and the true
        place with one to each side."""
        line, true = self.line, self.line.true_chainage
        shift = self.rules.shift / 100 * self.distance
        chosen = [] if true is None else [true, true - shift, true + shift]
        for each in (line.chainage_of_share(GOLDEN), *(line.length * np.arange(1, 11) / 10)):
            if each is not None and all(abs(each - at) > line.length / 100 for at in chosen):
                chosen.append(each)
        along = np.unique(np.round(chosen, 1))
        along = along[(along >= 0) & (along <= line.chainages[-1] + 0.05)]
        return along[~line.grid.is_over(line.at(along))]


def fall_of_potential(
    conductors: Sequence[Conductor],
    soil: Soil | SoilFit,
    test: SiteTest,
    options: GridOptions = DEFAULT_OPTIONS,
    rules: PracticeRules = USUAL_RULES,
    soil_samples: int = 100,
    progress: Progress = silent,
    memory: Memory | None = None,
) -> FallOfPotential:
    """What the meter will read with the test's probe and traverse, and what its readings imply.

    A `SoilFit` is joined by `soil_samples` others that agree with its survey. Measured voltages
    need faults and limits, and so go to `Study(site_test=...)`.
    """
    require_kind("soil", soil, Soil, SoilFit)
    require_kind("test", test, SiteTest)
    if test.probe is None:
        raise InputError("There is no current probe. Give CURRENT_PROBE, where the stake stands.")
    if test.voltages or test.season:
        raise InputError("Measured voltages and the test's season are judged by a whole study.")
    fit = soil if isinstance(soil, SoilFit) and soil_samples else None
    layers, memory = soil.soil if isinstance(soil, SoilFit) else soil, memory or Memory()
    network = build_network(conductors, options.snap, stage(progress, 0.0, 0.05))
    solution = solve_network(network, layers, 1.0, options.accuracy, stage(progress, 0.05, 0.2))
    grid = ProbedGrid(solution, options.accuracy, stage(progress, 0.2, 0.2))
    line, band, calibration = Traverse.of(grid, test), None, None
    if fit:
        drawing = partial(sample_soils, fit, soil_samples, stage(progress, 0.2, 0.3))
        samples = memory.recall("soils", (fit, fit.soil.evidence, soil_samples), drawing)
        band = _band(line, samples.soils, stage(progress, 0.3, 0.5))
    if test.readings:
        calibrator = Calibrator(grid, test, fit, soil_samples, memory)
        calibration = calibrator.run(stage(progress, 0.5, 0.95), line)
    golden, true = line.chainage_of_share(GOLDEN), line.true_chainage
    coupling = _coupling(line, options.metal.frequency)
    findings = [*solution.findings, *line.findings, *_advice(line, rules, coupling)]
    findings += [*calibration.findings, *_on_bonds(test)] if calibration else []
    east, north = line.at(true or 0.0)[0].tolist()
    return FallOfPotential(
        line,
        rules,
        grid.resistance,
        line.distance,
        None if golden is None else float(line.reading_at(golden)[0]),
        None if true is None else float(line.share_at(true)[0]),
        None if true is None else (east, north),
        _shortest_lead(line, rules.error / 100),
        coupling,
        band,
        calibration,
        tuple(dict.fromkeys(findings)),
    )


def _band(line: Traverse, soils: Sequence[Soil], progress: Progress) -> TraverseBand:
    true = line.true_chainage
    along = line.chainages[np.linspace(0, len(line.chainages) - 1, 3 * _BAND_POINTS).astype(int)]
    ohms, curves = line.grid.in_soils(
        line.field, soils, line.at(np.append(along, true or 0)), progress
    )
    errors, curves = 100 * (curves[:, -1] / ohms - 1), curves[:, :-1]
    places = [crossing(along, each) for each in curves - ohms[:, None]]
    found = np.array([each for each in places if each is not None])
    share = Interval.of(line.share_at(found)) if len(found) >= 0.95 * len(soils) else None
    low, high = np.quantile(curves, [0.05, 0.95], axis=0)
    at_true = None if true is None else Interval.of(errors)
    return TraverseBand(Interval.of(ohms), along, low, high, share, at_true)


def _shortest_lead(line: Traverse, error: float) -> float | None:
    """On the probe's bearing: from there on, the rule errs by no more than this share."""
    grid, ohms = line.grid, line.grid.resistance
    bearing = (line.probe - grid.centre) / line.distance
    nearest = (grid.radius + CLEARANCE) / GOLDEN
    leads = np.exp(np.arange(math.log(nearest), math.log(FARTHEST), math.log(_LADDER_STEP)))
    surface = grid.unit.leakage.surface_potential
    off = line.field.of_stake((1 - GOLDEN) * leads)
    off -= sum(surface(grid.centre + np.outer(each * leads, bearing)) for each in (1, GOLDEN))
    # That leaves out the metal's response, which counts only with a short lead.
    for lead in leads[np.flatnonzero(np.abs(off) > error * ohms).max(initial=-1) + 1 :].tolist():
        east, north = grid.centre + lead * bearing
        if grid.is_clear((east, north)):
            read = grid.field((east, north)).reading((grid.centre + GOLDEN * lead * bearing)[None])
            if abs(read[0] / ohms - 1) <= error:
                return float(lead)
    return None


def lead_reactance(length: float, gap: float, frequency: float) -> float:
    """Ω between two parallel wires of this `length`, `gap` metres apart (Neumann's formula)."""
    henries = 2e-7 * (length * math.asinh(length / gap) - math.hypot(length, gap) + gap)
    return 2 * math.pi * frequency * henries


def _coupling(line: Traverse, frequency: float) -> float:
    """At the true place, or else at the end of the traverse."""
    end, probe = (
        complex(*(each - line.grid.centre))
        for each in (line.at(line.true_chainage or line.length)[0], line.probe)
    )
    if abs(np.angle(end / probe)) > _SIDE_BY_SIDE:
        return 0.0
    return lead_reactance(min(abs(end), abs(probe)), _LEAD_GAP, frequency)


def _advice(line: Traverse, rules: PracticeRules, coupling: float) -> Iterator[Finding]:
    grid, true = line.grid, line.true_chainage
    if round(line.distance) < round(rules.widths * grid.width):
        yield condition(
            "test_lead_short",
            "The current probe is {distance:.0f} m from the grid's centre, which is {times:.1f} "
            "times its greatest width. Practice asks for {widths:g} times, or {needed:.0f} m. Move "
            "it out, or rely on the computed curve and not on a plateau.",
            distance=line.distance,
            times=line.distance / grid.width,
            widths=rules.widths,
            needed=rules.widths * grid.width,
        )
    if true is None:
        yield condition(
            "no_true_place",
            "Nowhere on this traverse does the meter read the grid's resistance. The nearest that "
            "it comes is {error:+.1f} %. Give the readings, and they are corrected by the curve.",
            error=100 * min(line.curve / grid.resistance - 1, key=abs),
        )
    else:
        moved = line.reading_at(true + rules.shift / 100 * line.distance * np.array([-1, 1]))
        if (change := 100 * np.ptp(moved) / grid.resistance) > rules.change:
            yield condition(
                "test_no_plateau",
                "The curve has no plateau. From {shift:g} % of the probe's distance before the "
                "true place to as far after it, the reading changes by {change:.0f} %, and "
                "practice allows {allowed:g} %. Move the current probe out.",
                shift=rules.shift,
                change=change,
                allowed=rules.change,
            )
    if line.chainage_of_share(GOLDEN) is None:
        yield note(
            "no_618_place",
            "The traverse does not pass 61.8 % of the probe's distance from the grid's centre, so "
            "that rule has no reading.",
        )
    is_low = grid.resistance < _LOW_RESISTANCE or coupling > _TELLING_COUPLING * grid.resistance
    if coupling and is_low:
        yield condition(
            "test_leads_couple",
            "Leads that lie 1 m apart would add about {coupling:.2g} Ω of reactance at power "
            "frequency to a resistance of {ohms:.3g} Ω, and more at a meter's higher frequency. "
            "Lay them far apart, or run the traverse at 90° to the current lead.",
            coupling=coupling,
            ohms=grid.resistance,
        )


def _on_bonds(test: SiteTest) -> Iterator[Finding]:
    if test.is_bonded:
        yield condition(
            "test_of_whole_system",
            "Earth wires or screens were bonded during the test ({parameter}), so the readings are "
            "the whole system's. The grid's own resistance is higher than they imply.",
            parameter="TEST_BONDS",
        )
    elif test.is_bonded is None:
        yield condition(
            "test_bonds_unknown",
            "The readings were taken as those of the grid alone. With earth wires, screens or "
            "neutrals bonded, they flatter it. Say which it was in {parameter}.",
            parameter="TEST_BONDS",
        )
