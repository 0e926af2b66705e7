"""Writing to the terminal, where a source's text stays text. `say` is for messages, `show` for reports."""

import json
import sys
from collections.abc import Iterable, Sequence
from typing import TextIO

from pfif_out.model.text import printable

_PIPED_WIDTH = 160


def say(text: str = "") -> None:
    print(printable(text), file=sys.stderr)


def show(text: str = "") -> None:
    print(printable(text))


def show_json(value: object) -> None:
    print(json.dumps(value, indent=2))


def counted(count: int, singular: str, plural: str = "") -> str:
    return f"{count:,} {singular if count == 1 else plural or singular + 's'}"


def one_line(text: str) -> str:
    return " ".join(text.split())


def table(headers: Sequence[str], rows: Iterable[Sequence[object]], file: TextIO | None = None) -> None:
    from rich import box
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    file, listed = file or sys.stdout, list(rows)
    drawn = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True)
    for index, header in enumerate(headers):
        is_number = bool(listed) and isinstance(listed[0][index], int)
        drawn.add_column(Text(printable(header)), justify="right" if is_number else "left", overflow="fold")
    for row in listed:
        drawn.add_row(*(Text(f"{cell:,}" if isinstance(cell, int) else printable(str(cell))) for cell in row))
    console = Console(file=file, width=None if file.isatty() else _PIPED_WIDTH, highlight=False)
    with console.capture() as captured:
        console.print(drawn)
    print("\n".join(line.rstrip() for line in captured.get().splitlines()), file=file)
