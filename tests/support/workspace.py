"""A workspace, and short ways to do in it what a user does."""

import csv
import json
import os
import subprocess
import sys
import textwrap
import time
from datetime import timedelta
from pathlib import Path

from adapters import Adapter
from pfif_harvest import Workspace
from pfif_harvest.lists.importing import ImportOptions, import_files
from pfif_out import read
from pfif_out.ledger.database import Ledger
from pfif_out.ledger.queries import all_records
from pfif_out.ledger.review import findings
from pfif_out.model.records import Person
from pfif_out.model.times import system_clock
from pfif_out.outbox.folder import bring_up_to_date
from pfif_out.repository.push import push_all
from pfif_out.workspace.folder import WorkspaceFolder, create_workspace

DOMAIN = "relief.example.org"
KEY = "k3y-of-the-test"
BIN = Path(sys.executable).parent

_SYLLABLES = ["ba", "ke", "lo", "mi", "nu", "ra", "so", "ti", "vu", "ze"]


def invented_name(number):
    word = "".join(_SYLLABLES[int(digit)] for digit in f"{number:04}")
    return f"{word.capitalize()}l Ex{word[::-1]}"


def invented_rows(count, **cells):
    return [
        {"ID": f"P{number}", "Name": invented_name(number), "Age": str(20 + number % 60), "Status": "Missing", **cells}
        for number in range(count)
    ]


def without_ids(rows):
    return [{name: cell for name, cell in row.items() if name != "ID"} for row in rows]


def pfif(*arguments, expect=0, **options):
    done = subprocess.run([BIN / "pfif", *map(str, arguments)], capture_output=True, text=True, timeout=120, **options)
    assert "Traceback" not in done.stderr, done.stderr
    assert expect is None or done.returncode == expect, done.stdout + done.stderr
    return done


def wait_until(condition, seconds=40):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, "the awaited condition never came about"
        time.sleep(0.05)
    return result


class Desk:
    def __init__(self, root, ledger=""):
        self.root, self.days_later = root, 0
        create_workspace(root, DOMAIN)
        self._settings, self._destinations = {"domain": DOMAIN, **({"ledger": ledger} if ledger else {})}, {"main": {}}
        self.configure()

    def configure(self, destinations=None, **settings):
        self._settings |= settings
        self._destinations = destinations or self._destinations
        lines = [f"{name} = {json.dumps(value)}" for name, value in self._settings.items()]
        for name, table in self._destinations.items():
            lines += [f"[destinations.{name}]", *(f"{key} = {json.dumps(value)}" for key, value in table.items())]
        (self.root / "pfif.toml").write_text("\n".join(lines))

    def send_to(self, url, **more):
        self.configure({"main": {"url": url, "key_env": "PFIF_KEY", "retry_for": "1s", **more}})

    @property
    def workspace(self):
        return WorkspaceFolder(self.root)

    @property
    def api(self):
        return Workspace(self.root)

    def id_of(self, name):
        return self.person(name).person_record_id

    def statuses(self):
        return {person.full_name: str(person.status) for person in self.persons() if not person.is_placeholder}

    def concerns(self):
        return [finding.concern for finding in self.findings()]

    def ledger(self):
        return Ledger(
            self.workspace, (lambda: system_clock() + timedelta(self.days_later)) if self.days_later else None
        )

    def pfif(self, *arguments, **options):
        return pfif("-C", self.root, *arguments, **options)

    def start(self, *arguments, **options):
        return subprocess.Popen([BIN / "pfif", "-C", self.root, *map(str, arguments)], text=True, **options)

    def file(self, name, content):
        """Beside the workspace, as a list that somebody was sent is."""
        path = self.root.parent / name
        if isinstance(content, list):
            with path.open("w", newline="", encoding="utf-8") as file:
                writer = csv.DictWriter(file, list(dict.fromkeys(column for row in content for column in row)))
                writer.writeheader()
                writer.writerows(content)
        else:
            path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    def load(self, content, source="list", confirmed=False, encoding="", reread=False, lift=(), **declared):
        """Imports rows, text, bytes or a path."""
        path = content if isinstance(content, Path) else self.file("list.dat", content)
        with self.ledger() as ledger:
            options = ImportOptions(source, encoding, confirmed, reread, lift)
            [run] = import_files(ledger, [path], type("Declared", (Adapter,), declared)(), options)
            self.warnings = bring_up_to_date(ledger)
        counts = run.counts
        outcomes = counts.new + counts.changed + counts.unchanged + counts.duplicate + counts.held + counts.suppressed
        assert counts.read == outcomes
        return run

    def source(self, name, base, url, spider="", adapter="pass"):
        body = textwrap.indent(textwrap.dedent(spider).strip(), "    ")
        (self.root / "sources" / f"{name}.py").write_text(
            "import scrapy\nfrom adapters import *\nfrom scrapers import *\n"
            f"class A(Adapter):\n{textwrap.indent(textwrap.dedent(adapter).strip(), '    ')}\n"
            f"class S({base}):\n    name = {name!r}\n    start_urls = {url if isinstance(url, list) else [url]!r}\n"
            f"    adapter = A\n{body}\n"
        )

    def crawl(self, *names, confirmed=False, **settings):
        """What `pfif run` does, without the cost of starting it. Gives the run, or several by name."""
        result = self.api.run(names, confirm=confirmed, settings={"PFIF_RETRY_PAUSE": "0", **settings})
        assert not result.errors
        runs = {run.source: run for run in result.runs}
        return runs.popitem()[1] if len(runs) == 1 else runs

    def push(self, *names, **options):
        with self.ledger() as ledger:
            self.warnings = bring_up_to_date(ledger)
            pushes = push_all(ledger, ledger.workspace.destinations(names), **options)
        return pushes[0] if len(pushes) == 1 else pushes

    def records(self):
        with self.ledger() as ledger, ledger.reading() as view:
            return list(all_records(view, ledger.now()))

    def persons(self):
        return [record for record in self.records() if isinstance(record, Person)]

    def person(self, name=None):
        [found] = [person for person in self.persons() if name in (None, person.full_name)]
        return found

    def findings(self):
        with self.ledger() as ledger, ledger.reading() as view:
            return findings(view, ledger.now())

    def documents(self, destination="main"):
        return sorted((self.root / "outbox" / destination).iterdir())

    def waiting(self, destination="main"):
        return [record for path in self.documents(destination) for record in read(path)]

    def files_holding(self, text):
        needles = [spelling.encode() for spelling in (text, text.lower(), text.upper())]
        paths = [Path(folder, name) for folder, _, names in os.walk(self.root) for name in names]
        return [path for path in paths if any(needle in path.read_bytes() for needle in needles)]
