"""What the panel shows of a run. It is kept beside the run's layers, and outlives the session."""

import json
import os
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path
from typing import Any

from ...core.findings import VERDICTS, Finding
from ...core.study import PROVISIONAL
from ...processing_algorithms.layers.storage.failures import writing

RESULTS_SUFFIX = ".results"
_FILE = "outcome.json"


@dataclass(frozen=True)
class KeyFigure:
    """It is in the `unit`. `low` and `high` bound it, where the soil's range is known."""

    name: str
    value: float
    unit: str = ""
    limit: float | None = None
    is_exceeded: bool = False
    low: float | None = None
    high: float | None = None


@dataclass(frozen=True)
class SoilCurve:
    """Pairs of spacing in m and apparent Ω·m. `band` has a spacing with its low and high."""

    description: str
    used: Sequence[Sequence[float]]
    dropped: Sequence[Sequence[float]]
    fitted: Sequence[Sequence[float]]
    band: Sequence[Sequence[float]] = ()


@dataclass(frozen=True)
class TraverseCurve:
    """Pairs of chainage in m and Ω, and the Ω that the readings imply."""

    used: Sequence[Sequence[float]]
    dropped: Sequence[Sequence[float]]
    model: Sequence[Sequence[float]]
    implied: float


@dataclass(frozen=True)
class Outcome:
    """`stamp` stands for the inputs, the plugin's version and the language.

    `layers` are the outputs that were written. `handed_on` holds, by algorithm, the values that it
    takes from this run. `remarks` are sentences that go under the figures.
    """

    stamp: str
    verdict: str
    failures: Sequence[str]
    figures: Sequence[KeyFigure]
    findings: Sequence[Finding]
    layers: Sequence[str]
    curve: SoilCurve | None = None
    handed_on: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    remarks: Sequence[str] = ()
    is_provisional: bool = False
    traverse: TraverseCurve | None = None

    @property
    def own_findings(self) -> list[Finding]:
        """Those about the site, and not about this answer's being provisional."""
        return [each for each in self.findings if each.code != PROVISIONAL]

    def keep(self, folder: Path) -> None:
        plain = replace(self, findings=[replace(each, rise=None) for each in self.findings])
        with writing(folder / _FILE):
            draft = folder / f".{_FILE}"
            draft.write_text(json.dumps(asdict(plain), ensure_ascii=False), "utf-8")
            os.replace(draft, folder / _FILE)


def results_of(study: Path) -> Path:
    return study.with_suffix(RESULTS_SUFFIX)


def forget_outcome(folder: Path) -> None:
    (folder / _FILE).unlink(missing_ok=True)


def kept_outcome(folder: Path) -> Outcome | None:
    """None if there is none that this version can read. The study is then simply run again."""
    try:
        kept: dict[str, Any] = json.loads((folder / _FILE).read_text("utf-8"))
        kept["figures"] = [KeyFigure(**each) for each in kept["figures"]]
        kept["findings"] = [Finding(**each) for each in kept["findings"]]
        kept["curve"] = kept["curve"] and SoilCurve(**kept["curve"])
        kept["traverse"] = kept["traverse"] and TraverseCurve(**kept["traverse"])
        outcome = Outcome(**kept)
    except (OSError, ValueError, TypeError, KeyError):
        return None
    return outcome if outcome.verdict in VERDICTS else None
