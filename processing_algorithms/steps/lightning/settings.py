"""The parameters of the full method: its edition, defaults and tolerable risks."""

from ....core.lightning.inputs import loss_fields
from ....core.lightning.inputs.structure_fields import SOIL_RESISTIVITIES
from ....core.lightning.method.description import TOLERABLE_RISKS, LightningBasis
from ....core.lightning.standard import loss_factors
from ....core.lightning.standard.editions import Edition
from ....core.tables.schema import Range
from ...framework.parameters import Choice, Number, Parameter
from ...framework.run import Run
from .. import verdict
from .study_soil import soil_of_study

EDITION = Choice(
    "EDITION",
    "Edition",
    "NBR 5419-2:2026 is edition 2 with additions, and not the 2024 method.",
    (
        ("IEC 62305-2:2010, edition 2 (NP EN 62305-2, NBR 5419-2:2015)", Edition.IEC_2010),
        ("IEC 62305-2:2024", Edition.IEC_2024),
        ("NBR 5419-2:2026", Edition.NBR_2026),
    ),
)
USE = Choice(
    "USE",
    "Use, where there is no l_f",
    "It sets the loss L_F, which is given here for edition 2. For dwellings, Annex E takes 0.1 "
    "and the Portuguese practical guide takes 0.01 (Other): R1 differs tenfold.",
    (
        ("Unknown (L_F 0.1)", "unknown"),
        ("Dwelling (0.1, as in Annex E)", "dwelling"),
        ("Hospital (0.1)", "hospital"),
        ("Hotel (0.1)", "hotel"),
        ("School (0.1)", "school"),
        ("Civic building (0.1)", "civic"),
        ("Public entertainment (0.05)", "entertainment"),
        ("Church (0.05)", "church"),
        ("Museum (0.05)", "museum"),
        ("Industrial (0.02)", "industrial"),
        ("Commercial (0.02)", "commercial"),
        ("Office (0.02)", "office"),
        ("Agricultural (0.01)", "agricultural"),
        ("Other (0.01)", "other"),
    ),
)
FIRE_RISK = Choice(
    "FIRE_RISK",
    "Fire risk, where there is no r_f",
    "High is above 800 MJ/m², or a combustible structure or roof. Low is below 400 MJ/m².",
    (("High (0.1)", "high"), ("Ordinary (0.01)", "ordinary"), ("Low (0.001)", "low")),
)
ENVIRONMENT = Choice(
    "ENVIRONMENT",
    "Line environment, where there is no c_e",
    "Buildings shelter the lines among them.",
    (
        ("Rural (1)", "rural"),
        ("Suburban (0.5)", "suburban"),
        ("Urban (0.1)", "urban"),
        ("Urban, with buildings over 20 m (0.01)", "urban_tall"),
    ),
)
INSTALLATION = Choice(
    "INSTALLATION",
    "Line installation, where there is no c_i",
    "An aerial line takes more flashes than a buried one.",
    (("Aerial", "aerial"), ("Buried", "buried")),
    advanced=True,
)
RHO_SOIL = Number(
    "RHO_SOIL",
    "Soil resistivity, where there is no rho_soil",
    "For buried lines, which take more flashes in soil of over 400 Ω·m. If it is left empty, a "
    "study file's own soil is taken, or else 400 Ω·m.",
    "Ω·m",
    SOIL_RESISTIVITIES,
    advanced=True,
)
SURROUNDINGS = Choice(
    "SURROUNDINGS",
    "Loss in the surroundings (l_fe), in edition 2",
    "The EN text adds it to the finished loss. The IEC and NBR texts add it to L_F, so the fire "
    "risk and provisions scale it.",
    (("As in EN", True), ("As in IEC and NBR", False)),
    advanced=True,
)


def _tolerable(risk: str, label: str, help: str) -> Number:
    allowed = Range(0, 1, False, (1e-8, TOLERABLE_RISKS[risk]), "high")
    return Number(
        f"TOLERABLE_{risk}", label, help, "", allowed, TOLERABLE_RISKS[risk], advanced=True
    )


def _rate(name: str, label: str, default: float) -> Number:
    help = "As a fraction, for cost and benefit."
    return Number(name, label, help, "", loss_fields.RATE, default, advanced=True)


TOLERABLE = {
    "R1": _tolerable(
        "R1",
        "Tolerable risk to life, R1 or R",
        "R_T of R1, and of R in the 2024 and simplified methods.",
    ),
    "R2": _tolerable("R2", "Tolerable risk to a public service, R2", "For structures with l_f_r2."),
    "R3": _tolerable(
        "R3", "Tolerable risk to cultural heritage, R3", "For structures with l_f_r3."
    ),
    "R4": _tolerable(
        "R4",
        "Tolerable economic risk, R4",
        "For structures with l_f_r4 and no values. With values, cost and benefit decide.",
    ),
}
TOLERABLE_F = Number(
    "TOLERABLE_F",
    "Tolerable frequency of damage F_T",
    "In the 2024 and 2026 editions, for zones with no f_t. If it is left empty, it is 0.1 "
    "where lives depend on the equipment, and 1 elsewhere.",
    "a year",
    loss_fields.FREQUENCIES,
    advanced=True,
)
RATES = {
    loss_factors.INTEREST: _rate("INTEREST", "Yearly rate of interest", 0.04),
    loss_factors.AMORTISATION: _rate("AMORTISATION", "Yearly rate of amortisation", 0.05),
    loss_factors.MAINTENANCE: _rate("MAINTENANCE", "Yearly rate of maintenance", 0.01),
}
FULL_METHOD: tuple[Parameter, ...] = (
    *(EDITION, USE, FIRE_RISK, ENVIRONMENT, INSTALLATION, RHO_SOIL),
    *(*TOLERABLE.values(), TOLERABLE_F, SURROUNDINGS, *RATES.values()),
)


def read_basis(run: Run) -> LightningBasis:
    edition = EDITION.read(run)
    choices = {"l_f": USE, "r_f": FIRE_RISK, "c_e": ENVIRONMENT, "c_i": INSTALLATION}
    defaults: dict[str, float | str] = {name: each.read(run) for name, each in choices.items()}
    defaults |= {factor.name: each.fallback(run).value for factor, each in RATES.items()}
    if (f_t := TOLERABLE_F.optional(run)) is not None:
        defaults[loss_factors.F_T.name] = f_t
    if (rho := RHO_SOIL.optional(run)) is not None:
        defaults[RHO_SOIL.name.lower()] = rho
    limits = {risk: each.fallback(run).value for risk, each in TOLERABLE.items()}
    limits["R"] = TOLERABLE["R1"].read(run)
    adds_surroundings = SURROUNDINGS.fallback(run).value
    accept, soil = verdict.accepted(run), soil_of_study(run)
    return LightningBasis(edition, defaults, limits, adds_surroundings, accept, site_soil=soil)
