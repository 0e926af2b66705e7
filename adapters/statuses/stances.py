"""Whether a row with no status merely lacks one, or speaks against the one that it had."""

from adapters.statuses import evidence as rules
from adapters.statuses.evidence import Evidence, Ruling
from adapters.vocabulary import Vocabulary
from pfif_out.model.drafts import Stance

_TAKING_BACK = (rules.RETRACTION, rules.SAYS_UNKNOWN, rules.DENIAL)
_NOT_UNDERSTOOD = (rules.UNKNOWN_WORDS, rules.FOUND_EITHER_WAY, rules.NOT_KNOWN_DEAD, rules.MAY_BE_DEAD)


def _is_doubt(evidence: Evidence, vocabulary: Vocabulary) -> bool:
    """Such as "Deceased?", "To be confirmed" and "Not deceased" in the status cell."""
    if evidence.rule is not rules.UNKNOWN_WORDS:
        return evidence.rule in _TAKING_BACK
    text = evidence.text
    if any(mark in text for mark in "?？؟") or vocabulary.has_any("doubts", text):
        return True
    is_denial = vocabulary.has_any("negations", text) and bool(vocabulary.mentions(text))
    return is_denial or vocabulary.has_any("retractions", text)


def stance_of(ruling: Ruling, vocabulary: Vocabulary) -> Stance:
    if ruling.status:
        return Stance.DEFAULT if ruling.is_default else Stance.OWN
    if any(_is_doubt(one, vocabulary) for one in ruling.evidence):
        return Stance.DOUBTED
    is_contradicted = any(one.rule not in _NOT_UNDERSTOOD for one in ruling.objections)
    if is_contradicted and not ruling.is_default:
        return Stance.DOUBTED
    if ruling.objections or any(one.rule in _NOT_UNDERSTOOD for one in ruling.evidence):
        return Stance.UNREAD
    return Stance.SILENT
