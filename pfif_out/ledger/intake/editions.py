"""Telling an import that is an older edition of its list, or another source's list, from one that brings news."""

from collections import Counter
from itertools import islice

from sqlalchemy import select

from pfif_out.formats.writing import batched
from pfif_out.ledger.database import Transaction
from pfif_out.ledger.intake.matching import Matches
from pfif_out.ledger.intake.options import Edition, IntakeOptions
from pfif_out.ledger.intake.staging import Staging
from pfif_out.ledger.rows import load_persons
from pfif_out.ledger.tables import State, persons

# One or two people can come back to where they were. A whole list does not.
_FEWEST_REVERTED = 3
_SAMPLE = 2000
_FEWEST_SHARED = 2


def older_rows(view: Transaction, staging: Staging, matches: Matches, options: IntakeOptions) -> dict[int, int | None]:
    """The rows that would undo newer news, by number, each with the fingerprint of the row that is stored."""
    if options.is_crawl or options.confirmed or not matches.person_ids:
        return {}
    differing, dated = {}, {}
    for batch in batched((row for row in staging if row.number in matches.person_ids), 900):
        stored = load_persons(view, {matches.person_ids[row.number] for row in batch})
        for row in batch:
            old = stored[matches.person_ids[row.number]]
            is_same = row.row_mark == old.row_mark or (row.digest, row.said) == (old.digest, old.said)
            if old.state == State.LIVE and not is_same:
                differing[row.number] = old.fingerprint
                if row.draft.facts.date and row.draft.facts.date < old.row_date:
                    dated[row.number] = old.fingerprint
    is_reverted = options.edition is Edition.LIKE_AN_EARLIER and len(differing) >= _FEWEST_REVERTED
    return differing if is_reverted or options.edition is Edition.EARLIER else dated


def source_with_these_rows(view: Transaction, staging: Staging, source: str) -> str:
    """Another source that has most of these people, and says the same of them."""
    sample = {row.identity: row.said for row in islice(staging, _SAMPLE)}
    query = select(persons.c.source, persons.c.identity, persons.c.said).where(
        persons.c.source != source, persons.c.state == State.LIVE
    )
    found = view.where_in(query, persons.c.identity, sample)
    agreeing = {(name, identity) for name, identity, said in found if sample[identity] in (said, None)}
    for name, count in Counter(name for name, _ in agreeing).most_common(1):
        if count >= _FEWEST_SHARED and count * 2 > len(sample):
            return str(name)
    return ""
