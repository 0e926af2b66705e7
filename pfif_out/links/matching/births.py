"""Turns ages and birth dates into spans of time, and compares them."""

import re
from enum import Enum, auto
from math import log2
from typing import NamedTuple

from rapidfuzz.distance import OSA

from pfif_out.links.matching.evidence import Evidence
from pfif_out.model.records import Person

# From this many years apart, namesakes are parent and child, or strangers.
GENERATION = 14

_DATE = re.compile(r"(\d{4})(?:-(0[1-9]|1[0-2])(?:-(0[1-9]|[12]\d|3[01]))?)?(?:T|$)", re.ASCII)
_AGE = re.compile(r"(\d{1,3})(?:-(\d{1,3}))?", re.ASCII)


class Birth(NamedTuple):
    """The span in which a person was born, in years. For an age with no date to count from, years before year 0."""

    earliest: float
    latest: float
    day: str = ""
    """The birth date as yyyymmdd, where it is known to the day."""
    age: tuple[int, int] | None = None

    @property
    def is_dated(self) -> bool:
        return self.latest > 0


class Agreement(Enum):
    SAME_DAY = auto()
    CLOSE = auto()
    NONE = auto()
    GENERATION_APART = auto()


def birth_of(person: Person) -> Birth | None:
    age = None
    if stated := _AGE.fullmatch(person.age.strip()):
        low, high = sorted((int(stated[1]), int(stated[2] or stated[1])))
        age = (low, high) if low <= 125 else None
    if (date := _DATE.match(person.date_of_birth)) and date[1] >= "1850":
        # Registries write 1 January for a day that nobody knows.
        if not date[2] or (date[2], date[3]) == ("01", "01"):
            return Birth(int(date[1]), int(date[1]) + 1, "", age)
        start = _in_years(date)
        return Birth(start, start + (1 / 372 if date[3] else 1 / 12), "".join(date.groups()) if date[3] else "", age)
    if age is None:
        return None
    seen = _DATE.match(person.source_date) or _DATE.match(person.entry_date)
    return _born_before(_in_years(seen) if seen else 0, age)


def _in_years(date: re.Match[str]) -> float:
    return int(date[1]) + (int(date[2] or 1) - 1) / 12 + (int(date[3] or 1) - 1) / 372


def _born_before(year: float, age: tuple[int, int]) -> Birth:
    return Birth(year - age[1] - 1, year - age[0], "", age)


def compare_births(a: Birth | None, b: Birth | None, day_bits: float, evidence: Evidence) -> Agreement:
    """Adds the evidence of age. `day_bits` is the worth of sharing the birth date of `a`."""
    if a is None or b is None:
        return Agreement.NONE
    if a.is_dated != b.is_dated:
        if a.age is None or b.age is None:
            return Agreement.NONE
        a, b = _born_before(0, a.age), _born_before(0, b.age)
    if a.day and a.day == b.day:
        evidence.add(day_bits, "same birth date")
        return Agreement.SAME_DAY
    if a.day and b.day and _is_slip(a.day, b.day):
        evidence.add(4, "birth dates differ only by a likely slip")
        if a.day[:3] == b.day[:3]:
            return Agreement.CLOSE
        evidence.doubt(-1, "birth years differ")
        return Agreement.NONE
    gap = max(a.earliest, b.earliest) - min(a.latest, b.latest)
    widths = a.latest - a.earliest, b.latest - b.earliest
    if gap >= GENERATION:
        return Agreement.GENERATION_APART
    if max(widths) < 0.5 and gap > -1e-6:
        evidence.contradict(-5, "birth dates differ")
    elif gap > 1.5:
        evidence.contradict(-2 if gap < 4.5 else -6, f"ages differ by about {round(gap + min(*widths, 1))} years")
    elif max(widths) > 1.5:
        if gap < 0.01:
            evidence.add(max(0.5, log2(40 / max(widths))), "ages fit the same range")
            return Agreement.CLOSE if max(widths) < 5.5 else Agreement.NONE
        evidence.doubt(-0.5, "one age is just outside the other's range")
    elif gap < -0.49 * min(widths):
        evidence.add(5, "same age")
        return Agreement.CLOSE
    elif gap < 0.5:
        evidence.add(3, "ages are within a year")
        return Agreement.CLOSE
    else:
        evidence.add(1, "ages are within two years")
    return Agreement.NONE


def _is_slip(a: str, b: str) -> bool:
    """One wrong digit, two digits swapped, or day and month swapped."""
    return OSA.distance(a, b, score_cutoff=1) == 1 or a == b[:4] + b[6:] + b[4:6]
