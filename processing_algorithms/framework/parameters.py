"""Plain parameters. Each is declared once, and both defines itself and reads its value."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass, replace
from typing import Any, Generic, TypeVar

from qgis.core import (
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)

from ...core.errors import InputError
from ...core.tables.decimal_mark import MarkEvidence, ambiguity
from ...core.tables.schema import NOT_NEGATIVE, Field, Range, with_unit
from ...core.tables.table import Fallback
from ...core.tables.text_numbers import TypedNumber, parse_number
from ...core.wording import numeral, tr
from .run import Run

Chosen = TypeVar("Chosen")


@dataclass(frozen=True)
class Parameter:
    name: str
    label: str
    help: str
    _: KW_ONLY
    advanced: bool = False

    def __post_init__(self) -> None:
        object.__setattr__(self, "label", tr(self.label))
        object.__setattr__(self, "help", tr(self.help))

    def parts(self) -> "list[Parameter]":
        """The parameters that this one stands for."""
        return [self]

    def is_changed(self, run: Run) -> bool:
        """Whether the user gave something other than the default, which a dialog always sends."""
        return run.is_given(self.name)

    def definitions(self) -> list[QgsProcessingParameterDefinition]:
        definition = self._definition()
        definition.setHelp(self.help)
        return [as_advanced(definition) if self.advanced else definition]

    def _definition(self) -> QgsProcessingParameterDefinition:
        raise NotImplementedError


def stand_by(run: Run, *parameters: Parameter) -> None:
    """Say that these may go unused without harm. Any other input that does blocks a pass."""
    run.notes.standing_by.update(each.name for each in parameters)


def as_advanced(definition: QgsProcessingParameterDefinition) -> QgsProcessingParameterDefinition:
    definition.setFlags(definition.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
    return definition


@dataclass(frozen=True)
class Number(Parameter):
    """With no default it may be left empty, unless `required`.

    `is_fact` marks a fact of the site, whose default is only a guess and is noted when used.
    """

    unit: str = ""
    range: Range = NOT_NEGATIVE
    default: float | None = None
    _: KW_ONLY
    required: bool = False
    is_fact: bool = False
    is_whole: bool = False

    @property
    def title(self) -> str:
        unit = tr(self.unit) if " " in self.unit else self.unit  # words, and not a symbol
        return f"{self.label} ({unit})" if unit else self.label

    def _definition(self) -> QgsProcessingParameterDefinition:
        kinds = QgsProcessingParameterNumber.Type
        definition = QgsProcessingParameterNumber(
            self.name,
            self.title,
            kinds.Integer if self.is_whole else kinds.Double,
            self.default,
            optional=self.default is None and not self.required,
        )
        if self.unit:
            definition.setMetadata({"widget_wrapper": {"decimals": 3}})
        # The range is checked on reading, where the message can say more than QGIS's would.
        if self.is_whole:
            definition.setMinimum(self.range.lowest)
            definition.setMaximum(min(self.range.highest, 1e9))
        return definition

    def is_changed(self, run: Run) -> bool:
        return self._value(run) != self.default

    def optional(self, run: Run) -> float | None:
        run.notes.used.add(self.name)
        value = self._value(run)
        if value is not None:
            run.notes.inputs[self.title] = numeral(value)
            if self.is_fact and not run.is_given(self.name):
                run.notes.condition(
                    "default_used",
                    "{label} ({parameter}) was not given, so the default of {value} was used.",
                    label=self.label,
                    parameter=self.name,
                    value=with_unit(value, self.unit),
                )
        return value

    def read(self, run: Run) -> float:
        value = self.optional(run)
        if value is None:
            raise InputError(
                "{label} ({name}) is missing. {help}",
                label=self.label,
                name=self.name,
                help=self.help,
            )
        return value

    def fallback(self, run: Run) -> Fallback:
        stand_by(run, self)
        value = self._value(run)
        return Fallback(self.name, value, "" if value is None else with_unit(value, self.unit))

    def _value(self, run: Run) -> float | None:
        if not run.is_given(self.name):
            return self.default
        given = run.values[self.name]
        if not isinstance(given, int | float):
            # QGIS would quietly turn text that is no number into the default.
            given = run.algorithm.parameterAsString(run.values, self.name, run.context)
        try:
            value = float(given)
        except ValueError as error:
            raise InputError(
                "{label} ({name}): '{given}' is not a number. Type one, with a decimal point.",
                label=self.label,
                name=self.name,
                given=given,
            ) from error
        check_range(run, self, value)
        return value


def check_range(run: Run, parameter: "Number | NumberList", value: float) -> None:
    subject, allowed = f"{parameter.label} ({parameter.name})", parameter.range
    shown = with_unit(value, parameter.unit)
    if value not in allowed:
        raise InputError(
            "{subject} is {value}. Give a number that is {allowed}.",
            subject=subject,
            value=shown,
            allowed=allowed,
        )
    run.notes.add(*allowed.doubt(parameter.name, subject, [(value, shown)]))


@dataclass(frozen=True)
class NumberList(Parameter):
    """Numbers in one text, between semicolons."""

    unit: str = ""
    range: Range = NOT_NEGATIVE
    default: str | None = None

    def _definition(self) -> QgsProcessingParameterDefinition:
        label = f"{self.label} ({self.unit})" if self.unit else self.label
        return QgsProcessingParameterString(self.name, label, self.default, optional=True)

    def is_changed(self, run: Run) -> bool:
        return run.is_given(self.name) and run.values[self.name] != self.default

    def read(self, run: Run) -> list[float]:
        run.notes.used.add(self.name)
        text = run.algorithm.parameterAsString(run.values, self.name, run.context)
        items = [item.strip() for item in text.split(";") if item.strip()]
        evidence = MarkEvidence([[item] for item in items])
        return [self._item(run, item, evidence) for item in items]

    def _item(self, run: Run, item: str, evidence: MarkEvidence) -> float:
        subject = f"{self.label} ({self.name})"
        number = parse_number(item)
        if number is None or number.suffix or " " in item:
            raise InputError(
                "{subject}: '{item}' is not one clear number. Use decimal points, no thousands "
                "separators, and semicolons between the numbers, as in 300;100.5.",
                subject=subject,
                item=item,
            )
        mark = DECIMAL_MARK.read(run) if number.is_ambiguous else None
        if number.is_ambiguous and mark is None:
            mark = evidence.mark_of(number, 0) or ("." if self._is_plain(number) else None)
            if mark is not None:
                run.notes.note(
                    "decimal_mark_inferred",
                    "{place}: '{item}' could be read in two ways. It was read with '{mark}' as "
                    "the decimal mark. Set DECIMAL_MARK if that is not right.",
                    place=subject,
                    item=item,
                    mark=mark,
                )
        value = number.value(mark)
        if value is None:
            raise ambiguity(subject, item, number)
        check_range(run, self, value)
        return value

    def _is_plain(self, number: TypedNumber) -> bool:
        """Whether it has a point, and would be absurd as thousands, as a layer of 6.096 m would."""
        decimal, thousands = number.with_point or 0.0, number.with_comma or 0.0
        is_absurd = thousands not in self.range or not self.range.is_usual(thousands)
        return abs(decimal) < abs(thousands) and is_absurd and self.range.is_usual(decimal)


@dataclass(frozen=True)
class Choice(Parameter, Generic[Chosen]):
    """The order of `options` is public: scripts and models choose by index."""

    options: Sequence[tuple[str, Chosen]]
    default: int = 0
    _: KW_ONLY
    is_fact: bool = False
    is_optional: bool = False
    """For one that a released algorithm gains, so that its models stay valid."""

    def __post_init__(self) -> None:
        super().__post_init__()
        object.__setattr__(self, "options", [(tr(label), value) for label, value in self.options])

    def _definition(self) -> QgsProcessingParameterDefinition:
        labels = [label for label, _ in self.options]
        return QgsProcessingParameterEnum(
            self.name, self.label, labels, False, self.default, self.is_optional
        )

    def is_changed(self, run: Run) -> bool:
        return self._chosen(run) != self.options[self.default]

    def read(self, run: Run) -> Chosen:
        run.notes.used.add(self.name)
        label, value = self._chosen(run)
        if value is not None:
            run.notes.inputs[self.label] = label
        if self.is_fact and not run.is_given(self.name):
            run.notes.condition(
                "default_used",
                "{label} ({parameter}) was not given, so '{option}' was used.",
                label=self.label,
                parameter=self.name,
                option=label,
            )
        return value

    def fallback(self, run: Run) -> Fallback:
        stand_by(run, self)
        label, value = self._chosen(run)
        return Fallback(self.name, value, f"'{label}'")

    def _chosen(self, run: Run) -> tuple[str, Any]:
        return self.options[run.algorithm.parameterAsEnum(run.values, self.name, run.context)]


DECIMAL_MARK: Choice[str | None] = Choice(
    "DECIMAL_MARK",
    "Decimal mark of numbers stored as text",
    "Decides text such as 1.250. By default the other values of the column, and then of the "
    "table, decide; if they cannot, the run stops.",
    (("Decide from the values", None), ("Point (1,250.5)", "."), ("Comma (1.250,5)", ",")),
    advanced=True,
)


@dataclass(frozen=True)
class Switch(Parameter):
    default: bool = False

    def _definition(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterBoolean(self.name, self.label, self.default)

    def is_changed(self, run: Run) -> bool:
        return self._is_on(run) != self.default

    def read(self, run: Run) -> bool:
        run.notes.used.add(self.name)
        return self._is_on(run)

    def _is_on(self, run: Run) -> bool:
        return bool(run.algorithm.parameterAsBoolean(run.values, self.name, run.context))


@dataclass(frozen=True)
class Names(Parameter):
    """Names in one text, between semicolons. Case and accents do not count."""

    def _definition(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterString(self.name, self.label, optional=True)

    def read(self, run: Run) -> list[str]:
        run.notes.used.add(self.name)
        text = run.algorithm.parameterAsString(run.values, self.name, run.context)
        return [name.strip() for name in text.split(";") if name.strip()]


def number_for(
    field: Field, name: str, label: str, help: str, default: float | None = None
) -> Number:
    """An advanced parameter with the unit and range of the field that it stands in for."""
    return Number(
        name, label, help, field.unit, field.range or NOT_NEGATIVE, default, advanced=True
    )


def advanced(*parameters: Parameter) -> list[Parameter]:
    return [replace(parameter, advanced=True) for parameter in parameters]


def unique(*parameters: Parameter) -> list[Parameter]:
    """The first of each name, where several steps share a parameter."""
    first: dict[str, Parameter] = {}
    for parameter in parameters:
        first.setdefault(parameter.name, parameter)
    return list(first.values())
