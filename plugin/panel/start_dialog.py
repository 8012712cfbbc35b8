"""The guided start: what the study is of, where the site is, how large, and the file to keep it
in."""

from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsSettings
from qgis.gui import QgsFileWidget
from qgis.PyQt.QtCore import QStandardPaths
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QLineEdit, QWidget

from ...core.errors import InputError
from ...core.tables.schema import Range
from ...core.tables.typed import typed_number
from ...core.wording import tr
from ...processing_algorithms.layers.frame import is_located
from ...processing_algorithms.study.new_study import SAMPLE
from ..workbench.bench import Workbench
from ..workbench.start import SitePlace, create_study, start_study
from ..workbench.subjects import EARTHING, LIGHTNING, SHIELDING
from .places import zoom_to, zoom_to_study
from .widgets import DropDown, Notice, row, text_label

FOLDER = "earthrisk/folder"
"""The setting that holds where studies were last kept."""
_SIDES = Range(1, 10_000)
_SUBJECTS = (EARTHING, LIGHTNING, SHIELDING)
_NOWHERE, _DEGREES, _ON_THE_MAP = range(3)


def usual_folder() -> Path:
    documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    folders = QgsProject.instance().absolutePath(), QgsSettings().value(FOLDER, "", str), documents
    return next((Path(each) for each in folders if each and Path(each).is_dir()), Path.home())


class StartDialog(QDialog):
    def __init__(self, iface: Any, bench: Workbench, parent: QWidget) -> None:
        super().__init__(parent)
        self._iface, self._bench = iface, bench
        self.setWindowTitle(tr("New study"))
        examples = [tr("Example. {title}", title=title) for title, _ in SAMPLE.options[1:]]
        self.kind = DropDown(
            [
                tr("Earthing of my own site"),
                tr("Lightning risk of my own buildings"),
                tr("Shielding of my own yard"),
                *examples,
            ]
        )
        self.name, self.folder = QLineEdit(), QgsFileWidget()
        self.folder.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        self.folder.setFilePath(str(usual_folder()))
        places = [tr("Not on a map: use local metres"), tr("At a latitude and longitude")]
        canvas = iface.mapCanvas()
        has_map = bool(canvas.layers()) and is_located(canvas.mapSettings().destinationCrs())
        self.where = DropDown([*places, *([tr("At the centre of the map")] if has_map else [])])
        self.where.setCurrentIndex(_ON_THE_MAP if has_map else _NOWHERE)
        self.latitude = QLineEdit(placeholderText=tr("Latitude, negative in the south"))
        self.longitude = QLineEdit(placeholderText=tr("Longitude, negative in the west"))
        self.length = QLineEdit(placeholderText=tr("West to east"))
        self.breadth = QLineEdit(placeholderText=tr("South to north"))
        self.notice = Notice()
        kinds = QDialogButtonBox.StandardButton
        buttons = QDialogButtonBox(
            kinds.Ok | kinds.Cancel, accepted=self._create, rejected=self.reject
        )
        buttons.button(kinds.Ok).setText(tr("Create"))
        self._degrees, self._size = (
            row(self.latitude, self.longitude),
            row(self.length, self.breadth),
        )
        self._hint = text_label(
            tr(
                "With a size, a rectangle is drawn for you. Leave it empty to draw the shape "
                "yourself."
            )
        )
        form = QFormLayout(self)
        form.addRow(tr("Name"), self.name)
        form.addRow(tr("Study of"), self.kind)
        form.addRow(tr("Folder"), self.folder)
        form.addRow(tr("Where"), self.where)
        form.addRow(tr("Degrees"), self._degrees)
        form.addRow(tr("Size (m)"), self._size)
        for part in (self._hint, self.notice, buttons):
            form.addRow(part)
        for choice in (self.kind, self.where):
            choice.currentIndexChanged.connect(self._enable)
        self._enable()
        self.resize(600, form.totalHeightForWidth(600))

    def _enable(self) -> None:
        is_own = self.kind.currentIndex() < len(_SUBJECTS)
        for part in (self.where, self._size, self._hint):
            part.setEnabled(is_own)
        self._degrees.setEnabled(is_own and self.where.currentIndex() == _DEGREES)

    def _create(self) -> None:
        with self.notice.of_refusals():
            path, kind, canvas = self._path(), self.kind.currentIndex(), self._iface.mapCanvas()
            if kind < len(_SUBJECTS):
                size = self._site_size()
                place = self._place(size)
                study = start_study(self._bench, path, _SUBJECTS[kind], place, size)
                if size is not None or self.where.currentIndex() != _ON_THE_MAP:
                    zoom_to(canvas, study.document.layer("outline"), place.around(size), 1.5)
            else:
                create_study(path, None, kind - len(_SUBJECTS) + 1)
                zoom_to_study(canvas, self._bench.open(path))
            QgsSettings().setValue(FOLDER, str(path.parent))
            self.accept()

    def _path(self) -> Path:
        name = self.name.text().strip().removesuffix(".gpkg")
        if not name or set(name) & set('/\\:*?"<>|'):
            raise InputError("Give the study a name that a file can have.")
        folder = Path(self.folder.filePath()).expanduser()
        if not (folder.is_absolute() and folder.is_dir()):
            raise InputError("There is no folder '{folder}'. Choose one.", folder=folder)
        return folder / f"{name}.gpkg"

    def _site_size(self) -> tuple[float, float] | None:
        texts = [each.text().strip() for each in (self.length, self.breadth)]
        if not any(texts):
            return None
        if not all(texts):
            raise InputError("Give both sides of the site, or neither.")
        return typed_number(texts[0], "m", _SIDES), typed_number(texts[1], "m", _SIDES)

    def _place(self, size: tuple[float, float] | None) -> SitePlace:
        if self.where.currentIndex() == _NOWHERE:
            return SitePlace.nowhere(size)
        if self.where.currentIndex() == _DEGREES:
            return SitePlace.in_degrees(_degrees(self.latitude, 84), _degrees(self.longitude, 180))
        canvas = self._iface.mapCanvas()
        return SitePlace.at(canvas.center(), canvas.mapSettings().destinationCrs())


def _degrees(field: QLineEdit, most: float) -> float:
    text = field.text().strip().removesuffix("°")
    if not text:
        raise InputError("Give the latitude and the longitude in decimal degrees.")
    return typed_number(text, "", Range(-most, most), "," if "," in text else ".")
