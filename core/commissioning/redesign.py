"""What is left of a test when the metal is to change."""

from dataclasses import replace

from ..findings import BLOCKS, Finding, Rise, block, condition
from ..progress import Progress, silent
from ..study import Study, run_study
from .evidence import on_the_change
from .injection import OVER_LIMIT


def without_test(study: Study, progress: Progress = silent) -> Study:
    """A test is of the grid as built, so a design takes no credit from it.

    It is judged on the existing metal, and what it holds against that stands against the design.
    """
    if study.site_test is None:
        return study
    findings = [
        condition(
            "test_not_of_design",
            "The test is of the grid as built, so the design takes no credit from it. Once new "
            "metal is laid, remove its readings from the study and test again.",
        )
    ]
    if all(each.electrode for each in study.conductors):
        findings.append(
            block(
                "test_of_another_grid",
                "There is a test, and the grid that it was made on is not kept, so it was not "
                "judged. It may show a worse soil. Keep the existing grid, or remove the readings.",
            )
        )
    else:
        findings += _held_against(study, progress)
    return replace(study, site_test=None, findings=[*study.findings, *findings])


def _held_against(study: Study, progress: Progress) -> list[Finding]:
    result = run_study(study, progress)
    found, after = result.site_test, result.soil_range
    if found is None:
        return []
    unstated = on_the_change(replace(found, before=None), study, result.states, None)
    held = [each for each in (*found.findings, *unstated) if each.level == BLOCKS]
    # New metal may mend it, but only a new test can show that.
    held = [replace(e, code="measured_before_design") if e.code == OVER_LIMIT else e for e in held]
    if (before := found.before) and after:
        times = max(
            after.touch_share.high / before.touch_share.high,
            after.step_share.high / before.step_share.high,
        )
        raised = block(
            "test_raised_soil",
            "With the test, the existing grid's voltages reach {times:.2f} times those of the "
            "survey alone. Those of the design may too.",
            times=times,
        )
        held += [raised.unless_safe_with(Rise(times))] if times > 1 else []
    return held
