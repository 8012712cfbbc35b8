"""A Processing thread on macOS has 512 KiB of stack, which OpenBLAS's LU overflows."""

import ast
import os
import re
import subprocess
import sys
import threading

import pytest
from headless import ROOT

from earthrisk.core.progress import silent
from earthrisk.core.threads import on_large_stack, watched

SOURCES = {
    path.relative_to(ROOT).as_posix(): path.read_text("utf-8")
    for folder in ("core", "processing_algorithms")
    for path in (ROOT / folder).rglob("*.py")
}
# Every new thread of Python's is small here, so ours are too unless they ask for more.
ON_A_SMALL_THREAD = """
import sys, threading
from concurrent.futures import ThreadPoolExecutor
sys.path += ["scripts", "tests/support"]
import headless
headless.start_qgis()
import numpy as np
from drawing import TEMPORARY, layer, mesh, run
from layouts import solar_farm
from earthrisk.core import Soil, solve_grid

def work():
    survey = layer("survey", spacing=[1, 2, 4, 8, 16], rho_a=[300, 260, 170, 110, 90])
    grid = layer("grid", mesh(12, 3))
    run("soilmodel", SURVEY=survey, REPORT=TEMPORARY, OUTPUT=TEMPORARY)
    run("solvegrid", CONDUCTORS=grid, RESISTIVITIES="100", CURRENT=100, TOUCH=TEMPORARY)
    solve_grid(solar_farm(np.random.default_rng(1), 16), Soil([100]), 100)

threading.stack_size(512 * 1024)
ThreadPoolExecutor(1).submit(work).result()
print("finished with", threading.stack_size(), flush=True)
"""


def test_a_fit_a_chart_and_both_solvers_run_on_a_small_stack():
    command = [sys.executable, "-X", "faulthandler", "-c", ON_A_SMALL_THREAD]
    threaded = os.environ | {"OPENBLAS_NUM_THREADS": "2"}  # only the threaded LU overflows
    done = subprocess.run(command, cwd=ROOT, env=threaded, capture_output=True, text=True)
    assert f"finished with {512 * 1024}" in done.stdout, done.stderr


def test_the_stack_size_of_other_threads_is_left_as_it_was():
    before = threading.stack_size(2**20)
    try:
        assert watched(lambda: 1, silent) == 1
        with pytest.raises(ZeroDivisionError):
            on_large_stack(divmod)(1, 0)
    finally:
        assert threading.stack_size(before) == 2**20


def test_lapack_is_called_only_on_a_large_stack():
    direct = re.compile(
        r"(?<!sparse)\.linalg\.(?!norm)\w+\(|\.(?:least_squares|polyfit|leggauss|roots|CubicSpline)\("
    )
    assert [name for name, source in SOURCES.items() if direct.search(source)] == []


def test_every_chart_is_drawn_on_a_large_stack():
    draws = re.compile(r"png_of\(|\bSheet\(")
    charts = {
        node.name: "on_large_stack" in map(ast.unparse, node.decorator_list)
        for source in SOURCES.values()
        if draws.search(source)
        for node in ast.walk(ast.parse(source))
        if isinstance(node, ast.FunctionDef) and draws.search("".join(map(ast.unparse, node.body)))
    }
    assert set(charts.values()) == {True}, charts
