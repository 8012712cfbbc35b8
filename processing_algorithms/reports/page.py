"""What a report is made of. `contents.py` puts it in order, and numbers it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ...core.findings import Finding
from .title_block import TitleBlock


@dataclass(frozen=True)
class Grid:
    """A table of texts. `bands` has the band, verdict or level that colours a (row, column).

    With no `caption`, it is headed by the title of its section. `widths` are those of the columns,
    in %. Without them, the columns fit their texts.
    """

    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    bands: Mapping[tuple[int, int], str] = field(default_factory=dict)
    caption: str = ""
    widths: Sequence[int] = ()


@dataclass(frozen=True)
class Pairs:
    """A table of names and values."""

    caption: str
    values: Mapping[str, str]


@dataclass(frozen=True)
class FindingsTable:
    """It is left out if there are no findings."""

    findings: Sequence[Finding]
    caption: str = ""


@dataclass(frozen=True)
class Picture:
    png: bytes
    caption: str


Block = str | Mapping[str, str] | Pairs | Grid | FindingsTable | Picture
"""A text is a paragraph, and a mapping is `Pairs` under the title of its section."""


@dataclass(frozen=True)
class Section:
    """Annexes come last, and have letters."""

    title: str
    blocks: Sequence[Block]
    is_annex: bool = False


@dataclass(frozen=True)
class Summary:
    """What the first page says beside the verdict and the main figures.

    `conclusion` is in sentences, and `basis` has the inputs that matter most. `findings` stand
    for those of the sites of a fleet, which are printed whole in their own sections. `aside` ends
    the conclusion with what the verdict does not cover.
    """

    conclusion: Sequence[str] = ()
    basis: Mapping[str, str] = field(default_factory=dict)
    findings: Sequence[Finding] = ()
    aside: Sequence[str] = ()


@dataclass(frozen=True)
class Report:
    """`verdict` is None where nothing is judged. `headline` holds the main figures.

    `labels` has the words for each parameter's id, which the findings are printed with.
    `short_names` has those to print for layers that are named after their file.
    """

    title: str
    verdict: str | None
    headline: Mapping[str, str]
    findings: Sequence[Finding]
    inputs: Mapping[str, str]
    sections: Sequence[Section]
    failures: Sequence[str] = ()
    summary: Summary = Summary()
    title_block: TitleBlock = field(default_factory=TitleBlock)
    labels: Mapping[str, str] = field(default_factory=dict)
    short_names: Mapping[str, str] = field(default_factory=dict)
