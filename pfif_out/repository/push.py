"""Emptying the outboxes into their destinations, each on its own so that one that is down holds up no other."""

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial

from pfif_out.ledger.database import Ledger
from pfif_out.model.errors import HarvestError
from pfif_out.model.progress import OnProgress, Progress, ignore_progress
from pfif_out.model.records import Person
from pfif_out.outbox.folder import Outbox
from pfif_out.outbox.parcels import Parcel, Refusal, load_parcels
from pfif_out.repository.client import Repository, RepositoryError, key_from
from pfif_out.repository.outcome import Push
from pfif_out.repository.upload import Upload
from pfif_out.workspace.config import Destination

# Told the destination, the documents done, and their total.


def push_all(
    ledger: Ledger,
    destinations: Sequence[Destination],
    *,
    dry_run: bool = False,
    retry_refused: bool = False,
    on_progress: OnProgress = ignore_progress,
) -> list[Push]:
    def one(destination: Destination) -> Push:
        return _Pusher(Outbox(ledger, destination), on_progress).run(dry_run, retry_refused)

    if len(destinations) == 1:
        return [one(destinations[0])]
    with ThreadPoolExecutor(max(len(destinations), 1)) as pool:
        return list(pool.map(one, destinations))


class _Pusher:
    def __init__(self, outbox: Outbox, progress: OnProgress) -> None:
        self._outbox, self._ledger, self._queue, self._progress = outbox, outbox.ledger, outbox.queue, progress
        self._destination = outbox.destination
        self._result = Push(outbox.destination.name)

    def run(self, dry_run: bool, retry_refused: bool) -> Push:
        name, result = self._destination.name, self._result
        # One sender at a time: a repository keeps whichever version arrives last.
        with self._ledger.lock(f"push.{name}", f"Another command is pushing to {name}."):
            if retry_refused and not dry_run:
                self._outbox.refresh()
                with self._ledger.writing() as change:
                    self._queue.retry_refused(change)
            self._outbox.refresh()
            if dry_run:
                for number in self._numbers():
                    result.count(self._load(number)[0])
                    result.documents += 1
            else:
                self._send_all()
            with self._ledger.reading() as view:
                result.waiting = self._queue.waiting(view)
                refused_now = {refusal.person_id for refusal in result.refused}
                result.refused_before = len({one.person_id for one in self._queue.refusals(view)} - refused_now)
        return result

    def _numbers(self) -> list[int]:
        with self._ledger.reading() as view:
            return list(self._queue.documents(view))

    def _load(self, number: int) -> tuple[list[Parcel], int]:
        """From the ledger and not from the file, so that no stale version is ever sent."""
        with self._ledger.reading() as view:
            parcels = load_parcels(view, self._destination, self._queue.members(view, number), self._ledger.now())
            return [parcel for parcel in parcels if parcel.records], view.revision()

    def _send_all(self) -> None:
        destination, result = self._destination, self._result
        try:
            if not destination.url:
                raise RepositoryError(
                    f"it has no url in pfif.toml, so its documents wait in outbox/{destination.name}/"
                )
            if self._numbers():
                key, contact = key_from(destination.key_env), self._ledger.workspace.config.contact
                with Repository(destination.url, key, destination.retry_for, contact) as repository:
                    self._send_documents(Upload(repository, self._outbox.writer))
        except HarvestError as error:
            result.fault = str(error)
        self._outbox.refresh()
        if destination.url:
            with self._ledger.writing() as change:
                self._queue.note_push(change, result.fault)

    def _send_documents(self, upload: Upload) -> None:
        # A run that ends meanwhile repacks documents under new numbers. Later arrivals wait for the next push.
        for _ in range(2):
            numbers = self._numbers()
            for done, number in enumerate(numbers):
                self._progress(Progress(self._destination.name, "uploading", done, len(numbers)))
                parcels, revision = self._load(number)
                if not parcels:
                    continue
                try:
                    upload.send(parcels, partial(self._settle, number, revision))
                    self._result.documents += 1
                except RepositoryError as error:
                    # A document that is rejected whole must not freeze those behind it.
                    if error.status != 400:
                        raise
                    self._result.fault = str(error)
            upload.finish()
            if self._result.fault:
                return
            self._outbox.refresh()

    def _settle(self, number: int, revision: int, parcels: Sequence[Parcel], refusals: list[Refusal]) -> None:
        with self._outbox.lock():
            with self._ledger.writing() as change:
                sent_whole = [parcel.person_id for parcel in parcels if isinstance(parcel.records[0], Person)]
                self._queue.clear_refusals(change, sent_whole)
                self._queue.settle(change, [parcel.person_id for parcel in parcels], revision, refusals)
            self._outbox.path(number).unlink(missing_ok=True)
        self._result.count(parcels, refusals)
