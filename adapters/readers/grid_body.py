"""The lines below a header as rows, passing over repeated headers, headings and totals."""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence

from adapters.readers.context import MAX_CELL, MAX_COLUMNS, ReadContext
from adapters.readers.grid_header import Line, column_names
from adapters.readers.hashtags import are_hashtags
from adapters.row import Origin, Row
from adapters.vocabulary import phrase
from pfif_out.model.records import Status

OVERLONG = "it has more cells than the header has columns, so its values may be shifted"
_CAPTION = "it looks like a heading or a footer, and not a person; if it is one, fill in another of its cells"
_TALLY = "it looks like a count, and not a person"


class Body:
    """Reads the lines below a header. `hidden` are the positions of the columns that the sheet hides."""

    def __init__(
        self,
        reading: ReadContext,
        origin: Origin,
        header: list[str],
        groups: list[str],
        titles: list[str],
        is_ragged: bool,
        hidden: Collection[int] = (),
    ) -> None:
        self._hidden = hidden
        self._reading, self._vocabulary = reading, reading.headers.vocabulary
        self._origin, self._groups, self._titles, self._is_ragged = origin, groups, set(titles), is_ragged
        self._totals = tuple(self._vocabulary.words("totals", any_language=True))
        self._captions = self._vocabulary.words("captions")
        # The name in the last row that had more than a name, and why the present line may be no person.
        self._last_name = self._doubt = ""
        self._use_header(header, groups)

    def _use_header(self, header: list[str], groups: Sequence[str] = ()) -> None:
        self._header, self._lower_header = header, [cell.lower() for cell in header if cell]
        headers = self._reading.headers
        # A group such as "Personal details" changes nothing about its columns.
        groups = [
            group
            if headers.roles(f"{group}.{cell}")
            or set(headers.roles(group)) - {"description", "text"}
            or headers.is_about_others(group)
            or header.count(cell) > 1
            else ""
            for group, cell in zip(groups, header, strict=False)
        ]
        self._columns = column_names(header, groups)
        hidden = tuple(name for at, name in enumerate(self._columns) if at in self._hidden)
        self._origin = self._origin._replace(layout=self._columns, is_grid=True, hidden_columns=hidden)
        self._name_at = next((at for at, name in enumerate(self._columns) if headers.is_name(name)), 0)

    def rows(self, lines: Iterable[Line]) -> Iterator[Row]:
        after_gap = False
        for number, cells, links, fault in lines:
            filled = set(cells)
            filled.discard("")
            if not filled:
                after_gap = True
                continue
            if len(cells) > MAX_COLUMNS or max(map(len, filled)) > MAX_CELL:
                self._reading.check_size(len(cells), max(map(len, filled)), number)
            is_furniture = self._is_furniture(cells, filled, after_gap)
            after_gap = len(filled) == 1 and (is_furniture or after_gap)
            if is_furniture:
                continue
            columns, extra = self._columns, len(cells) - len(self._columns)
            if extra > 0 and any(cells[-extra:]):
                columns = column_names([*columns, *[""] * extra])
            row = Row(zip(columns, cells + [""] * -extra if extra < 0 else cells, strict=False))
            row.origin, row.number = self._origin, number
            if fault or self._doubt:
                row.fault, self._doubt = fault or self._doubt, ""
            elif self._is_ragged and columns is not self._columns:
                row.fault = OVERLONG
            if links:
                row.links = {columns[index]: link for index, link in links.items() if index < len(columns)}
            yield row

    def _is_furniture(self, cells: list[str], filled: set[str], after_gap: bool) -> bool:
        name = cells[self._name_at] if self._name_at < len(cells) else ""
        if name[:1] in ("", "#") and are_hashtags(cells):
            return True
        if len(filled) == 1:
            return self._is_heading(next(iter(filled)), cells, name, after_gap)
        # Most lines are told from a header at one glance.
        if (after_gap or not name or name.lower() in self._lower_header) and self._is_header(cells, len(filled)):
            return True
        # A total's label comes first, and the numbers after it.
        is_counted = len(filled) <= 4 or name.isdecimal() or not name or name.lower().startswith(self._totals)
        if is_counted and self._is_total(cells):
            return True
        self._last_name = name
        if len(filled) <= 3 and len(name) > 2 and all(cell == name or cell.isdecimal() for cell in filled):
            self._doubt = _TALLY if self._vocabulary.knows_status(name) or self._vocabulary.sexes(name) else ""
        return False

    def _is_header(self, cells: list[str], count: int) -> bool:
        if cells == self._groups or [cell.lower() for cell in cells if cell] == self._lower_header:
            return True
        score = self._reading.headers.score(cells)
        # No person is called "Name", so that word where the names are makes up for many unknown ones.
        has_same_name = any(self._reading.headers.is_name(cell) for cell in cells[self._name_at : self._name_at + 1])
        if score.has_name and score.known > 1 and (has_same_name or score.known * 2 > count):
            self._use_header(cells)
            return True
        return False

    def _is_total(self, cells: list[str]) -> bool:
        texts = [cell for cell in dict.fromkeys(cells) if cell and not re.fullmatch(r"[\d.,\s%]+", cell)]
        if not texts or not (first := phrase(texts[0])).startswith(self._totals):
            return False
        is_word = any(
            first == word or first.startswith(f"{word} ") or not word.isascii()
            for word in self._totals
            if first.startswith(word)
        )
        return is_word and all(re.search(r"\d", text) for text in texts[1:])

    def _is_heading(self, text: str, cells: list[str], name: str, after_gap: bool) -> bool:
        is_title = text in self._titles and not self._vocabulary.knows_status(text)
        if is_title or self._is_total(cells) or (len(self._columns) == 1 and text == self._header[0]):
            return True
        is_spanning = cells.count(text) > 1 and cells.count(text) * 2 > len(self._columns)
        is_first = text == cells[0] or text == name
        is_label = is_first and (text.endswith(":") or self._vocabulary.knows_status(text))
        if is_spanning or (is_label and not self._may_be_a_name(text, name, after_gap)):
            self._origin = self._origin._replace(heading=text.rstrip(":"))
            return True
        if text == name and (is_label or self._is_caption(text)):
            self._doubt = _CAPTION
        stands_out = after_gap or not name or (text.isupper() and not self._last_name.isupper())
        if self._origin.heading and is_first and (self._doubt or (self._last_name and stands_out)):
            # Perhaps the next section's title, so the last one's status must not run on below it.
            self._origin = self._origin._replace(heading="")
        return False

    def _may_be_a_name(self, text: str, name: str, after_gap: bool) -> bool:
        """Selamat is "safe" and a man's name. Amid a list with no sections, it must not make anyone alive."""
        is_amid = bool(self._last_name) and not after_gap and not self._origin.heading
        is_plain = text == name and text.isalpha() and text.istitle() and not text.endswith("s")
        return is_amid and is_plain and self._vocabulary.status(text) == Status.BELIEVED_ALIVE

    def _is_caption(self, text: str) -> bool:
        key = phrase(text)
        if not key.isascii() and any(
            key.startswith(word) for word in self._captions if not word[0].isalpha() or word[0] > "\u3000"
        ):
            return True
        # A caption that is also a name is listed with a # for its number or letter: "Ward 3", and not "Ward Smith".
        words = ["#" if at and (word[0].isdecimal() or len(word) == 1) else word for at, word in enumerate(key.split())]
        # "Ward, Al" is a name.
        return not re.match(r"\w+,", text) and any(
            " ".join(form[:count]) in self._captions for form in (words, key.split()) for count in (1, 2, 3)
        )
