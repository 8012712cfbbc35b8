"""Assesses the structures of a layer, and gives each its verdict."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, lru_cache
from typing import Any, TypeVar

from ..errors import InputError
from ..findings import BLOCKS, NOTE, Finding, block, judge
from ..progress import Progress, reported, rising, silent, stage
from ..tables.drawn import DrawnTable
from ..tables.table import Fallback
from .method.description import TOLERABLE_RISKS, LightningBasis
from .method.doubts import open_doubts, weigh, with_all
from .method.full import FullWorking, ProtectionWorking
from .method.many import Method, TownWorking
from .method.simplified import FULL_METHOD, SimplifiedWorking
from .method.worksheet import Worksheet
from .standard.factors import C_D
from .structures.buildings import share_areas
from .structures.neighbours import survey_neighbours
from .structures.reading import LightningInputs, describe_structures
from .structures.structure import Structure, read_structures

Working = TypeVar("Working", FullWorking, TownWorking, ProtectionWorking, SimplifiedWorking)
"""What a method makes of one structure. Its `passes` is None outside the method's scope."""

_TAKEN_AS = {
    f"unusual_{name}": name for name in ("n_g", "n_sg", "t_d", "height", "snap", "rho_soil")
}
_TAKEN_AS |= {f"unusual_tolerable_r{number}": f"beyond R{number}" for number in (1, 2, 3, 4)}
_TAKEN_AS |= {"unusual_tolerable_f": "f_t"}
"""The findings about a parameter that concern only the structures that took it.

A limit that is laxer than the standard's concerns those that are beyond the standard's.
"""
_BEYOND = [
    (risk.lower(), limit, f"beyond {'R1' if risk == 'R' else risk}")
    for risk, limit in TOLERABLE_RISKS.items()
]


@dataclass
class StructureRisk:
    """One structure's result. With an `error` it has no figures, and its `verdict` is None.

    `figures` are by the names of the output's fields. `defaults` are the values that were
    assumed, each as field=value. `own` are the findings about this structure, and `shared` those
    about the inputs as a whole that bear on it. `took` names what it took from the parameters.
    """

    structure: Structure = field(repr=False)
    figures: dict[str, Any] = field(default_factory=dict)
    verdict: str | None = None
    defaults: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    own: Sequence[Finding] = field(default=(), repr=False)
    shared: Sequence[Finding] = field(default=(), repr=False)
    took: frozenset[str] = field(default=frozenset(), repr=False)

    @property
    def name(self) -> str:
        return self.structure.name

    @property
    def error(self) -> str | None:
        errors = self.structure.errors
        return " ".join(dict.fromkeys(errors)) if errors else None

    @property
    def risk_to_life(self) -> float | None:
        """R1 a year, or R in the methods that have no R1."""
        return self.figures.get("r1", self.figures.get("r"))

    @property
    def findings(self) -> tuple[Finding, ...]:
        """Its own have its name as their `site`."""
        return (*(replace(each, site=self.name) for each in self.own), *self.shared)

    @property
    def blocked_by(self) -> list[str]:
        return sorted({each.code for each in (*self.own, *self.shared) if each.blocks})


def assess_structures(
    inputs: LightningInputs,
    basis: LightningBasis,
    method: Method[Working],
    progress: Progress = silent,
    keep: Callable[[StructureRisk, Working], None] | None = None,
) -> list[StructureRisk]:
    """In the layer's order. A town's working would fill the memory, so only `keep` sees it.

    A blocking finding in the notes of the structures' layer withholds every pass.
    """
    structures = describe_structures(inputs, basis.edition, stage(progress, 0, 0.5))
    table, results = inputs.structures.table, []
    shared = [each for each in table.notes.findings if each.level == BLOCKS]
    judging = _Judge(shared, basis.accept)
    progress = rising(stage(progress, 0.5, 1))  # a method may read far ahead of its answers
    sound = [each for each in structures if each.is_sound]
    workings = method(map(Structure.description, reported(sound, stage(progress, 0, 0.5))), basis)
    for structure in reported(structures, progress):
        if not structure.is_sound:
            results.append(unassessed(structure))
        elif isinstance(working := next(workings), InputError):
            structure.errors.append(f"{table.place(structure.rows[0])}: {working}")
            results.append(unassessed(structure))
        else:
            result = judging.result(structure, working)
            results.append(result)
            if keep is not None:
                keep(result, working)
    return results


def unassessed(structure: Structure) -> StructureRisk:
    result = StructureRisk(structure, took=frozenset(structure.took))
    result.own = [
        block(
            "structure_not_assessed",
            "Structure '{name}' has no result. {error}",
            name=structure.name,
            error=result.error,
        )
    ]
    return result


class _Judge:
    """Gives structures their verdicts. Those that have the same findings share one judgement."""

    def __init__(self, shared: Sequence[Finding], accept: Collection[str]) -> None:
        self._shared, self._accept = shared, accept
        self._took = cache(self._all_taken)
        self._judgement = lru_cache(maxsize=4096)(self._weighed)

    def result(self, structure: Structure, working: Working) -> StructureRisk:
        sheet: Worksheet = working.worksheet
        assumed: tuple[str, ...]
        names, assumed = sheet.defaults()
        figures: dict[str, Any] = working.figures()
        doubts, passes = [*structure.doubts, *sheet.doubts], working.passes
        own: Sequence[Finding]
        if doubts and working.has_answer:
            own = weigh(doubts, structure.description(), working.trial, self._accept)
        else:
            own = [each.finding for each in doubts]
        beyond: list[str] = [mark for name, limit, mark in _BEYOND if figures.get(name, 0) > limit]
        took = self._took(names, *structure.took, *sheet.took, *beyond)
        verdict, is_in_doubt, own, shared = self._judgement(passes is False, took, *own)
        if is_in_doubt:
            figures = working.figures(is_settled=False)
        return StructureRisk(
            structure,
            figures,
            FULL_METHOD if passes is None else verdict,
            [*structure.assumed, *assumed],
            [each.message for each in own],
            own,
            shared,
            took,
        )

    @staticmethod
    def _all_taken(defaults: frozenset[str], *others: str) -> frozenset[str]:
        return defaults.union(others)

    def _weighed(
        self, is_exceeded: bool, took: frozenset[str], *own: Finding
    ) -> tuple[str, bool, Sequence[Finding], Sequence[Finding]]:
        """The verdict, whether it is in doubt, its own findings and the shared ones."""
        shared = [each for each in self._shared if concerns(each, took)]
        judgement = judge(is_exceeded, [*own, *shared], self._accept)
        wide = {(each.code, each.message) for each in shared}
        return (
            judgement.verdict,
            judgement.is_in_doubt,
            tuple(e for e in judgement.findings if (e.code, e.message) not in wide),
            tuple(e for e in judgement.findings if (e.code, e.message) in wide),
        )


def concerns(finding: Finding, took: Collection[str]) -> bool:
    return finding.code not in _TAKEN_AS or _TAKEN_AS[finding.code] in took


def settled_findings(
    findings: Sequence[Finding], results: Sequence[StructureRisk], accept: Collection[str]
) -> list[Finding]:
    """Those about the inputs as a whole, at their final levels."""
    took = frozenset[str]().union(*{each.took for each in results})
    levelled = (each if concerns(each, took) else replace(each, level=NOTE) for each in findings)
    return list(judge(False, levelled, accept).findings)


def settled_options(result: StructureRisk, working: ProtectionWorking) -> list[bool]:
    """Whether each set of measures still passes if every doubt is right."""
    options, sheet = working.protection.options, working.worksheet
    doubts = open_doubts([*result.structure.doubts, *sheet.doubts], sheet.basis.accept)
    if result.blocked_by or not doubts or len(options) < 2:
        return [not result.blocked_by] * len(options)
    return working.options_passing(with_all(result.structure.description(), doubts))


def measure_structures(
    layer: DrawnTable, height: Fallback, progress: Progress
) -> list[StructureRisk]:
    """The collection areas and the C_D that the neighbours suggest, with no verdict."""
    structures = read_structures(layer, (), height, stage(progress, 0, 0.4))
    share_areas(layer, structures)
    around = survey_neighbours(layer, structures, stage(progress, 0.4, 0.8))
    results = []
    for number, structure in enumerate(structures):
        progress(0.8 + 0.2 * number / len(structures))
        if structure.areas is None:
            results.append(unassessed(structure))
            continue
        neighbours, row = around[structure]
        figures = {"a_d": structure.areas.direct, "a_m": structure.areas.nearby}
        figures |= {"neighbours": neighbours, "c_d_hint": C_D.rows[row]}
        own = list(dict.fromkeys(each.finding for each in structure.doubts))
        took = frozenset(structure.took)
        results.append(
            StructureRisk(structure, figures, None, structure.assumed, own=own, took=took)
        )
    return results
