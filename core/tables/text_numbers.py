"""Numbers typed as text, with a decimal point or comma, grouped digits and a unit."""

import math
import re
import statistics
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

_NUMBER = re.compile(r"([+-]?)\s*([.,]?\d(?:[\d.,' ]*\d)?[.,]?)([eE][+-]?\d+)?\s*(.*)")
_GROUPED = r"[1-9]\d{{0,2}}(?:{}\d{{3}})+"
_FAR_NEARER = 30
_GAPS = {"-", "--", "---", "–", "—", "n/a", "#n/a", "na", "n.a.", "n/d", "#n/d", "nd", "n.d."}

_METRES = {
    **dict.fromkeys(("m", "metro", "metros", "metre", "metres", "meter", "meters"), 1.0),
    **dict.fromkeys(("ft", "feet", "foot", "pes", "pies", "pieds", "fuss", "'"), 0.3048),
    **dict.fromkeys(("mts", "mtr", "mtrs", "metern"), 1.0),
    **dict.fromkeys(("yds", "yard", "yards", "jardas", "yardas"), 0.9144),
    **dict.fromkeys(("polegadas", "pulgadas", "pouces", "zoll"), 0.0254),
    **{
        f"{prefix}{metre}": size
        for prefix, size in (("centi", 0.01), ("zenti", 0.01), ("milli", 0.001), ("kilo", 1000.0))
        for metre in ("m", "meter", "meters", "metre", "metres", "metro", "metros")
    },
    **dict.fromkeys(("in", "inch", "inches", "pol"), 0.0254),
    **dict.fromkeys(("mi", "mile", "miles"), 1609.344),
    **{"cm": 0.01, "mm": 0.001, "km": 1000.0, "yd": 0.9144},
}
_SECONDS = {
    **dict.fromkeys(("s", "sec", "secs", "second", "seconds", "seg", "segundos"), 1.0),
    **dict.fromkeys(("ms", "msec", "milliseconds", "milissegundos"), 0.001),
    **dict.fromkeys(("min", "mins", "minute", "minutes", "minutos"), 60.0),
    **dict.fromkeys(("h", "hr", "hrs", "hour", "hours", "hora", "horas"), 3600.0),
}
_OHMS = {"ohm": 1, "kohm": 1000, "kiloohm": 1000, "kilohm": 1000, "milliohm": 0.001}
_YEARS = ("year", "yr", "ano")
_YEARLY = [f"{per}{year}" for per in ("", "a", "/", "1/") for year in _YEARS] + ["/a", "1/a"]

# For each unit of ours, the spellings that are accepted and their size in it.
_UNITS: dict[str, dict[str, float]] = {
    "m": _METRES,
    "mm": {name: round(size * 1000, 6) for name, size in _METRES.items()},
    "km": {name: size / 1000 for name, size in _METRES.items()},
    "mm²": {"mm2": 1, "sqmm": 1, "cm2": 100, "kcmil": 0.506707},
    "m²": {"m2": 1, "km2": 1e6},
    "Ω": _OHMS,
    "Ω·m": {
        ohm + length: ohms * metres
        for ohm, ohms in _OHMS.items()
        for length, metres in _METRES.items()
        if metres < 1000 and length != "mm"  # Ω·mm may be the start of Ω·mm²/m
    },
    "Ω·m²": {f"{ohm}m2": ohms for ohm, ohms in _OHMS.items()},
    "mV": {"mv": 1, "millivolts": 1, "v": 1000, "volt": 1000, "volts": 1000, "μv": 0.001},
    "mA": {"ma": 1, "milliamps": 1, "μa": 0.001}
    | dict.fromkeys(("a", "amp", "amps", "ampere", "amperes"), 1000),
    "s": _SECONDS,
    "h": {name: size / 3600 for name, size in _SECONDS.items()}
    | {f"{hours}/{year}": 1 for hours in ("h", "hours", "horas") for year in _YEARS},
    "A": {"a": 1, "amp": 1, "amps": 1, "amperes": 1, "arms": 1, "ka": 1000, "karms": 1000}
    | {"ma": 0.001},
    "V": {"v": 1, "volt": 1, "volts": 1, "mv": 0.001, "millivolts": 0.001, "kv": 1000},
    "kV": {"kv": 1, "v": 0.001},
    "Ω/km": {"ohm/km": 1, "ohmkm": 1, "/km": 1, "ohm/m": 1000, "ohm/mi": 1 / 1.609344},
    "a year": dict.fromkeys(_YEARLY, 1),
    "per km² a year": {f"{one}/km2{year}": 1 for one in ("", "1") for year in ("", *_YEARLY)},
    "per 100 km and year": {f"{per}100km{year}": 1 for per in ("", "/") for year in _YEARLY},
}
CYCLES = re.compile(r"(?i)\b(cycles?|cyc|ciclos?)\b")
# Units that cannot be converted to any of ours without knowing more.
_OTHER_UNITS = re.compile(
    r"/?(cycles?|cyc|ciclos?|awg|swg|mcm|pu|%|pct|percent|ma|mva|kva|mohm|us|μs|mils?|kft|dm|in2"
    r"|days?|daily|dias?|weeks?|weekly|semanas?|months?|monthly|mes|decade|century)"
)


@lru_cache(maxsize=4096)
def folded(text: str) -> str:
    """Lower case, with no accents, invisible characters or spare spaces."""
    if text.isascii():
        return " ".join(text.lower().split())
    letters = unicodedata.normalize("NFKD", text)
    visible = "".join(each for each in letters if unicodedata.category(each) not in ("Mn", "Cf"))
    return " ".join(visible.casefold().split())


def field_key(name: str) -> str:
    """A field's name for comparing: "Per Year" is per_year. A unit in brackets stays apart."""
    return re.sub(r"[ -](?!\()", "_", folded(name))


def unit_size(spelling: str, unit: str) -> float | None:
    """How many of `unit` one `spelling` is, or None if it is no such unit."""
    key = _unit_key(spelling)
    return 1.0 if not unit and spelling.strip() == "-" else _UNITS.get(unit, {}).get(key)


@lru_cache(maxsize=1024)
def _unit_key(spelling: str) -> str:
    # Case matters for this prefix alone. A code page with no omega saves it as "?".
    spelling = re.sub(r"^\s*m\s*(?=[\u03a9\u2126]|[Oo]hm)", "milli", spelling)
    key = re.sub(r"\b(per|por)\b", "/", re.sub(r"ω|ohmios?|ohms|\?", "ohm", folded(spelling)))
    return re.sub(r"(?<=ohm) ?x|[\s.·⋅∙*×^_-]", "", re.sub(r"met(re|er|ro)s?$(?<=.{8})", "m", key))


def looks_like_unit(spelling: str) -> bool:
    """Whether it is a unit of anything, be it one that we can convert or not."""
    key = _unit_key(spelling)
    return any(key in known for known in _UNITS.values()) or bool(_OTHER_UNITS.fullmatch(key))


class ShownWithUnit(float):
    """A number in a cell whose format shows a unit after it."""

    unit = ""

    def __repr__(self) -> str:
        return f"{float(self)!r} {self.unit}"

    def __str__(self) -> str:
        return repr(float(self))


def is_gap(cell: object) -> bool:
    """Whether a cell says that nothing was measured, as a dash does."""
    return isinstance(cell, str) and folded(cell).replace("−", "-") in _GAPS


@dataclass(frozen=True)
class TypedNumber:
    """The value if the decimal mark is a point, and if it is a comma. None where it cannot be."""

    with_point: float | None
    with_comma: float | None
    suffix: str

    @property
    def is_ambiguous(self) -> bool:
        return None not in (self.with_point, self.with_comma) and self.with_point != self.with_comma

    @property
    def shown_mark(self) -> str | None:
        """The decimal mark that this number proves, if any."""
        return "," if self.with_point is None else "." if self.with_comma is None else None

    def is_belied(self, value: float, typical: float | None) -> bool:
        """Whether the other reading of an ambiguous number is far nearer to the usual size."""
        if not (typical and value):
            return False
        readings = (abs(each) for each in (self.with_point, self.with_comma) if each)
        nearest = min(abs(math.log(each / typical)) for each in readings)
        return abs(math.log(abs(value) / typical)) > nearest + math.log(_FAR_NEARER)

    def value(self, mark: str | None) -> float | None:
        """None if it is ambiguous and no mark is known."""
        if self.is_ambiguous:
            return {".": self.with_point, ",": self.with_comma, None: None}[mark]
        return self.with_comma if self.with_point is None else self.with_point


@lru_cache(maxsize=4096)
def parse_number(text: str) -> TypedNumber | None:
    # Spreadsheets mark text with a leading apostrophe, or as ="...".
    text = unicodedata.normalize("NFKC", text).replace("−", "-").replace("’", "'")
    text = "".join(each for each in text if unicodedata.category(each) != "Cf")
    match = _NUMBER.fullmatch(re.sub(r'^="(.*)"$', r"\1", text.strip()).lstrip("'").strip())
    if match is None:
        return None
    sign, digits, exponent, suffix = match.groups("")
    if suffix == "-":  # some programs write a minus sign last
        return None

    def read(mark: str, grouping: str) -> float | None:
        whole, _, fraction = digits.partition(mark)
        if not exponent and re.fullmatch(_GROUPED.format(f"[{grouping}' ]"), whole):
            whole = re.sub(r"\D", "", whole)
        if not (whole + fraction).isdigit():
            return None
        return float(f"{sign}{whole}.{fraction}0{exponent}")

    number = TypedNumber(read(".", ","), read(",", "."), suffix)
    return None if number.with_point is None and number.with_comma is None else number


def is_numeric(cell: object) -> bool:
    """Whether a cell is a number, perhaps typed with a unit."""
    number = None if cell is None or isinstance(cell, bool) else parse_number(str(cell))
    return number is not None and len(number.suffix) < 8


def decimal_marks(cells: Iterable[object]) -> set[str]:
    """The decimal marks that these cells prove."""
    numbers = (parse_number(cell) for cell in cells if isinstance(cell, str))
    return {
        number.shown_mark
        for number in numbers
        if number and number.shown_mark and is_unit_or_nothing(number.suffix)
    }


def typical_size(cells: Iterable[object]) -> float | None:
    """The median of the cells that can be read in only one way."""
    sizes = []
    for cell in cells:
        number = parse_number(cell) if isinstance(cell, str) else None
        size = number.value(None) if number and not number.suffix else cell
        if isinstance(size, int | float) and size > 0:
            sizes.append(size)
    return statistics.median(sizes) if sizes else None


def is_unit_or_nothing(suffix: str) -> bool:
    return not suffix or looks_like_unit(suffix)
