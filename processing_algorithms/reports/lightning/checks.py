"""What the lightning methods have been checked against, as docs/lightning.md has it."""

from ....core.lightning.standard.editions import Edition
from ....core.wording import tr
from ..page import Block, Grid, Section
from .summary import edition_title


def checks_annex(edition: Edition) -> Section:
    """Of every method, with the one that was used shaded."""
    cases = {
        Edition.IEC_2010: (
            tr("The house, office, hospital and apartments of Annex E, and the practical guide"),
            tr(
                "R2, R3, animals, explosion, losses in the surroundings, lines that share a route, "
                "and the rules that need an LPS"
            ),
        ),
        Edition.IEC_2024: (
            tr("The house, office and hospital of Annex F"),
            tr(
                "Thunderstorm warning systems (P_TWS), adjacent structures, t_e below a year, "
                "shielded lines, explosion, and Annex E"
            ),
        ),
        Edition.NBR_2026: ("–", tr("Everything that differs from edition 2")),
        Edition.SIMPLIFIED: (tr("The guide's tower"), tr("Several lines")),
    }
    table = Grid(
        (tr("Method"), tr("Published cases"), tr("No published example checks")),
        [(edition_title(each), *texts) for each, texts in cases.items()],
        {(list(cases).index(edition), column): "condition" for column in range(3)},
        tr("What published cases check. The method of this report is shaded."),
    )
    blocks: list[Block] = [
        tr(
            "The formulas and tables were compiled from two Portuguese guides and from public "
            "implementations. The standards' own texts were not seen by the authors of this "
            "software."
        ),
        table,
        tr(
            "Every printed figure of those cases is met within 0.3 % or to its last digit, with "
            "these exceptions. The practical guide prints totals that are a tenth of what its "
            "inputs give, and this software follows the inputs. One component of that guide's "
            "warehouse is 7.20×10⁻⁶ here and 7.3×10⁻⁶ there, for no known reason. R1 of solution c "
            "for Annex E's hospital is 0.250×10⁻⁵ here and 0.244×10⁻⁵ there, mainly because the "
            "printed table leaves a component out. The simplified guide rounds one risk twice."
        ),
        tr(
            "No published case checks the soil's effect on a buried line. A_L is multiplied by "
            "√(ρ/400) above 400 Ω·m, as the practical guide describes."
        ),
        tr(
            "In 40 cases, every risk component is within 0.1 % of a separate calculator, which was "
            "written by a language model. Annex D of the 2024 edition, its table of telecom SPDs "
            "and most of its footnotes are not implemented."
        ),
    ]
    return Section(tr("What the lightning methods have been checked against"), blocks, True)
