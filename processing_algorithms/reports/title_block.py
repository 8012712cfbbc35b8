"""Who a report is for, who answers for it, and which study it comes from."""

from dataclasses import dataclass


@dataclass(frozen=True)
class TitleBlock:
    """Any part may be empty. `logo` is a PNG.

    `checksum` is the SHA-256 of the inputs of the file `study`. With `has_unsaved_edits`, the
    file did not yet hold them all.
    """

    client: str = ""
    project: str = ""
    number: str = ""
    revision: str = ""
    author: str = ""
    checker: str = ""
    logo: bytes = b""
    study: str = ""
    checksum: str = ""
    has_unsaved_edits: bool = False
