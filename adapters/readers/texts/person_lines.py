"""One line as a person: a name, and then an age, a sex, a place and a status in any order."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from adapters.columns.headers import Headers
from adapters.normalizers.ages import is_age
from adapters.normalizers.contacts import EMAIL
from adapters.normalizers.dates import looks_like_date
from adapters.normalizers.national_ids import looks_like_national_id
from adapters.normalizers.patterns import any_of
from adapters.normalizers.streets import without_house_number
from adapters.readers.texts.blocks import SIGNS, STRIKE, struck_pieces, without_struck
from adapters.readers.texts.names import Names
from adapters.row import STRUCK_OUT
from adapters.statuses.sentences import is_a_ward, is_hedged, names_a_venue
from adapters.vocabulary import phrase
from adapters.vocabulary.hints import CROSSES, MOURNING
from adapters.vocabulary.text_words import keys_in, phrases
from adapters.vocabulary.tokens import parts_of

# The cells that a line can fill, by their roles.
ROLES = (
    "full_name",
    "age",
    "sex",
    "date_of_birth",
    "national_id",
    "phone",
    "home_city",
    "status",
    "last_known_location",
    "text",
)
_PERSONAL = ("age", "sex", "date_of_birth", "national_id")

SEVERAL = "it may name several people; give each a line of their own"
_NAME_IN_DOUBT = "what stands before the colon may not be a whole name; write it as the others are written"
_LONGEST_LINE = 500
_MOST_WORDS_OF_A_LABEL = 5
_MOST_WORDS_OF_AN_AGE = 5
_MOST_WORDS_OF_A_STATUS = 3
_MOST_LABELS_AFTER_NAMES = 7
_FEWEST_PRIVATE_DIGITS = 6
_FEWEST_PHONE_DIGITS = 10

_SEPARATOR = re.compile(
    r"([;|\t()\[\]（）【】，、；،؛•·]|,(?!\d\b(?<=\d,\d))|\s[-–—]+|[-–—]+\s|[–—]|(?<=[^\W\d])-(?=\d)|(?<=\d)-(?=[^\W\d])"
    # A slash is no pause in a date, in "Herido/a" or in "s/o".
    r"|(?<!\d)/(?![aoe]s?\b)|/(?!\d)(?![aoe]s?\b)|／|(?<![ァ-ー])・)"
)
_COLON = re.compile(r"(?<!\d):|:(?!\d)|：")
_BETWEEN_COMMA_AND_COLON = re.compile(r"[^,:]+,\s([^,:\d]+):")
_ASIDE = re.compile(r" ?\([^()]*\)")
_LINK = re.compile(r"(?:https?://|www\.)\S+|(?<!\S)@\w+")
# A number that begins with a zero or a plus is dialled, and may have spaces anywhere: "06 55 50 10 00".
_SPACED_PHONE = r"(?:\+\d|\b0)\d{1,3}(?:[ .-]\(?\d{2,4}\)?){2,5}(?![\d/])"
# Any other has them only between groups of three, or it would take in the age beside it.
_DIGITS = r"(?:\(?\+)?(?:\(\d{2,4}\) ?)?\d(?:[.\-]?\d|(?<=\d{3}) (?=\d{3})|(?<=\+\d\d) (?=\d)){5,}"
_LONG_NUMBER = rf"{_SPACED_PHONE}|(?:\b[A-Z]{{1,2}}-|\b[VE])?{_DIGITS}(?:-?[A-Z]\b)?"
_DATE = re.compile(r"\d{1,4}([/.-])\d{1,2}\1\d{2,4}")
_FIRST_NUMBER = re.compile(r"[~<]?\d")


@dataclass
class PersonLine:
    """What a line says of a person."""

    # By role.
    cells: dict[str, str] = field(default_factory=dict)
    # The values under labels of the line's own, which become columns as a table's headers do.
    labelled: dict[str, str] = field(default_factory=dict)
    # Words follow the name with no comma, as in a sentence.
    runs_on: bool = False
    # It has a colon after its first words, in a text whose names end at colons.
    is_marked_off: bool = False
    # Its status cell has words that are known as one, and not just words that may be.
    has_status: bool = False
    # It has begun to speak of somebody else, whose age or status may follow.
    names_another: bool = False
    fault: str = ""

    @property
    def name(self) -> str:
        return self.cells.get("full_name", "")

    @property
    def has_details(self) -> bool:
        """Whether it says something that is said only of a person."""
        return self.has_status or any(role in self.cells for role in _PERSONAL)

    def add(self, role: str, text: str) -> None:
        self.cells[role] = ", ".join(filter(None, (self.cells.get(role), text)))


def end_names_at_colons(lines: Iterable[str]) -> bool:
    """Whether lines go "Prueba Ejemplo, Ana: injured". Labels in that place would be few, and given names are many."""
    before_colons = {found[1] for line in lines if (found := _BETWEEN_COMMA_AND_COLON.match(line))}
    return len(before_colons) > _MOST_LABELS_AFTER_NAMES


class PersonReader:
    """Reads lines in one vocabulary."""

    def __init__(self, headers: Headers, names_end_at_colons: bool = False) -> None:
        self._names_end_at_colons = names_end_at_colons
        self._headers, self._vocabulary = headers, headers.vocabulary
        self.names = Names(self._vocabulary)

        def label(kind: str) -> str:
            return rf"(?<![^\W\d])(?i:{any_of(self._vocabulary.written(kind, any_language=True))})"

        gap = rf"\.?(?: ?{label('id_joiners')}\.?)?[ :#：-]{{0,3}}"
        passport = r"[A-Z]{1,4}\d[A-Z\d]{4,}"
        self._number = re.compile(
            rf"(?P<id>{label('id_labels')}{gap})(?P<code>{_LONG_NUMBER}|{passport})"
            rf"|(?P<phone>{label('phone_labels')}{gap})?(?<![\d/:])(?P<digits>{_LONG_NUMBER})"
        )

    def read(self, text: str, is_item: bool = False) -> PersonLine | None:
        """None if the line does not begin with what could be a name. `is_item`: it has a number or a bullet."""
        if len(text) > _LONGEST_LINE:
            return None
        if STRIKE not in text:
            return self._read(text, is_item)
        whole, kept = self._read(text.replace(STRIKE, " "), is_item), self._read(without_struck(text), is_item)
        if whole and kept and self._is_corrected(text, whole, kept):
            return kept
        if whole:
            whole.cells["status"] = (whole.cells.get("status", "") + STRUCK_OUT).strip()
        return whole

    def _is_corrected(self, text: str, whole: PersonLine, kept: PersonLine) -> bool:
        """Whether other words stand for those that were struck out, so that the line holds without them."""
        is_same_person = not set(phrase(whole.name).split()).isdisjoint(phrase(kept.name).split())
        lost_status = self._vocabulary.mentions(" ".join(struck_pieces(text))) and "status" not in kept.cells
        return is_same_person and not lost_status

    def label_of(self, text: str) -> tuple[str, str]:
        """The label and the value of such as "Age: 34". The label is "" if there is none."""
        label, value = [*_COLON.split(text, maxsplit=1), ""][:2]
        if (
            not value.strip()
            or len(label.split()) > _MOST_WORDS_OF_A_LABEL
            or _SEPARATOR.search(label.replace("/", ""))
        ):
            return "", text
        return label.strip(), value.strip()

    def has_contact(self, text: str) -> bool:
        found = PersonLine()
        self._without_numbers(text[:_LONGEST_LINE], found)
        return "phone" in found.cells

    def _read(self, text: str, is_item: bool) -> PersonLine | None:
        person = PersonLine()
        label, value = self.label_of(text)
        if self._headers.is_name(label):
            text = value
        if sign := MOURNING.search(text):
            person.add("status", "†" if CROSSES.match(sign[0]) else sign[0])
        text = self._without_numbers(SIGNS.sub(" ", MOURNING.sub(" ", text)), person)
        first, *rest = _SEPARATOR.split(text.strip(" \t,;|"))
        pauses, parts = rest[::2], [part.strip() for part in rest[1::2]]
        name, after = self._name_in(first.strip(), person)
        before_colon = self._before_the_colon(text)
        if is_item:
            name, after = self._without_a_haven(name, after)
        # A family name may be an ordinary word by itself, as Caballero is.
        is_a_name = self.names.could_be_one(name) or (", " in before_colon and self.names.could_be_one(before_colon))
        if not is_a_name or self.names.is_a_courtesy(first) or is_a_ward(first.strip(), self._vocabulary):
            return None
        if not after and pauses[:1] in ([","], ["\t"]):
            second, after_second = self._name_in(parts[0], PersonLine())
            if self.names.is_second_half(name, second, before_colon == f"{name}, {second}"):
                name, after, parts = f"{name}{', ' if pauses[0] == ',' else ' '}{second}", after_second, parts[1:]
        person.cells["full_name"], person.is_marked_off = name, bool(before_colon)
        for part in (after, *parts):
            self._sort(part, person)
        names = [
            part for part in parts if self.names.is_capitalised(part) and " " in part and self.names.could_be_one(part)
        ]
        if before_colon and not (name == before_colon and self.names.is_plain(name)):
            person.fault = _NAME_IN_DOUBT
        elif len(names) > 1 and not (before_colon or person.has_details):
            person.fault = SEVERAL
        return person

    def _before_the_colon(self, text: str) -> str:
        """Where names end at colons, all that stands before a line's colon, but for a nickname in brackets."""
        before, *after = _COLON.split(text, maxsplit=1)
        before = _ASIDE.sub("", before).strip()
        # With an age or a time in it, the line has another form.
        return before if self._names_end_at_colons and after and not _FIRST_NUMBER.search(before) else ""

    def _without_a_haven(self, name: str, after: str) -> tuple[str, str]:
        """A table that has lost its columns runs on from the name to the hospital, with perhaps a sex between them."""
        before, haven = self.names.before_a_haven(name)
        words = before.split()
        if not haven or len(words) < 2:
            return name, after
        end = next((at for at in range(2, len(words)) if self._vocabulary.sexes(words[at])), len(words))
        return " ".join(words[:end]), " ".join([*words[end:], haven, after]).strip()

    def _name_in(self, part: str, person: PersonLine) -> tuple[str, str]:
        """The name that begins a line's first part, and the rest of that part."""
        ends = [match.start() for pattern in (_FIRST_NUMBER, _COLON) if (match := pattern.search(part))]
        end = min(ends, default=len(part))
        name, words_after = self.names.split(part[:end].strip())
        rest = part[end:].lstrip(":： ")
        before, _, last = name.rpartition(" ")
        is_label = "age" in self._headers.roles(last) or (rest and self._vocabulary.sexes(last) and " " in before)
        if before and is_label:
            name, words_after = before, f"{last} {words_after}"
        if self.names.is_unnamed(name) and rest.isdecimal():
            # "Unknown 3" is not three years old.
            return name, ""
        after = f"{words_after} {rest}".strip()
        person.runs_on = len(words_after.split()) > 1 and not (self._is_status(words_after) or self._age_in(after))
        # A full stop after an initial or "Jr." belongs to the name.
        is_abbreviated = len(name.rpartition(" ")[2]) <= len("Jr.")
        return name if is_abbreviated else name.rstrip("."), after

    def _without_numbers(self, text: str, person: PersonLine) -> str:
        """Takes ID numbers, phones and addresses out of the text, and into cells that are not published."""

        def take_contact(match: re.Match[str]) -> str:
            person.add("phone", match[0])
            return ";"

        def take_number(match: re.Match[str]) -> str:
            number = match["code"] or match["digits"]
            digits = sum(map(str.isdecimal, number))
            if not match["id"] and (digits < _FEWEST_PRIVATE_DIGITS or looks_like_date(number, self._vocabulary)):
                return match[0]
            is_dialled = match["phone"] or digits >= _FEWEST_PHONE_DIGITS or number[0] in "0+("
            is_id = match["id"] or looks_like_national_id(number) or not is_dialled
            person.add("national_id" if is_id and "national_id" not in person.cells else "phone", number)
            return ";"

        text = _LINK.sub(take_contact, EMAIL.sub(take_contact, text))
        return self._number.sub(take_number, text) if any(map(str.isdecimal, text)) else text

    def add_line(self, text: str, person: PersonLine) -> None:
        """Adds a line that goes on from the person's own."""
        if STRIKE in text:
            person.add("status", text.replace(STRIKE, "") + STRUCK_OUT)
            return
        label, value = self.label_of(text)
        if self._headers.roles(label):
            self._add_labelled(label, value, person)
            return
        for part in _SEPARATOR.split(self._without_numbers(text, person))[::2]:
            self._sort(part, person)

    def _add_labelled(self, label: str, value: str, person: PersonLine) -> None:
        roles = self._headers.roles(label)
        if "status" in roles and len(roles) > 1 and not self._vocabulary.mentions(value):
            # "Estado" may be a region, which the values of its whole column will show.
            roles = ()
        if roles and roles[0] in ROLES[1:]:
            person.add(roles[0], value)
            person.has_status |= roles[0] == "status"
        else:
            person.labelled[label] = value

    def _sort(self, part: str, person: PersonLine) -> None:
        """Puts one part of a line into its cell."""
        vocabulary = self._vocabulary
        part = part.strip(" .:：-–—*_。")
        label, value = self.label_of(part)
        if not part or (vocabulary.is_blank(part) and "?" not in part and not self.names.is_unnamed(part)):
            return
        if phrases(vocabulary, "texts.contacts", without="texts.also_names").length_at(keys_in(part)):
            person.add("phone", part)
        elif label and not (vocabulary.mentions(label) or any(map(str.isdecimal, label))):
            self._add_labelled(label, value, person)
        elif person.names_another and not self._is_a_haven(part):
            person.add("text", without_house_number(part, vocabulary))
        elif "sex" not in person.cells and vocabulary.sexes(part):
            person.add("sex", part)
        elif self._is_status(part):
            person.add("status", part)
            person.has_status = True
        elif not (self._sort_age(part, person) or self._sort_words(part, person)):
            self._sort_unknown(part, person)

    def _is_status(self, part: str) -> bool:
        return self._vocabulary.knows_status(part) or bool(self._vocabulary.grammar.read(part))

    def _age_in(self, part: str) -> tuple[str, str] | None:
        """The age that begins a part, after a word such as "aged", and what follows it."""
        words = part.split()
        before_ages = phrases(self._vocabulary, "headers.age", "texts.origins").all
        start = int(len(words) > 1 and keys_in(words[0]) in before_ages)
        for end in range(min(len(words), start + _MOST_WORDS_OF_AN_AGE), start, -1):
            age, rest = " ".join(words[start:end]), " ".join(words[end:])
            # "24 de junio" and "3 children" begin with a number too.
            is_other_number = age.isdecimal() and rest[:1].islower() and not self._is_one_fact(words[end], rest)
            if is_age(age, self._vocabulary) and not is_other_number:
                return age, rest
        return None

    def _is_one_fact(self, word: str, rest: str) -> bool:
        return bool(self._vocabulary.sexes(word)) or self._is_status(rest)

    def _sort_age(self, part: str, person: PersonLine) -> bool:
        if not (found := self._age_in(part)):
            return False
        age, rest = found
        if "age" in person.cells:
            last_remark = person.cells.get("text", "").rpartition(", ")[2]
            if self.names.is_capitalised(last_remark) and self.names.could_be_one(last_remark) and not rest:
                person.fault = SEVERAL
            return False
        if age.isdecimal() and self._follows_other_numbers(person):
            return False
        person.add("age", age)
        self._sort(rest, person)
        return True

    def _follows_other_numbers(self, person: PersonLine) -> bool:
        """After a street, a ward's number or a measure, a bare number is more of the same."""
        remarks = person.cells.get("text", "")
        has_numbers = any(map(str.isdecimal, _DATE.sub("", remarks)))
        return has_numbers or self._vocabulary.has_any("street_words", remarks.rpartition(", ")[2])

    def _sort_words(self, part: str, person: PersonLine) -> bool:
        """Several facts with only spaces between them: "F 34 Caracas"."""
        first, _, rest = part.partition(" ")
        if rest and "sex" not in person.cells and self._vocabulary.sexes(first) and not rest[0].islower():
            person.add("sex", first)
            self._sort(rest, person)
            return True
        pieces = next(self._ways_to_part(part), ())
        for piece in pieces:
            self._sort(piece, person)
        return bool(pieces)

    def _ways_to_part(self, part: str) -> Iterator[tuple[str, ...]]:
        vocabulary = self._vocabulary
        for before, after in _cuts(part):
            age, rest = (self._age_in(after) if after[0].isdecimal() else None) or ("", "")
            if self._headers.is_about_others(before):
                return
            if age and vocabulary.sexes(rest.partition(" ")[0]):
                yield before, after
            # Only after a proper name does a fact stand alone. "With a boy 3 years old" is one remark.
            if not self.names.is_capitalised(before) or vocabulary.mentions(before):
                continue
            is_status = after.islower() and vocabulary.knows_status(after) and not is_hedged(before, vocabulary)
            if is_status or (age and not age.isdecimal()):
                yield before, after
            if date := _DATE.match(after):
                yield before, date[0], after[date.end() :]
        before, haven = self.names.before_a_haven(part)
        # "Hill Hospital Annex" is one name.
        if haven.count(" ") > 1 and self.names.is_capitalised(part) and not names_a_venue(before, vocabulary):
            yield before, haven

    def _sort_unknown(self, part: str, person: PersonLine) -> None:
        vocabulary = self._vocabulary
        may_tell_status = vocabulary.mentions(part) or vocabulary.has_any("status_signs", part) or "?" in part
        home = self._home_in(part)
        if home and not may_tell_status and not home[0].islower() and "home_city" not in person.cells:
            person.add("home_city", home)
        elif names_a_venue(part, vocabulary) and self._is_a_haven(part):
            person.add("last_known_location", part)
        elif may_tell_status and len(part.split()) <= _MOST_WORDS_OF_A_STATUS:
            person.add("status", part)
        else:
            if self.names.starts_with_given_name(part) and self.names.is_plain(part) and "text" not in person.cells:
                person.fault = SEVERAL
            person.add("text", without_house_number(part, vocabulary))
            person.names_another = self._speaks_of_another(part)

    def _home_in(self, part: str) -> str:
        """What follows a word such as "from"."""
        tokens = [token for tokens in parts_of(part) for token in tokens]
        length = phrases(self._vocabulary, "texts.origins").length_at(keys_in(part))
        return part[tokens[length].start :] if 0 < length < len(tokens) else ""

    def _speaks_of_another(self, part: str) -> bool:
        """Such as "daughter of Luis Ejemplo" and "with Luis"."""
        words = part.split()
        has_name = words[0].islower() and any(map(self.names.starts_with_given_name, words[1:]))
        is_a_place = names_a_venue(part, self._vocabulary)
        return not is_a_place and (has_name or self._headers.has_word(part, "relatives", "bystanders", "family"))

    def _is_a_haven(self, part: str) -> bool:
        """A hospital or a shelter is where somebody is. A village or a school may as well be where they belong."""
        is_named = self.names.is_capitalised(part) or part.lower() == part.upper()
        return is_named and phrases(self._vocabulary, "grammar.havens").are_in(keys_in(part))


def _cuts(part: str) -> Iterator[tuple[str, str]]:
    words = part.split()
    for at in range(1, len(words)):
        yield " ".join(words[:at]), " ".join(words[at:])
