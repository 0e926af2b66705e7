"""Dumping, converting and validating PFIF."""

import shutil
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from pfif_cli.options import Encoding, Json, given_file, workspace_of
from pfif_cli.terminal import counted, one_line, say, show, show_json
from pfif_out.model.errors import HarvestError, UsageError

if TYPE_CHECKING:
    from pfif_out.formats.writing import Written

To = Annotated[str, typer.Option("--to", metavar="DIALECT", help="1.1, 1.2, 1.3, 1.4 or edxl.")]
As = Annotated[
    str, typer.Option("--as", metavar="FORMAT", help="xml, atom, rss, csv or jsonl. [default: by -o, else xml]")
]
Notes = Annotated[bool, typer.Option("--notes", help="Notes only: a note feed, in Atom or RSS.")]
Fold = Annotated[bool, typer.Option("--fold", help="Names and places in capitals with no accents (1.2, 1.3).")]
Target = Annotated[
    Path | None,
    typer.Option("-o", "--output", metavar="FILE", help="Gzipped if it ends in .gz. [default: standard output]"),
]


def _container(given: str, target: Path | None) -> str:
    ending = Path(target.name.removesuffix(".gz")).suffix[1:].lower() if target else ""
    return given or (ending if ending in ("atom", "rss", "csv", "jsonl") else "xml")


def _file_or_stdout(target: Path | None) -> Path | None:
    return None if str(target) == "-" else target


def _say_written(written: "Written") -> None:
    say(f"Wrote {counted(written.persons, 'person')} and {counted(written.notes, 'note')}.")


@contextmanager
def _rereadable(path: Path) -> Iterator[Path]:
    """Standard input and pipes can be read only once."""
    if str(path) != "-" and (path.is_file() or path.is_dir() or not path.exists()):
        yield path
        return
    with tempfile.TemporaryDirectory() as folder:
        with (
            (copy := Path(folder, "input")).open("wb") as file,
            open(sys.stdin.fileno() if str(path) == "-" else path, "rb") as stream,
        ):
            shutil.copyfileobj(stream, file)
        yield copy


def dump(
    context: typer.Context,
    to: To = "1.4",
    container: As = "",
    notes: Notes = False,
    since: Annotated[
        str, typer.Option(metavar="TIME", help="Only what was entered from then on: 2026-06-24T21:30:00Z.")
    ] = "",
    source: Annotated[str, typer.Option(metavar="NAME", help="Only this source's records.")] = "",
    public: Annotated[bool, typer.Option("--public", help="Leave out contact details and birth dates.")] = False,
    fold: Fold = False,
    target: Target = None,
) -> None:
    """Write the ledger's records."""
    written = workspace_of(context).dump(
        _file_or_stdout(target),
        dialect=to,
        container=_container(container, target),
        notes=notes,
        since=since,
        source=source,
        public=public,
        fold=fold,
    )
    _say_written(written)


def convert(
    context: typer.Context,
    file: Annotated[Path, typer.Argument(metavar="FILE", help="PFIF in any dialect or format; - for standard input.")],
    to: To = "1.4",
    container: As = "",
    notes: Notes = False,
    fold: Fold = False,
    encoding: Encoding = "",
    target: Target = None,
) -> None:
    """Convert PFIF to another dialect or format."""
    from pfif_harvest.lists.pfif_files import file_records
    from pfif_out.formats import converting
    from pfif_out.formats.writing import Output
    from pfif_out.model.times import stamp, system_clock

    output = Output(dialect=to, container=_container(container, target), notes=notes, fold=fold)
    with _rereadable(given_file(context, file)) as path:
        written, warnings = converting.convert(
            lambda warnings: file_records(path, warnings, encoding),
            _file_or_stdout(target),
            output,
            stamp(system_clock()),
        )
    for line in warnings.lines():
        say(f"Warning: {line}")
    _say_written(written)


def validate(
    context: typer.Context,
    files: Annotated[list[Path], typer.Argument(metavar="FILE...")],
    service: Annotated[
        str, typer.Option("--for", metavar="person-finder", help="Also check that service's limits.")
    ] = "",
    as_json: Json = False,
) -> None:
    """Find every problem in PFIF documents and feeds."""
    from pfif_out.formats.xml_stream import opened
    from pfif_out.model.times import stamp, system_clock
    from pfif_out.validation.checking import Checker, Problem

    if service not in ("", "person-finder"):
        raise UsageError("--for takes only person-finder.")
    reports, any_errors = [], False
    for given in files:
        checker = Checker(str(given), stamp(system_clock()), bool(service))

        def problems(checker: Checker = checker, given: Path = given) -> Iterator[Problem]:
            try:
                with _rereadable(given_file(context, given)) as path, opened(path) as file:
                    yield from checker.problems(file)
            except HarvestError as error:
                yield Problem(str(given), 0, "", "error", "the file cannot be read", str(error).partition(": ")[2])

        kept, counts = [], {"error": 0, "warning": 0}
        for problem in problems():
            counts[problem.severity] += 1
            if as_json:
                kept.append(problem._asdict())
            else:
                show(one_line(str(problem)))
        any_errors |= bool(counts["error"])
        reports.append(
            {
                "file": str(given),
                "valid": not counts["error"],
                "persons": checker.persons,
                "notes": checker.notes,
                "problems": kept,
            }
        )
        found = ", ".join(
            counted(count, name) for name, count in {"person": checker.persons, "note": checker.notes, **counts}.items()
        )
        say(f"{given}: {'not valid' if counts['error'] else 'valid'} ({found}).")
    if as_json:
        show_json(reports)
    raise typer.Exit(any_errors)
