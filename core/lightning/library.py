"""Lightning risk for scripts, from plain mappings."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from shapely.geometry.base import BaseGeometry
from shapely.ops import transform

from ..bulk import in_bulk
from ..errors import InputError
from ..findings import BLOCKS, idle_acceptances
from ..notes import Notes
from ..progress import Progress, silent
from ..tables.drawn import DrawnTable
from ..tables.schema import Schema, Shape
from ..tables.table import Fallback, Row, Table
from ..tables.text_numbers import field_key
from ..wording import tr
from .assessment import StructureRisk, assess_structures, settled_findings
from .inputs import schemas
from .inputs.structure_fields import DENSITY, RHO_SOIL
from .method.description import LightningBasis
from .method.many import assess_many
from .standard.editions import FULL, Edition
from .structures.reading import LightningInputs
from .summary import assumptions

_Records = Iterable[Mapping[str, Any]]
_GEOMETRY = "geometry"
_ARGUMENTS = Schema((Shape.TABLE,), (schemas.HEIGHT, *DENSITY, RHO_SOIL))


def assess_lightning(
    structures: _Records,
    lines: _Records = (),
    zones: _Records = (),
    systems: _Records = (),
    *,
    n_g: float | None = None,
    n_sg: float | None = None,
    height: float | None = None,
    rho_soil: float | None = None,
    edition: Edition = Edition.IEC_2010,
    accept: Iterable[str] = (),
    progress: Progress = silent,
) -> list[StructureRisk]:
    """Each structure's lightning risk by IEC 62305-2, as the algorithm Lightning risk finds it.

    A mapping stands for one feature. Its keys are the fields of that layer, and its values are
    numbers or named options. "geometry" is a shapely geometry in true metres, which a structure
    must have. "use" is another name of "l_f". Any other key raises InputError.

    `n_g` or `n_sg` (per km² a year) and `height` (m) serve the structures that give none. With no
    `lines`, each structure is taken to have a power and a telecom line of 1000 m. The tolerable
    risks and the defaults are the algorithm's. `rho_soil` (Ω·m) serves the buried lines.

    A `verdict` is "fail" if a limit is exceeded, "undecided" if a finding blocks, and otherwise
    "pass". `accept` holds the codes of the findings that you overrule. A structure with a bad value
    gets an `error` and no verdict, and the others go on. A finding about the inputs as a whole is
    among the `findings` of every result.
    """
    if not isinstance(edition, Edition) or edition not in FULL:
        names = ", ".join(f"Edition.{each.name}" for each in FULL)
        raise InputError("Give one of these editions: {editions}.", editions=names)
    notes = Notes()
    arguments = {"n_g": n_g, "n_sg": n_sg, "height": height, "rho_soil": rho_soil}
    table = _layer("assess_lightning", [arguments], _ARGUMENTS, notes).table
    given = {each.name: table.optional(each)[0] for each in _ARGUMENTS.fields}
    if any(given[name] is None for name, value in arguments.items() if value is not None):
        raise InputError(
            "n_g, n_sg, height or rho_soil is not a number. Give one, or leave it out."
        )
    height, rho_soil = given.pop("height"), given.pop("rho_soil")
    others = (
        _layer("lines", lines, schemas.LINES, notes),
        _layer("zones", zones, schemas.ZONES, notes),
        _layer("systems", systems, schemas.SYSTEMS, notes),
    )
    layers = [each if each.table.rows else None for each in others]
    inputs = LightningInputs(
        _layer("structures", structures, schemas.STRUCTURES, notes),
        Fallback("height", height, f"{height} m"),
        lines=layers[0],
        zones=layers[1],
        systems=layers[2],
        density={name: value for name, value in given.items() if value is not None},
    )
    if not inputs.structures.table.rows:
        raise InputError("Give at least one structure.")
    typed = [accept] if isinstance(accept, str) else accept
    codes = {code for each in typed for code in re.split(r"[;,\s]+", str(each).lower()) if code}
    defaults = {} if rho_soil is None else {"rho_soil": rho_soil}
    basis = LightningBasis(edition, defaults, accept=codes)
    with in_bulk(len(inputs.structures.table.rows)):
        results = assess_structures(inputs, basis, assess_many, progress)
    notes.add(*idle_acceptances(codes, [*notes.findings, *(f for e in results for f in e.own)]))
    wide = [
        each for each in settled_findings(notes.findings, results, codes) if each.level != BLOCKS
    ]
    for result in results:
        result.warnings += [each.message for each in (*result.shared, *wide)]
        result.shared = [*result.shared, *wide, *assumptions("structures", [result])]
    return results


@dataclass
class _PlaneTable(DrawnTable):
    """All in one plane, and so with no frames. `drawn` is by the label of the row."""

    drawn: Mapping[str, BaseGeometry]

    def is_drawn(self, row: Row) -> bool:
        return row.label in self.drawn

    def neighbourhood(self, row: Row) -> None:
        self._require_drawn(row)

    def rows_near(self, bounds: Sequence[float], frame: None) -> Sequence[int]:
        return range(len(self.table.rows))

    def sketch(self, row: Row, frame: None) -> BaseGeometry | None:
        return self.drawn.get(row.label)

    def geometry(self, row: Row, frame: None) -> BaseGeometry:
        self._require_drawn(row)
        return self._checked(row, self.drawn[row.label])


def _layer(name: str, records: _Records, schema: Schema, notes: Notes) -> _PlaneTable:
    known = {key: each.name for each in schema.fields for key in (each.name, *each.other_names)}
    known |= {"use": "l_f"} if "l_f" in known else {}
    known |= {} if schema.shapes == (Shape.TABLE,) else {_GEOMETRY: _GEOMETRY}
    values, drawn = {}, {}
    for number, record in enumerate(records, 1):
        label = tr("row {number}", number=number)
        place = tr("Layer '{name}', {row}", name=name, row=label)
        values[label] = _by_field(record, known, place)
        if (geometry := _flat(values[label].pop(_GEOMETRY, None), place)) is not None:
            drawn[label] = geometry
    columns = list(dict.fromkeys(key for own in values.values() for key in own))
    rows = [Row(label, [own.get(key) for key in columns]) for label, own in values.items()]
    return _PlaneTable(Table(name, columns, rows, notes), schema, drawn)


def _by_field(record: Mapping[str, Any], known: Mapping[str, str], place: str) -> dict[str, Any]:
    if not isinstance(record, Mapping):
        raise InputError("{place} is not a mapping. Give a list of dictionaries.", place=place)
    values = {}
    for key, value in record.items():
        if (name := known.get(field_key(str(key)))) is None:
            raise InputError(
                "{place}: '{key}' is not a field. Use one of: {items}.",
                place=place,
                key=key,
                items=", ".join(sorted(known)),
            )
        if name in values:
            raise InputError(
                "{place} gives '{field}' twice. Give it once.", place=place, field=name
            )
        values[name] = value.item() if isinstance(value, np.generic) else value
    return values


def _flat(geometry: Any, place: str) -> BaseGeometry | None:
    """Without its Z. None if nothing is drawn."""
    if geometry is None or (isinstance(geometry, BaseGeometry) and geometry.is_empty):
        return None
    if not isinstance(geometry, BaseGeometry) or not np.isfinite(geometry.bounds).all():
        raise InputError("{place}: give 'geometry' as a shapely geometry in metres.", place=place)
    return transform(lambda x, y, z=None: (x, y), geometry) if geometry.has_z else geometry
