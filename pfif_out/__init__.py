"""PFIF itself: the model, every dialect, validation, the ledger, the outbox and the repository client."""

from typing import TYPE_CHECKING

from pfif_out.model.errors import HarvestError
from pfif_out.model.lazy import lazy_exports
from pfif_out.model.other import Other
from pfif_out.model.records import Note, Person, Status

if TYPE_CHECKING:
    from pfif_out.api import read, validate, write
    from pfif_out.validation.checking import Problem
else:
    __getattr__ = lazy_exports(__name__, {"pfif_out.api": ("Problem", "read", "validate", "write")})

__all__ = ["HarvestError", "Note", "Other", "Person", "Problem", "Status", "read", "validate", "write"]
