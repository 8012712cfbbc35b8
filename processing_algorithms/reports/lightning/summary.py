"""What the lightning reports say about a whole layer, and about the method."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

from ....core.fatality.alarp import BANDS
from ....core.findings import FAIL, PASS, UNDECIDED
from ....core.lightning.assessment import StructureRisk
from ....core.lightning.standard.editions import Edition
from ....core.lightning.standard.option_names import measure_in_words
from ....core.wording import filled, listing, tr
from ..numbers import figure
from ..page import Grid, Section


def word(code: str) -> str:
    """A value of an output field, as the reader's language has it."""
    return {
        "pass": tr("Passes"),
        "fail": tr("Fails"),
        UNDECIDED: tr("Undecided"),
        "full_method": tr("Needs the full method"),
        "not_needed": tr("Not needed"),
        "found": tr("Needed"),
        "none_passes": tr("Nothing passes"),
        "none": "–",
    }.get(code) or measure_in_words(code)


def edition_title(edition: Edition) -> str:
    return {
        Edition.IEC_2010: tr("IEC 62305-2:2010, edition 2 (NP EN 62305-2, NBR 5419-2:2015)"),
        Edition.IEC_2024: "IEC 62305-2:2024",
        Edition.NBR_2026: "NBR 5419-2:2026",
        Edition.SIMPLIFIED: tr("Simplified method of IEP and CTE 81 (2026)"),
    }[edition]


def verdict_counts(edition: Edition, verdicts: Mapping[str | None, int]) -> dict[str, str]:
    rows = {
        tr("Method"): edition_title(edition),
        tr("Structures that pass"): str(verdicts.get("pass", 0)),
        tr("Structures that fail"): str(verdicts.get("fail", 0)),
    }
    others = (
        (UNDECIDED, tr("Structures that are undecided")),
        ("full_method", tr("Structures outside the method's scope")),
        (None, tr("Structures with an error")),
    )
    return rows | {label: str(verdicts[code]) for code, label in others if verdicts.get(code)}


def conclusion(results: Sequence[StructureRisk]) -> list[str]:
    sentences = {
        FAIL: tr("The risk is above the tolerable, and protection is needed, for: {names}."),
        UNDECIDED: tr("No verdict can be given, until their findings are resolved, for: {names}."),
        "full_method": tr(
            "The simplified method does not apply, and the full one is needed, for: {names}."
        ),
        None: tr("There is no result, because of an error in the inputs, for: {names}."),
        PASS: tr("The risk is tolerable, with no further protection, for: {names}."),
    }
    names: dict[str | None, list[str]] = defaultdict(list)
    has_measures = False
    for each in results:
        names[each.verdict].append(each.name)
        has_measures |= each.verdict == FAIL and "lps" in each.figures
    stated = [
        filled(sentence, names=listing(names[verdict]))
        for verdict, sentence in sentences.items()
        if verdict in names
    ]
    if has_measures:
        stated.append(tr("The measures that were found are in the table of structures."))
    return stated


def main_inputs(results: Sequence[StructureRisk], limits: Mapping[str, float]) -> dict[str, str]:
    """The range of each kind of density that was used, and the limits of the risks found."""
    labels = {
        "n_g_used": tr("Flash density N_G (per km² a year)"),
        "n_sg_used": tr("Strike-point density N_SG (per km² a year)"),
    }
    rows, known = {}, set[str]().union(*{tuple(each.figures) for each in results})
    for name, label in labels.items():
        if used := [value for each in results if (value := each.figures.get(name)) is not None]:
            rows[label] = " – ".join(dict.fromkeys(map(figure, (min(used), max(used)))))
    for risk, limit in limits.items():
        if risk.lower() in known:
            rows[tr("Tolerable risk {risk} (a year)", risk=risk)] = figure(limit)
    return rows


def summary_section(
    rows: Sequence[tuple[str, Mapping[str, Any]]], columns: Mapping[str, str], count: int
) -> Section:
    """`rows` are names and values by column. A column with no values is left out."""
    shown = [name for name in columns if any(values.get(name) is not None for _, values in rows)]

    def cell(values: Mapping[str, Any], name: str) -> str:
        value = values.get(name)
        if value is None:
            return tr("No result") if "error" in values and name in ("verdict", "solution") else ""
        return word(value) if isinstance(value, str) else figure(value)

    grid = Grid(
        [tr("Structure"), *(columns[name] for name in shown)],
        [[title, *(cell(values, name) for name in shown)] for title, values in rows],
        {
            (number, shown.index("verdict") + 1): _colour(values["ratio"], values["verdict"])
            for number, (_, values) in enumerate(rows)
            if "verdict" in shown and "ratio" in values
        },
        tr("The structures, from the greatest risk"),
    )
    rest = tr(
        "These are the {shown} at greatest risk, of {count}. The output layer has them all.",
        shown=len(rows),
        count=count,
    )
    return Section(tr("Structures"), [grid, rest] if count > len(rows) else [grid])


def _colour(ratio: float, verdict: str) -> str:
    """The band whose colour the map gives this structure, if it has one."""
    if verdict == UNDECIDED:
        return ""
    return BANDS[0 if verdict == "pass" else 1 if ratio <= 10 else 2]


def method_section(edition: Edition) -> Section:
    areas = tr(
        "A_D is the ground within three times the height of any part of the footprint. The ground "
        "is taken as flat."
    )
    if edition is Edition.SIMPLIFIED:
        simplified = tr(
            "R = (N_D·P_D + N_I·P_I)·r_f·L·(1 + t_s/8760), from IEP and CTE 81, Guia de Cálculo do "
            "Risco, Método Simplificado, 2026. It covers physical damage, and not the electrical "
            "installation. The guide treats one line; several are summed here, which no published "
            "example checks."
        )
        return Section(tr("Method and its limits"), [simplified, areas])
    own = {
        Edition.IEC_2010: tr("Each risk is summed over the zones."),
        Edition.IEC_2024: tr("R and F are judged zone by zone."),
        Edition.NBR_2026: tr(
            "No published example checks this edition. It is edition 2, whose table numbers are "
            "shown, with the factor r_s and with the frequency F in place of R2. F is judged zone "
            "by zone. N_G must be that of the standard's Table F.1, which this software does not "
            "hold."
        ),
    }[edition]
    source = tr("Each component is events × probability × loss.")
    return Section(tr("Method and its limits"), [f"{source} {own}", areas])
