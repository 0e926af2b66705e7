"""Killed at any moment, or out of disk, the next run finishes the job."""

import resource
import subprocess

import pytest

from tests.support.faults import play_round
from tests.support.workspace import invented_rows


@pytest.mark.parametrize("seed", range(4))
def test_after_kills_and_lost_writes_the_repository_equals_the_ledger(tmp_path, seed):
    assert play_round(seed, tmp_path)


@pytest.mark.parametrize("limit", [40_000, 250_000])
def test_out_of_disk_gives_a_clear_error_and_the_next_run_finishes(desk, limit):
    desk.ledger().close()
    path = desk.file("list.csv", invented_rows(400))
    full = desk.pfif(
        "import", path, expect=1, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (limit, limit))
    )
    assert "Error: " in full.stderr
    desk.pfif("import", path)
    assert len(desk.waiting()) == len(desk.persons()) == 400


def test_commands_at_once_lose_and_double_nobody(any_desk):
    paths = [any_desk.file(f"list{number}.csv", invented_rows(300)) for number in range(3)]
    commands = [any_desk.start("import", path, "--source", path.stem, stderr=subprocess.DEVNULL) for path in paths]
    assert [command.wait() for command in commands] == [0, 0, 0]
    assert len({person[0] for person in any_desk.waiting()}) == len(any_desk.waiting()) == 900
