"""The Python face of the commands."""

import io
import threading

import pytest

from pfif_harvest import HarvestError, Workspace
from pfif_out import read
from tests.support.site import html_table, paged_table
from tests.support.workspace import invented_rows


def test_a_crawl_is_previewed_run_pushed_and_found_there(desk, site, repository):
    rows, steps = invented_rows(25), []
    site.pages["/list"] = paged_table(rows)
    desk.send_to(repository.url)
    workspace = Workspace(desk.root, on_progress=steps.append)
    assert workspace.new_source("board", f"{site.url}/list").path.name == "board.py"
    assert (workspace.preview("board").rows, workspace.people()) == (25, [])
    result = workspace.run("board", push=True)
    assert (result.is_ok, result.runs[0].counts.new, result.pushes[0].persons) == (True, 25, 25)
    assert [*dict.fromkeys(step.stage for step in steps)] == ["reading", "converting", "storing", "uploading"]
    [found] = workspace.remote().search(rows[7]["Name"])
    assert found.person_record_id == workspace.people(rows[7]["Name"])[0].person_record_id
    assert workspace.check()[0].is_ok and workspace.status().is_ok


def test_a_stopped_crawl_keeps_what_it_had_read(desk, site):
    stop, rows = threading.Event(), invented_rows(2000)

    def endless(asked):
        number = int(asked.query.get("page", 1))
        if number == 3:
            stop.set()
        return html_table(rows[number : number + 1], f'<a href="?page={number + 1}">Next</a>')

    site.pages["/list"] = endless
    desk.source("board", "TableSpider", f"{site.url}/list")
    [run] = Workspace(desk.root).run(stop=stop).runs
    assert run.verdict == "incomplete"
    assert 2 <= len(desk.persons()) < 1999


def test_files_are_imported_dumped_and_forgotten_with_no_names_in_the_log(desk, caplog):
    rows, workspace = invented_rows(3), Workspace(str(desk.root))
    with caplog.at_level("DEBUG", "pfif_out"), caplog.at_level("DEBUG", "pfif_harvest"):
        [run] = workspace.import_files(str(desk.file("ward.csv", rows)))
        workspace.forget(workspace.people(source="ward")[0].person_record_id)
    assert "ward: complete" in caplog.text
    assert not [row for row in rows if row["Name"] in caplog.text]
    file = io.BytesIO()
    assert workspace.dump(file).persons == run.counts.new == 3
    assert [person.is_placeholder for person in read(io.BytesIO(file.getvalue()))].count(True) == 1
    assert len(workspace.people()) == 2


@pytest.mark.parametrize(
    "call",
    [
        lambda workspace: Workspace(None),
        lambda workspace: Workspace(workspace.path / "sources/none"),
        lambda workspace: Workspace.create(workspace.path, domain="a.example.org"),
        lambda workspace: workspace.import_files([3]),
        lambda workspace: workspace.import_files(io.StringIO("Name")),
        lambda workspace: workspace.import_files("a.csv", adapter={"language": "es"}),
        lambda workspace: workspace.forget([None]),
        lambda workspace: workspace.dump(3),
        lambda workspace: workspace.remote(),
    ],
)
def test_a_wrong_argument_is_our_error(desk, call):
    with pytest.raises(HarvestError):
        call(Workspace(desk.root))
