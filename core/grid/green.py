"""Potential of a point current in horizontally layered soil (the Green's function).

For depths z1 ≤ z2 in layers s and f, and a horizontal distance r,

    G = ∫ A(λ)·e^(-λ(z2 - z1))·(1 + U·e^(-2λ(z1 - top_s)))·(1 + D·e^(-2λ(bottom_f - z2)))·J0(λr) dλ

U and D are the reflection coefficients of all that lies above layer s and below layer f. A holds
ρ_s/4π, the echoes within layer s and the transmission down to layer f. No image series is cut
short. The integral is tabulated once, so a lookup costs the same for any layers and contrast.
"""

from collections.abc import Iterator

import numpy as np

from ..arrays import Complexes, Floats, Integers, groups
from ..soil.hankel import RADIUS_LOG_STEP, TABLE_RADII, WAVENUMBERS, tabulate
from ..soil.model import Soil

_PATH_LOG_STEP = 0.03
_INDEX_PER_LOG = 0.5 / RADIUS_LOG_STEP
_FIRST_INDEX = np.log(TABLE_RADII[0] ** 2) * _INDEX_PER_LOG


def _locate(distance_squared: Floats) -> tuple[Integers, Floats]:
    """The interval of TABLE_RADII that holds each distance, and the fraction along it."""
    position = np.maximum(distance_squared, TABLE_RADII[0] ** 2)
    np.log(position, out=position)
    position *= _INDEX_PER_LOG
    position -= _FIRST_INDEX
    index = position.astype(np.intp)
    position -= index
    return index, position


class RadialTable:
    """Functions of distance, one a row, given at TABLE_RADII and linear in ln r between them.

    Interpolating 1/r this way errs by less than 1e-4.
    """

    def __init__(self, values: Floats) -> None:
        self._values = values.ravel()
        self._slopes = np.diff(self._values, append=0.0)

    def __call__(self, distance_squared: Floats, row: Integers | None = None) -> Floats:
        index, fraction = _locate(distance_squared)
        return self.at(index if row is None else index + row * len(TABLE_RADII), fraction)

    def at(self, index: Integers, fraction: Floats) -> Floats:
        values = self._slopes.take(index)
        values *= fraction
        values += self._values.take(index)
        return values


class Green:
    """Volts per ampere between two points that lie no deeper than `deepest` metres."""

    def __init__(self, soil: Soil, deepest: float) -> None:
        self.soil = soil
        self._tops = soil.tops
        self._radial: dict[tuple[float, float], RadialTable] = {}
        self._by_path: dict[tuple[int, int], list[RadialTable]] = {}
        self._find_reflections()

        last_layer = int(soil.layer_at(np.array(deepest)))
        floor = max(deepest, self._tops[min(last_layer + 1, len(self._tops) - 1)])
        self._path_scale = 0.02 * min([*soil.thicknesses, 10.0])
        steps = int(np.log1p(2 * floor / self._path_scale) / _PATH_LOG_STEP) + 3
        self._paths = self._path_scale * np.expm1(_PATH_LOG_STEP * np.arange(steps))

    def __call__(self, distance_squared: Floats, depth_a: Floats, depth_b: Floats) -> Floats:
        """G at the squared horizontal distances. The depths broadcast against them.

        It is about ten times faster when each of the two depths is the same throughout.
        """
        if np.ptp(depth_a) == 0 and np.ptp(depth_b) == 0:
            return self._between(depth_a.item(0), depth_b.item(0))(distance_squared)
        shape = distance_squared.shape
        layers_a, layers_b = self.soil.layer_at(depth_a), self.soil.layer_at(depth_b)
        upper, lower = np.minimum(depth_a, depth_b), np.maximum(depth_a, depth_b)
        pair = np.minimum(layers_a, layers_b) * len(self._tops) + np.maximum(layers_a, layers_b)
        if np.ptp(pair) == 0:
            return self._across(pair.flat[0], distance_squared, upper, lower)
        upper, lower, pair = (np.broadcast_to(each, shape) for each in (upper, lower, pair))
        values = np.empty(shape)
        for code in np.flatnonzero(np.bincount(pair.ravel())):
            here = pair == code
            values[here] = self._across(code, distance_squared[here], upper[here], lower[here])
        return values

    def surface_profiles(self, depths: Floats) -> Floats:
        """G at the surface, at TABLE_RADII, with a row for each source depth."""
        profiles = np.empty((len(depths), len(TABLE_RADII)))
        for rows in groups(self.soil.layer_at(depths)):
            profiles[rows] = self._profiles(0.0, depths[rows])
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

    def _profiles(self, upper: float, lower: Floats) -> Floats:
        """G at TABLE_RADII from one depth to several deeper ones that share a layer."""
        first, last = self.soil.layer_at(np.array([upper, lower[0]]))
        terms = zip(
            self._amplitudes(first, last),
            self._path_lengths(first, last, upper, lower),
            strict=True,
        )
        spectra = [amplitude * np.exp(-np.outer(path, WAVENUMBERS)) for amplitude, path in terms]
        return tabulate(np.sum(spectra, axis=0))

    def _between(self, depth_a: float, depth_b: float) -> RadialTable:
        upper, lower = min(depth_a, depth_b), max(depth_a, depth_b)
        if (upper, lower) not in self._radial:
            self._radial[upper, lower] = RadialTable(self._profiles(upper, np.array([lower])))
        return self._radial[upper, lower]

    def _path_tables(self, first: int, last: int) -> list[RadialTable]:
        """Each term against r and its path length, times the distance, which makes it smooth."""
        if (first, last) not in self._by_path:
            decay = np.exp(-np.outer(self._paths, WAVENUMBERS))
            distance = np.hypot(self._paths[:, None], TABLE_RADII)
            self._by_path[first, last] = [
                RadialTable(tabulate(amplitude * decay) * distance)
                for amplitude in self._amplitudes(first, last)
            ]
        return self._by_path[first, last]

    def _across(self, pair: int, distance_squared: Floats, upper: Floats, lower: Floats) -> Floats:
        first, last = divmod(int(pair), len(self._tops))
        index, fraction = _locate(distance_squared)
        total = np.zeros(distance_squared.shape)
        paths = self._path_lengths(first, last, upper, lower)
        for table, path in zip(self._path_tables(first, last), paths, strict=True):
            position = np.log1p(path / self._path_scale) / _PATH_LOG_STEP
            row = position.astype(np.intp)
            entry = index + row * len(TABLE_RADII)
            shorter = table.at(entry, fraction)
            longer = table.at(entry + len(TABLE_RADII), fraction)
            scaled = shorter + (longer - shorter) * (position - row)
            total += scaled / np.sqrt(distance_squared + path * path)
        return total
