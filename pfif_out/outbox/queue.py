"""The ledger's account of what one destination has, and in which document the rest waits."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from sqlalchemy import delete, exists, func, insert, literal, select, union, update

from pfif_out.formats.person_finder import MAX_PERSONS
from pfif_out.ledger.database import Transaction, WriteTransaction
from pfif_out.ledger.tables import State, deliveries, destinations, documents, notes, persons, refusals
from pfif_out.outbox.parcels import Refusal, is_for
from pfif_out.workspace.config import Destination

UNPACKED = 0


class Standing(NamedTuple):
    """In people: one person's records travel together."""

    waiting: int
    delivered: int
    refused: int


class Queue:
    def __init__(self, destination: Destination) -> None:
        self.destination, self._name = destination, destination.name
        self._mine = deliveries.c.destination == destination.name
        self._this = destinations.c.name == destination.name

    def is_current(self, view: Transaction) -> bool:
        row = view.execute(select(destinations).where(self._this)).first()
        wanted = (self.destination.url, self.destination.domain, self.destination.version, view.revision())
        return bool(row and (row.url, row.domain, row.version, row.scanned) == wanted)

    def scan(self, change: WriteTransaction) -> None:
        """Marks everyone with a record newer than the last scan as waiting, and unpacks the documents they were in."""
        scanned = self._register(change)
        destination = self.destination

        changed = select(persons.c.id).where(persons.c.revision > scanned)
        noted = select(notes.c.person_id).where(notes.c.revision > scanned, is_for(destination, notes))
        if change.scalar(select(deliveries.c.person_id).where(self._mine).limit(1)):
            touched = deliveries.c.person_id.in_(union(changed, noted))
            stale = set(change.execute(select(deliveries.c.document).where(self._mine, touched)).scalars())
            self.unpack(change, [number for number in stale if number])
            change.execute(update(deliveries).where(self._mine, touched).values(document=UNPACKED))
        # A placeholder, and the blanks of its notes, go only where its person has gone.
        is_live = persons.c.state == State.LIVE
        is_erased = exists().where(persons.c.id == notes.c.person_id, ~is_live)
        new = union(changed.where(is_for(destination, persons), is_live), noted.where(~is_erased)).subquery()
        unknown = ~exists().where(self._mine, deliveries.c.person_id == new.c.id)
        rows = select(literal(self._name), new.c.id, literal(0), literal(UNPACKED)).where(unknown)
        change.execute(insert(deliveries).from_select(list(deliveries.c), rows))
        change.execute(update(destinations).where(self._this).values(scanned=change.revision()))
        self._top_up(change)

    def _register(self, change: WriteTransaction) -> int:
        wanted = self.destination
        values = {"url": wanted.url, "domain": wanted.domain, "version": wanted.version}
        row = change.execute(select(destinations).where(self._this)).first()
        if not row:
            blank = {"scanned": 0, "last_document": 0, "last_push": "", "fault": ""}
            change.execute(insert(destinations).values(name=self._name, **values, **blank))
            return 0
        # Another address is another repository: what a rehearsal acknowledged, the real one has never seen.
        is_another = row.domain != wanted.domain or (row.url and row.url != wanted.url)
        if is_another or (row.version, row.url) != (wanted.version, wanted.url):
            self.unpack(change, list(self.documents(change)))
        if is_another:
            change.execute(delete(refusals).where(refusals.c.destination == self._name))
            change.execute(update(deliveries).where(self._mine).values(settled=0, document=UNPACKED))
        change.execute(update(destinations).where(self._this).values(**values))
        return 0 if is_another else int(row.scanned)

    def _top_up(self, change: WriteTransaction) -> None:
        """Newcomers join a last document that has room, so that weeks of runs do not leave thousands of files."""
        last = change.scalar(select(func.max(documents.c.number)).where(documents.c.destination == self._name))
        if last and self.members(change, UNPACKED, 1) and len(self.members(change, last)) < MAX_PERSONS:
            self.unpack(change, [last])

    def unpack(self, change: WriteTransaction, numbers: Sequence[int]) -> None:
        change.change_in(update(deliveries).where(self._mine).values(document=UNPACKED), deliveries.c.document, numbers)
        change.change_in(delete(documents).where(documents.c.destination == self._name), documents.c.number, numbers)

    def documents(self, view: Transaction) -> dict[int, int]:
        """The size of each waiting document, by its number."""
        query = select(documents.c.number, documents.c.size).where(documents.c.destination == self._name)
        return {number: size for number, size in view.execute(query.order_by(documents.c.number))}  # noqa: C416

    def members(self, view: Transaction, number: int, limit: int | None = None) -> dict[str, int]:
        """The people in a document, each with the revision up to which they are settled."""
        query = select(deliveries.c.person_id, deliveries.c.settled).where(self._mine, deliveries.c.document == number)
        return {row[0]: row[1] for row in view.execute(query.order_by(deliveries.c.person_id).limit(limit)).all()}

    def last_document(self, view: Transaction) -> int:
        return int(view.execute(select(destinations.c.last_document).where(self._this)).scalar_one())

    def add_document(self, change: WriteTransaction, number: int, ids: Iterable[str], revision: int, size: int) -> None:
        packed = update(deliveries).where(self._mine).values(document=number)
        change.change_in(packed, deliveries.c.person_id, ids)
        change.insert(documents, [(self._name, number, revision, size)])

    def set_last_document(self, change: WriteTransaction, number: int) -> None:
        change.execute(update(destinations).where(self._this).values(last_document=number))

    def settle(
        self, change: WriteTransaction, person_ids: Sequence[str], revision: int, refused: Sequence[Refusal] = ()
    ) -> None:
        """Records that the destination has answered for these people's records as they stood at `revision`."""
        query = select(deliveries.c.document).where(self._mine)
        self.unpack(
            change, list({row[0] for row in change.where_in(query, deliveries.c.person_id, person_ids) if row[0]})
        )
        # After a later scan, whether more waits is for the next packing to find out.
        is_latest = change.execute(select(destinations.c.scanned).where(self._this)).scalar_one() <= revision
        done = update(deliveries).where(self._mine).values(settled=revision, document=None if is_latest else UNPACKED)
        change.change_in(done, deliveries.c.person_id, person_ids)
        change.insert(refusals, [(self._name, *refusal) for refusal in refused])

    def clear_refusals(self, change: WriteTransaction, person_ids: Iterable[str]) -> None:
        change.change_in(delete(refusals).where(refusals.c.destination == self._name), refusals.c.person_id, person_ids)

    def refusals(self, view: Transaction) -> list[Refusal]:
        query = select(*list(refusals.c)[1:]).where(refusals.c.destination == self._name)
        return sorted({Refusal(*row) for row in view.execute(query)})

    def retry_refused(self, change: WriteTransaction) -> None:
        ids = {refusal.person_id for refusal in self.refusals(change)}
        self.settle(change, list(ids), 0)
        change.change_in(update(deliveries).where(self._mine).values(document=UNPACKED), deliveries.c.person_id, ids)
        self.clear_refusals(change, ids)

    def revision_of(self, view: Transaction, number: int) -> int:
        query = select(documents.c.revision).where(documents.c.destination == self._name, documents.c.number == number)
        return int(view.execute(query).scalar_one())

    def waiting(self, view: Transaction) -> int:
        return view.execute(select(func.count()).where(self._mine, deliveries.c.document >= UNPACKED)).scalar_one()

    def standing(self, view: Transaction) -> Standing:
        has_refusal = exists().where(
            refusals.c.destination == self._name, refusals.c.person_id == deliveries.c.person_id
        )
        answered = select(func.count()).where(self._mine, deliveries.c.document.is_(None))
        delivered = view.execute(answered.where(~has_refusal)).scalar_one()
        return Standing(self.waiting(view), delivered, len({refusal.person_id for refusal in self.refusals(view)}))

    def note_push(self, change: WriteTransaction, fault: str) -> None:
        change.execute(update(destinations).where(self._this).values(last_push=change.now, fault=fault))

    def last_push(self, view: Transaction) -> tuple[str, str]:
        """When a push was last tried, and why it failed if it did."""
        row = view.execute(select(destinations.c.last_push, destinations.c.fault).where(self._this)).first()
        return (row.last_push, row.fault) if row else ("", "")
