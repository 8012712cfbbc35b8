"""The voltages that people meet, and the ground they stand on. Limits and risk both start here."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ..arrays import Flags, Floats, Integers
from ..errors import InputError
from ..findings import ANY_LIFT, Finding, Lift, Rise, block, condition, note
from ..grid.maps.area import Area
from ..grid.maps.rims import GRACE, JUST_OUTSIDE
from ..raster import Cells, Peak, Raster
from ..wording import listing
from .assets import Asset, Contact, contact_with
from .ground import Ground, GroundMap
from .hand_to_hand import HAND_REACH, Grip, HeldMetal, Pair
from .spots import Spots
from .voltages import Voltages

FINE_CELL = 0.5
"""Larger cells, in m, may miss the worst spot inside a small area."""

_MOST_FINER_POINTS = 60_000
_EDGE_SPACING = 0.25  # m


@dataclass(frozen=True)
class Hazard:
    """Volts for `current` amperes into the soil, which is None if it is not known.

    The `spots` are what is judged, and `at_contacts` indexes those of each of the `contacts`. The
    raster `touch` is for showing, and includes the contacts' reach.

    The last spots are the hands of the `pairs`, which `at_pairs` indexes. Their touch is from hand
    to hand, and they are among the spots of their assets. `outline` is the fence, if it is known.
    """

    touch: Raster
    step: Raster | None
    ground: GroundMap
    current: float | None
    contacts: tuple[Contact, ...]
    spots: Spots
    at_contacts: tuple[Integers, ...]
    findings: tuple[Finding, ...]
    pairs: tuple[Pair, ...] = ()
    at_pairs: tuple[Integers, ...] = ()
    outline: BaseGeometry | None = None
    hand_reach: float = HAND_REACH

    @classmethod
    def of(
        cls,
        voltages: Voltages,
        ground: Ground,
        assets: Sequence[Asset] = (),
        assets_only: bool = False,
        borders: Sequence[BaseGeometry] = (),
        held: HeldMetal | None = None,
        outline: BaseGeometry | None = None,
    ) -> "Hazard":
        """`borders` are further areas at whose edges something changes, such as who stands there.

        With `assets_only`, nothing but the assets can be touched.
        """
        if assets_only and not assets:
            raise InputError("Touch is to be taken only at assets, and none are given.")
        touch, step, cells = voltages.touch, voltages.step, voltages.touch.cells
        contacts = [
            contact_with(asset, touch, voltages.touch_at, voltages.reach) for asset in assets
        ]
        held = held or HeldMetal()
        pairs, on_pairs = held.pairs(assets, assets_only, borders)
        borders = [*borders, *(each.area for each in ground.areas)]
        finer = _finer_lattice(voltages) if borders else None
        on_site = _between_cells(voltages, borders, finer)
        sampled = [*(each.samples for each in contacts), *(each.samples for each in pairs)]
        at_assets = [np.insert(each, 3, np.nan, axis=1) for each in sampled]
        between = np.concatenate([on_site, *at_assets])
        starts = cells.count + np.cumsum([len(each) for each in (on_site, *at_assets)])
        ground_map = ground.over(touch, between[:, :2])
        steps = np.full(cells.count, np.nan) if step is None else step.values
        indices: tuple[Integers, ...] = tuple(map(np.arange, starts[:-1], starts[1:]))
        at_contacts, at_pairs = list(indices[: len(contacts)]), indices[len(contacts) :]
        transferred = np.concatenate([_off_the_site(contacts, at_contacts, ground.site), *at_pairs])
        for pair, index in zip(pairs, at_pairs, strict=True):
            for each in pair.assets:
                at_contacts[each] = np.append(at_contacts[each], index)
        spots = Spots(
            cells,
            between[:, :2],
            np.append(touch.values, between[:, 2].astype(touch.values.dtype)),
            np.append(steps, between[:, 3].astype(steps.dtype)),
            np.append(ground_map.kind, ground_map.at_points),
            transferred,
        )
        findings = [*ground_map.findings, *_contact_findings(contacts, voltages.touch_at is None)]
        findings += on_pairs
        if assets_only:
            spots.touch[: starts[0]] = np.nan
            findings.append(
                condition(
                    "assets_only",
                    "Touch was assessed only at the assets ({parameter}). No other metal, such as "
                    "a fence, may be within reach.",
                    parameter="ASSETS_ONLY",
                )
            )
        if step is None:
            findings.append(
                block(
                    "no_step_raster",
                    "Step voltage was not checked. Give the {parameter} raster of the same run.",
                    parameter="STEP",
                )
            )
        if (
            cells.size > FINE_CELL
            and finer is None
            and (borders or (contacts and voltages.step_at is None))
        ):
            findings.append(_coarse_cells(voltages, spots))
        shown = _with_contacts(touch, contacts, assets_only) if contacts else touch
        parts = ground_map, voltages.current, tuple(contacts), spots, tuple(at_contacts)
        return cls(shown, step, *parts, tuple(findings), tuple(pairs), at_pairs, outline, held.span)

    def is_held(self, index: Integers) -> Flags:
        """Which of these spots have their touch from hand to hand."""
        return index >= (self.at_pairs[0][0] if self.pairs else len(self.spots))

    def grip_at(self, spot: int) -> Grip | None:
        for pair, index in zip(self.pairs, self.at_pairs, strict=True):
            if index[0] <= spot <= index[-1]:
                return pair.grip(spot - int(index[0]))
        return None

    def risen(self, rise: Rise) -> "Hazard":
        return replace(self, spots=self.spots.risen(rise))

    def scale(self, current: float | None) -> float:
        """How many times the mapped voltages this current gives. None is the mapped current."""
        if current is None:
            return 1.0
        if self.current is None:
            raise InputError(
                "The faults have currents of their own, and the rasters do not say what "
                "current they are for. Give it as CURRENT."
            )
        return current / self.current


def can_refine(area: BaseGeometry) -> bool:
    """Whether a study can judge this area as fine cells would, whatever its own cells."""
    return bool(area.envelope.area <= _MOST_FINER_POINTS * FINE_CELL**2)


def _finer_lattice(voltages: Voltages) -> Floats | None:
    """(x, y) where fine cells would have a touch voltage, if coarse ones can be made up for."""
    if voltages.step_at is None or voltages.touch.cells.size <= FINE_CELL:
        return None
    area = unary_union(list(voltages.reach.values()))
    if not can_refine(area):
        return None
    lattice = Cells.covering(area.bounds, FINE_CELL)
    return lattice.centres(*np.nonzero(lattice.inside(area)))


def _between_cells(
    voltages: Voltages, borders: Sequence[BaseGeometry], finer: Floats | None
) -> Floats:
    """(x, y, touch, step) at the solver's exact points, and on both sides of each border."""
    found = [np.insert(voltages.touch.exact_points(), 3, np.nan, axis=1)]
    if voltages.step is not None:
        found.append(np.insert(voltages.step.exact_points(), 2, np.nan, axis=1))
    if borders and voltages.reach:
        sides = (each.buffer(by, 2) for each in borders for by in (JUST_OUTSIDE, -GRACE))
        points = np.concatenate([Area.of(each).along_boundary(_EDGE_SPACING) for each in sides])
        points = points[voltages.touch.cells.covers(points)]
        volts = voltages.touch_between(points), voltages.step_between(points)
        found.append(np.column_stack([points, *volts]))
    if finer is not None:
        found.append(np.column_stack([finer, voltages.touch_between(finer), finer[:, 0] * np.nan]))
    return np.concatenate(found)


def _off_the_site(
    contacts: Sequence[Contact], at_contacts: Sequence[Integers], site: BaseGeometry | None
) -> Integers:
    remote = [
        index
        for contact, index in zip(contacts, at_contacts, strict=True)
        if contact.asset.electrode or site is None or not site.contains(contact.asset.geometry)
    ]
    return np.concatenate([np.zeros(0, np.intp), *remote])


def _coarse_cells(voltages: Voltages, spots: Spots) -> Finding:
    """The greatest voltages are known exactly, so at worst they lie on the weakest ground."""
    step = Lift()
    if voltages.step is not None and voltages.step_at is None:
        step = Lift(ANY_LIFT, voltages.step.maximum)
    return block(
        "coarse_cells",
        "Cells of {size:g} m may miss the worst spot of a surfaced area, an exposure area or an "
        "asset. Set {parameter} to {fine:g} m or less.",
        size=spots.cells.size,
        parameter="CELL_SIZE",
        fine=FINE_CELL,
    ).unless_safe_with(Rise(1.0, Lift(ANY_LIFT, float(np.nanmax(spots.touch))), step))


def _with_contacts(touch: Raster, contacts: Sequence[Contact], alone: bool) -> Raster:
    values = np.full_like(touch.values, np.nan) if alone else touch.values.copy()
    peaks = [] if alone else list(touch.peaks)
    for contact in contacts:
        values.flat[contact.cells] = np.fmax(values.flat[contact.cells], contact.volts)
        row, column = divmod(int(contact.cells[contact.volts.argmax()]), touch.cells.columns)
        east, north, volts = contact.samples[contact.samples[:, 2].argmax()].tolist()
        peaks.append(Peak(east, north, volts, row, column))
    ranked = tuple(sorted(peaks, key=lambda peak: -peak.value))
    return Raster(touch.cells, values, ranked, touch.rim[:0] if alone else touch.rim)


def _contact_findings(contacts: Sequence[Contact], is_from_touch: bool) -> list[Finding]:
    findings = []
    if partial := [each.asset.label for each in contacts if not each.is_whole]:
        findings.append(
            block(
                "asset_partly_unknown",
                "Part of the ground within reach of {assets} has no touch voltage, and the worst "
                "spot may be there. Give the POTENTIAL raster as well.",
                assets=listing(partial),
            )
        )
    floating = [each.asset.label for each in contacts if each.asset.electrode]
    if floating and is_from_touch:
        findings.append(
            note(
                "asset_against_worst_metal",
                "With no POTENTIAL raster, touch at {assets} was taken against the worst metal in "
                "reach, which may not be its own electrode.",
                assets=listing(floating),
            )
        )
    return findings
