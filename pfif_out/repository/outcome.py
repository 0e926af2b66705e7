"""What became of one push to one destination."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from pfif_out.model.records import Note, Person
from pfif_out.outbox.parcels import Parcel, Refusal


@dataclass
class Push:
    """What one destination stored and refused, and what still waits for it."""

    destination: str
    # Stored by the repository; in a dry run, what would be sent.
    persons: int = 0
    notes: int = 0
    documents: int = 0
    refused: list[Refusal] = field(default_factory=list)
    # People refused by earlier pushes and not sent again, and people who still wait.
    refused_before: int = 0
    waiting: int = 0
    fault: str = ""

    @property
    def is_ok(self) -> bool:
        return not self.fault and not self.refused

    def count(self, parcels: Sequence[Parcel], refusals: Sequence[Refusal] = ()) -> None:
        for record in (record for parcel in parcels for record in parcel.records):
            self.persons += isinstance(record, Person)
            self.notes += 1 if isinstance(record, Note) else len(record.notes)
        self.persons -= sum(refusal.kind == "person" for refusal in refusals)
        self.notes -= sum(refusal.kind == "note" for refusal in refusals)
        self.refused += refusals
