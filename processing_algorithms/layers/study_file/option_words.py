"""The words that a drop-down list shows for a field's options. The field stores their names."""

from ....core.lightning.standard.option_names import row_in_words
from ....core.tables.schema import Field
from ....core.tables.standard_fields import STANDARD_NAMES
from ....core.wording import tr

_LEVELS = ("IV", "III", "II", "I")
_WORDS = {
    "bare": tr("Bare feet"),
    "safety": tr("Safety footwear"),
    "ordinary": tr("Ordinary footwear"),
    "left_hand_feet": tr("Left hand to feet"),
    "right_hand_feet": tr("Right hand to feet"),
    "both_hands_feet": tr("Both hands to feet"),
    "hand_hand": tr("Hand to hand"),
    "seat_hand": tr("Seat to hand"),
    "back_left_hand": tr("Back to left hand"),
    "back_right_hand": tr("Back to right hand"),
    "chest_left_hand": tr("Chest to left hand"),
    "chest_right_hand": tr("Chest to right hand"),
    "left_hand_foot": tr("Left hand to one foot"),
    "right_hand_foot": tr("Right hand to one foot"),
    "touch": tr("Touch"),
    "step": tr("Step"),
    "open": tr("Open circuit"),
    "loaded": tr("Loaded with 1 kΩ"),
    "none": tr("None"),
    **{name: tr(standard.value) for name, standard in STANDARD_NAMES.items()},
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
    words = _WORDS.get(name) or row_in_words(name)
    if name.partition("_")[0] in _LEVELS:
        return tr("Class or level {level}", level=words)
    return words[0].upper() + words[1:]
