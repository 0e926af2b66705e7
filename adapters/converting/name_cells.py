"""A row's name, parted from whatever else was typed into its cell."""

import re
from contextlib import suppress
from typing import NamedTuple

from adapters.converting.cells import Cells
from adapters.normalizers import BadValueError
from adapters.normalizers.ages import read_age
from adapters.normalizers.names import Name, ascii_spelling, join_name, split_name
from adapters.normalizers.private import scrub_cell, tidy
from adapters.vocabulary import phrase
from adapters.vocabulary.lookup import has_cross, without_crosses
from pfif_out.model.drafts import Concern, Remark
from pfif_out.model.other import Field
from pfif_out.model.text import fold

_BRACKETS = re.compile(r"[(\[（【]([^()\[\]（）【】]*)[)\]）】]")
_TAIL = re.compile(r"\s+[-–—|·•]+\s+|\s*[–—|;]\s*|[,:]?\s+(?=\d)|[,、](?=\s*\d)")
_NUMBERING = re.compile(r"^(\d{1,4}[.)-]+\s*|[-•*·☐☑]\s+)")
_MAX_WORDS = 24


class NameCell(NamedTuple):
    full: str
    folded: str
    given: str = ""
    family: str = ""
    alternates: tuple[str, ...] = ()
    age: str = ""
    status_words: tuple[Field, ...] = ()
    remarks: tuple[Field, ...] = ()


class NoNameError(ValueError):
    pass


class _Asides:
    def __init__(self, cells: Cells) -> None:
        self._cells, self._vocabulary = cells, cells.vocabulary
        self.age = ""
        self.nicknames: list[str] = []
        self.status_words: list[Field] = []
        self.remarks: list[Field] = []

    def name(self, role: str) -> str:
        cells, vocabulary = self._cells, self._vocabulary
        columns = cells.layout.roles.get(role)
        if not columns:
            return ""
        text = " ".join(" ".join([cell for column in columns if type(cell := cells.row.get(column)) is str]).split())
        if vocabulary.is_blank(text) and phrase(text) not in vocabulary.words("unnamed", True):
            # Null and Blank are family names.
            return text if role == "family_name" and text in ("Null", "Blank") else ""
        if text.replace(" ", "").isalpha():
            return text
        if has_cross(text):
            self.status_words.append((columns[0], "†"))
            text = without_crosses(text)
        text, number = scrub_cell(_NUMBERING.sub("", text), vocabulary)
        cells.national_id = cells.national_id or number
        for aside in _BRACKETS.findall(text):
            self._sort(columns[0], aside.strip(), is_bracketed=True)
        text = " ".join(_BRACKETS.sub(" ", text).split())
        head, *tails = _TAIL.split(text)
        # "Unknown 3" is not three years old: a bare number is an age only after a comma or a dash.
        is_numbered = len(tails) == 1 and text == f"{head} {tails[0]}" and not self._is_age(tails[0], bare=False)
        if is_numbered or not any(map(str.isalpha, head)):
            head, tails = text, []
        before, comma, last = head.rpartition(",")
        if comma and vocabulary.knows_status(last.strip(" ?")):
            head, tails = before, [last, *tails]
        for tail in tails:
            for aside in tail.split(", "):
                self._sort(columns[0], aside.strip(), is_bracketed=False)
        return tidy(head)

    def _is_age(self, text: str, bare: bool) -> bool:
        with suppress(BadValueError):
            return bool(read_age(text, self._vocabulary)) and (bare or not text.isdecimal())
        return False

    def _sort(self, column: str, aside: str, is_bracketed: bool) -> None:
        vocabulary = self._vocabulary
        if not aside:
            return
        if not self.age and self._is_age(aside, bare=True):
            self.age = read_age(aside, vocabulary)
        elif vocabulary.knows_status(aside) or vocabulary.mentions(aside) or vocabulary.has_any("retractions", aside):
            self.status_words.append((column, aside))
        elif is_bracketed and " " not in aside and aside.isalpha() and not aside.islower():
            self.nicknames.append(aside)
        else:
            self.remarks.append((column, self._cells.place(aside)))


def read_name(cells: Cells) -> NameCell:
    asides, vocabulary, roles = _Asides(cells), cells.vocabulary, cells.layout.roles
    given = family = ""
    if "given_name" in roles or "family_name" in roles:
        given = f"{asides.name('given_name')} {asides.name('middle_name')}".strip()
        family = f"{asides.name('family_name')} {asides.name('second_family_name')}".strip()
    whole = asides.name("full_name") or asides.name("family_first_name")
    full = whole or join_name(given, family)
    if not any(map(str.isalpha, full)):
        raise NoNameError("it has no name")
    folded = fold(full)
    if folded in vocabulary.words("dittos"):
        raise NoNameError("its name cell only points to another row")
    if folded.count(" ") >= _MAX_WORDS or (":" in full and re.search(r":\s|://", full)):
        raise NoNameError("its name cell holds a sentence or a label, and not a name")

    parts = Name(given, family)
    words = folded.split()
    has_two = len(words) > 2 and not vocabulary.words("and").isdisjoint(words[1:-1])
    if has_two or vocabulary.has_any("family", full):
        cells.remarks.append(Remark(str(Concern.FAMILY), "", full))
    elif whole and not (given and family) and folded not in vocabulary.words("unnamed", True):
        parts = split_name(whole, folded, vocabulary.language, "full_name" not in roles)
    alternates = [*asides.nicknames, *parts.nicknames, ascii_spelling(full)]
    for _, text in cells.each("alternate_names"):
        alternates += [scrub_cell(" ".join(one.split()), vocabulary)[0] for one in re.split(r"[\n;,/]", text)]
    alternates = [name for name in dict.fromkeys(alternates) if name and name != full]
    return NameCell(
        full, folded, *parts[:2], tuple(alternates), asides.age, tuple(asides.status_words), tuple(asides.remarks)
    )
