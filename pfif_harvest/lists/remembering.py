"""The options that a source's earlier imports were given, joined with those of this one."""

from collections.abc import Mapping, Sequence
from copy import copy, deepcopy
from typing import Any

from adapters import Adapter, Status
from adapters.columns.declarations import as_columns
from adapters.vocabulary import header_phrase
from pfif_out.model.errors import UsageError

# The attribute behind each option. A status and trust in it are about one edition's rows, and are never kept.
_ATTRIBUTES = {
    "language": "language",
    "region": "region",
    "timezone": "timezone",
    "calendar": "calendar",
    "key": "key",
    "tab": "tabs",
    "map": "fields",
    "means": "statuses",
    "keep": "keep",
    "withhold": "withhold",
    "not-status": "not_status",
    "withhold-minors": "withhold_minors",
}
_COLUMN_LISTS = ("keep", "withhold", "not_status")

Options = dict[str, Any]


def _options_of(adapter: Adapter) -> Options:
    """In the forms that JSON has."""
    options: Options = {}
    for name in _ATTRIBUTES.values():
        value = getattr(adapter, name)
        if name == "fields":
            value = {field: list(as_columns(columns)) for field, columns in value.items()}
        elif name == "statuses":
            value = {words: status and str(status) for words, status in value.items()}
        elif name in ("key", "tabs", *_COLUMN_LISTS) and value is not None:
            value = list(as_columns(value))
        if value or (name == "key" and value is not None):
            options[name] = value
    return options


def named_columns(options: Options, *attributes: str) -> list[str]:
    """The columns that these attributes name, or that any does."""
    lists = {name: options.get(name, []) for name in ("key", *_COLUMN_LISTS)}
    lists["fields"] = [column for columns in options.get("fields", {}).values() for column in columns]
    return [column for name in attributes or lists for column in lists[name]]


def _without(columns: Sequence[str], unwanted: Sequence[str]) -> list[str]:
    keys = set(map(header_phrase, unwanted)) - {""}
    return [column for column in columns if column not in unwanted and header_phrase(column) not in keys]


def _lift(options: Options, text: str) -> None:
    option, has_value, value = text.removeprefix("--").partition("=")
    if option not in _ATTRIBUTES:
        raise UsageError(f"--lift takes one of {', '.join(_ATTRIBUTES)}, as in --lift withhold=COLUMN.")
    name = _ATTRIBUTES[option]
    kept = options.pop(name, None)
    if has_value and isinstance(kept, dict | list):
        left = _without(list(kept), [value])
        if left:
            options[name] = {key: kept[key] for key in left} if isinstance(kept, dict) else left


def joined(remembered: Mapping[str, Any], adapter: Adapter, lifted: Sequence[str]) -> Options:
    """What is given now wins: it replaces a single value, and whatever was said before of a column that it names."""
    options, given = deepcopy(dict(remembered)), _options_of(adapter)
    for text in lifted:
        _lift(options, text)
    for name in ("key", *_COLUMN_LISTS):
        # A column can be kept, or withheld, and also hold no status.
        others = {"fields", "key", "keep", "withhold"} - {name} if name != "not_status" else {"fields"}
        if options.get(name):
            options[name] = _without(options[name], named_columns(given, *others))
            if not options[name]:
                del options[name]
    for field, columns in list(options.get("fields", {}).items()):
        rivals = named_columns(given, "fields", "keep", "withhold", *["not_status"] * (field == "status"))
        if field not in given.get("fields", ()) and _without(columns, rivals) != columns:
            del options["fields"][field]
    for name, value in given.items():
        if name in _COLUMN_LISTS:
            value = [*options.get(name, []), *_without(value, options.get(name, []))]
        elif isinstance(value, dict):
            value = options.get(name, {}) | value
        options[name] = value
    return {name: value for name, value in options.items() if value or name == "key"}


def with_options(adapter: Adapter, options: Options) -> Adapter:
    """What the adapter has already is left in its own form, on which stored fingerprints depend."""
    changed, own = copy(adapter), _options_of(adapter)
    for name, value in options.items():
        if value != own.get(name):
            is_statuses = name == "statuses"
            setattr(changed, name, {key: one and Status(one) for key, one in value.items()} if is_statuses else value)
    return changed


def as_flags(options: Options, adapter: Adapter) -> list[str]:
    """The options that are in force without having been given now, as `--lift` names them."""
    own, flags = _options_of(adapter), []
    for option, name in _ATTRIBUTES.items():
        value = options.get(name)
        if isinstance(value, dict | list) and value:
            flags += [f"{option}={one}" for one in value if one not in own.get(name, ())]
        elif value is not None and name not in own:
            flags.append(f"{option}={value}" if isinstance(value, str) else option)
    return flags
