"""The status document with which a repository answers a write."""

import re
from typing import NamedTuple

from lxml import etree

from pfif_out.repository.client import RepositoryError


class Tally(NamedTuple):
    parsed: int = 0
    written: int = 0
    # The id, which may be empty, and the reason.
    skipped: tuple[tuple[str, str], ...] = ()


def _local(element: etree._Element) -> str:
    return re.split("[:}]", str(element.tag))[-1]


def read_receipt(body: bytes) -> dict[str, Tally]:
    """What became of the records, by kind."""
    # Person Finder's documentation leaves the prefixes undeclared, which only a recovering parser accepts.
    parser = etree.XMLParser(recover=True, resolve_entities=False, no_network=True, remove_comments=True)
    root = etree.fromstring(body.strip(), parser) if body.strip() else None
    if root is None or _local(root) != "status":
        raise RepositoryError("the reply to a write was not a status document. Check that the url is a repository's")
    tallies = {"person": Tally(), "note": Tally()}
    for write in root:
        parts = {_local(child): (child.text or "").strip() for child in write}
        kind = parts.get("record_type", "").rpartition(":")[2]
        if kind not in tallies or not (parts.get("parsed", "").isdecimal() and parts.get("written", "").isdecimal()):
            continue
        skipped, an_id = [], ""
        for item in (item for child in write if _local(child) == "skipped" for item in child):
            if _local(item) == "error":
                skipped.append((an_id, " ".join((item.text or "").split())))
            an_id = "" if _local(item) == "error" else (item.text or "").strip()
        old = tallies[kind]
        tallies[kind] = Tally(
            old.parsed + int(parts["parsed"]), old.written + int(parts["written"]), (*old.skipped, *skipped)
        )
    return tallies
