"""Compares where two people live and where they were last seen."""

import re
from enum import Enum, auto

from rapidfuzz.distance import OSA

from pfif_out.links.matching.evidence import Evidence
from pfif_out.links.matching.profiles import Home, Profile
from pfif_out.links.matching.rarity import Rarity

# For the first four fields of a home: its name, the share of people expected at one such place, and its most bits.
_LEVELS = (("street", 0.004, 10.0), ("neighborhood", 0.03, 8.0), ("city", 0.12, 8.0), ("postal code", 0.06, 8.0))
_STREET, _NEIGHBORHOOD, _CITY, _POSTAL_CODE = range(4)
# Sources disagree on what is a street, a neighborhood or a city.
_COMPARED = ((0, 0), (1, 1), (2, 2), (3, 3), (0, 1), (1, 0), (1, 2), (2, 1))
_NOT_DIGITS = re.compile(r"\D+")
LOCATION_BITS = 1.5


class Nearness(Enum):
    SAME_STREET = auto()
    SAME_AREA = auto()
    UNKNOWN = auto()
    OTHER_TOWN = auto()
    OTHER_REGION = auto()


def compare_places(a: Profile, b: Profile, rarity: Rarity, evidence: Evidence) -> Nearness:
    nearness = _compare_homes(a.home, b.home, rarity, evidence)
    if nearness not in (Nearness.SAME_STREET, Nearness.SAME_AREA) and (a.locations or b.locations):
        # People move, so a difference says nothing.
        if _any_alike(a.locations, b.locations):
            evidence.add(LOCATION_BITS, "last seen in the same place")
        elif _any_alike(a.locations, b.home[1:3]) or _any_alike(b.locations, a.home[1:3]):
            evidence.add(LOCATION_BITS, "one was last seen where the other lives")
    return nearness


def _compare_homes(a: Home, b: Home, rarity: Rarity, evidence: Evidence) -> Nearness:
    shared: dict[int, float] = {}
    used_a: set[int] = set()
    used_b: set[int] = set()
    for i, j in _COMPARED:
        if a[i] and b[j] and i not in used_a and j not in used_b and _is_alike(a[i], b[j]):
            used_a.add(i)
            used_b.add(j)
            level = max(i, j)
            _, expected, most = _LEVELS[level]
            bits = min(rarity.place_bits(a[i], expected), rarity.place_bits(b[j], expected), most)
            shared[level] = max(bits - (a[i] != b[j]), 0.1, shared.get(level, 0))
    other_country = _differ(a.country, b.country)
    other_region = other_country or _differ(a.state, b.state)
    other_town = _differ(a.city, b.city) and _CITY not in shared
    # Every town has a Main Street and a Centro, and city names recur between countries.
    if len(shared) == 1 and (other_country or (_CITY not in shared and (other_town or other_region))):
        shared.clear()
    # The parts of an address mostly follow from one another, so each further one counts half as much.
    for rank, level in enumerate(sorted(shared, key=shared.__getitem__, reverse=True)):
        evidence.add(shared[level] / 2**rank, f"same home {_LEVELS[level][0]}")
    if other_town:
        evidence.add(-1 if shared else -3, "home cities differ")
    if other_region:
        evidence.add(-1 if shared else -3, "home countries differ" if other_country else "home states differ")
    if shared:
        if _STREET not in used_a | used_b and _differ(a.street, b.street):
            evidence.add(-1.5, "home streets differ")
        return Nearness.SAME_STREET if _STREET in used_a | used_b else Nearness.SAME_AREA
    if other_region:
        return Nearness.OTHER_REGION
    if a.state and a.state == b.state:
        evidence.add(min(max(rarity.place_bits(a.state, 0.5), 0.1), 2), "same home state")
    return Nearness.OTHER_TOWN if other_town else Nearness.UNKNOWN


def _differ(a: str, b: str) -> bool:
    return bool(a and b) and not _is_alike(a, b)


def _any_alike(these: tuple[str, ...], those: tuple[str, ...]) -> bool:
    return any(_is_alike(a, b) for a in these for b in those if a and b)


def _is_alike(a: str, b: str) -> bool:
    """Equal but for a typo, or for words added at one end ("Macuto, Vargas"). Calle 5 is not Calle 6."""
    if a == b:
        return True
    if len(a) > len(b):
        a, b = b, a
    if len(a) < 5:
        return False
    slips = 1 if len(a) < 10 else 2
    if b.startswith(a) or b.endswith(a) or (a.isascii() and OSA.distance(a, b, score_cutoff=slips) <= slips):
        return _NOT_DIGITS.sub("", a) == _NOT_DIGITS.sub("", b)
    return False
