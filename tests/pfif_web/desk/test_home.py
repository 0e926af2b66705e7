"""Home: running, undoing, delivering and downloading."""

import threading

from tests.support.desk_pages import Visitor
from tests.support.quick import starts_a_process_in_a_thread
from tests.support.site import Reply
from tests.support.workspace import wait_until

LIST = "ID,Name,Age,Status,Reporter phone\nP1,Ana Ejemplo,30,Missing,+1 202 555 0143\n"
TABLE = "<table><tr><th>Name<th>Age<th>Status<tr><td>Ana Ejemplo<td>30<td>Missing</table>"


@starts_a_process_in_a_thread
def test_long_run_shows_progress_and_goes_on_without_its_tab(desk, app, vera, site):
    may_answer = threading.Event()
    site.pages["/"] = lambda asked: may_answer.wait(60) and TABLE
    desk.source("board", "TableSpider", site.url)
    token = vera.open("/sources/board").page.select_one("[name=token]")["value"]
    assert "<progress" in vera.client.post("/run", data={"token": token, "source": "board"}, follow_redirects=True).text
    omar = Visitor(app, "Omar Otro")
    assert "Reading board Vera Voluntaria · Working" in omar.text
    assert "Vera Voluntaria is working on this" in omar.open("/sources/board").press("Read it now").text
    may_answer.set()
    wait_until(desk.persons)
    assert "Complete" in omar.open("/").follow("Reading board").text
    assert omar.open("/").page.select("svg.chart rect.complete")


@starts_a_process_in_a_thread
def test_broken_source_needs_attention(desk, vera, site):
    site.pages["/"] = Reply(status=404)
    desk.source("board", "TableSpider", site.url)
    assert "Failed" in vera.open("/").press("Read every site now").text
    assert "board was not read whole" in vera.open("/").text


def test_undo_takes_back_only_the_run_that_was_shown(desk, vera, omar):
    desk.load(LIST)
    desk.load(LIST.replace("Missing", "Deceased"))
    for visitor in (vera, omar):
        visitor.open("/sources/list").press("See what will happen", reason="Wrong file")
    assert "Ana Ejemplo: status from “Reported dead” to “Missing”" in vera.text
    vera.press("Yes, do it")
    assert "Vera Voluntaria decided" in omar.press("Yes, do it").text
    assert desk.statuses() == {"Ana Ejemplo": "believed_missing"}


def test_undo_is_refused_if_another_run_came_between(desk, vera):
    desk.load(LIST)
    vera.open("/sources/list").press("See what will happen", reason="Wrong file")
    desk.load(LIST.replace("Missing", "Found alive"))
    assert "This changed while you were looking" in vera.press("Yes, do it").text
    assert desk.statuses() == {"Ana Ejemplo": "believed_alive"}


def test_documents_can_be_uploaded_by_hand(desk, vera):
    desk.load(LIST)
    name = desk.documents()[0].name
    assert b"Ana Ejemplo" in vera.client.get(f"/deliveries/main/{name}").data
    vera.open("/deliveries/main").press("Mark as delivered", document=name)
    assert not desk.documents()


def test_download_has_contact_details_only_when_asked_for(desk, vera):
    desk.load(LIST)
    public, private = (vera.client.get(f"/download?format=csv{more}").text for more in ("", "&private=on"))
    assert "Ana Ejemplo" in public
    assert ("0143" in public, "0143" in private) == (False, True)
