"""What a record's sequence of elements gets wrong, whatever their values."""

import re
from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import NamedTuple

from pfif_out.formats.dialects import DIALECTS, Dialect, model_name, nearest_dialect
from pfif_out.formats.xml_stream import split_tag
from pfif_out.model.values import Form, sure_pattern


class Fault(NamedTuple):
    # The child at fault, or None for the record as a whole.
    child: int | None
    message: str
    remedy: str


class Shape(NamedTuple):
    dialect: Dialect
    elements: tuple[str, ...]
    # Where each field stands, by the model's name.
    places: dict[str, int]
    notes: tuple[int, ...]
    faults: tuple[Fault, ...]
    # Children whose values have a form, with a quick test that most valid values pass.
    formed: tuple[tuple[int, Callable[[str], object]], ...]


@lru_cache(maxsize=64)
def _quick_test(form: Form) -> Callable[[str], object]:
    return re.compile(sure_pattern(form)).fullmatch


@lru_cache(maxsize=4096)
def shape_of(tag: str, children: tuple[str, ...], lone: bool) -> Shape:
    namespace, kind = split_tag(tag)
    dialect = nearest_dialect(namespace)
    elements = tuple(split_tag(child)[1] for child in children)
    known = {index: model_name(name) for index, name in enumerate(elements) if name in dialect.elements[kind]}
    forms = {index: dialect.form(name) or dialect.prefers.get(name) for index, name in known.items()}
    faults = [
        Fault(index, f"<{name}> is in another namespace than its {kind}", "give it the same prefix")
        for index, name in enumerate(elements)
        if split_tag(children[index])[0] != namespace
    ]
    faults += _element_faults(dialect, kind, elements, lone)
    return Shape(
        dialect,
        elements,
        {name: index for index, name in reversed(known.items())},
        tuple(index for index, name in enumerate(elements) if name == "note" and kind == "person"),
        tuple(faults),
        tuple((index, _quick_test(form)) for index, form in forms.items() if form),
    )


def _element_faults(dialect: Dialect, kind: str, elements: tuple[str, ...], lone: bool) -> Iterator[Fault]:
    allowed = dialect.elements[kind] + (("note",) if kind == "person" else ())
    seen: set[str] = set()
    last_rank, last_name = -1, ""
    for index, name in enumerate(elements):
        if name not in allowed:
            yield Fault(index, f"<{name}> is not a field of a {kind} in {dialect.title}", _instead(dialect, kind, name))
            continue
        if name in seen and name != "note":
            yield Fault(index, f"<{name}> is given twice", "keep one")
        seen.add(name)
        rank = _rank(dialect, allowed, name)
        if rank < last_rank:
            yield Fault(index, f"<{name}> is out of order for {dialect.title}", f"put it before <{last_name}>")
        last_rank, last_name = rank, name
    needed = dialect.required[kind] + (("person_record_id",) if lone and dialect.has_lone_notes else ())
    yield from (Fault(None, f"the {kind} has no <{name}>", "add it") for name in needed if name not in seen)
    if lone and not dialect.has_lone_notes:
        yield Fault(None, f"{dialect.title} has no notes outside a person", "put the note inside its person")


def _rank(dialect: Dialect, allowed: tuple[str, ...], name: str) -> int:
    if dialect.order == "fixed":
        return allowed.index(name)
    if dialect.order == "ids first":
        return {"note_record_id": 0, "person_record_id": 1, "note": 3}.get(name, 2)
    return 0


def _instead(dialect: Dialect, kind: str, name: str) -> str:
    if model_name(name) in dialect.fields[kind]:
        return f"call it <{dialect.elements[kind][dialect.fields[kind].index(model_name(name))]}>"
    if kind == "person" and name in dialect.elements["note"]:
        return "put it in a note"
    if later := [other.title for other in DIALECTS.values() if name in other.elements[kind]]:
        return f"use {later[0]}, or remove it"
    return "remove it, or move its value into the record's text"
