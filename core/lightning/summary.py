"""The findings of many structures, in a length that does not grow with the town."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain

from ..findings import LEVELS, Finding, condition, note
from ..wording import listing, tr
from .assessment import StructureRisk
from .standard.option_names import assumption_in_words

_MOST_MESSAGES, _MOST_VALUES, _MOST_FAR_ENDS = 20, 60, 5
MOST_POINTS = 500
_WORST = {"c_d": 2, "c_dj": 2, "h_z": 10, "l_f": 0.1, "l_f1": 0.2, "r_f": 0.1, "c_e": 1, "c_i": 1}
_WORST |= dict.fromkeys(("explosion", "env_hazard", "l_o", "l_o1", "p_o", "exposed"), 1)
_UNBOUNDED = ("height", "length", "n_g", "f_t", "rho_soil")
"""An assumed value that is below its worst, or that has no worst, could flatter a structure."""

_Kind = list[tuple[str, Finding]]


def ranked(results: Sequence[StructureRisk]) -> list[StructureRisk]:
    """From the greatest risk. Those with an error come last."""
    return sorted(results, key=lambda each: -each.figures.get("ratio", -1.0))


def _by_kind(results: Sequence[StructureRisk]) -> list[_Kind]:
    """Findings of one code and level, each with its structure's name, from the gravest kind."""
    kinds: dict[tuple[str, str], _Kind] = defaultdict(list)
    for result in results:
        for each in result.own:
            kinds[each.level, each.code].append((result.name, each))
    return [kinds[key] for key in sorted(kinds, key=lambda key: (LEVELS.index(key[0]), key[1]))]


def _more(kind: _Kind) -> Finding:
    text = tr(
        "{count} more structures have this finding. The fields 'warning' and 'error' give it.",
        count=len({name for name, _ in kind}),
    )
    return replace(kind[0][1], message=text, place="")


def gathered(results: Sequence[StructureRisk]) -> Iterator[Finding]:
    """For the log and the report: each message once, with the structures that it concerns."""
    for kind in _by_kind(results):
        messages: dict[Finding, list[str]] = {}
        for name, each in kind:
            messages.setdefault(each, []).append(name)
        shown = list(messages)[:_MOST_MESSAGES]
        for each in shown:
            names = listing(messages.pop(each), separator=", ")
            text = tr("{warning} This concerns: {names}.", warning=each.message, names=names)
            yield replace(each, message=text)
        if messages:
            yield _more([(name, each) for each, names in messages.items() for name in names])


def one_by_one(results: Sequence[StructureRisk]) -> Iterator[Finding]:
    """For the map: the first of each kind, each with its structure as its `site`."""
    for kind in _by_kind(results):
        yield from (replace(each, site=name) for name, each in kind[:MOST_POINTS])
        if kind[MOST_POINTS:]:
            yield _more(kind[MOST_POINTS:])


def _flatters(text: str) -> bool:
    name, _, value = text.partition("=")
    return name in _UNBOUNDED or (name in _WORST and float(value) < _WORST[name])


def assumptions(layer: str, results: Sequence[StructureRisk]) -> Iterator[Finding]:
    counts = Counter(chain.from_iterable([each.defaults for each in results]))
    assessed = sum(each.error is None for each in results)

    def listed(flatters: bool) -> str:
        texts = sorted(text for text in counts if _flatters(text) == flatters)
        far_ends = [text for text in texts if text.startswith("adjacent=")]
        texts = [text for text in texts if not text.startswith("adjacent=")]
        most = min(_MOST_VALUES, len(texts) + _MOST_FAR_ENDS)  # a town's would hide the rest
        texts += far_ends
        texts[:most] = [
            assumption_in_words(text) + ("" if counts[text] == assessed else f" (×{counts[text]})")
            for text in texts[:most]
        ]
        return listing(texts, most=most)

    if values := listed(flatters=True):
        yield condition(
            "lightning_assumptions",
            "These values were assumed for '{layer}', and are not the worst that there are: "
            "{values}. Give the true ones for a hilltop, a crowd, a hospital, a risk of explosion "
            "or a long line. The sign × counts the structures, where it is not all of them.",
            layer=layer,
            values=values,
        )
    if values := listed(flatters=False):
        yield note(
            "lightning_defaults",
            "These lightning values were not given for '{layer}', and so were assumed (× "
            "counts the structures, where it is not all of them): {values}.",
            layer=layer,
            values=values,
        )
    if any(text.startswith(("l_f=", "l_f1=")) for text in counts):
        yield note(
            "loss_assumed",
            "The loss L_F was assumed, and the risk to life is nearly in proportion to it. "
            "For dwellings in edition 2, Annex E takes 0.1 and the Portuguese practical "
            "guide 0.01. Give the field 'l_f'.",
        )
