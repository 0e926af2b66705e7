"""Python source text, in which whatever a site said stays text."""

import textwrap
from collections.abc import Mapping

from pfif_harvest.scaffolding.shape import Code
from pfif_out.model.records import Status

_WIDTH = 88
_INDENT = "    "


def quoted(text: str) -> str:
    """A string literal, in the quotes that a formatter would choose."""
    quote = "'" if text.count('"') > text.count("'") else '"'
    escaped = (
        f"\\{char}" if char in (quote, "\\") else char if char.isprintable() else repr(char)[1:-1] for char in text
    )
    return f"{quote}{''.join(escaped)}{quote}"


def _literal(value: object) -> str:
    if isinstance(value, Status):
        return f"Status.{value.name}"
    if isinstance(value, str):
        return str(value) if isinstance(value, Code) else quoted(value)
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{_literal(key)}: {_literal(item)}" for key, item in value.items()) + "}"
    return "[" + ", ".join(map(_literal, value)) + "]" if isinstance(value, list) else repr(value)


def _width(line: str) -> int:
    # Wide characters take two columns.
    return len(line) + sum(ord(char) > 0x2E80 for char in line)


def _lines(prefix: str, value: object, suffix: str, depth: int) -> list[str]:
    indent = _INDENT * depth
    line = f"{indent}{prefix}{_literal(value)}{suffix}"
    if _width(line) <= _WIDTH or not isinstance(value, Mapping | list):
        return [line]
    items = (
        [(f"{_literal(key)}: ", item) for key, item in value.items()]
        if isinstance(value, Mapping)
        else [("", item) for item in value]
    )
    opening, closing = "{}" if isinstance(value, Mapping) else "[]"
    inner = [line for label, item in items for line in _lines(label, item, ",", depth + 1)]
    return [f"{indent}{prefix}{opening}", *inner, f"{indent}{closing}{suffix}"]


def assignment(name: str, value: object) -> list[str]:
    return _lines(f"{name} = ", value, "", 1)


def comment(text: str, depth: int = 1) -> list[str]:
    """With no # of the site's in it, which tools would take for the start of a directive."""
    plain = "".join(char if char.isprintable() else " " for char in text).replace("#", "No.")
    prefix = f"{_INDENT * depth}# "
    return textwrap.wrap(plain, _WIDTH, initial_indent=prefix, subsequent_indent=prefix, break_on_hyphens=False)
