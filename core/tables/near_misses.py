"""Whether the heading of a column that nothing reads may have been meant for a field."""

import re

from .headings import compact, stem_of, words_of
from .schema import Field
from .text_numbers import field_key, folded

_FOREIGN = re.compile(
    # ids, places and dates
    r"(.*_)?(id|fid|uid|uuid|guid)|objectid.*|globalid|gid|cat|n|no|nr|num|number|numero|n\.?o\.?|#"
    r"|item|ref|cod|code|codigo|index|row|case|caso|[xyz]|lat|lon|long|latitude|longitude|easting"
    r"|northing|date|data|year|ano|rev|revision|timestamp|user|version|side|crs"
    # remarks
    r"|notes?|notas?|obs.*|remarks?|comments?|coment.*|descri.*|source|fonte|status"
    # CAD, KML and GIS programs
    r"|layer|linetype|lineweight|linewidth|line_?wt|entity.*|subclasses|paperspace|text|colou?r"
    r"|elevation|extrude|altitudemode|shape_.*|st_.*"
    # OpenStreetMap, whose colons a shapefile turns into underscores
    r"|\w+:\w.*|osm_.*|other_tags|ele|min_height|max_?height|(roof|addr|source|name)_.*"
    r"|contact_(ph|em|we|fa|mo|in).*|building(_[^h].*)?"
)

_OTHER_WORDS = {
    "depth": "profundidade prof burial buried cover",
    "depth_end": "enddepth depthto depth2 proffinal proffim profundidadefinal",
    "diam_mm": "diameter diametro dia d dmm radius raio",
    "area_mm2": "section crosssection secao seccao bitola csa size gauge awg kcmil mm2",
    "shell_mm": "concrete concreto backfill bentonite bentonita encasement envoltorio",
    "shell_rho": "concrete concreto backfill bentonite bentonita encasement envoltorio rhoc",
    "coating": "coated revestimento revestido insulation insulated isolamento isolacao isolado",
    "electrode": "eletrodo electrodo floating flutuante",
    "site": "substation subestacao station sitio local se",
    "length": "comprimento comp compr extensao l",
    "height": "altura hgt h",
    "rho": "resistivity resistividade ρ",
    "rho_s": "resistivity resistividade ρ ρs gravel brita",
    "thickness": "espessura esp thk hs h depth profundidade",
    "layer": "camada",
    "contacts": "contatos contactos touches toques visits",
    "duration": "duracao time tempo",
    "footwear": "calcado calcados shoes boots botas",
    "gloves": "glove luva luvas",
    "crf": "reduction reducao",
    "path": "percurso caminho trajeto",
    "person": "pessoa who quem worker trabalhador",
    "people": "persons pessoas crowd occupants headcount",
    "hours": "horas hrs hr",
    "standard": "std norma norm criterion criterio weight peso kg",
    "occasion": "ocasiao event evento",
    "current": "corrente icc isc ik ig if i amps ka imalha igrid",
    "i_fault": "faultcurrent icc isc ik if 3i0 ifalta correntedefalta",
    "time": "tempo duration duracao clearing t tf ts tc",
    "per_year": "porano faults faltas rate taxa frequency frequencia",
    "length_km": "comprimento extensao km",
    "kv": "voltage tensao",
    "outages": "desligamentos",
    "span": "vao",
    "spans": "vaos towers torres",
    "r_tower": "footing torre rtorre",
    "r_end": "rfim rfinal",
    "count": "quantidade qty qtd circuits",
    "line": "linha",
    "spacing": "espacamento",
    "probe_dep": "depth profundidade prof",
    "structure": "estrutura",
    "zone": "zona",
    "kind": "tipo type",
    "n_g": "density densidade",
    "n_z": "people persons pessoas occupants",
    "p_b": "lps spda",
    "p_spd": "dps",
    "l_f": "use uso",
    "r_f": "fire incendio",
    "explosion": "explosao",
}
"""What else people call a field, in English and Portuguese. Only a hint: they are never read."""
_NO_SLIPS = {("fase", "base"), ("tag", "sag")}
"""Common headings of a yard that are a letter away from a field."""


def is_foreign(heading: str) -> bool:
    """Whether it is an id, a remark, or an attribute that CAD, GIS or OpenStreetMap data bring."""
    key = field_key(heading)
    is_id_of_ours = re.fullmatch(r"(site|electrode|structure|zone|line)_id", key)
    return bool(_FOREIGN.fullmatch(key)) and not is_id_of_ours


def is_misspelt(heading: str, field: Field, is_drawn: bool) -> bool:
    """Whether it is the field's name cut short, or with a slip of the keys."""
    words = words_of(heading)
    name, key = compact(field.name), field_key("_".join(words))
    if (key, field.name) in _NO_SLIPS:
        return False
    if is_drawn and re.fullmatch(r"[a-z](_\w{1,4})?", field.name):
        # A map layer has many short headings, and nearly any is a letter away from some symbol.
        return "_" in key and "_" in field.name and slips(key, field.name) <= 1
    typed = compact(key)
    if len(name) < 3:
        return sorted(typed) == sorted(name)
    if len(typed) >= 3 and name.startswith(typed):
        return True
    # Without its last word, which may be a unit or a copy's number, less is left to go by.
    shorter = compact("".join(words[:-1])) if field.range or key[-1:].isdigit() else ""
    return slips(typed, name) <= (2 if len(name) > 5 else 1) or (
        slips(shorter, name) <= (1 if len(name) > 3 else 0)
    )


def is_near_name(heading: str, field: Field) -> bool:
    """Whether it holds the field's own `near_names`. A capital or a digit starts a word too."""
    if not field.near_names:
        return False
    parted = re.sub(r"(?<=[a-z]{2})(?=[A-Z])|(?<=[^\W\d])(?=\d)", " ", heading)
    return bool(re.search(field.near_names, re.sub(r"[\W_]+", "_", f"_{folded(parted)}_")))


def is_akin(heading: str, field: Field) -> bool:
    """Whether it holds the field's name among other words, or another word for the same thing."""
    words = [compact(word) for word in words_of(heading)]
    whole, stem = "".join(words), compact(stem_of(field))
    others = _OTHER_WORDS.get(field.name, "").split()
    if is_near_name(heading, field):
        return True
    if whole in others or (words and field.range and words[0] in others and len(words) == 2):
        return True
    if len(stem) > 3 and whole.startswith(stem):
        return True
    if f"_{field.name}_" in f"_{'_'.join(words)}_" and len(field.name) > 1:
        return True
    long_words = [each for each in (stem, *others) if len(each) > 3]
    # A shapefile cuts a heading at ten characters, and with it the last word.
    is_cut = len(heading) == 10 and bool(words) and len(words[-1]) > 2
    return any(each in words or (is_cut and each.startswith(words[-1])) for each in long_words)


def slips(typed: str, name: str) -> int:
    """Letters dropped, added, changed or swapped: the optimal string alignment distance."""
    if abs(len(typed) - len(name)) > 2:
        return abs(len(typed) - len(name))  # at least as many, which is all that matters here
    before: list[int] = []
    last = list(range(len(name) + 1))
    for i, letter in enumerate(typed):
        row = [i + 1]
        for j, other in enumerate(name):
            cost = min(last[j + 1] + 1, row[j] + 1, last[j] + (letter != other))
            if i and j and letter == name[j - 1] and typed[i - 1] == other:
                cost = min(cost, before[j - 1] + 1)
            row.append(cost)
        before, last = last, row
    return last[-1]
