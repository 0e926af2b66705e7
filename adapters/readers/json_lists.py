"""The lists in a JSON value, whether they are written as arrays or as objects under keys of their own."""

import re
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from adapters.columns.headers import Headers
from adapters.readers.labels import Labels

# How many objects deep a list is looked for.
MAX_DEPTH = 32
# How many items are looked at to tell what a list is like.
_SAMPLED = 20
_ID_KEY = re.compile(r"\d|^-")
_FIELD_KEY = re.compile(r"[a-z_$@][A-Za-z_$]*")


class Entry(NamedTuple):
    """One item of a list."""

    item: Any
    # The keys that it is grouped under, such as a region's name and then a town's.
    keys: tuple[str, ...] = ()


def at_path(data: Any, path: str) -> Any:
    """The value at a dotted path, in which a number picks from a list. None if there is none."""
    keys = path.split(".") if path else []
    while keys:
        key = keys.pop(0)
        if isinstance(data, list) and key.isdecimal() and int(key) < len(data):
            data = data[int(key)]
            continue
        if not isinstance(data, dict):
            return None
        # A key may have dots of its own: "St. Mary".
        while keys and key not in data:
            key = f"{key}.{keys.pop(0)}"
        data = data.get(key)
    return data


def items_of(value: Any) -> list[Any] | None:
    """A list's items. An object of objects under their ids, as Firebase has it, is a list too."""
    if isinstance(value, dict) and value and all(isinstance(item, dict) for item in value.values()):
        shared = set.intersection(*map(set, value.values()))
        if shared and all(_ID_KEY.search(key) for key in value):
            return [{"id": key, **item} for key, item in value.items()]
    return value if isinstance(value, list) else None


def entries_of(value: Any, headers: Headers, keys: tuple[str, ...] = ()) -> list[Entry]:
    """The items of a list, or of all the groups in an object."""
    entries = []
    if isinstance(value, list):
        for item in value:
            is_inner_list = isinstance(item, list) and all(isinstance(inner, dict) for inner in item)
            if is_inner_list:
                entries += [Entry(inner, keys) for inner in item]
            else:
                entries.append(Entry(item, keys))
        return entries
    for key, group in _containers(value).items():
        if isinstance(group, list) or _is_only_groups(group, headers):
            entries += entries_of(group, headers, (*keys, key))
        else:
            entries.append(Entry(group, (*keys, key)))
    return entries


def lists_in(item: Mapping[str, Any], headers: Headers, depth: int = 0) -> Iterator[tuple[str, list[Entry]]]:
    """Each list that an object holds, under the dotted name that it has as a column."""
    for key, value in item.items():
        if not isinstance(value, dict | list):
            continue
        if isinstance(value, list) or is_grouped(value, headers) or _are_members(key, value, headers):
            yield key.strip(), entries_of(value, headers)
        elif depth < MAX_DEPTH:
            for name, entries in lists_in(value, headers, depth + 1):
                yield f"{key}.{name}".strip(), entries


def _are_members(key: str, value: dict[str, Any], headers: Headers) -> bool:
    """Under a key such as "members", objects that each have a name are a list, whatever their own keys are."""
    if not value or not all(isinstance(member, dict) for member in value.values()):
        return False
    if not Labels(headers.vocabulary).says_people(key) or any(_is_field(inner, headers) for inner in value):
        return False
    return all(headers.score(member).has_name for member in value.values())


def is_grouped(value: Any, headers: Headers) -> bool:
    """Whether an object's keys are data, such as towns or case numbers, and not the names of its fields."""
    groups = _containers(value)
    if not groups or any(_is_field(key, headers) for key in groups):
        return False
    fields = [found for group in groups.values() if (found := _fields_of(group))]
    if not fields:
        return False
    shared = set.intersection(*fields)
    if all(_ID_KEY.search(key) for key in groups) and len(groups) == len(value):
        return True
    if len(groups) == 1:
        return False
    if any(_FIELD_KEY.fullmatch(key) for key in groups):
        # These keys could be the names of unrelated lists, so the groups must have most of their fields in common.
        return len(shared) * 2 > len(set.union(*fields))
    return bool(shared) or all(_is_only_groups(group, headers) for group in groups.values())


def _is_only_groups(value: Any, headers: Headers) -> bool:
    """Whether an object has no values of its own, as a region that only holds its towns."""
    groups = _containers(value)
    if not groups or len(groups) < len(value):
        return False
    is_lone_group = len(groups) == 1 and all(
        isinstance(group, list) and not _FIELD_KEY.fullmatch(key) and not _is_field(key, headers)
        for key, group in groups.items()
    )
    return is_lone_group or is_grouped(value, headers)


def _is_field(key: str, headers: Headers) -> bool:
    """A known word names a field. "North Shelter" and "Case 12" hold such a word, and are data all the same."""
    labels = Labels(headers.vocabulary)
    if _ID_KEY.search(key):
        return False
    if headers.roles(key) or headers.vocabulary.knows_status(key):
        return True
    if labels.says_people(key) or labels.says_others(key):
        return True
    kinds = ("cases", "places", "households", "heads", "things")
    return labels.says(key, *kinds) and not labels.without(key, *kinds)


def _containers(value: Any) -> dict[str, Any]:
    if not isinstance(value, dict):
        return {}
    return {key: group for key, group in value.items() if isinstance(group, dict | list)}


def _fields_of(group: Any) -> set[str]:
    if isinstance(group, dict):
        return set(group)
    return {field for item in group[:_SAMPLED] if isinstance(item, dict) for field in item}
