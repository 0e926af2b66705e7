"""Searching a repository, and reading one of its records."""

from pfif_out.formats.xml_reader import read_xml
from pfif_out.model.errors import HarvestError
from pfif_out.model.records import Person, as_of
from pfif_out.model.times import stamp, system_clock
from pfif_out.model.warnings import Warnings
from pfif_out.repository.client import Repository, RepositoryError

MAX_RESULTS = 200


def _persons(repository: Repository, path: str, params: dict[str, str | int]) -> list[Person]:
    records = read_xml(repository.call(path, params), f"the reply of {repository.host}", Warnings())
    return [record for record in records if isinstance(record, Person)]


def search(repository: Repository, words: str) -> list[Person]:
    found = _persons(repository, "/api/search", {"q": words, "max_results": MAX_RESULTS})
    return [as_of(person, stamp(system_clock())) for person in found]


def read(repository: Repository, an_id: str) -> Person:
    """As the repository gives it, expired or not: this is how one sees whether a takedown has worked."""
    try:
        found = _persons(repository, "/api/read", {"id": an_id})
    except RepositoryError as error:
        # Person Finder's answer for an unknown id.
        if error.status != 400:
            raise
        found = []
    if not found:
        raise HarvestError(f"{repository.host} has no person with the id {an_id}. `pfif remote search` shows ids.")
    return found[0]
