"""Where in a JSON document its lists of people are."""

from collections.abc import Iterator
from typing import Any

from adapters.columns.headers import Headers, Score, lists_of_people
from adapters.readers.context import ReadContext
from adapters.readers.json_lists import MAX_DEPTH, Entry, at_path, entries_of, is_grouped, items_of
from adapters.readers.labels import Labels
from adapters.readers.nesting import Kind, Level
from adapters.readers.repeat_groups import unnumbered
from adapters.row import cell_text

# The last part of a path that stands for every key of an object: "towns.*".
EVERY_KEY = "*"
# A wrapper around a list has a name and a status at most, as in {"status": "ok", "data": [...]}.
_WRAPPER_ROLES = {"full_name", "status"}


def label_of(path: str, headers: Headers) -> str:
    """The key of the list at a path, unless a key around it is the one that tells: {"found": {"items": [...]}}."""
    vocabulary = headers.vocabulary
    *outer, label = path.removesuffix(EVERY_KEY).removesuffix(".").split(".")
    telling = [key for key in outer if vocabulary.knows_status(key)]
    is_bare = label.lower() in vocabulary.words("results", True) | vocabulary.words("generic_tabs", True)
    return telling[-1] if telling and is_bare else label


def entries_at(data: Any, path: str, headers: Headers) -> list[Entry] | None:
    """The items of the list at a path. None if there is no list."""
    outer, _, last = path.rpartition(".")
    if last == EVERY_KEY:
        groups = at_path(data, outer)
        return entries_of(groups, headers) if isinstance(groups, dict) else None
    items = items_of(at_path(data, path))
    if items is None:
        return None
    if any(isinstance(item, list) and item and isinstance(item[0], dict) for item in items[:1]):
        return entries_of(items, headers)
    return [Entry(item) for item in items]


def all_lists(data: Any, headers: Headers) -> dict[str, Level]:
    """The outermost lists by their paths, longest first. The lists inside their items are those items' own."""
    return dict(sorted(_lists(data, headers, ()), key=lambda found: -len(found[1].entries)))


def _lists(value: Any, headers: Headers, keys: tuple[str, ...]) -> Iterator[tuple[str, Level]]:
    if not isinstance(value, dict | list) or len(keys) > MAX_DEPTH:
        return
    path = ".".join(keys)
    entries = entries_at(value, "", headers)
    if entries is None and is_grouped(value, headers):
        path, entries = ".".join((*keys, EVERY_KEY)), entries_of(value, headers)
    if entries is not None:
        level = Level(label_of(path, headers), entries, headers)
        if not _is_wrapper(level):
            yield path, level
            return
    for key, inner in value.items() if isinstance(value, dict) else enumerate(value):
        if not Labels(headers.vocabulary).says_others(str(key)):
            yield from _lists(inner, headers, (*keys, str(key)))


def _is_wrapper(level: Level) -> bool:
    """Programs wrap their one list in others: [{"type": "header"}, {"type": "table", "data": [...]}]."""
    if not level.people or level.kind != Kind.GROUP:
        return False
    if level.columns and any("." not in key and level.labels.says_people(key) for key in level.people):
        return False
    roles = [found[0] for column in level.columns if (found := level.headers.roles(column))]
    holders = [entry for entry in level.entries if Level(level.label, [entry], level.headers).people]
    return len(holders) == 1 and _WRAPPER_ROLES.issuperset(roles) and not level.is_called_something


def _score(level: Level) -> Score:
    """How much a list looks like one of people, by its own columns or by those of the people in it."""
    first = next((entry.item for entry in level.entries), None)
    if isinstance(first, list):
        return level.headers.score(map(cell_text, first))
    if isinstance(first, str) and not level.columns:
        return Score(level.lists_bare_names, 0, 0)
    own = level.headers.score(unnumbered(level.columns, level.headers))
    if level.names_no_people:
        own = own._replace(traits=0)
    return max([own, *map(_score, level.people.values())])


def _is_plainly_people(level: Level) -> bool:
    """Such a list is read even beside one that has many more columns."""
    if any(map(_is_plainly_people, level.people.values())):
        return True
    if level.names_no_people or not _score(level).has_name:
        return False
    return level.is_personal or level.has_status or level.labels.says_people(level.label)


def people_among(lists: dict[str, Level]) -> list[str]:
    likeliest = lists_of_people({path: _score(level) for path, level in lists.items()})
    return [path for path, level in lists.items() if path in likeliest or _is_plainly_people(level)]


def paths_of_people(data: Any, reading: ReadContext) -> list[str]:
    """The paths of the lists whose items are people or hold people."""
    try:
        return people_among(all_lists(data, reading.headers))
    except RecursionError:
        raise reading.error("the JSON is nested too deeply.") from None


def report_other_lists(data: Any, lists: dict[str, Level], paths: list[str], reading: ReadContext) -> None:
    """Names each list that has names, or a person's columns, and is not read."""
    for path, level in lists.items():
        if path in paths:
            continue
        if level.is_personal or level.people:
            reading.leave_unread(
                f"the list {path} seems to hold people, but no field of it is known as a name. Say which is with"
                " --map full_name=FIELD"
            )
        elif level.has_whole_names and not level.names_no_people and not reading.tabs:
            reading.leave_unread(
                f"the list {path} has names and little else, so it may or may not list people. Name each list of"
                " people with --tab"
            )
        elif _score(level).has_name:
            reading.notice(f"the list {path} was left out: it seems not to list people.")
    _report_others(data, reading)


def _report_others(value: Any, reading: ReadContext, keys: tuple[str, ...] = ()) -> None:
    if not isinstance(value, dict) or items_of(value) or is_grouped(value, reading.headers) or len(keys) > MAX_DEPTH:
        return
    for key, inner in value.items():
        if not Labels(reading.headers.vocabulary).says_others(key):
            _report_others(inner, reading, (*keys, key))
            continue
        path, lists = ".".join((*keys, key)), all_lists(inner, reading.headers)
        if any(level.has_name and level.has_status for level in lists.values()):
            reading.leave_unread(
                f"the list {path} was not read, since its key speaks of helpers or relatives, but its people have a"
                " status. If they are listed people, rename the key; if not, remove the list"
            )
        elif people_among(lists):
            reading.notice(f"the list {path} was left out: it seems to list helpers, relatives or contacts.")
