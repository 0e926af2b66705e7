"""PFIF records from a file, whether it is XML or a table."""

from collections.abc import Iterator
from pathlib import Path

from pfif_out.formats.xml_reader import read_xml
from pfif_out.formats.xml_stream import opened
from pfif_out.model.kinds import kind_of
from pfif_out.model.records import Record
from pfif_out.model.warnings import Warnings


def is_xml(path: Path) -> bool:
    with opened(path) as file:
        return kind_of(file.read(4096)) == "xml"


def file_records(path: Path, warnings: Warnings, encoding: str = "") -> Iterator[Record]:
    """XML names its own encoding, so `encoding` is for tables."""
    if is_xml(path):
        with opened(path) as file:
            yield from read_xml(file, str(path), warnings)
    else:
        # The table readers take longer to load than a small document takes to convert.
        from pfif_harvest.lists.files import table_records

        yield from table_records(path, warnings, encoding)
