"""The verdict on a yard's shielding."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...errors import InputError
from ...findings import (
    BLOCKS,
    CONDITION,
    Finding,
    HasFindings,
    Judgement,
    block,
    condition,
    judge,
    note,
    verdict_of,
)
from ...progress import Progress, silent, stage
from ...raster import Bounds
from ...wording import listing, tr
from ..inputs.structure_fields import DENSITIES
from . import standard
from .demands import Demand, demands_of
from .flashovers import flashover_areas
from .reach import TOLERANCE, Strike, strikes_on
from .scale import require_metres
from .yard import Equipment, Mast, Shields, ShieldWire

_MAPPED = 150.0  # m beyond the equipment


@dataclass(frozen=True)
class DoubtfulWires:
    """The `wires` as they would hang if the doubts of the `findings` were right."""

    wires: Sequence[ShieldWire]
    findings: Sequence[Finding]

    def stands(self, accept: Collection[str]) -> bool:
        """Whether any of the doubts is not accepted."""
        return any(each.code not in accept for each in self.findings)


@dataclass(frozen=True)
class ItemShielding:
    """`wall` is None where the walls cannot be worse than the `top`. `flashovers` are a year."""

    item: Equipment
    demand: Demand
    top: Strike
    wall: Strike | None
    verdict: str = ""
    flashovers: float | None = None

    @property
    def strike(self) -> Strike:
        return self.wall if self.wall and self.wall.radius > self.top.radius else self.top

    @property
    def wall_radius(self) -> float | None:
        """Where a greater sphere reaches the walls than the top."""
        is_greater = self.critical_radius > self.top.radius * (1 + 2 * TOLERANCE)
        return self.critical_radius if is_greater else None

    @property
    def critical_radius(self) -> float:
        return self.strike.radius

    @property
    def greatest_current(self) -> float:
        return standard.current_of(self.critical_radius, self.demand.reach)

    @property
    def protection_class(self) -> str:
        return standard.class_of(self.critical_radius)

    @property
    def is_reached(self) -> bool:
        return self.critical_radius >= self.demand.radius

    @property
    def kept_out(self) -> float:
        """The sphere on which its verdict rests."""
        return self.demand.least if self.critical_radius < self.demand.least else self.demand.radius

    @property
    def is_exceeded(self) -> bool:
        """A side stroke to what has no insulation is a doubt, and no failure."""
        return self.is_reached if self.item.bil else self.top.radius >= self.demand.radius


@dataclass(frozen=True)
class YardShielding(HasFindings):
    """`items` are those that were tested, in the order given. Air terminals are not."""

    shields: Shields
    items: tuple[ItemShielding, ...]
    judgement: Judgement

    @property
    def verdict(self) -> str:
        return self.judgement.verdict

    @property
    def findings(self) -> tuple[Finding, ...]:
        return self.judgement.findings

    @property
    def flashovers(self) -> float | None:
        rates = [each.flashovers for each in self.items if each.flashovers is not None]
        return sum(rates) if rates else None

    @property
    def worst(self) -> ItemShielding:
        return max(self.items, key=lambda each: each.critical_radius / each.demand.radius)

    @property
    def least_radius(self) -> float:
        return min(each.demand.radius for each in self.items)

    def bounds(self, margin: float) -> Bounds:
        """Of the equipment and the shields near it."""
        shields = self.shields
        own = np.reshape([each.item.shape.bounds for each in self.items], (-1, 2))
        others = [
            *((each.x, each.y) for each in shields.masts),
            *(end[:2] for each in shields.wires for end in (each.start, each.end)),
            *(c for e in shields.blocks for c in (e.shape.bounds[:2], e.shape.bounds[2:])),
        ]
        near = np.reshape(others, (-1, 2)).clip(
            own.min(axis=0) - _MAPPED, own.max(axis=0) + _MAPPED
        )
        every = np.concatenate([own, near])
        (west, south), (east, north) = every.min(axis=0).tolist(), every.max(axis=0).tolist()
        return west - margin, south - margin, east + margin, north + margin


def assess_shielding(
    equipment: Sequence[Equipment],
    masts: Sequence[Mast] = (),
    wires: Sequence[ShieldWire] = (),
    protection_class: str | None = None,
    *,
    flash_density: float | None = None,
    credits_masts: bool = False,
    accept: Collection[str] = (),
    findings: Sequence[Finding] = (),
    doubtful: DoubtfulWires | None = None,
    progress: Progress = silent,
) -> YardShielding:
    """Roll the sphere over a yard on level ground, in metres.

    `protection_class` is "I" to "IV". `flash_density`, per km² a year, gives the flashovers.
    `credits_masts` asks for IEEE 998's k of 1.2, which a yard of masts alone gets. `findings` are
    those of reading the inputs.
    """
    shields, items = Shields(masts, wires, equipment), targets_among(equipment)
    require_metres(shields, equipment)
    if flash_density is not None and flash_density not in DENSITIES:
        raise InputError(
            "{subject} is {value}. Give a number that is {allowed}.",
            subject="flash_density",
            value=flash_density,
            allowed=DENSITIES,
        )
    factor = mast_factor(shields, credits_masts)
    demands, raised = demands_of(items, protection_class, factor)
    strikes = strikes_on(shields, items, None, stage(progress, 0, 0.7))
    results = [ItemShielding(e, d, *s) for e, d, s in zip(items, demands, strikes, strict=True)]
    raised = [*findings, *raised, *_conditions(shields, credits_masts and factor == 1)]
    raised += _of_their_places(items, shields.blocks)
    if flash_density is not None:
        results = _with_rates(shields, results, flash_density, stage(progress, 0.7, 0.9))
    elif any(each.item.bil for each in results):
        raised.append(
            note(
                "no_flash_density",
                "The flashovers a year were not computed. Give {parameter} to have them.",
                parameter="N_G",
            )
        )
    is_in_doubt = judge(False, raised, accept).is_in_doubt
    unsure: set[int] = set()
    for doubts, concerned in (
        _side_strokes(results),
        _without_bil(results),
        _with_unusual_bil(results),
        _if_wires_hang_lower(shields, results, doubtful, stage(progress, 0.9, 1)),
    ):
        raised += doubts
        unsure |= concerned if judge(False, doubts, accept).is_in_doubt else set()
    results = [
        replace(each, verdict=verdict_of(each.is_exceeded, is_in_doubt or index in unsure))
        for index, each in enumerate(results)
    ]
    exposed = [each.item.name for each in results if each.is_exceeded]
    failures = (tr("lightning reaches {items}", items=listing(exposed, 4)),) if exposed else ()
    judgement = replace(judge(bool(exposed), raised, accept), failures=failures)
    return YardShielding(shields, tuple(results), judgement)


def targets_among(equipment: Sequence[Equipment]) -> list[Equipment]:
    if items := [each for each in equipment if not each.is_terminal]:
        return items
    raise InputError("There is nothing to shield. Give equipment that is not an air terminal.")


def mast_factor(shields: Shields, credits_masts: bool) -> float:
    return standard.MAST_FACTOR if credits_masts and not (shields.wires or shields.blocks) else 1.0


def _conditions(shields: Shields, is_credit_refused: bool) -> list[Finding]:
    findings = [
        condition(
            "level_ground",
            "The ground was taken as level, and every height as measured from it. Z coordinates "
            "are not read. On a slope, measure all heights from the lowest ground within a "
            "sphere's radius of the yard.",
        )
    ]
    if shields.blocks:
        findings.append(
            condition(
                "terminal_building",
                "These were taken as air terminals, and were not tested: {items}. Their roofs and "
                "walls must be able to take a stroke, and be bonded to earth.",
                items=listing(each.name for each in shields.blocks),
            )
        )
    if is_credit_refused:
        findings.append(
            note(
                "mast_factor_unused",
                "{parameter} was not applied, because not every shield is a mast. Clear it.",
                parameter="MAST_FACTOR",
            )
        )
    return findings


def _of_their_places(items: Sequence[Equipment], blocks: Sequence[Equipment]) -> list[Finding]:
    findings = []
    indoors = [
        item.name
        for item in items
        if any(
            min(item.end_heights or [item.height]) < each.height
            and each.shape.relate_pattern(item.shape, "T********")
            for each in blocks
        )
    ]
    if indoors:
        findings.append(
            condition(
                "taken_as_indoors",
                "These lie below the roof of a terminal building, and were taken as indoors "
                "there: {items}. For one on the roof, give the roof's height in 'base'.",
                items=listing(indoors),
            )
        )
    if sloping := [each.name for each in items if each.end_heights]:
        findings.append(
            note(
                "sloping_item",
                "These were tested along their slope: {items}. The pictures, the surge impedance "
                "and the flashovers take them at their higher end.",
                items=listing(sloping),
            )
        )
    return findings


def _with_usual_bil(
    results: Sequence[ItemShielding], has_bil: bool, doubt: Callable[[str], Finding]
) -> tuple[list[Finding], set[int]]:
    """The doubt blocks only for what the sphere of a usual insulation would reach."""
    reached, safe = dict[int, str](), list[str]()
    for index, each in enumerate(results):
        if each.demand.cautious and bool(each.item.bil) == has_bil:
            if each.critical_radius >= each.demand.cautious:
                reached[index] = each.item.name
            else:
                safe.append(each.item.name)
    findings = [doubt(listing(reached.values()))] if reached else []
    if safe:
        found, ending = doubt(listing(safe)), tr("The verdict would be the same even so.")
        findings.append(replace(found, level=CONDITION, message=f"{found.message} {ending}"))
    return findings, set(reached)


def _without_bil(results: Sequence[ItemShielding]) -> tuple[list[Finding], set[int]]:
    def doubt(names: str) -> Finding:
        return block(
            "bil_missing",
            "These are energised and have no 'bil': {items}. Give it, because IEEE 998 may ask "
            "for a smaller sphere than their class does. The least usual insulation was tried, "
            "from a recalled table.",
            items=names,
        )

    return _with_usual_bil(results, False, doubt)


def _with_unusual_bil(results: Sequence[ItemShielding]) -> tuple[list[Finding], set[int]]:
    def doubt(names: str) -> Finding:
        return block(
            "bil_above_voltage",
            "These have a 'bil' far above what is usual for their 'kv': {items}. Check both "
            "fields. The greatest usual insulation was tried, from a recalled table.",
            items=names,
        )

    return _with_usual_bil(results, True, doubt)


def _side_strokes(results: Sequence[ItemShielding]) -> tuple[list[Finding], set[int]]:
    reached = {i: e for i, e in enumerate(results) if e.is_reached and not e.is_exceeded}
    findings = [
        block(
            "wall_reached",
            "The roof of '{name}' is shielded, but the sphere touches its wall at {height:.1f} m. "
            "As recalled, IEC 62305-3 disregards side strokes to a structure of up to 60 m, and "
            "asks for terminals on the top fifth of a taller one. Accept this if that is met.",
            name=each.item.name,
            height=each.strike.point[2],
        ).located(each.strike.point)
        for each in reached.values()
    ]
    return findings, set(reached)


def _if_wires_hang_lower(
    shields: Shields,
    results: Sequence[ItemShielding],
    doubtful: DoubtfulWires | None,
    progress: Progress,
) -> tuple[list[Finding], set[int]]:
    """Its doubts block only if they would expose something."""
    if doubtful is None or not doubtful.findings:
        return [], set()
    safe = {index: each for index, each in enumerate(results) if not each.is_reached}
    strikes = strikes_on(
        Shields(shields.masts, doubtful.wires, shields.blocks),
        [each.item for each in safe.values()],
        [each.kept_out for each in safe.values()],
        progress,
    )
    lost = {
        index
        for (index, each), pair in zip(safe.items(), strikes, strict=True)
        if any(strike and strike.radius >= each.kept_out for strike in pair)
    }
    if lost:
        names = listing(safe[index].item.name for index in sorted(lost))
        level, ending = BLOCKS, tr("Lightning would then reach {items}.", items=names)
    else:
        level, ending = CONDITION, tr("The verdict would be the same even so.")
    return [
        replace(e, level=level, message=f"{e.message} {ending}") for e in doubtful.findings
    ], lost


def _with_rates(
    shields: Shields, results: Sequence[ItemShielding], density: float, progress: Progress
) -> list[ItemShielding]:
    spans = {
        index: (each.demand.current, standard.current_of(each.critical_radius))
        for index, each in enumerate(results)
        if each.demand.current
    }
    rates = dict.fromkeys(spans, 0.0)
    if struck := [index for index, (allowed, most) in spans.items() if most > allowed]:
        items, currents = [results[i].item for i in struck], [spans[i] for i in struck]
        areas = flashover_areas(shields, items, currents, progress)
        rates |= {i: 1e-6 * density * area for i, area in zip(struck, areas, strict=True)}
    return [replace(each, flashovers=rates.get(index)) for index, each in enumerate(results)]
