"""The place that a status cell names: "at the Civic Center", "避難所で".

A place may hold unknown words, so this is where a doubt or another person could hide.
"""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from adapters.vocabulary.hints import ALIVE, DEAD
from adapters.vocabulary.phrases import is_unspaced
from adapters.vocabulary.tokens import A_DATE, Keys, Token, keys_in, phrases_of, runs_of
from pfif_out.model.records import Status

if TYPE_CHECKING:
    from adapters.vocabulary.lookup import Vocabulary

_MOST_WORDS = 7
# In a script with no spaces, about this many characters make a word.
_CHARACTERS_IN_A_WORD = 3
# Beside a word such as "hospital", this many unknown words can be its name where no capital shows it.
_LONGEST_NAME = 2
_NOT_IN_A_PLACE = ("blanks", "negations", "doubts", "ifs", "retractions", "relatives", "bystanders", "status_signs")


class Place(NamedTuple):
    """Words that may name a place."""

    # As the cell writes it. Empty for a place that the person has left, and for "another hospital".
    name: str
    # The outcomes at which its words hint, as a morgue does.
    hints: frozenset[Status]
    # Its words are those of a place and of nothing else.
    is_sure: bool
    # A hospital, a shelter or the like.
    is_haven: bool
    # It came with "at" or "in", and not with "to" or by itself.
    is_where_the_person_is: bool

    def allows(self, outcome: Status) -> bool:
        if outcome == DEAD:
            # People die in hospitals and shelters.
            return self.is_sure and self.hints <= {DEAD, ALIVE}
        return self.hints <= {outcome} and (self.is_sure or outcome != ALIVE)


def length_in_words(tokens: Sequence[Token]) -> float:
    return sum(1 / _CHARACTERS_IN_A_WORD if is_unspaced(token.written) else 1 for token in tokens)


def barred_among_unknown_words(vocabulary: "Vocabulary") -> set[Keys]:
    """What shows that words which might name a place or a cause say something else."""
    phrases = partial(phrases_of, vocabulary)
    return phrases("words", *_NOT_IN_A_PLACE) | phrases("grammar", "not_places") | phrases("statuses", "none")


def _ends_of_a_place(tokens: Sequence[Token], start: int, end: int) -> list[int]:
    """A status may follow a place that opens the part, unless a capital shows it to be part of the place's name."""
    if start > 1:
        return [end]
    return [*(stop for stop in range(start + 1, end) if not tokens[stop].written[0].isupper()), end]


class PlaceReader:
    """Finds the places in the tokens of one part of a cell."""

    def __init__(self, vocabulary: "Vocabulary") -> None:
        phrases = partial(phrases_of, vocabulary)
        self._hints = vocabulary.hints
        self._at, self._after = phrases("grammar", "before_places"), phrases("grammar", "after_places")
        self._towards, self._away = phrases("grammar", "towards"), phrases("grammar", "away_from")
        self._havens = phrases("grammar", "havens")
        self._venues = self._havens | phrases("grammar", "venues")
        self._others = phrases("grammar", "another")
        self._articles = phrases("words", "fillers")
        self._small_words = self._articles | phrases("grammar", "in_places") | self._at
        self._times = phrases("grammar", "times") | phrases("words", "before_dates") | {(A_DATE,)}
        self._barred = barred_among_unknown_words(vocabulary)

    def ways_to_part(self, text: str, tokens: Sequence[Token]) -> Iterator[tuple[list[Token], Place]]:
        """Each place that the tokens may hold, with the tokens that are then left."""
        keys = keys_in(tokens)
        end = self._start_of_time(keys)
        time = [token for token in tokens[end:] if (token.key,) not in self._small_words]
        for marker in runs_of(keys[:end], self._at | self._towards | self._away):
            words = keys[marker.start : marker.stop]
            for stop in _ends_of_a_place(tokens, marker.stop, end):
                place = self._place(text, tokens[marker.stop : stop], is_there=words in self._at)
                if place and words in self._away:
                    place = place._replace(name="", is_haven=False)
                if place:
                    yield [*tokens[: marker.start], *tokens[stop:end], *time], place
        for named, rest in self._before_a_marker(tokens):
            if place := self._place(text, named, is_there=True, needs_venue=True):
                yield list(rest), place
        if place := self._place(text, tokens[:end], is_there=False):
            yield time, place

    def _start_of_time(self, keys: Keys) -> int:
        """Where the time begins that ends a part: "at the gym on 8/10"."""
        end = len(keys)
        while last := next((run for run in runs_of(keys[:end], self._times) if run.stop == end), None):
            end = last.start
        return end

    def _before_a_marker(self, tokens: Sequence[Token]) -> Iterator[tuple[Sequence[Token], Sequence[Token]]]:
        """For languages that put their "in" after the place, as a word or as its ending."""
        for marker in runs_of(keys_in(tokens), self._after):
            yield tokens[: marker.start], tokens[marker.stop :]
        endings = sorted(keys[0] for keys in self._after if len(keys) == 1)
        for at, token in enumerate(tokens):
            for ending in endings:
                if token.key.endswith(ending) and token.key != ending:
                    stem = token._replace(key=token.key.removesuffix(ending).rstrip("'"), end=token.end - len(ending))
                    yield [*tokens[:at], stem], tokens[at + 1 :]

    def _place(self, text: str, tokens: Sequence[Token], is_there: bool, needs_venue: bool = False) -> Place | None:
        keys = keys_in(tokens)
        if not 0 < length_in_words(tokens) <= _MOST_WORDS or not all(key[0].isalnum() for key in keys):
            return None
        venues = {at for run in runs_of(keys, self._venues) for at in run}
        without_endings = tuple(key.partition("'")[0] for key in keys)
        if any(not venues.issuperset(run) for form in (keys, without_endings) for run in runs_of(form, self._barred)):
            return None
        # With no "at" before them, only a word such as "school" shows words to be a place.
        if not venues and (needs_venue or not is_there):
            return None
        plain = venues.union(*runs_of(keys, self._small_words))
        named = [token for at, token in enumerate(tokens) if at not in plain and not token.key.isdecimal()]
        if not venues and not named:
            return None
        has_article = len(tokens) > 1 and tokens[0].written.islower() and keys[:1] in self._articles
        first = tokens[1] if has_article else tokens[0]
        name = text[first.start : tokens[-1].end].rstrip("'’")
        is_haven, hints = any(runs_of(keys, self._havens)), self._hints.loose_outcomes(name)
        if not named and any(runs_of(keys, self._others)):
            name = ""
        return Place(name, hints, _is_a_name(named, bool(venues)), is_haven, is_there)


def _is_a_name(words: Sequence[Token], is_beside_a_venue: bool) -> bool:
    """Capitals show a name. In text that has none, or nothing else, only a few words are taken for one."""
    unmarked = [word for word in words if not word.written.istitle()]
    if any(word.written.islower() for word in unmarked):
        return False
    return length_in_words(unmarked) <= (_LONGEST_NAME if is_beside_a_venue else 1)
