"""The current to the station's own neutrals, shared among faults that are scaled from one solve."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import inf

from ..findings import Finding, Rise, block, note
from .cases import CurrentFactors
from .fault import Fault

_OVERSTATED = 1.05
_MOST_SHARE = 1000.0  # for a fault that sends next to nothing into the soil


@dataclass(frozen=True)
class Circulation:
    """Any of the `cases`, which have their RMS amperes, may draw all the symmetrical `local` ones,
    or all of its own whole current if that is less. One that the protection does not clear covers
    no other.

    A fault is covered by any that lasts as long, draws as much of those, and sends more into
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
        return [*self._overstated(), *self._understated()]

    def _overstated(self) -> list[Finding]:
        strongest = max(self.cases, key=lambda each: each.current or 0.0)
        if self.share < _OVERSTATED * self._own(strongest):
            return []
        return [
            note(
                "local_share_of_weak_fault",
                "A weak fault lasts longer than the strongest, and may draw all the current of "
                "the station's neutrals. Every fault took its share, so the strongest has "
                "{times:.2g} times its own current to the neutral. Give the weak one its "
                "'i_fault', or run it on its own.",
                times=self.share / self._own(strongest),
            )
        ]

    def _understated(self) -> list[Finding]:
        """A covered fault adds at most its cover's risk."""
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
        local = self._local(case) * self.factors.at(case.time)
        return local / case.current if case.current else inf

    def _local(self, case: Fault) -> float:
        return min(self.local, case.whole_current or inf)

    def _cover(self, case: Fault) -> Fault:
        if case.is_lasting:
            return case
        as_long = (
            each
            for each in self.cases
            if each.time >= case.time
            and not each.is_lasting
            and self._local(each) >= self._local(case)
            and (each.current or 0.0) >= (case.current or 0.0)
        )
        return min(as_long, key=lambda each: (self._own(each), -each.per_year))
