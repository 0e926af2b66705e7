"""The evidence in free text. It can withhold a status, and never gives one."""

from collections.abc import Iterator

from adapters.statuses import evidence as rules
from adapters.statuses.evidence import Evidence, Rule, all_but
from adapters.vocabulary import Vocabulary, phrase
from adapters.vocabulary.hints import ALIVE, DEAD, MISSING
from adapters.vocabulary.phrases import wording
from pfif_out.model.records import Status


def _hint(rule: Rule, column: str, text: str, outcome: Status, vocabulary: Vocabulary) -> Evidence:
    fits = {outcome}
    if outcome == ALIVE and vocabulary.has_any("found", wording(text), any_language=True):
        fits.add(DEAD)
    return Evidence(rule, column, text, fits=frozenset(fits))


def hints_in_prose(
    column: str, text: str, vocabulary: Vocabulary, death: Rule, other: Rule = rules.HINT
) -> Iterator[Evidence]:
    """In a remark, or in a column that was not read and may hold remarks."""
    hints = vocabulary.hints.in_remark(text)
    if hints.tells_of_a_death:
        yield Evidence(death, column, text, fits=all_but(ALIVE))
    for outcome in sorted(hints.outcomes):
        is_passing = outcome == ALIVE and not hints.opens_with_life
        yield _hint(rules.PASSING_HINT if is_passing else other, column, text, outcome, vocabulary)


def hints_in_a_remark(column: str, text: str, vocabulary: Vocabulary) -> Iterator[Evidence]:
    yield from hints_in_prose(column, text, vocabulary, rules.DEATH_IN_A_REMARK)
    if vocabulary.has_any("retractions", text):
        yield Evidence(rules.RETRACTION, column, text)
    # A "possible fracture" casts no doubt on the list, and "possibly safe" does.
    is_hedged = vocabulary.hints.in_remark(text).outcomes and (
        vocabulary.has_any("doubts", text) or vocabulary.has_any("negations", text)
    )
    if is_hedged or "?" in text or "？" in text or phrase(text) in vocabulary.words("doubts"):
        yield Evidence(rules.DOUBT, column, text)


def hints_in_a_place(column: str, text: str, vocabulary: Vocabulary) -> Iterator[Evidence]:
    """In a place or a description, where "County morgue" takes back a "Found"."""
    for outcome in sorted(vocabulary.mentions(text)):
        if outcome == DEAD:
            yield Evidence(rules.DEATH_IN_A_CELL, column, text, fits=all_but(ALIVE))
        else:
            yield _hint(rules.PASSING_HINT, column, text, outcome, vocabulary)


def hints_in_a_name(column: str, text: str, vocabulary: Vocabulary) -> Iterator[Evidence]:
    """Such as "The late Ana Prueba" and "Ana Prueba FOUND SAFE"."""
    for outcome in sorted(vocabulary.hints.in_name(text)):
        if outcome == DEAD:
            yield Evidence(rules.DEATH_IN_A_CELL, column, text, fits=all_but(ALIVE))
        yield _hint(rules.HINT, column, text, outcome, vocabulary)
    if "?" in text:
        yield Evidence(rules.DOUBT, column, text)


def hints_in_a_field(column: str, text: str, vocabulary: Vocabulary) -> Iterator[Evidence]:
    """In an age, a town or the like. A town may be called Dead River, so only a default is withheld."""
    if vocabulary.status(text):
        yield from (_hint(rules.HINT, column, text, outcome, vocabulary) for outcome in vocabulary.mentions(text))
    elif DEAD in vocabulary.mentions(text):
        yield Evidence(rules.PASSING_HINT, column, text, fits=all_but(ALIVE))
    elif MISSING in vocabulary.mentions(text):
        yield _hint(rules.PASSING_HINT, column, text, MISSING, vocabulary)
