"""Small inputs for every report. As a script, it prints all their texts in Portuguese."""

import html
import json
import re
import sys
import tempfile
from pathlib import Path

from headless import ROOT, import_checkout, start_bare_qgis


def text_of(page):
    """A line for each row or paragraph, with a bar after each cell and _ before an index."""
    page = re.sub(r"<head>.*</head>|<img[^>]*>", "", page, flags=re.DOTALL).replace("<sub>", "_")
    page = re.sub("</(tr|p|h1|h2)>", "\n", re.sub("</t[dh]>", "|", page))
    return html.unescape(re.sub("<[^>]*>", "", page))


def page_of(algorithm, **parameters):
    from drawing import run

    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "report.html"
        run(algorithm, **parameters, REPORT=str(path))
        return path.read_text("utf-8")


def cases():
    from drawing import layer, mesh
    from example import EXAMPLE, example_parameters
    from shapely.affinity import translate
    from shapely.geometry import box

    village = ROOT / "examples" / "lightning_village"
    lightning = {name: str(village / f"{name.lower()}.geojson") for name in ("STRUCTURES", "LINES")}
    drawn = {
        name: str(EXAMPLE / f"{name.lower()}.geojson")
        for name in ("ASSETS", "EXPOSURE", "SURFACES")
    }
    site, fault = example_parameters(), {"RESISTIVITIES": "100.5", "CURRENT": 150.5, "TIME": 0.35}
    level = {"FAULT_CURRENT": 20000, "EARTH_WIRES": str(EXAMPLE / "earth_wires.csv"), "X_R": 12.5}
    year = {
        "SOIL_SAMPLES": 10,
        "SEASONS": layer("year", name="Dry", depth=0.5, factor=1.5, months=2.5),
    }
    grids = mesh(20, 3) + [translate(each, 300) for each in mesh(20, 3)]
    return {
        "study": (
            "earthingstudy",
            site
            | drawn
            | level
            | year
            | {"CURRENT": None, "CELL_SIZE": 1.5, "N_G": 4.5, "STANDARD": 3},
        ),
        "fleet": (
            "earthingstudy",
            fault | {"CONDUCTORS": layer("grids", grids, site=["North"] * 6 + ["South"] * 6)},
        ),
        "design": (
            "designgrid",
            fault | {"OUTLINE": layer("yard", [box(0, 0, 12.5, 10)]), "PRICE_CONDUCTOR": 0.25},
        ),
        "risk": ("lightningrisk", lightning),
        "protection": ("lightningprotection", lightning | {"REPORT_LIMIT": 2}),
        "simplified": ("lightningsimplified", lightning | {"REPORT_LIMIT": 2}),
        "earth test": (
            "earthtest",
            {"CONDUCTORS": layer("grid", mesh(4, 3)), "RESISTIVITIES": "100.5"}
            | {
                "CURRENT_PROBE": "500040,7800002",
                "READINGS": layer("read", percent=60, reading=12.5),
            },
        ),
        "soil": ("soilmodel", {"SURVEY": site["SURVEY"]}),
        "sensitivity": ("risksensitivity", fault | {"VOLTAGE": 638.5, "CURRENT": 1.5}),
        "estimate": ("estimategrid", fault | {"CONDUCTORS": layer("grid", mesh(4, 3))}),
        "current": ("faultcurrent", level | {"TIME": 0.35, "RESISTANCE": 1.5}),
    }


def every_text():
    """Of each report: its page, and what its charts and maps have written on them."""
    from matplotlib.backends.backend_agg import RendererAgg

    drawn, draw = [], RendererAgg.draw_text

    def draw_text(self, gc, x, y, text, *rest, **named):
        drawn.append(text)
        return draw(self, gc, x, y, text, *rest, **named)

    RendererAgg.draw_text = draw_text
    texts = {}
    for name, (algorithm, parameters) in cases().items():
        drawn.clear()
        texts[name] = {"page": page_of(algorithm, **parameters), "charts": "\n".join(drawn)}
    return texts


if __name__ == "__main__":
    import_checkout()
    start_bare_qgis()
    from qgis.core import QgsSettings

    QgsSettings().setValue("locale/userLocale", "pt_BR")
    Path(sys.argv[1]).write_text(json.dumps(every_text()), "utf-8")
