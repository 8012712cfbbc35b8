"""The sphere that each item must be shielded from."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ...errors import InputError
from ...findings import Finding, condition, note
from ...wording import listing
from . import fields, standard
from .yard import Equipment

DEFAULT_CLASS = "I"
DEFAULT_DIAMETER = 0.02
"""m. A thin bus, whose high surge impedance asks for a small sphere."""
_LEAST_BIL_OF_115_KV = 450.0
_SPARE_BIL = 1.25  # times the greatest usual one, for high sites and polluted air


@dataclass(frozen=True)
class Demand:
    """The `radius` to keep out, in m. `reach` is the striking distance of 1 kA.

    An item with a BIL has the `current` in kA that it survives. `by_class` is the class that sets
    the radius, if one does. Where its BIL is missing or unusual, `cautious` is the smallest radius
    that a usual one could ask for.
    """

    radius: float
    reach: float
    by_class: str | None
    current: float | None = None
    surge_impedance: float | None = None
    cautious: float | None = None

    @property
    def least(self) -> float:
        return min(self.radius, self.cautious or self.radius)


def demands_of(
    items: Sequence[Equipment], protection_class: str | None, factor: float = 1.0
) -> tuple[list[Demand], list[Finding]]:
    """An item with a BIL meets the class as well, if one is given. `factor` is IEEE 998's k."""
    if protection_class not in (None, *standard.SPHERE_RADII):
        raise InputError("'{name}' is no class. Give I, II, III or IV.", name=protection_class)
    demands = [
        replace(_demand(each, protection_class, factor), cautious=_cautious(each, factor))
        for each in items
    ]
    return demands, _remarks(items, protection_class)


def _cautious(item: Equipment, factor: float) -> float | None:
    """With no voltage either, an item may be on either side of 115 kV."""
    least, greatest = standard.usual_bils(item.voltage or standard.LOW_VOLTAGE)
    if item.bil:
        if not item.voltage or _is_low_voltage(item) or item.bil <= _SPARE_BIL * greatest:
            return None
        return _demand(replace(item, bil=greatest), None, factor).radius
    if not item.is_energised:
        return None
    currents = [standard.LOW_VOLTAGE_CURRENT] if not item.voltage or _is_low_voltage(item) else []
    if not _is_low_voltage(item):
        impedance = _impedance(item, least) or fields.IMPEDANCES.usual[1]
        currents.append(standard.allowed_current(least, impedance))
    return standard.striking_distance(min(currents), factor * standard.IEEE_REACH)


def _impedance(item: Equipment, bil: float) -> float | None:
    radius = (item.diameter or DEFAULT_DIAMETER) / 2
    return item.surge_impedance or standard.surge_impedance(bil, item.height, radius)


def _demand(item: Equipment, protection_class: str | None, factor: float) -> Demand:
    name = protection_class or DEFAULT_CLASS
    if item.bil is None:
        return Demand(standard.SPHERE_RADII[name], standard.IEC_REACH, name)
    impedance = None
    if _is_low_voltage(item):
        current = standard.LOW_VOLTAGE_CURRENT
    else:
        impedance = _impedance(item, item.bil)
        if impedance is None:
            raise InputError(
                "'{name}' is too near the ground for its 'bil', so its surge impedance cannot be "
                "computed. Check its 'height', or give 'z_s'.",
                name=item.name,
            )
        current = standard.allowed_current(item.bil, impedance)
    reach = factor * standard.IEEE_REACH
    radius = standard.striking_distance(current, reach)
    if protection_class and standard.SPHERE_RADII[name] < radius:
        return Demand(standard.SPHERE_RADII[name], reach, name, current, impedance)
    return Demand(radius, reach, None, current, impedance)


def _is_low_voltage(item: Equipment) -> bool:
    return item.voltage is not None and item.voltage < standard.LOW_VOLTAGE


def _remarks(items: Sequence[Equipment], protection_class: str | None) -> list[Finding]:
    insulated = [each for each in items if each.bil]
    plain = [each for each in items if not each.bil]
    computed = [e for e in insulated if not (e.surge_impedance or _is_low_voltage(e))]
    findings = []
    if plain and protection_class is None:
        findings.append(
            condition(
                "class_assumed",
                "No class was chosen, so what has no 'bil' was judged by class I: {items}. Set "
                "{parameter} if another class is enough. What is energised needs its 'bil', "
                "which may ask for a smaller sphere than any class.",
                items=_names(plain),
                parameter="CLASS",
            )
        )
    if plain and protection_class and any(e.bil or e.surge_impedance or e.voltage for e in items):
        findings.append(
            condition(
                "some_without_bil",
                "These have no 'bil', and were judged by the class alone: {items}. Give it for any "
                "that is energised.",
                items=_names(plain),
            )
        )
    if insulated and protection_class:
        findings.append(
            note(
                "class_and_bil",
                "What has a 'bil' was held to the smaller of two spheres: that of its insulation, "
                "and that of class {name}. Leave {parameter} at its default to judge it by its "
                "insulation alone.",
                name=protection_class,
                parameter="CLASS",
            )
        )
    if computed:
        findings.append(
            condition(
                "recalled_formula",
                "The surge impedance of {items} rests on corona formulas of IEEE 998 that were "
                "recalled, and not checked against its text. Confirm it, or type it in the field "
                "'z_s' or in {parameter}.",
                items=_names(computed),
                parameter="SURGE_IMPEDANCE",
            )
        )
    if thin := [each for each in computed if not each.diameter]:
        findings.append(
            condition(
                "diameter_assumed",
                "The surge impedance of {items} is that of a conductor of {diameter:g} mm. Give "
                "'diam_mm' if it is another.",
                items=_names(thin),
                diameter=1000 * DEFAULT_DIAMETER,
            )
        )
    if low := [e for e in insulated if not e.voltage and (e.bil or 0) < _LEAST_BIL_OF_115_KV]:
        findings.append(
            condition(
                "voltage_unknown",
                "The 'bil' of {items} suggests a system below 115 kV, for which IEEE 998 designs "
                "for 2 kA. The stroke that the insulation survives was used. Give 'kv' to apply "
                "that rule.",
                items=_names(low),
            )
        )
    return findings


def _names(items: Sequence[Equipment]) -> str:
    return listing(each.name for each in items)
