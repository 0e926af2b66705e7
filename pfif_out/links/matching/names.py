"""Reads a person's names into words, each with its likely role."""

import re
from collections.abc import Sequence, Set
from typing import NamedTuple

from pfif_out.links.matching import vocabulary
from pfif_out.links.matching.spelling import is_ideographic, is_initial, words_of
from pfif_out.links.matching.vocabulary import stem
from pfif_out.model.records import Person

# A role in capitals comes from the lists of known names. The others come from the source's fields or from position.
GIVEN, FAMILY, KNOWN_GIVEN, KNOWN_FAMILY, EITHER = "g", "f", "G", "F", "?"

# A paragraph pasted into a name field must not make the comparison slow.
MOST_WORDS = 8
MOST_NAMES = 6
LONGEST_TEXT = 200

_CONJUNCTION = re.compile(r"(?<=\w\w) [ye] (?=\w\w)")
_SEPARATOR = re.compile(r"[\n;]")
_PHRASE_STARTS = {phrase[0] for phrase in vocabulary.PLACEHOLDERS | vocabulary.COMPANIONS}
_LONGEST_PHRASE = max(map(len, vocabulary.PLACEHOLDERS | vocabulary.COMPANIONS))
_NOT_NAMES = vocabulary.PARTICLES | vocabulary.TITLES | vocabulary.GENERATIONS.keys() | {"y", "e"}


class Name(NamedTuple):
    words: tuple[str, ...]
    roles: str
    """One letter for each word."""
    letters: str
    """The name without spaces and with its particles."""
    is_split: bool = False
    """Whether the source said which words are the family name."""
    generation: str = ""
    is_doubtful: bool = False
    """Whether a part was a placeholder, or the field named several people."""
    is_alternate: bool = False


def names_of(person: Person) -> tuple[Name, ...]:
    """The person's usable names, the main one first. A placeholder such as "Unknown" gives none."""
    given, family = person.given_name[:LONGEST_TEXT], person.family_name[:LONGEST_TEXT]
    lines = person.full_name.strip().splitlines() or [f"{given} {family}"]
    main = _read(lines[0], given, family)
    names = [main] if main else []
    if given and family and not (main and set(main.words) & set(words_of(f"{given} {family}"))):
        lines.append(f"{given} {family}")
    if person.alternate_names:
        lines += _SEPARATOR.split(person.alternate_names)
    for line in lines[1:MOST_NAMES]:
        if name := _read(line, "", ""):
            names.append(_completed(name, main)._replace(is_alternate=True, is_doubtful=name.is_doubtful or not main))
    return tuple(names)


def _completed(name: Name, main: Name | None) -> Name:
    """A one-word nickname with the family name added, since "Pepe" alone says nothing."""
    if main is None or len(name.words) > 1 or is_ideographic(name.letters):
        return name
    if name.roles == KNOWN_FAMILY:
        kept = [(word, role) for word, role in zip(main.words, main.roles, strict=True) if role in "gG"]
        parts = [*kept, (name.words[0], KNOWN_FAMILY)]
    else:
        kept = [(word, role) for word, role in zip(main.words, main.roles, strict=True) if role not in "gG"]
        parts = [(name.words[0], GIVEN), *kept]
    words, roles = zip(*dict(parts).items(), strict=True)
    return main._replace(words=words, roles="".join(roles), letters="".join(words))


def _read(text: str, given: str, family: str) -> Name | None:
    text = text[:LONGEST_TEXT]
    words = words_of(text)
    is_doubtful = False
    if not _PHRASE_STARTS.isdisjoint(words) or not text.isascii():
        if _is_placeholder(words):
            # "Unknown" as the given name leaves the family name of use. In free text, what is left is a description.
            usable = [part for part in (given, family) if not _is_placeholder(words_of(part))]
            if not (given and family and len(usable) == 1):
                return None
            text, words, is_doubtful = usable[0], words_of(usable[0]), True
            if len(words) > 1 and not all(stem(word) in vocabulary.FAMILY_NAMES for word in words):
                return None
        elif found := _find(words, vocabulary.COMPANIONS):
            words, is_doubtful = words[: found[0]], True
    if all(word in vocabulary.DESCRIPTIONS or word in _NOT_NAMES or is_initial(word) for word in words):
        return None
    generation, letters = "", "".join(words)
    if not _NOT_NAMES.isdisjoint(words):
        words, generation = _without_titles(words)
        letters = "".join(words)
        words = _without_particles(words, has_conjunction=_CONJUNCTION.search(text) is not None)
    words = words[:MOST_WORDS]
    if "," in text and not (given and family):
        family, _, given = text.partition(",")
    stated = _stated_roles(words, given, family)
    roles = "".join(
        _known_role(word) or role for word, role in zip(words, stated or _guessed_roles(words), strict=True)
    )
    return Name(tuple(words), roles, letters, bool(stated), generation, is_doubtful)


def _is_placeholder(words: Sequence[str]) -> bool:
    return _find(words, vocabulary.PLACEHOLDERS) is not None or any(
        phrase in word for word in words if not word.isascii() for phrase in vocabulary.UNSPACED_PLACEHOLDERS
    )


def _find(words: Sequence[str], phrases: Set[tuple[str, ...]]) -> tuple[int, int] | None:
    for start, word in enumerate(words):
        if word in _PHRASE_STARTS:
            for end in range(min(start + _LONGEST_PHRASE, len(words)), start, -1):
                if tuple(words[start:end]) in phrases:
                    return start, end
    return None


def _without_titles(words: list[str]) -> tuple[list[str], str]:
    if len(words) > 1 and words[0] in vocabulary.TITLES:
        words = words[1:]
    # Junior and Neto are names too, so they count only after two other words.
    if len(words) > 2 and words[-1] in vocabulary.GENERATIONS:
        return words[:-1], vocabulary.GENERATIONS[words[-1]]
    return words, ""


def _without_particles(words: list[str], has_conjunction: bool) -> list[str]:
    kept = [
        word
        for place, word in enumerate(words[:-1])
        if word not in (vocabulary.PARTICLES if place else vocabulary.LEADING_PARTICLES)
        and not (has_conjunction and word in ("y", "e"))
    ]
    return [*kept, words[-1]] if kept else words


def _stated_roles(words: list[str], given: str, family: str) -> str:
    given_words, family_words = words_of(given), words_of(family)
    roles = "".join(FAMILY if word in family_words else GIVEN if word in given_words else EITHER for word in words)
    return roles if len(words) == 1 or (GIVEN in roles and FAMILY in roles) else ""


def _guessed_roles(words: list[str]) -> str:
    count = len(words)
    roles = GIVEN * (count // 2) + EITHER * (count % 2) + FAMILY * (count // 2)
    first, last = _known_role(words[0]), _known_role(words[-1])
    is_family_first = is_ideographic(words[0]) or first == KNOWN_FAMILY or (last == KNOWN_GIVEN and not first)
    return roles[::-1] if is_family_first and last != KNOWN_FAMILY else roles


def _known_role(word: str) -> str:
    key = stem(word)
    is_given, is_family = key in vocabulary.GIVEN_NAMES, key in vocabulary.FAMILY_NAMES
    return "" if is_given == is_family else KNOWN_GIVEN if is_given else KNOWN_FAMILY
