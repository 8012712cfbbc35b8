"""The sheet that every map is drawn on: coordinates, CRS, north arrow, scale bar and legend.

It is laid out by hand, in inches, which takes half the time of matplotlib's own layout.
"""

import math
from collections.abc import Iterable, Sequence
from textwrap import fill
from typing import Any

import numpy as np
from shapely.geometry import Polygon, box
from shapely.geometry.base import BaseGeometry
from shapely.geometry.polygon import orient

from ...core.arrays import Floats
from ...core.geometry import parts_of
from ...core.raster import Raster, polygons_of, rings_of
from ...core.threads import on_large_stack
from ...core.wording import numeral
from ..layers.styles.palette import INK
from .charts import literal, new_figure, png_of
from .site_view import View, round_step

_WIDTH, _LEFT, _BELOW, _ABOVE = 7.6, 0.55, 0.62, 0.08
_MAP_WIDTH, _MAP_HEIGHT = 5.0, 4.1
_MAP_PIXELS = 600
_MOST_SIDES = 12
_BACKING = {"fc": "white", "ec": "none", "pad": 0.8, "alpha": 0.85}


def corners_of(shape: BaseGeometry) -> Floats:
    """The (x, y) to dimension, anticlockwise: a simple polygon's, or else those of the least
    rectangle around the shape. A straight line gives its ends, and a point nothing."""
    simple = shape.simplify(0.05)
    is_simple = isinstance(simple, Polygon) and len(simple.exterior.coords) <= _MOST_SIDES + 1
    if not is_simple:
        simple = shape.minimum_rotated_rectangle
    if isinstance(simple, Polygon):
        return np.asarray(orient(simple).exterior.coords)[:-1, :2]
    return np.asarray(simple.coords)[:, :2] if simple.length else np.zeros((0, 2))


class MapSheet:
    """Make it, draw on it and call `png`, all in one function that runs `on_large_stack`."""

    def __init__(self, view: View) -> None:
        self._view, self._window = view, box(*view.bounds)
        west, south, east, north = view.bounds
        self._metres = max((east - west) / _MAP_WIDTH, (north - south) / _MAP_HEIGHT)  # an inch
        width, height = (east - west) / self._metres, (north - south) / self._metres
        self._tall = height + _BELOW + _ABOVE
        self._figure = new_figure(_WIDTH, self._tall, layout=None)
        self._left = _LEFT + (_MAP_WIDTH - width) / 2
        self._right = self._left + width
        place = np.divide((self._left, _BELOW, width, height), (_WIDTH, self._tall) * 2)
        self.axes = self._figure.add_axes(place)
        self.axes.set(xlim=(west, east), ylim=(south, north), autoscale_on=False)
        self._keys: list[Any] = []

    def lines(self, lines: Sequence[Floats], label: str = "", **look: Any) -> None:
        from matplotlib.collections import LineCollection
        from matplotlib.lines import Line2D

        if len(lines):
            self.axes.add_collection(LineCollection(list(lines), **look), autolim=False)
            self._key(Line2D([], [], **look), label)

    def points(self, points: Any, label: str = "", **look: Any) -> None:
        if len(points):
            (line,) = self.axes.plot(*np.reshape(points, (-1, 2)).T, ls="", **look)
            self._key(line, label)

    def shapes(self, shapes: Iterable[BaseGeometry], label: str = "", **look: Any) -> None:
        """The outlines of any geometries. Those that lie off the map get no key."""
        parts = [part for shape in shapes for part in parts_of(shape) if self._shows(part)]
        lines = [ring for part in parts for ring in rings_of(part)]
        lines += [
            np.asarray(each.coords)[:, :2] for each in parts if each.geom_type == "LineString"
        ]
        self.lines(lines, label, **look)
        points = [each.coords[0][:2] for each in parts if each.geom_type == "Point"]
        marker = {"marker": "s", "ms": 4, "color": look["color"], "zorder": 4}
        self.points(points, "" if lines else label, **marker)

    def areas(self, shapes: Iterable[BaseGeometry], label: str = "", **look: Any) -> None:
        from matplotlib.patches import Patch, PathPatch
        from matplotlib.path import Path

        polygons = [orient(p) for shape in shapes for p in polygons_of(shape) if self._shows(p)]
        rings = [Path(ring, closed=True) for each in polygons for ring in rings_of(each)]
        if rings:
            self.axes.add_artist(PathPatch(Path.make_compound_path(*rings), **look))
            self._key(Patch(**look), label)

    def name(self, place: Any, text: str, /, **look: Any) -> None:
        look = {
            "xytext": (5, 5),
            "fontsize": 7.5,
            "bbox": _BACKING,
            "zorder": 7,
            "color": INK,
        } | look
        self.axes.annotate(literal(text), place, textcoords="offset points", **look)

    def image(
        self, raster: Raster, edges: Sequence[float], colours: Sequence[str], labels: Sequence[str]
    ) -> None:
        """In classes, each of which includes its upper edge.

        Each pixel shows its worst cell, so that a small hot spot stays on the page.
        """
        from matplotlib.colors import to_rgba_array
        from matplotlib.patches import Patch

        cells = raster.cells
        pitch = -(-max(cells.shape) // _MAP_PIXELS)
        values = np.fmax.reduceat(raster.worst_case(), np.arange(0, cells.rows, pitch), axis=0)
        values = np.fmax.reduceat(values, np.arange(0, cells.columns, pitch), axis=1)
        height, width = np.multiply(values.shape, pitch * cells.size)
        extent = cells.west, cells.west + width, cells.north - height, cells.north
        palette = (255 * to_rgba_array([*colours, "none"])).round().astype(np.uint8)
        classes = np.where(np.isnan(values), len(colours), np.searchsorted(edges, values))
        self.axes.imshow(palette[classes], extent=extent, interpolation="nearest", aspect="auto")
        for colour, label in zip(colours[::-1], labels[::-1], strict=True):
            self._key(Patch(fc=colour, ec="#8798a3", lw=0.4), label)

    def dimension(self, corners: Floats) -> None:
        """The length of each side, outside it. The corners run anticlockwise."""
        sides = list(zip(corners, np.roll(corners, -1, axis=0), strict=True))
        for start, end in sides[: 1 if len(corners) == 2 else None]:
            length = math.dist(start, end)
            if length < 0.3 * self._metres:
                continue
            east, north = (end - start) / length
            out = np.array([north, -east]) * self._metres
            ends = np.array([start, end])
            self.lines([ends + 0.26 * out], color=INK, lw=0.5, zorder=5)
            self.lines(
                [np.array([e + 0.04 * out, e + 0.31 * out]) for e in ends], color=INK, lw=0.5
            )
            angle = (math.degrees(math.atan2(north, east)) + 90) % 180 - 90
            look = {"ha": "center", "va": "center", "rotation": angle, "xytext": (0, 0)}
            backing = _BACKING | {"alpha": 1}
            text = f"{numeral(length, '.1f')} m"
            self.name(ends.mean(axis=0) + 0.26 * out, text, bbox=backing, **look)

    @on_large_stack
    def png(self, title: str = "") -> bytes:
        """`title` heads the legend."""
        view, axes = self._view, self.axes
        for axis, ticks, name in zip(
            (axes.xaxis, axes.yaxis), view.ticks, view.axis_names, strict=True
        ):
            axis.set_ticks([place for place, _ in ticks], [text for _, text in ticks])
            axis.set_label_text(name, fontsize=8)
        axes.tick_params(labelsize=7.5)
        for label in axes.get_yticklabels():
            label.set(rotation=90, va="center")
        self._furniture()
        self._figure.legend(
            handles=self._keys,
            title=fill(title, 26) or None,
            title_fontproperties={"size": 8, "weight": "bold"},
            loc="upper left",
            bbox_to_anchor=((self._right + 0.02) / _WIDTH, 1),
            fontsize=7.5,
            frameon=False,
            labelspacing=0.55,
        )
        return png_of(self._figure)

    def _shows(self, shape: BaseGeometry) -> bool:
        return not shape.is_empty and bool(self._window.intersects(shape.envelope))

    def _key(self, artist: Any, label: str) -> None:
        if label:
            artist.set_label(fill(literal(label), 27))
            self._keys.append(artist)

    def _furniture(self) -> None:
        west, south, east, north = self._view.bounds
        inch = self._metres
        bar = round_step((east - west) / 9)
        ends = np.array([(east - 0.12 * inch - bar, 0), (east - 0.12 * inch, 0)])
        self.lines([ends + np.array((0, south + 0.1 * inch))], color=INK, lw=2.5, zorder=8)
        middle = ends[:, 0].mean(), south + 0.1 * inch
        self.name(middle, f"{numeral(bar)} m", ha="center", xytext=(0, 4))
        centre = np.array([east - 0.25 * inch, north - 0.36 * inch])
        towards = 0.17 * inch * np.array(self._view.north or (0, 1))
        arrow = {"arrowstyle": "-|>", "color": INK, "lw": 1.2, "shrinkA": 0, "shrinkB": 0}
        self.axes.annotate("", centre + towards, centre - towards, arrowprops=arrow, zorder=8)
        look = {"ha": "center", "va": "center", "xytext": (0, 0), "weight": "bold"}
        self.name(centre + 1.5 * towards, "N" if self._view.north else "Y", **look)
        place = (self._left + self._right) / 2 / _WIDTH, 0.06 / self._tall
        self._figure.text(*place, literal(self._view.crs_name), fontsize=7.5, ha="center")
