"""Soils weighed by how well they foretell a test's readings.

    ln reading = ln prediction + the site's factor + errors

The errors are normal. Some are shared by all readings of a test, so that no number of readings
averages them out. Every volt is in proportion to the site's factor, which is therefore integrated
in closed form and drawn anew. Their sizes are our own judgement.
"""

from dataclasses import dataclass, replace

import numpy as np
import scipy

from ..arrays import Floats, Integers
from ..soil.model import Soil
from ..soil.sampler import SoilSamples
from ..threads import on_large_stack
from .probed import CLEARANCE, apart
from .traverse import Traverse

METER = 0.02
"""Of each reading, and again of the meter's calibration."""
MODEL = 0.05
"""Of the grid's resistance: layers that are not level, and metal that is not quite as drawn."""
_FAR_GROUND = 0.15  # of what a reading differs from the resistance, which distant soil decides
_WANDER, _WANDER_REACH = 0.02, 0.3  # along the traverse, within this share of the probe's distance
_PLACING = 0.5  # m
_OVER_THE_GRID, _AT_THE_STAKE = 0.5, 5.0
_TOUCH_OWN, _TOUCH_SHARED = 0.3, 0.2
_RAREST = 0.005  # the chance under which readings are not explained
_SEED = 81


def traverse_errors(line: Traverse, points: Floats) -> Floats:
    """The covariance of the ln readings at these (x, y), as measures of the true resistance."""
    grid = line.grid
    model = np.maximum(line.field.reading(points), 1e-4 * grid.resistance)
    from_grid, from_stake = (np.maximum(apart(points, e), 1.0) for e in (grid.centre, line.probe))
    slope = grid.unit.leakage.surface_potential(points) / from_grid
    slope += line.field.of_stake(from_stake) / from_stake
    own = METER**2 + (_PLACING * slope / model) ** 2 + _OVER_THE_GRID**2 * grid.is_over(points)
    own += _AT_THE_STAKE**2 * (from_stake < CLEARANCE)
    far = _FAR_GROUND * np.minimum(grid.resistance / model - 1, 3.0)
    between = scipy.spatial.distance.cdist(points, points) / (_WANDER_REACH * line.distance)
    return np.asarray(np.diag(own) + np.outer(far, far) + _WANDER**2 * np.exp(-between) + METER**2)


def touch_errors(count: int) -> Floats:
    """The covariance of so many ln touch voltages."""
    return _TOUCH_OWN**2 * np.eye(count) + _TOUCH_SHARED**2


@dataclass(frozen=True)
class Agreement:
    """For each soil, the ln factor that best brings its predictions to the readings, and the χ²
    that is left. The `variance` of that `level` is the same for all."""

    level: Floats
    misfit: Floats
    variance: float
    count: int

    @classmethod
    def of(cls, readings: Floats, predicted: Floats, covariance: Floats) -> "Agreement":
        left = np.log(readings / np.atleast_2d(predicted))
        precision = on_large_stack(np.linalg.inv)(covariance)
        firmness = precision.sum()
        level = left @ precision.sum(axis=1) / firmness
        left -= level[:, None]
        misfit = np.einsum("sp,sp->s", left @ precision, left)
        return cls(level, misfit, float(1 / firmness), len(readings))

    @property
    def has_the_shape(self) -> bool:
        """Whether some soil's predictions run as the readings do, at whatever level."""
        return bool(self.misfit.min() <= scipy.special.chdtri(max(self.count - 1, 1), _RAREST / 5))


@dataclass(frozen=True)
class Weights:
    """How likely each of the `pool` is after a test. `level` is the ln factor on the soil that its
    lines have in common which the test asks for, and `freedom` the survey's standard deviation."""

    pool: SoilSamples
    shares: Floats
    level: Floats
    variance: float
    freedom: Floats
    taken_out: Floats

    @classmethod
    def of(cls, pool: SoilSamples, agreement: Agreement, is_scalable: bool) -> "Weights":
        """A grid's volts are not in proportion to the soil if it has shells or coatings."""
        freedom, taken_out = is_scalable * pool.sideways, is_scalable * np.log(pool.site_factors)
        level, spread = agreement.level + taken_out, agreement.variance + freedom**2
        logs = -0.5 * (agreement.misfit + level**2 / spread + np.log(spread))
        shares = np.exp(logs - logs.max())
        return cls(pool, shares / shares.sum(), level, agreement.variance, freedom, taken_out)

    @property
    def effective_count(self) -> float:
        """As how many equal soils they count (Kish)."""
        return float(1 / (self.shares @ self.shares))

    @property
    def _chance_of_more(self) -> float:
        spread = np.sqrt(self.variance + self.freedom**2)
        return float(scipy.special.ndtr(-self.level / spread).mean())

    @property
    def is_too_high(self) -> bool:
        """Whether hardly any soil of the survey would read so much."""
        return self._chance_of_more < _RAREST

    @property
    def is_too_low(self) -> bool:
        return self._chance_of_more > 1 - _RAREST

    def redrawn(self, most: int, ohms: Floats) -> tuple[SoilSamples, Integers, Floats]:
        """Equally likely soils, with the place of each in the pool and the factor put on it.

        They are no more than the effective count, so that a pass claims no more than they show.
        They are spread evenly over the pool's resistances, `ohms`, which steadies a range.
        """
        count = max(min(most, int(self.effective_count)), 1)
        trust = self.freedom**2 / (self.freedom**2 + self.variance)
        order = np.argsort(np.log(ohms) + trust * self.level - self.taken_out, kind="stable")
        marks = (np.arange(count) + 0.5) / count
        chosen = order[np.searchsorted(np.cumsum(self.shares[order])[:-1], marks)]
        chance = np.random.RandomState(_SEED).permutation(scipy.special.ndtri(marks))
        drawn = (trust * self.level)[chosen] + np.sqrt(trust * self.variance)[chosen] * chance
        factors, pool = np.exp(drawn - self.taken_out[chosen]), self.pool
        soils = tuple(map(scaled, (pool.soils[each] for each in chosen), factors.tolist()))
        own = factors * pool.site_factors[chosen], pool.noise, pool.sideways[chosen]
        return SoilSamples(soils, *own), chosen, factors


def scaled(soil: Soil, factor: float) -> Soil:
    return replace(soil, resistivities=[factor * each for each in soil.resistivities])
