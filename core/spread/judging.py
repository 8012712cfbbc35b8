"""Many soils, each judged against its own limits, with its own currents and heating."""

from typing import TYPE_CHECKING

import numpy as np

from ..arrays import Flags, Floats
from ..fatality.exposure import Seasons, coincidence_probability
from ..fatality.shock import fibrillation_probability
from ..fatality.tally import ZoneRisks
from ..progress import Progress
from ..safety.check import Rulings, cases_of, has_one_standard, rulings_of
from ..safety.limits import Underfoot
from .patches import Patches
from .voltages import PatchVolts

if TYPE_CHECKING:
    from ..study import Study


class Demands:
    """What a study asks of a grid in each of some soils. It does not depend on the voltages.

    `currents` is RMS amperes, shaped (soil, case), and the limits are volts, shaped (soil, case,
    patch). `derated` are the touch limits with every surfacing derated for its thickness.
    """

    def __init__(
        self,
        study: "Study",
        patches: Patches,
        volts: PatchVolts,
        section: float,
        progress: Progress,
    ) -> None:
        self._study, self._patches = study, patches
        # Whether the given current is a case of its own may depend on the soil. It comes last.
        cases = [study.cases(ohms) for ohms in volts.resistance.tolist()]
        self._faults = max(cases, key=len)
        self.currents = np.zeros((len(cases), len(self._faults)))
        judged, zoning = cases_of(self._faults, study.standard, study.shoes), patches.zoning
        derating = [each.derating for each in judged]
        self._has_one_standard = has_one_standard(judged, zoning)
        rows, overheats = [], []
        for at, (soil, ohms) in enumerate(zip(volts.soils, volts.resistance, strict=True)):
            progress(0.0)
            self.currents[at, : len(cases[at])] = [each.current for each in cases[at]]
            overheats.append(study.heating(float(ohms), section).overheats)
            grounds = [Underfoot.on(soil, cover) for cover in patches.covers]
            felt = np.where(patches.covered, [each.resistivity for each in grounds], np.inf)
            used, kind = np.unique(felt.argmin(axis=1), return_inverse=True)
            met, columns = [grounds[each] for each in used], zoning.kinds(kind, len(used))
            touch, step = rulings_of(judged, zoning, met)
            derated = rulings_of(derating, zoning, met)[0]
            rows.append(
                (felt.min(axis=1), *(_limits(e)[:, columns] for e in (touch, derated, step)))
            )
        self.overheats: Flags = np.array(overheats)
        self.underfoot, self.touch, self.derated, self.step = map(np.array, zip(*rows, strict=True))

    def allowed(self, limits: Floats) -> Floats:
        """The volts for one ampere that meet these limits in every case, shaped (soil, patch)."""
        return 1 / (self.currents[:, :, None] / limits).max(axis=1)

    def nearest(self, volts: Floats, limits: Floats) -> tuple[Floats, Floats]:
        """Each soil's voltage where it comes nearest to its limit, and its share of that limit."""
        real = (self.currents[:, :, None] * volts[:, None]).reshape(len(volts), -1)
        shares = real / limits.reshape(real.shape)
        worst = np.arange(len(real)), shares.argmax(axis=1)
        return real[worst], shares[worst]

    def quoted_step(self, volts: PatchVolts) -> Floats:
        """As `SafetyCheck.quoted_step`."""
        on_site = self.underfoot[:, volts.touch.any(axis=0) & ~self._patches.is_held]
        ruling = (self.currents[:, :, None] * volts.step[:, None] / self.step).max(axis=2)
        current = self.currents[np.arange(len(ruling)), ruling.argmax(axis=1)]
        nearest = self.nearest(volts.step, self.step)[0]
        is_mixed = (np.ptp(on_site, axis=1) > 0) | (not self._has_one_standard)
        return np.where(is_mixed, nearest, current * volts.step.max(axis=1))

    def share(self, volts: PatchVolts, is_derated: bool = False) -> Floats:
        """Each soil's greatest voltage over its limit."""
        touch = volts.touch / self.allowed(self.derated if is_derated else self.touch)
        return np.maximum(touch, volts.step / self.allowed(self.step)).max(axis=1)

    def risk(self, volts: PatchVolts, progress: Progress) -> ZoneRisks:
        """The greatest yearly risk in each soil and zone, as `fatality_risk`."""
        people = self._study.people
        risks = np.zeros((len(self.currents), len(self._patches.zones)))
        by_fault = np.zeros((*risks.shape, len(self._faults)))
        is_held = self._patches.is_held
        for zone, (exposure, own) in enumerate(self._patches.zones):
            meetings = [coincidence_probability(f, exposure, people.seasons) for f in self._faults]
            total = np.zeros((len(risks), len(own)))
            parts = []
            circuits = (
                (volts.touch * ~is_held, exposure.path, people.series_resistance),
                (volts.step, people.step_path, None),
                (volts.touch * is_held, exposure.hand_to_hand.path, None),
            )
            for fault, meeting, current in zip(
                self._faults, meetings, self.currents.T, strict=True
            ):
                progress(0.0)
                of_touch, of_step, of_hands = (
                    fibrillation_probability(
                        current[:, None] * unit[:, own],
                        fault.time,
                        path.series_resistance(self.underfoot[:, own], fixed),  # type: ignore[arg-type]
                        exposure.footwear,
                        path,
                    )
                    if len(own)
                    else total
                    for unit, path, fixed in circuits
                )
                parts.append(meeting * np.maximum(np.maximum(of_touch, of_hands), of_step))
                total += parts[-1]
            risks[:, zone] = np.minimum(total.max(axis=1, initial=0.0), min(sum(meetings), 1.0))
            if len(own):
                by_fault[:, zone] = np.stack(parts, -1)[np.arange(len(total)), total.argmax(axis=1)]
        return ZoneRisks(self._faults, risks, by_fault)


def _limits(rulings: Rulings) -> Floats:
    return np.array([[each.limit for each in row] for row in rulings])


def monthly_shares(study: "Study") -> Floats:
    return (study.people.seasons or Seasons()).monthly_factors
