"""The usual ranges of the layers' fields, applied to a study that a script has built."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from .faults.level import FaultLevel
from .findings import Finding
from .tables import schemas
from .tables.schema import Field, with_unit
from .wording import tr

if TYPE_CHECKING:
    from .study import Study


def unusual_values(study: "Study") -> list[Finding]:
    """Those that the readers of its inputs have not reported already."""
    values: dict[Field, dict[float, str]] = {}
    for field, value in _values(study):
        if value is not None and field.range and not field.range.is_usual(value):
            values.setdefault(field, {})[value] = with_unit(value, field.unit)
    known, place = {each.code for each in study.findings}, tr("The study's '{name}'")
    return [
        finding
        for field, odd in values.items()
        if field.range
        for finding in field.range.doubt(field.name, place.format(name=field.name), [*odd.items()])
        if finding.code not in known
    ]


def _values(study: "Study") -> Iterator[tuple[Field, float | None]]:
    given, people = study.current, study.people
    yield schemas.CURRENT, given.current if isinstance(given, FaultLevel) else given
    for fault in study.faults:
        for field, value in ((schemas.CURRENT, fault.current), (schemas.TIME, fault.time)):
            yield schemas.WHEN_LASTING[field] if fault.is_lasting else field, value
        yield schemas.PER_YEAR, fault.per_year
    for each in (people.exposure, *people.at_assets, *(area.exposure for area in people.areas)):
        yield from ((schemas.CONTACTS, each.contacts), (schemas.DURATION, each.duration))
        yield schemas.CRF, each.crf
        yield from ((schemas.GLOVES, each.gloves), (schemas.GLOVE_VOLTAGE, each.glove_voltage))
    for cover in filter(None, [study.surfacing, *(e.surfacing for e in study.surfaced_areas)]):
        yield schemas.COVER_RHO, cover.resistivity
        yield schemas.COVER_THICKNESS, cover.thickness
    if study.layers.evidence is None:
        yield from ((schemas.RHO, each) for each in study.layers.resistivities)
    for layer in (layer for season in study.soil_seasons for layer in season.layers):
        yield from ((schemas.SEASON_DEPTH, layer.depth), (schemas.SEASON_FACTOR, layer.factor))
        yield schemas.SEASON_RHO, layer.resistivity
    yield schemas.HAND_REACH, study.hand_reach
    yield schemas.CONFIDENCE, study.confidence if study.has_range else None
    for is_rod, diameter, shell, shell_rho, coating in {
        (e.start[:2] == e.end[:2], e.diameter, e.shell_diameter, e.shell_rho, e.coating)
        for e in study.conductors
    }:
        size = schemas.ROD_DIAMETER if is_rod else schemas.DIAMETER
        yield schemas.PIPE_DIAMETER if coating else size, 1000 * diameter
        yield from zip(schemas.WRAPS, (shell and 1000 * shell, shell_rho, coating), strict=True)
    yield schemas.DEPTH, min((each.start[2] for each in study.conductors), default=None)
