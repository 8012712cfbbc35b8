"""Writes docs/validation.md. Run it with /usr/bin/python3."""

import inspect
import re
import sys
from collections.abc import Iterator
from typing import Any

import numpy as np
from headless import ROOT, start_qgis

INTRODUCTION = """# Validation of the earthing methods

This page compares published figures with the plugin's results at its default accuracy. *Gap* is
the difference from the published value, or from the nearest end of a published range. A gap in
*points* is a difference between two percentages. The tests fail if a gap is greater than *Allowed*.
Where *Allowed* is "none", the figure is shown only for information, and the text above its table
says why. `scripts/validation.py` writes this page from `tests/support/published.py`.

**The figures were not checked against the standards' own texts.** They are transcriptions, from
public repositories or from B. R. M. Coutinho, *Avaliação de malhas de aterramento de subestações*,
UFMG, 2021. The only field measurements are [two small trials](#field-trials), and the plugin
misses one.

[Earthing methods](methods.md) explains the terms, and [performance](performance.md) gives the
solver's own numerical error. The lightning cases are in [lightning](lightning.md#what-is-checked).
"""
_FOLDED_FROM = 30


def row_of(figure: Any) -> str:
    unit = " points" if figure.in_points else " %"
    published = " to ".join(f"{value:g}" for value in np.atleast_1d(figure.published))
    allowed = "none" if figure.allowed is None else f"{round(figure.allowed, 3):g}{unit}"
    cells = figure.case, figure.quantity, published, f"{figure.ours:.4g}"
    return f"| {' | '.join(cells)} | {round(figure.gap, 2) + 0:+.2f}{unit} | {allowed} |"


def section_of(group: Any) -> str:
    figures = list(group())
    header = "| Case | Quantity | Published | Plugin | Gap | Allowed |\n" + "| --- " * 6 + "|"
    table = "\n".join([header, *map(row_of, figures)])
    if len(figures) > _FOLDED_FROM:
        held = [figure for figure in figures if figure.allowed is not None]
        worst = max(held, key=lambda figure: abs(figure.gap))
        summary = f"{len(figures)} figures. The widest tested gap is {worst.gap:+.2f}"
        unit = " points" if worst.in_points else " %"
        table = f"<details><summary>{summary}{unit}</summary>\n\n{table}\n\n</details>"
    return f"{inspect.getdoc(group)}\n\n{table}\n"


def soil_range() -> Iterator[Any]:
    """## The soil's range

    A range should hold the truth 90 times in 100, which stands here as the published figure. Each
    generator made 100 synthetic surveys of known soils. That takes too long for a test, so these
    rows repeat the [benchmark's results](soil-range.md#how-well-it-works).
    """
    from published import Figure

    page, generator = (ROOT / "docs" / "soil-range.md").read_text("utf-8"), ""
    for name, quantity, held in re.findall(r"(?m)^\| (`\w+` )?\| (\w+) \| (\d+) \|", page):
        generator = name.strip() or generator
        yield Figure(generator, f"{quantity} within its range (%)", 90, int(held), 5, True)


if __name__ == "__main__":
    start_qgis()
    sys.path.append(str(ROOT / "tests" / "support"))
    from published import GROUPS

    page = "\n".join([INTRODUCTION, *map(section_of, (*GROUPS, soil_range))])
    (ROOT / "docs" / "validation.md").write_text(page, encoding="utf-8")
