"""Reasons in a preview, and questions whose answers can be pasted."""

import json
import shlex

from tests.support.statuses import ALIVE, DEAD, MISSING, statuses

LIST = "Name,Status,Xq,Notes\nAna Prueba,Safe,,\nEva Muestra,,zeta,\nIda Ensayo,Found,,died later\nSol Modelo,,,\n"


def test_a_preview_gives_the_reason_for_each_status_and_each_withheld_one(desk):
    path = desk.file("list.csv", LIST)
    preview = json.loads(desk.pfif("preview", path, "--status", MISSING, "--json").stdout)
    assert [sample["status_reason"] for sample in preview["samples"]] == [
        "Status “Safe” is the row's own word",
        "believed_missing is withheld: Xq “zeta” was not read, and could be the status",
        "believed_alive is withheld: Notes “died later” speaks of a death",
        "the default",
    ]
    assert [question["subject"] for question in preview["questions"]] == ["Xq", "died later"]
    shown = desk.pfif("preview", path, "--status", MISSING).stdout
    assert "Notes speaks of a death" in shown
    assert "--not-status Xq" in shown


def test_the_options_in_the_summary_answer_the_questions_as_typed(desk):
    path = desk.file("list.csv", 'Name,Status,My $Xq\nAna Prueba,"a=b ""c""",\nEva Muestra,,zeta\nIda Ensayo,Safe,\n')
    said = desk.pfif("import", path, "--status", MISSING).stderr
    assert "Such as: zeta" in said
    offered = [line.strip() for line in said.splitlines() if line.strip().startswith("--")]
    assert set(offered) == {
        answer["option"] for one in json.loads(desk.pfif("review", "--json").stdout) for answer in one["answers"]
    }
    chosen = [line for line in offered if DEAD in line or line.startswith("--not-status")]
    desk.pfif("import", path, "--status", MISSING, *shlex.split(" ".join(chosen)))
    assert (sorted(statuses(desk)), desk.findings()) == ([ALIVE, DEAD, MISSING], [])


def test_a_source_is_answered_by_a_line_for_its_adapter(desk, site):
    site.pages["/"] = "<table><tr><th>Name<th>Age<th>Xq<tr><td>Ana Prueba<td>3<td>Deceased</table>"
    desk.source("board", "TableSpider", site.url)
    desk.crawl()
    line = 'fields = {"status": "Xq"}'
    assert line in desk.pfif("review").stdout
    desk.source("board", "TableSpider", site.url, adapter=line)
    desk.crawl()
    assert (statuses(desk), desk.findings()) == ([DEAD], [])
