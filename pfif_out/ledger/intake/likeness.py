"""When two rows of one source are beyond doubt about one person, and when they surely are not."""

import re
from collections.abc import Callable, Iterable
from typing import NamedTuple, TypeVar

from rapidfuzz.distance import OSA

from pfif_out.model.drafts import Identity

A = TypeVar("A")
B = TypeVar("B")

# What tells Mario from Maria, Daniel from Daniela and Jean from Jeanne.
_GENDER_ENDING = re.compile(r"(?:ne|[aeo])?\b")
_RESPELT = 0.75
_SHORTEST_CUT = 4
# Two whole names that agree this much are worth a question, whatever the other facts.
_ALIKE = 0.85


class Likeness(NamedTuple):
    identity: Identity
    # A hash of the status, location and message, or None if the row has none.
    said: int | None
    is_keyed: bool


def _pairs(old: Identity, new: Identity) -> list[tuple[str, str]]:
    return [(a, b) for a, b in zip(old[1:], new[1:], strict=True) if a and b]


def is_unchanged(old: Identity, new: Identity) -> bool:
    return old.name == new.name and all(a == b for a, b in _pairs(old, new))


def has_unrelated_name(old: Identity, new: Identity) -> bool:
    shared = set(old.name.split()) & set(new.name.split())
    return not shared and OSA.normalized_similarity(old.name, new.name) < 0.6


def _words(identity: Identity) -> list[str]:
    return re.sub("[,.-]", " ", identity.name).split()


def _is_like(word: str, other: str) -> bool:
    """The word respelt, or cut down to its start, as "J" or "Alex". "De" is not short for "Delgado"."""
    short, long = sorted((word, other), key=len)
    is_cut = long.startswith(short) and (len(short) == 1 or len(short) >= _SHORTEST_CUT)
    return is_cut or OSA.normalized_similarity(word, other) >= _RESPELT


def _words_shared(words: list[str], others: list[str]) -> int:
    return sum(any(_is_like(word, other) for other in others) for word in words)


def is_someone_else(old: Identity, new: Identity) -> bool:
    """Whether a site has given an id to another person. Relatives share a family name, so that shows nothing."""
    if old.national_id and old.national_id == new.national_id:
        return False
    shorter, longer = sorted((_words(old), _words(new)), key=len)
    if set(shorter) <= set(longer) or _is_typo(old.name, new.name, sex_is_known=True):
        return False
    if not all(a == b for a, b in _pairs(old, new)):
        return True
    if _words_shared(shorter, longer) == len(shorter):
        return False
    # One part of the name was corrected, and a fact that says more than the sex bears that out.
    is_borne_out = bool(_pairs(old._replace(sex=""), new))
    return not (is_borne_out and shorter[:1] == longer[:1] and len(set(shorter) & set(longer)) * 2 >= len(shorter))


def resemblance(old: Identity, new: Identity) -> float:
    """Above 0 if two rows are alike enough to ask whether they are one person, and the higher the more so."""
    if old.national_id and new.national_id:
        is_same_number = old.national_id == new.national_id
        if is_same_number or old.name != new.name:
            return 2.0 if is_same_number else 0
    shorter, longer = sorted((_words(old), _words(new)), key=len)
    shared = _words_shared(shorter, longer)
    spelling = OSA.normalized_similarity(old.name, new.name)
    # Neighbours share a town and relatives a family name, so of the facts only these single somebody out.
    has_same_age = bool(old.age) and old.age == new.age
    has_same_birth = bool(old.date_of_birth) and old.date_of_birth == new.date_of_birth
    score = spelling + (shared == len(longer)) + (has_same_age + has_same_birth) / 10
    if spelling >= _ALIKE or shared == len(longer):
        return score
    if any(a != b for a, b in _pairs(old, new)):
        return 0
    is_shortened = shared == len(shorter) and (shared > 1 or has_same_age or shorter[:1] == longer[:1])
    has_one_word_changed = shared == len(longer) - 1 and (shared > 1 or shorter[:1] == longer[:1])
    is_partly_changed = has_same_age and has_one_word_changed
    return score + 0.1 if is_shortened or is_partly_changed or (has_same_birth and shared) else 0


def _is_typo(old: str, new: str, sex_is_known: bool) -> bool:
    allowed = 2 if min(len(old), len(new)) >= 18 else 1
    if not old.isascii() and not re.search("[a-z]", old):
        # In other scripts one character can be a whole name.
        allowed = min(allowed, len(old) // 8)
    if OSA.distance(old, new, score_cutoff=allowed) > allowed or re.findall(r"\d+", old) != re.findall(r"\d+", new):
        return False
    # Twins are named Jayden and Kayden.
    if old[0] != new[0] and old[1:] == new[1:]:
        return False
    changed = set(old.split()) ^ set(new.split())
    if any(len(word) < 3 for word in changed):
        return False
    return sex_is_known or _GENDER_ENDING.sub("", old) != _GENDER_ENDING.sub("", new)


def is_same_person(old: Likeness, new: Likeness) -> bool:
    """Whether a row that vanished and one that appeared are one row, with a blank filled in or a typo fixed."""
    pairs = _pairs(old.identity, new.identity)
    agreeing = sum(a == b for a, b in pairs)
    differing = len(pairs) - agreeing
    old_number, new_number = old.identity.national_id, new.identity.national_id
    if old_number and new_number and old_number != new_number:
        return False
    if old.identity.name == new.identity.name and not differing:
        return True
    if old_number and new_number and not differing and _is_typo(old.identity.name, new.identity.name, False):
        return True
    # A wrong match must never hand one person's news to another, so a typo counts only if nothing else moved.
    if old.said != new.said:
        return False
    if old.identity.name == new.identity.name:
        return differing == 1 and agreeing + (old.said is not None) >= 2
    sex_agrees = bool(old.identity.sex) and old.identity.sex == new.identity.sex
    return not differing and agreeing > sex_agrees and _is_typo(old.identity.name, new.identity.name, sex_agrees)


def blocks(likeness: Likeness) -> list[tuple[object, ...]]:
    """Keys that a row shares with every row that may be it: the same name, or the same other facts."""
    name, *facts = likeness.identity
    return [(name,), *([(name[:2], *facts), (name[-2:], *facts, "end")] if any(facts) else [])]


def only_pairs(candidates: Iterable[tuple[A, B]]) -> list[tuple[A, B]]:
    """The pairs whose two sides have no other candidate."""
    pairs = list(dict.fromkeys(candidates))
    lefts: dict[A, int] = {}
    rights: dict[B, int] = {}
    for left, right in pairs:
        lefts[left] = lefts.get(left, 0) + 1
        rights[right] = rights.get(right, 0) + 1
    return [(left, right) for left, right in pairs if lefts[left] == rights[right] == 1]


def best_pairs(lefts: list[A], rights: list[B], score: Callable[[A, B], int]) -> list[tuple[A, B]]:
    """Pairs, best first, whose score no rival pair equals. Whatever is tied stays unpaired."""
    by_score: dict[int, list[tuple[A, B]]] = {}
    for left in lefts:
        for right in rights:
            by_score.setdefault(score(left, right), []).append((left, right))
    found: list[tuple[A, B]] = []
    used_left: set[A] = set()
    used_right: set[B] = set()
    for level in sorted((level for level in by_score if level >= 0), reverse=True):
        free = [(left, right) for left, right in by_score[level] if left not in used_left and right not in used_right]
        found += only_pairs(free)
        used_left.update(left for left, _ in free)
        used_right.update(right for _, right in free)
    return found
