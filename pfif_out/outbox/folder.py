"""A destination's folder of documents, kept equal to its queue."""

import math
import re
from collections import Counter
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import AbstractContextManager
from itertools import chain
from pathlib import Path

from pfif_out.formats.dialects import DIALECTS
from pfif_out.formats.files import PARTIAL, whole_file
from pfif_out.formats.person_finder import MAX_PERSONS
from pfif_out.formats.schema import require_valid
from pfif_out.formats.writing import batched
from pfif_out.formats.xml_writer import XmlWriter
from pfif_out.ledger.clock_jumps import ClockJumpError, check_clock
from pfif_out.ledger.database import Ledger
from pfif_out.ledger.erasure import expire, scrub
from pfif_out.model.errors import HarvestError
from pfif_out.outbox.parcels import Refusal, load_parcels, render
from pfif_out.outbox.queue import UNPACKED, Queue
from pfif_out.workspace.config import Destination

_OUR_FILE = re.compile(rf"\d{{8,}}\.xml|\..*{re.escape(PARTIAL)}")
_DOCUMENTS_PER_COMMIT = 50
_DOCUMENTS_PER_QUERY = 5


class Outbox:
    def __init__(self, ledger: Ledger, destination: Destination) -> None:
        self.ledger, self.destination = ledger, destination
        self.queue = Queue(destination)
        self.folder = ledger.workspace.outbox / destination.name
        self.writer = XmlWriter(DIALECTS[destination.version])

    def path(self, number: int) -> Path:
        """Numbers are never reused, so a file's name always stands for the same contents."""
        return self.folder / f"{number:08d}.xml"

    def lock(self) -> AbstractContextManager[None]:
        return self.ledger.lock(f"outbox.{self.destination.name}", f"Another command is writing {self.folder}.")

    def refresh(self, writes: bool = True) -> list[str]:
        """Brings the folder up to date, and returns warnings about what the destination's dialect cannot be told."""
        with self.lock():
            with self.ledger.reading() as view:
                is_current = self.queue.is_current(view)
            if not is_current:
                with self.ledger.writing() as change:
                    self.queue.scan(change)
            self._match_files()
            obstacles = self._pack() if writes else Counter()
        return [
            f"{self.destination.name}: {reason} ({count} now; see `pfif status`)" for reason, count in obstacles.items()
        ]

    def _match_files(self) -> None:
        """Removes the files that are stale, and unpacks the documents whose file was lost or cut short."""
        self.folder.mkdir(parents=True, exist_ok=True)
        with self.ledger.reading() as view:
            expected = {self.path(number).name: (number, size) for number, size in self.queue.documents(view).items()}
        for path in self.folder.iterdir():
            if path.name in expected and path.stat().st_size == expected[path.name][1]:
                del expected[path.name]
            elif _OUR_FILE.fullmatch(path.name):
                path.unlink(missing_ok=True)
        if expected:
            with self.ledger.writing() as change:
                self.queue.unpack(change, [number for number, _ in expected.values()])

    def _pack(self) -> Counter[str]:
        obstacles: Counter[str] = Counter()
        while True:
            with self.ledger.reading() as view:
                waiting = self.queue.members(view, UNPACKED, MAX_PERSONS * _DOCUMENTS_PER_COMMIT)
                last = self.queue.last_document(view)
            if not waiting:
                return obstacles
            with self.ledger.writing() as change:
                self.queue.set_last_document(change, last + math.ceil(len(waiting) / MAX_PERSONS))
            packed, empty = [], []
            # lxml validates without the interpreter's lock, so documents are checked while the next are rendered.
            with self.ledger.reading() as view, ThreadPoolExecutor(2) as checkers:
                revision = view.revision()
                loaded = chain.from_iterable(
                    load_parcels(view, self.destination, dict(members), self.ledger.now())
                    for members in batched(waiting.items(), MAX_PERSONS * _DOCUMENTS_PER_QUERY)
                )
                for number, parcels in enumerate(batched(loaded, MAX_PERSONS), last + 1):
                    empty += [parcel for parcel in parcels if not parcel.records]
                    if records := [record for parcel in parcels for record in parcel.records]:
                        ids = [parcel.person_id for parcel in parcels if parcel.records]
                        packed.append((number, ids, checkers.submit(self._write, number, render(self.writer, records))))
            refused = [Refusal(one.person_id, "person", one.person_id, one.obstacle) for one in empty if one.obstacle]
            obstacles.update(refusal.reason for refusal in refused)
            with self.ledger.writing() as change:
                for number, ids, size in packed:
                    self.queue.add_document(change, number, ids, revision, size.result())
                self.queue.settle(change, [parcel.person_id for parcel in empty], revision, refused)

    def _write(self, number: int, document: bytes) -> int:
        require_valid(document, self.writer.dialect)
        with whole_file(self.path(number), durable=False) as file:
            return file.write(document)

    def mark_delivered(self, names: Sequence[str] = ()) -> int:
        """Takes the documents in the folder, or those named, as uploaded by hand. Returns how many."""
        with self.lock():
            with self.ledger.writing() as change:
                numbers = {self.path(number).name: number for number in self.queue.documents(change)}
                if unknown := [name for name in names if Path(name).name not in numbers]:
                    raise HarvestError(f"{unknown[0]} no longer waits in {self.folder}: upload the files there now.")
                chosen = [numbers[name] for name in dict.fromkeys(Path(name).name for name in names or numbers)]
                for number in chosen:
                    members = list(self.queue.members(change, number))
                    self.queue.settle(change, members, self.queue.revision_of(change, number))
                if not names:
                    self.queue.clear_refusals(change, {refusal.person_id for refusal in self.queue.refusals(change)})
            self._match_files()
        return len(chosen)


def bring_up_to_date(ledger: Ledger) -> list[str]:
    """Expires what is due, refreshes every outbox, and finishes any erasure. Returns warnings."""
    workspace = ledger.workspace
    outboxes = [Outbox(ledger, destination) for destination in workspace.destinations()]
    try:
        check_clock(ledger)
    except ClockJumpError as error:
        # A takedown must still leave the files, but what is written now would be all placeholders.
        warnings = [str(error), *(line for outbox in outboxes for line in outbox.refresh(writes=False))]
    else:
        expire(ledger)
        warnings = [line for outbox in outboxes for line in outbox.refresh()]
    # The folder of a destination that is gone from the settings would keep details for ever.
    names = {destination.name for destination in workspace.destinations()}
    for path in [
        path for folder in workspace.outbox.glob("*") if folder.name not in names for path in folder.glob("*")
    ]:
        if _OUR_FILE.fullmatch(path.name):
            path.unlink(missing_ok=True)
    if not scrub(ledger):
        warnings.append("A long read keeps erased details in the ledger's log. The next run will clear them.")
    return warnings
