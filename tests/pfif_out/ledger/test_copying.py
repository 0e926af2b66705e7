"""Backups, and a ledger that is lost."""

import shutil
import sqlite3
from contextlib import closing

import pytest

from pfif_out import HarvestError
from tests.support.lists import berta
from tests.support.workspace import invented_rows, without_ids


@pytest.mark.parametrize("accident", ["deleted", "emptied", "state lost"])
def test_a_lost_ledger_stops_the_workspace_until_the_backup_is_back(desk, tmp_path, accident):
    desk.load(without_ids(invented_rows(2)))
    before, path = desk.persons(), desk.root / "state/ledger.sqlite"
    desk.api.copy_ledger(tmp_path / "backup.sqlite")
    {
        "deleted": path.unlink,
        "emptied": lambda: path.write_bytes(b""),
        "state lost": lambda: shutil.rmtree(path.parent),
    }[accident]()
    for _ in range(2):
        with pytest.raises(HarvestError, match="backup"):
            desk.load(without_ids(invented_rows(2)))
    shutil.copy(tmp_path / "backup.sqlite", path)
    assert desk.persons() == before


def test_an_empty_database_stops_it_too_until_it_starts_over(desk, database):
    desk.load([berta()])
    desk.configure(ledger=database)
    with pytest.raises(HarvestError, match="has no records"):
        desk.persons()
    desk.api.start_over()
    assert desk.load([berta()]).counts.new == 1


def test_a_failed_copy_leaves_no_file(desk, tmp_path):
    desk.load([berta()])
    with closing(sqlite3.connect(desk.root / "state/ledger.sqlite")) as connection:
        connection.execute("DROP TABLE sources")
    (folder := tmp_path / "backups").mkdir()
    with pytest.raises(HarvestError, match="sources"):
        desk.api.copy_ledger(folder / "backup.sqlite")
    assert list(folder.iterdir()) == []
