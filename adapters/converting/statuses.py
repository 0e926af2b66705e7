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
    """The nearest label wins: a heading, then a tab, then the list's address, then the source's default."""
    by_phrase = {phrase(key): status for key, status in lists.items()}
    for label in filter(None, (origin.heading, origin.tab)):
        # "Found (12)".
        bare = re.sub(r"\s*[(（]\d+[)）]$", "", label)
        if phrase(bare) in by_phrase:
            return Listed(by_phrase[phrase(bare)], bare)
        if vocabulary.knows_status(bare):
            return Listed(vocabulary.status(bare), bare)
    address = unquote(origin.list_url.partition("://")[2])
    for key in sorted(lists, key=len, reverse=True):
        if re.search(rf"[/?&=]{re.escape(key.strip('/?'))}(\.\w+)?([/?&#]|$)", address, re.IGNORECASE):
            return Listed(lists[key], key.strip("/?"))
    return Listed(default)


def _flags(cells: Cells, quoted: list[Field]) -> tuple[set[Status], list[str]]:
    vocabulary, plan = cells.vocabulary, cells.layout.plan
    flagged = {name: plan.flags[name] for name in plan.roles.get("flag", ())}
    flagged |= dict.fromkeys(plan.roles.get("found_date", ()), _ALIVE) | dict.fromkeys(
        plan.roles.get("death_date", ()), _DEAD
    )
    raised, lowered, unknown = set(), set(), []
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
        elif value is None:
            unknown.append(f"{column}: {text}")
        elif flagged[column] != _ALIVE:
            continue
        else:
            # "Found: no" is "not found". "Injured: no" is nothing.
            header = re.sub("^(is|has) ", "", header_phrase(column.rpartition(".")[2]))
            opposites = {vocabulary.status(f"{word} {header}") for word in vocabulary.words("negations", True)}
            lowered.add(_MISSING if _MISSING in opposites else None)
        quoted.append((column, cells.prose(text)))
    # A body is found too.
    if _DEAD in raised:
        raised.discard(_ALIVE)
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
        return Reading(_unless_contradicted(cells, listed.status, messages, name), quoted, False)
    known = [claim for claim in Status if claim in claims]
    outcomes = {_OUTCOME[claim] for claim in known}
    if len(outcomes) > 1:
        cells.remarks.append(
            Remark(str(Concern.CONFLICT), " / ".join([*said, *(column for column, _ in quoted[len(said) :])])[:200])
        )
    # Words that we do not know may take back an "alive" or a "dead". They cannot make a missing person less so.
    is_sure = len(outcomes) == 1 and (None not in claims or outcomes == {_MISSING})
    return Reading(known[-1] if is_sure else None, quoted, True)


def _unless_contradicted(cells: Cells, status: Status | None, messages: Sequence[Field], name: str) -> Status | None:
    """A list's status is withheld from a row that anywhere hints at another, even in a column that is not published."""
    if not status:
        return None
    vocabulary, outcome = cells.vocabulary, _OUTCOME[status]
    witnesses = list(messages)
    if outcome != _MISSING:
        origin: Origin = getattr(cells.row, "origin", Origin())
        witnesses = [
            (column, text) for column, text in cells.row.items() if isinstance(text, str) and not text.isdecimal()
        ]
        witnesses += [("the heading", origin.heading), ("the tab", origin.tab)]
    for column, text in witnesses:
        is_message = (column, text) in messages
        hints = {_OUTCOME[mention] for mention in vocabulary.mentions(text)} - {outcome}
        is_doubted = vocabulary.has_any("doubts", text) if is_message else False
        is_hedged = outcome != _MISSING and (is_doubted or ("?" in text and (is_message or text == name)))
        is_denied = (
            is_message and outcome != _MISSING and vocabulary.mentions(text) and vocabulary.has_any("negations", text)
        )
        if hints or is_hedged or is_denied:
            cells.remarks.append(Remark(str(Concern.CONFLICT), text[:200] if is_message else f"words in {column}"))
            return None
    return status
