"""JSON and JSON Lines, with nested fields."""

import html
import io
import json
import re
from collections.abc import Iterator, Sequence
from itertools import chain
from typing import Any, BinaryIO

from adapters.columns.headers import lists_of_people
from adapters.readers.decoding import find_encoding
from adapters.readers.grid import grid_rows
from adapters.readers.grid_header import Line, column_names
from adapters.readers.reading import Reading
from adapters.row import Origin, Row, cell_text, flattened, row_from

_SAMPLED = 20
_MAX_DEPTH = 12


def parse_json(text: str, reading: Reading) -> Any:
    try:
        return json.loads(text, strict=False)
    except RecursionError:
        raise reading.error("the JSON is nested too deeply.") from None
    except ValueError as error:
        cause = getattr(error, "msg", "a number is too long")
        raise reading.error(f"this is not valid JSON ({cause}).", getattr(error, "lineno", 0)) from None


def at_path(data: Any, path: str) -> Any:
    """The value at a dotted path, in which a number picks from a list. None if there is none."""
    for key in path.split(".") if path else ():
        if isinstance(data, list) and key.isdecimal() and int(key) < len(data):
            data = data[int(key)]
        else:
            data = data.get(key) if isinstance(data, dict) else None
    return data


def items_of(value: Any) -> list[Any] | None:
    """A list's items. An object of objects under their ids, as Firebase has it, is a list too."""
    if isinstance(value, dict) and value and all(isinstance(item, dict) for item in value.values()):
        shared = set.intersection(*map(set, value.values()))
        if shared and all(re.search(r"\d|^-", key) for key in value):
            return [{"id": key, **item} for key, item in value.items()]
    return value if isinstance(value, list) else None


def _headers_of(items: list[Any]) -> list[str]:
    if items and isinstance(items[0], list):
        return [cell_text(cell) for cell in items[0]]
    return list(dict.fromkeys(name for item in items[:_SAMPLED] if isinstance(item, dict) for name in flattened(item)))


def _lists(data: Any, reading: Reading, path: tuple[str, ...] = ()) -> Iterator[tuple[str, list[Any]]]:
    items = items_of(data)
    if items is not None:
        yield ".".join(path), items
        # What lies inside a list of people is theirs: updates, relatives.
        if reading.headers.score(_headers_of(items)).traits:
            return
    if len(path) < _MAX_DEPTH and isinstance(data, dict | list):
        for key, value in data.items() if isinstance(data, dict) else enumerate(data[:200]):
            if not reading.headers.is_someone_elses(str(key)):
                yield from _lists(value, reading, (*path, str(key)))


def paths_of_people(data: Any, reading: Reading) -> list[str]:
    lists = sorted(_lists(data, reading), key=lambda found: -len(found[1]))
    return lists_of_people({path: reading.headers.score(_headers_of(items)) for path, items in lists})


def _item_row(item: Any, origin: Origin, number: int, reading: Reading) -> Row:
    try:
        row = row_from(item if isinstance(item, dict) else {"name": item}, origin, number)
    except RecursionError:
        raise reading.error("the JSON is nested too deeply.") from None
    reading.check_size(len(row), 0, number)
    return row


def _array_row(item: Any, columns: Sequence[str], origin: Origin, number: int) -> Row:
    """Such cells are made to be put into a page, so they may hold markup."""
    cells = [cell_text(cell) for cell in (item if isinstance(item, list) else [item])]
    texts = [
        " ".join(html.unescape(re.sub(r"<(s|del|strike)\b.*?</\1>|<[^<>]*>", " ", cell)).split()) for cell in cells
    ]
    row = Row(zip(column_names([*columns, *[""] * (len(cells) - len(columns))]), texts, strict=False))
    row.origin, row.number = origin, number
    if len(cells) != len(columns):
        row.fault = f"it has {len(cells)} values for {len(columns)} columns, so they may be shifted"
    return row


def rows_at(data: Any, paths: Sequence[str], reading: Reading, columns: Sequence[str] = ()) -> Iterator[Row]:
    """`columns` name the values of items that are arrays, where no item is a header."""
    for path in paths:
        items, tab = items_of(at_path(data, path)) or [], path.rpartition(".")[2]
        origin = reading.origin._replace(unit="item", tab=tab, layout=(path,))
        if columns and any(isinstance(item, list) for item in items):
            yield from (_array_row(item, columns, origin, number) for number, item in enumerate(items, 1))
            continue
        if items and all(isinstance(item, list) for item in items):
            lines = (Line(number, list(map(cell_text, item))) for number, item in enumerate(items, 1))
            yield from grid_rows(lines, reading, tab)
            continue
        has_objects = any(isinstance(item, dict) for item in items)
        for number, item in enumerate(items, 1):
            row = _item_row(item, origin, number, reading)
            if has_objects and not isinstance(item, dict):
                row.fault = "it is not an object, as the other items are"
            yield row


def _line_rows(lines: Iterator[str], reading: Reading) -> Iterator[Row]:
    origin = reading.origin._replace(unit="line")
    for number, line in enumerate(lines, 1):
        if line.strip():
            try:
                item = json.loads(line, strict=False)
            except (ValueError, RecursionError):
                item = None
            row = _item_row(item if isinstance(item, dict) else {"line": line}, origin, number, reading)
            row.fault = "" if isinstance(item, dict) else "the line is not a JSON object"
            yield row


def json_rows(file: BinaryIO, reading: Reading, claimed_encoding: str = "") -> Iterator[Row]:
    encoding = find_encoding(file, reading, claimed_encoding)
    text = io.TextIOWrapper(file, encoding)
    head: list[str] = []
    while len([line for line in head if line.strip()]) < 2 and (line := text.readline()):
        head.append(line)
    filled = [line.strip() for line in head if line.strip()]
    if len(filled) == 2 and re.fullmatch(r"\{.*\}", filled[0], re.DOTALL) and filled[1].startswith("{"):
        yield from _line_rows(chain(head, text), reading)
        return
    data = parse_json("".join(head) + text.read(), reading)
    paths = paths_of_people(data, reading)
    if isinstance(data, dict) and (
        "person_record_id" in data or (not paths and reading.headers.score(_headers_of([data])).has_name)
    ):
        data, paths = [data], [""]
    lists = dict(_lists(data, reading))
    # Failing a list of people, the longest, so that the error can name its fields.
    paths = paths or sorted(lists, key=lambda path: len(lists[path]))[-1:]
    for path in (
        path for path in lists if path not in paths and not any(path.startswith(f"{p}.") or not p for p in paths)
    ):
        if reading.headers.score(_headers_of(lists[path])).has_name:
            reading.notice(f"the list {path} was left out: it seems not to list people.")
    yield from rows_at(data, paths, reading)
