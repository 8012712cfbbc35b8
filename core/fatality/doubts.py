"""What a risk rests on: what people wear, and how far the model was calibrated."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from ..faults.fault import Fault
from ..findings import BLOCKS, Finding, Rise, condition, note
from ..wording import listing, tr
from .alarp import INTOLERABLE_RISK, TOLERABLE_RISK
from .exposure import Exposure, coincidence_probability
from .shock import Footwear, fibrillation_probability

if TYPE_CHECKING:
    from .risk import People, SpotRisk

CALIBRATED_GROUND = 50.0, 2085.0
"""C_s·ρ_s in Ω·m: Argon's results are for 50 Ω·m, bare and under 0.1 m of 3000 Ω·m."""

CALIBRATED_TIME = 3.0
"""The longest fault of those results, in s."""

_ARGON_FEET = 0.85
"""The share of IEEE 80's resistance of the feet that reaches all of Argon's results on gravel."""

_LOWER_THRESHOLDS = 0.9
"""The least of ENA TS 41-24's currents over curve C2."""

_ARGON_ORDINARY = 1.5
"""The most that Argon's results for ordinary footwear are over ours, on the apparent resistivity
(Coutinho 2021, section 4.4). It only weighs a doubt: the mixture is not fitted to them."""

_LEAST_GLOVE = 100.0

Scale = Callable[[float | None], float]


def clothing_findings(places: Iterable[tuple[str, Exposure]]) -> list[Finding]:
    """For the exposure at each named place."""
    recalled, gloved, slight = [], [], []
    for name, each in places:
        if each.footwear is Footwear.ORDINARY:
            recalled.append(name)
        if each.gloves:
            worn = tr(
                "{name} ({ohms:.0f} Ω, up to {volts:g} V)",
                name=name,
                ohms=each.gloves,
                volts=each.glove_voltage,
            )
            gloved.append(worn)
            slight += [worn] * (each.gloves < _LEAST_GLOVE)
    findings = []
    if recalled:
        findings.append(
            condition(
                "footwear_recalled",
                "The risk takes credit for ordinary footwear: {items}. That mixture of shoes is "
                "recalled from memory, and was not read in a standard. It has one person in ten "
                "barefoot. Where more are, as at a pool or in a home, choose bare feet.",
                items=listing(recalled),
            )
        )
    if gloved:
        findings.append(
            condition(
                "gloves_worn",
                "The risk takes credit for gloves: {items}. That holds only if everyone there "
                "wears sound gloves at every contact, and no bare skin touches the metal. Do not "
                "count them again in the coincidence reduction factor. They raise no limit of a "
                "standard.",
                items=listing(gloved),
            )
        )
    if slight:
        findings.append(
            note(
                "gloves_slight",
                "These gloves have almost no resistance: {items}. Give it in Ω, and not in kΩ or "
                "MΩ.",
                items=listing(slight),
            )
        )
    return findings


def calibration_findings(
    faults: Sequence[Fault], spots: Sequence["SpotRisk"], people: "People", scale: Scale
) -> list[Finding]:
    """For the worst spot of each place. `scale` is as `Hazard.scale`.

    Each doubt has another reading, and can block only if that makes a risk intolerable.
    """
    # Below this coincidence, the risk is tolerable whatever a shock does.
    spots = [each for each in spots if each.coincidence > TOLERABLE_RISK and each.risk]
    if not spots:
        return []

    def risks(ground: float = 1.0, late: float = 1.0) -> list[float]:
        return [_risk(each, faults, people, scale, ground, late) for each in spots]

    own = risks()

    def reading(other: Sequence[float]) -> tuple[float, bool]:
        """How many times the risk grows, at one place or at all together, and if that matters."""
        rate = max(max(other) / max(own), sum(other) / sum(own))
        return rate, rate > 1 and sum(other) >= INTOLERABLE_RISK

    def weighed(finding: Finding, rate: float, matters: bool) -> Finding:
        return replace(finding, level=BLOCKS, rise=Rise(rate=rate)) if matters else finding

    findings = []
    least, most = CALIBRATED_GROUND
    grounds = [each.underfoot for each in spots if _stands(each, people)]
    beyond = [each for each in grounds if not least <= round(each) <= most]
    rate, matters = reading(risks(ground=_ARGON_FEET))
    is_near = matters and max(each.risk for each in spots) < INTOLERABLE_RISK
    if beyond or (is_near and round(max(grounds, default=0.0)) > least):
        on_ground = note(
            "ground_calibration",
            "The risk rests on ground of {rho:.0f} Ω·m under the feet. The fibrillation model was "
            "calibrated only on {least:g} Ω·m, and on gravel that gives {most:g} Ω·m, where the "
            "Argon program credits the feet with up to 15 % less resistance. With that much less, "
            "the risk here would be up to {percent:.0f} % higher. Keep that much in hand.",
            rho=max(beyond or grounds),
            least=least,
            most=most,
            percent=max(100 * (rate - 1), 1),
        )
        findings.append(weighed(on_ground, rate, matters))
    if (longest := max(each.time for each in faults)) > CALIBRATED_TIME:
        rate, matters = reading(risks(late=1 / _LOWER_THRESHOLDS))
        in_time = note(
            "time_calibration",
            "A fault lasts {time:g} s, and the fibrillation model was calibrated only up to "
            "{longest:g} s. If the heart stands 10 % less current for so long, the risk would be "
            "up to {percent:.0f} % higher. Keep that much in hand, or clear the fault sooner.",
            time=longest,
            longest=CALIBRATED_TIME,
            percent=max(100 * (rate - 1), 1),
        )
        findings.append(weighed(in_time, rate, matters))
    factors = [_ARGON_ORDINARY if _is_ordinary(each) else 1.0 for each in spots]
    if max(factors) > 1:
        rate, matters = reading([risk * by for risk, by in zip(own, factors, strict=True)])
        in_shoes = note(
            "footwear_calibration",
            "For ordinary footwear, the Argon program gives up to {times:g} times this model's "
            "fibrillation. The risk here would then be up to {percent:.0f} % higher. Keep that "
            "much in hand, or choose bare feet.",
            times=_ARGON_ORDINARY,
            percent=max(100 * (rate - 1), 1),
        )
        findings.append(weighed(in_shoes, rate, matters))
    return findings


def _is_ordinary(spot: "SpotRisk") -> bool:
    who = spot.exposure
    return bool(who and who.footwear is Footwear.ORDINARY and (spot.is_step or who.path.feet))


def _stands(spot: "SpotRisk", people: "People") -> bool:
    """Whether the ground is in the circuit of the greater shock."""
    if spot.is_step or spot.exposure is None:
        return spot.is_step
    return bool(spot.exposure.path.feet) and people.series_resistance is None


def _risk(
    spot: "SpotRisk",
    faults: Sequence[Fault],
    people: "People",
    scale: Scale,
    ground: float,
    late: float,
) -> float:
    """With `ground` times the resistivity, and `late` times the volts of faults that last long."""
    exposure, total = spot.exposure or people.exposure, 0.0
    circuits = (
        (spot.touch, exposure.path, people.series_resistance),
        (spot.step, people.step_path, None),
    )
    for fault in faults:
        times = scale(fault.current) * (late if fault.time > CALIBRATED_TIME else 1.0)
        shares = (
            fibrillation_probability(
                times * volts,
                fault.time,
                path.series_resistance(ground * spot.underfoot, fixed),
                exposure.footwear,
                path,
            )
            for volts, path, fixed in circuits
        )
        total += coincidence_probability(fault, exposure, people.seasons) * max(map(float, shares))
    return total
