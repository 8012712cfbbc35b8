"""The headings of a yard's layers, its unit, and the wires that its doubts try."""

import numpy as np
import pytest
from shapely.geometry import Point

from earthrisk.core import Equipment, InputError, Mast, ShieldWire, assess_shielding
from earthrisk.core.lightning.shielding import fields
from earthrisk.core.lightning.shielding.spans import DrawnSpan, without_loose_supports
from earthrisk.core.notes import Notes
from earthrisk.core.tables.table import Row, Table
from earthrisk.core.tables.unread import account_for

ENDS = (
    "height2 h2 Hf alt_fim altura_2 AlturaFinal2 cota_final z_end final_height altura_fin alt_min"
)
BASES = "altura_base hbase h0 cota pedestal suporte roof_height telhado plataforma altura_total"
NEAR_NAMES = [
    ("WIRES", fields.SAG, "flexa flechas flecha_max flecha(%) sag_pct MaxSag catenária f f_max"),
    ("WIRES", fields.END_HEIGHT, ENDS),
    ("BUSES", fields.END_TOP, ENDS),
    ("MASTS", fields.BASE, BASES),
    ("APPARATUS", fields.BASE, BASES),
    ("APPARATUS", fields.BIL, "N.B.I. valor_nbi NBIkV LIWV TSIA isolamento nivel_basico Up CFO"),
    ("BUSES", fields.IMPEDANCE, "impedância impedance Zc z0 z_surto surge_z z_ohm"),
    ("BUSES", fields.DIAMETER, "diâmetro diameter diam_cabo bitola raio OD Ø"),
    ("BUSES", fields.VOLTAGE, "tensão voltage voltagem Un Vn Um classe_tensao v_nom"),
]


def opened(layer, **record):
    record = {"height": 9.0} | record
    rows = [Row("feature 1", list(record.values()))]
    table = Table("t", list(record), rows, Notes(), fields=getattr(fields, layer).fields)
    account_for(table, True)
    return table


def blocking(table):
    return [each for each in table.notes.findings if each.blocks]


@pytest.mark.parametrize(("layer", "field", "headings"), NEAR_NAMES)
def test_a_near_name_blocks_while_its_field_is_empty(layer, field, headings):
    missed = [
        heading
        for heading in headings.split()
        if not any(f"'{field.name}'" in e.message for e in blocking(opened(layer, **{heading: 5})))
    ]
    assert missed == []


@pytest.mark.parametrize("layer", ["MASTS", "WIRES", "EQUIPMENT"])
def test_other_names_are_read_and_strangers_do_not_block(layer):
    for field in getattr(fields, layer).fields:
        for heading in field.other_names if field.name != "height" else ():
            table = opened(layer, **{heading.upper(): 1})
            assert (table.find(field), blocking(table)) == (1, [])
    strangers = "id ano bay vao fase peso potencia_mva corrente elevation comprimento area tag"
    table = opened(layer, **dict.fromkeys(strangers.split(), 2), material="aluminium")
    assert blocking(table) == []


@pytest.mark.parametrize(
    ("layer", "record", "blocks"),
    [
        ("EQUIPMENT", {"classe": "I"}, True),
        ("EQUIPMENT", {"Nível de proteção": "NP II"}, True),
        ("BUSES", {"LPL": 1}, True),
        ("EQUIPMENT", {"captor": "sim"}, True),
        ("MASTS", {"unit": "ft"}, True),
        ("WIRES", {"unidade": "cm"}, True),
        ("MASTS", {"unit": "m"}, False),
        ("EQUIPMENT", {"class": "transformer"}, False),
        ("EQUIPMENT", {"building:levels": 2}, False),
    ],
)
def test_a_column_that_would_change_the_reading_blocks(layer, record, blocks):
    assert bool(blocking(opened(layer, **record))) == blocks


def test_a_yard_in_degrees_is_refused():
    with pytest.raises(InputError, match="degrees"):
        assess_shielding([Equipment("CT", Point(-46.6005, -23.5), 6)], [Mast(-46.6, -23.5, 20)])


@pytest.mark.parametrize("joint", [14.0, 9.0])
def test_the_wire_that_is_tried_is_the_lower_of_two_parabolas(joint):
    supports = [(0, 0, 14.0), (30, 0, joint), (100, 0, 16.0)]
    drawn = [ShieldWire(*supports[at : at + 2], 4.0) for at in (0, 1)]
    tried, _ = without_loose_supports([[DrawnSpan(e, "a", True) for e in drawn]], lambda _: False)
    x, _, z = np.concatenate([each.points() for each in tried]).T

    def height(start, end):
        share = (x - start[0]) / (end[0] - start[0])
        return start[2] + share * (end[2] - start[2]) - 16 * share * (1 - share)

    as_drawn = np.where(x < 30, height(*supports[:2]), height(*supports[1:]))
    assert z == pytest.approx(np.minimum(as_drawn, height(*supports[::2])), abs=1e-3)
    assert sum(each.length for each in tried) == pytest.approx(100)
