"""What Person Finder's real handlers call for."""

import time

import pytest

from pfif_out.repository import client
from tests.support.lists import NAME, berta
from tests.support.mirrors import DEAD, DECIDED, MISSING
from tests.support.workspace import DOMAIN, invented_rows


def test_a_takedown_clears_the_notes_at_once_and_remote_read_shows_what_is_there(desk, repository):
    desk.send_to(repository.url)
    desk.load([berta(Notes="Blue coat")])
    desk.push()
    an_id, store = desk.id_of(NAME), repository.store
    store.write("person", [{"person_record_id": an_id, "expiry_date": "2020-01-01T00:00:00Z"}])
    assert "Blue coat" in desk.api.remote().read(an_id).notes[0].text
    desk.api.forget(an_id)
    assert desk.push().is_ok
    assert "Blue coat" not in repr(desk.api.remote().read(an_id))
    store.run_jobs()
    assert desk.api.remote().read(an_id).is_placeholder


def test_undoing_a_link_takes_the_other_records_notes_off_the_page(desk, repository):
    desk.send_to(repository.url)
    desk.load([berta()], "one")
    desk.load([berta("Deceased")], "two")
    one, two = f"{DOMAIN}/one.C1", f"{DOMAIN}/two.C1"
    for decide, statuses in ((desk.api.links.accept, {MISSING, DEAD}), (desk.api.links.undo, {MISSING})):
        decide(one, two, **DECIDED)
        desk.push()
        assert {note.status for note in repository.store.notes_on_page(one)} - {""} == statuses


def test_a_timeout_is_retried_with_half_the_batch(desk, repository, monkeypatch):
    monkeypatch.setattr(client, "_TIMEOUT", 1)
    desk.send_to(repository.url)
    desk.load(invented_rows(8))
    sizes = []

    def silent_on_a_full_batch(answer):
        before = len(repository.store.persons)
        if not sizes:
            sizes.append("timeout")
            return time.sleep(1.5)
        reply = answer()
        sizes.append(len(repository.store.persons) - before)
        return reply

    repository.interfere = silent_on_a_full_batch
    assert desk.push().is_ok
    assert sizes == ["timeout", 4, 4]


def test_a_repository_that_never_answers_is_given_up_on(desk, repository, monkeypatch):
    monkeypatch.setattr(client, "_TIMEOUT", 0.1)
    desk.send_to(repository.url)
    desk.load(invented_rows(4))
    repository.interfere = lambda answer: time.sleep(0.5)
    push = desk.push()
    assert ("timed out" in push.fault, push.waiting) == (True, 4)


@pytest.mark.parametrize(
    ("written", "typed"),
    [
        ("Soﬁa Prueba", "sofia"),
        ("سـامي تجريبي", "سامي"),
        ("ﺳﺎﻣﻲ تجريبي", "سامي"),
        ("𝐀𝐧𝐚 Prueba", "ana"),
        ("しけん たろう", "しけんたろう"),
    ],
)
def test_a_name_is_found_as_people_type_it(desk, repository, written, typed):
    desk.send_to(repository.url)
    desk.load([berta(Name=written)])
    desk.push()
    assert len(desk.api.remote().search(typed)) == 1


def test_the_rehearsal_refuses_an_early_date_and_finds_no_plain_spelling_by_itself(desk, repository):
    desk.send_to(repository.url)
    repository.store.write("person", [{"person_record_id": f"{DOMAIN}/1", "full_name": "しけん たろう"}])
    assert desk.api.remote().search("しけんたろう") == []
    params = {"key": repository.api.key, "min_entry_date": "1970-01-01T00:00:00Z"}
    assert repository.api.answer("GET", "/feeds/person", params, b"")[0] == 400
