"""Catching a misspelt attribute, which Python would accept in silence: `withold` publishes what it names."""

import ast
import difflib
import inspect
import sys
from collections.abc import Collection, Iterator
from functools import cache
from pathlib import Path

from pfif_out.model.errors import UsageError
from pfif_out.model.tracebacks import OUR_PACKAGES

# One or two wrong letters in a name of usual length.
_LEAST_LIKENESS = 0.8


def users_classes(cls: type) -> list[type]:
    """The class and those of its bases that are neither ours, Scrapy's nor Python's."""
    foreign = {*OUR_PACKAGES, "scrapy", "builtins"}
    return [base for base in cls.__mro__ if base.__module__.partition(".")[0] not in foreign]


def _source_file(cls: type) -> Path | None:
    name = getattr(sys.modules.get(cls.__module__), "__file__", None)
    return Path(name) if name and name.endswith(".py") and Path(name).is_file() else None


def users_files(cls: type) -> set[str]:
    """The files with the user's code for a class."""
    functions = [value for base in users_classes(cls) for value in vars(base).values() if inspect.isfunction(value)]
    files = {function.__code__.co_filename for function in functions}
    return files | {str(path) for base in users_classes(cls) if (path := _source_file(base))}


@cache
def _names_read_in(source: bytes) -> frozenset[str]:
    nodes = [node for node in ast.walk(ast.parse(source)) if isinstance(getattr(node, "ctx", None), ast.Load)]
    return frozenset(getattr(node, "attr", None) or getattr(node, "id", "") for node in nodes)


def _unused_attributes(thing: object) -> Iterator[tuple[str, object]]:
    """Those that a user has set, and that their own code never reads. The others are their own business."""
    cls = thing if isinstance(thing, type) else type(thing)
    holders = [*([] if isinstance(thing, type) else [thing]), *users_classes(cls)]
    files = filter(None, map(_source_file, users_classes(cls)))
    read = {name for path in files for name in _names_read_in(path.read_bytes())}
    for holder in holders:
        for name, value in vars(holder).items():
            if not name.startswith("_") and name not in read:
                yield name, value


def check_spelling(thing: object, known: Collection[str]) -> None:
    """Raises if a class or an instance has an attribute that is nearly one of the known ones."""
    owner = (thing if isinstance(thing, type) else type(thing)).__name__
    for name, _ in _unused_attributes(thing):
        if name not in known and (close := difflib.get_close_matches(name.lower(), known, 1, _LEAST_LIKENESS)):
            raise UsageError(f"{owner} has an attribute {name}, which means nothing. Did you mean {close[0]}?")


def unused_attributes(thing: object) -> dict[str, object]:
    return dict(_unused_attributes(thing))
