"""A finished run, as the few figures that the panel shows."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ...core.fatality.alarp import INTOLERABLE_RISK
from ...core.fatality.sensitivity import Scenario
from ...core.findings import verdict_name
from ...core.safety.check import Margin
from ...core.soil.survey import ProbeArray, Reading
from ...core.spread.remarks import advice
from ...core.study import Study, StudyResult
from ...core.tables.typed import clear_text
from ...core.wording import listing, tr
from ...processing_algorithms.framework.run import Run
from ...processing_algorithms.reports.earthing.commissioning import study as site_test
from ...processing_algorithms.reports.earthing.persons import headline
from ...processing_algorithms.reports.earthing.soil import soil_in_words
from ...processing_algorithms.steps import people
from .outcome import KeyFigure, Outcome, SoilCurve, TraverseCurve

_CURVE_POINTS = 40


def outcome_of(run: Run, stamp: str, layers: Sequence[str]) -> Outcome:
    # The Results group drops a layer that was not written, so nothing earlier is left in it.
    findings = [each for each in run.notes.findings if each.code != "earlier_outputs_left"]
    return Outcome(
        stamp,
        run.results["VERDICT"],
        run.failures,
        _of_earthing(run.studied[1]) if run.studied else _of_lightning(run),
        sorted(findings, key=lambda each: not each.blocks),
        [name for name in layers if name in run.results],
        curve_of(run),
        _handed_on(*run.studied) if run.studied else {},
        _remarks(run),
        run.is_provisional,
        _traverse_of(run.studied[1]) if run.studied else None,
    )


def _traverse_of(result: StudyResult) -> TraverseCurve | None:
    done = result.site_test.calibration if result.site_test else None
    if done is None or done.line is None or (found := done.implied) is None:
        return None
    read = np.column_stack([found.chainages, found.ohms])
    model = np.column_stack([done.line.chainages, done.line.curve])[::4]
    parts = read[found.is_used], read[~found.is_used], model
    used, dropped, curve = (each.tolist() for each in parts)
    return TraverseCurve(used, dropped, curve, found.resistance)


def _of_earthing(result: StudyResult) -> list[KeyFigure]:
    solution, check, risk = result.grid.solution, result.safety, result.risk.max_risk
    found, group = result.soil_range, result.risk.group

    def ranged(figure: KeyFigure, name: str) -> KeyFigure:
        interval = found and getattr(found, name)
        return replace(figure, low=interval.low, high=interval.high) if interval else figure

    def against(name: str, margin: Margin) -> KeyFigure:
        return KeyFigure(name, margin.voltage, "V", margin.limit, margin.is_exceeded)

    return [
        ranged(against(tr("Touch"), check.touch), "touch"),
        *([ranged(against(tr("Step"), check.step), "nearest_step")] if check.step else []),
        *([against(tr("Hand to hand"), check.hand)] if check.hand else []),
        KeyFigure(tr("Yearly risk"), risk, "", INTOLERABLE_RISK, risk >= INTOLERABLE_RISK),
        *([KeyFigure(tr("Group risk"), group.ratio, "×", 1.0, group.ratio >= 1)] if group else []),
        ranged(KeyFigure(tr("Resistance"), solution.resistance, "Ω"), "resistance"),
        KeyFigure("GPR", result.greatest_gpr, "V"),
    ]


def _of_soils(result: StudyResult) -> list[str]:
    remarks = []
    if found := result.soil_range:
        remarks.append(
            tr(
                "It fails in {unsafe} of {count} likely soils.",
                unsafe=found.unsafe_count,
                count=len(found.soils),
            )
        )
        if result.safety.touch.voltage < found.touch.low:
            remarks.append(tr("The best fit is milder than nearly all."))
    if result.seasons:
        worst = min(result.seasons, key=lambda each: min(each.touch.percent, each.step.percent))
        name = tr("As surveyed") if worst is result.seasons[0] else worst.name
        remarks.append(f"{tr('Worst season')}: {name}.")
    return [" ".join(remarks)] if remarks else []


def _of_shielding(results: Mapping[str, Any]) -> list[KeyFigure]:
    radius, limit, rate = results["WORST_RADIUS"], results["WORST_LIMIT"], results["FLASHOVERS"]
    return [
        KeyFigure(tr("Greatest sphere"), radius, "m", limit, radius >= limit),
        KeyFigure(tr("Items that pass"), results["SHIELDED"]),
        KeyFigure(tr("Items that fail"), results["EXPOSED"], is_exceeded=results["EXPOSED"] > 0),
        KeyFigure(tr("Undecided"), results["IN_DOUBT"]),
        *([] if rate is None else [KeyFigure(tr("Flashovers a year"), rate)]),
    ]


def _of_lightning(run: Run) -> list[KeyFigure]:
    counts = run.results
    if "SHIELDED" in counts:
        return _of_shielding(counts)
    failing = counts["FAILED"] - counts["UNDECIDED"]
    figures = [
        KeyFigure(tr("Structures that pass"), counts["PASSED"]),
        KeyFigure(tr("Structures that fail"), failing, is_exceeded=failing > 0),
        KeyFigure(tr("Undecided"), counts["UNDECIDED"]),
    ]
    ratios = [each.figures["ratio"] for each in run.structures if "ratio" in each.figures]
    if ratios:
        worst = float(max(ratios))
        figures.insert(0, KeyFigure(tr("Risk, times the limit"), worst, "", 1.0, worst > 1))
    of_lps = {"SEPARATION": (tr("Separation in air"), "m"), "RESISTANCE": (tr("Resistance"), "Ω")}
    figures += [
        KeyFigure(title, counts[name], unit)
        for name, (title, unit) in of_lps.items()
        if counts.get(name)
    ]
    rare = {"ERRORS": tr("With bad data"), "UNSOLVED": tr("No protection is enough")}
    return figures + [
        KeyFigure(title, counts[name], is_exceeded=True)
        for name, title in rare.items()
        if counts.get(name)
    ]


def _remarks(run: Run) -> list[str]:
    remarks = _of_soils(run.studied[1]) if run.studied else []
    if run.studied:
        remarks += [f"{name}: {text}." for name, text in headline(run.studied[1].risk).items()]
        remarks += [f"{k}: {text}." for k, text in site_test.headline(run.studied[1]).items()]
    if (sites := run.results.get("SITES", 0) + run.results.get("FAILED_SITES", 0)) > 1:
        remarks.append(
            tr(
                "The verdict is that of all {count} sites. The figures are those of the site of "
                "greatest risk.",
                count=sites,
            )
        )
    if lightning := run.results.get("LIGHTNING_VERDICT"):
        remarks.append(
            tr("Lightning, apart from this: {verdict}.", verdict=verdict_name(lightning))
        )
    if run.results.get("DESIGNED"):
        classes = ((each.name, each.figures.get("class", "none")) for each in run.structures)
        named = listing((f"{name} ({lps})" for name, lps in classes if lps != "none"), most=4)
        remarks.append(f"{tr('Class of the LPS')}: {named}.")
    if "UNSOLVED" in run.results:
        remarks.append(
            tr(
                "The verdict is that of the structures as they stand. The map shows what each "
                "needs, and is grey where a finding puts that in doubt."
            )
        )
    return remarks


def curve_of(run: Run) -> SoilCurve | None:
    if (fit := run.soil_fit) is None:
        return None

    def points(readings: Sequence[Reading]) -> list[tuple[float, float]]:
        return [(each.array.spacing, each.resistivity) for each in readings]

    arrays = [mean.array for mean in fit.means]
    if all(each.potential_gap is None for each in arrays):
        spacings = np.geomspace(arrays[0].near, arrays[-1].near, _CURVE_POINTS)
        arrays = list(map(ProbeArray.wenner, spacings.tolist()))
    fitted = zip(arrays, fit.apparent_resistivity(arrays).tolist(), strict=True)
    curve = SoilCurve(
        tr(
            "{soil}. The misfit is {misfit:.0f} %.", soil=soil_in_words(fit), misfit=fit.rms_percent
        ),
        points([each for mean in fit.means for each in mean.used]),
        points([each for mean in fit.means for each in mean.dropped]),
        [(array.spacing, resistivity) for array, resistivity in fitted],
    )
    if run.studied is None or (found := run.studied[1].soil_range) is None:
        return curve
    band = found.band
    return replace(
        curve,
        description=f"{curve.description} {advice(found)}",
        fitted=np.column_stack([band.spacings, band.best_fit]).tolist(),
        band=np.column_stack([band.spacings, band.low, band.high]).tolist(),
    )


def _circuit(scenario: Scenario) -> dict[str, float]:
    if scenario.step_path is not None:
        return {"SHOCK": 1, "STEP_BODY_FACTOR": scenario.step_path.body_factor}
    path = scenario.exposure.path
    paths = [(each.heart_factor, each.feet, each.hands) for _, each in people.PATH.options]
    gloves = {"GLOVES": path.gloves, "GLOVE_VOLTAGE": path.glove_voltage} if path.gloves else {}
    index = paths.index((path.heart_factor, path.feet, path.hands))
    return {"PATH": index, "BODY_FACTOR": path.body_factor, **gloves}


def _handed_on(study: Study, result: StudyResult) -> dict[str, dict[str, str]]:
    solution = result.grid.solution
    current = study.symmetrical_current(solution.resistance)
    current = current or max(each.current or 0.0 for each in study.faults)
    handed_on = {"surveytoalarp": {"CURRENT": clear_text(current)}}
    scenario = result.worst_scenario(study.people)
    if scenario is None:
        return handed_on
    fault, exposure = scenario.fault, scenario.exposure
    numbers = {
        "VOLTAGE": scenario.voltage,
        "CURRENT": fault.current or solution.current,
        "TIME": fault.time,
        "FAULTS_PER_YEAR": fault.per_year,
        "CONTACTS": exposure.contacts,
        "DURATION": exposure.duration,
        "CRF": exposure.crf,
        "FOOTWEAR": [each for _, each in people.FOOTWEAR.options].index(exposure.footwear),
        **_circuit(scenario),
        "SERIES_RESISTANCE": scenario.series_resistance,
    }
    return handed_on | {"risksensitivity": {k: clear_text(v) for k, v in numbers.items()}}
