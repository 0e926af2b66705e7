"""The errors that a spider can raise."""

from pfif_out.model.errors import HarvestError


class SourceError(HarvestError):
    """Makes the run incomplete. `cause` is stored and passed on, so an address or a cell belongs in `detail`."""

    def __init__(self, cause: str, detail: str = "") -> None:
        super().__init__(cause)
        self.detail = detail
