"""What a nested person takes from the case, place, household or person that holds them."""

from collections.abc import Mapping
from typing import Any

from adapters.columns.headers import NAME_ROLES, Headers
from adapters.readers.nesting import Kind, Level
from adapters.row import ENCLOSING

# The column in which a person gets the name of the shelter or sector that lists them.
PLACE = "last_known_location"
# These say who somebody is, so they are never passed on as they stand.
_IDENTITY = {
    *NAME_ROLES,
    *("middle_name", "second_family_name", "alternate_names", "key", "serial", "national_id"),
    *("age", "sex", "date_of_birth", "minor", "photo_url", "profile_urls", "keep"),
}
# These say what became of somebody, or describe them. Only a case says that of its people.
_FATE = {"status", "flag", "found_date", "death_date", "updates", "author_made_contact"}
_DETAILS = {"description", "phone", "email", "phone_of_found_person", "email_of_found_person"}
# What else each kind of parent keeps to itself: a person's remarks, and a shelter's street, which is nobody's home.
_ALSO_OWN = {Kind.PERSON: {"text"}, Kind.UNCLEAR: {"text"}, Kind.PLACE: {"home_street"}}


def passed_on_name(column: str, level: Level) -> str:
    """The name that a parent's column has in the rows of its people."""
    if column == PLACE or column.startswith(ENCLOSING):
        return column
    roles = set(level.headers.roles(column))
    if _names_the_place(column, level):
        return PLACE
    if roles & _IDENTITY:
        return ENCLOSING + column
    if level.kind == Kind.CASE:
        return column
    is_own = roles & (_FATE | _DETAILS | _ALSO_OWN.get(level.kind, set()))
    # An unknown column could be the parent's status: "deceased", "damage".
    return ENCLOSING + column if is_own or not roles else column


def _names_the_place(column: str, level: Level) -> bool:
    if level.kind != Kind.PLACE:
        return False
    if level.headers.roles(column):
        return level.headers.is_name(column)
    rest = level.labels.without(column, "places")
    return level.labels.says(column, "places") and (not rest or level.headers.is_name(rest))


def passed_on(cells: Mapping[str, Any], level: Level) -> dict[str, Any]:
    """A parent's cells under the names that they have in the rows of its people."""
    passed: dict[str, Any] = {}
    for column, cell in cells.items():
        name = passed_on_name(column, level)
        passed[name] = _joined(passed.get(name), cell) if name == PLACE else cell
    return passed


def with_inherited(own: Mapping[str, Any], inherited: Mapping[str, Any], headers: Headers) -> dict[str, Any]:
    """Somebody's own cells, and their parent's where they have none."""
    cells = dict(own)
    has_own_status = any(cell and _tells_status(column, headers) for column, cell in own.items())
    for column, cell in inherited.items():
        if cells.get(column):
            continue
        is_overruled = has_own_status and _tells_status(column, headers)
        cells[column] = "" if is_overruled else cell
    return cells


def merged(inner: Mapping[str, Any], outer: Mapping[str, Any], headers: Headers) -> dict[str, Any]:
    """What two parents pass on together. The nearer one wins, but a shelter keeps the name of its sector."""
    cells = with_inherited(inner, outer, headers)
    if PLACE in cells:
        cells[PLACE] = _joined(inner.get(PLACE), outer.get(PLACE))
    return cells


def _tells_status(column: str, headers: Headers) -> bool:
    return headers.roles(column)[:1] == ("status",) or headers.vocabulary.knows_status(column)


def _joined(*places: Any) -> str:
    return ", ".join(dict.fromkeys(place for place in places if place and isinstance(place, str)))
