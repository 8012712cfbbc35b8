"""The ZIP of the last commit, outside the checkout and through QGIS's own command line."""

import json
import os
import shutil
import subprocess
import zipfile
from configparser import ConfigParser

import pytest
from command_line import qgis_process
from example import example_parameters
from headless import ROOT


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    path = tmp_path_factory.mktemp("zip") / "plugin.zip"
    subprocess.run([ROOT / "scripts" / "package", path], check=True)
    return path


@pytest.fixture(scope="module")
def home(archive):
    shutil.unpack_archive(archive, archive.parent / "plugins")
    return archive.parent


def test_it_meets_the_plugin_repositorys_rules(archive):
    with zipfile.ZipFile(archive) as opened:
        names = opened.namelist()
        metadata = ConfigParser(interpolation=None)
        metadata.read_string(opened.read("earthrisk/metadata.txt").decode())
    assert archive.stat().st_size < 25e6
    assert {name.partition("/")[0] for name in names} == {"earthrisk"}
    assert "earthrisk/LICENSE" in names
    unwanted = ("/.", "__pycache__", "/tests/", "/scripts/", "/benchmarks/")
    assert [name for name in names if any(part in name for part in unwanted)] == []
    keys = "name", "description", "about", "version", "qgisMinimumVersion", "author"
    assert all(metadata["general"][key] for key in keys)


def test_it_is_built_at_a_relative_path_without_gnu_realpath(tmp_path):
    (tmp_path / "realpath").write_text("#!/bin/sh\nexit 1\n")
    (tmp_path / "realpath").chmod(0o755)
    variables = os.environ | {"PATH": f"{tmp_path}:{os.environ['PATH']}"}
    command = [ROOT / "scripts" / "package", "new folder/plugin.zip"]
    subprocess.run(command, cwd=tmp_path, env=variables, check=True)
    assert zipfile.is_zipfile(tmp_path / "new folder" / "plugin.zip")


def test_the_main_job_runs_from_it(home):
    folder = home / "plugins" / "earthrisk" / "examples" / "substation_138kv"
    inputs = example_parameters(folder) | {"REPORT_PDF": home / "report.pdf", "SOIL_SAMPLES": 0}
    done = qgis_process(home, "earthingstudy", inputs)
    assert json.loads(done.stdout)["results"]["BAND"] == "alarp", done.stderr
    assert inputs["REPORT_PDF"].stat().st_size > 50_000


def test_without_scipy_it_loads_and_says_how_to_get_it(home, tmp_path):
    (tmp_path / "scipy.py").write_text("raise ImportError")
    done = qgis_process(home, "missingpackages", {}, PYTHONPATH=str(tmp_path))
    assert "sudo apt install python3-scipy" in done.stderr
