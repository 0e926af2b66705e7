"""Seeded rounds of kills, lost replies, short writes, corrections and undo: `python -m tests.support.faults 200`."""

import os
import random
import signal
import subprocess
import sys
import tempfile
import threading
import time
from contextlib import suppress
from pathlib import Path

from pfif_out.repository.rehearsal import Rehearsal
from tests.support.mirrors import DECIDED
from tests.support.site import Site, paged_table
from tests.support.workspace import DOMAIN, KEY, Desk, invented_rows, without_ids

STATUSES = {"Missing": "believed_missing", "Found": "believed_alive", "Deceased": "believed_dead"}
MOMENTS = ("crawl", "ledger", "outbox", "upload")


class Round:
    def __init__(self, seed, folder, site, repository):
        self.chance, self.site, self.repository = random.Random(seed), site, repository
        self.desk, self.seed = Desk(folder / "workspace"), seed
        self.rows = invented_rows(230, Hair="") if seed % 2 else without_ids(invented_rows(230, Hair=""))
        self.desk.send_to(repository.url, retry_for="5s")
        self.desk.source("board", "TableSpider", f"{site.url}/list")
        self.kills = []

    def move_the_site_on(self):
        for row in self.chance.sample(self.rows, 120):
            row.update(
                self.chance.choice(
                    [{"Status": self.chance.choice(list(STATUSES))}, {"Hair": self.chance.choice(["Red", "Grey"])}]
                )
            )

    def killed_run(self, moment):
        reached, count = threading.Event(), [self.chance.randint(1, 3)]

        def tick(at):
            count[0] -= at == moment
            if count[0] <= 0:
                reached.set()

        def page(asked):
            tick("crawl")
            if moment == "ledger" and asked.query.get("page") == "5":
                threading.Timer(self.chance.uniform(0, 0.25), reached.set).start()
            return paged_table(self.rows, 50)(asked)

        def interfere(answer):
            reply = answer()
            tick("upload")
            return None if self.chance.random() < 0.25 else reply

        self.site.pages["/list"], self.repository.interfere = page, interfere
        self.repository.store.datastore_fails = lambda ids: self.chance.random() < 0.2
        outbox = self.desk.root / "outbox/main"
        before = set(outbox.iterdir())
        process = self.desk.start("run", "--push", start_new_session=True, stderr=subprocess.DEVNULL)
        while process.poll() is None and not reached.wait(0.001):
            if moment == "outbox" and set(outbox.iterdir()) - before:
                break
        self.kills += [moment] * (process.poll() is None)
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
        process.wait()
        # A request that was on its way is still answered.
        time.sleep(0.05)

    def slip_and_mend(self):
        """An operator corrects somebody, and undoes the last run, which was perhaps killed half way."""
        if not (people := self.desk.api.people()):
            return
        person, city = self.chance.choice(people), f"Town {self.chance.randint(1, 99)}"
        self.desk.api.correct(person.person_record_id, {"status": None, "home_city": city}, **DECIDED)
        self.desk.api.correct(person.person_record_id, {"status": person.status}, **DECIDED)
        if self.chance.random() < 0.7:
            undo = self.desk.start("undo", "board", stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
            with suppress(subprocess.TimeoutExpired):
                undo.wait(self.chance.uniform(0.3, 3))
            self.kills += ["undo"] * (undo.poll() is None)
            undo.kill()
            undo.wait()

    def play(self):
        for step in range(3):
            self.killed_run(MOMENTS[(self.seed + step) % len(MOMENTS)])
            self.slip_and_mend()
            self.move_the_site_on()
        self.repository.interfere, self.repository.store.datastore_fails = lambda answer: answer(), lambda ids: False
        self.desk.pfif("run", "--push")
        store, persons = self.repository.store, self.desk.persons()
        listed = sorted((row["Name"], STATUSES[row["Status"]], row["Hair"]) for row in self.rows)
        assert sorted((one.full_name, one.status, one.other.get("127.0.0.1/hair")) for one in persons) == listed
        assert {an_id: (one[2:-1], store.status(an_id)) for an_id, one in store.persons.items()} == {
            one[0]: (one[2:-1], one.status) for one in persons
        }
        assert {an_id: note._replace(entry_date="") for an_id, note in store.notes.items()} == {
            note.note_record_id: note._replace(entry_date="") for one in persons for note in one.notes
        }
        assert self.desk.documents() == []
        return self.kills


def play_round(seed, folder):
    """Returns the moments at which a run was killed."""
    with Site() as site, Rehearsal(DOMAIN, KEY) as repository:
        return Round(seed, folder, site, repository).play()


if __name__ == "__main__":
    from collections import Counter
    from concurrent.futures import ProcessPoolExecutor

    os.environ["PFIF_KEY"] = KEY
    with tempfile.TemporaryDirectory() as scratch, ProcessPoolExecutor(os.cpu_count() + 1) as pool:
        seeds = range(int(sys.argv[1]))
        kills = Counter(
            moment
            for moments in pool.map(play_round, seeds, [Path(scratch, str(seed)) for seed in seeds])
            for moment in moments
        )
    print(f"{len(seeds)} rounds ended with the repository equal to the ledger. Kills: {dict(kills)}")
