import sys

import pytest


@pytest.fixture
def engineer(monkeypatch):
    """An exception in a slot fails the test, where PyQt would end the process."""
    from window import Engineer

    errors = []
    monkeypatch.setattr(sys, "excepthook", lambda kind, error, trace: errors.append(error))
    person = Engineer()
    person.desktop.bench.set_live(True)
    yield person
    person.leave()
    if errors:
        raise errors[0]


@pytest.fixture
def yard(engineer, tmp_path):
    """The file of a small study that passes, and is open in the panel."""
    from studies import yard_study

    engineer.open(path := yard_study(tmp_path / "yard.gpkg"))
    return path
