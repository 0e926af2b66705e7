"""Forgetting and expiry leave no trace, and removal lasts."""

import pytest

from pfif_out import HarvestError
from pfif_out.ledger.erasure import forget
from pfif_out.outbox.folder import bring_up_to_date
from tests.support.site import paged_table
from tests.support.workspace import invented_rows, without_ids

GONE = {"Name": "Zenobia Quixtral", "Age": "41", "Status": "Missing", "City": "", "Notes": "Wears a vermilion hat"}


def rows_with(person):
    return [one | {"City": "", "Notes": ""} for one in without_ids(invented_rows(150))] + [person]


def forget_her(desk):
    an_id = desk.person(GONE["Name"]).person_record_id
    with desk.ledger() as ledger:
        forget(ledger, [an_id])
        desk.warnings = bring_up_to_date(ledger)
    return an_id


def test_after_forget_and_another_run_no_file_holds_the_name(desk, site):
    site.pages["/list"] = paged_table([*rows_with(GONE), GONE | {"Name": "", "Notes": GONE["Name"]}], 50)
    desk.source("board", "TableSpider", f"{site.url}/list")
    desk.crawl()
    assert {path.parent.name for path in desk.files_holding("Quixtral")} == {"state", "main", "pages"}
    an_id = desk.pfif("find", "quixtral ZENOBIA").stdout.split()[0]
    desk.pfif("forget", an_id)
    assert desk.files_holding("Quixtral") == desk.files_holding("vermilion") == []
    assert desk.crawl().counts.suppressed == 2
    assert desk.files_holding("Quixtral") == desk.files_holding("vermilion") == []


def test_erasure_reaches_the_log_while_another_process_has_the_ledger_open(desk):
    with desk.ledger() as server, server.reading() as view:
        view.revision()
        view.connection.rollback()
        for status in ("Missing", "Found", "Missing"):
            desk.load(rows_with(GONE | {"Status": status}))
        forget_her(desk)
        assert desk.files_holding("Quixtral") == []


@pytest.mark.parametrize(
    ("cells", "source"),
    [
        ({}, "list"),
        ({"Status": "Found"}, "list"),
        ({"City": "Coro"}, "list"),
        ({"Name": "Zenobia Quixtrall"}, "list"),
        ({"Status": "Found"}, "tuesday"),
    ],
)
def test_a_forgotten_person_does_not_come_back(any_desk, cells, source):
    any_desk.load(rows_with(GONE))
    forget_her(any_desk)
    assert any_desk.load(rows_with(GONE | cells), source).counts.suppressed == 1
    assert not any("Quixtral" in person.full_name for person in any_desk.persons())


def test_a_namesake_of_another_age_is_still_published(any_desk):
    any_desk.load([GONE])
    forget_her(any_desk)
    assert any_desk.load([GONE, GONE | {"Age": "9"}]).counts.new == 1


def test_an_unknown_id_forgets_nobody(any_desk, ledger):
    any_desk.load([GONE])
    with pytest.raises(HarvestError, match="pfif find"):
        forget(ledger, [any_desk.person().person_record_id, "a.org/none"])
    assert any_desk.person().full_name == GONE["Name"]


def test_a_placeholder_goes_only_where_the_record_went(any_desk, repository):
    any_desk.send_to(repository.url)
    any_desk.load([GONE])
    any_desk.push()
    an_id = forget_her(any_desk)
    any_desk.configure({"main": {"url": repository.url, "key_env": "PFIF_KEY"}, "late": {}})
    any_desk.push("main")
    assert repository.store.persons[an_id].is_placeholder
    assert any_desk.waiting("late") == []


def test_a_destination_with_no_placeholders_gets_a_warning(any_desk):
    any_desk.configure({"old": {"version": "1.2"}})
    any_desk.load([GONE])
    forget_her(any_desk)
    assert "old: PFIF 1.2 has no placeholders" in any_desk.warnings[0]
    assert any_desk.waiting("old") == []


def test_expired_contents_are_hidden_at_once_and_erased_by_the_next_run(any_desk):
    any_desk.configure(expiry_days=5)
    any_desk.load([GONE | {"Age": "old"}])
    any_desk.days_later = 6
    assert any_desk.person().is_placeholder
    assert any_desk.findings() == []
    any_desk.push()
    assert any_desk.waiting()[0].is_placeholder
    assert any_desk.files_holding("Quixtral") == []


def test_the_outbox_of_a_removed_destination_is_cleared(desk):
    desk.load([GONE])
    desk.configure({"other": {}})
    forget_her(desk)
    assert desk.files_holding("Quixtral") == []
