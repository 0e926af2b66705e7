"""Words elsewhere in a row that withhold a status. They never give one."""

import re
from collections.abc import Sequence

from adapters.converting.cells import Cells
from adapters.converting.listed import Listed
from adapters.row import Origin
from adapters.vocabulary import Vocabulary, phrase
from pfif_out.model.drafts import Concern, Remark
from pfif_out.model.other import Field
from pfif_out.model.records import Status

_ALIVE, _DEAD, _MISSING = Status.BELIEVED_ALIVE, Status.BELIEVED_DEAD, Status.BELIEVED_MISSING
OUTCOME = {
    _ALIVE: _ALIVE,
    Status.IS_NOTE_AUTHOR: _ALIVE,
    _DEAD: _DEAD,
    _MISSING: _MISSING,
    Status.INFORMATION_SOUGHT: _MISSING,
}
_CLAUSE_END = re.compile(r"[.,;:\n]\s+|\s+[-–—]\s+")


def _conflict(cells: Cells, column: str, text: str, messages: Sequence[Field]) -> None:
    is_published = (column, text) in messages
    cells.remarks.append(Remark(str(Concern.CONFLICT), text[:200] if is_published else f"words in {column}"))


def _is_about_a_thing(clause: str, vocabulary: Vocabulary) -> bool:
    """Whether a clause is such as "Her phone is dead" or "Missing dentures"."""
    words = phrase(clause).split()
    start = 1 if words and words[0] in vocabulary.words("before_things") else 0
    if not vocabulary.words("things").intersection(words[start : start + 1]):
        return False
    rest = words[start + 1 :]
    if rest and len(rest[0]) < 5 and not vocabulary.knows_status(rest[0]):
        rest = rest[1:]
    return not rest or (vocabulary.knows_status(rest[0]) and not vocabulary.mentions(" ".join(rest[1:])))


def _clauses(text: str, vocabulary: Vocabulary) -> list[str]:
    """Those that may be about the person."""
    return [clause for clause in _CLAUSE_END.split(text) if not _is_about_a_thing(clause, vocabulary)]


def _speaks_of_death(text: str, vocabulary: Vocabulary) -> bool:
    return vocabulary.hints_at_death(text) and vocabulary.hints_at_death(", ".join(_clauses(text, vocabulary)))


def _opens_with_a_status(clause: str, vocabulary: Vocabulary) -> bool:
    """True of "She was found", and not of "If found" or "Works in the hospital"."""
    words = phrase(clause).split()
    if not clause.isascii() and len(words) == 1:
        return bool(vocabulary.mentions(clause))
    for at, word in enumerate(words):
        if any(vocabulary.status(" ".join(words[at:end])) for end in range(at + 1, at + 5)):
            return True
        if word in vocabulary.words("ifs") or (len(word) > 4 and word not in vocabulary.words("doubts")):
            break
    return False


def _mentions(text: str, outcome: Status, vocabulary: Vocabulary) -> set[Status]:
    """Notices of the missing are full of "found" and "hospital", so there a hint of life must open a clause."""
    if not vocabulary.mentions(text):
        return set()
    clauses = _clauses(text, vocabulary)
    found = {OUTCOME[mention] for mention in vocabulary.mentions(", ".join(clauses))}
    if outcome == _MISSING and not any(_opens_with_a_status(clause, vocabulary) for clause in clauses):
        found.discard(_ALIVE)
    return found


def is_taken_back(cells: Cells, is_alive: bool, messages: Sequence[Field]) -> bool:
    """Whether the rest of a row unsays its own "alive" or "dead": "Found", with "Morgue" as the place."""
    vocabulary, row, layout = cells.vocabulary, cells.row, cells.layout
    against = [field for field in messages if vocabulary.has_any("retractions", field[1])]
    if is_alive:
        others = [(column, text) for column in layout.witnesses if (text := row.get(column)) and type(text) is str]
        against += [field for field in (*messages, *others) if _speaks_of_death(field[1], vocabulary)]
        against += _filled_death_columns(cells)
    if against:
        _conflict(cells, *against[0], messages)
    return bool(against)


def _filled_death_columns(cells: Cells) -> list[Field]:
    """Such as "Cause of death"."""
    vocabulary = cells.vocabulary
    return [
        (column, text)
        for column in cells.layout.death_columns
        if type(text := cells.row.get(column)) is str
        and not vocabulary.is_blank(text)
        and vocabulary.flag(text) is not False
    ]


def unless_contradicted(cells: Cells, listed: Listed, messages: Sequence[Field], name: str) -> Status | None:
    """A list's status is withheld from a row that anywhere hints at another, even in a column that is not published."""
    if not listed.status:
        return None
    vocabulary, outcome = cells.vocabulary, OUTCOME[listed.status]
    witnesses = list(messages)
    origin: Origin = getattr(cells.row, "origin", Origin())
    if outcome == _MISSING:
        is_overruled = origin.heading not in ("", origin.title) and not (
            listed.words and listed.words in origin.heading
        )
        witnesses += [("the heading", origin.heading)] * is_overruled
    else:
        remarks = cells.layout.roles.get("text", ())
        witnesses += [
            (column, text)
            for column, text in cells.row.items()
            if type(text) is str and not text.isdecimal() and column not in remarks
        ]
        # Labels further out than the one that gave the status may be the site's name: "Missing persons".
        is_outer = False
        for column, label in (("the heading", origin.heading), ("the tab", origin.tab)):
            is_outer |= bool(listed.words) and label == origin.title
            if not is_outer or vocabulary.hints_at_death(label):
                witnesses.append((column, label))
            is_outer |= bool(listed.words) and label.startswith(listed.words)
    if outcome == _ALIVE and (filled := _filled_death_columns(cells)):
        _conflict(cells, *filled[0], messages)
        return None
    for column, text in witnesses:
        is_message = (column, text) in messages
        mentions = _mentions(text, outcome, vocabulary)
        is_doubted = is_message and (
            # A "possible fracture" casts no doubt on the list.
            phrase(text) in vocabulary.words("doubts")
            or (bool(mentions) and vocabulary.has_any("doubts", text))
            or vocabulary.has_any("retractions", text)
            or (bool(mentions) and vocabulary.has_any("negations", text))
        )
        is_hedged = outcome != _MISSING and (is_doubted or ("?" in text and (is_message or text == name)))
        if is_hedged or mentions - {outcome}:
            _conflict(cells, column, text, messages)
            return None
    return listed.status
