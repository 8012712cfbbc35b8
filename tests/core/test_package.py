import subprocess
import sys

from headless import ROOT

import earthrisk.core


def test_the_documented_script_runs_without_qgis():
    script = (ROOT / "docs" / "python.md").read_text("utf-8").split("```python")[1].split("```")[0]
    prologue = (
        "import sys; sys.modules.update(dict.fromkeys(['qgis', 'PyQt5', 'osgeo', 'matplotlib']))\n"
        "import headless; headless.import_checkout()\n"
    )
    done = subprocess.run(
        [sys.executable, "-X", "utf8", "-c", prologue + script],
        cwd=ROOT / "scripts",
        capture_output=True,
        encoding="utf-8",
        check=False,
    )
    assert done.returncode == 0, done.stderr
    assert "Ω" in done.stdout


def test_every_public_name_is_documented():
    page = (ROOT / "docs" / "python.md").read_text("utf-8")
    assert [name for name in earthrisk.core.__all__ if f"`{name}" not in page] == []


def test_the_wheel_lists_every_package_of_the_core():
    listed = (ROOT / "pyproject.toml").read_text("utf-8")
    folders = [path.parent.relative_to(ROOT) for path in ROOT.glob("core/**/__init__.py")]
    assert [each for each in folders if f'"earthrisk.{".".join(each.parts)}"' not in listed] == []
