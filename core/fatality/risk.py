"""The yearly risk of death, cell by cell and asset by asset."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats, Integers
from ..errors import InputError
from ..faults.fault import Fault
from ..findings import BLOCKS, Finding, note
from ..raster import Raster, reaches_edge
from ..safety.ground import off_the_map
from ..safety.hazard import Hazard
from .alarp import INTOLERABLE_RISK, TOLERABLE_RISK, alarp_band
from .exposure import ExposedArea, Exposure, Seasons, coincidence_probability
from .fibrillation import LONGEST_TIME, SHORTEST_TIME
from .shock import STEP_PATH, CurrentPath, fibrillation_probability

_ARGON_FLOOR = 0.001


@dataclass(frozen=True)
class People:
    """Who is where. `exposure` holds for all metal but the assets, outside the areas.

    `at_assets` has one for each asset, or is empty. Where several apply, the worst counts.
    `series_resistance`, in Ω, replaces the 1.5·C_s·ρ_s of the feet in the touch circuit.
    """

    exposure: Exposure
    areas: Sequence[ExposedArea] = ()
    at_assets: Sequence[Exposure] = ()
    seasons: Seasons | None = None
    series_resistance: float | None = None
    step_path: CurrentPath = STEP_PATH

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
    """

    coincidence: float
    fibrillation: float
    by_fault: tuple[float, ...]
    exposure: Exposure | None = None
    touch: float = 0.0
    underfoot: float = 0.0

    @property
    def risk(self) -> float:
        return self.coincidence * self.fibrillation

    @property
    def band(self) -> str:
        return alarp_band(self.risk)


@dataclass(frozen=True)
class RiskMap:
    """Probabilities. A cell's risk is that of one person who makes all their contacts there.

    With several faults, `fibrillation` is their mean, weighted by coincidence. `by_area` and
    `by_asset` give the worst spot of each, and None for an area that holds no cell. Where the
    soil has seasons, `by_month` is in proportion to each month's fibrillation at the worst spot.
    `ruling` then has the number of that spot's worst state, and its risk if that lasted all year.
    """

    fibrillation: Raster
    risk: Raster
    worst: SpotRisk
    by_area: tuple[SpotRisk | None, ...]
    by_asset: tuple[SpotRisk, ...]
    greatest_coincidence: float
    findings: tuple[Finding, ...]
    by_month: tuple[float, ...] = ()
    ruling: tuple[int, SpotRisk] | None = None

    @property
    def max_risk(self) -> float:
        return self.worst.risk

    @property
    def band(self) -> str:
        return self.worst.band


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
    findings = model_findings(faults, found, may_be_tolerable=bool((risk <= TOLERABLE_RISK).any()))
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
    return RiskMap(
        Raster(spots.cells, spots.painted(fibrillation)),
        risk_map,
        max(found, key=lambda spot: (spot.risk, spot.touch)),
        tuple(worst[:areas]),
        tuple(spot for spot in worst[areas:-1] if spot is not None),
        max(spot.coincidence for spot in found),
        tuple(findings),
    )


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
        worst = int(tied[np.nan_to_num(touch[tied]).argmax()])
        by_fault = tuple(coincidence * float(part[0]) for part in parts(slice(worst, worst + 1)))
        who = holder if is_held[worst] else exposure
        there = who, float(np.nan_to_num(touch[worst])), self._grounds[kind[worst]]
        return probability, SpotRisk(coincidence, float(probability[worst]), by_fault, *there)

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


def model_findings(
    faults: Sequence[Fault], spots: Sequence[SpotRisk], may_be_tolerable: bool
) -> list[Finding]:
    """Where the model was held at its bounds, or used beyond what it was checked against."""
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
    if coincidence * _ARGON_FLOOR > TOLERABLE_RISK and may_be_tolerable:
        tail = note(
            "low_current_tail",
            "At a coincidence of {coincidence:.2g}, 'tolerable' needs a fibrillation "
            "probability under 0.1 %. The model is not validated that low: it gives zero where "
            "ENA's Argon can still give 0.1 %. Treat the edge of the tolerable band with "
            "caution.",
            coincidence=coincidence,
        )
        is_decisive = coincidence * _ARGON_FLOOR >= INTOLERABLE_RISK
        findings.append(replace(tail, level=BLOCKS) if is_decisive else tail)
    return findings
