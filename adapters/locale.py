"""A source's language, region and time zone, and what follows from them."""

import difflib
from dataclasses import dataclass
from datetime import UTC, tzinfo
from functools import cache
from importlib.resources import files
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError, available_timezones

from adapters.normalizers.calendars import CALENDARS, Calendar
from adapters.normalizers.dates import DateStyle
from adapters.vocabulary.languages import LANGUAGES, language_facts
from pfif_out.model.errors import UsageError

_MONTH_FIRST = {"US", "AS", "GU", "MP", "VI", "UM", "FM", "MH", "PW"}
# Where both orders are in daily use, or the year comes first and the rest is anybody's guess.
_NO_HABIT = {"CA", "PH", "PR", "PA", "BZ", "KE", "ZA", "JP", "CN", "KR", "TW", "HU", "NP"}
# Where another calendar is in daily use whatever the list's language, the language whose file names it.
_LANGUAGE_OF_CALENDAR = {"NP": "ne", "TH": "th", "TW": "zh", "JP": "ja", "IR": "fa", "AF": "fa", "SA": "ar"}


@cache
def _zones_by_region() -> dict[str, list[str]]:
    zones: dict[str, list[str]] = {}
    for line in files("tzdata").joinpath("zoneinfo/zone.tab").read_text(encoding="utf-8").splitlines():
        if not line.startswith("#"):
            region, _, zone, *_ = line.split("\t")
            zones.setdefault(region, []).append(zone)
    return zones


@dataclass(frozen=True)
class Locale:
    """`calendar` is the one that the user says the list's dates are in."""

    language: str = ""
    region: str = ""
    zone: tzinfo | None = None
    calendar: Calendar | None = None

    @classmethod
    def of(cls, language: str = "", region: str = "", timezone: str = "", calendar: str = "") -> "Locale":
        language, _, implied = language.replace("_", "-").partition("-")
        language, region = language.lower(), (region or implied).upper()
        if language and not (language.isalpha() and len(language) in (2, 3)):
            raise UsageError(f"{language!r} is not a language code. There are words for {', '.join(LANGUAGES)}.")
        if region and region not in _zones_by_region() and region != "XK":
            raise UsageError(f"{region!r} is not a region. Give a two-letter country code such as VE or US.")
        if calendar and calendar not in CALENDARS:
            raise UsageError(f"{calendar!r} is not a calendar. Choose from {', '.join(CALENDARS)}.")
        if not timezone and len(zones := _zones_by_region().get(region, [])) == 1:
            [timezone] = zones
        try:
            return cls(language, region, ZoneInfo(timezone) if timezone else None, CALENDARS.get(calendar))
        except (ZoneInfoNotFoundError, ValueError, OSError):
            close = difflib.get_close_matches(timezone, available_timezones(), 1, 0.4) or ["America/Caracas"]
            raise UsageError(f"{timezone!r} is not a time zone. Give a name such as {close[0]}.") from None

    @property
    def day_first(self) -> bool | None:
        """The local habit for 10/08/2026, or None if there is none to go by."""
        if self.region in _MONTH_FIRST:
            return False
        if self.region:
            return None if self.region in _NO_HABIT else True
        return language_facts(self.language).get("day_first")

    def date_habit(self, language: str) -> DateStyle:
        """How dates are written here. `language` is the list's, as given or as guessed."""
        local_language = _LANGUAGE_OF_CALENDAR.get(self.region, language)
        facts = language_facts(local_language)
        names = facts.get("local_calendars", ())
        if self.region and self.region not in facts.get("calendar_regions", [self.region]):
            names = ()
        return DateStyle(
            day_first=self.day_first,
            zone=self.zone or UTC,
            year_first=language_facts(language).get("year_first", False),
            local_calendars=tuple(CALENDARS[name] for name in names),
            local_language=local_language,
            calendar=self.calendar,
        )
