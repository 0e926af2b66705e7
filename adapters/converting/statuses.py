"""A row's status: from its own words, its flags, or its list (record rule 5)."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple
from urllib.parse import unquote

from adapters.converting.cells import Cells
from adapters.normalizers.dates import looks_like_date
from adapters.row import Origin
from adapters.vocabulary import Vocabulary, phrase
from adapters.vocabulary.lookup import header_phrase
from pfif_out.model.drafts import Concern, Remark
from pfif_out.model.other import Field
from pfif_out.model.records import Status

_ALIVE, _DEAD, _MISSING = Status.BELIEVED_ALIVE, Status.BELIEVED_DEAD, Status.BELIEVED_MISSING
_OUTCOME = {
    _ALIVE: _ALIVE,
    Status.IS_NOTE_AUTHOR: _ALIVE,
    _DEAD: _DEAD,
    _MISSING: _MISSING,
    Status.INFORMATION_SOUGHT: _MISSING,
}
# Only these leave a status cell empty. "Unknown" is the row's own word, and beats the list.
_NOTHING = {"", "n a", "null"}
_LABEL_TAIL = re.compile(r"\s*[(（:,|–—]\s*|\s+-\s+|\s+(?=\d)")
_ANSWER = re.compile(r"(\w+)\W+(.+)")


class Listed(NamedTuple):
    """What being on a list says, and the words in which the list says it."""

    status: Status | None = None
    words: str = ""


class Reading(NamedTuple):
    status: Status | None
    quoted: list[Field]
    # Whether the row itself spoke, and not only its list.
    is_own: bool


def list_status(
    origin: Origin, lists: Mapping[str, Status | None], default: Status | None, vocabulary: Vocabulary
) -> Listed:
    """The nearest label wins: a heading, a tab, the list's address, the page's title, then the source's default."""
    by_phrase = {phrase(key): status for key, status in lists.items()}

    def labelled(label: str) -> Listed | None:
        for words in (label, _without_date(label, vocabulary)):
            if phrase(words) in by_phrase:
                return Listed(by_phrase[phrase(words)], words)
            if vocabulary.knows_status(words):
                return Listed(vocabulary.status(words), words)
        return None

    labels = [label for label in (origin.heading, origin.tab) if label]
    for label in labels:
        if label != origin.title and (found := labelled(label)):
            return found
    address = unquote(origin.list_url.partition("://")[2])
    for key in sorted(lists, key=len, reverse=True):
        if re.search(rf"[/?&=]{re.escape(key.strip('/?'))}(\.\w+)?([/?&#]|$)", address, re.IGNORECASE):
            return Listed(lists[key], key.strip("/?"))
    return (origin.title in labels and labelled(origin.title)) or Listed(default)


def _without_date(label: str, vocabulary: Vocabulary) -> str:
    """A label without the count or date after it: "Found (12)", "Deceased - 13 December"."""
    head, tail = [*_LABEL_TAIL.split(label, maxsplit=1), ""][:2]
    words = [word for word in phrase(tail).split() if not word[0].isdecimal() and word not in vocabulary.months]
    is_date = re.search(r"\d", tail) and vocabulary.words("fillers", True).issuperset(words)
    return head if is_date else label


def _qualified_yes(text: str, vocabulary: Vocabulary) -> Status | None:
    """The status in an answer such as "Yes - deceased"."""
    match = _ANSWER.fullmatch(text)
    return vocabulary.status(match[2]) if match and vocabulary.flag(match[1]) else None


def _flags(cells: Cells, quoted: list[Field]) -> tuple[set[Status], list[str]]:
    vocabulary, plan = cells.vocabulary, cells.layout.plan
    flagged = {name: plan.flags[name] for name in plan.roles.get("flag", ())}
    flagged |= dict.fromkeys(plan.roles.get("found_date", ()), _ALIVE) | dict.fromkeys(
        plan.roles.get("death_date", ()), _DEAD
    )
    raised, lowered, unknown, is_denied = set(), set(), [], False
    for column in sorted(flagged):
        text = cells.row.get(column)
        if (
            not isinstance(text, str)
            or text.lower() in ("", "-", "n/a", "null")
            or re.match("0000|0001|1970-01-01", text)
        ):
            continue
        value = vocabulary.flag(text)
        if value or (value is None and (looks_like_date(text, vocabulary) or re.fullmatch(r"\d{10}(\d{3})?", text))):
            raised.add(flagged[column])
        elif value is None and (qualified := _qualified_yes(text, vocabulary)):
            raised.add(qualified)
        elif value is None:
            unknown.append(f"{column}: {text}")
        elif flagged[column] != _ALIVE:
            continue
        else:
            # "Found: no" is "not found". "Injured: no" is nothing.
            header = re.sub("^(is|has) ", "", header_phrase(column.rpartition(".")[2]))
            opposites = {vocabulary.status(f"{word} {header}") for word in vocabulary.words("negations", True)}
            lowered.add(_MISSING if _MISSING in opposites else None)
            is_denied |= header in vocabulary.words("life", True)
        quoted.append((column, cells.prose(text)))
    # A body is found too.
    if _DEAD in raised:
        raised.discard(_ALIVE)
    # "Found: yes" beside "Alive: no".
    if is_denied and _ALIVE in raised:
        unknown.append(" / ".join(f"{column}: {text}" for column, text in quoted))
    if not raised and None in lowered and _MISSING not in lowered:
        unknown.append("")
    return raised or ({_MISSING} if _MISSING in lowered else set()), unknown


def read_status(
    cells: Cells, listed: Listed, asides: Sequence[Field], messages: Sequence[Field], name: str = ""
) -> Reading:
    """`asides` are status words found in the name's cell. A message counts only if it is wholly a status phrase."""
    vocabulary, plan = cells.vocabulary, cells.layout.plan
    quoted = [
        (column, cells.prose(" ".join(text.split())))
        for column in plan.roles.get("status", ())
        if isinstance(text := cells.row.get(column), str) and phrase(text) not in _NOTHING
    ] + list(asides)
    said = [text for _, text in quoted] + [
        text for _, text in messages if len(text) < 60 and vocabulary.knows_status(text)
    ]
    if len(said) > 1 and vocabulary.knows_status(joined := " ".join(said)):
        said = [joined]
    claims = {vocabulary.status(text) for text in said}
    unknown = [text for text in said if not vocabulary.knows_status(text) and not vocabulary.is_blank(text)]
    if plan.flags or "found_date" in plan.roles or "death_date" in plan.roles:
        flags, odd = _flags(cells, quoted)
        # The dead are "found" on some lists and "not found" on others.
        claims |= flags - ({_ALIVE, _MISSING} if _DEAD in claims else set())
        # A lowered flag such as "Safe: no" is no status, but it does deny the list's.
        if any(odd) or (odd and not claims and listed.status == _ALIVE):
            claims.add(None)
        unknown += filter(None, odd)
    for text in unknown:
        cells.remarks.append(Remark(str(Concern.UNKNOWN_WORDS), text[:200]))
    if not claims:
        if not listed.status:
            # No status is at stake, but a person should read "died on the 13th".
            for _column, text in [field for field in messages if vocabulary.hints_at_death(field[1])][:1]:
                cells.remarks.append(Remark(str(Concern.UNKNOWN_WORDS), text[:200]))
        return Reading(_unless_contradicted(cells, listed, messages, name), quoted, False)
    known = [claim for claim in Status if claim in claims]
    outcomes = {_OUTCOME[claim] for claim in known}
    if len(outcomes) > 1:
        cells.remarks.append(
            Remark(str(Concern.CONFLICT), " / ".join([*said, *(column for column, _ in quoted[len(said) :])])[:200])
        )
    # Words that we do not know may take back an "alive" or a "dead". They cannot make a missing person less so.
    is_sure = len(outcomes) == 1 and (None not in claims or outcomes == {_MISSING})
    if is_sure and _MISSING not in outcomes:
        is_sure = not _is_taken_back(cells, _ALIVE in outcomes, messages)
    return Reading(known[-1] if is_sure else None, quoted, True)


def _conflict(cells: Cells, column: str, text: str, messages: Sequence[Field]) -> None:
    is_published = (column, text) in messages
    cells.remarks.append(Remark(str(Concern.CONFLICT), text[:200] if is_published else f"words in {column}"))


def _is_taken_back(cells: Cells, is_alive: bool, messages: Sequence[Field]) -> bool:
    """Whether the rest of a row unsays its own "alive" or "dead": "Found", with "Morgue" as the place."""
    vocabulary, row, layout = cells.vocabulary, cells.row, cells.layout
    against = [field for field in messages if vocabulary.has_any("retractions", field[1])]
    if is_alive:
        others = [(column, text) for column in layout.witnesses if (text := row.get(column)) and type(text) is str]
        against += [field for field in (*messages, *others) if vocabulary.hints_at_death(field[1])]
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


def _unless_contradicted(cells: Cells, listed: Listed, messages: Sequence[Field], name: str) -> Status | None:
    """A list's status is withheld from a row that anywhere hints at another, even in a column that is not published."""
    if not listed.status:
        return None
    vocabulary, outcome = cells.vocabulary, _OUTCOME[listed.status]
    witnesses = list(messages)
    origin: Origin = getattr(cells.row, "origin", Origin())
    if outcome == _MISSING:
        is_overruled = origin.heading not in ("", origin.title) and not (
            listed.words and listed.words in origin.heading
        )
        witnesses += [("the heading", origin.heading)] * is_overruled
    else:
        witnesses += [
            (column, text) for column, text in cells.row.items() if type(text) is str and not text.isdecimal()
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
        mentions = vocabulary.mentions(text)
        is_doubted = is_message and (
            vocabulary.has_any("doubts", text)
            or vocabulary.has_any("retractions", text)
            or (bool(mentions) and vocabulary.has_any("negations", text))
        )
        is_hedged = outcome != _MISSING and (is_doubted or ("?" in text and (is_message or text == name)))
        if is_hedged or {_OUTCOME[mention] for mention in mentions} - {outcome}:
            _conflict(cells, column, text, messages)
            return None
    return listed.status
