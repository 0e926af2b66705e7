"""Times to UTC, and birth dates that keep their precision. Day or month first is settled for a column, not a cell."""

import re
from collections.abc import Iterable
from datetime import UTC, date, datetime, timedelta, timezone, tzinfo
from typing import NamedTuple

from adapters.normalizers import BadValueError
from adapters.normalizers.patterns import plain_digits
from adapters.vocabulary import LANGUAGES, Vocabulary
from pfif_out.model.text import fold
from pfif_out.model.times import stamp

_CLOCK = (
    r"(?:(?P<hour>\d{1,2})(?:[:.h](?P<minute>\d\d)(?:[:.](?P<second>\d\d)(?:[.,]\d+)?)?|h|(?= ?[ap]\.? ?m))"
    r" ?(?:(?P<half>[ap])\.? ?m\.?|h|hs|hrs?)?"
    r" ?(?P<zone>z|(?:utc|gmt)?(?: ?[+-]\d{1,2}(?::?\d\d)?)|utc|gmt)?)?"
)
_NUMERIC = re.compile(
    rf"(\d{{1,4}}) ?([-/.]) ?(\d{{1,2}}) ?\2 ?(\d{{1,4}})(?:$|t|[ ,;-]+(?:[^\W\d]{{1,3}} ){{0,2}}){_CLOCK}"
)
_NAMED = re.compile(
    rf"(?:[^\W\d]+[.,]*(?:-feira,?)? )??"
    rf"(?:(\d{{1,2}})(?:st|nd|rd|th|er|ro|o)?[ ./-]*(?:de |of )?([^\W\d]+)|([^\W\d]+)\.? (\d{{1,2}})(?:st|nd|rd|th)?)"
    rf"[ .,/-]+(?:del? )?(\d{{4}}|(?<=[-/])\d\d)(?:$|[ ,;-]+(?:[^\W\d]{{1,3}} ){{0,2}}){_CLOCK}"
)
_MONTH_AND_YEAR = re.compile(r"([^\W\d]+|\d{1,2})[ .,/-]+(?:del? |of )?(\d{4})|(\d{4})[-/.](\d{1,2})")
_ERAS = {"令和": 2018, "平成": 1988, "昭和": 1925, "大正": 1911}
_ERA_LETTERS = dict(zip("RHST", _ERAS.values(), strict=True))
_A_DAY = timedelta(days=1)
_SPREADSHEET_EPOCH = datetime(1899, 12, 30, tzinfo=UTC)
_AMBIGUOUS = "could be day first or month first, and no other row settles it; give --region (region, in an adapter)"


class DateStyle(NamedTuple):
    day_first: bool | None = None
    zone: tzinfo = UTC
    # Years so far ahead that the column must be in another calendar, such as Nepal's.
    is_foreign: bool = False


def _prepared(text: str) -> str:
    if text[:1] in _ERA_LETTERS and (short := re.fullmatch(r"(.)(\d\d?)([./]\d\d?[./]\d\d?)", text)):
        return f"{_ERA_LETTERS[short[1]] + int(short[2])}{short[3]}"
    if text.isascii():
        return " ".join(text.lower().split())
    text = fold(plain_digits(text))
    if "年" in text:
        text = re.sub(
            f"({'|'.join(_ERAS)}) ?(\\d+|元)", lambda m: str(_ERAS[m[1]] + int(m[2].replace("元", "1"))), text
        )
        text = re.sub(r"(\d+)時(\d+)?分?", lambda m: f" {m[1]}:{int(m[2] or 0):02}", re.sub(r"\(.\)", "", text))
        text = re.sub(r"午([前後]) *(\S+)", lambda m: f" {m[2]}{'am' if m[1] == '前' else 'pm'}", text)
        text = " ".join(re.sub(r"[年月] ?(?=\d)", "-", text).replace("日", " ").rstrip("年月").split())
    return text


def looks_like_date(text: str, vocabulary: Vocabulary) -> bool:
    text = _prepared(text)
    named = _NAMED.fullmatch(text)
    return bool(_NUMERIC.fullmatch(text) or (named and (named[2] or named[3]) in vocabulary.months))


def column_style(column: Iterable[str], habit: bool | None, zone: tzinfo, region: str, now: datetime) -> DateStyle:
    """The column's own evidence beats the local habit. Evidence both ways leaves each cell to speak for itself."""
    evidence, is_foreign = set(), False
    for match in filter(None, map(_NUMERIC.fullmatch, map(_prepared, column))):
        first, second, last = int(match[1]), int(match[3]), int(match[4])
        is_foreign |= region == "NP" and now.year < max(first, last) < now.year + 60
        if len(match[1]) <= 2 and min(first, second) <= 12 < max(first, second) <= 31:
            evidence.add(first > 12)
    return DateStyle(evidence.pop() if len(evidence) == 1 else None if evidence else habit, zone, is_foreign)


def _day(text: str, style: DateStyle, vocabulary: Vocabulary, latest: date) -> tuple[date, re.Match[str]] | None:
    if match := _NUMERIC.fullmatch(text):
        first, month, year = int(match[1]), int(match[3]), match[4]
        if len(match[1]) == 4:
            day, year = int(year), match[1]
        elif len(year) not in (2, 4):
            return None
        elif first > 12 or first == month or (month <= 12 and style.day_first):
            day = first
        elif month > 12 or style.day_first is False:
            day, month = month, first
        else:
            raise BadValueError(_AMBIGUOUS)
    elif (match := _NAMED.fullmatch(text)) and (month := vocabulary.months.get(match[2] or match[3], 0)):
        day, year = int(match[1] or match[4]), match[5]
    else:
        return None
    if style.is_foreign:
        raise BadValueError("is not in the Gregorian calendar")
    try:
        found = date(int(year) + 2000 * (len(year) == 2), month, day)
        return (found.replace(year=found.year - 100) if len(year) == 2 and found > latest else found), match
    except ValueError:
        raise BadValueError("is an impossible date") from None


def _zone(text: str | None, default: tzinfo) -> tzinfo:
    if not text:
        return default
    if not (offset := re.search(r"([+-])(\d{1,2}?):?(\d\d)?$", re.sub(r"([+-]\d\d)$", r"\1:00", text))):
        return UTC
    return timezone((1 if offset[1] == "+" else -1) * timedelta(hours=int(offset[2]), minutes=int(offset[3] or 0)))


def needs_zone(text: str) -> bool:
    """Whether a value is a local date or time, with no offset of its own."""
    match = _NUMERIC.fullmatch(_prepared(text)) or _NAMED.fullmatch(_prepared(text))
    return bool(match and not match["zone"])


def read_time(text: str, style: DateStyle, vocabulary: Vocabulary, now: datetime) -> str:
    """A timestamp. In the hour that the end of daylight saving repeats, the earlier reading is taken."""
    prepared, latest = _prepared(text), now + _A_DAY
    try:
        if found := _day(prepared, style, vocabulary, latest.date()):
            day, clock = found
            hours, minutes, seconds, half, offset = clock.group("hour", "minute", "second", "half", "zone")
            hour, zone = int(hours or 0), _zone(offset, style.zone)
            if half and hour <= 12:
                hour = hour % 12 + 12 * (half == "p")
            moment = datetime(day.year, day.month, day.day, hour, int(minutes or 0), int(seconds or 0), 0, zone)
        else:
            moment = _from_number(prepared, style) or _from_words(text, style, vocabulary.language, now)
        if moment > latest:
            raise BadValueError("is in the future")
        if moment.year < 1971:
            raise BadValueError("is too long ago")
        return stamp(moment)
    except BadValueError:
        raise
    except (ValueError, OverflowError):
        raise BadValueError("is an impossible time") from None


def _from_number(text: str, style: DateStyle) -> datetime | None:
    if not (match := re.fullmatch(r"(\d+)(?:[.,]\d+)?", text)):
        return None
    number, digits = float(text.replace(",", ".")), len(match[1])
    if digits in (10, 13):
        return datetime.fromtimestamp(number // (1000 if digits == 13 else 1), UTC)
    if digits == 5 and number > 36526:
        return (_SPREADSHEET_EPOCH + timedelta(seconds=round(number * 86400))).replace(tzinfo=style.zone)
    if digits in (8, 14) and text.startswith("20"):
        return datetime.strptime(text.ljust(14, "0"), "%Y%m%d%H%M%S").replace(tzinfo=style.zone)
    raise BadValueError("is not a date")


def _from_words(text: str, style: DateStyle, language: str, now: datetime) -> datetime:
    """What the quick patterns miss: "2 hours ago", or a zone's abbreviation. dateparser takes milliseconds a value."""
    numeric = re.search(r"(?<!\d)(\d{1,2})[-/.](\d{1,2})[-/.]\d{2,4}", text)
    if numeric and style.day_first is None and numeric[1] != numeric[2] and max(map(int, numeric.groups())) <= 12:
        raise BadValueError(_AMBIGUOUS)
    moment = None
    if len(text) < 80 and re.search(r"[^\W\d]", text) and (len(text) > 3 or not text.isascii()):
        import dateparser

        languages = [language, "en"] if language in LANGUAGES else list(LANGUAGES)
        local_now = now.astimezone(style.zone).replace(tzinfo=None)
        settings = {"STRICT_PARSING": True, "PARSERS": ["absolute-time"]}
        if numeric:
            settings |= {"DATE_ORDER": "MDY" if style.day_first is False else "DMY", "PREFER_LOCALE_DATE_ORDER": False}
        if re.search(r"\d{4}", text) or numeric:
            moment = dateparser.parse(text, languages=languages, settings=settings)
        else:
            relative = {"PARSERS": ["relative-time"], "RELATIVE_BASE": local_now, "TIMEZONE": "UTC"}
            moment = dateparser.parse(text, languages=languages, settings=relative)
    if not moment:
        raise BadValueError("is not a date")
    return moment if moment.tzinfo else moment.replace(tzinfo=style.zone)


def read_birth_date(text: str, style: DateStyle, vocabulary: Vocabulary, today: date) -> str:
    prepared = _prepared(text)
    if found := _day(prepared, style, vocabulary, today):
        value = found[0].isoformat()
    elif year := re.fullmatch(r"(\d{4})(?:[.,]0+)?", prepared):
        value = year[1]
    elif match := _MONTH_AND_YEAR.fullmatch(prepared):
        name = match[1] or match[4]
        month = int(name) if name.isdecimal() else vocabulary.months.get(name, 0)
        if not 1 <= month <= 12:
            raise BadValueError("is not a date")
        value = f"{match[2] or match[3]}-{month:02}"
    elif days := re.fullmatch(r"([1-5]\d{4})(?:[.,]0+)?", prepared):
        value = (_SPREADSHEET_EPOCH + timedelta(days=int(days[1]))).date().isoformat()
    elif re.fullmatch(r"(19|20)\d{6}", prepared):
        return read_birth_date(f"{prepared[:4]}-{prepared[4:6]}-{prepared[6:]}", style, vocabulary, today)
    else:
        raise BadValueError("is not a date")
    # The limit also keeps out 1900-01-01 and its like, which stand for no date.
    if style.is_foreign or not str(today.year - 120) < value <= today.isoformat():
        raise BadValueError("is not a possible birth date")
    return value
