"""The current to the station's own neutrals, shared among faults that are scaled from one solve."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import inf

from ..findings import Finding, Rise, block
from .cases import CurrentFactors
from .fault import Fault

_MOST_SHARE = 1000.0  # for a fault that sends next to nothing into the soil


@dataclass(frozen=True)
class Circulation:
    """Any of the `cases`, which have their RMS amperes, may draw all the symmetrical `local` ones.
    One that the protection does not clear draws no more than its own whole current, and
    covers no other.

    A fault is covered by any that lasts as long, has the whole local current, and sends more into
    the soil. So only the faults that no other covers need their full share.
    """

    local: float
    cases: Sequence[Fault]
    factors: CurrentFactors

    @property
    def share(self) -> float:
        """The amperes in the metal for each into the soil, in the solve."""
        return min(max(self._own(self._cover(each)) for each in self.cases), _MOST_SHARE)

    def findings(self) -> list[Finding]:
        """For maps that hold this current. A covered fault adds at most its cover's risk."""
        share, added = 1.001 * self.share, dict[int, float]()
        for case in self.cases:
            if case.per_year and self._own(case) > share:
                cover = self.cases.index(self._cover(case))
                added[cover] = added.get(cover, 0.0) + case.per_year
        if not added:
            return []
        finding = block(
            "local_share_differs",
            "The weaker faults were scaled down with their share of the current to the neutral. If "
            "they draw all of it, their risk is higher. Run each of them on its own.",
        )
        if not all(self.cases[each].per_year for each in added):
            return [finding]
        times = max(1 + rate / self.cases[each].per_year for each, rate in added.items())
        return [finding.unless_safe_with(Rise(rate=times))]

    def _own(self, case: Fault) -> float:
        local = min(self.local, case.whole_current or inf) if case.is_lasting else self.local
        return local * self.factors.at(case.time) / case.current if case.current else inf

    def _cover(self, case: Fault) -> Fault:
        if case.is_lasting:
            return case
        as_long = (e for e in self.cases if e.time >= case.time and not e.is_lasting)
        return min(as_long, key=lambda each: (self._own(each), -each.per_year))
