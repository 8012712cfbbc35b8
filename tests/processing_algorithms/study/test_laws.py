"""Laws that hold on random studies which combine the features. No figure is expected."""

from functools import cache

import numpy as np
import pytest
from drawing import TEMPORARY, layer, mesh, rows, run
from qgis.core import QgsProcessingException
from shapely.affinity import translate
from shapely.geometry import LineString, Point, box
from synthetic_surveys import survey_of
from yards import judged, solved, step

from earthrisk.core import Soil
from earthrisk.core.findings import VERDICTS

SEEDS = range(6)


@cache
def site(seed):
    """Each layer as its geometries and columns, and the parameters. It is near its limits."""
    rng = np.random.default_rng(seed)
    side, count = float(rng.integers(12, 20)), int(rng.integers(4, 7))

    def patch():
        x, y = rng.uniform(0, side - 4, 2)
        return box(x, y, x + rng.uniform(1, 4), y + rng.uniform(1, 4))

    lines, fence = mesh(side, count), box(1, 1, side - 1, side - 1)
    electrodes, touched = [""] * len(lines), [LineString([(3, 1), (6, 1)])]
    if seed % 2:
        lines, electrodes = [*lines, LineString([(-3, 0), (-3, side)])], [*electrodes, "pipe"]
        touched.append(LineString([(-3, 2), (-3, 5)]))
    layers = {
        "CONDUCTORS": (lines, {"depth": 0.5, "diam_mm": 10.0, "electrode": electrodes}),
        "RODS": ([Point(0, 0), Point(side, side)], {"length": 3.0, "depth": 0.5, "diam_mm": 16.0}),
        "OUTLINE": ([fence], {}),
        "SURFACES": (
            [fence.buffer(rng.uniform(1, 5)), patch()],
            {"rho_s": [3000.0, float(rng.uniform(200, 2000))], "thickness": 0.1},
        ),
        "EXPOSURE": (
            [patch(), patch()],
            {"contacts": rng.uniform(10, 5000, 2).tolist(), "duration": 4.0, "footwear": "bare"},
        ),
        "ASSETS": (
            touched,
            {"electrode": ["", "pipe"][: len(touched)], "contacts": float(rng.uniform(10, 3000))}
            | {"path": "hand_hand" if seed % 3 == 2 else "left_hand_feet"},
        ),
        "FAULTS": (
            None,
            {
                "current": rng.uniform(100, 700, 2).tolist(),
                "time": [0.2, 0.8],
                "per_year": [1.0, 3.0],
            },
        ),
    }
    soil = {"RESISTIVITIES": f"{rng.uniform(80, 300):.0f};100", "THICKNESSES": "1.5"}
    rest = {"CURRENT": float(rng.uniform(150, 600)), "TIME": 0.5, "CONTACTS": 500, "X_R": 10}
    return layers, soil | rest | {"STANDARD": seed % 3}


def inputs_of(seed, change=lambda name, columns: columns, **more):
    layers, parameters = site(seed)
    made = {
        name: layer(name.lower(), shapes, **change(name, columns))
        for name, (shapes, columns) in layers.items()
    }
    return made | parameters | more


@cache
def study(seed):
    return judged(inputs_of(seed))


def gravity(result):
    return VERDICTS.index(result["VERDICT"])


def ratio(result):
    return result["MAX_TOUCH"] / result["TOUCH_LIMIT"]


def test_the_random_sites_both_pass_and_fail():
    assert {"pass", "fail"} <= {study(seed)["VERDICT"] for seed in SEEDS}


@pytest.mark.parametrize("seed", SEEDS)
def test_the_chain_of_steps_gives_the_studys_verdict_and_risk(seed):
    inputs, whole = inputs_of(seed), study(seed)
    rasters = solved(inputs)
    check, risk = (step(name, inputs, rasters) for name in ("checksafety", "fatalityrisk"))
    assert risk["VERDICT"] == whole["VERDICT"]
    assert check["VERDICT"] == whole["VERDICT"] or whole["BAND"] == "intolerable"
    assert ratio(check) == pytest.approx(ratio(whole), rel=1e-3)
    assert risk["MAX_RISK"] == pytest.approx(whole["MAX_RISK"], rel=1e-3)


def survey(seed):
    top = float(site(seed)[1]["RESISTIVITIES"].split(";")[0])
    readings = survey_of(Soil([top, 100], [1.5]))
    columns = {"line": [e.line for e in readings], "rho_a": [e.resistivity for e in readings]}
    return layer("survey", spacing=[float(e.array.near) for e in readings], **columns)


def seasons():
    return layer("seasons", name="dry", depth=1.0, factor=1.5, months="6-8")


def through_the_year(seed, share, **more):
    """With a survey and a season. `share` scales every current."""
    soil = {"RESISTIVITIES": None, "THICKNESSES": None, "SEASONS": seasons(), "SOIL_SAMPLES": 19}
    rest = {"CURRENT": share * site(seed)[1]["CURRENT"], "CELL_SIZE": 0.5, "MARGIN": 6}
    return inputs_of(seed, scaled("FAULTS", "current", share), **soil | rest | more)


@pytest.mark.parametrize(
    ("seed", "nearness", "verdict"), [(0, 0.5, "pass"), (1, 0.97, "undecided"), (2, 1.05, "fail")]
)
def test_the_chain_gives_the_studys_verdict_over_the_range_and_the_seasons(seed, nearness, verdict):
    """`nearness` is the best fit's greatest share of a limit, in its worst season."""
    trial = judged(
        through_the_year(seed, 1, SOIL_SAMPLES=0), SURVEY=survey(seed), FAULT_RESULTS=TEMPORARY
    )
    margins = rows(trial["FAULT_RESULTS"])
    worst = max(e[f"v_{k}"] / e[f"e_{k}"] for e in margins for k in ("touch", "step"))
    inputs = through_the_year(seed, nearness / worst)
    whole = judged(inputs, SURVEY=survey(seed))
    inputs["SOIL"] = run("soilmodel", SURVEY=survey(seed), OUTPUT=TEMPORARY)["OUTPUT"]
    rasters = solved(inputs)
    check, risk = (step(name, inputs, rasters) for name in ("checksafety", "fatalityrisk"))
    assert whole["VERDICT"] == check["VERDICT"] == risk["VERDICT"] == verdict
    assert whole["blocks"].keys() == check["blocks"].keys() == risk["blocks"].keys()
    assert whole["blocks"].get("soil_range_unsafe") == risk["blocks"].get("soil_range_unsafe")
    assert ratio(check) == pytest.approx(ratio(whole), rel=1e-6)
    assert risk["MAX_RISK"] == pytest.approx(whole["MAX_RISK"], rel=1e-6)


@pytest.mark.parametrize("has_year", [False, True])
def test_a_site_in_a_fleet_gives_what_it_gives_alone(has_year):
    given = site(0)[1]
    if has_year:
        given = given | {"RESISTIVITIES": None, "THICKNESSES": None, "CELL_SIZE": 0.5}
        given |= {"SURVEY": survey(0), "SEASONS": seasons(), "SOIL_SAMPLES": 19}
    seeds, joined = (0, 3), {}  # these share a standard
    for name in site(0)[0]:
        shapes, columns = [], {}
        for seed in seeds:
            own, fields = site(seed)[0][name]
            count = len(own or fields["time"])
            shapes += [translate(each, 400 * seed) for each in own or ()]
            for field, value in (fields | {"site": f"S{seed}"}).items():
                columns.setdefault(field, []).extend(
                    value if isinstance(value, list) else [value] * count
                )
        joined[name] = layer(name.lower(), shapes or None, **columns)
    result = judged(joined | given, OUTPUT=TEMPORARY)
    for seed, row in zip(
        seeds, sorted(rows(result["OUTPUT"]), key=lambda e: e["site"]), strict=True
    ):
        alone = judged(inputs_of(seed, **given))
        assert (row["verdict"], row["p_unsafe"]) == (alone["VERDICT"], alone["P_UNSAFE"])
        assert row["p_fatal"] == pytest.approx(alone["MAX_RISK"], rel=1e-3)


def scaled(layer_name, field, factor):
    def change(name, columns):
        if name != layer_name:
            return columns
        return columns | {field: np.multiply(columns[field], factor).tolist()}

    return change


def one_more_fault(name, columns):
    more = {"current": 90.0, "time": 0.1, "per_year": 0.5}
    return {k: [*v, more[k]] for k, v in columns.items()} if name == "FAULTS" else columns


@pytest.mark.parametrize("seed", SEEDS)
def test_more_current_time_contacts_or_faults_never_helps(seed):
    before, current = study(seed), site(seed)[1]["CURRENT"]
    worse = [
        inputs_of(seed, CURRENT=1.3 * current),
        inputs_of(seed, scaled("FAULTS", "current", 1.3)),
        inputs_of(seed, TIME=1.5),
        inputs_of(seed, scaled("FAULTS", "time", 2)),
        inputs_of(seed, scaled("EXPOSURE", "contacts", 5), CONTACTS=900),
        inputs_of(seed, one_more_fault),
    ]
    for inputs in worse[seed % 2 :: 2]:
        after = judged(inputs)
        assert gravity(after) >= gravity(before)
        assert ratio(after) >= ratio(before) * (1 - 1e-6)
        assert after["MAX_RISK"] >= before["MAX_RISK"] * (1 - 1e-6)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_coarser_cell_never_helps(seed):
    fine, coarse = study(seed), judged(inputs_of(seed, CELL_SIZE=(0.5, 1, 3)[seed % 3]))
    assert gravity(coarse) >= gravity(fine)
    assert ratio(coarse) == pytest.approx(ratio(fine), rel=0.02)


FIELDS = [(name, field) for name, (_, columns) in site(1)[0].items() for field in columns]


@pytest.mark.parametrize(("layer_name", "field"), FIELDS)
def test_a_misspelt_field_never_gives_a_pass(layer_name, field):
    def misspelt(name, columns):
        typo = field[:-1] + "q"
        return {
            typo if (name, key) == (layer_name, field) else key: v for key, v in columns.items()
        }

    try:
        result = judged(inputs_of(1, misspelt, CELL_SIZE=0.5))
    except QgsProcessingException as error:
        assert "Traceback" not in str(error)  # noqa: PT017
    else:
        assert result["VERDICT"] != "pass"
        assert any(layer_name.lower() in message for message in result["blocks"].values())


OTHER_VALUES = {
    **{"CURRENT": 1333, "TIME": 0.7, "STANDARD": 2, "SHOE_RESISTANCE": 1000, "RHO_S": 2000},
    **{"SURFACE_THICKNESS": 0.2, "FAULTS_PER_YEAR": 4, "LINE_LENGTH": 30, "LINE_VOLTAGE": 138},
    **{"OUTAGE_RATE": 7, "FAULT_CURRENT": 9000, "REMOTE_SHARE": 0.5, "X_R": 30, "GROWTH": 1.2},
    **{"FREQUENCY": 50, "ASSETS_ONLY": True, "LAYERS": 2, "DROP_OUTLIERS": False, "ARRAY": 1},
    **{"QUANTITY": 2, "PROBE_DEPTH": 0.2, "HEIGHT": 9, "LEVELS": "100", "PERMEABILITY": 50},
    **{"DEPTH": 0.8, "DIAMETER": 12, "ROD_LENGTH": 5, "ROD_DEPTH": 0.2, "ROD_DIAMETER": 19},
    **{"MATERIAL": 6, "MAX_TEMPERATURE": 250, "AMBIENT": 20, "LIGHTNING_EDITION": 1},
    **{"CONTACTS": 90_000, "DURATION": 400, "CRF": 0.5, "BODY_FACTOR": 0.5, "PATH": 3},
    **{"SERIES_RESISTANCE": 10, "GLOVES": 5000, "GLOVE_VOLTAGE": 1000, "ACCEPT": "nothing"},
}


NEAR_LIMITS = {"CELL_SIZE": 0.5, "CURRENT": 1200, "CONTACTS": 20_000}


@cache
def small_study():
    return judged(inputs_of(0, **NEAR_LIMITS), OUTPUT=TEMPORARY)


@pytest.mark.parametrize("name", OTHER_VALUES)
def test_every_input_changes_a_result_or_is_named(name):
    def figures(result):
        (outline,) = rows(result["OUTPUT"])
        return [e for e in result.values() if isinstance(e, float)] + [outline["a_d"]]

    more = {"LINE_VOLTAGE": 138} if name == "LINE_LENGTH" else {}
    changed = judged(
        inputs_of(0, **NEAR_LIMITS | {name: OTHER_VALUES[name]} | more), OUTPUT=TEMPORARY
    )
    new = set(changed["WARNINGS"].splitlines()) - set(small_study()["WARNINGS"].splitlines())
    assert figures(changed) != figures(small_study()) or name in " ".join(new)
