"""Reading, writing and validating PFIF files from Python."""

import os
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from pfif_out.formats.converting import convert
from pfif_out.formats.writing import Output
from pfif_out.formats.xml_reader import read_xml
from pfif_out.formats.xml_stream import opened
from pfif_out.model.records import Record
from pfif_out.model.times import stamp, system_clock
from pfif_out.model.warnings import Warnings
from pfif_out.validation.checking import Checker, Problem


def read(path: str | os.PathLike[str], *, warn: Callable[[str], object] | None = None) -> Iterator[Record]:
    """Each person, with its notes, and each lone note in a document or feed of any dialect, gzipped or not.

    `warn` is told, once the file has been read, of each kind of fault that was mended.
    """
    warnings = Warnings()
    with opened(Path(path)) as file:
        yield from read_xml(file, str(path), warnings)
    if warn:
        for line in warnings.lines():
            warn(line)


def write(
    records: Iterable[Record], path: str | os.PathLike[str], *, dialect: str = "1.4", container: str = "xml"
) -> list[str]:
    """Writes a valid file, whole or not at all, and returns warnings about what the dialect could not hold."""
    output = Output(dialect=dialect, container=container)
    return convert(records, Path(path), output, stamp(system_clock()))[1].lines()


def validate(path: str | os.PathLike[str], *, for_person_finder: bool = False) -> list[Problem]:
    """Every problem in a document or feed. The file is valid if none has the severity "error"."""
    with opened(Path(path)) as file:
        return list(Checker(str(path), stamp(system_clock()), for_person_finder).problems(file))
