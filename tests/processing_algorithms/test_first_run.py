"""The first run after QGIS starts loads the libraries, in one of QGIS's own threads."""

import subprocess
import sys

from headless import ROOT

# The model's first step loads scipy, and a later one matplotlib.
IN_A_TASK = """
import os, sys
sys.path += ["scripts", "tests/support"]
import headless
application, _ = headless.start_qgis()
from drawing import TEMPORARY, layer
from qgis.core import QgsProcessingAlgRunnerTask, QgsProcessingContext
from shapely.geometry import box

assert not {"matplotlib", "scipy.spatial"} & set(sys.modules)
given = {"STRUCTURES": layer("hall", [box(0, 0, 9, 9)], height=6.0), "RESISTIVITIES": "99"}
given |= {"N_G": 2, "lightningprotection:OUTPUT": TEMPORARY, "designlps:REPORT": TEMPORARY}
model = application.processingRegistry().algorithmById("earthrisk:footprintstolps")
task = QgsProcessingAlgRunnerTask(model, given, context := QgsProcessingContext())
task.executed.connect(lambda ok, _: (print("succeeded:", ok, flush=True), os._exit(0)))
application.taskManager().addTask(task)
application.exec()
"""


def test_a_model_that_loads_the_libraries_step_by_step_does_not_crash():
    command = [sys.executable, "-c", IN_A_TASK]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, timeout=120)
    assert "succeeded: True" in done.stdout, done.stderr[:3000]
