"""Imports only go down, and each folder holds what its name says."""

import ast
import subprocess
import sys
from collections import Counter
from pathlib import Path

import pytest
from headless import ROOT

TOOLBOX = ("study", "soil", "grid", "safety", "lightning")
SHARED = ("steps", "framework", "reports", "layers", "host")
FLOORS = [
    ["plugin"],
    [f"processing_algorithms.{group}" for group in TOOLBOX],
    *([f"processing_algorithms.{folder}"] for folder in SHARED),
    ["core"],
]
"""From the top."""
ABOVE_THE_CORE = ("qgis", "PyQt5", "PyQt6", "processing", "osgeo", "matplotlib", "earthrisk")
MODULES = {
    path.relative_to(ROOT): path.read_text("utf-8")
    for folder in ("plugin", "processing_algorithms", "core")
    for path in (ROOT / folder).rglob("*.py")
}


def floor_of(module):
    floors = enumerate(FLOORS)
    return next((n for n, names in floors for f in names if f"{module}.".startswith(f"{f}.")), -1)


def wrong_imports(path, source):
    package, wrong = path.parent.parts, []
    own = floor_of(".".join(package))
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.ImportFrom) and node.level:
            base = [*package[: len(package) - node.level + 1], *filter(None, [node.module])]
            targets = [".".join([*base, each.name]) for each in node.names]
            lowest_allowed = own + (own == 1 and path.stem != "run_study")  # which runs the others
            wrong += [each for each in targets if floor_of(each) < lowest_allowed]
        elif isinstance(node, ast.Import | ast.ImportFrom):
            names = [node.module] if hasattr(node, "module") else [a.name for a in node.names]
            barred = ABOVE_THE_CORE if package[0] == "core" else ("earthrisk", "pyproj")
            wrong += [name for name in names if name.partition(".")[0] in barred]
    return wrong


def test_no_import_goes_up():
    wrong = {path: wrong_imports(path, source) for path, source in MODULES.items()}
    assert {path: names for path, names in wrong.items() if names} == {}


@pytest.mark.parametrize(
    ("path", "source"),
    [
        ("core/soil/fit.py", "def f():\n    from qgis.core import Qgis"),
        ("core/study.py", "from ..processing_algorithms.host import about"),
        ("core/study.py", "import earthrisk.plugin"),
        ("processing_algorithms/steps/soil.py", "from ... import plugin"),
        ("processing_algorithms/layers/frame.py", "from ..steps import soil"),
        ("processing_algorithms/layers/frame.py", "import pyproj"),
        ("processing_algorithms/grid/solve_grid.py", "from .design_grid import DesignGrid"),
    ],
)
def test_an_upward_import_is_seen(path, source):
    assert wrong_imports(Path(path), source)


def test_each_file_of_the_toolbox_is_one_algorithm():
    counts = {
        path: source.count("(Algorithm):")
        for path, source in MODULES.items()
        if floor_of(".".join(path.parent.parts)) == 1 and path.stem != "__init__"
    }
    assert set(counts.values()) == {1}, counts


def test_no_folder_holds_more_than_twenty_modules():
    sizes = Counter(path.parent for path in MODULES if path.stem != "__init__")
    assert max(sizes.values()) <= 20, sizes.most_common(1)


def test_no_two_classes_share_a_name():
    trees = map(ast.parse, MODULES.values())
    names = Counter(n.name for tree in trees for n in tree.body if isinstance(n, ast.ClassDef))
    assert [name for name, count in names.items() if count > 1 and name[0] != "_"] == []


def test_loading_the_plugin_leaves_the_slow_libraries_for_later():
    script = (
        "import sys, headless; headless.start_bare_qgis(); before = set(sys.modules)\n"
        "plugin = headless.load_plugin(); print(*set(sys.modules) - before)"
    )
    loaded = subprocess.check_output([sys.executable, "-c", script], cwd=ROOT / "scripts").split()
    assert b"earthrisk.core.study" in loaded
    assert {b"matplotlib", b"pyproj", b"scipy.linalg", b"scipy.sparse"}.isdisjoint(loaded)
