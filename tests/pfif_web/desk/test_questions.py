"""Answering questions about lists that are published."""

from pfif_out.ledger.review import findings
from pfif_out.ledger.review_pages import page_of_findings
from tests.support.desk_pages import Visitor, open_desk
from tests.support.workspace import invented_rows

LIST = "ID,Name,Age,Status\nP1,Ana Ejemplo,30,Ward J\nP2,Bo Muestra,41,Tent Kilo\nP3,Cy Prueba,52,Tent Kilo\n"
HELD = "ID,Name,Age,Status\nP1,Ana Ejemplo,30,Missing\nP2,,41,Missing\n"
TABLE = (
    "<table><tr><th>Name<th>Age<th>Status<tr><td>Ana Ejemplo<td>30<td>Missing<tr><td>Bo Muestra<td>41<td>Ward K</table>"
)


def test_one_answer_settles_every_row_at_once_and_the_upload_goes_with_the_last(desk, vera):
    vera.publish(LIST).open("/questions")
    assert "2 records changed" in vera.choose("Reported alive").text
    assert list(desk.statuses().values()).count("believed_alive") == 2
    assert list(desk.root.rglob("list.csv"))
    assert "No question is open" in vera.choose("It gives no status").text
    assert not list(desk.root.rglob("list.csv"))
    assert desk.load(LIST).counts.unchanged == 3


def test_answer_applies_to_a_file_that_the_command_line_imported(desk, vera):
    desk.load("Name,Age,Status\nAna Ejemplo,30,\nBo Muestra,41,Tent Kilo\n", status="believed_missing")
    vera.open("/questions").choose("Reported alive")
    assert desk.statuses() == {"Ana Ejemplo": "believed_missing", "Bo Muestra": "believed_alive"}


def test_answer_waits_for_the_next_import_if_the_file_has_changed(desk, vera):
    desk.load(LIST)
    desk.file("list.dat", LIST.replace("Ward J", "Deceased"))
    assert "add the list again" in vera.open("/questions").choose("Reported alive").text
    assert set(desk.statuses().values()) == {""}
    desk.load(LIST)
    assert desk.person("Bo Muestra").status == "believed_alive"


def test_status_of_a_whole_list_is_not_kept_for_an_edition_that_nobody_has_seen(desk, vera):
    desk.load("Name,Age\nAna Ejemplo,30\n")
    (desk.root.parent / "list.dat").unlink()
    assert "no longer at hand" in vera.open("/questions").choose("Reported alive").text
    desk.load("Name,Age\nAna Ejemplo,30\nBo Muestra,41\n")
    assert set(desk.statuses().values()) == {""}


def test_answer_about_a_crawled_source_leaves_its_file_alone_and_can_be_taken_back(desk, vera, site):
    site.pages["/"] = TABLE
    desk.source("board", "TableSpider", site.url, adapter="statuses = {'Missing': Status.BELIEVED_MISSING}")
    written = (desk.root / "sources" / "board.py").read_bytes()
    desk.crawl()
    vera.open("/questions").choose("Reported alive")
    assert desk.statuses() == {"Ana Ejemplo": "believed_missing", "Bo Muestra": "believed_alive"}
    assert (desk.root / "sources" / "board.py").read_bytes() == written
    vera.open("/sources/board").press("Take it back")
    assert desk.person("Bo Muestra").status == ""
    assert desk.concerns() == ["unknown_words"]


def test_second_answer_to_one_question_is_refused_with_the_firsts_name(desk, vera, omar):
    vera.publish(LIST).open("/questions")
    omar.open("/questions")
    vera.choose("Reported alive")
    assert "Vera Voluntaria decided" in omar.choose("Reported dead").text
    assert desk.person("Bo Muestra").status == "believed_alive"


def test_answer_that_was_not_offered_is_refused(desk, vera):
    form = vera.publish(LIST).open("/questions").page.select_one("main form")
    assert "not one of the answers" in vera.send(form, answer='["keep", "Age", ""]').text
    assert vera.send(form, answer='{"a": 1}').reply.status_code == 400


def test_mended_row_is_published_and_stays_mended_in_later_editions(any_desk):
    vera = Visitor(open_desk(any_desk)).publish(HELD).open("/questions").follow("Mend this row")
    vera.press("Publish the mended row", cell=["P2", "Bo Muestra", "41", "Missing"])
    assert any_desk.person("Bo Muestra").person_record_id.endswith("/list.P2")
    assert any_desk.load(HELD, reread=True).counts.unchanged == 2
    assert any_desk.load(HELD.replace("41,Missing", "41,Deceased")).counts.held == 1
    assert any_desk.person("Bo Muestra").status == "believed_missing"


def test_row_that_is_still_held_can_be_mended_again(desk, vera):
    vera.publish(HELD).open("/questions").follow("Mend this row")
    assert "No record changed" in vera.press("Publish the mended row", cell=["P2", "", "42", "Missing"]).text
    vera.follow("Mend this row").press("Publish the mended row", cell=["P2", "Bo Muestra", "42", "Missing"])
    assert desk.person("Bo Muestra").age == "42"


def test_mend_is_not_applied_to_the_row_that_moved_up(desk, vera, omar):
    vera.publish(f"{HELD}P3,,52,Deceased\n").open("/questions").follow("Mend this row")
    omar.open(vera.url).press("Publish the mended row", cell=["P2", "Bo Muestra", "41", "Missing"])
    assert "Omar Otro decided" in vera.press("Publish the mended row", cell=["P2", "Bea Muestra", "41", "Missing"]).text
    assert len(desk.persons()) == 2


def test_pages_of_findings_agree_with_the_whole_review(any_desk):
    rows = invented_rows(40, Status="Tent Kilo")
    for row, words in zip(rows, ["Tent Lima", "Tent Lima", "Tent Mike"], strict=False):
        row["Status"] = words
    any_desk.load([*rows, {"ID": "X", "Name": "", "Age": "3", "Status": "Missing"}])
    with any_desk.ledger() as ledger, ledger.reading() as view:
        pages = [page_of_findings(view, ledger.now(), "", skip, 2) for skip in (0, 2)]
        whole = [(one.subject, len(one.cases), one.answers) for one in findings(view, ledger.now())]
        expired = page_of_findings(view, "2999-01-01T00:00:00Z", "", 0, 9).findings
    paged = [one for page in pages for one in page.findings]
    assert [(one.subject, len(one.cases) + one.rows_not_shown, one.answers) for one in paged] == whole
    assert [page.has_more for page in pages] == [True, False]
    assert [one.concern for one in expired] == ["held"]


def test_edited_row_without_an_id_is_merged_from_its_question(desk, vera):
    rows = "Name,Age,Status\nCy Prueba,52,Missing\nDi Modelo,63,Missing\n"
    desk.load(f"{rows}Anabel Ejemplo,30,Missing\n")
    desk.load(f"{rows}Anabela Ejemplo,30,Found alive\n")
    vera.open("/questions").follow("Merge them")
    vera.press("See what will happen", other=desk.id_of("Anabela Ejemplo"), reason="A typo").press("Yes, do it")
    assert "Anabel Ejemplo" not in desk.statuses()
    assert not desk.concerns()
    vera.follow("Part two merged").press("See what will happen", reason="Sisters").press("Yes, do it")
    assert "Anabel Ejemplo" in desk.statuses()


def test_answer_about_an_imported_list_can_be_taken_back(desk, vera):
    desk.load(LIST)
    vera.open("/questions").choose("Reported dead")
    vera.open("/sources/list").press("Take it back")
    assert set(desk.statuses().values()) == {""}
    assert "Tent Kilo” mean" in vera.open("/questions").text


def test_status_of_a_whole_list_is_named_before_it_spreads_and_can_be_taken_back(desk, vera):
    desk.load("Name,Age,Zz\nAna Ejemplo,30,Kilo\nBo Muestra,41,\n", status="believed_dead")
    assert "the status of the list: Reported dead" in vera.open("/questions").text
    vera.open("/sources/list").press("Take it back")
    assert set(desk.statuses().values()) == {""}


def test_question_about_a_whole_list_returns_when_its_answer_is_taken_back(desk, vera):
    desk.load("Name,Age\nAna Ejemplo,30\n")
    vera.open("/questions").choose("Reported alive")
    vera.open("/sources/list").press("Take it back")
    assert (desk.statuses(), desk.api.questions.answers("list")) == ({"Ana Ejemplo": ""}, [])
    vera.open("/questions").choose("Reported dead")
    assert desk.statuses() == {"Ana Ejemplo": "believed_dead"}
