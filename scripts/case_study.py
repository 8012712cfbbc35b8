"""Works through the case study of Coutinho (2021), chapter 4, on the example's illustrative grid.

Run it with /usr/bin/python3. It leaves four reports in the folder given, by default build/case.
"""

import sys
from pathlib import Path
from typing import Any

from example import EXAMPLE, example_parameters
from headless import ROOT, start_qgis

PUBLISHED_RESISTANCE = 7.14
FAULT_CURRENT, REMOTE_CURRENT = 2866, 1162
LINE = {"LINE_LENGTH": 37.6, "LINE_VOLTAGE": 138}
# Argon cannot put gravel on soil of more than 50 Ω·m, so the published tables are for this circuit.
ARGON = {"SERIES_RESISTANCE": 2780, "FOOTWEAR": 1, "CONTACTS": 1000, "DURATION": 4, "TIME": 1}


def main(folder: Path) -> None:
    start_qgis()
    import processing

    def run(algorithm: str, report: str, **parameters: Any) -> dict[str, Any]:
        return processing.run(
            f"earthrisk:{algorithm}", parameters | {"REPORT": str(folder / report)}
        )

    folder.mkdir(parents=True, exist_ok=True)
    level = {
        "FAULT_CURRENT": FAULT_CURRENT,
        "REMOTE_SHARE": REMOTE_CURRENT / FAULT_CURRENT,
        "EARTH_WIRES": str(EXAMPLE / "earth_wires.csv"),
    }
    split = run("faultcurrent", "1-current.html", RESISTANCE=PUBLISHED_RESISTANCE, **level)
    print(f"4.2.1  With the published 7.14 Ω, {split['GRID_CURRENT']:.1f} A enters the soil.")

    for section, report, current in (
        ("4.2.2", "2-study.html", 450),
        ("4.3  ", "4-doubled.html", 900),
    ):
        inputs = example_parameters() | {"CURRENT": current, "FAULT_CURRENT": FAULT_CURRENT}
        study = run("earthingstudy", report, **inputs)
        print(
            f"{section}  At {current} A our grid has a touch of {study['MAX_TOUCH']:.0f} V "
            f"against {study['TOUCH_LIMIT']:.0f} V, and a risk of {study['MAX_RISK']:.1e} "
            f"({study['BAND']})."
        )

    voltages = "460;500;520;540;560;600;638"
    currents = ";".join(map(str, range(135, 1351, 45)))
    ranges = {"VOLTAGES": voltages, "CURRENTS": currents}
    risk = run(
        "risksensitivity", "3-tables.html", VOLTAGE=540, CURRENT=450, **ARGON, **LINE, **ranges
    )
    print(
        f"4.2.2  At the published 540 V the risk is {risk['RISK']:.2e} ({risk['BAND']}). It is "
        f"tolerable up to {risk['TOLERABLE_TIME']:.2f} s, or {risk['TOLERABLE_CURRENT']:.0f} A."
    )
    print(f"The reports are in {folder}")


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve() if sys.argv[1:] else ROOT / "build" / "case")
