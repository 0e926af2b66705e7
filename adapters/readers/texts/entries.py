"""What each line of a text seems to be by its own words, before its neighbours are looked at."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, auto

from adapters.columns.headers import Headers
from adapters.normalizers.patterns import any_of
from adapters.readers.texts.blocks import STRIKE, Paragraph
from adapters.readers.texts.person_lines import SEVERAL, PersonLine, PersonReader
from adapters.statuses.sentences import read_sentence
from adapters.vocabulary.text_words import keys_in, phrases

# More words than these in small letters make a line a sentence about somebody, and not an entry in a list.
_MOST_SMALL_WORDS = 6
_FEWEST_PARTS_OF_A_HEADER = 3
_SHARE_OF_A_HEADER = 0.4
_NUMBERED_NAME = re.compile(r"(?<!\S)(\d{1,4})[.)]? (?=([^\W\d]{2,} [^\W\d]{2,}))")
_BETWEEN_NAMES = r"[;、，،]|,(?!\s*\d)"


class Kind(Enum):
    """The first five are final. The lines around it settle each of the others."""

    PERSON = auto()
    HEADING = auto()
    # It may be a person, and waits in the review.
    HELD = auto()
    LEFT_OUT = auto()
    # It goes on from the person above, and has been added to them.
    CONTINUATION = auto()

    # What may be a name, with no number before it and no age after it.
    NAME = auto()
    # A numbered or bulleted word or two, which may be a name.
    ITEM = auto()
    # A sentence that begins with a name and an age.
    STORY = auto()
    # A status with nothing to show that it is a heading.
    STATUS = auto()
    # "Age: 34"
    FIELD = auto()
    GREETING = auto()
    SIGN_OFF = auto()
    CONTACT = auto()
    WORDS = auto()


@dataclass
class Entry:
    """A line and what it is taken for."""

    paragraph: Paragraph
    kind: Kind
    person: PersonLine | None = None
    # Why it is held or left out.
    reason: str = ""
    # It may open another section, so the heading above cannot be trusted below it.
    interrupts: bool = False
    # The same, even where the numbers count on below it.
    may_be_a_heading: bool = False
    # It begins with a label such as "Name:", so more labelled lines may follow.
    is_record: bool = False

    @property
    def text(self) -> str:
        return self.paragraph.text

    def become(self, kind: Kind, reason: str = "", interrupts: bool = False) -> None:
        self.kind, self.reason, self.interrupts = kind, reason, interrupts


class EntryReader:
    """Reads single lines in one vocabulary."""

    def __init__(self, headers: Headers, names_end_at_colons: bool = False) -> None:
        self.headers, self.vocabulary = headers, headers.vocabulary
        self.people = PersonReader(headers, names_end_at_colons)
        joining = any_of(self.vocabulary.own_words("and"))
        self._joining = re.compile(rf"\s{joining}\s|[;、]")
        self._last_of_several = re.compile(rf",[^,]*\s{joining}\s[^,]+$")
        self._between_names = re.compile(rf"(?:{_BETWEEN_NAMES}|\s{joining}\s)(?![^()]*\))")

    def entries(self, paragraph: Paragraph) -> Iterator[Entry]:
        """One, unless the line is a heading with its people after it: "Found: Ana Prueba, Luis Ejemplo"."""
        label, value = self.people.label_of(paragraph.text)
        is_inline = label and not self._says_status(paragraph.text) and self._says_status(label)
        inner = Paragraph(paragraph.number, value, is_item=True, signs=paragraph.signs, fault=paragraph.fault)
        if is_inline and (people := self._people_in(value)):
            yield Entry(paragraph._replace(text=label), Kind.HEADING)
            yield from (Entry(inner, Kind.PERSON, person) for person in people)
            yield Entry(inner, Kind.CONTINUATION, interrupts=True)
        elif self._last_of_several.search(paragraph.text) and len(people := self._people_in(paragraph.text)) > 2:
            yield from (Entry(paragraph, Kind.PERSON, person) for person in people)
        else:
            yield self._entry(paragraph)

    def _says_status(self, text: str) -> bool:
        return self.vocabulary.knows_status(text) or bool(read_sentence(text, self.vocabulary).status)

    def _people_in(self, text: str) -> list[PersonLine]:
        def named(piece: str) -> PersonLine | None:
            person = self.people.read(piece.strip(" ."))
            return person if person and not person.runs_on and self.people.names.is_plain(person.name) else None

        several = list(map(named, self._between_names.split(text)))
        people, one = list(filter(None, several)), named(text)
        # Of two names with only a comma between them, the second may be a town.
        is_pair = len(people) == 2 and not people[1].has_details and not self._joining.search(text)
        if all(several) and not is_pair:
            return people
        if one and is_pair and all(several) and not one.has_details:
            one.fault = SEVERAL
        return [one] if one else []

    def _entry(self, paragraph: Paragraph) -> Entry:
        text = paragraph.text.replace(STRIKE, "")
        has_colon = text.endswith((":", "："))
        if self._says_status(text) and not self.people.names.is_unnamed(text) and not self._is_field(text):
            is_set_off = has_colon or paragraph.is_title or paragraph.is_bold
            return Entry(paragraph, Kind.HEADING if is_set_off else Kind.STATUS)
        if keys_in(text) in phrases(self.vocabulary, "texts.others", "words.staff").all:
            return Entry(paragraph, Kind.HEADING)
        if self._is_column_header(text):
            return Entry(
                paragraph, Kind.LEFT_OUT, reason="the names of columns", interrupts=bool(self.vocabulary.mentions(text))
            )
        if self._is_field(text):
            return Entry(paragraph, Kind.FIELD)
        if self._runs_together(paragraph):
            return Entry(paragraph, Kind.HELD, reason=SEVERAL)
        person = self.people.read(paragraph.text, paragraph.is_item)
        if has_colon and not (person and "age" in person.cells and not person.runs_on):
            return Entry(paragraph, Kind.SIGN_OFF if self._opens_with(text, "sign_offs") else Kind.HEADING)
        if not person:
            return Entry(paragraph, self._kind_of_words(text))
        is_record = self.headers.is_name(self.people.label_of(text)[0])
        kind = Kind.PERSON if is_record else self._kind_of_name(paragraph, person)
        return Entry(paragraph, kind, person, is_record=is_record)

    def _runs_together(self, paragraph: Paragraph) -> bool:
        """Whether a line holds several numbered ones, whose numbers cannot be told from ages for certain."""
        names = self.people.names
        found = (match for match in _NUMBERED_NAME.finditer(paragraph.text) if match[2][0].isupper())
        numbers = {int(match[1]) for match in found if not names.before_a_haven(f"- {match[2]} -")[1]}
        if paragraph.ordinal is not None and not re.match(rf"\D*{paragraph.ordinal + 1} ", paragraph.text):
            numbers.add(paragraph.ordinal)
        return any(number + 1 in numbers for number in numbers)

    def _is_field(self, text: str) -> bool:
        label, _ = self.people.label_of(text)
        return bool(self.headers.roles(label)) and not (self.headers.is_name(label) or self._says_status(label))

    def _opens_with(self, text: str, kind: str) -> bool:
        return bool(phrases(self.vocabulary, f"texts.{kind}").length_at(keys_in(text)))

    def _kind_of_words(self, text: str) -> Kind:
        if self._opens_with(text, "sign_offs"):
            return Kind.SIGN_OFF
        if self.people.has_contact(text) or (self._opens_with(text, "contacts") and not self.vocabulary.mentions(text)):
            return Kind.CONTACT
        return Kind.GREETING if self._opens_with(text, "greetings") else Kind.WORDS

    def _kind_of_name(self, paragraph: Paragraph, person: PersonLine) -> Kind:
        is_plain = self.people.names.is_plain(person.name)
        if person.is_marked_off and (is_plain or person.fault):
            return Kind.PERSON
        if person.runs_on and not (paragraph.is_item and is_plain):
            return Kind.WORDS
        if paragraph.is_item:
            return Kind.PERSON if is_plain or person.has_details else Kind.ITEM
        if sum(word.islower() for word in person.cells.get("text", "").split()) > _MOST_SMALL_WORDS:
            return Kind.STORY
        if self.people.names.starts_like_a_title(person.name):
            return Kind.NAME
        # "Caracas - 12" and "Niños heridos" have one word before an age or a status too.
        age = person.cells.get("age", "")
        is_told = "sex" in person.cells or bool(age and not age.isdecimal())
        # So has "Bulletin Number 5", with no comma before it.
        is_a_title = bool(age) and paragraph.text.startswith(f"{person.name} {age}") and "status" not in person.cells
        return Kind.PERSON if is_told or (person.has_details and is_plain and not is_a_title) else Kind.NAME

    def _is_column_header(self, text: str) -> bool:
        """Such as "Name - Age - Ward", which says what the lines below hold."""
        if any(map(str.isdecimal, text)) or self.headers.is_name(self.people.label_of(text)[0]):
            return False
        parts = re.findall(r"\w+", text)
        known = [part for part in parts if self.headers.roles(part)]
        is_mostly_known = len(known) >= max(_FEWEST_PARTS_OF_A_HEADER, len(parts) * _SHARE_OF_A_HEADER)
        return is_mostly_known and any(map(self.headers.is_name, known))
