"""The plugin's name, version and icon."""

from configparser import ConfigParser
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
ICON = str(ROOT / "icons" / "earthrisk.svg")

_metadata = ConfigParser(interpolation=None)
_metadata.read(ROOT / "metadata.txt", encoding="utf-8")
NAME = _metadata["general"]["name"]
VERSION = _metadata["general"]["version"]
