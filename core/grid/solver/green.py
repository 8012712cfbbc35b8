"""Potential of a point current in horizontally layered soil (the Green's function).

For depths z1 ≤ z2 in layers s and f, and a horizontal distance r,

    G = ∫ A(λ)·e^(-λ(z2 - z1))·(1 + U·e^(-2λ(z1 - top_s)))·(1 + D·e^(-2λ(bottom_f - z2)))·J0(λr) dλ

U and D are the reflection coefficients of all that lies above layer s and below layer f. A holds
ρ_s/4π, the echoes within layer s and the transmission down to layer f. No image series is cut
short. The integral is tabulated once, so a lookup costs the same for any layers and contrast.
"""

from collections.abc import Iterator
from functools import lru_cache

import numpy as np

from ...arrays import Complexes, Floats, Integers, binary_knots, groups, knot_below
from ...soil.hankel import TABLE_RADII, TABLE_SQUARES, WAVENUMBERS, tabulate
from ...soil.model import Soil

_COARSE_SQUARES = TABLE_SQUARES[::2]
_MOST_RADIAL_TABLES = 2000  # of 34 kB each


class RadialTable:
    """Functions of distance, one a row, given at TABLE_RADII and linear in r² between them.

    Interpolating 1/r this way errs by less than 1e-4.
    """

    def __init__(self, values: Floats) -> None:
        slopes = np.zeros_like(values)
        slopes[..., :-1] = np.diff(values) / np.diff(TABLE_SQUARES)
        self._slopes = slopes.ravel()
        self._intercepts = (values - slopes * TABLE_SQUARES).ravel()

    def __call__(self, distance_squared: Floats, row: Integers | None = None) -> Floats:
        index = knot_below(distance_squared, TABLE_SQUARES)
        if row is not None:
            index = index + row * len(TABLE_SQUARES)
        values = self._slopes.take(index)
        values *= distance_squared
        values += self._intercepts.take(index)
        return values


def green_of(soil: Soil, deepest: float) -> "Green":
    """The function for this soil. A few are kept, because design solves many layouts in each."""
    return _kept(soil, 2.0 ** np.ceil(np.log2(max(deepest, 8.0))))


@lru_cache(maxsize=8)
def _kept(soil: Soil, deepest: float) -> "Green":
    return Green(soil, deepest)


class Green:
    """Volts per ampere between two points that lie no deeper than `deepest` metres."""

    def __init__(self, soil: Soil, deepest: float) -> None:
        self.soil = soil
        self._tops = soil.tops
        self._radial: dict[tuple[float, float], RadialTable] = {}
        self._by_path: dict[tuple[int, int], list[Floats]] = {}
        self._last_surface: tuple[Floats, Floats] = np.zeros(0), np.zeros((0, len(TABLE_RADII)))
        self._find_reflections()

        last_layer = int(soil.layer_at(np.array(deepest)))
        floor = max(deepest, self._tops[min(last_layer + 1, len(self._tops) - 1)])
        scale = 0.02 * min([*soil.thicknesses, 10.0])
        self._path_knots = binary_knots(scale, 1.1 * (2 * floor + scale))

    def __call__(self, distance_squared: Floats, depth_a: Floats, depth_b: Floats) -> Floats:
        """G at the squared horizontal distances. The depths broadcast against them.

        It is about ten times faster when each of the two depths is the same throughout.
        """
        if depth_a.min() == depth_a.max() and depth_b.min() == depth_b.max():
            return self.between(depth_a.item(0), depth_b.item(0))(distance_squared)
        if len(self._tops) == 1:
            source = 1 / np.sqrt(distance_squared + (depth_a - depth_b) ** 2)
            source += 1 / np.sqrt(distance_squared + (depth_a + depth_b) ** 2)
            return source * (self.soil.resistivities[0] / (4 * np.pi))
        shape = distance_squared.shape
        upper, lower = np.minimum(depth_a, depth_b), np.maximum(depth_a, depth_b)
        layers = self.soil.layer_at(np.array([upper.min(), upper.max(), lower.min(), lower.max()]))
        if layers[0] == layers[1] and layers[2] == layers[3]:
            return self._across(
                layers[0] * len(self._tops) + layers[2], distance_squared, upper, lower
            )
        pair = self.soil.layer_at(upper) * len(self._tops) + self.soil.layer_at(lower)
        upper, lower, pair = (np.broadcast_to(each, shape) for each in (upper, lower, pair))
        values = np.empty(shape)
        for code in np.flatnonzero(np.bincount(pair.ravel())):
            here = pair == code
            values[here] = self._across(code, distance_squared[here], upper[here], lower[here])
        return values

    def surface_profiles(self, depths: Floats) -> Floats:
        """G at the surface, at TABLE_RADII, with a row for each source depth. It is read-only.

        The last one is kept, because an edit in plan leaves the depths as they were.
        """
        kept_depths, profiles = self._last_surface
        if not np.array_equal(depths, kept_depths):
            profiles = np.empty((len(depths), len(TABLE_RADII)))
            for rows in groups(self.soil.layer_at(depths)):
                profiles[rows] = self._profiles(0.0, depths[rows])
            profiles.flags.writeable = False
            self._last_surface = depths.copy(), profiles
        return profiles

    def _find_reflections(self) -> None:
        resistivity = np.array(self.soil.resistivities)
        contrast = np.diff(resistivity) / (resistivity[1:] + resistivity[:-1])
        zero = np.zeros_like(WAVENUMBERS)
        self._round_trip = [np.exp(-2 * WAVENUMBERS * h) for h in self.soil.thicknesses] + [zero]
        self._up, self._down = [zero + 1], [zero]
        for layer, step in enumerate(contrast):
            echo = self._up[-1] * self._round_trip[layer]
            self._up.append((echo - step) / (1 - step * echo))
        for layer, step in reversed(list(enumerate(contrast))):
            echo = self._down[0] * self._round_trip[layer + 1]
            self._down.insert(0, (echo + step) / (1 + step * echo))

    def _amplitudes(self, first: int, last: int) -> list[Complexes]:
        """The factor of each term of the product, in the order of `_path_lengths`."""
        up, down, trip = self._up, self._down, self._round_trip
        echoes = 1 - up[first] * down[first] * trip[first]
        direct = self.soil.resistivities[first] / (4 * np.pi) / echoes
        for layer in range(first, last):
            direct = direct * (1 + down[layer]) / (1 + down[layer + 1] * trip[layer + 1])
        amplitudes = [direct, direct * up[first]]
        if last + 1 < len(self._tops):
            amplitudes += [amplitude * down[last] for amplitude in amplitudes]
        return amplitudes

    def _path_lengths(
        self, first: int, last: int, upper: Floats | float, lower: Floats
    ) -> Iterator[Floats]:
        """Vertical lengths: direct, by way of the top, of the bottom, and of both."""
        direct, by_top = lower - upper, lower + upper - 2 * self._tops[first]
        yield from (direct, by_top)
        if last + 1 < len(self._tops):
            detour = 2 * (self._tops[last + 1] - lower)
            yield from (direct + detour, by_top + detour)

    def _profiles(self, upper: float, lower: Floats, blur: float = 0.0) -> Floats:
        """G at TABLE_RADII from one depth to several deeper ones that share a layer."""
        first, last = self.soil.layer_at(np.array([upper, lower[0]]))
        terms = zip(
            self._amplitudes(first, last),
            self._path_lengths(first, last, upper, lower),
            strict=True,
        )
        spectra = [
            amplitude * np.exp(-np.outer(path + blur, WAVENUMBERS)) for amplitude, path in terms
        ]
        return tabulate(np.sum(spectra, axis=0))

    def between(self, depth_a: float, depth_b: float) -> RadialTable:
        """G against distance, for one pair of depths."""
        upper, lower = min(depth_a, depth_b), max(depth_a, depth_b)
        table = self._radial.get((upper, lower))
        if table is None:
            if len(self._radial) >= _MOST_RADIAL_TABLES:
                self._radial.clear()
            table = RadialTable(self._profiles(upper, np.array([lower])))
            self._radial[upper, lower] = table
        return table

    def blurred(self, depth: float, distance: float) -> RadialTable:
        """G at one depth, without detail finer than `distance`. It stays positive definite."""
        return RadialTable(self._profiles(depth, np.array([depth]), distance))

    def _path_tables(self, first: int, last: int) -> list[Floats]:
        """Each term against its path length and r, times the distance, which makes it smooth."""
        if (first, last) not in self._by_path:
            paths = self._path_knots - self._path_knots[0]
            decay = np.exp(-np.outer(paths, WAVENUMBERS))
            distance = np.sqrt(paths[:, None] ** 2 + _COARSE_SQUARES)
            self._by_path[first, last] = [
                (tabulate(amplitude * decay, every=2) * distance).astype(np.float32).ravel()
                for amplitude in self._amplitudes(first, last)
            ]
        return self._by_path[first, last]

    def _across(self, pair: int, distance_squared: Floats, upper: Floats, lower: Floats) -> Floats:
        first, last = divmod(int(pair), len(self._tops))
        column = knot_below(distance_squared, TABLE_SQUARES) >> 1
        outwards = _fraction(distance_squared, _COARSE_SQUARES, column)
        squared, width = distance_squared.astype(np.float32), len(_COARSE_SQUARES)
        total = np.zeros(distance_squared.shape, np.float32)
        paths = self._path_lengths(first, last, upper, lower)
        for table, path in zip(self._path_tables(first, last), paths, strict=True):
            shifted = path + self._path_knots[0]
            row = knot_below(shifted, self._path_knots)
            entry = column + row * width
            shorter = _mix(table.take(entry), table[1:].take(entry), outwards)
            longer = _mix(table[width:].take(entry), table[width + 1 :].take(entry), outwards)
            scaled = _mix(shorter, longer, _fraction(shifted, self._path_knots, row))
            scaled /= np.sqrt(squared + np.square(path, dtype=np.float32))
            total += scaled
        return total.astype(np.float64)


def _fraction(values: Floats, knots: Floats, index: Integers) -> Floats:
    below = knots.take(index)
    return (values - below).astype(np.float32) / (knots[1:].take(index) - below).astype(np.float32)


def _mix(first: Floats, second: Floats, fraction: Floats) -> Floats:
    """Linear interpolation, which overwrites `second`."""
    second -= first
    second *= fraction
    second += first
    return second
