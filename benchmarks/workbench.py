"""From the end of an edit to the new verdict and map, on the example, through the panel.

Run it with /usr/bin/python3. Each edit moves another conductor by 0.3 m. The map is 660 by 580
pixels, as on a screen of 1366 by 768, and the clock stops when it has been drawn.
"""

import statistics
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
sys.path[:0] = [str(ROOT / "scripts"), str(ROOT / "tests" / "support")]

from headless import import_checkout

import_checkout()

from studies import new_study
from window import Engineer, wait_until

EDITS = 7


def time_edit(engineer: Engineer, number: int, waits_for_all: bool) -> tuple[float, float]:
    """The seconds to the first answer with its map, and to the final one."""
    study, canvas = engineer.study, engineer.iface.canvas
    layer = study.document.layer("conductors")
    shape = layer.getFeature(number).geometry()
    shape.translate(0.3, 0.0)
    drawn: list[float] = []

    def note_map() -> None:
        if not study.is_stale:
            drawn.append(time.perf_counter())

    canvas.mapCanvasRefreshed.connect(note_map)
    began = time.perf_counter()
    layer.changeGeometry(number, shape)
    layer.triggerRepaint()
    wait_until(lambda: drawn and not canvas.isDrawing())
    first = drawn[-1] - began
    canvas.mapCanvasRefreshed.disconnect(note_map)
    if waits_for_all:
        engineer.wait()
    else:
        later = time.perf_counter() + 1
        wait_until(lambda: time.perf_counter() > later)
    return first, time.perf_counter() - began


def main() -> None:
    engineer = Engineer()
    with tempfile.TemporaryDirectory() as folder:
        engineer.open(new_study(Path(folder) / "example.gpkg", sample=1))
        engineer.study.document.layer("conductors").startEditing()
        for title, waits, start in (
            ("at rest", True, 3),
            ("during the full run", False, 3 + EDITS),
        ):
            times = [time_edit(engineer, start + each, waits) for each in range(EDITS)]
            first, final = zip(*times, strict=True)
            print(
                f"An edit {title}: the verdict and map come in {statistics.median(first):.2f} s "
                f"({min(first):.2f} to {max(first):.2f})"
            )
            if waits:
                print(f"  and the final answer in {statistics.median(final):.1f} s")
        engineer.leave()


if __name__ == "__main__":
    main()
