"""The little that the matcher keeps of each person."""

import re
from collections.abc import Iterable
from functools import lru_cache
from sys import intern
from typing import NamedTuple

from pfif_out.links.matching import vocabulary
from pfif_out.links.matching.births import Birth, birth_of
from pfif_out.links.matching.names import LONGEST_TEXT, Name, names_of
from pfif_out.links.matching.spelling import words_of
from pfif_out.model.records import Person
from pfif_out.model.text import fold

MOST_LOCATIONS = 3
_PUNCTUATION = re.compile(r"[\s!-/:-@\[-`{-~、。،]+")


class Home(NamedTuple):
    street: str
    neighborhood: str
    city: str
    postal_code: str
    state: str
    country: str


class Profile(NamedTuple):
    id: str
    names: tuple[Name, ...]
    birth: Birth | None
    sex: str
    home: Home
    locations: tuple[str, ...]
    """The latest places where notes say the person was."""


def profiles_of(persons: Iterable[Person]) -> list[Profile]:
    """One profile for each id, in order of id. Of two versions of a record, the later counts."""
    latest: dict[str, tuple[str, Profile]] = {}
    for person in persons:
        version = person.source_date, _profile(person)
        other = latest.setdefault(person.person_record_id, version)
        if other is not version:
            latest[person.person_record_id] = max(other, version, key=repr)
    profiles = (latest[an_id][1] for an_id in sorted(latest))
    # This leaves out placeholders too.
    return [profile for profile in profiles if profile.names or (profile.birth and profile.birth.day)]


def _profile(person: Person) -> Profile:
    home = Home(
        _place(person.home_street),
        _place(person.home_neighborhood),
        _place(person.home_city),
        _place(person.home_postal_code),
        # ISO 3166-2 codes come with and without the country.
        _place(person.home_state.removeprefix(f"{person.home_country}-")),
        _place(person.home_country),
    )
    sightings = sorted((note.source_date, _place(note.last_known_location)) for note in person.notes)
    locations = tuple(dict.fromkeys(place for _, place in reversed(sightings) if place))[:MOST_LOCATIONS]
    sex = intern(person.sex) if person.sex in ("female", "male") else ""
    return Profile(person.person_record_id, names_of(person), birth_of(person), sex, home, locations)


@lru_cache(1 << 14)
def _place(text: str) -> str:
    words = tuple(words_of(text[:LONGEST_TEXT]))
    if words in vocabulary.PLACEHOLDERS or words == ("n", "a"):
        return ""
    return intern(_PUNCTUATION.sub("", fold(text[:LONGEST_TEXT])))
