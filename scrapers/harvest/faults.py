"""A fault in two parts: a cause that is safe to store and pass on, and a detail that only the terminal gets."""

from pfif_out.model.errors import HarvestError


class SourceError(HarvestError):
    def __init__(self, cause: str, detail: str = "") -> None:
        super().__init__(cause)
        self.detail = detail
