"""Slow, plain methods that share no code with the solver, as references for it."""

import numpy as np
from scipy.special import j0, spherical_jn


def layered_potential(soil, distance, depth, source_depth):
    """V/A from the boundary conditions, solved as a linear system at each real wavenumber.

    The two depths must differ, so that the integrand decays.
    """
    rho, tops = np.array(soil.resistivities), np.r_[0, np.cumsum(soil.thicknesses)]
    count, bottoms = len(rho), np.r_[tops[1:], np.inf]
    source, layer = np.searchsorted(tops[1:], [source_depth, depth])
    last = 35 / abs(depth - source_depth)
    edges = np.union1d(np.geomspace(1e-9, last, 150), np.arange(0, last, 2 / max(distance, 1)))
    x, w = np.polynomial.legendre.leggauss(8)
    k = (edges[:-1, None] + np.diff(edges)[:, None] * (x + 1) / 2).ravel()
    weights = (np.diff(edges)[:, None] * w / 2).ravel()

    def terms(index, z):
        """Value and slope/k of each unknown, and in the last column of the source's own field."""
        value, slope = np.zeros((2, len(k), 2 * count + 1))
        value[:, 2 * index] = np.exp(-k * (z - tops[index]))
        value[:, 2 * index + 1] = np.exp(-k * (bottoms[index] - z))
        value[:, -1] = (index == source) * np.exp(-k * abs(z - source_depth))
        slope[:, 2 * index], slope[:, 2 * index + 1] = -value[:, 2 * index], value[:, 2 * index + 1]
        slope[:, -1] = -np.sign(z - source_depth) * value[:, -1]
        return value, slope

    nothing_from_below = np.tile(np.eye(2 * count + 1)[-2], (len(k), 1))
    equations = [terms(0, 0.0)[1], nothing_from_below]
    for index, z in enumerate(tops[1:]):
        (above, above_slope), (below, below_slope) = terms(index, z), terms(index + 1, z)
        equations += [above - below, above_slope / rho[index] - below_slope / rho[index + 1]]
    system = np.stack(equations, axis=1)
    unknowns = np.linalg.solve(system[..., :-1], -system[..., -1:])[..., 0]
    value = terms(layer, depth)[0]
    spectrum = (value[:, :-1] * unknowns).sum(axis=1) + value[:, -1]
    return rho[source] / (4 * np.pi) * (spectrum * j0(k * distance)) @ weights


def two_layer_wenner(top, bottom, thickness, spacing):
    """Tagg's image series for the apparent resistivity."""
    n = np.arange(1, 200_000)
    ratio = 2 * n * thickness / spacing
    reflection = (bottom - top) / (bottom + top)
    return top * (1 + 4 * np.sum(reflection**n * ((1 + ratio**2) ** -0.5 - (4 + ratio**2) ** -0.5)))


class ImageSolver:
    """Uniform leakage on short pieces, matched at their middles, with the image series.

    For metal in the top of two layers. Conductors must meet only at their ends.
    """

    def __init__(self, conductors, top, bottom, thickness, piece):
        self.top = top
        reflection = (bottom - top) / (bottom + top)
        last = int(np.log(2e-4) / np.log(abs(reflection))) if reflection else 0
        self.images = [
            (reflection ** abs(n), sign, 2 * n * thickness)
            for n in range(-last, last + 1)
            for sign in (1, -1)
        ]
        starts, ends, radii = [], [], []
        for conductor in conductors:
            points = np.linspace(conductor.start, conductor.end, int(conductor.length / piece) + 2)
            starts += list(points[:-1])
            ends += list(points[1:])
            radii += [conductor.diameter / 2] * (len(points) - 1)
        self.starts, self.ends, self.radii = np.array(starts), np.array(ends), np.array(radii)
        matrix = self._influence((self.starts + self.ends) / 2)
        currents = np.linalg.solve(matrix, np.ones(len(radii)))
        self.resistance = 1 / currents.sum()
        self.currents = currents * self.resistance

    def surface_potential(self, points):
        return self._influence(np.c_[points, np.zeros(len(points))]) @ self.currents

    def _influence(self, points):
        length = np.linalg.norm(self.ends - self.starts, axis=1)
        ends = [
            (((points[:, None, :2] - end[:, :2]) ** 2).sum(axis=-1) + self.radii**2, end[:, 2])
            for end in (self.starts, self.ends)
        ]
        total = 0
        for strength, sign, shift in self.images:
            both = sum(np.sqrt(plan + (points[:, 2:] - sign * z - shift) ** 2) for plan, z in ends)
            total += strength * np.log((both + length) / (both - length))
        return self.top / (4 * np.pi) * total / length


def lumped_mesh(
    side, count, parts, resistivity, series, feed=(0, 0), neutral=(0, 0), circulating=0
):
    """The joints of a square grid of 10 mm wire at 0.5 m, and their volts per ampere.

    Each run is cut into `parts` that leak evenly, and the circuit is solved by nodal analysis.
    `series` gives the pieces' impedance matrix from their ends, shaped (piece, end, axis).
    `circulating` more amperes enter at the feed and leave at the neutral.
    """
    size, piece = (count - 1) * parts + 1, side / (count - 1) / parts
    joints = [(i, j) for i in range(size) for j in range(size) if 0 in (i % parts, j % parts)]
    number = {joint: index for index, joint in enumerate(joints)}
    links = np.array(
        [
            (number[i, j], number[end])
            for i, j in joints
            for end in ((i + 1, j), (i, j + 1))
            if end in number
        ]
    )
    points = piece * np.array(joints)
    per_ampere = lumped_circuit(points, links, resistivity, series)
    drawn = 1.0 * np.isclose(points, feed).all(axis=1) * (1 + circulating)
    return points, per_ampere(drawn - circulating * np.isclose(points, neutral).all(axis=1))


def lumped_circuit(points, links, resistivity, series):
    """From the amperes into each point to its volts, for equal pieces as in `lumped_mesh`."""
    ends = points[links]
    piece = np.hypot(*(ends[0, 1] - ends[0, 0]))
    squares = [((ends.mean(axis=1)[:, None] - ends[:, k]) ** 2).sum(axis=-1) for k in (0, 1)]
    sums = [sum(np.sqrt(each + offset**2) for each in squares) for offset in (0.005, 1.0)]
    soil = resistivity / (4 * np.pi * piece) * sum(np.log((s + piece) / (s - piece)) for s in sums)
    first, second = np.eye(len(points))[links.T]
    through, mean = first - second, (first + second) / 2
    nodal = through.T @ np.linalg.solve(series(ends), through) + mean.T @ np.linalg.solve(
        soil, mean
    )
    return lambda amperes: np.linalg.solve(nodal, amperes)


def coupled_pieces(resistivity, ends, inside=None):
    """Ω between the equal 10 mm pieces of a square mesh, by Foster's kernel at 60 Hz.

    `inside` is the wire's own Ω/m, which is that of copper if it is not given.
    """
    radius, induction = 0.005, 2j * np.pi * 60 * 4e-7 * np.pi
    span, middle = ends[:, 1] - ends[:, 0], ends.mean(axis=1)
    piece = np.hypot(*span[0])
    offset = middle[:, None] - middle
    distance = np.sqrt((offset**2).sum(axis=-1) + radius**2)
    along = (offset * span).sum(axis=-1) / piece
    across = np.sqrt(np.maximum(distance**2 - along**2, radius**2))
    # Neumann's integral of 1/r is exact for parallel pieces. The rest of the kernel is smooth.
    neumann = sum(
        weight * (x * np.arcsinh(x / across) - np.hypot(x, across))
        for weight, x in ((1, along + piece), (-2, along), (1, along - piece))
    )
    gamma = np.sqrt(induction / resistivity)
    phase = gamma * np.maximum(distance, piece / 3)
    soil = gamma * (2 * (1 - (1 + phase) * np.exp(-phase)) / phase**3 - 1 / phase)
    outside = induction / (4 * np.pi) * (span @ span.T) * (neumann / piece**2 + soil)
    inside = inside or 1.78e-8 / (np.pi * radius**2) + induction / (8 * np.pi)
    return outside + inside * piece * np.eye(len(ends))


def disc_underfoot(resistivities, thicknesses, radius=0.08):
    """4·b·R in Ω·m, for a metal disc of radius b on layers: the even ground that feels the same.

    Galerkin's method, on currents whose Hankel transforms are the even spherical Bessel functions.
    """
    edges = np.union1d(np.geomspace(1e-6, 1, 30), np.arange(0, 12 * radius / thicknesses[0] + 2))
    x, w = np.polynomial.legendre.leggauss(6)
    k = (edges[:-1, None] + np.diff(edges)[:, None] * (x + 1) / 2).ravel()
    weights = (np.diff(edges)[:, None] * w / 2).ravel()
    kernel = resistivities[-1]
    for rho, thickness in zip(resistivities[-2::-1], thicknesses[::-1], strict=True):
        damping = np.tanh(k * thickness / radius)
        kernel = (kernel + rho * damping) / (1 + kernel * damping / rho)
    orders, top = np.arange(0, 12, 2), resistivities[0]
    shapes = spherical_jn(orders[:, None], k)
    matrix = 2 / np.pi * (shapes * (kernel - top) * weights) @ shapes.T
    return 1 / np.linalg.inv(matrix + np.diag(top / (2 * orders + 1)))[0, 0]
