"""A ruling in words: its reason, and the questions that it leaves."""

from adapters.converting.cells import Cells
from adapters.row import HEADING, TAB
from adapters.statuses import evidence as rules
from adapters.statuses.evidence import Asked, Evidence, Ruling
from adapters.statuses.labels import DEFAULT_COLUMN
from adapters.vocabulary.phrases import with_any_number
from pfif_out.model.answers import Answer, meanings_of, ways_to_read
from pfif_out.model.drafts import Concern, Remark

_NAMES = {HEADING: "the heading", TAB: "the tab", DEFAULT_COLUMN: "the label"}
_LONGEST_QUOTE = 200
# A longer remark comes only once, so it is asked about together with the rest of its column.
_LONGEST_PHRASE = 60
_PUBLISHED = ("status", "flag", "found_date", "death_date", "text", "last_known_location", "keep", "home_city")


def _said(evidence: Evidence, with_words: bool) -> str:
    if evidence.rule is rules.DEFAULT and not evidence.text:
        return "the default"
    place = _NAMES.get(evidence.column, evidence.column)
    is_quoted = evidence.text and (with_words or evidence.column in _NAMES)
    words = f" “{evidence.text[:_LONGEST_PHRASE]}”" if is_quoted else ""
    return f"{place}{words} {evidence.rule.reason}"


def reason_for(ruling: Ruling, with_words: bool = True) -> str:
    """Which cell and which rule gave the status, or withheld it. Without the cell's words, many rows share one."""
    if ruling.claim and ruling.status:
        return _said(ruling.claim, with_words)
    against = dict.fromkeys(_said(one, with_words) for one in ruling.objections or ruling.evidence)
    if ruling.claim:
        return f"{ruling.claim.claim} is withheld: {'; '.join(against)}"
    return "; ".join(against) or "nothing in the row gives a status"


def questions_from(ruling: Ruling, cells: Cells) -> list[Remark]:
    """At most one for each cell. A question about a whole column settles its cells too, so it comes first."""
    questions: dict[str, Remark] = {}
    for evidence in sorted(ruling.evidence, key=lambda one: one.rule.concern == Concern.CONFLICT):
        if _is_asked(evidence, ruling) and evidence.column not in questions:
            questions[evidence.column] = _question(evidence, ruling, cells)
    return list(questions.values())


def _is_asked(evidence: Evidence, ruling: Ruling) -> bool:
    asked = evidence.rule.asked
    if evidence.rule is rules.SAYS_UNKNOWN and ruling.is_default:
        # The row has said that it does not know, so there is nothing to ask.
        return False
    if evidence in ruling.objections:
        return asked is not Asked.NEVER
    return asked is Asked.ALWAYS or (asked is Asked.IF_NO_STATUS and not ruling.status)


def _question(evidence: Evidence, ruling: Ruling, cells: Cells) -> Remark:
    column, concern = evidence.column, evidence.rule.concern
    words = cells.prose(" ".join(evidence.text.split()))[:_LONGEST_QUOTE]
    if concern == Concern.COLUMN:
        return Remark(concern, column, words[:_LONGEST_PHRASE], ways_to_read(column, "status"))
    if concern == Concern.LANGUAGE:
        return Remark(concern, words, "", (Answer("trust_default"),))
    if concern == Concern.LABEL:
        return Remark(concern, words, "", (*meanings_of(words), Answer("not_status", column)))
    if concern == Concern.UNKNOWN_WORDS:
        if with_any_number(words) in cells.layout.numbered_phrases:
            return Remark(concern, with_any_number(words), words)
        return Remark(concern, _with_header_if_bare(column, words, cells))
    return _conflict(evidence, ruling, words, cells)


def _with_header_if_bare(column: str, words: str, cells: Cells) -> str:
    """A yes, a number or a sign means something only under its header."""
    plan = cells.layout.plan
    is_flag = column in plan.columns_of("flag", "found_date", "death_date") or cells.vocabulary.flag(words) is not None
    return f"{column}: {words}" if is_flag or not any(map(str.isalpha, words)) else words


def _conflict(evidence: Evidence, ruling: Ruling, words: str, cells: Cells) -> Remark:
    column = evidence.column
    leave_column = Answer("not_status", column)
    if evidence.claim and ruling.claim:
        both = " / ".join(_with_header_if_bare(one.column, one.text, cells) for one in (ruling.claim, evidence))
        return Remark(Concern.CONFLICT, both[:_LONGEST_QUOTE], "", (leave_column,))
    is_published = column in _NAMES or column in cells.layout.plan.columns_of(*_PUBLISHED)
    if not is_published or len(words) > _LONGEST_PHRASE:
        return Remark(Concern.CONFLICT, f"words in {column}", words if is_published else "", (leave_column,))
    words = _with_header_if_bare(column, words, cells)
    # With no status at stake there is no conflict, but a person should still read "died on the 13th".
    concern = Concern.CONFLICT if ruling.claim else Concern.UNKNOWN_WORDS
    return Remark(concern, words, "", (*meanings_of(words), leave_column))
