"""A caller's arguments, checked where a wrong type would otherwise fail far from its cause."""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from pfif_out.model.errors import UsageError

if TYPE_CHECKING:
    from adapters import Adapter

AnyPath = str | os.PathLike[str]
# One name, or several.
Names = str | Iterable[str]


def as_path(given: object) -> Path:
    if not isinstance(given, str | os.PathLike):
        raise UsageError(f"Give a path, and not {type(given).__name__}.")
    return Path(given)


def as_paths(given: AnyPath | Iterable[AnyPath]) -> list[Path]:
    if isinstance(given, str) or not isinstance(given, Iterable) or hasattr(given, "read"):
        return [as_path(given)]
    return [as_path(one) for one in given]


def as_names(given: Names) -> list[str]:
    names = list(given) if isinstance(given, Iterable) and not isinstance(given, str) else [given]
    for name in names:
        if not isinstance(name, str):
            raise UsageError(f"A name or id is text, and not {type(name).__name__}.")
    return names


def as_adapter(given: "Adapter | type[Adapter] | None") -> "Adapter":
    from adapters import Adapter

    adapter = given() if isinstance(given, type) else given or Adapter()
    if not isinstance(adapter, Adapter):
        raise UsageError(f"adapter must be an Adapter or a subclass of it, and not {type(adapter).__name__}.")
    return adapter
