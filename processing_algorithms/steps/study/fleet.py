"""Layers that hold several sites: a run for each, and their outputs joined."""

from collections.abc import Sequence
from dataclasses import replace

from qgis.core import QgsWkbTypes

from ....core.errors import InputError
from ....core.findings import BLOCKS, condition
from ....core.tables.schema import SITE
from ....core.tables.table import Row
from ....core.tables.text_numbers import folded
from ....core.wording import listing
from ...framework.inputs import Source
from ...framework.outputs import Destination, VectorOutput
from ...framework.parameters import Parameter
from ...framework.run import Run
from ...host.compat import make_field
from ...layers.batch import Batch
from ...layers.features import Features
from .. import assets, faults, metal, people, safety

_ADDED_UP = (faults.FAULTS.name, people.EXPOSURE.name, safety.SURFACES.name, "SEASONS")


class Fleet:
    """The sites that the `defining` layers name. Each feature of those belongs to one site.

    Faults, seasons, exposure areas and surfaced areas that name no site count at every site. In any
    other layer, such rows serve the sites that have none of their own.
    """

    def __init__(
        self, run: Run, parameters: Sequence[Parameter], defining: Sequence[Source]
    ) -> None:
        self._run, self._parameters = run, parameters
        self._rows: dict[str, dict[str, list[Row]]] = {}
        self._layers: dict[str, Features] = {}
        self._defining = [each.name for each in defining if run.is_given(each.name)]
        self.names: dict[str, str] = {}
        """Each site's name as it was first typed, by its folded form."""
        for source in parameters:
            if isinstance(source, Source) and run.is_given(source.name):
                self._add(source)

    def _add(self, source: Source) -> None:
        features = self._layers[source.name] = source.read_all(self._run)
        self._run.notes.used.discard(source.name)  # to sort its rows is not yet to use them
        rows = self._rows[source.name] = {}
        for site, row in zip(features.sites(), features.table.rows, strict=True):
            rows.setdefault(folded(site), []).append(row)
            if site and source.name in self._defining:
                self.names.setdefault(folded(site), site)

    def check(self) -> None:
        """Refuse features that belong to no site of several, and warn of names that match none."""
        for name, rows in self._rows.items():
            table = self._layers[name].table
            if "" in rows and name in self._defining and len(self.names) > 1:
                if len(rows) == 1:
                    raise InputError(
                        "Layer '{layer}' has no 'site', and the other layers name several. Add "
                        "that field, and fill it in.",
                        layer=table.name,
                    )
                self.names[""] = ""
            elif "" in rows and len(rows) > 1 and name in _ADDED_UP and len(self.names) > 1:
                self._run.notes.note(
                    "rows_without_site",
                    "Layer '{layer}', field 'site' is empty in {rows}, which therefore counts at "
                    "every site. Fill it in if that is not meant.",
                    layer=table.name,
                    rows=listing(row.label for row in rows[""]),
                )
            elif "" in rows and name not in (*_ADDED_UP, *self._defining) and self._all_in(rows):
                self._run.notes.block(
                    "rows_for_no_site",
                    "Layer '{layer}', field 'site' is empty in {rows}. Every site has rows of its "
                    "own, so these were not used. Fill it in, or delete them.",
                    layer=table.name,
                    rows=listing(row.label for row in rows[""]),
                )
            if strays := self._strays(name):
                self._run.notes.block(
                    "unknown_site",
                    "Layer '{layer}', field 'site': no grid is drawn for {sites}, so those "
                    "rows were not used. Check the spelling.",
                    layer=table.name,
                    sites=listing(strays),
                )

    def _all_in(self, rows: dict[str, list[Row]]) -> bool:
        return all(site in rows for site in self.names if site)

    def _strays(self, name: str) -> list[str]:
        """The sites of a layer whose rows may be missing from the site that they were meant for."""
        rows = self._rows[name]
        if name not in self._defining:
            return sorted(set(rows) - set(self.names) - {""})
        if name != assets.ASSETS.name or len(self.names) == 1:
            return []
        buried = (self._rows.get(each.name, ()) for each in (metal.CONDUCTORS, metal.RODS))
        drawn = set[str]().union(*buried) - {""}
        return sorted(site or "NULL" for site in set(rows) - drawn)

    def rows(self, name: str, site: str) -> list[Row]:
        rows = self._rows.get(name, {})
        if len(self.names) == 1 and name in self._defining:
            return [row for each in rows.values() for row in each]
        if name in _ADDED_UP:
            return rows.get(site, []) + (rows.get("", []) if site else [])
        return rows.get(site) or ([] if name in self._defining else rows.get("", []))

    def narrow(self, run: Run, site: str) -> None:
        """Let the run see only this site's rows. A layer that has none counts as not given."""
        run.values = dict(run.values)
        for name, features in self._layers.items():
            if rows := self.rows(name, site):
                run.layers[name] = features.subset(rows, run.notes)
                continue
            del run.values[name]
            run.layers.pop(name, None)
            if name == safety.SURFACES.name:  # RHO_S only stood in for the polygons' own
                run.values.pop(safety.RHO_S.name, None)
            lack = condition(
                "site_without_rows",
                "Layer '{layer}' has nothing for site '{site}', so it was not used there.",
                layer=features.table.name,
                site=self.names[site],
            )
            run.notes.add(replace(lack, level=BLOCKS) if name == metal.OUTLINE.name else lack)

    def run_for(self, site: str) -> Run:
        """A run of its own, which holds its vector outputs back and writes no files."""
        parent, name = self._run, self.names[site]
        files = [
            each.name
            for each in self._parameters
            if isinstance(each, Destination) and not isinstance(each, VectorOutput)
        ]
        values = {key: value for key, value in parent.values.items() if key not in files}
        run = Run(parent.algorithm, values, parent.context, parent.feedback)
        run.rasters, run.is_provisional = parent.rasters, parent.is_provisional
        run.site, run.notes.findings = name, list(parent.notes.findings)
        run.held, place = {}, list(self.names).index(site)
        run.share = (0.95 * place / len(self.names), 0.95 * (place + 1) / len(self.names))
        self.narrow(run, site)
        return run

    def write_held(self, held: dict[str, dict[str, Batch]]) -> None:
        """Join what each site's run held back, by the site's name, under a 'site' field."""
        for output in self._parameters:
            batches = {
                site: each[output.name] for site, each in held.items() if output.name in each
            }
            if isinstance(output, VectorOutput) and batches:
                output.store(self._run, _joined(batches))


def _joined(batches: dict[str, Batch]) -> Batch:
    first = next(iter(batches.values()))
    is_named = any(field.name().lower() == SITE.name for field in first.fields)
    is_multi = any(QgsWkbTypes.isMultiType(batch.kind) for batch in batches.values())
    return replace(
        first,
        fields=[*first.fields, *([] if is_named else [make_field(SITE.name, str)])],
        kind=QgsWkbTypes.multiType(first.kind) if is_multi else first.kind,
        records=[
            (geometry, [*values, *([] if is_named else [site])])
            for site, batch in batches.items()
            for geometry, values in batch.records
        ],
    )
