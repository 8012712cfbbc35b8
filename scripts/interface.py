"""Records the public interface in tests/data/interface.json. Run it with /usr/bin/python3."""

import json
import sys
from typing import Any

from headless import ROOT, start_qgis

RECORD = ROOT / "tests" / "data" / "interface.json"


def interface() -> dict[str, list[str]]:
    """For each algorithm, and for Python, one line for each thing that a script may rely on."""
    application, _ = start_qgis()
    from earthrisk import core

    algorithms = application.processingRegistry().providerById("earthrisk").algorithms()
    found = {each.name(): _of_algorithm(each) for each in algorithms}
    return dict(sorted(found.items())) | {"python": sorted(core.__all__)}


def _of_algorithm(algorithm: Any) -> list[str]:
    lines = [f"output {each.name()}" for each in algorithm.outputDefinitions()]
    for each in algorithm.parameterDefinitions():
        if each.type() != "field":  # the pickers follow from the fields
            lines.append(f"{each.type()} {each.name()}")
        if each.type() == "enum":
            lines += [
                f"{each.name()} {number}: {text}" for number, text in enumerate(each.options())
            ]
    for each in algorithm.declared() if hasattr(algorithm, "declared") else ():
        fields = each.schema.fields if hasattr(each, "schema") else getattr(each, "columns", ())
        lines += [f"{each.name}.{field.name}" for field in fields]
    return sorted(set(lines))


def broken() -> list[str]:
    """What is in the record and no longer in the plugin."""
    now, recorded = interface(), json.loads(RECORD.read_text("utf-8"))
    return [
        f"{name}: {line}"
        for name, lines in recorded.items()
        for line in lines
        if line not in now.get(name, ())
    ]


if __name__ == "__main__":
    if RECORD.exists() and (gone := broken()):
        sys.exit(
            "\n".join(["These are gone. If an option was only reworded, edit the record.", *gone])
        )
    entries = (
        f"{json.dumps(name)}: {json.dumps(lines, ensure_ascii=False)}"
        for name, lines in interface().items()
    )
    RECORD.write_text("{\n" + ",\n".join(entries) + "\n}\n", encoding="utf-8")
