"""Coated metal as a ladder: V″ = z·y·(V − V_soil), with z along it and y across its coating."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import scipy

from ...arrays import Complexes, Floats, Integers, Phasors, distinct_rows
from ..network.segments import Segments, search_tree
from ..solver.green import Green

TOUCHING = 1e-6
"""Joints within this many metres are one."""

_MU_0, _EPSILON_0 = 4e-7 * np.pi, 8.8541878e-12
_STEEL_RESISTIVITY, _STEEL_PERMEABILITY = 1.8e-7, 300.0
_COATING_THICKNESS, _COATING_PERMITTIVITY = 0.003, 2.3  # m, and that of polyethylene


def series_impedance(
    radius: Floats, frequency: float, soil_resistivity: float, metal: float = _STEEL_RESISTIVITY
) -> Complexes:
    """Ω/m of a steel pipe whose wall is over two skin depths, with Carson's earth return."""
    omega = 2 * np.pi * frequency
    wall = np.sqrt(omega * _MU_0 * _STEEL_PERMEABILITY * metal / 2)
    return_depth = 658.9 * np.sqrt(soil_resistivity / frequency)
    earth = omega * _MU_0 * (1 / 8 + 1j * np.log(return_depth / radius) / (2 * np.pi))
    return np.asarray((1 + 1j) * wall / (2 * np.pi * radius) + earth)


def coating_admittance(radius: Floats, series: Floats, frequency: float) -> Complexes:
    """S/m across a coating of `series` Ω·m, with the capacitance of 3 mm of polyethylene."""
    capacitance = _EPSILON_0 * _COATING_PERMITTIVITY * 2 * np.pi * radius / _COATING_THICKNESS
    return np.asarray(1 / series + 2j * np.pi * frequency * capacitance)


def joints_of(metal: Segments) -> tuple[Floats, Integers]:
    """The distinct ends, and those of each segment, shaped (end, segment)."""
    ends = np.concatenate([metal.start, metal.end])
    first, joint = distinct_rows(ends)
    return ends[first], joint.reshape(2, -1)


def pieces_of(ends: Integers) -> Integers:
    """For each joint, the number of the connected piece that it is in."""
    size = ends.max() + 1
    graph = scipy.sparse.coo_matrix((np.ones(ends.shape[1]), tuple(ends)), shape=(size, size))
    return np.asarray(scipy.sparse.csgraph.connected_components(graph, directed=False)[1])


@dataclass(frozen=True)
class PipeLadder:
    """`cells` that are joined at their ends, with their `impedance` in Ω/m and `admittance` in S/m.

    Each cell is the exact π section of its length, so only the soil's potential sets their size.
    """

    cells: Segments
    impedance: Complexes
    admittance: Complexes

    @classmethod
    def buried(
        cls,
        cells: Segments,
        coating: Floats,
        green: Green,
        frequency: float,
        metal: float = _STEEL_RESISTIVITY,
    ) -> "PipeLadder":
        """For coatings of these Ω·m, on `metal` of these, with the soil's own resistance in series.

        That is Sunde's ρ/π·ln(1.12/γa'), with a' = √(2·a·depth), and with the line's length for
        1.12/γ if that is less. ρ is the soil's apparent resistivity at that length.
        """
        length = float(cells.length.sum())
        rho = float(2 * np.pi * length * green.between(0.0, 0.0)(np.array([length**2]))[0])
        impedance = series_impedance(cells.radius, frequency, rho, metal)
        across = coating_admittance(cells.radius, coating, frequency)
        radius = np.sqrt(cells.radius * np.maximum(2 * cells.middle[:, 2], cells.radius))
        admittance = across
        for _ in range(3):  # γ depends on the result, but only through a logarithm
            reach = np.minimum(1.12 / np.abs(np.sqrt(impedance * admittance)), length)
            admittance = 1 / (1 / across + rho / np.pi * np.log1p(reach / radius))
        return cls(cells, impedance, admittance)

    @cached_property
    def _joined(self) -> tuple[Floats, Integers]:
        return joints_of(self.cells)

    @property
    def joints(self) -> Floats:
        return self._joined[0]

    @property
    def ends(self) -> Integers:
        """The joints of each cell, shaped (end, cell)."""
        return self._joined[1]

    @property
    def propagation(self) -> Complexes:
        """γ of each cell, in 1/m."""
        return np.asarray(np.sqrt(self.impedance * self.admittance))

    @property
    def is_one_piece(self) -> bool:
        return not pieces_of(self.ends).any()

    def bonds_to(self, bare: Segments) -> Integers:
        """The joints that are on the bare metal. A piece that has none is bonded at its nearest."""
        if not len(bare):
            return np.zeros(0, np.intp)
        gap = search_tree(np.concatenate([bare.start, bare.end])).query(self.joints)[0]
        order = np.argsort(gap, kind="stable")
        nearest = order[np.unique(pieces_of(self.ends)[order], return_index=True)[1]]
        return np.union1d(nearest, np.flatnonzero(gap < TOUCHING))

    def solve(
        self, soil_volts: Phasors, bonds: Integers, bond_volts: Phasors
    ) -> tuple[Complexes, complex]:
        """Each joint's volts, and the amperes that enter at the `bonds`, which are joints."""
        (one, other), size = self.ends, len(self.joints)
        angle, surge = self.propagation * self.cells.length, self.impedance / self.propagation
        along, across = 1 / (surge * np.sinh(angle)), np.tanh(angle / 2) / surge
        matrix = scipy.sparse.coo_matrix(
            (
                np.concatenate([along + across, along + across, -along, -along]),
                (
                    np.concatenate([one, other, one, other]),
                    np.concatenate([one, other, other, one]),
                ),
            ),
            shape=(size, size),
        ).tocsr()
        to_soil, volts = np.zeros((2, size), complex)
        np.add.at(to_soil, np.append(one, other), np.tile(across, 2))
        volts[bonds] = bond_volts
        if len(free := np.setdiff1d(np.arange(size), bonds)):
            driving = (to_soil * soil_volts - matrix @ volts)[free]
            volts[free] = scipy.sparse.linalg.spsolve(matrix[free][:, free].tocsc(), driving)
        return volts, complex(np.sum(to_soil * (volts - soil_volts)))
