"""A study GeoPackage in a QGIS project. Touch the user's project on the main thread only."""

from collections.abc import Collection, Mapping
from pathlib import Path

from qgis.core import (
    QgsFeatureRequest,
    QgsLayerTreeGroup,
    QgsProject,
    QgsRelation,
    QgsRelationContext,
    QgsVectorLayer,
)

from ....core.tables.schema import Shape
from ....core.wording import tr
from ..storage.databases import tables_of, write_style
from ..storage.places import is_same_file, place_of_layer
from ..storage.stored_styles import qml_of
from .contents import BY_TABLE, GROUPS, LAYERS, StudyLayer
from .forms import dress
from .version import format_of

ROLE = "earthrisk/table"
"""The layer property that marks a layer of a study, and holds its table's name."""


def store_forms(draft: Path, path: Path) -> None:
    """Save each layer's form, style and relations in a study that will be moved to `path`."""
    scratch = QgsProject()
    forms = {name: qml_of(each) for name, each in add_to_project(draft, scratch).items()}
    scratch.clear()
    # A relation names its layer's file.
    way = f"/{draft.parent.relative_to(path.parent).as_posix()}/"
    for table, qml in forms.items():
        write_style(draft, table, qml.replace(way, "/"), table)


def studies_in(project: QgsProject, known: Collection[Path] = ()) -> list[Path]:
    """The files of the studies that have a layer in the project, however it came there."""
    files = dict.fromkeys(file for _, (file, _) in _tables_in(project))
    return [each for each in files if each in known or format_of(each)]


def layers_of(project: QgsProject, path: Path) -> dict[str, QgsVectorLayer]:
    """By table. Of two layers of one table, it is the one that has unsaved edits."""
    found: dict[str, QgsVectorLayer] = {}
    for layer, (file, table) in _tables_in(project):
        if (table not in found or layer.isModified()) and is_same_file(file, path):
            found[table] = layer
    return found


def _tables_in(project: QgsProject) -> list[tuple[QgsVectorLayer, tuple[Path, str]]]:
    layers = (each for each in project.mapLayers().values() if isinstance(each, QgsVectorLayer))
    places = ((each, place_of_layer(each)) for each in layers if each.isValid())
    return [
        (layer, (place.path.resolve(), table))
        for layer, place in places
        if place and (table := (place.table or "").lower()) in BY_TABLE
    ]


def add_to_project(path: Path, project: QgsProject) -> dict[str, QgsVectorLayer]:
    """Add those of the study's layers that the project lacks. Returns them all, by table."""
    layers, stored = layers_of(project, path), tables_of(path) or ()
    lacking = [each for each in LAYERS if each.table not in layers and each.table in stored]
    is_new, study = not layers, study_group(path, project)
    for template in lacking:
        options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
        layer = QgsVectorLayer(
            f"{path.as_posix()}|layername={template.table}", template.title, "ogr", options
        )
        _style(layer, template)
        layers[template.table] = project.addMapLayer(layer, False)
        _place(layer, template, study)
    relations = _relate(layers, project)
    for table, layer in layers.items():
        children = [each for each in relations if each.referencedLayer() is layer]
        if BY_TABLE[table] in lacking:
            dress(layer, BY_TABLE[table], children)
    if is_new:
        used = [
            t for t, own in GROUPS.items() if any(has_features(layers.get(e.table)) for e in own)
        ]
        for title in GROUPS:
            _group(study, title).setExpanded(title in (used or list(GROUPS))[:1])
    return layers


def _style(layer: QgsVectorLayer, template: StudyLayer) -> None:
    """That which the file holds, since it may be the user's own."""
    _, is_stored = layer.loadDefaultStyle()
    layer.setCustomProperty(ROLE, template.table)
    if template.style is not None and not is_stored:
        template.style(layer)


def study_group(path: Path, project: QgsProject) -> QgsLayerTreeGroup:
    """The group that holds the study's groups. It is made if there is none."""
    root = project.layerTreeRoot()
    for layer in layers_of(project, path).values():
        node = root.findLayer(layer.id())
        while node is not None and node.parent() is not None:
            if (node := node.parent()).name() == path.stem and node.parent() is not None:
                return node
    return root.insertGroup(0, path.stem)


def _group(parent: QgsLayerTreeGroup, title: str) -> QgsLayerTreeGroup:
    own = (each for each in parent.findGroups() if each.name() == title)
    found = next(own, None)
    if found is None:
        found = parent.addGroup(title)
        found.setExpanded(False)
    return found


def _place(layer: QgsVectorLayer, template: StudyLayer, study: QgsLayerTreeGroup) -> None:
    title, templates = next(pair for pair in GROUPS.items() if template in pair[1])
    group = _group(study, title)
    if template.shape is Shape.TABLE:
        _group(group, tr("Tables")).addLayer(layer)
        return
    above = {each.table for each in templates[: templates.index(template)]}
    shown = (node.layer() for node in group.findLayers() if node.parent() is group)
    group.insertLayer(sum(e is not None and e.customProperty(ROLE) in above for e in shown), layer)


def has_features(layer: QgsVectorLayer | None) -> bool:
    # The count can be unknown while another layer of the file is being edited.
    return layer is not None and any(
        True for _ in layer.getFeatures(QgsFeatureRequest().setLimit(1))
    )


def _relate(layers: Mapping[str, QgsVectorLayer], project: QgsProject) -> list[QgsRelation]:
    relations = []
    for table, layer in layers.items():
        template = BY_TABLE[table]
        if template.parent is not None and template.parent[0] in layers:
            parent, key = template.parent
            relation = QgsRelation(QgsRelationContext(project))
            relation.setId(f"{layer.id()}_{parent}")
            relation.setName(template.title)
            relation.setReferencedLayer(layers[parent].id())
            relation.setReferencingLayer(layer.id())
            relation.addFieldPair(key, key)
            project.relationManager().addRelation(relation)
            relations.append(relation)
    return relations
