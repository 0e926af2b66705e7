"""The client against each thing that a repository does."""

import logging

import pytest

from pfif_out.repository.rehearsal import Rehearsal
from tests.support.site import Reply, free_port
from tests.support.workspace import DOMAIN, KEY, invented_rows


def shown(repository):
    return {
        an_id: (person.full_name, repository.store.status(an_id)) for an_id, person in repository.store.persons.items()
    }


def known(desk):
    return {person[0]: (person.full_name, person.status) for person in desk.persons()}


@pytest.fixture
def sender(any_desk, repository):
    any_desk.send_to(repository.url)
    return any_desk


def counting(repository, *replies):
    """Gives these replies first, and returns the list that counts requests."""
    calls, pending = [], list(replies)

    def interfere(answer):
        calls.append(1)
        return pending.pop(0)(answer) if pending else answer()

    repository.interfere = interfere
    return calls


def test_a_second_push_sends_nothing(sender, repository):
    sender.load(invented_rows(250))
    calls = counting(repository)
    push = sender.push()
    assert (push.persons, push.notes, push.waiting, len(calls)) == (250, 250, 0, 3)
    assert (shown(repository), sender.documents()) == (known(sender), [])
    sender.load(invented_rows(250))
    assert (sender.push().is_ok, len(calls)) == (True, 3)


def test_a_corrected_name_does_not_erase_a_found(sender, repository):
    for rows in (invented_rows(1), invented_rows(1, Status="Found"), invented_rows(1, Status="Found", Age="77")):
        sender.load(rows)
        sender.push()
    assert [status for _, status in shown(repository).values()] == ["believed_alive"]


@pytest.mark.parametrize(
    "fault",
    [lambda answer: None, lambda answer: answer() and None, lambda answer: (429, b""), lambda answer: (503, b"")],
    ids=["reset", "lost reply", "429", "503"],
)
def test_a_passing_fault_is_retried(sender, repository, fault):
    sender.load(invented_rows(3))
    counting(repository, fault, fault)
    assert sender.push().is_ok
    assert shown(repository) == known(sender)


@pytest.mark.parametrize(("status", "cause"), [(403, "key"), (400, "400"), (404, "url")])
def test_a_rejection_is_not_retried_and_loses_nothing(sender, repository, status, cause):
    sender.load(invented_rows(3))
    calls = counting(repository, lambda answer: (status, b"no"))
    push = sender.push()
    assert (cause in push.fault, push.waiting, len(calls)) == (True, 3, 1)
    assert sender.push().persons == 3


@pytest.mark.parametrize("body", [b"<html>Welcome</html>", b"", b"<status:status/>"])
def test_a_200_that_accounts_for_nothing_is_no_delivery(desk, repository, body):
    desk.send_to(repository.url)
    desk.load(invented_rows(3))
    repository.interfere = lambda answer: (200, body)
    push = desk.push()
    assert (bool(push.fault), push.waiting) == (True, 3)


@pytest.mark.parametrize("culprit", ["list.P17", "list.P17~note.1", "list.P0"])
def test_a_record_that_spoils_its_batch_is_found_by_halving(sender, repository, culprit):
    sender.load(invented_rows(40))
    repository.store.datastore_fails = lambda ids: f"{DOMAIN}/{culprit}" in ids
    push = sender.push()
    assert (push.refused[0].record_id, push.waiting) == (f"{DOMAIN}/{culprit}", 0)
    assert sum(status == "believed_missing" for _, status in shown(repository).values()) == 39


@pytest.mark.parametrize("good_writes", [0, 2])
def test_a_failing_datastore_refuses_nobody(sender, repository, good_writes):
    sender.load(invented_rows(130))
    verdicts = iter([False] * good_writes)
    repository.store.datastore_fails = lambda ids: next(verdicts, True)
    push = sender.push()
    assert ("does not store" in push.fault, push.refused) == (True, [])
    repository.store.datastore_fails = lambda ids: False
    sender.push()
    assert shown(repository) == known(sender)


def test_a_refusal_is_shown_not_resent_and_never_softened(sender, repository):
    repository.store.may_report_dead = False
    sender.load([*invented_rows(1, Status="Deceased"), *invented_rows(3)[1:]])
    [refusal] = sender.push().refused
    assert "believed_dead" in refusal.reason
    assert repository.store.status(refusal.person_id) == ""
    calls = counting(repository)
    assert (sender.push().refused_before, calls) == (1, [])
    repository.store.may_report_dead = True
    assert sender.push(retry_refused=True).refused_before == 0
    assert shown(repository) == known(sender)


def test_a_refused_record_is_sent_again_when_it_changes(sender, repository):
    repository.store.notes_disabled.add(f"{DOMAIN}/list.P0")
    sender.load(invented_rows(1))
    assert len(sender.push().refused) == 1
    repository.store.notes_disabled.clear()
    sender.load(invented_rows(1, Age="50"))
    assert (sender.push().refused_before, shown(repository)) == (0, known(sender))


def test_a_destination_that_is_down_holds_up_no_other(any_desk, repository):
    down = {"url": f"http://127.0.0.1:{free_port()}", "retry_for": "0.3s"}
    any_desk.configure({"down": down, "up": {"url": repository.url, "key_env": "PFIF_KEY", "version": "1.2"}})
    any_desk.load(invented_rows(2))
    failed, done = any_desk.push()
    assert ("cannot be reached" in failed.fault, failed.waiting, done.persons) == (True, 2, 2)


def test_what_a_rehearsal_took_still_goes_to_the_real_repository(sender, repository):
    sender.load(invented_rows(2))
    sender.push()
    with Rehearsal(DOMAIN, KEY) as real:
        sender.send_to(real.url)
        assert sender.push().persons == 2


def test_a_dry_run_sends_nothing(sender, repository):
    sender.load(invented_rows(2))
    push = sender.push(dry_run=True)
    assert (push.persons, push.waiting, repository.store.persons) == (2, 2, {})


def test_a_key_is_not_sent_in_the_clear_to_another_machine(desk):
    desk.send_to("http://repository.invalid/flood")
    desk.load(invented_rows(1))
    assert "only over HTTPS" in desk.push().fault


def test_a_redirect_is_not_followed_and_the_key_is_written_nowhere(desk, site, caplog):
    site.pages["/api/write"] = Reply("", 307, {"Location": f"{site.url}/elsewhere?key={KEY}"})
    desk.send_to(site.url)
    desk.load(invented_rows(1))
    with caplog.at_level(logging.DEBUG):
        fault = desk.push().fault
    assert ("redirect" in fault, site.requests("/elsewhere")) == (True, [])
    assert KEY not in fault + caplog.text
    assert desk.files_holding(KEY) == []


def test_a_wait_beyond_the_time_for_retries_ends_the_push(desk, site):
    site.pages["/api/write"] = Reply("", 429, {"Retry-After": "3600"})
    desk.send_to(site.url)
    desk.load(invented_rows(1))
    assert ("429" in desk.push().fault, len(site.asked)) == (True, 1)


def test_a_missing_key_names_its_variable(desk, repository):
    desk.send_to(repository.url, key_env="PFIF_NO_SUCH_KEY")
    desk.load(invented_rows(1))
    assert "PFIF_NO_SUCH_KEY" in desk.push().fault
