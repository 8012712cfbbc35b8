"""The inputs of a design: its site, target, rules, prices and the other measures."""

from dataclasses import dataclass, replace

from qgis.core import QgsCoordinateReferenceSystem
from shapely.ops import unary_union

from ....core.commissioning.redesign import without_test
from ....core.design.basis import DesignBasis, LayoutRules, Prices, Target
from ....core.design.measures import Measure, Offer, longest_time, open_to_all
from ....core.design.options import Valuation
from ....core.findings import NOTE, Finding
from ....core.grid.analysis import GridOptions
from ....core.grid.network.conductors import Conductor
from ....core.progress import stage
from ....core.safety.limits import SHORTEST_SHOCK, Surfacing
from ....core.tables import schemas
from ....core.wording import listing
from ...framework.parameters import stand_by
from ...framework.run import Run
from ...layers.features import common_frame
from ...layers.frame import Frame
from .. import (
    far_features,
    grid,
    impedance,
    metal,
    verdict,
)
from ..study import site_study
from . import parameters as given

_USUAL_ROD = 3.0  # m; no default of the parameter, which also stands in for existing rods


@dataclass(frozen=True)
class DesignSite:
    """`wires` and `rods` are the existing grid. `label` is the `site` field, and may be empty."""

    basis: DesignBasis
    frame: Frame
    crs: QgsCoordinateReferenceSystem
    name: str
    label: str
    wires: list[Conductor]
    rods: list[Conductor]


def read_inputs(run: Run, is_compared: bool) -> tuple[DesignSite, Offer, Valuation]:
    """Unless the options are compared, what only they need is left unread, and so is named."""
    stand_by(run, *metal.SIZES, *given.OFFER, *given.VALUATION, *given.PRICES.values())
    site, offer, valuation = _site(run), Offer(), Valuation()
    basis = site.basis
    if is_compared:
        offer = _offer(run, basis)
    basis = replace(basis, prices=_prices(run, basis.rules, offer.measures(basis)))
    if is_compared:
        valuation = _valuation(run, basis)
    verdict.check_one_site(run)
    findings = verdict.findings_of_inputs(run)
    # An odd value of a measure stands against the options that take it, and not against the rest.
    by_measure = {each: _concerning(each, findings) for each in given.BY_MEASURE}
    apart = {each for own in by_measure.values() for each in own}
    study = replace(
        basis.study,
        findings=[replace(each, level=NOTE) if each in apart else each for each in findings],
        accept=verdict.accepted(run),
    )
    with far_features.named(run, site.frame):
        study = without_test(study, stage(run.progress, 0.1, 0.1))
    site = replace(site, basis=replace(basis, study=study))
    return site, replace(offer, findings=by_measure), valuation


def _concerning(measure: Measure, findings: list[Finding]) -> list[Finding]:
    names = tuple(f"({each.name})" for each in given.BY_MEASURE[measure])
    return [each for each in findings if each.place.endswith(names)]


def _site(run: Run) -> DesignSite:
    polygons, barred = given.OUTLINE.read(run), given.KEEP_OUT.optional(run)
    lines, points = given.EXISTING_CONDUCTORS.optional(run), given.EXISTING_RODS.optional(run)
    frame = common_frame(polygons, lines, points, barred)
    wires, rods = metal.read_metal(run, lines, points, frame)
    outline = unary_union(polygons.geometries(frame))
    drawn = metal.DrawnSite(
        frame, wires + rods, outline, polygons if lines is None else lines, polygons
    )
    study, _ = site_study.read_study(run, drawn, _options(run, drawn))
    rules = _rules(run, is_new_site=all(each.electrode for each in study.conductors))
    if barred is not None:
        rules = replace(rules, keep_out=unary_union(barred.geometries(frame)))
    target = Target(*(each.optional(run) for each in given.TARGETS))
    with far_features.named(run, frame):
        basis = DesignBasis(study, target, rules)
    if not basis.is_new_site:
        run.notes.condition(
            "depth_of_new_metal",
            "New metal lies at {depth:g} m, as most of the existing grid does.",
            depth=basis.depth,
        )
    label = polygons.sites()[0]
    name = label or polygons.table.optional(schemas.NAME)[0]
    return DesignSite(basis, frame, polygons.crs, name, label, wires, rods)


def _options(run: Run, site: metal.DrawnSite) -> GridOptions:
    cells = grid.CELL_SIZE.optional(run) or None, grid.MARGIN.read(run), grid.SNAP.read(run)
    return GridOptions(given.ACCURACY.read(run), *cells, impedance.read_metal(run, site))


def _rules(run: Run, is_new_site: bool) -> LayoutRules:
    rules = LayoutRules(
        offset=given.OFFSET.read(run),
        least_spacing=given.MIN_SPACING.read(run),
        greatest_spacing=given.MAX_SPACING.optional(run),
        diameter=given.DIAMETER.read(run) / 1000,
    )
    if is_new_site:
        rules = replace(rules, depth=given.DEPTH.read(run))
    if not given.USE_RODS.read(run):
        return rules
    length = given.ROD_LENGTH.optional(run)
    if length is None:
        length = _USUAL_ROD
        run.notes.condition(
            "default_used",
            "ROD_LENGTH was not given, so new rods are {length:g} m long.",
            length=length,
        )
    return replace(rules, rod_length=length, rod_diameter=given.ROD_DIAMETER.read(run) / 1000)


def _prices(run: Run, rules: LayoutRules, measures: list[Measure]) -> Prices:
    names = ["conductor", *(["rod"] if rules.rod_length else []), *(m.value for m in measures)]
    prices = Prices(**{name: given.PRICES[name].optional(run) for name in names})
    if rules.rod_length and not (prices.conductor and prices.rod):
        run.notes.note(
            "unpriced_metal",
            "Without prices for both conductor and rods, the design has the least metres of "
            "metal, and a rod counts as its length.",
        )
    return prices


def _offer(run: Run, basis: DesignBasis) -> Offer:
    time, now = given.FASTER_TIME.optional(run), longest_time(basis.study)
    if time is None and now / 2 >= SHORTEST_SHOCK:
        time = now / 2
        run.notes.note(
            "faster_time_assumed",
            "FASTER_TIME was not given, so faster clearing was taken as half the time, "
            "{time:g} s. Check that the protection can do that.",
            time=time,
        )
    offer = Offer(
        gravel=Surfacing(given.GRAVEL_RHO.read(run), given.GRAVEL_THICKNESS.read(run)),
        gravel_beyond=given.GRAVEL_BEYOND.read(run),
        time=time,
        crf=given.ACCESS_CRF.read(run),
    )
    offered = offer.measures(basis)
    if Measure.ACCESS in offered and (outside := open_to_all(basis)):
        run.notes.note(
            "access_not_restricted",
            "The option of restricted access leaves out what can be reached from outside the "
            "outline: {items}. Split an area at the fence if only part of it is public.",
            items=listing(each.label for each in outside),
        )
    for measure, parameters in given.BY_MEASURE.items():
        for each in () if measure in offered else parameters:
            if each.is_changed(run):
                run.notes.note(
                    "measure_not_offered",
                    "{parameter} took no part, because that measure is no better than what the "
                    "site has. Clear it, or offer a better one.",
                    parameter=each.name,
                )
    return offer


def _valuation(run: Run, basis: DesignBasis) -> Valuation:
    if basis.prices == Prices():
        return Valuation()
    return Valuation(
        value_of_life=given.VALUE_OF_LIFE.optional(run),
        people=given.PEOPLE.read(run),
        years=given.YEARS.read(run),
        discount=given.DISCOUNT_RATE.read(run) / 100,
    )
