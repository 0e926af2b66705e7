"""The line format of PFIF's `other`: `name: value`, or `name:` above indented lines."""

import re
from collections.abc import Iterable
from typing import NamedTuple

CREATOR = "automated-record-creator"
CREATOR_1_1 = "automated-pfif-author"

Field = tuple[str, str]

_INDENT = "    "
_FIELD_LINE = re.compile(r"([^\s:]+):(?:[ \t]+(.*))?", re.DOTALL)
# Other readers split lines at more characters than XML does, and a typed line must not pose as a field to them.
_BREAK = re.compile("\r\n|[\n\r\x85\u2028\u2029]")
_INDENTED_BREAK = re.compile(f"({_BREAK.pattern}){_INDENT}")


class Other(NamedTuple):
    """A free-text description, and named fields in their order."""

    description: str = ""
    fields: tuple[Field, ...] = ()

    @classmethod
    def parse(cls, text: str) -> "Other":
        """Reads a block. Text that is not in the line format is all description."""
        fields = parse_fields(text)
        if not fields or not any(_is_known(name) for name, _ in fields):
            return cls(text)
        description = "\n".join(value for name, value in fields if name == "description")
        return cls(description, tuple(field for field in fields if field[0] != "description"))

    def get(self, name: str) -> str:
        return next((value for field, value in self.fields if field == name), "")

    def as_block(self) -> str:
        head = [("description", self.description)] if self.description else []
        return format_fields([*head, *self.fields])

    def as_description(self) -> str:
        """The text for PFIF 1.4's `description`: the block, or the bare description where that says the same."""
        if not self.fields and Other.parse(self.description) == self:
            return self.description
        return self.as_block()


def _is_known(name: str) -> bool:
    return "/" in name or name in ("description", CREATOR, CREATOR_1_1)


def format_fields(fields: Iterable[Field]) -> str:
    lines = []
    for name, value in fields:
        if name == "description" or _BREAK.search(value):
            lines.append(f"{name}:\n{_INDENT}" + _BREAK.sub(_indent, value))
        else:
            lines.append(f"{name}: {value}" if value else f"{name}:")
    return "\n".join(lines)


def _indent(line_break: re.Match[str]) -> str:
    return line_break[0] + _INDENT


def parse_fields(text: str) -> list[Field] | None:
    """The fields of a block, or None if some line is neither a field nor the continuation of one."""
    found: list[tuple[str, str, list[str]]] = []
    for line in text.split("\n"):
        if match := _FIELD_LINE.fullmatch(line):
            found.append((match[1], match[2] or "", []))
        elif found and (not line or line[0] in " \t"):
            found[-1][2].append(line)
        else:
            return None
    return [(name, f"{first}\n{_dedent(rest)}".strip() if rest else first.strip()) for name, first, rest in found]


def _dedent(lines: list[str]) -> str:
    text = "\n" + "\n".join(lines)
    if all(not line or line.startswith(_INDENT) for line in lines):
        return _INDENTED_BREAK.sub(r"\1", text)[1:]
    return "\n".join(line.strip() for line in lines)


def field_name(label: str) -> str:
    """A column's header as the name of a field: no spaces, no colon."""
    return re.sub(r"[\s:]+", "_", label.strip(" :").lower()) or "column"
