"""Getting parcels into a repository that can answer 200 and store nothing."""

import time
from collections.abc import Callable, Sequence

from pfif_out.formats.person_finder import MAX_PERSONS
from pfif_out.formats.schema import require_valid
from pfif_out.formats.xml_writer import XmlWriter
from pfif_out.model.quoting import is_withdrawn
from pfif_out.model.records import Note, Person, Record, record_id
from pfif_out.outbox.parcels import Parcel, Refusal, render
from pfif_out.repository.client import Repository, RepositoryError, SlowReplyError
from pfif_out.repository.receipt import read_receipt

Settle = Callable[[Sequence[Parcel], list[Refusal]], None]

# After this many people in a row fail alone, the repository is at fault and not they.
_MAX_SUSPECTS = 8
# After this many timeouts in a row on one person alone, the repository is down.
_MAX_TIMEOUTS = 2
_PAUSE = 0.1
_NOT_STORED = "the repository answered 200 but did not store this record, while it stored others"
_OUTAGE = "the repository answers 200 but does not store the records. They stay in the outbox"


class Upload:
    def __init__(self, repository: Repository, writer: XmlWriter) -> None:
        self._repository, self._writer = repository, writer
        # Records that were stored and can safely be sent again, to tell a bad record from a failing repository.
        self._canary: Sequence[Record] = ()
        # The most people in one request. A timeout halves it for the rest of the push.
        self._most = MAX_PERSONS
        self._timeouts = 0
        self._suspects: list[tuple[Parcel, Settle]] = []

    def send(self, parcels: Sequence[Parcel], settle: Settle, tries: int = 2) -> None:
        """Calls `settle` for the parcels of which every record was stored or refused, halving the batch if need be."""
        if len(parcels) > self._most:
            self._send_halves(parcels, settle, tries)
            return
        try:
            refusals = self._try([record for parcel in parcels for record in parcel.records], tries)
        except SlowReplyError:
            self._timeouts += len(parcels) == 1
            if self._timeouts >= _MAX_TIMEOUTS:
                raise
            self._most = (len(parcels) + 1) // 2
            self.send(parcels, settle, tries)
            return
        self._timeouts = 0
        if refusals is not None:
            settle(parcels, refusals)
            refused = {refusal.person_id for refusal in refusals}
            self._canary = next((p.records for p in parcels if p.person_id not in refused), self._canary)
        elif len(parcels) > 1:
            self._send_halves(parcels, settle, 1)
        else:
            self._suspects.append((parcels[0], settle))
            if self._canary or len(self._suspects) >= _MAX_SUSPECTS:
                self.finish()

    def _send_halves(self, parcels: Sequence[Parcel], settle: Settle, tries: int) -> None:
        self.send(parcels[: len(parcels) // 2], settle, tries)
        self.send(parcels[len(parcels) // 2 :], settle, tries)

    def finish(self) -> None:
        """Deals with the people whose records failed even on their own."""
        suspects, self._suspects = self._suspects, []
        if len(suspects) >= _MAX_SUSPECTS and not self._canary:
            raise RepositoryError(_OUTAGE)
        for parcel, settle in suspects:
            refusals = self._try(parcel.records, 3)
            settle([parcel], self._piece_by_piece(parcel) if refusals is None else refusals)

    def _piece_by_piece(self, parcel: Parcel) -> list[Refusal]:
        pieces, first = list(parcel.records), parcel.records[0]
        if isinstance(first, Person) and self._writer.dialect.has_lone_notes:
            pieces = [first._replace(notes=()), *first.notes]
        refusals = []
        for piece in pieces:
            result = self._try([piece], 3)
            if result is None and self._canary and self._try(self._canary, 1) is not None:
                # The repository works this instant, so one more failure is the record's own.
                result = self._try([piece], 2)
                if result is None and self._try(self._canary, 1) is not None:
                    result = [Refusal(parcel.person_id, _kind(piece), record_id(piece), _NOT_STORED)]
            if result is None:
                raise RepositoryError(f"{_OUTAGE}; the first is {record_id(piece)}")
            refusals += result
            if not result and isinstance(piece, Note):
                self._canary = self._canary or [piece]
        return refusals

    def _try(self, records: Sequence[Record], tries: int) -> list[Refusal] | None:
        """The refusals, if the reply accounts for every record."""
        document = render(self._writer, list(records))
        require_valid(document, self._writer.dialect)
        sent: dict[str, dict[str, str]] = {"person": {}, "note": {}}
        for record in records:
            for one in (record, *getattr(record, "notes", ())):
                sent[_kind(one)][record_id(one)] = record.person_record_id
        for attempt in range(tries):
            time.sleep(_PAUSE * attempt)
            try:
                reply = self._repository.call("/api/write", body=document)
            except RepositoryError as error:
                if error.status == 413:
                    return None
                raise
            if (refusals := self._account(reply, sent)) is not None:
                return [refusal for refusal in refusals if not _is_gone_already(refusal, records)]
        return None

    def _account(self, reply: bytes, sent: dict[str, dict[str, str]]) -> list[Refusal] | None:
        tallies = read_receipt(reply)
        if not any(tally.parsed for tally in tallies.values()):
            title = self._writer.dialect.title
            raise RepositoryError(f"the repository parsed none of the records. Check that it takes {title}")
        refusals = []
        for kind, tally in tallies.items():
            if not len(sent[kind]) == tally.parsed == tally.written + len(tally.skipped):
                return None
            for an_id, reason in tally.skipped:
                an_id = next(iter(sent[kind])) if len(sent[kind]) == 1 else an_id
                if an_id not in sent[kind]:
                    return None
                refusals.append(Refusal(sent[kind][an_id], kind, an_id, self._repository.without_key(reason)[:300]))
        return refusals


def _is_gone_already(refusal: Refusal, records: Sequence[Record]) -> bool:
    """A blank for a note is refused if the repository has deleted the person, and then the note is gone too."""
    blanks = (record for record in records if isinstance(record, Note) and is_withdrawn(record))
    return "no person record" in refusal.reason and any(note.note_record_id == refusal.record_id for note in blanks)


def _kind(record: Record) -> str:
    return "note" if isinstance(record, Note) else "person"
