"""The data that a Next.js app hands to its components, which it streams into the page as "flight" rows."""

import json
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import Any

FLIGHT = "__next_f"

_PUSH = re.compile(r"__next_f\.push\(\[1,\s*(?=\")")
_ROW = re.compile(rb"([0-9a-f]*):(?:T([0-9a-f]+),)?")
_REFERENCE = re.compile(r"\$@?([0-9a-f]+)((?::[^:]+)*)")
# A React element is ["$", type, key, props].
_PROPS = 3
_MOST_REFERENCES = 8


def flight_data(scripts: Iterable[str]) -> dict[str, Any]:
    """Each prop that holds data, by its name. One that each card is given becomes a list."""
    decoder = json.JSONDecoder(strict=False)
    chunks = [decoder.raw_decode(text, push.end())[0] for text in scripts for push in _PUSH.finditer(text)]
    rows = dict(_rows("".join(chunks).encode(errors="replace")))
    props: dict[str, list[Any]] = defaultdict(list)
    for row in rows.values():
        for name, value in _props_in(row):
            plain = _resolved(value, rows, _MOST_REFERENCES)
            if isinstance(plain, dict | list) and plain:
                props[name].append(plain)
    return {name: _joined(values) for name, values in props.items()}


def _joined(values: list[Any]) -> Any:
    distinct = list({json.dumps(value): value for value in values}.values())
    if len(distinct) == 1:
        return distinct[0]
    return [item for value in distinct for item in (value if isinstance(value, list) else [value])]


def _rows(stream: bytes) -> Iterator[tuple[str, Any]]:
    """A row is a line of JSON, or a text of a stated number of bytes. Other kinds name scripts and styles."""
    position = 0
    while row := _ROW.match(stream, position):
        if row[2]:
            position = row.end() + int(row[2], 16)
            yield row[1].decode(), stream[row.end() : position].decode(errors="replace")
            continue
        end = stream.find(b"\n", row.end())
        position = len(stream) if end < 0 else end + 1
        if stream[row.end() : row.end() + 1] in (b"[", b"{", b'"'):
            yield row[1].decode(), json.loads(stream[row.end() : position], strict=False)


def _is_element(value: Any) -> bool:
    return isinstance(value, list) and len(value) > _PROPS and value[0] == "$" and isinstance(value[_PROPS], dict)


def _holds_elements(value: Any) -> bool:
    return isinstance(value, list) and (_is_element(value) or any(map(_holds_elements, value)))


def _props_in(value: Any) -> Iterator[tuple[str, Any]]:
    if _is_element(value):
        for name, prop in value[_PROPS].items():
            if name in ("children", "style") or _holds_elements(prop):
                yield from _props_in(prop)
            else:
                yield name, prop
    elif isinstance(value, dict | list):
        for inner in value.values() if isinstance(value, dict) else value:
            yield from _props_in(inner)


def _resolved(value: Any, rows: dict[str, Any], references_left: int) -> Any:
    """Strings that start with $ stand for a date, for nothing, or for a value in another row."""
    if _is_element(value):
        return None
    if isinstance(value, dict):
        return {key: _resolved(inner, rows, references_left) for key, inner in value.items()}
    if isinstance(value, list):
        return [_resolved(inner, rows, references_left) for inner in value]
    if not (isinstance(value, str) and value.startswith("$")):
        return value
    if value.startswith("$$"):
        return value[1:]
    if value.startswith(("$D", "$n")):
        return value[2:]
    reference = _REFERENCE.fullmatch(value)
    if not (reference and references_left):
        return None
    target = rows.get(reference[1])
    for key in reference[2].split(":")[1:]:
        target = _step(target, key)
    return _resolved(target, rows, references_left - 1)


def _step(value: Any, key: str) -> Any:
    if _is_element(value) and key == "props":
        return value[_PROPS]
    if isinstance(value, list):
        return value[int(key)] if key.isdecimal() and int(key) < len(value) else None
    return value.get(key) if isinstance(value, dict) else None
