"""Adding a list."""

import os
import time

import pytest

from tests.support.desk_pages import Visitor, open_desk
from tests.support.lists import xlsx
from tests.support.quick import starts_a_process_in_a_thread

LIST = (
    "ID,Name,Age,Status,Medication\nP1,Ana Ejemplo,30,Missing,Zentrax\nP2,Bo Muestra,41,Ward K,Zentrax\n"
    "P3,Cy Prueba,52,Ward K,\n"
)
TABLE = (
    "<table><tr><th>Name<th>Age<th>Status<tr><td>Ana Ejemplo<td>30<td>Missing<tr><td>Bo Muestra<td>41<td>Ward K</table>"
)


def test_nothing_is_stored_until_publish(desk, vera):
    vera.upload(LIST)
    assert "What does “Ward K” mean?" in vera.text
    assert "What is withheld Medication" in vera.text
    assert "2No statusStatus is not a known status" in vera.text
    vera.choose("Reported alive")
    assert "Ward K” mean" not in vera.text
    assert not desk.persons()
    assert "The list is published" in vera.press("Publish as list").text
    assert list(desk.statuses().values()) == ["believed_missing", "believed_alive", "believed_alive"]
    assert [(one.action, one.by) for one in desk.api.decisions()] == [("published", "Vera Voluntaria")]
    assert not desk.files_holding("Zentrax")


def test_command_line_reads_a_later_edition_with_the_desks_answers(desk, vera):
    vera.upload(LIST).choose("Reported alive").read_column_as("Medication", "keep")
    vera.send(vera.page.select_one("#source_name").find_parent("form"), source_name="Harbour clinic").press(
        "Publish as"
    )
    run = desk.load(f"{LIST}P4,Di Modelo,63,Ward K,Zentrax\n")
    assert (run.counts.new, run.counts.unchanged) == (1, 3)
    newcomer = desk.person("Di Modelo")
    assert (newcomer.status, newcomer.source_name) == ("believed_alive", "Harbour clinic")
    assert "Zentrax" in newcomer.description


def test_menu_names_the_column_that_was_not_recognised(desk, vera):
    vera.upload("Wer,Age,Status\nana,30,Missing\nbo,41,Missing\n")
    assert "no column holds names" in vera.text
    assert "Publish as list" not in vera.text
    vera.read_column_as("Wer", "full_name").press("Publish as")
    assert len(desk.persons()) == 2


def test_second_status_column_is_read_beside_the_first(desk, vera):
    vera.upload("Name,Status,Zz\nAna Ejemplo,Missing,\nBo Muestra,,Deceased\n").read_column_as("Zz", "status")
    vera.press("Publish as")
    assert desk.statuses() == {"Ana Ejemplo": "believed_missing", "Bo Muestra": "believed_dead"}


def test_pasted_rows_are_a_list(desk, vera):
    vera.open("/add").press("Look at the text", pasted="Name\tAge\r\nAna Ejemplo\t30\r\nBo Muestra\t41\r\n")
    vera.choose("Unless a row says otherwise: Missing").press("Publish as pasted")
    assert set(desk.statuses().values()) == {"believed_missing"}


def test_wrong_setting_is_refused_and_the_list_stays_as_it_was(vera):
    vera.upload(LIST)
    assert "Mars" in vera.send(vera.page.select_one("#timezone").find_parent("form"), timezone="Mars").text
    assert "Publish as" in vera.follow("Go back").text


def test_new_edition_is_recognised_by_its_rows_and_shows_what_would_change(any_desk):
    any_desk.load(LIST, source="clinic", statuses={"Ward K": "believed_alive"})
    before = any_desk.records()
    vera = Visitor(open_desk(any_desk)).upload(
        LIST.replace("Missing", "Deceased") + "P4,Di Modelo,63,Ward K,\n", "v2.csv"
    )
    assert "new edition of clinic" in vera.text
    assert "Ana Ejemplo Changed: status from “Missing” to “Reported dead”" in vera.text
    assert "Di Modelo Added" in vera.text
    assert any_desk.records() == before
    vera.press("Publish as clinic")
    assert list(any_desk.statuses().values()).count("believed_alive") == 3


@pytest.mark.parametrize(
    "other",
    [
        "ID,Name,Age,Status,Medication\nP1,Ed Otro,30,Missing,\nP2,Flo Otra,41,Missing,\n",
        "Patient,Ward,Condition\nAna Ejemplo,3,Alive\nBo Muestra,4,Alive\n",
    ],
    ids=["other people", "other columns"],
)
def test_other_list_under_the_same_file_name_is_no_edition(desk, vera, other):
    desk.load(LIST)
    assert "Publish as list_2" in vera.upload(other).text
    assert "new edition of list." in vera.send(vera.page.select_one("#edition_of").parent, edition_of="list").text


def test_older_edition_changes_nothing_unless_confirmed(desk, vera):
    dated = "ID,Name,Status,Updated\nP1,Ana Ejemplo,{},{}\nP2,Bo Muestra,Missing,2026-01-01\n"
    desk.load(dated.format("Found alive", "2026-01-05"))
    assert "older than what is stored" in vera.upload(dated.format("Missing", "2026-01-02")).text
    assert vera.page.select_one("[name=confirm]")
    vera.press("Publish as", confirm="on")
    assert desk.person("Ana Ejemplo").status == "believed_missing"


@pytest.mark.parametrize("content", [b"PK\x03\x04broken", b"\0\1\2\3" * 50, b"<?xml version='1.0'?><pfif"])
def test_bad_file_gets_the_command_lines_message(desk, vera, content, monkeypatch):
    monkeypatch.chdir(desk.file("bad.xlsx", content).parent)
    [run] = desk.api.import_files("bad.xlsx")
    assert run.cause
    assert run.cause in vera.upload(content, "bad.xlsx").text
    assert "Publish as" not in vera.text


def test_pfif_is_published_as_clones(desk, vera, tmp_path):
    other = type(desk)(tmp_path / "other")
    other.load(LIST)
    vera.publish(other.documents()[0].read_bytes().replace(b"relief.example", b"other.example"), "people.xml")
    assert desk.person("Ana Ejemplo").person_record_id.startswith("other.example.org/")


def test_discarded_and_forsaken_uploads_are_deleted(desk, vera):
    vera.upload(LIST).press("Discard the list")
    assert not desk.files_holding("Ejemplo")
    vera.upload(LIST)
    [folder] = (desk.root / "state" / "pending").iterdir()
    os.utime(folder, (time.time() - 90_000,) * 2)
    desk.load("Name,Age\nEd Otro,30\n")
    assert not desk.files_holding("Ejemplo")


def test_takedown_from_the_command_line_reaches_all_that_the_desk_keeps(desk, vera):
    vera.publish(f"{LIST}P4,,63,Missing,\n")
    vera.open("/questions").follow("Mend this row").press(
        "Publish the mended", cell=["P4", "Di Modelo", "63", "Missing"]
    )
    waiting = vera.upload(LIST.replace("Ana Ejemplo", "Di Modelo"), "again.csv").url
    assert len(desk.files_holding("Modelo")) > 1
    desk.api.forget(desk.id_of("Di Modelo"), by="Omar", reason="Di Modelo's brother asked")
    assert not desk.files_holding("Modelo")
    assert "no longer waiting" in vera.open(waiting).text
    assert desk.api.decisions()[0].reason == "… … brother asked"


def test_list_that_names_somebody_erased_is_not_kept(desk, vera):
    desk.load(LIST)
    desk.api.forget(desk.id_of("Ana Ejemplo"))
    vera.publish(LIST)
    assert desk.concerns()
    assert not desk.files_holding("Ejemplo")


def test_second_visitor_is_told_of_the_firsts_change_and_publication(desk, vera, omar):
    omar.open(vera.upload(LIST).url)
    vera.choose("Reported alive")
    assert "Vera Voluntaria decided" in omar.choose("Reported dead").text
    stale = omar.follow("Go back").page
    vera.press("Publish as")
    omar.page = stale
    assert "Vera Voluntaria decided" in omar.press("Publish as").text
    assert desk.person("Bo Muestra").status == "believed_alive"


def test_list_that_changed_unseen_is_not_published(desk, vera, omar):
    omar.open(vera.upload(LIST).url).choose("Reported dead")
    assert "Omar Otro decided" in vera.press("Publish as").text
    assert not desk.persons()


@starts_a_process_in_a_thread
def test_link_becomes_a_source_only_when_published(desk, vera, site):
    site.pages["/people"] = TABLE
    vera.open("/add").press("Look at the link", link=f"{site.url}/people")
    asked = len(site.asked)
    vera.choose("Reported alive").read_column_as("Age", "withhold")
    assert len(site.asked) == asked
    assert not list((desk.root / "sources").iterdir())
    assert "The list is published" in vera.press("Publish as").text
    assert desk.crawl().counts.unchanged == 2
    assert (desk.person("Bo Muestra").status, desk.person("Bo Muestra").age) == ("believed_alive", "")
    assert "reads this link already" in vera.open("/add").press("Look at the link", link=f"{site.url}/people").text


def test_link_with_no_list_cannot_be_published(desk, vera, site):
    site.pages["/"] = "<p>Nothing here.</p>"
    assert "No rows were found" in vera.open("/add").press("Look at the link", link=site.url).text
    assert "Publish as" not in vera.text
    assert str(desk.root) not in vera.text


def test_pasted_message_shows_the_lines_that_it_leaves_out(desk, vera):
    message = "Hello everyone\r\nMissing:\r\n1. Ana Ejemplo, 30\r\n2. Bo Muestra, 41\r\nThanks"
    vera.open("/add").press("Look at the text", pasted=message)
    assert [line.text for line in vera.page.select("#left-out ~ ul bdi")] == ["Hello everyone", "Thanks"]
    vera.press("Publish as pasted")
    assert desk.statuses() == {"Ana Ejemplo": "believed_missing", "Bo Muestra": "believed_missing"}


def test_one_answer_is_taken_back_and_the_others_stay(desk, vera):
    vera.upload(LIST).read_column_as("Age", "withhold").choose("Reported dead")
    assert "Ward K” mean" in vera.press("Take it back").text
    vera.press("Publish as")
    assert (desk.person("Bo Muestra").status, desk.person("Bo Muestra").age) == ("", "")


def test_tab_that_repeats_the_people_can_be_left_out(desk, vera):
    rows = [["Name", "Age", "Status"], ["Ana Ejemplo", 30, "Missing"]]
    vera.upload(xlsx({"All": rows, "By age": [*rows, ["Bo Muestra", 41, "Missing"]]}), "list.xlsx")
    vera.send(vera.page.select_one("#minors").find_parent("form"), tabs="All")
    assert [box.has_attr("checked") for box in vera.page.select("[name=tabs]")] == [True, False]
    vera.press("Publish as")
    assert list(desk.statuses()) == ["Ana Ejemplo"]


def test_new_edition_shows_the_settings_that_it_inherits(desk, vera):
    desk.load(LIST, source_name="Harbour clinic", withhold_minors=True)
    vera.upload(LIST)
    assert vera.page.select_one("#source_name")["value"] == "Harbour clinic"
    assert vera.page.select_one("#minors").has_attr("checked")
