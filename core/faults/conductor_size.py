"""The least cross-section that carries a fault without overheating."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from ..errors import require_not_negative, require_positive
from ..findings import Finding, block, condition
from ..grid.network.conductors import MAIN_GRID
from ..grid.network.junctions import Network
from ..materials import HARD_DRAWN_COPPER, Material
from ..wording import tr
from .cases import CurrentFactors
from .fault import Fault

_NOMINAL = 1e-4  # so that a conductor of just the size that is asked for is not lost to rounding


@dataclass(frozen=True)
class Duty:
    """`current` RMS amperes for `time` seconds, from `ambient` °C.

    The conductor may heat to `hottest` °C, as its joints allow, or else until it melts.
    Strength and corrosion ask for `strong_section` mm², whatever the heat.
    """

    current: float
    time: float
    material: Material = HARD_DRAWN_COPPER
    ambient: float = 40.0
    hottest: float | None = None
    strong_section: float = 0.0

    @property
    def needed_section(self) -> float:
        """mm², for both heat and strength."""
        return max(self.least_section, self.strong_section)

    @property
    def final_temperature(self) -> float:
        return min(self.hottest or math.inf, self.material.fusing_temperature)

    @property
    def least_section(self) -> float:
        """mm², by IEEE 80 equation 37, with all the heat kept in the metal:

        A = I·√(t·α·ρ / (TCAP·ln((K_0 + T_m)/(K_0 + T_a)))), where K_0 = 1/α - 20.

        It allows nothing for corrosion or strength, which often ask for more.
        """
        require_positive(tr("The rise in temperature"), self.final_temperature - self.ambient)
        material = self.material
        zero = 1 / material.temperature_coefficient - 20
        rise = math.log((zero + self.final_temperature) / (zero + self.ambient))
        heating = self.time * material.temperature_coefficient * material.resistivity
        return 1e6 * self.current * math.sqrt(heating / (1e6 * material.heat_capacity * rise))


@dataclass(frozen=True)
class Sizing:
    """`fault_current` is the whole symmetrical earth fault current in A, all of which may flow in
    one conductor. The temperatures and `strong_section` are as in `Duty`.
    `local_current` is the part of it from the
    station's own neutrals, and so the least that it can be."""

    fault_current: float | None = None
    ambient: float = 40.0
    hottest: float | None = None
    local_current: float = 0.0
    strong_section: float = 0.0

    def __post_init__(self) -> None:
        require_not_negative(tr("The least cross-section for strength"), self.strong_section)

    def duty(self, cases: Sequence[Fault], factors: CurrentFactors, material: Material) -> Duty:
        """The worst of these `whole_cases`, each for its own time and with its own decrement."""

        is_doubted = self._lacks_local(cases)

        def duty_of(case: Fault) -> Duty:
            stated, factor = case.whole_current or self.fault_current, factors.at(case.time)
            amperes = max((stated or 0.0) * factor, case.current or 0.0)
            if is_doubted or not stated:
                amperes = max(amperes, self.local_current * factor + (case.current or 0.0))
            return Duty(
                amperes, case.time, material, self.ambient, self.hottest, self.strong_section
            )

        return max(map(duty_of, cases), key=lambda duty: duty.least_section)

    def heating(
        self, cases: Sequence[Fault], factors: CurrentFactors, material: Material, section: float
    ) -> "Heating":
        is_whole = all(case.whole_current or self.fault_current for case in cases)
        doubts = [
            block(
                "whole_current_too_low",
                "{parameter} is {whole:g} A, which is less than the {current:g} A that enters the "
                "soil, so the metal may be sized too thin. Give it in amperes, and not in kA.",
                parameter="i_fault" if case.whole_current else "FAULT_CURRENT",
                whole=whole,
                current=round(symmetrical),
            )
            for case in cases
            if (whole := case.whole_current or self.fault_current)
            and whole < 0.999 * (symmetrical := (case.current or 0.0) / factors.at(case.time))
        ]
        if self._lacks_local(cases):
            doubts.append(
                block(
                    "whole_current_too_low",
                    "{parameter} is {local:g} A, which is more than any whole fault current that "
                    "was given. The metal was sized for it. Correct the one or the other.",
                    parameter="LOCAL_CURRENT",
                    local=self.local_current,
                )
            )
        return Heating(self.duty(cases, factors, material), section, is_whole, tuple(doubts))

    def _lacks_local(self, cases: Sequence[Fault]) -> bool:
        """Whether every fault is said to have less than the local current."""
        wholes = (case.whole_current or self.fault_current for case in cases)
        return all(each and each < 0.999 * self.local_current for each in wholes)


@dataclass(frozen=True)
class Heating:
    """The worst `duty`, and the mm² of the thinnest conductor. Without `is_whole`, the duty has
    only the current into the soil."""

    duty: Duty
    section: float
    is_whole: bool
    doubts: tuple[Finding, ...] = ()

    @property
    def overheats(self) -> bool:
        return self.section < self.duty.least_section

    @property
    def is_weak(self) -> bool:
        return self.section < (1 - _NOMINAL) * self.duty.strong_section

    @property
    def is_too_thin(self) -> bool:
        return self.overheats or self.is_weak

    @property
    def findings(self) -> list[Finding]:
        if not self.is_weak:
            return self._of_heat()
        weak = block(
            "conductor_too_weak",
            "The thinnest conductor has {drawn:.3g} mm², and {parameter} asks for {least:g} mm². "
            "Use a larger one.",
            drawn=self.section,
            parameter="STRENGTH_SECTION",
            least=self.duty.strong_section,
        )
        return [weak, *self._of_heat()]

    def _of_heat(self) -> list[Finding]:
        duty = self.duty
        if self.overheats:
            return [
                block(
                    "conductor_overheats",
                    "The thinnest conductor has {drawn:.3g} mm², and {current:.0f} A for {time:g} "
                    "s needs {least:.3g} mm². It would overheat. Use a larger one.",
                    drawn=self.section,
                    current=duty.current,
                    time=duty.time,
                    least=duty.least_section,
                )
            ]
        if self.is_whole:
            return [*self.doubts]
        return [
            *self.doubts,
            condition(
                "whole_current_unknown",
                "{parameter} was not given, so the conductors were sized for the current into the "
                "soil. The whole fault current flows in them, and must be under {most:.0f} A for "
                "{time:g} s.",
                parameter="FAULT_CURRENT",
                most=duty.current * self.section / duty.least_section,
                time=duty.time,
            ),
        ]


def thinnest_section(network: Network) -> float:
    """mm² of the main grid's thinnest metal. One with no stated section is taken as solid."""
    return 1e6 * min(
        each.section or math.pi * each.diameter**2 / 4
        for each in network.conductors
        if each.electrode == MAIN_GRID
    )
