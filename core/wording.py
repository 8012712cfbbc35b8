"""Helpers for the text of messages."""

from collections.abc import Iterable


def listing(items: Iterable[str], most: int = 8, separator: str = "; ") -> str:
    """The first few items, and how many more there are."""
    names = list(items)
    shown = separator.join(names[:most])
    return shown if len(names) <= most else f"{shown}{separator}and {len(names) - most} more"
