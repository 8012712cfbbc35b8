"""The algorithms of this group."""

from .collection_area import CollectionArea

LIGHTNING_ALGORITHMS = (CollectionArea,)
