"""The frame of every report: verdict, warnings, inputs, assumptions, sections and versions.

Every text is escaped here, so what users type stays text.
"""

import base64
import platform
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from html import escape

import numpy
import scipy
import shapely
from qgis.core import Qgis

from ...core.wording import tr
from .. import about

_STYLE = """
body { font: 11pt/1.45 sans-serif; color: #1d2b36; background: #fff; max-width: 50em;
       margin: 2em auto; padding: 0 1em; }
h1 { font-size: 1.6em; margin-bottom: 0; }
h2 { font-size: 1.2em; border-bottom: 1px solid #b8c4cc; margin-top: 1.8em; }
table { border-collapse: collapse; margin: 0.8em 0; }
th, td { text-align: left; vertical-align: top; padding: 0.2em 1.2em 0.2em 0;
         border-bottom: 1px solid #e2e8ec; }
.verdict { background: #eef4f8; padding: 0.2em 1em; }
.warnings { background: #fdf3e1; border-left: 4px solid #f2a93b; padding: 0.6em 1em 0.6em 2em; }
li { margin: 0.3em 0; }
img { max-width: 100%; }
.small { color: #55656f; font-size: 0.9em; }
"""


@dataclass(frozen=True)
class Grid:
    """A table of texts."""

    header: Sequence[str]
    rows: Sequence[Sequence[str]]


@dataclass(frozen=True)
class Picture:
    png: bytes
    caption: str


@dataclass(frozen=True)
class Section:
    """A text is a paragraph, and a mapping a table of names and values."""

    title: str
    blocks: Sequence[str | Mapping[str, str] | Grid | Picture]


def render_page(
    title: str,
    verdict: Mapping[str, str],
    warnings: Sequence[str],
    inputs: Mapping[str, str],
    assumptions: Sequence[str],
    sections: Sequence[Section],
) -> str:
    versions = tr(
        "{name} {version}, QGIS {version2}, Python {python_version}, numpy {version3}, scipy "
        "{version4}, shapely {version5}",
        name=about.NAME,
        version=about.VERSION,
        version2=Qgis.version(),
        python_version=platform.python_version(),
        version3=numpy.__version__,
        version4=scipy.__version__,
        version5=shapely.__version__,
    )
    parts = [
        '<!DOCTYPE html><html lang="en"><head><meta charset="utf-8">',
        f"<title>{escape(title)}</title><style>{_STYLE}</style></head><body>",
        f'<h1>{escape(title)}</h1><p class="small">{date.today().isoformat()}</p>',
        f'<div class="verdict">{_block(verdict)}</div>',
        f"<h2>Warnings</h2>{_items(warnings, 'warnings')}",
        f"<h2>Inputs</h2>{_block(inputs)}",
        f"<h2>Assumptions and defaults</h2>{_items(assumptions, 'assumptions')}",
        *(
            f"<h2>{escape(section.title)}</h2>{''.join(map(_block, section.blocks))}"
            for section in sections
        ),
        f'<h2>Versions</h2><p class="small">{escape(versions)}</p></body></html>',
    ]
    return "\n".join(parts)


def _items(texts: Sequence[str], kind: str) -> str:
    return f'<ul class="{kind}">{_each("li", texts)}</ul>' if texts else "<p>None.</p>"


def _each(tag: str, texts: Iterable[str]) -> str:
    return "".join(f"<{tag}>{escape(text)}</{tag}>" for text in texts)


def _block(block: str | Mapping[str, str] | Grid | Picture) -> str:
    if isinstance(block, str):
        return _each("p", [block])
    if isinstance(block, Picture):
        data, caption = base64.b64encode(block.png).decode(), escape(block.caption)
        image = f'<img alt="{caption}" src="data:image/png;base64,{data}">'
        return f'<p>{image}<br><span class="small">{caption}</span></p>'
    if isinstance(block, Grid):
        rows = [_each("th", block.header), *(_each("td", row) for row in block.rows)]
    else:
        rows = [_each("th", [name]) + _each("td", [value]) for name, value in block.items()]
    return f"<table>{''.join(f'<tr>{row}</tr>' for row in rows)}</table>"
