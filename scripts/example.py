"""The example site's inputs, as parameters of `earthrisk:earthingstudy`."""

from pathlib import Path

EXAMPLE = Path(__file__).resolve().parent.parent / "examples" / "substation_138kv"


def example_parameters(folder: Path = EXAMPLE) -> dict[str, object]:
    return {
        "OUTLINE": str(folder / "outline.geojson"),
        "CONDUCTORS": str(folder / "conductors.geojson"),
        "RODS": str(folder / "rods.geojson"),
        "SURVEY": str(folder / "survey.geojson"),
        "CURRENT": 450,
        "TIME": 1,
        "STANDARD": 0,
        "RHO_S": 3000,
        "SURFACE_THICKNESS": 0.1,
        "FAULTS_PER_YEAR": 3.76,
        "CONTACTS": 1000,
        "DURATION": 4,
        "FOOTWEAR": 1,
    }


def every_output(folder: Path) -> dict[str, str]:
    rasters = ("POTENTIAL", "TOUCH", "STEP", "FIBRILLATION", "RISK")
    layers = ("OUTPUT", "ZONES", "UNSAFE", "CONTOURS", "LEAKAGE", "ELECTRODES", "AREAS")
    tables = ("SOIL_MODEL", "RESIDUALS")
    return (
        {name: str(folder / f"{name.lower()}.tif") for name in rasters}
        | {name: str(folder / f"{name.lower()}.gpkg") for name in layers + tables}
        | {"REPORT": str(folder / "report.html")}
    )
