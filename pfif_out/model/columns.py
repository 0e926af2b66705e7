"""Records as rows under PFIF's field names: the layout of Person Finder's import, and of our CSV dumps."""

import re

from pfif_out.model.records import NOTE_FIELDS, PERSON_FIELDS

COLUMNS = (*PERSON_FIELDS, *(name for name in NOTE_FIELDS if name not in PERSON_FIELDS))

RENAMED = {
    "first_name": "given_name",
    "last_name": "family_name",
    "home_zip": "home_postal_code",
    "other": "description",
    "found": "author_made_contact",
}

_FORMULA = re.compile("'*[=+\\-@\t\r＝＋－＠]")


def guard_cell(text: str) -> str:
    """The text as a cell that a spreadsheet will not run as a formula, nor turn from a phone into a number."""
    return f"'{text}" if _FORMULA.match(text) else text


def unguard_cell(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell) else cell
