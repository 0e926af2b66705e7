"""What was found out about a source: enough to write its file."""

from dataclasses import dataclass, field

from adapters import Row
from pfif_out.model.records import Status


class Code(str):
    """Python that is written out as it is. It is only ever made of our own names and quoted text."""


@dataclass
class Shape:
    base: str
    urls: list[str] = field(default_factory=list)
    # The spider's other attributes, in their order.
    attributes: dict[str, object] = field(default_factory=dict)
    rows: list[Row] = field(default_factory=list)
    lists: dict[str, Status] = field(default_factory=dict)
    # That of the whole list, from the page's title.
    status: Status | None = None
    # The column of the status, where only the page has shown which it is.
    status_column: str = ""
    # The site's own words for a status, where the page shows what they mean.
    statuses: dict[str, Status | None] = field(default_factory=dict)
    # The evidence for `status` and `statuses`, which is written above them.
    reasons: dict[str, list[str]] = field(default_factory=dict)
    # The page confirms the status of the list, so columns that are not read need not withhold it.
    trusts_default: bool = False
    title: str = ""
    language: str = ""
    unsure: list[str] = field(default_factory=list)
    # Why no rows were found, if so.
    obstacle: str = ""
    # The tests that the draft failed. A source with any is written so that it does not publish.
    failures: list[str] = field(default_factory=list)
    # More pages were seen, so the rows are only the first of the list.
    is_paged: bool = False
    # The public key that the page sends with its request.
    key: str = field(default="", repr=False)

    @property
    def fields(self) -> dict[str, str]:
        return {"status": self.status_column} if self.status_column else {}

    def explain(self, attribute: str, reason: str) -> None:
        self.reasons = self.reasons | {attribute: [*self.reasons.get(attribute, ()), reason]}
