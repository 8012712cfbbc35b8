"""Whether Python and the libraries are fit for the work, and the loading of their slow parts.

This runs before anything is known of the machine, so it keeps to Python 3.7 and imports nothing of
ours. That is why the functions are handed their `tr`.
"""

from __future__ import annotations

import re
import sys
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from threading import Lock, current_thread, main_thread
from typing import Any

OLDEST = {"Python": "3.10", "numpy": "1.24", "scipy": "1.10", "shapely": "1.8", "matplotlib": "3.6"}

_QUICK = ["numpy", "scipy", "shapely.geometry"]
# These take most of a second to load, so modules import only `scipy` itself.
_SCIPY = (
    "fft interpolate linalg ndimage optimize sparse.csgraph sparse.linalg spatial.distance special"
)
_CHARTS = [
    "matplotlib.figure",
    "matplotlib.backends.backend_agg",
    "mpl_toolkits.axes_grid1.anchored_artists",
]
_loading = Lock()


class UnfitLibraryError(ImportError):
    """Python or a library is too old, or a library cannot be imported."""


def check_at_start(tr: Callable[[str], str] = str) -> None:
    """Raise `UnfitLibraryError` for what can be found quickly. matplotlib is only looked for."""
    faults = _faults(_QUICK, tr)
    if find_spec("matplotlib") is None:
        faults.update(_faults(["matplotlib"], tr))
    else:
        faults.update(_too_old("matplotlib", _version("matplotlib"), tr))
    _refuse(faults, tr)


def load_libraries(tr: Callable[[str], str] = str, with_charts: bool = False) -> None:
    """Call this before any work. Threads that import at once can see half-loaded modules."""
    modules = [*_QUICK, *(f"scipy.{part}" for part in _SCIPY.split())]
    modules += _CHARTS if with_charts else []
    _refuse(_load(modules, lambda: _faults(modules, tr)), tr)


def scipy_stats() -> Any:
    """The slowest part to load, which only the fitting of a soil needs."""
    return _load(["scipy.stats"], lambda: import_module("scipy.stats"))


def _load(modules: Iterable[str], importing: Callable[[], Any]) -> Any:
    """What is not yet loaded is imported on a thread that then ends.

    pybind11 keeps Python's state of the thread that first imports it. A thread of QGIS has a new
    state for each step of a model, so the next library that is built with it would crash QGIS.
    """
    with _loading:
        if current_thread() is main_thread() or all(each in sys.modules for each in modules):
            return importing()
        with ThreadPoolExecutor(1) as thread:
            return thread.submit(importing).result()


def _faults(modules: Iterable[str], tr: Callable[[str], str]) -> dict[str, str]:
    """A sentence for Python, and for each library of these modules, that is not fit."""
    faults = _too_old("Python", ".".join(map(str, sys.version_info[:3])), tr)
    for module in modules:
        name = module.partition(".")[0].replace("mpl_toolkits", "matplotlib")
        if name in faults:
            continue
        try:
            import_module(module)
        except MemoryError:
            raise
        except Exception as error:  # one that was built for another numpy can raise anything
            faults[name] = tr(
                "{name} {needed} or later is needed, and it cannot be imported (found: "
                "{found}). Its error is: {reason}."
            ).format(
                name=name,
                needed=OLDEST[name],
                found=_version(name) or tr("no version"),
                reason=" ".join(f"{type(error).__name__}: {error}".split()).rstrip(" .:"),
            )
        else:
            faults.update(_too_old(name, _version(name), tr))
    return faults


def _version(name: str) -> str:
    """From the package if it is loaded, or else from its installer's record. Empty if unknown."""
    if hasattr(sys.modules.get(name), "__version__"):
        return str(sys.modules[name].__version__)
    spec = None if name in sys.modules else find_spec(name)
    if spec is None or not spec.origin or not spec.submodule_search_locations:
        return ""
    records = Path(spec.origin).parents[1].glob(f"*{name[1:]}-[0-9]*-info")
    pattern = re.compile(rf"{name}-(\d+(?:\.\d+)*)", re.IGNORECASE)
    versions = [found[1] for found in (pattern.match(each.name) for each in records) if found]
    # An upgrade can leave the old record behind.
    return max(versions, key=_numbers, default="")


def _numbers(version: str) -> list[int]:
    return [int(each) for each in re.findall(r"\d+", version)[:3]]


def _too_old(name: str, found: str, tr: Callable[[str], str]) -> dict[str, str]:
    if not _numbers(found) or _numbers(found) >= _numbers(OLDEST[name]):
        return {}
    text = tr("{name} {needed} or later is needed, and this is {name} {found}.")
    return {name: text.format(name=name, needed=OLDEST[name], found=found)}


def _refuse(faults: dict[str, str], tr: Callable[[str], str]) -> None:
    if not faults:
        return
    if "Python" in faults:
        remedy = tr(
            "Install the latest QGIS from its full installer, which brings its own Python. On "
            "Linux, or without QGIS, install a newer system or Python."
        )
    else:
        remedy = tr(
            "On Windows or macOS, install the latest QGIS from its full installer, or add "
            "{system_names} in the OSGeo4W setup. On Debian 12, Ubuntu 24.04 or later, run: sudo "
            "apt install {system_names}. Then restart QGIS. Without QGIS, run: pip install "
            "--upgrade {names}"
        ).format(names=" ".join(faults), system_names=" ".join(f"python3-{n}" for n in faults))
    raise UnfitLibraryError(" ".join([*faults.values(), remedy]))
