"""Metal off the site, such as a floating fence, whose touch voltage no new metal can mend."""

from collections.abc import Iterator

from ..errors import InputError
from ..grid.maps.area import Area
from ..grid.maps.reach import REACH, touch_areas
from ..grid.network.junctions import build_network
from ..wording import tr
from .basis import DesignBasis, NewMetal, Outlier
from .mesh import Meshes, MeshStyle
from .trial import Judge, Trial

_DENSE = 30  # runs beyond the coarsest mesh; more hardly lower the resistance
_CLEARLY_OVER = 1.03


def outliers_of(basis: DesignBasis, least: NewMetal) -> Iterator[Outlier]:
    """All that can be touched from ground where no new metal may lie."""
    network = build_network(basis.conductors(least), basis.study.options.snap)
    main, *floating = touch_areas(network, basis.bonded_outline).areas
    reaches = [(tr("the main grid's metal outside the site"), main)]
    reaches += [
        (tr("the floating electrode '{name}'", name=name), area)
        for name, area in zip(network.electrodes[1:], floating, strict=True)
    ]
    if basis.study.assets_only:
        reaches = []
    reaches += [(each.label, each.geometry.buffer(REACH)) for each in basis.study.assets]
    near = basis.within(basis.rules.offset).union(basis.outline.buffer(REACH)).buffer(0.1)
    for label, reach in reaches:
        if not (far := reach.buffer(0.05).difference(near)).is_empty:
            yield Outlier(label, far)


def beyond_new_metal(judge: Judge, least: NewMetal, outliers: list[Outlier]) -> list[Outlier]:
    """Those that are over the target both with the least metal, and with a dense mesh and rods."""
    if not (outliers := _over(judge.in_every_soil(least), outliers)):
        return []
    rules = judge.basis.rules
    style = MeshStyle(rules.offset, rod_spacing=rules.rod_spacing if rules.rod_length else None)
    try:
        meshes = Meshes(judge.basis, style)
        dense = judge.in_every_soil(meshes.metal(meshes.gaps(min(_DENSE, meshes.largest))))
    except InputError:
        return []  # no one mesh fits over this existing grid, so the search has to find out
    return _over(dense, outliers)


def _over(trial: Trial, outliers: list[Outlier]) -> list[Outlier]:
    hot = trial.places[: trial.touches][trial.ratios[: trial.touches] > _CLEARLY_OVER]
    return [each for each in outliers if Area.of(each.area).contains(hot).any()]
