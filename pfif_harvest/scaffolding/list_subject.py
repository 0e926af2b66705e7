"""Who a list is of, by what its page and its address call it, and what follows from that for its statuses."""

import re
from collections.abc import Iterable
from urllib.parse import unquote, urlsplit

from adapters.columns.headers import Headers
from adapters.columns.profile import NEARLY_ALL
from adapters.readers.markup import Element, text_of, title_of
from adapters.statuses.lists import without_date
from adapters.vocabulary import header_phrase, phrase
from adapters.vocabulary.hints import ALIVE, DEAD, MISSING, OUTCOME
from adapters.vocabulary.phrases import wording
from pfif_harvest.scaffolding.shape import Shape
from pfif_harvest.scaffolding.trial import People, Trial
from pfif_out.model.records import Status
from scrapers.extraction.boilerplate import is_boilerplate, is_in_dialog

# The kinds of words for a group of people, and for the status cells that have a meaning only on a list of that group.
_GROUPS = {ALIVE: "the_sheltered", DEAD: "the_dead", MISSING: "the_missing"}
_CELLS_OF_GROUPS = {ALIVE: "shelter_moves", MISSING: "open_cases"}
# With one of these, a title is of something else: "Martyrs' Hospital", "Families of the missing".
_OTHER_SUBJECTS = ("venues", "relatives", "family", "bystanders", "staff", "things", "negations", "doubts", "and")
_MOST_WORDS_IN_A_TITLE = 6
# A shorter word of another language is too often a name: RS is a state of Brazil, and a hospital in Indonesian.
_SHORTEST_FOREIGN = 4
# What programmers put around the name of a list in its address.
_ADDRESS_WORDS = {"get", "fetch", "load", "all", "api", "json", "db"}
_BEFORE_SITE_NAME = re.compile(r" [|·–—-] ")


def _are_nearly_all_dead(people: People) -> bool:
    """And the others have no status, as where a date of death is not known."""
    statuses = [status for ones in people.statuses.values() for status in ones]
    return set(statuses) == {DEAD, None} and statuses.count(DEAD) >= len(statuses) * NEARLY_ALL


class ListSubject:
    """Reads the titles of one page. All that it concludes is written into the source, and told to the user."""

    def __init__(self, tree: Element, headers: Headers, trial: Trial) -> None:
        self._headers, self._vocabulary, self._trial = headers, headers.vocabulary, trial
        # What follows a bar in a title is the name of the site, whose other lists may be of other people.
        own_title = _BEFORE_SITE_NAME.split(tree.findtext(".//title") or "")[0]
        self._titles = [" ".join(title.split()) for title in (title_of(tree), own_title) if title.strip()]
        headings = (one for one in tree.iter("h1", "h2") if not (is_boilerplate(one) or is_in_dialog(one)))
        self._headings = [*self._titles, *map(text_of, headings)]

    def apply_to(self, shape: Shape) -> None:
        # A page may link files of other people than its title speaks of.
        is_linked = "links" in shape.attributes or shape.base == "DetailSpider"
        if is_linked or len(shape.urls) > 1 or not shape.rows:
            return
        columns = {column for row in shape.rows for column in row}
        if shape.status_column or any({"status", "flag"} & set(self._headers.roles(column)) for column in columns):
            self._explain_status_cells(shape)
        elif not shape.lists:
            self._give_a_status(shape)
        if {shape.status, *shape.lists.values()} - {None} == {DEAD}:
            self._allow_causes_of_death(shape)

    def _give_a_status(self, shape: Shape) -> None:
        """A title that is a whole status phrase is enough. One that only names a group needs a second witness."""
        people, group = self._trial.people(shape), self._group_in(self._headings)
        if people.has_no_status and (named := self._wholly_named()):
            shape.status, title = named
            reason = f"the page is called “{title}”"
        elif people.has_no_status and group and (part := self._address_part(shape, group[0])):
            shape.status = group[0]
            reason = f"the page says “{group[1]}” and the list's address says “{part}”"
        elif people.has_no_status and group and (column := self._telling_column(shape, group[0])):
            shape.status = group[0]
            reason = f"the page says “{group[1]}” and nearly every row has “{column}”"
        elif group and group[0] == DEAD and _are_nearly_all_dead(people):
            shape.status = DEAD
            reason = f"the page says “{group[1]}” and nearly every row tells of a death"
        else:
            return
        shape.explain("status", f"Everybody is published as {shape.status}, since {reason}.")

    def _wholly_named(self) -> tuple[Status, str] | None:
        """The status that the page's own title is a whole phrase for."""
        vocabulary = self._vocabulary
        statuses = {title: vocabulary.status(without_date(title, vocabulary)) for title in self._titles}
        named = {status: title for title, status in statuses.items() if status}
        return named.popitem() if len(named) == 1 and len(self._outcomes_in(self._titles)) <= 1 else None

    def _groups_in(self, title: str) -> set[Status]:
        return {status for status, kind in _GROUPS.items() if self._vocabulary.has_any(kind, wording(title), True)}

    def _outcomes_in(self, titles: Iterable[str]) -> set[Status]:
        return {one for title in titles for one in self._vocabulary.mentions(title) | self._groups_in(title)}

    def _group_in(self, titles: list[str]) -> tuple[Status, str] | None:
        """The one group that the titles speak of, with a title such as "Elk Hollow evacuees" that names it plainly."""
        naming = [title for title in titles if self._groups_in(title)]
        if len(self._outcomes_in(titles)) != 1 or any(map(self._has_another_subject, naming)):
            return None
        short = (title for title in naming if len(wording(title).split()) <= _MOST_WORDS_IN_A_TITLE)
        return next(((self._groups_in(title).pop(), title) for title in short), None)

    def _has_another_subject(self, title: str) -> bool:
        words = f" {wording(title)} "
        for kind in _GROUPS.values():
            for group in sorted(self._vocabulary.words(kind, True), key=len, reverse=True):
                words = words.replace(f" {group} ", " ")
        long_words = " ".join(word for word in words.split() if len(word) >= _SHORTEST_FOREIGN)
        has_other_words = any(
            self._vocabulary.has_any(kind, words) or self._vocabulary.has_any(kind, long_words, any_language=True)
            for kind in _OTHER_SUBJECTS
        )
        return has_other_words or "?" in title or "&" in title

    def _address_part(self, shape: Shape, status: Status) -> str:
        """The end of the address, or the path of the rows, if it names the group and nothing else: `get_evacuees`."""
        vocabulary = self._vocabulary
        file_name = unquote(urlsplit(shape.urls[0]).path).rstrip("/").rpartition("/")[2]
        rows_path = shape.attributes.get("rows")
        parts = [
            re.sub(r"\.\w{2,7}$", "", file_name),
            rows_path.rpartition(".")[2] if isinstance(rows_path, str) else "",
        ]
        plain = _ADDRESS_WORDS | vocabulary.words("generic_tabs", True) | vocabulary.words("fillers", True)

        def telling(text: str) -> list[str]:
            return [word for word in header_phrase(text).split() if word not in plain]

        groups = list(map(telling, vocabulary.words(_GROUPS[status], True)))
        is_contradicted = self._outcomes_in(map(header_phrase, parts)) - {status}
        return next((part for part in parts if telling(part) in groups and not is_contradicted), "")

    def _telling_column(self, shape: Shape, status: Status) -> str:
        """Such as "Cause of death" and "Missing since", if it is filled in and no header speaks of another outcome."""
        vocabulary = self._vocabulary
        columns = dict.fromkeys(column for row in shape.rows for column in row)
        outcomes = {column: vocabulary.mentions(header_phrase(column)) for column in columns}
        if status == ALIVE or set().union(*outcomes.values()) != {status}:
            return ""
        for column in (one for one in columns if outcomes[one] and not self._headers.is_about_others(one)):
            filled = [row for row in shape.rows if row.get(column) and vocabulary.flag(str(row[column])) is None]
            if len(filled) >= len(shape.rows) * NEARLY_ALL:
                return column
        return ""

    def _explain_status_cells(self, shape: Shape) -> None:
        """Among the missing an "Active" case is somebody still missing, and at a shelter "Checked out" is alive."""
        group = self._group_in(self._titles)
        if not group or group[0] not in _CELLS_OF_GROUPS:
            return
        (status, title), people = group, self._trial.people(shape)
        known = self._vocabulary.words(_CELLS_OF_GROUPS[status], True)
        cells = [cell for cell in people.unknown_cells() if phrase(cell.text) in known]
        # Where the sheltered are listed with the dead or the missing, leaving may mean either.
        outcomes = {OUTCOME[one] for statuses in people.statuses.values() for one in statuses if one}
        if status == ALIVE and (outcomes - {ALIVE} or len(cells) < len(people.unknown_cells())):
            return
        for cell in cells:
            shape.statuses[cell.key] = status
            shape.explain("statuses", f"“{cell.text}” is read as {status}, since the page is called “{title}”.")

    def _allow_causes_of_death(self, shape: Shape) -> None:
        """Elsewhere, "Swept away" hints that somebody is still missing, and so withholds the list's status."""
        mishaps = self._vocabulary.words("mishaps", True)
        remarks = (text for row in shape.rows for name, text in row.items() if "text" in self._headers.roles(name))
        for text in dict.fromkeys(map(str, remarks)):
            if phrase(text) in mishaps and self._vocabulary.mentions(text) == {MISSING}:
                shape.statuses[text] = None
                shape.explain("statuses", f"On this list of the dead, “{text}” is taken to tell how somebody died.")
