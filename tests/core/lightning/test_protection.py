import itertools
import random

import pytest
from shapely.geometry import box

from earthrisk.core.lightning.method.components import assess
from earthrisk.core.lightning.method.description import Description, LightningBasis, LineEntry
from earthrisk.core.lightning.method.measures import LEVELS, Measures, protected
from earthrisk.core.lightning.method.protection import search
from earthrisk.core.lightning.method.resolve import resolve
from earthrisk.core.lightning.standard import factors
from earthrisk.core.lightning.standard.editions import FULL
from earthrisk.core.lightning.structures.collection import StructurePart, collection_areas


@pytest.mark.parametrize("seed", range(24))
def test_the_search_agrees_with_trying_everything(seed):
    chance = random.Random(seed)
    given = {
        "n_g": chance.uniform(0.5, 12),
        "l_f": chance.choice(["dwelling", "hospital", "industrial"]),
        "r_f": chance.choice(["low", "ordinary", "high"]),
        "p_s": "concrete",
        "u_w": 2.5,
        "k_s3": "loops_10",
        "c_e": "urban",
    }
    areas = collection_areas([StructurePart(box(0, 0, 30, 20), chance.uniform(5, 30))])
    description = Description(areas, given, [LineEntry("power", [{}])])
    building, _ = resolve(description, LightningBasis(FULL[seed % 3]))
    prices = {
        name: {level: chance.uniform(1, 9) if factor < 1 else 0.0 for level, factor in each.items()}
        for name, each in LEVELS.items()
    }
    passing = [
        each
        for each in itertools.starmap(Measures, itertools.product(*LEVELS.values()))
        if factors.SPD_LEVELS[each.entry] <= factors.SPD_LEVELS[each.lps]
        and assess(protected(building, each)).passes
    ]
    passing.sort(key=lambda each: each.fire == "automatic")  # sprinklers are the last resort
    costs = [sum(prices[name][getattr(each, name)] for name in LEVELS) for each in passing]
    assert [each.measures for each in search(building).options[:1]] == passing[:1]
    assert [each.price for each in search(building, prices).options[:1]] == sorted(costs)[:1]
