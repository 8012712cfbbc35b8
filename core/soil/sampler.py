"""Many soils that agree with a survey, drawn by sequential Monte Carlo.

Interfaces fall at random in the logarithm of depth, and ln ρ takes a random step at each. A
population of such soils is brought to the readings by tempering. Their number of layers is free,
whatever the best fit has. Nothing here depends on the grid.
"""

from dataclasses import dataclass

import numpy as np

from ..arrays import Flags, Floats, Integers, spans
from ..progress import Progress, silent
from .fit import SoilFit
from .likelihood import Scatter
from .model import Soil
from .quick_sounding import QuickSounding
from .survey import ProbeArray

_INTERFACES = 0.33  # expected in each factor of e in depth
_STEP, _STEP_FREEDOM = 1.2, 10  # the scale and the degrees of freedom of Student's t for ln ρ
_GREATEST_CONTRAST = np.log(3000.0)
_THINNEST = 0.3  # ln of a layer's bottom over its top; thinner ones would be phantoms
_SHALLOWEST = 0.3  # m, or a third of the shortest spacing if that is less
_SEEN = 3.0  # widest spacings; below that the readings say next to nothing
_DEEPEST = 2000.0  # m
_MOST_SEEN, _MOST_UNSEEN = 6, 2
_POPULATION = 600
_MOVES, _LAST_ROUNDS = 15, 12
_KEPT_SHARE = 0.7  # of the population's effective size, at each rise of the temperature
_SEED = 80


@dataclass(frozen=True)
class SoilSamples:
    """Equally likely soils of the site, each with the fit's `evidence`.

    Each is `site_factors` times the soil that the survey's lines have in common. `noise` is the
    standard deviation of the logarithm of one more reading, and `sideways` that of each factor.
    """

    soils: tuple[Soil, ...]
    site_factors: Floats
    noise: float
    sideways: Floats


def sample_soils(fit: SoilFit, count: int = 100, progress: Progress = silent) -> SoilSamples:
    """The same readings give the same soils, in whatever order they came."""
    # The legacy generator's stream is the one that numpy promises never to change.
    random = np.random.RandomState(_SEED)
    scatter = Scatter.of(fit, lambda _: progress(0.0))
    population = _Population(scatter, random)
    heat = 0.0
    while heat < 1:
        heat = population.tempered(heat)
        population.move(heat, lambda _, heat=heat: progress(0.6 * heat**0.25))  # type: ignore[misc]
    for done in range(_LAST_ROUNDS):
        share = 0.6 + 0.4 * done / _LAST_ROUNDS
        population.move(1.0, lambda _, share=share: progress(share))  # type: ignore[misc]

    member = np.arange(max(_POPULATION, 3 * count)) % _POPULATION
    row = population.row[member]
    left = scatter.centre[row] - population.curves[member]
    level = np.einsum("ps,ps->p", scatter.level_weights[row], left)
    level += scatter.level_error[row] * random.standard_normal(len(row))
    site = scatter.sideways[row] * random.standard_normal(len(row))
    soils = []
    for part in spans(len(member), 200):
        progress(1.0)
        soils += [
            population.soil(index, top, fit)
            for index, top in zip(member[part], (level + site)[part], strict=True)
        ]
    chosen = _evenly(soils, count)
    noise = float(np.sqrt(np.mean(scatter.noise[row] ** 2)))
    factors, sideways = np.exp(site[chosen]), scatter.sideways[row[chosen]]
    return SoilSamples(tuple(soils[each] for each in chosen), factors, noise, sideways)


def _evenly(soils: list[Soil], count: int) -> Integers:
    """A few that are spread evenly from the least resistive to the most, which steadies a range."""
    sounding = QuickSounding([ProbeArray.wenner(each) for each in (0.5, 1, 2, 4, 16, 64)])
    order = np.argsort(np.log(sounding.of_soils(soils)).sum(axis=1), kind="stable")
    return order[((np.arange(count) + 0.5) * len(soils) / count).astype(np.intp)]


def _step_density(steps: Floats) -> Floats:
    """Its logarithm, less that at zero."""
    return -(_STEP_FREEDOM + 1) / 2 * np.log1p((steps / _STEP) ** 2 / _STEP_FREEDOM)


class _Population:
    """Each member has rising ln `depths`, padded with infinity, and `steps` padded with zero. Its
    top layer has 1 Ω·m, and `row` is its row of the scatter."""

    def __init__(self, scatter: Scatter, random: np.random.RandomState) -> None:
        self._scatter, self._random = scatter, random
        self._sounding = QuickSounding(scatter.arrays)
        spacings = [each.wenner_spacing for each in scatter.arrays]
        self._top = np.log(min(min(spacings) / 3, _SHALLOWEST))
        self._floor = np.log(_SEEN * max(spacings))
        self._expected = _INTERFACES * (self._floor - self._top)
        shape = 20 * _POPULATION, _MOST_SEEN
        counts = random.poisson(self._expected, shape[0])
        is_used = np.arange(_MOST_SEEN) < counts[:, None]
        depths = np.sort(np.where(is_used, random.uniform(self._top, self._floor, shape), np.inf))
        steps = is_used * _STEP * random.standard_t(_STEP_FREEDOM, shape)
        kept = np.flatnonzero((counts <= _MOST_SEEN) & self._is_possible(depths, steps))
        self.depths, self.steps = depths[kept[:_POPULATION]], steps[kept[:_POPULATION]]
        self.curves = self._curves(self.depths, self.steps)
        self.row = np.zeros(_POPULATION, np.intp)

    def tempered(self, heat: float) -> float:
        """Resample for the next share of the likelihood, and return that share."""
        misfits, prior = self._scatter.every_misfit(self.curves), self._scatter.prior

        def evidence(share: float) -> Floats:
            logs = prior - share * misfits
            peak = logs.max(axis=1)
            return np.log(np.exp(np.maximum(logs - peak[:, None], -40)).sum(axis=1)) + peak

        before, rise = evidence(heat), 1 - heat
        while True:
            gain = evidence(heat + rise) - before
            weights = np.exp(gain - gain.max())
            if weights.sum() ** 2 >= _KEPT_SHARE * _POPULATION * (weights @ weights):
                break
            rise = min(rise / 2, 4 * heat) if heat else rise / 4
        marks = (np.arange(_POPULATION) + self._random.uniform()) / _POPULATION
        chosen = np.searchsorted(np.cumsum(weights)[:-1] / weights.sum(), marks)
        self.depths, self.steps = self.depths[chosen], self.steps[chosen]
        self.curves = self.curves[chosen]
        return 1.0 if rise == 1 - heat else heat + rise

    def move(self, heat: float, progress: Progress) -> None:
        """Draw each member's scatter anew, and then take Metropolis steps."""
        scatter, random = self._scatter, self._random
        logs = scatter.prior - heat * scatter.every_misfit(self.curves)
        sums = np.exp(np.maximum(logs - logs.max(axis=1, keepdims=True), -40)).cumsum(axis=1)
        self.row = (sums < random.uniform(size=(_POPULATION, 1)) * sums[:, -1:]).sum(axis=1)
        misfit = scatter.misfit(self.curves, self.row)
        proposals = self._differential, self._birth_or_death, self._nudge
        for done in range(_MOVES):
            progress(0.0)
            depths, steps, odds = proposals[done % len(proposals)]()
            tried = np.flatnonzero(self._is_possible(depths, steps) & np.isfinite(odds))
            curves = self._curves(depths[tried], steps[tried])
            new = scatter.misfit(curves, self.row[tried])
            gain = odds[tried] + heat * (misfit[tried] - new)
            wins = gain > -random.standard_exponential(_POPULATION)[tried]
            moved = tried[wins]
            self.depths[moved], self.steps[moved] = depths[moved], steps[moved]
            self.curves[moved], misfit[moved] = curves[wins], new[wins]

    def soil(self, index: int, top: float, fit: SoilFit) -> Soil:
        """A member with this ln Ω·m at the top, and with layers below all that the survey saw."""
        is_used = np.isfinite(self.depths[index])
        depths = self.depths[index, is_used].tolist()
        logs = [0.0, *np.cumsum(self.steps[index, is_used])]
        depth = self._floor
        for _ in range(_MOST_UNSEEN):
            depth += _THINNEST + self._random.exponential(1 / _INTERFACES)
            below = logs[-1] + _STEP * self._random.standard_t(_STEP_FREEDOM)
            if depth < np.log(_DEEPEST) and np.ptp([*logs, below]) <= _GREATEST_CONTRAST:
                depths, logs = [*depths, depth], [*logs, below]
        thicknesses = np.diff(np.exp(depths), prepend=0.0)
        return Soil(np.exp(top + np.array(logs)).tolist(), thicknesses.tolist(), fit.soil.evidence)

    def _curves(self, depths: Floats, steps: Floats) -> Floats:
        logs = np.column_stack([np.zeros(len(steps)), steps.cumsum(axis=1)])
        return np.log(self._sounding.of_layers(np.exp(logs), np.exp(depths)))

    def _is_possible(self, depths: Floats, steps: Floats) -> Flags:
        is_used, logs = np.isfinite(depths), steps.cumsum(axis=1)
        is_sound = (depths >= self._top) & (depths <= self._floor)
        is_sound[:, 1:] &= depths[:, 1:] > depths[:, :-1] + _THINNEST
        contrast = np.maximum(logs.max(axis=1), 0) - np.minimum(logs.min(axis=1), 0)
        return (is_sound | ~is_used).all(axis=1) & (contrast <= _GREATEST_CONTRAST)

    def _shifted(self, of_depths: Floats, of_steps: Floats) -> tuple[Floats, Floats, Floats]:
        is_used = np.isfinite(self.depths)
        steps = self.steps + is_used * of_steps
        odds = (_step_density(steps) - _step_density(self.steps)).sum(axis=1)
        return self.depths + of_depths, steps, odds

    def _differential(self) -> tuple[Floats, Floats, Floats]:
        """Along the difference of two members with as many layers."""
        counts = np.isfinite(self.depths).sum(axis=1)
        order, sizes = np.argsort(counts, kind="stable"), np.bincount(counts)
        ranks = (self._random.uniform(size=(2, _POPULATION)) * sizes[counts]).astype(np.intp)
        one, other = order[(sizes.cumsum() - sizes)[counts] + ranks]
        reach = np.exp(self._random.uniform(np.log(0.03), 0, (_POPULATION, 1)))
        depths = np.where(np.isfinite(self.depths), self.depths, 0.0)
        return self._shifted(*(reach * (each[one] - each[other]) for each in (depths, self.steps)))

    def _nudge(self) -> tuple[Floats, Floats, Floats]:
        """One interface moves, and the layer below it changes alone."""
        counts = np.isfinite(self.depths).sum(axis=1)
        slot = (self._random.uniform(size=_POPULATION) * counts).astype(np.intp)
        sizes = np.exp(self._random.uniform(np.log(0.02), 0.3, (2, _POPULATION, 1)))
        by_depth, by_step = sizes * self._random.standard_normal(sizes.shape)
        here, below = (np.eye(_MOST_SEEN, k=each)[slot] for each in (0, 1))
        return self._shifted(by_depth * here, by_step * (here - below))

    def _birth_or_death(self) -> tuple[Floats, Floats, Floats]:
        """A reversible jump. Half of the new steps are small, so that more are taken."""
        random, members = self._random, np.arange(_POPULATION)
        counts = np.isfinite(self.depths).sum(axis=1)
        is_born = random.uniform(size=_POPULATION) < 0.5
        dying = (random.uniform(size=_POPULATION) * counts).astype(np.intp)
        slot = np.where(is_born, _MOST_SEEN - 1, dying)
        small = 0.15
        new = _STEP * random.standard_t(_STEP_FREEDOM, _POPULATION)
        new *= random.choice([small, 1.0], _POPULATION)
        step = np.where(is_born, new, self.steps[members, slot])
        offered = (1 + np.exp(_step_density(step / small) - _step_density(step)) / small) / 2
        odds = np.log(self._expected / np.maximum(counts + is_born, 1) / offered)
        odds = np.where(is_born, odds, -odds)
        odds[counts == np.where(is_born, _MOST_SEEN, 0)] = -np.inf
        depths, steps = self.depths.copy(), self.steps.copy()
        anywhere = random.uniform(self._top, self._floor, _POPULATION)
        depths[members, slot] = np.where(is_born, anywhere, np.inf)
        steps[members, slot] = is_born * new
        order = np.argsort(depths, axis=1, kind="stable")
        return np.take_along_axis(depths, order, 1), np.take_along_axis(steps, order, 1), odds
