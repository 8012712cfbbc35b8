"""The plan of a site and its maps, with the worst places marked."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np
from shapely.geometry import MultiPoint

from ....core.fatality.alarp import INTOLERABLE_RISK, TOLERABLE_RISK
from ....core.raster import Raster, round_levels
from ....core.safety.check import Gauge, least
from ....core.safety.limits import in_words
from ....core.safety.profile import Profile
from ....core.spread.results import SoilRange
from ....core.study import Study, StudyResult
from ....core.threads import on_large_stack
from ....core.wording import numeral, tr
from ...layers.features import Features
from ...layers.styles import palette
from ...layers.styles.range_styles import exceedance_classes
from ..maps import MapSheet, corners_of
from ..numbers import figure
from ..page import Grid, Picture
from ..site_view import Bearings, View, widened
from .season_words import against_limit

Place = tuple[float, float]
_MOST_NAMES = 12
_MOST_WIDTHS, _LEAST_WIDTH = 3, 30.0  # of the site, and m; a longer pipe would make it a dot


class SiteMaps:
    """`survey` is the layer of the survey's lines, and `names` are those of the assets."""

    def __init__(
        self,
        bearings: Bearings,
        study: Study,
        result: StudyResult,
        survey: Features | None = None,
        names: Sequence[str] = (),
    ) -> None:
        self.bearings, self.study, self.result, self.names = bearings, study, result, names
        self.is_in_doubt = result.safety.touch.is_in_doubt
        segments = result.grid.solution.network.segments
        self._ends = np.stack([segments.start, segments.end], axis=1)[..., :2]
        is_bare = segments.coating_series == 0
        self._yard = self._ends[is_bare if is_bare.any() else ~is_bare].reshape(-1, 2)
        self.corners = corners_of(study.outline or MultiPoint(self._yard).convex_hull)
        metal = self._ends.reshape(-1, 2)
        width = np.ptp(np.concatenate([self._yard, self.corners]), axis=0).max()
        self._is_cut = np.ptp(metal, axis=0).max() > _MOST_WIDTHS * max(width, _LEAST_WIDTH)
        # What needs a CRS is done here, because the drawing may be done in another thread.
        self.view = self._view()
        self._survey_lines = bearings.drawn(survey, self.view.bounds)

    def plan(self) -> Picture:
        return Picture(self._plan(), tr("Plan of the site, with its dimensions."))

    def touch(self, profiles: Sequence[Profile] = ()) -> Picture:
        png = self._voltage(self.result.safety.touch_gauge, tr("Touch voltage"), 0, profiles)
        caption = tr("Touch voltage against its limit, where metal is in reach.")
        return Picture(png, self._of_soil(caption, self.result.safety.touch_gauge))

    def step(self) -> Picture:
        png = self._voltage(self.result.safety.step_gauge, tr("Step voltage"), 1)
        caption = tr("Step voltage against its limit, over 1 m in the worst direction.")
        return Picture(png, self._of_soil(caption, self.result.safety.step_gauge))

    def risk(self, is_dimensioned: bool = False) -> Picture:
        looks = palette.band_looks(self.is_in_doubt).values()
        colours, labels = zip(*looks, strict=True)
        edges = TOLERABLE_RISK, float(np.nextafter(INTOLERABLE_RISK, 0))
        classes = _Classes(self.result.risk.risk, edges, colours, labels, tr("Risk of death"))
        marks = (0, 1, 2) if is_dimensioned else (2,)
        caption = [tr("Yearly risk of one person who makes all of their contacts at that place.")]
        if self.result.risk.summed_cells:
            caption.append(tr("Where a person is named, the risk of their other places is added."))
        return Picture(
            self._map(classes, marks, (), is_dimensioned), self._of_part(" ".join(caption))
        )

    def exceedance(self, found: SoilRange) -> Picture:
        looks = exceedance_classes(found.confidence, self.result.safety.is_withheld)
        tops, colours, labels = zip(*looks, strict=True)
        title = tr("Chance of exceeding a limit")
        return Picture(
            self._map(_Classes(found.exceedance, tops[:-1], colours, labels, title)),
            tr("The share of the soils in which touch or step is over its limit at each place."),
        )

    def potential(self) -> Picture:
        from matplotlib.colors import LinearSegmentedColormap, to_hex

        raster = self.result.grid.fields.potential
        edges = round_levels(raster, 13) or [raster.maximum]
        ramp = LinearSegmentedColormap.from_list("", list(palette.NEUTRAL_RAMP[:-1]))
        colours = [to_hex(each) for each in ramp(np.linspace(0, 1, len(edges) + 1))]
        labels = _class_labels([figure(each) for each in edges], "V")
        classes = _Classes(raster, edges, colours, labels, tr("Surface potential"))
        return Picture(
            self._map(classes),
            tr("Potential of the ground against remote earth."),
        )

    def worst_places(self) -> Grid:
        safety, risk = self.result.safety, self.result.risk
        values = [against_limit(each, self.result) for each in (safety.touch, least(safety.steps))]
        values.append(tr("{probability} a year", probability=figure(risk.max_risk)))
        rows = [
            (label, value, *self.bearings.coordinates(place))
            for (label, _), value, place in zip(_marks(), values, self._places, strict=False)
        ]
        caption = tr("The worst places ({crs})", crs=self.bearings.crs_name)
        return Grid((tr("Place"), tr("Value"), *self.bearings.axis_names), rows, caption=caption)

    def corner_table(self) -> Grid:
        rows = [
            (_corner_name(number), *self.bearings.coordinates(corner))
            for number, corner in enumerate(self.corners)
        ]
        caption = tr("Corners of the dimensioned figure ({crs})", crs=self.bearings.crs_name)
        return Grid((tr("Corner"), *self.bearings.axis_names), rows, caption=caption)

    def _of_soil(self, caption: str, gauge: Gauge) -> str:
        if self.result.safety.standards[1:]:
            own = tr("Each place has its own standard: {names}.", names=in_words(gauge.standards))
            caption = f"{caption} {own}"
        seasons = [tr("Each place is shown in its worst season.")] if self.result.seasons else []
        fit = [tr("The soil is the best fit.")] if self.result.soil_range else []
        return self._of_part(" ".join([caption, *seasons, *fit]))

    def _of_part(self, caption: str) -> str:
        beyond = tr("Coated metal runs beyond this map, and the worst place may be along it.")
        return f"{caption} {beyond}" if self._is_cut else caption

    @cached_property
    def _places(self) -> list[Place]:
        """Of touch, of step and, unless it is nil, of risk."""
        safety, risk = self.result.safety, self.result.risk.risk
        places = [safety.touch.at, least(safety.steps).at]
        if (greatest := np.nanmax(risk.values)) > 0:
            # Where many cells share the greatest risk, the one of highest touch stands for them.
            touch = self.result.state((self.result.risk.ruling or (0,))[0]).hazard.touch
            tied = np.flatnonzero(risk.values == greatest)
            cell = tied[np.nan_to_num(touch.values.flat[tied]).argmax()]
            east, north = risk.cells.centres(*np.divmod(cell, risk.cells.columns))
            places.append((float(east), float(north)))
        return places

    def _view(self) -> View:
        """It holds all of the rasters, and so all that was judged, unless a long pipe is cut."""
        west, south, east, north = self.result.hazard.touch.cells.bounds
        if self._is_cut:
            points, margin = np.concatenate([self.corners, self._yard]), self.study.options.margin
            near = (*points.min(axis=0) - margin, *points.max(axis=0) + margin)
            return self.bearings.view(widened(near, 0.12))
        points = np.concatenate([self.corners, self._ends[:, 0]])
        around = widened((*points.min(axis=0), *points.max(axis=0)), 0.12)
        whole = np.array([around, (west, south, east, north)])
        return self.bearings.view(widened((*whole.min(axis=0)[:2], *whole.max(axis=0)[2:]), 0))

    def _voltage(
        self, gauge: Gauge, name: str, mark: int, profiles: Sequence[Profile] = ()
    ) -> bytes:
        """In volts where one limit holds everywhere, and otherwise in % of each place's own."""
        lowest, highest = gauge.allowed_range()
        is_single = lowest == highest and not (gauge.is_scaled or gauge.seasons)
        scale, unit = (lowest, "V") if is_single else (100, "%")
        edges = [numeral(scale * each, ".0f") for each in palette.SHARE_EDGES]
        title = (
            tr("{voltage}: the limit is {limit:.0f} V", voltage=name, limit=lowest)
            if is_single
            else tr("{voltage}, in % of the limit at each place", voltage=name)
        )
        if gauge.seasons:
            title = tr("{voltage}, in % of the limit, in the worst season", voltage=name)
        classes = _Classes(
            gauge.shares(),
            palette.SHARE_EDGES,
            palette.share_colours(self.is_in_doubt),
            _class_labels(edges, unit),
            tr("In doubt. {text}", text=title) if self.is_in_doubt else title,
        )
        return self._map(classes, (mark,), profiles)

    @on_large_stack
    def _plan(self) -> bytes:
        sheet = MapSheet(self.view)
        self._draw_site(sheet, is_plan=True)
        self.finish_plan(sheet)
        return sheet.png()

    def finish_plan(self, sheet: MapSheet) -> None:
        """Add the dimensions, the corners' names and the worst places."""
        sheet.dimension(self.corners)
        for number, corner in enumerate(self.corners):
            outward = corner - self.corners.mean(axis=0)
            offset = tuple(16 * outward / (np.hypot(*outward) or 1))
            look = {"ha": "center", "va": "center", "weight": "bold"}
            sheet.name(corner, _corner_name(number), xytext=offset, **look)
        self._mark(sheet, (0, 1, 2))

    @on_large_stack
    def _map(
        self,
        classes: "_Classes",
        marks: Sequence[int] = (),
        profiles: Sequence[Profile] = (),
        is_dimensioned: bool = False,
    ) -> bytes:
        sheet = MapSheet(self.view)
        sheet.image(classes.raster, classes.edges, classes.colours, classes.labels)
        self._draw_site(sheet, is_plan=False)
        lines = [each.points for each in profiles]
        sheet.lines(lines, tr("Profile"), color=palette.INK, lw=1, ls="-.", zorder=4)
        for number, points in enumerate(lines, 1):
            sheet.name(points[0], str(number), weight="bold")
        if is_dimensioned:
            sheet.dimension(self.corners)
        self._mark(sheet, marks)
        return sheet.png(classes.title)

    def draw_ground(self, sheet: MapSheet, is_plan: bool) -> None:
        """The surfacing and the outline."""
        study = self.study
        surfaced = [each.area for each in study.surfaced_areas]
        if study.surfacing and not surfaced:
            surfaced = [self.result.grid.fields.touch_area]
        fill = "#e9e6df" if is_plan else "none"
        sheet.areas(surfaced, tr("Surfaced areas"), fc=fill, ec="#8a7f66", lw=0.9, zorder=1.5)
        if is_plan:
            areas = [each.area for each in study.people.areas]
            sheet.shapes(areas, tr("Exposure areas"), color=palette.ASSET, lw=0.8, ls=":")
        outline = [study.outline] if study.outline else []
        sheet.shapes(outline, tr("Outline"), color=palette.INK, lw=1.1, ls="--", zorder=3)

    def _draw_site(self, sheet: MapSheet, is_plan: bool) -> None:
        self.draw_ground(sheet, is_plan)
        study, segments = self.study, self.result.grid.solution.network.segments
        is_rod = np.hypot(*segments.span[:, :2].T) < 0.1 * segments.length
        look = {"color": palette.COPPER, "zorder": 2}
        sheet.lines(self._ends[~is_rod], tr("Conductors"), lw=0.7 if is_plan else 0.35, **look)
        sheet.points(self._ends[is_rod, 0], tr("Rods"), marker="o", ms=2.8, **look)
        sheet.shapes(
            self._survey_lines, tr("Survey lines"), color=palette.SURVEY, lw=0.8, ls="--", zorder=3
        )
        assets = [each.geometry for each in study.assets]
        sheet.shapes(assets, tr("Assets"), color=palette.ASSET, lw=1.8, zorder=4)
        held = [each.at for each in self.result.safety.pairs]
        sheet.points(held, tr("Hand to hand"), marker="x", ms=6, color=palette.INK, zorder=5)
        if is_plan and len(assets) <= _MOST_NAMES:
            for asset, name in zip(assets, self.names, strict=False):
                sheet.name(asset.representative_point().coords[0], name, color=palette.ASSET)

    def _mark(self, sheet: MapSheet, chosen: Sequence[int]) -> None:
        from matplotlib.patheffects import withStroke

        halo = [withStroke(linewidth=3, foreground="white")]
        for index, ((label, look), place) in enumerate(zip(_marks(), self._places, strict=False)):
            if index in chosen:
                look |= {"mfc": "none", "mec": "black", "mew": 1.4, "path_effects": halo}
                sheet.points([place], label, zorder=6, **look)


@dataclass(frozen=True)
class _Classes:
    raster: Raster
    edges: Sequence[float]
    colours: Sequence[str]
    labels: Sequence[str]
    title: str


def _marks() -> list[tuple[str, dict[str, object]]]:
    return [
        (tr("Touch at the least margin"), {"marker": "o", "ms": 9}),
        (tr("Step at the least margin"), {"marker": "^", "ms": 9}),
        (tr("Greatest risk of death"), {"marker": "s", "ms": 12}),
    ]


def _corner_name(index: int) -> str:
    return chr(ord("A") + index)


def _class_labels(edges: Sequence[str], unit: str) -> list[str]:
    return [
        tr("Up to {value} {unit}", value=edges[0], unit=unit),
        *(tr("{low} to {high} {unit}", low=a, high=b, unit=unit) for a, b in pairwise(edges)),
        tr("Over {value} {unit}", value=edges[-1], unit=unit),
    ]
