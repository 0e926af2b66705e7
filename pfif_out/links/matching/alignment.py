"""Pairs the words of two names, whatever their order."""

from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from rapidfuzz.distance import OSA

from pfif_out.links.matching import vocabulary
from pfif_out.links.matching.spelling import CACHED_WORDS, consonants, is_ideographic, is_initial, omits_vowels
from pfif_out.links.matching.vocabulary import stem

_JOINED_PARTICLES = {*vocabulary.PARTICLES, "dela", "delos", "delas", "vander", "vanden"}


class Likeness(IntEnum):
    """How two words are alike, the closest first."""

    EQUAL = 0
    SPACING = 1
    SPELLING = 2
    SHORT_FORM = 3
    TYPO = 4
    TWO_TYPOS = 5
    SCRIPT = 6
    INITIAL = 7


class Link(NamedTuple):
    """Two words taken for one. A word that the other name writes as two is in two links."""

    i: int
    j: int
    likeness: Likeness


class Alignment(NamedTuple):
    links: list[Link]
    """In the order of the first name's words."""
    only_a: list[int]
    only_b: list[int]


def align(a: tuple[str, ...], b: tuple[str, ...]) -> Alignment:
    links, only_a, only_b = [], [], list(range(len(b)))
    for i, word in enumerate(a):
        for j in only_b:
            if word == b[j]:
                links.append(Link(i, j, Likeness.EQUAL))
                only_b.remove(j)
                break
        else:
            only_a.append(i)
    if only_a and only_b:
        if len(only_b) > 1:
            links += [Link(i, j, Likeness.SPACING) for i, j in _take_joined(a, only_a, b, only_b)]
        if len(only_a) > 1:
            links += [Link(i, j, Likeness.SPACING) for j, i in _take_joined(b, only_b, a, only_a)]
        alike = [(kind, i, j) for i in only_a for j in only_b if (kind := _likeness(a[i], b[j])) is not None]
        for kind, i, j in sorted(alike):
            if i in only_a and j in only_b:
                links.append(Link(i, j, kind))
                only_a.remove(i)
                only_b.remove(j)
        links.sort()
    return Alignment(links, only_a, only_b)


def _take_joined(
    joined: tuple[str, ...], free_joined: list[int], spaced: tuple[str, ...], free_spaced: list[int]
) -> list[tuple[int, int]]:
    """Finds the words of one name that are two words of the other, and takes them off the free lists."""
    found = []
    for j in free_spaced[:-1]:
        if j in free_spaced and j + 1 in free_spaced:
            for i in free_joined:
                word = joined[i]
                if word == spaced[j] + spaced[j + 1] or (word == spaced[j + 1] + spaced[j] and is_ideographic(word)):
                    found += [(i, j), (i, j + 1)]
                    free_joined.remove(i)
                    free_spaced.remove(j)
                    free_spaced.remove(j + 1)
                    break
    return found


@lru_cache(CACHED_WORDS)
def _likeness(a: str, b: str) -> Likeness | None:
    if len(a) > len(b):
        a, b = b, a
    if is_ideographic(a) or is_ideographic(b):
        return None
    if len(a) == 1:
        return Likeness.INITIAL if b.startswith(a) else None
    if a.isascii() != b.isascii():
        is_same = (omits_vowels(a) or omits_vowels(b)) and consonants(a) and consonants(a) == consonants(b)
        return Likeness.SCRIPT if is_same else None
    stem_a, stem_b = stem(a), stem(b)
    if stem_a == stem_b or (b.endswith(a) and len(a) > 3 and b[: -len(a)] in _JOINED_PARTICLES):
        return Likeness.SPELLING
    if vocabulary.SHORT_FORMS.get(stem_a, stem_a) == vocabulary.SHORT_FORMS.get(stem_b, stem_b):
        return Likeness.SHORT_FORM
    slips = min(OSA.distance(a, b, score_cutoff=2), OSA.distance(stem_a, stem_b, score_cutoff=2) + (len(a) < 6))
    if slips == 1 and len(b) > 2:
        return Likeness.TYPO
    return Likeness.TWO_TYPOS if slips == 2 and len(b) > 6 else None


def is_in_full(link: Link, a: tuple[str, ...]) -> bool:
    """Whether both names spell the word out."""
    return link.likeness is not Likeness.INITIAL and (link.likeness is Likeness.SPACING or not is_initial(a[link.i]))
