"""A report as one self-contained HTML page."""

import base64
from html import escape

from ...core.wording import tr
from .contents import pieces_of
from .markup import SHARED_STYLE, ContentsList, Illustration, Masthead, Piece, Tabulation
from .page import Report

_SCREEN_STYLE = """
body { font: 11pt/1.45 sans-serif; background: #fff; max-width: 52em; margin: 2em auto;
       padding: 0 1em; print-color-adjust: exact; }
h1 { font-size: 1.6em; margin: 0; }
h2 { font-size: 1.2em; margin-top: 1.8em; border-bottom: 1px solid #b8c4cc; }
table { margin-bottom: 1em; }
td { overflow-wrap: break-word; }
sub { line-height: 0; }
figure { margin: 1.2em 0; }
figure img { display: block; max-width: 100%; max-height: 44em; margin: auto; }
.title img { max-width: 14em; max-height: 4.5em; }
.caption { margin: 1.2em 0 0.3em; }
figure .caption { margin-top: 0.3em; }
h2, .caption { break-after: avoid; }
figure, tr { break-inside: avoid; }
figure .caption { break-after: auto; }
"""


def as_html(report: Report) -> str:
    body = "\n".join(map(_html, pieces_of(report)))
    return (
        f'<!DOCTYPE html><html lang="{tr("en")}"><head><meta charset="utf-8">\n'
        f"<title>{escape(report.title)}</title><style>{_SCREEN_STYLE}{SHARED_STYLE}</style>"
        f"</head><body>\n{body}\n</body></html>\n"
    )


def _html(piece: Piece) -> str:
    if isinstance(piece, Masthead):
        return piece.html(_embedded(piece.logo, tr("Logo")) if piece.logo else "")
    if isinstance(piece, ContentsList):
        return piece.html + piece.table([""] * len(piece.headings)).html()
    if isinstance(piece, Illustration):
        image = _embedded(piece.png, piece.caption)
        return f"<figure>{image}<figcaption>{piece.caption_html}</figcaption></figure>"
    return piece.html() if isinstance(piece, Tabulation) else piece.html


def _embedded(png: bytes, description: str) -> str:
    data = base64.b64encode(png).decode()
    return f'<img alt="{escape(description)}" src="data:image/png;base64,{data}">'
