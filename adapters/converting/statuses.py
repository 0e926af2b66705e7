"""A row's status: from its own words, its flags, or its list (record rule 5)."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from adapters.converting.cells import Cells
from adapters.converting.contradictions import OUTCOME, is_taken_back, unless_contradicted
from adapters.converting.listed import Listed, without_date
from adapters.normalizers.dates import looks_like_date
from adapters.vocabulary import Vocabulary, phrase
from adapters.vocabulary.lookup import header_phrase
from pfif_out.model.drafts import Concern, Remark
from pfif_out.model.other import Field
from pfif_out.model.records import Status

_ALIVE, _DEAD, _MISSING = Status.BELIEVED_ALIVE, Status.BELIEVED_DEAD, Status.BELIEVED_MISSING
_STATUSES = tuple(Status)
# Only these leave a status cell empty. "Unknown" is the row's own word, and beats the list.
_NOTHING = {"", "n a", "null"}
_DAY = re.compile(r"\d[/.-]\d")
_ANSWER = re.compile(r"(\w+)\W+(.+)")


class Reading(NamedTuple):
    status: Status | None
    quoted: list[Field]
    # Whether the row itself spoke, and not only its list.
    is_own: bool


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


def _status_phrase(text: str, vocabulary: Vocabulary) -> str:
    """The phrase of "Found safe 12/19". Any other text is left as it is."""
    if not _DAY.search(text):
        return text
    words = without_date(text, vocabulary)
    return words if vocabulary.knows_status(words) and not vocabulary.knows_status(text) else text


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
    # A remark that is declared to be no status is harmless.
    messages = [field for field in messages if vocabulary.status(field[1]) or not vocabulary.knows_status(field[1])]
    said = [_status_phrase(text, vocabulary) for _, text in quoted] + [
        words
        for _, text in messages
        if len(text) < 60 and vocabulary.knows_status(words := _status_phrase(text, vocabulary))
    ]
    if len(said) > 1 and vocabulary.knows_status(joined := " ".join(said)):
        said = [joined]
    # "Critical" is a living patient's condition. Under "Status", or on a list of the missing, it may be an urgency.
    conditions = {
        text
        for column, text in quoted
        if column in cells.layout.condition_columns and listed.status != _MISSING
        if phrase(text) in vocabulary.words("conditions") and not vocabulary.knows_status(text)
    }
    claims = {_ALIVE if text in conditions else vocabulary.status(text) for text in said}
    unknown = [
        text for text in said if not (vocabulary.knows_status(text) or vocabulary.is_blank(text) or text in conditions)
    ]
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
            for text in [text for _, text in messages if vocabulary.hints_at_death(text)][:1]:
                cells.remarks.append(Remark(str(Concern.UNKNOWN_WORDS), text[:200]))
        return Reading(unless_contradicted(cells, listed, messages, name), quoted, False)
    known = [claim for claim in _STATUSES if claim in claims]
    outcomes = {OUTCOME[claim] for claim in known}
    if len(outcomes) > 1:
        cells.remarks.append(
            Remark(str(Concern.CONFLICT), " / ".join([*said, *(column for column, _ in quoted[len(said) :])])[:200])
        )
    # Words that we do not know may take back an "alive" or a "dead". They cannot make a missing person less so.
    is_sure = len(outcomes) == 1 and (None not in claims or outcomes == {_MISSING})
    if is_sure and _MISSING not in outcomes:
        is_sure = not is_taken_back(cells, _ALIVE in outcomes, messages)
    return Reading(known[-1] if is_sure else None, quoted, True)
