"""Messages in an engineer's words, for readers who never see a parameter's id."""

import re
from collections.abc import Mapping

# What stands in quotes is a name that the user gave.
_ID = re.compile(r"(?<!\w)'[^']*'(?!\w)|(?P<aside> \()?\b(?P<id>[A-Z][A-Z0-9_]+)\b(?(aside)\))")


def in_words(message: str, labels: Mapping[str, str]) -> str:
    """With each id of `labels` as its label, or left out where it follows that in brackets."""

    def worded(match: re.Match[str]) -> str:
        label = labels.get(match["id"] or "")
        if label is None or message[: match.end()].endswith(label):
            return match[0]
        if not match["aside"]:
            return f"“{label}”"
        return "" if message[: match.start()].endswith(label) else f" (“{label}”)"

    return _ID.sub(worded, message)


def ids_in(message: str) -> list[str]:
    """The words that may be parameters' ids, in their order."""
    return [match["id"] for match in _ID.finditer(message) if match["id"]]
