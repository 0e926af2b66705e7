"""Testing a draft against its page, before it is written."""

from collections import Counter
from contextlib import closing
from dataclasses import dataclass, field
from typing import NamedTuple

from adapters import Adapter, Row
from adapters.batch import Batch, ColumnError
from adapters.columns.declarations import Declarations
from adapters.columns.headers import Headers
from adapters.readers.markup import Element, select, text_of
from adapters.vocabulary import phrase
from pfif_harvest.scaffolding.shape import Shape
from pfif_out.model.drafts import Concern, Draft, Held
from pfif_out.model.records import Status
from pfif_out.model.times import system_clock
from scrapers.extraction.controls import onward_control
from scrapers.extraction.leftovers import is_personal, unread_people, without
from scrapers.extraction.name_shapes import doubt_about_names
from scrapers.extraction.totals import stated_counts, stated_total

# A name as its words in any order, since data and page may part or order it differently.
Name = frozenset[str]

_MOST_ROWS = 2000
_FEWEST_BARE_NAMES = 5


class StatusCell(NamedTuple):
    column: str
    text: str
    is_known: bool

    @property
    def key(self) -> str:
        """How `statuses` names these words in this column alone."""
        return f"{self.column}: {self.text}"


@dataclass
class People:
    """What a draft's rows become."""

    names: list[str] = field(default_factory=list)
    statuses: dict[Name, set[Status | None]] = field(default_factory=dict)
    cells: dict[Name, set[StatusCell]] = field(default_factory=dict)
    held: int = 0

    @property
    def has_no_status(self) -> bool:
        return all(statuses == {None} for statuses in self.statuses.values())

    def add(self, draft: Draft, row: Row, status_columns: list[str]) -> None:
        name, status = draft.person.full_name.partition("\n")[0], draft.state and draft.state.status
        words = frozenset(phrase(name).split())
        self.names.append(name)
        self.statuses.setdefault(words, set()).add(Status(status) if status else None)
        texts = {column: " ".join(str(row[column]).split()) for column in status_columns if row.get(column)}
        is_asked = any(remark.concern is Concern.UNKNOWN_WORDS for remark in draft.remarks)
        # Of several status cells, it is not told which one was not understood.
        is_known = not is_asked or len(texts) > 1
        self.cells.setdefault(words, set()).update(StatusCell(*cell, is_known) for cell in texts.items())

    def unknown_cells(self) -> list[StatusCell]:
        return sorted({cell for cells in self.cells.values() for cell in cells if not cell.is_known})

    def statuses_of(self, name: Name) -> set[Status | None] | None:
        """None if the person is not among these. A page may leave out a middle name, or add a title."""
        if name in self.statuses:
            return self.statuses[name]
        alike = (other for other in self.statuses if min(len(name), len(other)) > 1 and (name < other or other < name))
        return next((self.statuses[other] for other in alike), None)

    def not_in(self, other: "People") -> int:
        return sum(other.statuses_of(name) is None for name in self.statuses)

    def tells_more_than(self, other: "People") -> bool:
        """Whether somebody has a status here that the other lacks or contradicts."""
        return any(
            not statuses - {None} <= theirs
            for name, statuses in self.statuses.items()
            if (theirs := other.statuses_of(name)) is not None
        )

    def contradicts(self, other: "People") -> bool:
        """Whether somebody has one status here and only others there."""
        return any(
            None not in statuses | theirs and statuses.isdisjoint(theirs)
            for name, statuses in self.statuses.items()
            if (theirs := other.statuses_of(name)) is not None
        )


def _without_titles(names: list[str]) -> list[str]:
    """A first word that many names share is a title, such as "The late", and tells nothing of what follows it."""
    firsts = Counter(name.partition(" ")[0] for name in names)
    return [
        name.partition(" ")[2] if firsts[name.partition(" ")[0]] > 2 and name.count(" ") > 1 else name for name in names
    ]


def _names_statuses(people: People) -> bool:
    return any(len(cells) > 1 for cells in people.cells.values())


class Trial:
    def __init__(self, declared: Declarations) -> None:
        self._declared = declared
        self._headers: Headers = declared.headers

    def people(self, shape: Shape) -> People:
        options = {"lists": shape.lists, "statuses": shape.statuses, "trust_default": shape.trusts_default}
        options["fields"] = shape.fields
        adapter: type[Adapter] = type("Adapter", (type(self._declared.adapter),), options)
        declared, people = Declarations(adapter(), self._declared.words[-1]), People()
        with closing(Batch(declared, "new", "example.org")) as batch:
            batch.add(shape.rows[:_MOST_ROWS])
            try:
                batch.settle(system_clock(), skip_pfif=True)
            except ColumnError:
                return People(held=len(shape.rows))
            for row in batch.rows():
                outcome = batch.convert(row).outcome
                people.held += isinstance(outcome, Held)
                if isinstance(outcome, Draft):
                    people.add(outcome, row, batch.plans[row.origin.layout].columns_of("status"))
        return people

    def traits(self, rows: list[Row]) -> int:
        return self._headers.score(name for row in rows[:50] for name in row).traits

    def doubts_about_people(self, shape: Shape, is_chosen: bool = False) -> list[str]:
        """Why the rows may not be people at all. `is_chosen`: the user named this very list, so bare names do."""
        people = self.people(shape)
        if people.held * 4 > len(shape.rows[:_MOST_ROWS]) or not people.names:
            return [f"{people.held} of {len(shape.rows)} rows cannot become a person"]
        if doubt := doubt_about_names(people.names, self._headers.vocabulary):
            return [doubt]
        if shape.base == "CardSpider" and len(people.names) == 1 and people.has_no_status and _names_statuses(people):
            return ["the only item names several statuses, and may be a box of figures"]
        if is_chosen or self.traits(shape.rows) or shape.base == "TableSpider":
            return []
        captions = sum(not is_personal(name, self._headers) for name in _without_titles(people.names))
        if captions * 3 >= len(people.names) or (len(people.names) < _FEWEST_BARE_NAMES and people.has_no_status):
            return ["the items have no age, sex or status, and may be a menu or a list of something else"]
        return []

    def rest_of(self, shape: Shape, tree: Element) -> Element:
        """The page without the draft's rows."""
        return without(tree, str(shape.attributes.get("cards", "tr")))

    def people_left_over(self, shape: Shape, tree: Element) -> list[str]:
        count, selector = unread_people(self.rest_of(shape, tree), shape.rows, self._headers)
        if not count:
            return []
        return [f"{count} blocks at {selector} look like people and are not read. If they are not listed, set ignore"]

    def stated(self, shape: Shape, tree: Element) -> int:
        vocabulary = self._headers.vocabulary
        if isinstance(selector := shape.attributes.get("total"), str) and (found := select(tree, selector)):
            return stated_total(text_of(found[0]), vocabulary) or 0
        return max(stated_counts(self.rest_of(shape, tree), vocabulary), default=0)

    def shortfall(self, shape: Shape, rest: Shape, tree: Element) -> list[str]:
        """Where the page states more people than a draft with no way onward has. `rest` reads the page's markup."""
        stated = self.stated(rest, tree)
        if shape.is_paged or stated <= len(shape.rows):
            return []
        advice = "Set paging, or set total = False if that number counts something else"
        return [f"the page states {stated}, and only {len(shape.rows)} rows were found. {advice}"]

    def unfollowed_control(self, shape: Shape, tree: Element) -> list[str]:
        if shape.is_paged or "paging" in shape.attributes or onward_control(tree, self._headers.vocabulary, 1) is None:
            return []
        return [
            "the page has a control for more rows, and no way to them was found. Set paging, to None if it has none"
        ]
