"""PFIF's timestamps, and lengths of time as users write them."""

import re
from collections.abc import Callable
from datetime import UTC, datetime, timedelta

from pfif_out.model.errors import UsageError

Clock = Callable[[], datetime]

# Stands in for a date that a record must have and lacks. Any version with a real date wins over it.
UNDATED = "1970-01-01T00:00:00Z"

_UNITS = {"s": 1, "m": 60, "h": 3600, "d": 86400}


def system_clock() -> datetime:
    return datetime.now(UTC)


def stamp(moment: datetime) -> str:
    """An aware time as PFIF writes it, in whole seconds: Person Finder skips a record with a fraction."""
    return moment.astimezone(UTC).isoformat()[:19] + "Z"


def moment_of(timestamp: str) -> datetime:
    return datetime.fromisoformat(timestamp)


def later(timestamp: str, seconds: float) -> str:
    return stamp(moment_of(timestamp) + timedelta(seconds=seconds))


def parse_timestamp(text: str) -> str:
    """An ISO 8601 date or time as a timestamp, or "" if it is neither. A time with no offset is UTC, as in PFIF."""
    try:
        moment = datetime.fromisoformat(text.strip().upper())
        return stamp(moment if moment.tzinfo else moment.replace(tzinfo=UTC))
    except (ValueError, OverflowError):
        return ""


def parse_duration(text: str) -> float:
    """Seconds in a length of time such as `90s`, `15m` or `2h`."""
    match = re.fullmatch(r"(\d+(?:\.\d+)?) ?([smhd])", str(text).strip())
    if not match or not float(match[1]):
        raise UsageError(f"{text!r} is not a length of time. Write it as 90s, 15m, 2h or 1d.")
    return float(match[1]) * _UNITS[match[2]]


def describe_duration(seconds: float) -> str:
    for word, size in (("d", 86400), ("h", 3600), ("min", 60)):
        if seconds >= 2 * size:
            return f"{seconds / size:.0f} {word}"
    return f"{max(seconds, 0):.0f} s"


def retry_after(header: str) -> float:
    """The seconds that an HTTP Retry-After header asks for, or 0."""
    from email.utils import parsedate_to_datetime

    try:
        seconds = (
            float(header) if header.isdecimal() else (parsedate_to_datetime(header) - system_clock()).total_seconds()
        )
    except (ValueError, TypeError):
        return 0
    return max(seconds, 0)
