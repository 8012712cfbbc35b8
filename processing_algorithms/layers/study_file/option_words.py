"""The words that a drop-down list shows for a field's options. The field stores their names."""

from ....core.tables.schema import Field
from ....core.wording import tr

_ON_SITE = "_on_site"
_LEVELS = ("IV", "III", "II", "I")
_WORDS = {
    "bare": tr("Bare feet"),
    "safety": tr("Safety footwear"),
    "left_hand_feet": tr("Left hand to feet"),
    "right_hand_feet": tr("Right hand to feet"),
    "both_hands_feet": tr("Both hands to feet"),
    "hand_hand": tr("Hand to hand"),
    "seat_hand": tr("Seat to hand"),
    "back_left_hand": tr("Back to left hand"),
    "back_right_hand": tr("Back to right hand"),
    "chest_left_hand": tr("Chest to left hand"),
    "chest_right_hand": tr("Chest to right hand"),
    "no": tr("No"),
    "yes": tr("Yes"),
    "none": tr("None"),
    "both": tr("Power and telecom"),
    "power": tr("Power"),
    "telecom": tr("Telecom"),
    "low_voltage": tr("Low voltage"),
    "high_voltage": tr("High voltage, before a transformer"),
    "aerial": tr("Aerial"),
    "buried": tr("Buried"),
    "buried_in_mesh": tr("Buried within a meshed earth"),
    "rural": tr("Rural"),
    "suburban": tr("Suburban"),
    "urban": tr("Urban"),
    "urban_tall": tr("Urban, with buildings over 20 m"),
    "unshielded": tr("Unshielded"),
    "multi_grounded": tr("Neutral earthed at many points"),
    "unbonded_buried": tr("Buried, with an unbonded shield"),
    "unbonded_aerial": tr("Aerial, with an unbonded shield"),
    "bonded": tr("Shield bonded to the equipment's bar"),
    "metal_duct": tr("In a bonded metal duct"),
    "isolating_interface": tr("Behind an isolating interface"),
    "better": tr("Better than level I"),
    "best": tr("Far better than level I"),
    "I_frame": tr("Class I, with a continuous frame"),
    "I_metal_roof": tr("Class I, with a frame and a metal roof"),
    "loops_50": tr("Loops of about 50 m²"),
    "loops_25": tr("Loops of about 25 m²"),
    "loops_10": tr("Loops of about 10 m²"),
    "no_loops": tr("Routed to avoid loops"),
    "shielded": tr("Shielded, or in metal conduit"),
    "taller_around": tr("Among taller objects"),
    "lower_around": tr("Among objects no taller"),
    "isolated": tr("Isolated"),
    "hilltop": tr("Isolated, on a hilltop"),
    "unknown": tr("Unknown"),
    "dwelling": tr("Dwelling"),
    "hospital": tr("Hospital"),
    "intensive_care": tr("Intensive care or surgery"),
    "hotel": tr("Hotel"),
    "school": tr("School"),
    "civic": tr("Civic building"),
    "entertainment": tr("Public entertainment"),
    "church": tr("Church"),
    "museum": tr("Museum"),
    "gallery": tr("Gallery"),
    "industrial": tr("Industrial"),
    "commercial": tr("Commercial"),
    "office": tr("Office"),
    "agricultural": tr("Agricultural"),
    "other": tr("Other"),
    "explosion": tr("Risk of explosion"),
    "low": tr("Low"),
    "normal": tr("Normal"),
    "ordinary": tr("Ordinary"),
    "high": tr("High"),
    "very_high": tr("Very high"),
    "critical": tr("Critical"),
    "explosion_0": tr("Explosion, zone 0 or 20"),
    "explosion_1": tr("Explosion, zone 1 or 21"),
    "explosion_2": tr("Explosion, zone 2 or 22"),
    "manual": tr("Manual, such as extinguishers"),
    "automatic": tr("Automatic extinguishing or alarm"),
    "soil": tr("Soil"),
    "concrete": tr("Concrete"),
    "marble": tr("Marble"),
    "ceramic": tr("Ceramic"),
    "gravel": tr("Gravel"),
    "carpet": tr("Carpet"),
    "asphalt": tr("Asphalt"),
    "linoleum": tr("Linoleum"),
    "wood": tr("Wood"),
    "masonry": tr("Masonry"),
    "steel": tr("Steel"),
    "solid": tr("Solid metal"),
    "low_panic": tr("Little panic"),
    "average_panic": tr("Average panic"),
    "hard_to_evacuate": tr("Hard to evacuate"),
    "high_panic": tr("Great panic"),
    "notices": tr("Warning notices"),
    "insulation": tr("Insulation"),
    "barriers": tr("Barriers"),
    "equipotential": tr("Equipotential ground"),
    "frame": tr("The frame as down-conductors"),
    "gas": tr("Gas"),
    "water": tr("Water"),
    "tv": tr("Television"),
    "animals": tr("Animals"),
    "heat": tr("Heat"),
    "toxic_fumes": tr("Toxic fumes"),
    "soil_pollution": tr("Soil pollution"),
    "water_pollution": tr("Water pollution"),
    "radioactive": tr("Radioactive material"),
}


def worded_options(field: Field) -> dict[str, str]:
    """By name. A factor's words end with its value, in the first edition that has it."""
    worded, seen = {}, []
    for name, value in field.options:
        if field.range is not None:
            worded[name] = tr("{option} ({factor:g})", option=_words(name), factor=value)
        elif value not in seen:  # later names of one value are only other spellings
            worded[name] = _words(name)
            seen.append(value)
    return worded


def _words(name: str) -> str:
    if name in _LEVELS:
        return tr("Class or level {level}", level=name)
    if name.endswith(_ON_SITE):
        return tr("{hazard}, within the site", hazard=_WORDS[name.removesuffix(_ON_SITE)])
    return _WORDS[name]
