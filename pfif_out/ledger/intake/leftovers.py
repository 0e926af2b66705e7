"""The rows of a run that became nobody, and the review's account of the source once the run is over."""

import json
from collections.abc import Sequence

from sqlalchemy import delete, select

from pfif_out.ledger.database import WriteTransaction
from pfif_out.ledger.remarks import PlacedRemark, insert_remarks, of_its_row
from pfif_out.ledger.rows import load_persons
from pfif_out.ledger.suppression import Suppressions
from pfif_out.ledger.tables import State, persons, remarks
from pfif_out.model.drafts import Concern, Held, Remark, Skipped
from pfif_out.model.ids import Handles


class Leftovers:
    """`seen` holds the fingerprints of the rows that the run has listed."""

    def __init__(self, source: str, handles: Handles, seen: set[int]) -> None:
        self._source, self._handles, self._seen = source, handles, seen
        self.held: list[Held] = []
        self.skipped: list[Skipped] = []
        self.forgotten_places: list[str] = []

    def drop_the_forgotten(self, suppressions: Suppressions) -> int:
        """Held rows keep their cells, so none may name somebody who was forgotten. Returns how many did."""
        before = len(self.held)
        if suppressions:
            self.held = [one for one in self.held if not suppressions.is_named_in(one.cells.values())]
        return before - len(self.held)

    def put_up_for_review(self, change: WriteTransaction, is_all_there_is: bool, files: Sequence[str]) -> None:
        found = [PlacedRemark(Remark(Concern.FORGOTTEN, ""), place) for place in self.forgotten_places]
        for held in self.held:
            cells = json.dumps(held.cells, ensure_ascii=False)
            found.append(PlacedRemark(Remark(Concern.HELD, held.reason, cells), held.place))
        found += self._now_hidden(change)
        self._drop_outdated(change, {one.place for one in found}, is_all_there_is, files)
        self._drop_answered_lookalikes(change)
        insert_remarks(change, self._source, found)

    def _now_hidden(self, change: WriteTransaction) -> list[PlacedRemark]:
        places = {
            self._handles.of_key(row.key, is_private): row.place
            for row in self.skipped
            if row.key
            for is_private in (False, True)
        }
        query = select(persons.c.id, persons.c.handle, persons.c.fingerprint).where(persons.c.state == State.LIVE)
        return [
            PlacedRemark(Remark(Concern.HIDDEN, an_id), places[handle])
            for an_id, handle, fingerprint in change.where_in(query, persons.c.handle, places)
            if fingerprint not in self._seen
        ]

    def _drop_outdated(
        self, change: WriteTransaction, said_again: set[str], is_all_there_is: bool, files: Sequence[str]
    ) -> None:
        """The remarks on people who are now unlisted, and on rows that this run has read again."""
        ours = remarks.c.source == self._source
        joined = remarks.outerjoin(persons, persons.c.id == remarks.c.person_id)
        remarked = select(remarks.c.person_id, remarks.c.place, persons.c.fingerprint).select_from(joined)
        read_whole = tuple(f"{name}, " for name in files)
        gone, gone_places = set(), set()
        for an_id, place, fingerprint in change.execute(remarked.where(ours, of_its_row())).all():
            is_covered = is_all_there_is or place.startswith(read_whole)
            if an_id and is_covered and fingerprint not in self._seen:
                gone.add(an_id)
            elif not an_id and (is_covered or place in said_again):
                gone_places.add(place)
        change.change_in(delete(remarks).where(of_its_row()), remarks.c.person_id, gone)
        change.change_in(delete(remarks).where(ours, remarks.c.person_id.is_(None)), remarks.c.place, gone_places)

    def _drop_answered_lookalikes(self, change: WriteTransaction) -> None:
        """Two rows that are listed side by side are not one row before and after an edit."""
        asked = (remarks.c.source == self._source, remarks.c.concern == Concern.LOOKALIKE)
        pairs = change.execute(select(remarks.c.person_id, remarks.c.subject).where(*asked)).all()
        stored = load_persons(change, {an_id for pair in pairs for an_id in pair})
        for new, old in pairs:
            if all(an_id in stored and stored[an_id].fingerprint in self._seen for an_id in (new, old)):
                change.execute(delete(remarks).where(*asked, remarks.c.person_id == new, remarks.c.subject == old))
