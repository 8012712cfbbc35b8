from dataclasses import replace

import numpy as np
import pytest

from earthrisk.core import FaultLevel, ladder_impedance


@pytest.mark.parametrize("spans", [1, 2, 7])
def test_a_finite_ladder_meets_nodal_analysis(spans):
    """Independent method."""
    span = 300 * (2.2 + 1.4j) / 1000
    admittance = np.diag([0, *[1 / 60] * (spans - 1), 1 / 5]).astype(complex)
    for node in range(spans):
        admittance[node : node + 2, node : node + 2] += np.array([[1, -1], [-1, 1]]) / span
    expected = np.linalg.inv(admittance)[0, 0]
    assert ladder_impedance(span / 300, 300, 60, spans, 5) == pytest.approx(expected)


def test_a_long_ladder_tends_to_the_endless_one():
    line = (0.0022 + 0.0014j, 300, 60)
    assert ladder_impedance(*line, 400, 0.1) == pytest.approx(ladder_impedance(*line))


def test_resistive_paths_and_the_grid_share_the_remote_current():
    """Kirchhoff's current law."""
    level = FaultLevel(current=1000, time=1, paths=[2, 5], remote_share=0.4, growth=1.5)
    assert level.grid_current(3) + sum(level.path_currents(3)) == pytest.approx(600)


def test_the_local_current_and_the_remote_share_say_the_same():
    by_share = FaultLevel(current=1000, time=1, paths=[2], remote_share=0.4)
    by_amperes = FaultLevel(current=1000, time=1, paths=[2], local_current=600)
    assert by_share.local_current == pytest.approx(600)
    assert by_amperes.grid_current(3) == pytest.approx(by_share.grid_current(3))
    assert replace(by_share, current=2000).local_current == pytest.approx(1200)
