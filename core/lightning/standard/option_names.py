"""The factors and the rows of their tables, in words."""

from ...wording import numeral, tr
from . import factors, loss_factors
from .editions import Factor

_BY_FIELD = {
    each.name: each
    for module in (factors, loss_factors)
    for each in vars(module).values()
    if isinstance(each, Factor)
}
_ROWS = {
    "yes": tr("yes"),
    "no": tr("no"),
    "none": tr("nil"),
    "taller_around": tr("among taller objects"),
    "lower_around": tr("among objects no taller"),
    "isolated": tr("isolated"),
    "hilltop": tr("on a hilltop"),
    "power": tr("power"),
    "telecom": tr("telecom"),
    "both": tr("power and telecom"),
    "aerial": tr("aerial"),
    "buried": tr("buried"),
    "buried_in_mesh": tr("buried within an earthing mesh"),
    "low_voltage": tr("low voltage"),
    "high_voltage": tr("high voltage, with a transformer"),
    "rural": tr("rural"),
    "suburban": tr("suburban"),
    "urban": tr("urban"),
    "urban_tall": tr("urban, with tall buildings"),
    "I_frame": tr("I, with the frame as down conductor"),
    "I_metal_roof": tr("I, with a metal roof and frame"),
    "better": tr("better than level I"),
    "best": tr("far better than level I"),
    "wood": tr("wood"),
    "masonry": tr("masonry"),
    "concrete": tr("concrete"),
    "steel": tr("steel"),
    "notices": tr("warning notices"),
    "insulation": tr("insulation"),
    "barriers": tr("barriers"),
    "equipotential": tr("equipotential ground"),
    "frame": tr("the frame as down conductor"),
    "unshielded": tr("unshielded"),
    "multi_grounded": tr("neutral earthed at many points"),
    "unbonded_buried": tr("buried, shield not bonded"),
    "unbonded_aerial": tr("aerial, shield not bonded"),
    "bonded": tr("shield bonded"),
    "metal_duct": tr("in a metal duct"),
    "isolating_interface": tr("isolating interface"),
    "solid": tr("solid metal"),
    "loops_50": tr("loops of about 50 m²"),
    "loops_25": tr("loops of about 25 m²"),
    "loops_10": tr("loops of about 10 m²"),
    "no_loops": tr("routed to avoid loops"),
    "shielded": tr("shielded"),
    "soil": tr("soil"),
    "marble": tr("marble"),
    "ceramic": tr("ceramic"),
    "gravel": tr("gravel"),
    "carpet": tr("carpet"),
    "asphalt": tr("asphalt"),
    "linoleum": tr("linoleum"),
    "manual": tr("manual"),
    "automatic": tr("automatic"),
    "low": tr("low"),
    "ordinary": tr("ordinary"),
    "normal": tr("normal"),
    "high": tr("high"),
    "very_high": tr("very high"),
    "critical": tr("critical"),
    "explosion": tr("explosion"),
    "explosion_0": tr("explosion, zone 0 or 20"),
    "explosion_1": tr("explosion, zone 1 or 21"),
    "explosion_2": tr("explosion, zone 2 or 22"),
    "low_panic": tr("low panic"),
    "average_panic": tr("average panic"),
    "high_panic": tr("high panic"),
    "hard_to_evacuate": tr("hard to evacuate"),
    "unknown": tr("unknown"),
    "dwelling": tr("dwelling"),
    "hospital": tr("hospital"),
    "intensive_care": tr("intensive care"),
    "hotel": tr("hotel"),
    "school": tr("school"),
    "civic": tr("civic building"),
    "entertainment": tr("public entertainment"),
    "church": tr("church"),
    "museum": tr("museum"),
    "gallery": tr("gallery"),
    "industrial": tr("industrial"),
    "commercial": tr("commercial"),
    "office": tr("office"),
    "agricultural": tr("agricultural"),
    "other": tr("other"),
    "gas": tr("gas"),
    "water": tr("water"),
    "tv": tr("television"),
    "animals": tr("animals"),
    "heat": tr("heat"),
    "toxic_fumes": tr("toxic fumes"),
    "soil_pollution": tr("soil pollution"),
    "water_pollution": tr("water pollution"),
    "radioactive": tr("radioactive material"),
}
_NO_FACTOR = {
    "height": tr("Height, m"),
    "adjacent": tr("Adjacent structure"),
    "services": tr("Service lines"),
}
_ROWS_OF_MEASURES = (
    *("I_frame", "I_metal_roof", "loops_10", "no_loops", "shielded"),
    *("solid", "bonded", "metal_duct"),
)


def row_in_words(row: str) -> str:
    """A class such as IV stays as it is."""
    if row.endswith("_on_site"):
        return tr("{hazard}, within the site", hazard=row_in_words(row.removesuffix("_on_site")))
    return _ROWS.get(row, row)


def measure_titles() -> dict[str, str]:
    """Of the measures beside an LPS, by their fields."""
    return {
        "spd_entry": tr("Entry SPDs"),
        "spd_coord": tr("Coordinated SPDs"),
        "fire": tr("Fire provisions"),
        **further_headings(),
    }


def further_headings() -> dict[str, str]:
    """By field, in the order of the measures."""
    return {"wiring": tr("Wiring"), "shield": tr("Shield"), "line_shld": tr("Line shielding")}


def measure_in_words(level: str) -> str:
    return {
        "manual": tr("manual"),
        "automatic": tr("automatic"),
        "better": f"P = {numeral(0.005)}",
        "best": f"P = {numeral(0.001)}",
        "mesh_5": tr("mesh of {width:g} m", width=5),
        "mesh_1": tr("mesh of {width:g} m", width=1),
        **{row: row_in_words(row) for row in _ROWS_OF_MEASURES},
    }.get(level, level)


def assumption_in_words(assumed: str) -> str:
    """From field=value, as the output `defaults` has it."""
    name, _, value = assumed.partition("=")
    factor = _BY_FIELD.get(name)
    meaning = factor.meaning if factor else _NO_FACTOR.get(name, name)
    if name == "adjacent":
        return f"{meaning}: {value}"
    try:
        amount = float(value)
    except ValueError:
        return f"{meaning}: {row_in_words(value)}"
    if factor and factor.symbol:
        return f"{meaning}: {factor.symbol} = {numeral(amount)}"
    rows = [row for row, each in factor.rows.items() if each == amount] if factor else []
    return f"{meaning}: {row_in_words(rows[0]) if rows else numeral(amount)}"
