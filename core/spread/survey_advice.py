"""What the sampled soils would read, and which further reading would tell them apart."""

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..soil.fit import SoilFit
from ..soil.quick_sounding import QuickSounding
from ..soil.sampler import SoilSamples
from ..soil.survey import ProbeArray

_SPACINGS = 0.5 * 2.0 ** np.arange(11)
_WORTH_A_READING = 0.05
_FEWEST_SOILS = 10


@dataclass(frozen=True)
class CurveBand:
    """The Ω·m that 5, 50 and 95 % of the soils would read less than, at each spacing in m.

    `best_fit` is what that soil would read. The spacing is AB/2 if the survey has only Schlumberger
    readings, and otherwise it `is_wenner`.
    """

    is_wenner: bool
    spacings: Floats
    best_fit: Floats
    low: Floats
    middle: Floats
    high: Floats

    @classmethod
    def of(cls, fit: SoilFit, samples: SoilSamples) -> "CurveBand":
        read = [mean.array for mean in fit.means]
        is_wenner = any(each.potential_gap is None for each in read)
        spacings = np.geomspace(read[0].spacing / 2, read[-1].spacing * 2, 50)
        arrays = list(map(ProbeArray.wenner if is_wenner else ProbeArray.schlumberger, spacings))
        best, *curves = QuickSounding(arrays).of_soils([fit.soil, *samples.soils])
        shares = np.quantile(curves, [0.05, 0.5, 0.95], axis=0, method="hazen")
        return cls(is_wenner, spacings, best, *shares)

    def place_of(self, array: ProbeArray) -> float:
        """The spacing at which a reading belongs on these curves."""
        return array.wenner_spacing if self.is_wenner else array.spacing


@dataclass(frozen=True)
class NextReading:
    """A Wenner `spacing` in m, and the share by which it could narrow the range of the margin."""

    spacing: float
    narrowing: float


def next_reading(
    fit: SoilFit, samples: SoilSamples, shares: Floats, width: float
) -> NextReading | None:
    """The spacing that best explains each soil's voltage over its limit, if any does.

    A reading with a correlation r to that, on logarithms, leaves √(1 - r²) of its spread. It has
    the survey's noise and its line's factor, and cannot tell the site's own factor. `width` is the
    site's, in m.
    """
    count, wanted = len(shares), _centred(np.log(shares))
    if count < _FEWEST_SOILS or not wanted.any():
        return None
    reach = max(mean.array.wenner_spacing for mean in fit.means)
    spacings = _SPACINGS[max(2 * reach, 2 * width, 1.0) >= _SPACINGS]
    sounding = QuickSounding([ProbeArray.wenner(each) for each in spacings])
    read = _centred(np.log(sounding.of_soils(samples.soils) / samples.site_factors[:, None]))
    signal = np.sum(read**2, axis=0)
    explained = (wanted @ read) ** 2 / (signal * (wanted @ wanted))
    # Some of it is explained by chance, and noise hides some more.
    explained = 1 - (1 - explained) * (count - 1) / (count - 2)
    explained *= signal / (signal + count * (samples.noise**2 + np.log(samples.site_factors).var()))
    narrowing = 1 - float(np.sqrt(1 - explained.max()))
    if narrowing < _WORTH_A_READING:
        return None
    return NextReading(float(spacings[explained.argmax()]), narrowing)


def _centred(values: Floats) -> Floats:
    """About their mean, with the extremes drawn in, so that one odd soil cannot decide."""
    held = np.clip(values, *np.quantile(values, [0.025, 0.975], axis=0))
    return held - held.mean(axis=0)
