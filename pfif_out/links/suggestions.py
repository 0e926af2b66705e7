"""The pairs that await a decision, with those that could end a search first."""

from typing import NamedTuple

from pfif_out.ledger.database import Ledger
from pfif_out.ledger.queries import live_persons, persons_by_id
from pfif_out.links.decisions import decided_pairs
from pfif_out.links.matching import Match, find_matches
from pfif_out.model.records import Person, Status

_SOUGHT = {Status.BELIEVED_MISSING, Status.INFORMATION_SOUGHT}
_OUTCOMES = {Status.BELIEVED_ALIVE: "alive", Status.IS_NOTE_AUTHOR: "alive", Status.BELIEVED_DEAD: "dead"}
_COUNTED = "open suggestions"


class Suggestion(NamedTuple):
    match: Match
    a: Person
    b: Person

    @property
    def statuses_differ(self) -> bool:
        """Sought here and alive or dead there, or alive here and dead there."""
        statuses = (self.a.status, self.b.status)
        outcomes = {"sought" if status in _SOUGHT else _OUTCOMES[Status(status)] for status in statuses if status}
        return len(outcomes) == 2


def suggestions(ledger: Ledger) -> list[Suggestion]:
    now = ledger.now()
    with ledger.reading() as view:
        decided = decided_pairs(view)
        matches = [match for match in find_matches(live_persons(view, now)) if (match.a, match.b) not in decided]
        persons = persons_by_id(view, now, {an_id for match in matches for an_id in (match.a, match.b)})
    found = [Suggestion(match, persons[match.a], persons[match.b]) for match in matches]
    return sorted(found, key=lambda one: (not one.statuses_differ, one.match.grade != "strong", -one.match.score))


def count_suggestions(ledger: Ledger) -> int:
    """Remembered until a record or a decision changes, since matching a large ledger takes a while."""
    with ledger.reading() as view:
        state = f"{view.revision()} {ledger.hash.text(repr(sorted(decided_pairs(view))))}"
        counted_at, _, count = view.get(_COUNTED).rpartition(" ")
    if counted_at != state:
        count = str(len(suggestions(ledger)))
        with ledger.writing() as change:
            change.put(_COUNTED, f"{state} {count}")
    return int(count)
