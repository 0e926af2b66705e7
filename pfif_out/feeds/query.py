"""The parameters of Person Finder's feeds."""

from collections.abc import Mapping
from typing import NamedTuple

from pfif_out.formats.dialects import LATEST, Dialect, dialect_named
from pfif_out.model.errors import UsageError
from pfif_out.model.text import storable
from pfif_out.model.times import parse_timestamp

MAX_RESULTS = 200
_DEFAULT_RESULTS = 10


def whole_number(params: Mapping[str, str], name: str) -> int:
    text = params.get(name) or "0"
    if not (text.isascii() and text.isdigit() and len(text) < 16):
        raise UsageError(f"{name} must be a whole number, 0 or more.")
    return int(text)


class FeedQuery(NamedTuple):
    since: str
    skip: int
    size: int
    person_id: str
    dialect: Dialect

    @classmethod
    def of(cls, params: Mapping[str, str]) -> "FeedQuery":
        since = parse_timestamp(params.get("min_entry_date", ""))
        if params.get("min_entry_date") and not since:
            raise UsageError("min_entry_date must be a time such as 2026-06-24T21:30:00Z.")
        size = min(whole_number(params, "max_results") or _DEFAULT_RESULTS, MAX_RESULTS)
        dialect = dialect_named(params.get("version") or LATEST.name)
        return cls(since, whole_number(params, "skip"), size, storable(params.get("person_record_id", "")), dialect)
