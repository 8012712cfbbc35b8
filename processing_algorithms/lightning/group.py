"""The algorithms of this group."""

from .collection_area import CollectionArea
from .lightning_protection import LightningProtection
from .lightning_risk import LightningRisk
from .lightning_simplified import LightningSimplified

LIGHTNING_ALGORITHMS = (CollectionArea, LightningSimplified, LightningRisk, LightningProtection)
