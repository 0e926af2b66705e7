"""The commands that take a mistake back, as a user types them."""

import shlex

from tests.support.lists import berta
from tests.support.workspace import DOMAIN, invented_rows, without_ids

ID = f"{DOMAIN}/list.C1"
DECIDING = ("--by", "A. Example", "--reason", "Checked by phone")


def test_a_dry_run_says_what_would_change_and_changes_nothing(desk):
    desk.load([berta("Deceased"), berta(ID="C2", Name="Ciro Prueba Dos")])
    before = desk.records(), desk.api.history(ID)
    for command in (
        ("correct", ID, "--status", "none"),
        ("merge", ID, f"{DOMAIN}/list.C2"),
        ("undo", "list"),
        ("withdraw", ID),
    ):
        assert ID in desk.pfif(*command, *DECIDING, "--dry-run").stdout
    assert (desk.records(), desk.api.history(ID)) == before


def test_find_shows_each_change_with_its_row_or_who_decided(desk):
    desk.load([berta("Deceased")])
    desk.pfif("correct", ID, "--status", "missing", "--set", "age=76", *DECIDING)
    shown = desk.pfif("find", ID).stdout
    assert "added: status believed_dead | list.dat, line 2" in shown
    assert "status believed_dead to believed_missing, age" in shown and "by A. Example | Checked by phone" in shown


def test_the_merge_line_of_an_import_can_be_pasted(desk):
    others = without_ids(invented_rows(3))
    desk.load([*others, {"Name": "Yolanda Prueva Ficticia", "Status": "Missing"}])
    later = desk.file("later.csv", [*others, {"Name": "Yolanda Prueba Ficticia", "Status": "Found alive"}])
    [line] = [one for one in desk.pfif("import", later, "--source", "list").stderr.splitlines() if "pfif merge" in one]
    desk.pfif(*shlex.split(line)[1:])
    assert (len(desk.statuses()), desk.findings()) == (4, [])
