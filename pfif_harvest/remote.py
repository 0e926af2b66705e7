"""`Workspace.remote`: asking a destination what it holds."""

from pfif_out.model.errors import HarvestError
from pfif_out.model.records import Person
from pfif_out.repository import lookup
from pfif_out.repository.client import Repository, key_from
from pfif_out.workspace.folder import WorkspaceFolder


class Remote:
    """What `pfif remote` does."""

    # A search that gives this many may have left some out.
    max_results = lookup.MAX_RESULTS

    def __init__(self, folder: WorkspaceFolder, name: str) -> None:
        destination = next((one for one in folder.destinations([name] if name else []) if one.url), None)
        if not destination:
            lack = f"{name} has no url" if name else "No destination has a url"
            raise HarvestError(f"{lack} in pfif.toml. Add one.")
        self._destination, self._contact = destination, folder.config.contact

    def _repository(self) -> Repository:
        destination = self._destination
        return Repository(destination.url, key_from(destination.key_env), destination.retry_for, self._contact)

    def search(self, name: str) -> list[Person]:
        with self._repository() as repository:
            return lookup.search(repository, name)

    def read(self, person_record_id: str) -> Person:
        with self._repository() as repository:
            return lookup.read(repository, person_record_id)
