"""The yearly risk of death, cell by cell and asset by asset."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ..arrays import Floats, Integers
from ..errors import InputError, require_kind
from ..faults.fault import Fault
from ..findings import Finding, note
from ..raster import Raster, reaches_edge
from ..safety.ground import off_the_map
from ..safety.hazard import Hazard
from ..wording import tr
from .alarp import TOLERABLE_RISK, alarp_band
from .doubts import calibration_findings, clothing_findings
from .exposure import ExposedArea, Exposure, Seasons, coincidence_probability
from .fibrillation import LONGEST_TIME, SHORTEST_TIME
from .groups import GroupLimits, GroupRisk
from .persons import Zones
from .shock import STEP_PATH, CurrentPath, fibrillation_probability
from .tally import Tally, ZoneRisks


@dataclass(frozen=True)
class People:
    """Who is where. `exposure` holds for all metal but the assets, outside the areas.

    `at_assets` has one for each asset, or is empty. Where several apply, the worst counts, and
    those of one named person add up. `group_limits` judge the risk to a group.
    `series_resistance`, in Ω, replaces the 1.5·C_s·ρ_s of the feet in the touch circuit.
    """

    exposure: Exposure
    areas: Sequence[ExposedArea] = ()
    at_assets: Sequence[Exposure] = ()
    seasons: Seasons | None = None
    series_resistance: float | None = None
    step_path: CurrentPath = STEP_PATH
    group_limits: GroupLimits = field(default_factory=GroupLimits, kw_only=True)

    def __post_init__(self) -> None:
        require_kind("group_limits", self.group_limits, GroupLimits)

    def exposures(self, assets: int) -> list[Exposure]:
        """That of each of the `zones`, at a site with so many assets."""
        at_assets = self.at_assets or [self.exposure] * assets
        return [*(each.exposure for each in self.areas), *at_assets, self.exposure]

    def zones(self, hazard: Hazard) -> list[tuple[Exposure, Integers]]:
        """Who stands on which spots: for each area, then each asset, and last for the rest.

        An asset adds to those who touch other metal on the same ground. It does not replace them.
        """
        zones = [(each.exposure, hazard.spots.within(each.area)) for each in self.areas]
        at_assets = self.at_assets or [self.exposure] * len(hazard.contacts)
        zones += zip(at_assets, hazard.at_contacts, strict=True)
        is_free = np.ones(len(hazard.spots), bool)
        for _, index in zones:
            is_free[index] = False
        return [*zones, (self.exposure, np.flatnonzero(is_free))]


@dataclass(frozen=True)
class SpotRisk:
    """Probabilities at one spot. `by_fault` is each fault's part of the risk.

    On a map, `exposure` is who stands there, `touch` the mapped volts and `underfoot` the Ω·m.
    `step` is the mapped volts of step, and `is_step` says that they give more of the risk.
    """

    coincidence: float
    fibrillation: float
    by_fault: tuple[float, ...]
    exposure: Exposure | None = None
    touch: float = 0.0
    underfoot: float = 0.0
    step: float = field(default=0.0, kw_only=True)
    is_step: bool = field(default=False, kw_only=True)

    @property
    def risk(self) -> float:
        return self.coincidence * self.fibrillation

    @property
    def band(self) -> str:
        return alarp_band(self.risk)


@dataclass(frozen=True)
class PersonRisk:
    """One person's yearly `risk`, and their `contacts` a year in all. `name` is empty for one who
    has none. `parts` has each place's label and its part of the risk, in the order of `zones`,
    which is from the greatest."""

    name: str
    risk: float
    contacts: float
    parts: tuple[tuple[str, float], ...]
    zones: Zones = field(repr=False)

    @property
    def band(self) -> str:
        return alarp_band(self.risk)


@dataclass(frozen=True)
class RiskMap:
    """Probabilities. A cell's risk is that of one person who makes all their contacts there. For a
    named person it is those of that area or asset, and the risk of their other places is added.

    With several faults, `fibrillation` is their mean, weighted by coincidence. `by_area` and
    `by_asset` give the worst spot of each, and None for an area that holds no cell. Where the
    soil has seasons, `by_month` is in proportion to each month's fibrillation at the worst spot.
    `ruling` then has the number of that spot's worst state, and its risk if that lasted all year.

    `persons` starts with the most exposed. Where that is a sum, `worst` has the sum's figures, and
    `ruling` the spot that gives most of it. `group` is None where no place has several people.
    No sum can have more than the `greatest_coincidence`.
    """

    fibrillation: Raster
    risk: Raster
    worst: SpotRisk
    by_area: tuple[SpotRisk | None, ...]
    by_asset: tuple[SpotRisk, ...]
    greatest_coincidence: float
    findings: tuple[Finding, ...]
    # What the sums are made from, by zone. These are not public.
    tally: Tally = field(repr=False)
    by_zone: tuple[SpotRisk | None, ...] = field(repr=False)
    places: tuple[str, ...] = field(repr=False)
    own_risk: Raster = field(repr=False)
    summed_cells: dict[int, Integers] = field(repr=False)
    persons: tuple[PersonRisk, ...] = ()
    group: GroupRisk | None = None
    by_month: tuple[float, ...] = ()
    ruling: tuple[int, SpotRisk] | None = None

    @property
    def max_risk(self) -> float:
        return self.worst.risk

    @property
    def band(self) -> str:
        return self.worst.band

    @property
    def most_exposed(self) -> PersonRisk | None:
        """The named person who has the `max_risk`, if there is one."""
        first = self.persons[0]
        return first if first.name and first.risk >= self.max_risk * (1 - 1e-9) else None

    def borne_at(self, zone: int) -> float:
        """The whole risk of the most exposed person who comes to this zone."""
        return max((each.risk for each in self.persons if zone in each.zones), default=0.0)

    @property
    def borne_at_assets(self) -> list[float]:
        return [self.borne_at(len(self.by_area) + at) for at in range(len(self.by_asset))]

    def added_up(self) -> "RiskMap":
        """With the persons and the group of its `tally`."""
        persons, worst, ruling = self._persons(), self.worst, self.ruling
        values = self.own_risk.values.copy() if self.summed_cells else self.own_risk.values
        for person in (each for each in persons if each.zones[1:]):
            for zone, (_, part) in zip(person.zones, person.parts, strict=True):
                cells = self.summed_cells[zone]
                whole = self.own_risk.values.flat[cells] + person.risk - part
                values.flat[cells] = np.maximum(values.flat[cells], np.minimum(whole, person.risk))
            if person.risk > worst.risk:
                worst, ruling = self.as_one_spot(person), (0, self._spots_of(person)[0])
        risk, group = Raster(self.own_risk.cells, values), self.tally.group()
        return replace(self, risk=risk, worst=worst, ruling=ruling, persons=persons, group=group)

    def as_one_spot(self, person: PersonRisk) -> SpotRisk:
        """The spot that gives most of their risk, with the figures of all of it."""
        spots = self._spots_of(person)
        coincidence = min(sum(each.coincidence for each in spots), 1.0)
        return replace(
            spots[0],
            coincidence=coincidence,
            fibrillation=person.risk / (coincidence or 1.0),
            by_fault=tuple(np.sum([each.by_fault for each in spots], axis=0).tolist()),
        )

    def _spots_of(self, person: PersonRisk) -> list[SpotRisk]:
        return [spot for zone in person.zones if (spot := self.by_zone[zone])]

    def _persons(self) -> tuple[PersonRisk, ...]:
        roster, persons = self.tally.roster, []
        # Over the seasons, the worst cell may have less than the worst spots of each together.
        risks = np.minimum(self.tally.by_zone[0], self.worst.risk).tolist()
        named = [(roster.names[key], zones) for key, zones in roster.zones.items()]
        for name, own in (*named, *(("", (zone,)) for zone in roster.nameless)):
            zones = tuple(sorted(own, key=lambda zone: -risks[zone]))
            if any(self.by_zone[zone] for zone in zones):
                parts = tuple((self.places[zone], risks[zone]) for zone in zones)
                risk = float(self.tally.risk_of(own)[0]) if own[1:] else parts[0][1]
                contacts = sum(roster.exposures[zone].contacts for zone in zones)
                persons.append(PersonRisk(name, risk, contacts, parts, zones))
        return tuple(sorted(persons, key=lambda each: -each.risk))


def fatality_risk(hazard: Hazard, faults: Sequence[Fault], people: People) -> RiskMap:
    """P_fatal = Σ P_coinc·P_fib over the faults, with the worse of touch and step at each spot."""
    if not faults:
        raise InputError("There are no faults. Give at least one.")
    model, spots, zones = _Model(hazard, faults, people), hazard.spots, people.zones(hazard)
    fibrillation, risk = np.full((2, len(spots)), np.nan)
    worst = []
    for exposure, index in zones:
        probability, spot = model.assess(exposure, index)
        worst.append(spot)
        if spot is not None:
            fibrillation[index] = np.fmax(fibrillation[index], probability)
            risk[index] = np.fmax(risk[index], spot.coincidence * probability)
    found, areas = [spot for spot in worst if spot is not None], len(people.areas)
    risk_map = Raster(spots.cells, spots.painted(risk))
    totals = np.array([[spot.risk if spot else 0.0 for spot in worst]])
    parts = np.array([[spot.by_fault if spot else [0.0] * len(faults) for spot in worst]])
    tally = Tally(people, [ZoneRisks(faults, totals, parts)])
    labels = [each.label for each in people.areas] + [e.asset.label for e in hazard.contacts]
    places = [*labels, tr("the rest of the site")]
    done = RiskMap(
        Raster(spots.cells, spots.painted(fibrillation)),
        risk_map,
        max(found, key=lambda spot: (spot.risk, spot.touch)),
        tuple(worst[:areas]),
        tuple(spot for spot in worst[areas:-1] if spot is not None),
        sum(spot.coincidence for spot in found),
        (),
        tally,
        tuple(worst),
        tuple(who.place or label for (who, _), label in zip(zones, places, strict=True)),
        risk_map,
        {zone: spots.cell_of(zones[zone][1]) for each in tally.roster.sums() for zone in each},
    ).added_up()
    on_model = calibration_findings(faults, found, people, hazard.scale)
    found += [done.as_one_spot(each) for each in done.persons if each.zones[1:]]
    findings = model_findings(faults, found) + on_model
    findings += clothing_findings(_named(labels, zones))
    findings += [
        off_the_map(each.label)
        for each, (_, index) in zip(people.areas, zones, strict=False)
        if not len(index)
    ]
    if hazard.step is not None and reaches_edge(risk_map.values > TOLERABLE_RISK):
        findings.append(
            note(
                "map_too_small",
                "Risk above the tolerable reaches the edge of the map. Widen the margin.",
            )
        )
    return replace(done, findings=tuple(findings))


class _Model:
    """What the hazard's voltages do to one exposure."""

    def __init__(self, hazard: Hazard, faults: Sequence[Fault], people: People) -> None:
        self._hazard, self._faults, self._people = hazard, faults, people
        self._grounds = [each.resistivity for each in hazard.ground.kinds]

    def assess(self, exposure: Exposure, index: Integers) -> tuple[Floats, SpotRisk | None]:
        """The weighted fibrillation at these spots, and the worst of them if any has a voltage."""
        if not len(index):
            return np.zeros(0), None
        seasons = self._people.seasons
        meetings = np.array([coincidence_probability(f, exposure, seasons) for f in self._faults])
        coincidence = min(1.0, float(meetings.sum()))
        # At the cap the weights add up to over 1, so a mild fault cannot dilute a severe one.
        weights = (
            meetings / coincidence if coincidence else np.full(len(meetings), 1 / len(meetings))
        )
        spots = self._hazard.spots
        kind, touch, step = spots.kind[index], spots.touch[index], spots.step[index]
        is_held, holder = self._hazard.is_held(index), exposure.hand_to_hand

        def parts(chosen: slice) -> Iterator[Floats]:
            volts = touch[chosen], step[chosen]
            for fault, weight in zip(self._faults, weights, strict=True):
                found = self._fibrillation(fault, exposure, kind[chosen], *volts)
                if (held := is_held[chosen]).any():
                    between = kind[chosen][held], volts[0][held], volts[1][held]
                    found[held] = self._fibrillation(fault, holder, *between)
                yield weight * found

        probability = np.minimum(sum(parts(slice(None)), np.zeros(len(index))), 1.0)
        if np.isnan(probability).all():
            return probability, None
        tied = np.flatnonzero(probability == np.nanmax(probability))
        for volts in (touch, step):
            level = np.nan_to_num(volts[tied])
            tied = tied[level == level.max()]
        worst = int(tied[0])
        by_fault = tuple(coincidence * float(part[0]) for part in parts(slice(worst, worst + 1)))
        who = holder if is_held[worst] else exposure
        there = who, float(np.nan_to_num(touch[worst])), self._grounds[kind[worst]]
        spot = SpotRisk(coincidence, float(probability[worst]), by_fault, *there)
        return probability, self._with_step(spot, who, index[[worst]], weights)

    def _with_step(
        self, spot: SpotRisk, exposure: Exposure, at: Integers, weights: Floats
    ) -> SpotRisk:
        spots, none = self._hazard.spots, np.zeros(1)
        of_touch, of_step = (
            weights
            @ [self._fibrillation(e, exposure, spots.kind[at], *volts) for e in self._faults]
            for volts in ((spots.touch[at], none), (none, spots.step[at]))
        )
        step = float(np.nan_to_num(spots.step[at][0]))
        return replace(spot, step=step, is_step=bool(of_step[0] > of_touch[0]))

    def _fibrillation(
        self, fault: Fault, exposure: Exposure, kind: Integers, touch: Floats, step: Floats
    ) -> Floats:
        scale, people, grounds = self._hazard.scale(fault.current), self._people, self._grounds
        circuits = (touch, exposure.path, people.series_resistance), (step, people.step_path, None)
        of_touch, of_step = (
            fibrillation_probability(
                scale * volts.astype(float),
                fault.time,
                np.take([path.series_resistance(each, fixed) for each in grounds], kind),
                exposure.footwear,
                path,
            )
            for volts, path, fixed in circuits
        )
        return np.fmax(of_touch, of_step)


def _named(
    labels: Sequence[str], zones: Sequence[tuple[Exposure, Integers]]
) -> list[tuple[str, Exposure]]:
    """The exposure of each zone that holds a spot, with the zone's name."""
    names = [*labels, tr("everywhere else") if labels else tr("the whole site")]
    return [(name, who) for name, (who, index) in zip(names, zones, strict=True) if len(index)]


def model_findings(faults: Sequence[Fault], spots: Sequence[SpotRisk]) -> list[Finding]:
    """Where the model was held at its bounds."""
    findings = [
        note(
            "time_beyond_model",
            "The fault lasts {time:g} s. The fibrillation thresholds are known from "
            "{shortest:g} to {longest:g} s, and the nearer of those was used.",
            time=fault.time,
            shortest=SHORTEST_TIME,
            longest=LONGEST_TIME,
        )
        for fault in faults
        if not SHORTEST_TIME <= fault.time <= LONGEST_TIME
    ]
    coincidence = max(spot.coincidence for spot in spots)
    if coincidence == 1:
        findings.append(
            note(
                "coincidence_capped",
                "Faults and contacts are so frequent that their coincidence was capped at 1. Check "
                "that the rates are per year and the durations in seconds.",
            )
        )
    return findings
