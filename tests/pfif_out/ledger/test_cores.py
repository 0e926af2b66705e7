"""Sharing rows among the cores changes nothing but the time."""

import json
import os
import signal
import subprocess
import sys
import textwrap
from pathlib import Path

import pytest

from tests.support.workspace import Desk, invented_rows, wait_until

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="rows are shared among cores only on Linux")


def program(work):
    """In a process of its own, since pytest's has threads."""
    start = "import json, os, signal, time\nfrom pfif_out.ledger.intake.cores import shared_map\nfirst = os.getpid()\n"
    end = "os.sched_getaffinity = lambda _: {0, 1}\nprint(json.dumps(shared_map(work, range(2500))))"
    return subprocess.Popen([sys.executable, "-c", f"{start}{textwrap.dedent(work)}\n{end}"], stdout=subprocess.PIPE)


def test_results_keep_their_order_across_processes():
    results = json.loads(program("def work(number): return number, os.getpid()").communicate()[0])
    assert [number for number, _ in results] == list(range(2500))
    assert len({pid for _, pid in results}) == 2


@pytest.mark.parametrize("mishap", ["os.kill(os.getpid(), signal.SIGKILL)", "raise MemoryError"])
def test_the_share_of_a_lost_process_is_done_again(mishap):
    work = f"""
        def work(number):
            if number == 2000 and os.getpid() != first:
                {mishap}
            return number
    """
    assert json.loads(program(work).communicate()[0]) == list(range(2500))


def test_a_fork_ends_with_its_killed_parent():
    work = """
        def work(number):
            if number == 1250:
                print(os.getpid(), flush=True)
            time.sleep(0.1)
    """
    with program(work) as parent:
        status = Path(f"/proc/{int(parent.stdout.readline())}/status")
        parent.send_signal(signal.SIGKILL)

    def has_ended():
        try:
            return "zombie" in status.read_text()
        except OSError:
            return True

    wait_until(has_ended)


def test_a_long_list_gives_the_same_on_one_core_and_on_several(tmp_path):
    rows = invented_rows(2600, Updated="2026-06-01 10:00", Hidden="")
    rows[2000]["Name"], rows[2100]["Hidden"], rows[2200]["Age"], rows[2300] = "", "yes", "old", rows[5]
    one_core = {"preexec_fn": lambda: os.sched_setaffinity(0, [min(os.sched_getaffinity(0))])}
    outcomes = []
    for name, options in (("one", one_core), ("several", {})):
        desk = Desk(tmp_path / name)
        [run] = json.loads(desk.pfif("import", desk.file("list.csv", rows), "--json", **options).stdout)["runs"]
        people = [(one[0], *one[3:-1], [note[4:] for note in one.notes]) for one in desk.persons()]
        outcomes.append((run["counts"], people, [(one.concern, len(one.cases)) for one in desk.findings()]))
    assert outcomes[0] == outcomes[1]
    assert [outcomes[1][0][name] for name in ("new", "duplicate", "held", "suppressed")] == [2597, 1, 1, 1]


def test_a_hook_that_keeps_state_sees_every_row_of_a_long_list_once(desk):
    seen = []
    desk.load(invented_rows(2100), skip=lambda _, row: seen.append(row["ID"]))
    assert seen == [f"P{number}" for number in range(2100)]
