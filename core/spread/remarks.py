"""The findings about the soil's range and its seasons."""

from ..findings import Finding, block, condition, note
from ..soil.model import Soil
from ..wording import tr
from .results import SoilRange, fewest_soils, most_unsafe


def no_seasons() -> Finding:
    return condition(
        "no_seasons",
        "No seasons were given, so the soil must stay all year as it was surveyed or typed. "
        "Drought, frost and thaw can raise the voltages several times. Give {parameter}.",
        parameter="SEASONS",
    )


def range_unchecked(soil: Soil) -> list[Finding]:
    """For a fitted soil that comes without its readings."""
    if soil.evidence is None:
        return []
    return [
        block(
            "soil_range_unchecked",
            "The soil was fitted to a survey, and only that one fit is judged here. Other soils "
            "agree with the readings too, and may fail. Give the survey, or the whole "
            "table that 'Fit a soil model' wrote, and use the Earthing study.",
        )
    ]


def best_fit_only() -> Finding:
    return condition(
        "best_fit_only",
        "{parameter} is 0, so only the best fit was judged. Other soils agree with the survey too, "
        "and may fail.",
        parameter="SOIL_SAMPLES",
    )


def seasons_unchecked() -> Finding:
    return block(
        "seasons_unchecked",
        "The rasters are for the soil as surveyed, and their study has seasons, which are not "
        "judged here. Run the Earthing study for the verdict.",
    )


def site_test_unchecked() -> Finding:
    return block(
        "site_test_unchecked",
        "The rasters' study has a site test, which is not judged here. Run the Earthing study for "
        "the verdict.",
    )


def judged_later() -> Finding:
    return note(
        "one_soil_mapped",
        "These results are for one soil: the given one, or the best fit, as surveyed. The steps "
        "that give a verdict also judge its range and its seasons.",
    )


def too_large(most: int) -> Finding:
    return block(
        "soil_range_too_large",
        "The grid is too large to be solved in so many soils, so only the best fit was judged. "
        "Set {parameter} to {most} or fewer, or to 0 for the best fit alone.",
        parameter="SOIL_SAMPLES",
        most=most,
    )


def quoted_season(name: str) -> Finding:
    return note(
        "maps_of_another_season",
        "Season '{name}' has the least margin. The quoted voltages and limits are from the worst "
        "season. The resistance and the volts in the rasters are for the soil as surveyed.",
        name=name,
    )


def needs_full_credit() -> Finding:
    return block(
        "surfacing_credited_in_full",
        "EN 50522 credits the surfacing in full. Derated for its thickness as in IEEE 80, too many "
        "of the soils that agree with the survey would fail. A thicker layer earns more.",
    )


def on_range(found: SoilRange) -> list[Finding]:
    count, confidence = len(found.soils), found.confidence
    unsafe, most = found.unsafe_count, most_unsafe(count, confidence)
    findings = []
    if most < 0:
        findings.append(
            block(
                "too_few_soils",
                "The number of soils, {count}, is too small to show a confidence of {percent:g} %. "
                "Set {parameter} to {fewest} or more.",
                count=count,
                percent=100 * confidence,
                parameter="SOIL_SAMPLES",
                fewest=fewest_soils(confidence),
            )
        )
    if unsafe > max(most, 0):
        findings.append(
            block(
                "soil_range_unsafe",
                "The site fails in {unsafe} of {count} soils that agree with the survey, and a "
                "confidence of {percent:g} % allows {most}. Touch is from {low:.0f} to {high:.0f} "
                "V. Strengthen the grid, or measure more. {advice}",
                unsafe=unsafe,
                count=count,
                percent=100 * confidence,
                most=max(most, 0),
                low=found.touch.low,
                high=found.touch.high,
                advice=advice(found),
            )
        )
    return findings


def advice(found: SoilRange) -> str:
    if found.next_reading is None:
        return tr("No single reading would narrow the range much. More whole lines may.")
    return tr(
        "A reading at a Wenner spacing of {spacing:g} m could narrow the range by about "
        "{percent:.0f} %.",
        spacing=found.next_reading.spacing,
        percent=100 * found.next_reading.narrowing,
    )
