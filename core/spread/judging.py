"""Many soils, each judged against its own limits, with its own currents and heating."""

from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from ..arrays import Flags, Floats
from ..fatality.exposure import Seasons, coincidence_probability
from ..fatality.shock import fibrillation_probability
from ..fatality.tally import ZoneRisks
from ..progress import Progress
from ..safety.limits import Criterion, Underfoot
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
        criteria = [Criterion(study.standard, each.time, study.shoes) for each in self._faults]
        derating = [replace(each, always_derates=True) for each in criteria]
        skipping = np.array([[each.touch_off_the_ground] for each in criteria])
        rows, overheats = [], []
        for at, (soil, ohms) in enumerate(zip(volts.soils, volts.resistance, strict=True)):
            progress(0.0)
            self.currents[at, : len(cases[at])] = [each.current for each in cases[at]]
            overheats.append(study.heating(float(ohms), section).overheats)
            grounds = [Underfoot.on(soil, cover) for cover in patches.covers]
            felt = np.where(patches.covered, [each.resistivity for each in grounds], np.inf)
            used, kind = np.unique(felt.argmin(axis=1), return_inverse=True)
            limits = [[each.limits(grounds[k]) for k in used] for each in (*criteria, *derating)]
            touch, derated = np.split(
                np.array([[e.touch for e in row] for row in limits])[:, kind], 2
            )
            step = np.array([[e.step for e in row] for row in limits[: len(criteria)]])[:, kind]
            touch, derated = np.where(patches.is_off_the_ground, skipping, [touch, derated])
            rows.append((felt.min(axis=1), touch, derated, step))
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
        on_site = self.underfoot[:, volts.touch.any(axis=0)]
        ruling = (self.currents[:, :, None] * volts.step[:, None] / self.step).max(axis=2)
        current = self.currents[np.arange(len(ruling)), ruling.argmax(axis=1)]
        nearest = self.nearest(volts.step, self.step)[0]
        return np.where(np.ptp(on_site, axis=1) > 0, nearest, current * volts.step.max(axis=1))

    def share(self, volts: PatchVolts, is_derated: bool = False) -> Floats:
        """Each soil's greatest voltage over its limit."""
        touch = volts.touch / self.allowed(self.derated if is_derated else self.touch)
        return np.maximum(touch, volts.step / self.allowed(self.step)).max(axis=1)

    def risk(self, volts: PatchVolts, progress: Progress) -> ZoneRisks:
        """The greatest yearly risk in each soil and zone, as `fatality_risk`."""
        people = self._study.people
        risks = np.zeros((len(self.currents), len(self._patches.zones)))
        by_fault = np.zeros((*risks.shape, len(self._faults)))
        for zone, (exposure, own) in enumerate(self._patches.zones):
            meetings = [coincidence_probability(f, exposure, people.seasons) for f in self._faults]
            total = np.zeros((len(risks), len(own)))
            parts = []
            circuits = (
                (volts.touch, exposure.path, people.series_resistance),
                (volts.step, people.step_path, None),
            )
            for fault, meeting, current in zip(
                self._faults, meetings, self.currents.T, strict=True
            ):
                progress(0.0)
                of_touch, of_step = (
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
                parts.append(meeting * np.maximum(of_touch, of_step))
                total += parts[-1]
            risks[:, zone] = np.minimum(total.max(axis=1, initial=0.0), min(sum(meetings), 1.0))
            if len(own):
                by_fault[:, zone] = np.stack(parts, -1)[np.arange(len(total)), total.argmax(axis=1)]
        return ZoneRisks(self._faults, risks, by_fault)


def monthly_shares(study: "Study") -> Floats:
    return (study.people.seasons or Seasons()).monthly_factors
