"""A row's name, parted from whatever else was typed into its cell."""

import re
from typing import NamedTuple

from adapters.converting.cells import Cells
from adapters.normalizers.ages import is_age, read_age
from adapters.normalizers.markup import without_markup
from adapters.normalizers.names import Name, ascii_spelling, join_name, split_name
from adapters.normalizers.private import scrub_cell, tidy
from adapters.vocabulary import phrase
from adapters.vocabulary.hints import CROSSES, DEAD, MOURNING
from pfif_out.model.drafts import Concern, Remark
from pfif_out.model.other import Field
from pfif_out.model.text import fold

_BRACKETS = re.compile(r"[(\[（【]([^()\[\]（）【】]*)[)\]）】]")
_TAIL = re.compile(r"\s+[-–—|·•]+\s+|\s*[–—|;]\s*|[,:]?\s+(?=\d)|[,、](?=\s*\d)")
_NUMBERING = re.compile(r"^(\d{1,4}[.)-]+\s*|[-•*·☐☑]\s+)")
# Initials have stops too, and are seldom more than two. Hebrew marks an abbreviation before its last letter.
_ABBREVIATION = re.compile(r'(?:\w\.){2,}\w\.?|\w+["״]\w')
# One letter on either side is "s/o" or "a/l". After a space or with two words, it may be a town or another person.
_NICKNAME_AFTER_A_SLASH = re.compile(r"([^/]+ [^\W\d]{2,})/([^\W\d]{2,})")
_MAX_WORDS = 24


class NameCell(NamedTuple):
    """A name, and what else stood in its cells."""

    full: str
    folded: str
    given: str = ""
    family: str = ""
    alternates: tuple[str, ...] = ()
    age: str = ""
    status_words: tuple[Field, ...] = ()
    remarks: tuple[Field, ...] = ()


class NoNameError(ValueError):
    """The row has nothing that can be published as a name."""


def identifying_name(folded: str) -> str:
    """The same for "Prueba, Ana" and "Ana Prueba"."""
    family, _, given = folded.partition(", ")
    return f"{given} {family}".strip()


class NameReader:
    """Reads the name cells of one row, and keeps what it takes out of them."""

    def __init__(self, cells: Cells, keeps_markup: bool = False, keeps_last_part: bool = False) -> None:
        """The options give earlier readings: with markup, and with a status or age that only ends the cell."""
        self._cells, self._vocabulary, self._keeps_markup = cells, cells.vocabulary, keeps_markup
        self._keeps_last_part = keeps_last_part
        self.age = ""
        self.nicknames: list[str] = []
        self.status_words: list[Field] = []
        self.remarks: list[Field] = []

    def name(self, role: str) -> str:
        cells, vocabulary = self._cells, self._vocabulary
        columns = cells.layout.roles.get(role)
        if not columns:
            return ""
        text = " ".join(" ".join([cell for _, cell in cells.written(columns)]).split())
        if vocabulary.is_blank(text) and phrase(text) not in vocabulary.words("unnamed", True):
            # Null and Blank are family names.
            return text if role == "family_name" and text in ("Null", "Blank") else ""
        if text.replace(" ", "").isalpha():
            return text
        start, colon, rest = text.partition(":")
        if colon and not self._keeps_last_part and vocabulary.is_start_of_a_name(start):
            text = f"{start}. {rest.strip()}"
        if not self._keeps_markup:
            text = without_markup(text)
        if sign := MOURNING.search(text):
            self.status_words.append((columns[0], "†" if CROSSES.match(sign[0]) else sign[0]))
            text = " ".join(MOURNING.sub(" ", text).split())
        text, number = scrub_cell(_NUMBERING.sub("", text), vocabulary)
        cells.national_id = cells.national_id or number
        return self._without_asides(columns[0], text)

    def _without_asides(self, column: str, text: str) -> str:
        for aside in _BRACKETS.findall(text):
            self._sort(column, aside.strip(), is_bracketed=True)
        if not self._keeps_last_part:
            text = self._without_status_after_brackets(column, text)
        text = " ".join(_BRACKETS.sub(" ", text).split())
        head, *tails = _TAIL.split(text)
        # "Unknown 3" is not three years old: a bare number is an age only after a comma or a dash.
        is_numbered = len(tails) == 1 and text == f"{head} {tails[0]}" and not self._is_age_in_words(tails[0])
        if is_numbered or not any(map(str.isalpha, head)):
            head, tails = text, []
        if not self._keeps_last_part:
            head, endings = self._parted_from_its_ending(column, head)
            tails = endings + tails
        for tail in tails:
            for aside in tail.split(", "):
                self._sort(column, aside.strip(), is_bracketed=False)
        return tidy(head)

    def _without_status_after_brackets(self, column: str, text: str) -> str:
        """As in "Ana Prueba (34) deceased". Only its small letters tell it from a family name such as Vivas."""
        *before, last = _BRACKETS.split(text)
        if not (before and last.islower() and not text.islower() and self._vocabulary.knows_status(last)):
            return text
        self.status_words.append((column, last.strip(" ,-–—")))
        return text.removesuffix(last)

    def _parted_from_its_ending(self, column: str, head: str) -> tuple[str, list[str]]:
        """The name, and a status after a comma or a blessing. A nickname after a slash is taken out too."""
        before, comma, last = head.rpartition(",")
        if comma and self._vocabulary.knows_status(last.strip(" ?")):
            return before, [last]
        if nicknamed := _NICKNAME_AFTER_A_SLASH.fullmatch(head):
            self._sort(column, nicknamed[2], is_bracketed=True)
            return nicknamed[1], []
        before, _, last = head.rpartition(" ")
        # After a single word, it is more likely that person's initials.
        if " " in before and self._is_a_blessing(last):
            return before, [last]
        return head, []

    def _is_a_blessing(self, word: str) -> bool:
        """Such as "R.I.P.", which follows a name with no pause. With no stops or marks inside, it may be a name."""
        if not _ABBREVIATION.fullmatch(word):
            return False
        reading = self._vocabulary.grammar.read(word)
        return reading is not None and reading.status == DEAD

    def _is_age_in_words(self, text: str) -> bool:
        return not (text.isdecimal() or self._keeps_last_part) and is_age(text, self._vocabulary)

    def _sort(self, column: str, aside: str, is_bracketed: bool) -> None:
        vocabulary = self._vocabulary
        if not aside:
            return
        if not self.age and is_age(aside, vocabulary):
            self.age = read_age(aside, vocabulary)
        elif vocabulary.knows_status(aside) or vocabulary.mentions(aside) or vocabulary.has_any("retractions", aside):
            self.status_words.append((column, aside))
        elif is_bracketed and " " not in aside and aside.isalpha() and not aside.islower():
            self.nicknames.append(aside)
        else:
            self.remarks.append((column, self._cells.place(aside)))

    def halves(self) -> Name:
        roles = self._cells.layout.roles
        if "given_name" not in roles and "family_name" not in roles:
            return Name()
        given = f"{self.name('given_name')} {self.name('middle_name')}".strip()
        return Name(given, f"{self.name('family_name')} {self.name('second_family_name')}".strip())

    def whole(self) -> str:
        return self.name("full_name") or self.name("family_first_name")

    def second_spelling(self) -> str:
        halves = join_name(self.name("alternate_given_name"), self.name("alternate_family_name"))
        spelling = self.name("alternate_full_name") or halves
        return spelling if any(map(str.isalpha, spelling)) else ""


def _is_a_caption(folded: str, cells: Cells) -> bool:
    """Lists that are pasted together keep their headers. Any such word is also somebody's name, so an age overrules."""
    vocabulary = cells.vocabulary
    is_header = "full_name" in vocabulary.roles(identifying_name(folded))
    if not (is_header or vocabulary.has_any("in_captions", folded)) or folded in vocabulary.words("unnamed", True):
        return False
    details = (text for role in ("age", "sex", "date_of_birth", "national_id") for _, text in cells.each(role))
    return all(vocabulary.roles(phrase(text)) for text in details)


def _check(full: str, folded: str, cells: Cells) -> None:
    if not any(map(str.isalpha, full)):
        raise NoNameError("it has no name")
    if folded in cells.vocabulary.words("dittos") or folded in cells.vocabulary.words("ditto_marks"):
        raise NoNameError("its name cell only points to another row")
    if _is_a_caption(folded, cells):
        raise NoNameError("its name cell seems to hold a header or a caption; if it is a person, add an age or a sex")
    if folded.count(" ") >= _MAX_WORDS or (":" in full and re.search(r":\s|://", full)):
        raise NoNameError("its name cell holds a sentence or a label, and not a name")


def _is_only_a_family(words: list[str], cells: Cells) -> bool:
    """Such as "Familie Prueba". With more words or a comma, it may be somebody whose family name is Familia."""
    if len(words) not in (1, 2):
        return False
    before, after = (cells.vocabulary.words(kind) for kind in ("before_a_family", "after_a_family"))
    return words[0] in before or words[-1] in after


def read_name(cells: Cells) -> NameCell:
    reader, vocabulary, roles = NameReader(cells), cells.vocabulary, cells.layout.roles
    parts, whole = reader.halves(), reader.whole()
    second = reader.second_spelling() if cells.layout.has_second_spelling else ""
    full = whole or join_name(parts.given, parts.family)
    if second and not any(map(str.isalpha, full)):
        full = whole = second
    folded = fold(full)
    _check(full, folded, cells)

    words = folded.split()
    if "full_name" in roles and _is_only_a_family(words, cells):
        raise NoNameError("it names a family, and nobody in it")
    has_two = len(words) > 2 and not vocabulary.words("and").isdisjoint(words[1:-1])
    if has_two or vocabulary.has_any("family", full):
        cells.remarks.append(Remark(Concern.FAMILY, "", full))
    elif whole and not (parts.given and parts.family) and folded not in vocabulary.words("unnamed", True):
        parts = split_name(whole, folded, vocabulary.language, "full_name" not in roles)
    alternates = [*reader.nicknames, *parts.nicknames, ascii_spelling(full), second]
    for _, text in cells.each("alternate_names"):
        alternates += [scrub_cell(" ".join(one.split()), vocabulary)[0] for one in re.split(r"[\n;,/]", text)]
    return NameCell(
        full=full,
        folded=folded,
        given=parts.given,
        family=parts.family,
        alternates=tuple(name for name in dict.fromkeys(alternates) if name and name != full),
        age=reader.age,
        status_words=tuple(reader.status_words),
        remarks=tuple(reader.remarks),
    )
