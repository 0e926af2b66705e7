"""Reading, writing and validating PFIF files from Python."""

import io
import os
import re
import tempfile
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any, BinaryIO

from pfif_out.formats.converting import convert
from pfif_out.formats.files import path_or_file
from pfif_out.formats.writing import Output
from pfif_out.formats.xml_reader import read_xml
from pfif_out.formats.xml_stream import opened
from pfif_out.model.errors import HarvestError
from pfif_out.model.records import Note, Person, Record, text_fields
from pfif_out.model.times import stamp, system_clock
from pfif_out.model.warnings import Warnings
from pfif_out.validation.checking import Checker, Problem

PathOrFile = str | os.PathLike[str] | IO[bytes] | IO[str]

_CHUNK = 1 << 20
_DECLARED_ENCODING = re.compile(r"""\A(\W?<\?xml[^>]*?)\s+encoding\s*=\s*["'][^"']*["']""")


def _chunks_of(file: IO[Any]) -> Iterator[bytes]:
    if isinstance(file, io.TextIOWrapper) and file.seekable() and file.tell() == 0:
        # The document knows its encoding better than the default that the file was opened with.
        file = file.buffer
    while chunk := file.read(_CHUNK):
        # Text has been decoded already, so the encoding that it declares no longer holds.
        yield chunk if isinstance(chunk, bytes) else _DECLARED_ENCODING.sub(r"\1", chunk).encode()


@contextmanager
def _named_bytes(given: Path | IO[Any]) -> Iterator[tuple[str, BinaryIO]]:
    if isinstance(given, Path):
        with opened(given) as file:
            yield str(given), file
        return
    name = given.name if isinstance(getattr(given, "name", None), str) else "the file"
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder, "input")
        with copy.open("wb") as written:
            written.writelines(_chunks_of(given))
        with opened(copy, name) as file:
            yield name, file


def read(path: PathOrFile, *, warn: Callable[[str], object] | None = None) -> Iterator[Record]:
    """Each person, with its notes, and each lone note in a document or feed of any dialect, gzipped or not.

    `warn` is told, once the file has been read, of each kind of fault that was mended.
    """
    return _records_in(path_or_file(path, "read"), warn)


def _records_in(given: Path | IO[Any], warn: Callable[[str], object] | None) -> Iterator[Record]:
    warnings = Warnings()
    with _named_bytes(given) as (name, file):
        yield from read_xml(file, name, warnings)
    if warn:
        for line in warnings.lines():
            warn(line)


def _checked(record: object) -> Record:
    if not isinstance(record, Person | Note):
        raise HarvestError(f"Only a Person or a Note can be written, and not {type(record).__name__}.")
    for name, value in text_fields(record).items():
        if value and not isinstance(value, str):
            raise HarvestError(f"The {name} of a {type(record).__name__} must be text, not {type(value).__name__}.")
    if isinstance(record, Person) and not all(isinstance(_checked(note), Note) for note in record.notes):
        raise HarvestError("A Person's notes must be Notes.")
    return record


def write(records: Iterable[Record], path: PathOrFile, *, dialect: str = "1.4", container: str = "xml") -> list[str]:
    """Writes a valid file, whole or not at all, and returns warnings about what the dialect could not hold."""
    if isinstance(records, Person | Note | str) or not isinstance(records, Iterable):
        raise HarvestError(f"Give a list of Persons and Notes, and not one {type(records).__name__}.")
    output = Output(dialect=dialect, container=container)
    _, warnings = convert(map(_checked, records), path_or_file(path, "write"), output, stamp(system_clock()))
    return warnings.lines()


def validate(path: PathOrFile, *, for_person_finder: bool = False) -> list[Problem]:
    """Every problem in a document or feed. The file is valid if none has the severity "error"."""
    with _named_bytes(path_or_file(path, "read")) as (name, file):
        return list(Checker(name, stamp(system_clock()), for_person_finder).problems(file))
