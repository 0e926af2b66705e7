"""Two real Scrapyd daemons on one PostgreSQL."""

import os
import signal
import subprocess
from contextlib import ExitStack, contextmanager, suppress

import httpx

from pfif_cli.demo import KEYS, add_sample_sources
from pfif_out.ledger.runs import history, lock_name
from tests.support.site import free_port, html_table
from tests.support.workspace import BIN, Desk, invented_rows, wait_until

ROWS = invented_rows(3)


@contextmanager
def scrapyd(desk):
    url = f"http://127.0.0.1:{(port := free_port())}"
    (desk.root / "scrapyd.conf").write_text(
        f"[scrapyd]\nbind_address = 127.0.0.1\nhttp_port = {port}\npoll_interval = 0.2\n"
    )
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    daemon = subprocess.Popen([BIN / "scrapyd"], cwd=desk.root, start_new_session=True, **quiet)

    def is_up():
        with suppress(httpx.TransportError):
            return httpx.get(f"{url}/daemonstatus.json", trust_env=False)

    try:
        wait_until(is_up)
        yield url, daemon
    finally:
        with suppress(ProcessLookupError):
            os.killpg(daemon.pid, signal.SIGKILL)
        daemon.wait()


def people(desk):
    return sorted(
        (person[0].partition(".org/")[2].partition(".")[0], person.full_name, person.status)
        for person in desk.persons()
    )


def test_workers_give_what_one_machine_gives_though_one_is_killed(tmp_path, database, samples, site, monkeypatch):
    monkeypatch.setenv("POSKO_KEY", KEYS["POSKO_KEY"])
    alone = Desk(tmp_path / "alone")
    coordinator, *workers = (Desk(tmp_path / name, ledger=database) for name in ("coordinator", "one", "two"))
    site.pages["/list"] = html_table(ROWS)
    for desk in (alone, coordinator, *workers):
        add_sample_sources(desk.root, samples.url)
        # It tells the site which worker it is on.
        desk.source("a_victim", "TableSpider", f"{site.url}/list?on={desk.root.name}")
    alone.crawl()

    with ExitStack() as stack:
        urls, daemons = zip(*(stack.enter_context(scrapyd(worker)) for worker in workers), strict=True)
        coordinator.configure(workers=list(urls))
        killed = []

        def kill_the_first_to_ask(asked):
            if not killed:
                killed.append(asked.query["on"])
                os.killpg(daemons[("one", "two").index(killed[0])].pid, signal.SIGKILL)
            return html_table(ROWS)

        site.pages["/list"] = kill_the_first_to_ask
        coordinator.pfif("run")
        assert people(coordinator) == people(alone)
        assert len(coordinator.waiting()) == len(people(alone))
        assert {asked.query["on"] for asked in site.requests("/list")} == {"alone", "one", "two"}
        assert all(worker.files_holding(ROWS[0]["Name"]) == [] for worker in workers)
        with coordinator.ledger() as ledger, ledger.reading() as view:
            assert [run.verdict for run in history(view, "a_victim", 5)] == ["killed", "complete"]
            assert not ledger.is_locked(lock_name("a_victim"))

        # Scrapyd calls this job finished.
        for desk in workers:
            desk.source(
                "a_victim", "TableSpider", f"{site.url}/list", 'def read_rows(self, page): __import__("os")._exit(0)'
            )
        assert "no verdict" in coordinator.pfif("run", "a_victim", expect=1).stderr
