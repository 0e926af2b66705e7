"""What awaits a person's attention, grouped by kind, each with its remedy."""

import json
from collections import defaultdict
from typing import NamedTuple

from sqlalchemy import or_, select

from pfif_out.ledger.database import Transaction
from pfif_out.ledger.tables import persons, remarks
from pfif_out.model.drafts import Concern

_ADVICE = {
    Concern.HELD: ("Held rows", "Correct the row at its source, or name the right column, and read it again."),
    Concern.UNKNOWN_WORDS: (
        "Unknown status words",
        "These gave no status. Say what they mean under [statuses] in words.toml, or in the adapter's `statuses`"
        " (`none` there, None here, for no status), and read the source again.",
    ),
    Concern.CONFLICT: (
        "Rows that contradict themselves or their list",
        "These gave no status. Ask the source, or give the remark its meaning under [statuses] in words.toml"
        " (`none` if it is harmless).",
    ),
    Concern.CLASH: (
        "Different rows with one identity",
        "They were kept as separate people. If one person stands twice, use `pfif link accept`; if the source has a"
        " better id column, name it as the key.",
    ),
    Concern.FAMILY: ("Rows that look like a family", "Each was kept whole. Ask the source for a row for each person."),
    Concern.BAD_VALUE: (
        "Values that could not be read",
        "They stand in the description as written. Correct them at the source, or give the option named.",
    ),
    Concern.CONTACT: (
        "Contact details that were not published",
        "They are kept here only. Correct them at the source.",
    ),
    Concern.HIDDEN: (
        "People whom the source now hides",
        "They were published before. If the source took them down on request, run `pfif forget` with these ids.",
    ),
    Concern.FORGOTTEN: (
        "Rows left out because they match a forgotten person",
        "If one is a namesake, give the row a fact that tells them apart, such as age or home town.",
    ),
}


class Case(NamedTuple):
    place: str
    person_record_id: str
    detail: str | dict[str, str]


class Finding(NamedTuple):
    source: str
    concern: str
    subject: str
    cases: list[Case]

    @property
    def title(self) -> str:
        return _ADVICE[Concern(self.concern)][0]

    @property
    def remedy(self) -> str:
        return _ADVICE[Concern(self.concern)][1]


def findings(view: Transaction, now: str, source: str = "") -> list[Finding]:
    joined = remarks.outerjoin(persons, persons.c.id == remarks.c.person_id)
    query = select(remarks).select_from(joined).where(or_(persons.c.expires.is_(None), persons.c.expires > now))
    groups: dict[tuple[str, str, str], list[Case]] = defaultdict(list)
    for row in view.execute(query.where(remarks.c.source == source) if source else query):
        detail = json.loads(row.detail) if row.concern == Concern.HELD else row.detail
        groups[row.source, row.concern, row.subject].append(Case(row.place, row.person_id or "", detail))
    # A clash is over once only one of its rows is still listed.
    found = [Finding(*key, cases) for key, cases in groups.items() if key[1] != Concern.CLASH or len(cases) > 1]
    order = list(_ADVICE)
    return sorted(found, key=lambda one: (order.index(Concern(one.concern)), -len(one.cases), one.source, one.subject))
