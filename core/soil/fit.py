"""From readings to a layered soil: the choice of layers, and how far to trust the result."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..findings import Finding, HasFindings, note
from ..libraries import scipy_stats
from ..progress import Progress, silent, stage
from ..wording import listing, tr
from .inversion import METER_ERROR, Inversion, invert
from .model import Soil, SurveyEvidence
from .sounding import Sounding
from .survey import (
    ProbeArray,
    Reading,
    SpacingMean,
    looks_like_resistances,
    spacing_means,
    survey_findings,
)

MAX_LAYERS = 5
POOR_FIT = 0.10
"""A root-mean-square misfit above this fraction draws a warning."""

_LONE_JUMP = 1.25
_SIGNIFICANCE = 0.05
_UNDETERMINED = 3.0  # a parameter this many times uncertain is not set by the survey


@dataclass(frozen=True)
class SoilFit(HasFindings):
    """`rms_percent` is the root mean square of fitted/measured - 1 over the spacing means.

    Each value of the soil may be multiplied or divided by its factor within one standard
    deviation. A factor is None where the survey does not bound the value.
    """

    soil: Soil
    means: tuple[SpacingMean, ...]
    rms_percent: float
    resistivity_factors: tuple[float | None, ...]
    thickness_factors: tuple[float | None, ...]
    findings: tuple[Finding, ...]

    def apparent_resistivity(self, arrays: Sequence[ProbeArray]) -> Floats:
        """What the fitted soil would read, in Ω·m."""
        return Sounding(*_distances(arrays)).apparent_resistivity(
            np.array(self.soil.resistivities), np.array(self.soil.thicknesses)
        )


def fit_soil(
    readings: Sequence[Reading],
    layers: int = 0,
    drop_outliers: bool = True,
    progress: Progress = silent,
) -> SoilFit:
    """Fit `layers` horizontal layers, or with 0 as many as the readings justify, up to five."""
    means = spacing_means(readings, drop_outliers)
    if not 0 <= layers <= MAX_LAYERS:
        raise InputError(
            "{layers} soil layers were asked for. Give 1 to {max_layers}, or 0.",
            layers=layers,
            max_layers=MAX_LAYERS,
        )
    most = min(MAX_LAYERS, (len(means) + 1) // 2)
    if layers > most:
        raise InputError(
            "{layers} layers have {unknowns} unknowns, and the survey's different spacings "
            "number only {count}. Ask for at most {most}, or add spacings.",
            layers=layers,
            unknowns=2 * layers - 1,
            count=len(means),
            most=most,
        )
    # With as many unknowns as spacings any curve fits, so only two layers may go that far.
    tried = layers or max(min(most, 2), min(most, len(means) // 2))
    near, far = _distances([mean.array for mean in means])
    measured = np.array([mean.resistivity for mean in means])
    fits: list[Inversion] = []
    for done in range(tried):
        part = stage(progress, (done / tried) ** 2, ((done + 1) / tried) ** 2)
        fits.append(invert(near, far, measured, fits[-1].soil if fits else None, part))
        if not layers and fits[-1].rms < METER_ERROR / 2:
            break
    chosen = fits[-1] if layers else _simplest_adequate(fits)

    factors = [
        None if at_limit or spread > np.log(1000) else float(np.exp(spread))
        for spread, at_limit in zip(chosen.spread, chosen.at_limit, strict=True)
    ]
    count = len(chosen.soil.resistivities)
    return SoilFit(
        replace(chosen.soil, evidence=_evidence(chosen, means)),
        tuple(means),
        100 * chosen.rms,
        tuple(factors[:count]),
        tuple(factors[count:]),
        (
            *getattr(readings, "findings", ()),
            *survey_findings(means),
            *_fit_findings(chosen, means, factors),
        ),
    )


def _evidence(fit: Inversion, means: Sequence[SpacingMean]) -> SurveyEvidence:
    """The spread is the greatest of three ratios: a mean over the fitted curve, a line over the
    others, and the jump from a lone first reading to the next, which nothing else confirms."""
    first, *deeper = sorted(means, key=lambda mean: mean.array.wenner_spacing)
    ratios = [1.0, math.exp(-fit.residuals.min()), *_line_medians(means)]
    if deeper and len(first.used) == 1:
        jump = math.exp(abs(math.log(first.resistivity / deeper[0].resistivity)))
        ratios += [jump] if jump > _LONE_JUMP else []
    ratios.append(unit_doubt(means))
    return SurveyEvidence(first.resistivity, max(ratios), [first, *deeper][-1].array.wenner_spacing)


def unit_doubt(means: Sequence[SpacingMean]) -> float:
    """How many times higher the soil is if the readings are resistances, or 1 if they seem not."""
    if not looks_like_resistances(means):
        return 1.0
    return max(2 * math.pi * float(np.median([each.array.wenner_spacing for each in means])), 1.0)


def _line_medians(means: Sequence[SpacingMean]) -> list[float]:
    """Each line over the mean. Dropped readings count: one is a slip, but a line of them is
    soil."""
    ratios: dict[str, list[float]] = {}
    for mean in means:
        for reading in mean.used + mean.dropped:
            ratios.setdefault(reading.line, []).append(reading.resistivity / mean.resistivity)
    return [float(np.median(each)) for each in ratios.values() if each[1:]]


def _distances(arrays: Sequence[ProbeArray]) -> tuple[Floats, Floats]:
    return np.array([each.near for each in arrays]), np.array([each.far for each in arrays])


def _simplest_adequate(fits: Sequence[Inversion]) -> Inversion:
    """Take more layers only when they pass an F test, or halve the misfit of a poor fit."""
    chosen = fits[0]
    for richer in fits[1:]:
        mends_poor_fit = chosen.rms > POOR_FIT and richer.rms < chosen.rms / 2
        if mends_poor_fit or _is_significant(chosen, richer):
            chosen = richer
    return chosen


def _is_significant(simpler: Inversion, richer: Inversion) -> bool:
    if richer.freedom < 1:
        return False
    added = simpler.freedom - richer.freedom
    gain = (simpler.squared_error - richer.squared_error) / added
    scatter = richer.squared_error / richer.freedom
    if scatter < METER_ERROR**2:
        # The noise is then taken as known, not estimated from a few residuals.
        return bool(
            scipy_stats().chi2.sf(added * gain / METER_ERROR**2, added) < _SIGNIFICANCE / 10
        )
    return bool(scipy_stats().f.sf(gain / scatter, added, richer.freedom) < _SIGNIFICANCE)


def _fit_findings(
    fit: Inversion, means: Sequence[SpacingMean], factors: Sequence[float | None]
) -> list[Finding]:
    findings = []
    layers = len(fit.soil.resistivities)
    if fit.rms > POOR_FIT:
        worst = int(np.abs(fit.residuals).argmax())
        mean = means[worst]
        findings.append(
            note(
                "poor_soil_fit",
                "The soil model fits poorly: it misses the readings by {rms:.0f} % "
                "(RMS). The worst is at {spacing:.4g} m, where {resistivity:.4g} Ω·m was measured "
                "and the model gives {fitted:.4g}. Check that reading. Every result that "
                "uses this soil is as uncertain.",
                rms=100 * fit.rms,
                spacing=mean.array.spacing,
                resistivity=mean.resistivity,
                fitted=mean.resistivity * np.exp(fit.residuals[worst]),
            )
        )
    if fit.freedom < 1:
        findings.append(
            note(
                "few_spacings",
                "The model has as many unknowns as the survey has spacings ({count}), so a small "
                "misfit proves nothing and the uncertainties are understated. Add spacings.",
                count=len(means),
            )
        )
    names = [tr("the resistivity of layer {number}", number=number + 1) for number in range(layers)]
    names += [
        tr("the thickness of layer {number}", number=number + 1) for number in range(layers - 1)
    ]
    loose = [
        name
        for name, factor in zip(names, factors, strict=True)
        if factor is None or factor > _UNDETERMINED
    ]
    if loose:
        findings.append(
            note(
                "soil_not_fixed",
                "The survey does not fix {items} to within a factor of {undetermined:g}: other "
                "values fit as well. Add spacings, or use fewer layers.",
                items=listing(loose, separator=", "),
                undetermined=_UNDETERMINED,
            )
        )
    return findings
