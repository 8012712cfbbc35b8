"""The panel's tool that places masts."""

from collections.abc import Collection, Sequence
from pathlib import Path

from ...core.findings import verdict_name
from ...core.wording import tr
from ...processing_algorithms.framework.stored_settings import settable
from ..workbench.changes import NewRows
from ..workbench.jobs import algorithm_named
from ..workbench.subjects import SHIELDING
from ..workbench.tools import ToolOrder, ToolResult, mark_import
from .tool_dialog import ToolDialog


class MastDialog(ToolDialog):
    ALGORITHM, VERB = "placemasts", tr("Place masts")

    def inherited(self) -> Collection[str]:
        return set(settable(algorithm_named(SHIELDING.algorithm)))

    def order(self) -> ToolOrder:
        return ToolOrder(self.algorithm, layers=("NEW_MASTS",))

    def takes(self, result: ToolResult) -> Sequence[str | Path]:
        batch = result.layers["NEW_MASTS"]
        names = [each.name() for each in batch.fields]
        rows = [(shape, dict(zip(names, values, strict=True))) for shape, values in batch.records]
        if not rows:
            return [tr("No mast was added to the study.")]
        # The other findings are raised again by the study's own run.
        kept = [
            e
            for e in result.findings
            if e.code == "mast_areas_assumed" or e.place == "MAST_CLEARANCE"
        ]
        marks = mark_import(self.document, self.ALGORITHM, kept, self.labels)
        rows = [(geometry, values | marks) for geometry, values in rows]
        crs = batch.crs if batch.crs.isValid() else None
        self.document.change(self.VERB, [NewRows("masts", rows, lambda _: False, crs)])
        return [
            tr("The design's verdict: {verdict}.", verdict=verdict_name(result.values["VERDICT"])),
            tr("The new masts went into the study. The panel can undo that until you save."),
        ]
