"""Records on their way to an older dialect and back, with nothing lost.

A value that the dialect cannot hold as it is travels as a `pfif/<field>:` line at the end of `other`, or in a last
paragraph of the note's text. Going down we work out what going up would give, and carry whatever would differ.
"""

import re
from collections.abc import Mapping

from unidecode import unidecode

from pfif_out.formats.dialects import NAMES_AND_PLACES, Dialect
from pfif_out.model.other import CREATOR, CREATOR_1_1, Other, format_fields, parse_fields
from pfif_out.model.records import NOTE_FIELDS, PERSON_FIELDS, Note, Person, text_fields

CARRIED = "pfif/"
# Ends a note whose own last paragraph would pass for carried fields.
_NOTHING = "pfif/carried"
_CARRIED_LINES = re.compile(r"^pfif/\w+:.*(?:\n[ \t].*)*\n?", re.MULTILINE)
_FIELD_BELOW = re.compile(r"\n\S")
_NEVER_CARRIED = ("person_record_id", "note_record_id")


def lower_person(person: Person, dialect: Dialect, fold: bool) -> Person:
    """The person as the dialect holds them, with `other` in `description`. Notes are left as they are."""
    wanted = text_fields(person)
    held = {name: wanted[name] for name in dialect.fields["person"]}
    if "full_name" not in held and not (person.given_name and person.family_name):
        name = person.full_name.partition("\n")[0]
        if name != person.family_name:
            held["given_name"], held["family_name"] = name, ""
    if fold or dialect.demands:
        held.update({name: _capitals(held[name]) for name in NAMES_AND_PLACES})
    if "home_state" in dialect.demands and held["home_state"][2:3] == "-":
        held["home_state"] = held["home_state"][3:]
    for name, form in (*dialect.demands.items(), *dialect.prefers.items()):
        if not re.fullmatch(form.pattern, held[name]):
            held[name] = ""
    block = held["description"] = _block(person.description, dialect)

    restored = dict(held)
    raise_person(restored, dialect)
    carried = [(CARRIED + name, value) for name, value in wanted.items() if value != restored.get(name, "")]
    held["description"] = f"{block}\n{format_fields(carried)}".strip()
    return Person._make([*(held.get(name, "") for name in PERSON_FIELDS), person.notes])


def _capitals(text: str) -> str:
    return " ".join(re.sub("[^A-Z]", " ", re.sub("['`]", "", unidecode(text).upper())).split())


def _block(description: str, dialect: Dialect) -> str:
    other = Other.parse(description)
    if any(name.startswith(CARRIED) for name, _ in other.fields):
        return Other(description).as_block()
    if not other.fields:
        return other.as_block()
    if dialect.name == "1.1" and other.get(CREATOR) and not other.get(CREATOR_1_1):
        return f"{description}\n{format_fields([(CREATOR_1_1, other.get(CREATOR))])}"
    return description


def raise_person(fields: dict[str, str], dialect: Dialect) -> None:
    """Turns the fields read from an older dialect into those of PFIF 1.4, in place."""
    if "full_name" not in dialect.fields["person"] and not fields.get("full_name"):
        fields["full_name"] = f"{fields.get('given_name', '')} {fields.get('family_name', '')}".strip()
    carried: dict[str, str] = {}

    def take(lines: re.Match[str]) -> str:
        found = _carried(lines[0].rstrip("\n"), PERSON_FIELDS)
        carried.update(found or {})
        return "" if found else lines[0]

    block = fields.get("description", "")
    if CARRIED in block:
        block = _CARRIED_LINES.sub(take, block).strip()
    if dialect.name == "1.1" and (creator := Other.parse(block).get(CREATOR)):
        block = block.removesuffix(f"\n{CREATOR_1_1}: {creator}")
    fields["description"] = description_of(block)
    fields.update(carried)


def description_of(block: str) -> str:
    """PFIF 1.4's `description` for an `other` that carries no fields of ours."""
    if block.startswith("description:") and not _FIELD_BELOW.search(block):
        return Other.parse(block).as_description()
    return block


def lower_note(note: Note, dialect: Dialect) -> Note:
    lacking = _lacking(dialect)
    carried = [(CARRIED + name, value) for name in lacking if (value := getattr(note, name))]
    if not carried and not (CARRIED in note.text and _split_note(note.text, lacking)):
        return note
    text = f"{note.text}\n\n{format_fields(carried or [(_NOTHING, 'nothing')])}".strip()
    return note._replace(text=text)


def raise_note(fields: dict[str, str], dialect: Dialect) -> None:
    if split := _split_note(fields.get("text", ""), _lacking(dialect)):
        fields["text"] = split[0]
        fields.update(split[1])


def _lacking(dialect: Dialect) -> tuple[str, ...]:
    return tuple(name for name in NOTE_FIELDS if name not in dialect.fields["note"] and name not in _NEVER_CARRIED)


def _split_note(text: str, lacking: tuple[str, ...]) -> tuple[str, Mapping[str, str]] | None:
    body, _, last = text.rpartition("\n\n")
    if last == f"{_NOTHING}: nothing":
        return body, {}
    carried = _carried(last, lacking)
    return (body, carried) if carried else None


def _carried(lines: str, allowed: tuple[str, ...]) -> dict[str, str] | None:
    fields = {
        name.removeprefix(CARRIED): value for name, value in parse_fields(lines) or () if name.startswith(CARRIED)
    }
    whole = len(fields) == len(parse_fields(lines) or ())
    return fields if whole and all(name in allowed and name not in _NEVER_CARRIED for name in fields) else None
