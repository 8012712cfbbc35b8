"""Attribute forms from the schemas: aliases with units, drop-down lists, ranges and defaults."""

import math
import re
from collections.abc import Sequence

from qgis.core import (
    QgsAttributeEditorField,
    QgsAttributeEditorRelation,
    QgsDefaultValue,
    QgsEditorWidgetSetup,
    QgsRelation,
    QgsValueMapFieldFormatter,
    QgsVectorLayer,
)

from ....core.tables.schema import Field
from ....core.wording import tr
from ...host.compat import form_tab, tabbed_layout
from .contents import IMPORTED, StudyLayer
from .option_words import worded_options

_LONGEST_MEANING = 44
_COLUMN_PIXELS = 230


def alias_of(field: Field) -> str:
    """The field's name, which messages use, then its unit and the first words of its help."""
    words = re.sub(r"^\w{1,5}(_\w+)?( \(.*?\))?: ", "", field.help)
    meaning = re.split(r"[.:,] |\.$", words)[0]
    if len(meaning) > _LONGEST_MEANING:
        meaning = meaning[:_LONGEST_MEANING].rpartition(" ")[0] + "…"
    unit = f" ({field.unit})" if field.unit else ""
    return f"{meaning}{unit}" if meaning.lower() == field.name else f"{field.name}{unit}: {meaning}"


def dress(layer: QgsVectorLayer, template: StudyLayer, children: Sequence[QgsRelation]) -> None:
    """An earlier study may lack some of the fields."""
    for name in {"fid", IMPORTED.name}.intersection(layer.fields().names()):
        layer.setEditorWidgetSetup(layer.fields().indexOf(name), QgsEditorWidgetSetup("Hidden", {}))
    for field in template.schema.fields:
        if (index := layer.fields().indexOf(field.name)) < 0:
            continue
        layer.setFieldAlias(index, alias_of(field))
        layer.setEditorWidgetSetup(index, _widget(field))
        # The constraint's description is also the field's tooltip.
        layer.setConstraintExpression(index, _constraint(field), field.explanation)
        if field.range is None and not field.options:  # QGIS 3.22 would type after the word NULL
            layer.setDefaultValueDefinition(index, QgsDefaultValue("''"))
        elif field.name in template.defaults:
            layer.setDefaultValueDefinition(
                index, QgsDefaultValue(str(template.defaults[field.name]))
            )
    shown = ", ' ', ".join(f'"{field.name}"' for field in template.schema.fields[:2])
    layer.setDisplayExpression(f"concat({shown})")
    _lay_out(layer, template, children)
    table = layer.attributeTableConfig()
    columns = table.columns()
    for column in columns:
        column.width = -1 if column.name == "fid" else _COLUMN_PIXELS
    table.setColumns(columns)
    layer.setAttributeTableConfig(table)


def _widget(field: Field) -> QgsEditorWidgetSetup:
    if not field.options:
        return QgsEditorWidgetSetup("TextEdit", {})
    worded = ({words: name} for name, words in worded_options(field).items())
    choices = [{"": QgsValueMapFieldFormatter.NULL_VALUE}, *worded]
    return QgsEditorWidgetSetup("ValueMap", {"map": choices})


def _constraint(field: Field) -> str:
    allowed, name = field.range, f'"{field.name}"'
    if allowed is None or field.options:
        return "true"
    bounds = ["true"]
    if math.isfinite(allowed.lowest):
        bounds = [f"{name} {'>=' if allowed.includes_lowest else '>'} {allowed.lowest:g}"]
    if math.isfinite(allowed.highest):
        bounds.append(f"{name} <= {allowed.highest:g}")
    return f"{name} is null or ({' and '.join(bounds)})"


def _lay_out(layer: QgsVectorLayer, template: StudyLayer, children: Sequence[QgsRelation]) -> None:
    if not template.tabs and not children:
        return
    form = layer.editFormConfig()
    form.setLayout(tabbed_layout())
    form.clearTabs()
    later = {field.name for fields in template.tabs.values() for field in fields}
    main = [field for field in template.schema.fields if field.name not in later]
    for title, fields in {tr("Main"): main, **template.tabs}.items():
        tab = form_tab(title)
        for field in fields:
            index = layer.fields().indexOf(field.name)
            tab.addChildElement(QgsAttributeEditorField(field.name, index, tab))
        form.addTab(tab)
    for relation in children:
        tab = form_tab(relation.name())
        tab.addChildElement(QgsAttributeEditorRelation(relation, tab))
        form.addTab(tab)
    layer.setEditFormConfig(form)
