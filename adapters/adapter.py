"""`Adapter`: what a source's author declares about its rows, and the hooks for what cannot be declared."""

from collections.abc import Callable, Iterable, Mapping, Sequence

from adapters.row import Row
from pfif_out.model.drafts import Held
from pfif_out.model.records import Person, Status


class Adapter:
    """Describes a source's rows. Whatever it leaves unsaid is recognised from the headers and values."""

    # What a family sees as the record's origin. The source's own name if empty.
    source_name: str = ""
    # The domain before each foreign field in `other`. The host of the source's pages if empty.
    site: str = ""

    language: str = ""
    region: str = ""
    timezone: str = ""
    # The calendar of the list's dates, where they make sense in two: "bikram_sambat", "gregorian".
    calendar: str = ""

    # The column with the site's own id, or several that together make one. `()`: the site has none.
    key: str | Sequence[str] | None = None
    # The column for each field, or several whose cells are joined.
    fields: Mapping[str, str | Sequence[str]] = {}
    # Columns to publish in `other`, and columns to publish nowhere.
    keep: Sequence[str] = ()
    withhold: Sequence[str] = ()
    # The tabs to read, where not all of them list people.
    tabs: Sequence[str] = ()

    # The status of a row that has no words of its own. Write None to say that the list has none.
    status: Status | None = None
    # The same by list: each key is a tab, a heading, or a whole part of the list's address.
    lists: Mapping[str, Status | None] = {}
    # The site's own phrases. None: known, and no status.
    statuses: Mapping[str, Status | None] = {}
    # Columns that give a status when they hold a yes or a date.
    flags: Mapping[str, Status] = {}
    # Columns that say nothing of the person's status, whatever their words. TAB and HEADING can be among them.
    not_status: Sequence[str] = ()
    # Give the list's status even in a language with no vocabulary: somebody who reads it has checked the rows.
    trust_default: bool = False
    # More words, laid out as a workspace's `words.toml`.
    words: Mapping[str, Mapping[str, Sequence[str]]] = {}

    # Fields of the items in the `updates` column, where their names are not recognised.
    update_fields: Mapping[str, str | Sequence[str]] = {}
    # For anyone under 18, publish only name, age, sex, home city and status.
    withhold_minors: bool = False

    def convert(
        self,
        rows: Iterable[Mapping[str, object]],
        *,
        domain: str,
        source: str,
        secret: str = "",
        on_held: Callable[[Held], object] | None = None,
    ) -> list[Person]:
        """Finished persons with their notes, as a first import of the rows would make them. Nothing is stored.

        A row that cannot become a person raises `HarvestError`, or goes to `on_held`. Ids that are hashes can be
        tested against a guessed name unless there is a `secret`.
        """
        from adapters.standalone import convert_rows

        return convert_rows(self, rows, domain, source, secret, on_held)

    def prepare(self, row: Row) -> None:
        """Changes or adds cells before anything reads them."""

    def skip(self, row: Row) -> bool:
        """Whether to leave the row out, as the rows that a site marks hidden are."""
        return False

    def read_status(self, row: Row, status: Status | None) -> Status | None:
        """The row's status, given the one that its words, flags and list gave."""
        return status

    def finish(self, row: Row, person: Person) -> Person:
        """The person to publish, given the one made from the row. Ids and dates are the ledger's to give."""
        return person
