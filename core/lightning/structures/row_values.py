"""A row's values, and the doubts about them, which concern its own structure and no other."""

from collections.abc import Collection, Iterable, Iterator, Sequence

from ...findings import BLOCKS, block, condition, note
from ...notes import Notes
from ...tables.drawn import DrawnTable
from ...tables.schema import Field, with_unit
from ...tables.table import Row, Table, Values, as_text, is_blank
from ...tables.text_numbers import field_key
from ..inputs import loss_fields
from ..method.description import Given
from ..method.doubts import Doubt, OtherReading, editing, replacing, stating, without
from ..standard import factors, loss_factors
from ..standard.editions import LIKE_2010, Edition, Factor

_FACTORS = {
    each.name: each
    for module in (factors, loss_factors)
    for each in vars(module).values()
    if isinstance(each, Factor)
}
_ASKING = {"l_f_r2": "power", "l_o_r2": "power", "l_f_r3": "museum"}
_ASKING |= dict.fromkeys(("l_f_r4", "l_o_r4"), "unknown")
"""These ask for a risk, and so their other reading is their worst row, and not a blank."""
_WITHOUT_DEFAULT = ("height", "storeys", "n_z", "users", "c_z", "c_t")
_HOURS = ("t_z", "t_s", "t_e", "t_out")
_MAY_BE_ZERO = ("c_li", "p_ta", "p_tu", "p_am")
_HAZARDS = {
    "env_hazard": ("l_fe", "l_f1e", "l_f2e"),
    "l_fe": ("l_f1e", "l_f2e"),
    "l_f1e": ("l_fe",),
    "l_f2e": ("l_fe",),
    "l_f1": ("l_f",),
    "l_o1": ("l_o",),
    "l_loss": ("l_f", "l_f1"),
}
"""Hazards that only some methods read, each with the fields that state it in the others."""
_USE_COLUMNS = ("use", "building", "amenity")


def read_values(table: Table, fields: Iterable[Field]) -> list[Values]:
    """As `Table.values`, but what is unusual is left to `unusual_values`."""
    aside = Notes()
    values = table.subset(table.rows, aside).values(fields)
    table.notes.add(*(each for each in aside.findings if not each.code.startswith("unusual_")))
    return values


def unusual_values(
    place: str, field: Field, value: float, reading: OtherReading | None
) -> list[Doubt]:
    if field.range is None:
        return []
    found = field.range.doubt(field.name, place, [(value, with_unit(value, field.unit))])
    return [Doubt(each, reading if each.level == BLOCKS else None) for each in found]


def _other_reading(name: str, value: float, is_line: bool) -> OtherReading | None:
    if name in _HOURS and value:  # hours a day, or a week
        return replacing(
            name, value, min(value * (365 if value <= 24 else 52), factors.HOURS_A_YEAR)
        )
    if is_line:
        return replacing(factors.SHIELD_RESISTANCE.name if name == "r_s" else name, value, None)
    return None if name in _WITHOUT_DEFAULT else replacing(name, value, _ASKING.get(name))


class RowDoubts:
    """Finds the doubts about each row of a layer. With no `edition`, only its sizes are read."""

    def __init__(self, layer: DrawnTable, fields: Sequence[Field], edition: Edition | None) -> None:
        self._table, self._edition = layer.table, edition
        self._fields = {each.name: each for each in fields}
        self._is_of_lines = factors.LENGTH.name in self._fields
        self._rivals = _rivals(edition) if edition is not None else []
        self._rivals = [names for names in self._rivals if sum(map(self._has, names)) > 1]
        keys = {
            index: field_key(column)
            for index, column in enumerate(layer.table.columns)
            if edition is not None and column not in layer.table.picked.values()
        }
        self._misplaced = [
            index
            for index, key in keys.items()
            if "_" in key and key in _FACTORS and key not in self._fields
        ]
        self._uses = [i for i, key in keys.items() if key in _USE_COLUMNS and "l_f" in self._fields]
        self._unread = {
            name
            for name in self._fields
            if edition is not None and name in _FACTORS and edition not in _FACTORS[name].editions
        } - ({"r_s"} if self._is_of_lines else {"c_t"})

    def _has(self, name: str) -> bool:
        return name in self._fields and self._table.find(self._fields[name]) is not None

    def of(self, row: Row, values: Values, excused: Collection[str] = ()) -> list[Doubt]:
        """`excused` names the fields whose unusual values the caller has accounted for."""
        doubts = []
        for name, value in values.items():
            if isinstance(value, str) or name in excused or name not in self._fields:
                continue
            field = self._fields[name]
            if field.range is not None and not field.range.is_usual(value):
                reading = _other_reading(name, value, self._is_of_lines)
                doubts += unusual_values(self._table.place(row, name), field, value, reading)
            elif value == 0 and name in _MAY_BE_ZERO:
                zero = condition(
                    "zero_factor",
                    "The field '{field}' is 0, which removes a component of the risk. Clear it if "
                    "the 0 stands for a blank.",
                    field=name,
                )
                doubts.append(Doubt(zero))
        if self._rivals:
            doubts += rival_values(values, self._rivals)
        if not self._unread.isdisjoint(values):
            doubts += self._of_other_methods(row, values)
        if self._misplaced or self._uses:
            doubts += self._of_other_columns(row, values)
        return doubts

    def _of_other_methods(self, row: Row, values: Values) -> Iterator[Doubt]:
        unread = [name for name in values if name in self._unread]
        hazards = [
            name
            for name in unread
            if name in _HAZARDS
            and self._edition is not Edition.SIMPLIFIED  # which has its own rules of scope
            and values[name] not in (0, "no", "none")
            and values.keys().isdisjoint(_HAZARDS[name])
        ]
        for name in hazards:
            yield Doubt(
                block(
                    "hazard_not_counted",
                    "{place} states a loss that this edition does not read from that field. Give "
                    "it in one of: {fields}.",
                    place=self._table.place(row, name),
                    fields=", ".join(each for each in _HAZARDS[name] if each not in self._unread),
                )
            )
        if others := [name for name in unread if name not in hazards]:
            yield Doubt(
                note(
                    "factor_of_another_method",
                    "Layer '{layer}' has factors that this method does not read from it, so they "
                    "count for nothing: {fields}.",
                    layer=self._table.name,
                    fields=", ".join(others),
                )
            )

    def _of_other_columns(self, row: Row, values: Values) -> Iterator[Doubt]:
        table = self._table
        if filled := [table.columns[i] for i in self._misplaced if not is_blank(row.cells[i])]:
            yield Doubt(
                block(
                    "unread_factors",
                    "Layer '{layer}' has factors that belong on another layer, so they count for "
                    "nothing: {fields}. Move them, or rename the fields.",
                    layer=table.name,
                    fields=", ".join(filled),
                )
            )
        demanding = (*loss_factors.VITAL_USES, "museum")
        for index in self._uses if values.get("l_f") not in demanding else ():
            text = as_text(row.cells[index])
            named = map(loss_fields.USE.option_named, (text, *text.split()))
            if use := next((each for each in named if each in demanding), None):
                finding = block(
                    "use_not_read",
                    "{place} says '{use}', and the use is read only from 'l_f'. Give it there.",
                    place=table.place(row, table.columns[index]),
                    use=use,
                )
                yield Doubt(finding, stating(l_f=use))


def density_order(edition: Edition) -> tuple[str, ...]:
    return ("n_g", "n_sg", "t_d") if edition in LIKE_2010 else ("n_sg", "n_g", "t_d")


def _rivals(edition: Edition) -> list[tuple[str, ...]]:
    """Fields that state one thing, from the one that counts."""
    if edition is Edition.SIMPLIFIED:
        own = [("p_d", "p_b", "p_lps"), ("p_i", "p_eb"), ("t_s", "t_z"), ("a_i", "c_i")]
        return [density_order(edition), *own]
    lps = ("p_lps", "p_b", "p_d") if edition is Edition.IEC_2024 else ("p_b", "p_lps", "p_d")
    shields = [("k_s1", "w_m1"), ("k_s2", "w_m2")]
    losses = [("l_f1", "l_f"), ("l_o1", "l_o")] if edition is Edition.IEC_2024 else []
    return [density_order(edition), lps, ("t_z", "t_s"), *shields, *losses]


def rival_values(values: Given, rivals: Iterable[Sequence[str]]) -> Iterator[Doubt]:
    for names in rivals:
        stated = [name for name in names if name in values]
        for number, name in enumerate(stated[1:], 1):
            if values[name] == values[stated[0]] and name not in ("n_g", "n_sg", "t_d"):
                continue
            finding = block(
                "rival_values",
                "Both '{used}' and '{unused}' are given for one thing, and only the first was "
                "used. Clear the one that is not right.",
                used=stated[0],
                unused=name,
            )
            yield Doubt(finding, _preferring(name, stated[:number]))


def _preferring(name: str, others: Sequence[str]) -> OtherReading:
    return editing(lambda given: without(given, others) if name in given else given)
