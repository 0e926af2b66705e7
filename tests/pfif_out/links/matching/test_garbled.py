"""Twins stay apart, unless the ledger shows that its lists often get a whole name wrong."""

import random

import pytest

from pfif_out.links.matching import find_matches
from pfif_out.model.records import Person


def households(renamed, twins):
    """Two records for each home: first with other family names, then with other given names."""
    rng = random.Random(1)

    def word():
        return "".join(rng.choice("bdfgklmnprst") + rng.choice("aeiou") for _ in range(4)).title()

    for number in range(renamed + twins):
        given, family = word(), word()
        home = {"home_street": word(), "home_city": word(), "date_of_birth": f"{1930 + number}-03-14"}
        other = (given, word()) if number < renamed else (word(), family)
        for source, (first, last) in zip("ab", [(given, family), other], strict=True):
            names = {"full_name": f"{first} {last}", "given_name": first, "family_name": last}
            yield Person(f"example.org/{source}.{number}", source_date="2026-07-01T00:00:00Z", **names, **home)


def like_twins(matches):
    return [match for match in matches if any("may be twins" in words for words in match.evidence_against)]


@pytest.mark.parametrize(("renamed", "twins"), [(0, 60), (9, 10), (10, 80)])
def test_twins_are_no_pair_where_errors_do_not_explain_them(renamed, twins):
    matches = find_matches(households(renamed, twins))
    assert all(int(match.a.rpartition(".")[2]) < renamed for match in matches)
    assert not like_twins(matches)


def test_lists_that_often_change_a_family_name_are_taken_to_change_given_names_too():
    matches = like_twins(find_matches(households(12, 15)))
    assert {(match.a, match.b, match.grade) for match in matches} >= {
        (f"example.org/a.{number}", f"example.org/b.{number}", "strong") for number in range(12, 27)
    }
