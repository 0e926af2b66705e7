"""Suggestions, and what a person's decision on one writes."""

import csv
import io
import json

import pytest

from pfif_out import HarvestError
from pfif_out.ledger.erasure import forget
from pfif_out.links import decisions
from pfif_out.links.suggestions import count_suggestions, suggestions
from tests.support.workspace import DOMAIN

A, B = f"{DOMAIN}/hospital.1", f"{DOMAIN}/registry.1"
NAME = "Yusbelis Nohemí Ficticia Quimérica"


@pytest.fixture
def lists(any_desk):
    both = {
        "ID": "2",
        "Name": "Anselmo Eustaquio Provisorio Imaginario",
        "Age": "70",
        "Sex": "male",
        "Status": "Missing",
    }
    any_desk.load([{"ID": "1", "Name": NAME, "Age": "34", "Sex": "female", "Status": "Missing"}, both], "registry")
    any_desk.load(
        [{"ID": "1", "Name": NAME.upper(), "Age": "35", "Sex": "female", "Status": "Safe"}, both],
        "hospital",
        source_name="=Hospital",
    )
    return any_desk


def by_id(desk):
    return {person[0]: person for person in desk.persons()}


def test_pairs_whose_statuses_differ_come_first_in_every_form(lists):
    found = json.loads(lists.pfif("link", "--json").stdout)
    assert [(pair["a"], pair["b"], pair["statuses_differ"]) for pair in found] == [
        (A, B, True),
        (A[:-1] + "2", B[:-1] + "2", False),
    ]
    assert {"grade", "score"} <= found[0].keys()
    [first, _] = csv.DictReader(io.StringIO(lists.pfif("link", "--as", "csv").stdout.lstrip("\ufeff")))
    assert (first["a"], first["a_source_name"]) == (A, "'=Hospital")
    assert all(len(person.notes) == 1 for person in lists.persons())


def test_accepting_writes_two_notes_for_the_outbox_and_changes_no_status(lists, ledger):
    lists.pfif("link", "accept", B, A, "--by", "Rosa", "--reason", "Her brother confirmed")
    assert not decisions.accept(ledger, A, B, "Rosa", "Again")
    waiting = {person[0]: person for person in lists.waiting()}
    for own, other, status in ((A, B, "believed_alive"), (B, A, "believed_missing")):
        [_, note] = waiting[own].notes
        assert (note.linked_person_record_id, note.author_name, waiting[own].status) == (other, "Rosa", status)
        assert "Her brother confirmed" in note.text
    assert count_suggestions(ledger) == 1


def test_a_rejection_is_remembered_until_it_is_undone(lists, ledger):
    assert count_suggestions(ledger) == 2
    decisions.reject(ledger, A, B)
    assert (count_suggestions(ledger), len(by_id(lists)[A].notes)) == (1, 1)
    decisions.undo(ledger, A, B, "", "")
    assert len(suggestions(ledger)) == 2


def test_undo_adds_notes_that_retract_the_link(lists, ledger):
    with pytest.raises(HarvestError, match="nothing to undo"):
        decisions.undo(ledger, A, B, "Rosa", "")
    decisions.accept(ledger, A, B, "Rosa", "Same scar")
    decisions.undo(ledger, A, B, "Rosa", "They are cousins")
    _, link, retraction = by_id(lists)[A].notes
    assert ("retracted" in retraction.text, retraction.linked_person_record_id) == (True, "")
    assert retraction.source_date > link.source_date


def test_forgetting_one_clears_the_link_note_on_the_other(lists, ledger, repository):
    lists.send_to(repository.url)
    decisions.accept(ledger, A, B, "Rosa", "Yusbelis has a vermilion scar")
    lists.push()
    forget(ledger, [A])
    lists.push()
    assert by_id(lists)[B].notes[1].linked_person_record_id == ""
    assert lists.files_holding("vermilion") == []
    assert not any("vermilion" in note.text for note in repository.store.notes.values() if note.person_record_id == B)
    assert repository.store.status(B) == "believed_missing"
