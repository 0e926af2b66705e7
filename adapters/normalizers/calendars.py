"""The calendars in which lists write dates, and which of them a year can belong to."""

from collections.abc import Callable, Iterable, Sequence
from datetime import date
from functools import cache
from typing import NamedTuple

from adapters.normalizers import BadValueError

OLDEST_PERSON = 120
EARLIEST_EVENT = 1971
# A date of an event that makes sense as a Gregorian one is in doubt only if it is this recent in another calendar.
_RECENT_YEARS = 10
# One mistyped year must not put a whole column into another calendar.
_LEAST_SHARE_OF_EVIDENCE = 0.1


def _from_bikram_sambat(year: int, month: int, day: int) -> date:
    import nepali_datetime

    converted: date = nepali_datetime.date(year, month, day).to_datetime_date()
    return converted


def _from_hijri(year: int, month: int, day: int) -> date:
    from hijridate import Hijri

    return date(*Hijri(year, month, day).to_gregorian().datetuple())


def _from_persian(year: int, month: int, day: int) -> date:
    from persiantools.jdatetime import JalaliDate

    converted: date = JalaliDate(year, month, day).to_gregorian()  # type: ignore[no-untyped-call]
    return converted


class Calendar(NamedTuple):
    """A way to count years. One with no `convert` has Gregorian months and days."""

    name: str
    # Its year 1 begins in the Gregorian year after this one.
    offset: int = 0
    convert: Callable[[int, int, int], date] | None = None
    # The length of its year, in Gregorian years.
    year_length: float = 1
    # For an era, which is written with small numbers, its last year. Other calendars may leave out their century.
    last_year: int = 0

    def gregorian_year(self, year: int) -> int:
        """The one in which a year of this calendar begins."""
        return int(year * self.year_length + self.offset)

    def full_year(self, written: str, today: date) -> int:
        """A year of two digits is the latest that is not in the future."""
        year = int(written)
        if self.last_year or len(written) > 2:
            return year
        this_year = int((today.year - self.offset) / self.year_length)
        return this_year - (this_year - year) % 100

    def day(self, year: int, month: int, day: int) -> date:
        try:
            return self.convert(year, month, day) if self.convert else date(year + self.offset, month, day)
        except (ValueError, OverflowError):
            raise BadValueError("is an impossible date") from None


GREGORIAN = Calendar("gregorian")
CALENDARS = {
    calendar.name: calendar
    for calendar in (
        GREGORIAN,
        Calendar("bikram_sambat", -57, _from_bikram_sambat),
        Calendar("buddhist", -543),
        Calendar("hijri", 622, _from_hijri, year_length=0.97),
        Calendar("persian", 621, _from_persian),
        Calendar("minguo", 1911, last_year=200),
        Calendar("taisho", 1911, last_year=15),
        Calendar("showa", 1925, last_year=64),
        Calendar("heisei", 1988, last_year=31),
        Calendar("reiwa", 2018, last_year=99),
    )
}


def _can_be_in(calendar: Calendar, written: str, earliest: int, today: date) -> bool:
    year = calendar.full_year(written, today)
    if calendar.last_year and not 1 <= year <= calendar.last_year:
        return False
    # Hijri years are written in full, while "14/03/45" is an everyday Gregorian date in the same countries.
    if calendar.name == "hijri" and len(written) <= 2:
        return False
    return earliest <= calendar.gregorian_year(year) <= today.year


@cache
def possible_calendars(year: str, local: tuple[Calendar, ...], is_birth: bool, today: date) -> tuple[Calendar, ...]:
    """Those of the Gregorian and the local calendars in which a year, as it is written, makes sense."""
    earliest = today.year - OLDEST_PERSON if is_birth else EARLIEST_EVENT
    if len(year) not in (2, 4) or not _can_be_in(GREGORIAN, year, earliest, today):
        return tuple(one for one in local if _can_be_in(one, year, earliest, today))
    if not is_birth:
        earliest = today.year - _RECENT_YEARS
    return (GREGORIAN, *(one for one in local if _can_be_in(one, year, earliest, today)))


def settled_calendar(possible: Iterable[Sequence[Calendar]]) -> Calendar | None:
    """A column's calendar, given those that each of its dates can be in. Evidence both ways settles nothing."""
    dates = [calendars for calendars in possible if calendars]
    evidence = [calendars[0] for calendars in dates if len(calendars) == 1]
    if len(set(evidence)) != 1 or len(evidence) < len(dates) * _LEAST_SHARE_OF_EVIDENCE:
        return None
    # A list of births runs through several Japanese eras, so one date's era says nothing of another's.
    return None if evidence[0].name in ("taisho", "showa", "heisei", "reiwa") else evidence[0]
