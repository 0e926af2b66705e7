"""What each kind of evidence stands against."""

import pytest

from adapters.statuses import evidence as rules
from adapters.statuses.evidence import Evidence, resolve
from pfif_out import Status

ALIVE, DEAD, MISSING = Status.BELIEVED_ALIVE, Status.BELIEVED_DEAD, Status.BELIEVED_MISSING
ALL = {ALIVE, DEAD, MISSING}


def claim(status, rule=rules.OWN_WORDS, fits=None):
    return Evidence(rule, "Status", "words", status, frozenset(fits or {status}))


@pytest.mark.parametrize(
    ("rule", "own_left", "defaults_left"),
    [
        (rules.UNKNOWN_WORDS, {MISSING}, set()),
        (rules.SAYS_UNKNOWN, {MISSING}, set()),
        (rules.MEANS_NO_STATUS, ALL, set()),
        (rules.FOUND_EITHER_WAY, {ALIVE, DEAD}, set()),
        (rules.MAY_BE_DEAD, {DEAD, MISSING}, {DEAD}),
        (rules.DEATH_IN_A_REMARK, {DEAD, MISSING}, {DEAD, MISSING}),
        (rules.HINT, ALL, set()),
        (rules.PASSING_HINT, ALL, {MISSING}),
        (rules.RETRACTION, {MISSING}, {MISSING}),
        (rules.DOUBT, ALL, {MISSING}),
        (rules.STATUS_IN_UNREAD_COLUMN, set(), set()),
        (rules.UNREAD_COLUMN, ALL, set()),
        (rules.UNREAD_LABEL, ALL, set()),
        (rules.NO_VOCABULARY, ALL, set()),
        (rules.NOT_THE_PERSONS, ALL, ALL),
    ],
)
def test_evidence_that_claims_nothing_withholds_and_never_gives(rule, own_left, defaults_left):
    other = Evidence(rule, "Notes", "words")
    assert resolve([other]).status is None
    assert {resolve([claim(status), other]).status for status in ALL} - {None} == own_left
    assert {resolve([claim(status, rules.DEFAULT), other]).status for status in ALL} - {None} == defaults_left


def test_a_rows_own_claim_beats_the_default_even_when_it_is_withheld():
    default = claim(MISSING, rules.DEFAULT)
    assert resolve([default, claim(ALIVE)]).status == ALIVE
    assert resolve([default, claim(ALIVE), Evidence(rules.RETRACTION, "Notes", "")]).status is None


def test_claims_that_differ_give_nothing_unless_one_agrees_with_the_other():
    assert resolve([claim(ALIVE), claim(DEAD)]).status is None
    assert resolve([claim(ALIVE, fits={ALIVE, DEAD}), claim(DEAD)]).status == DEAD
