"""Results that join what several parts know."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from pfif_harvest.lists.preview import Preview
    from pfif_out.health.overview import Overview
    from pfif_out.outbox.parcels import Refusal


@dataclass
class NewSource:
    """The file that was written for a list, and what it reads."""

    path: Path
    preview: "Preview"
    # What the writer had to choose with little to go by.
    unsure: list[str] = field(default_factory=list)


@dataclass
class Health:
    """How the sources and destinations are doing, and the records that each destination has refused."""

    overview: "Overview"
    refusals: "dict[str, list[Refusal]]"

    @property
    def is_ok(self) -> bool:
        return not self.overview.attention
