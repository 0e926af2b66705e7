"""Writes `first_release.sql`: python -m tests.upgrade.write_first_release PFIF

PFIF is the `pfif` command of the first release, installed from commit 740f652.
"""

import json
import shlex
import sqlite3
import subprocess
import sys
import tempfile
from contextlib import closing
from pathlib import Path

from tests.upgrade.lists import LISTS


def main(command):
    with tempfile.TemporaryDirectory() as folder:

        def pfif(*arguments):
            return subprocess.run([*command, *arguments], cwd=folder, check=True, capture_output=True, text=True).stdout

        pfif("init", "--domain", "relief.example.org")
        config = Path(folder, "pfif.toml")
        # So that the records are still live whenever the test runs.
        config.write_text("expiry_days = 3650\n" + config.read_text())
        for source, stored in LISTS.items():
            Path(folder, f"{source}.csv").write_text(stored.text, encoding="utf-8")
            pfif("import", f"{source}.csv", *(f"--{name}={value}" for name, value in stored.options.items()))
            people = map(json.loads, pfif("dump", "--as", "jsonl", "--source", source).splitlines())
            pfif("forget", *(one["person_record_id"] for one in people if stored.forgotten in one["full_name"]))
        with closing(sqlite3.connect(Path(folder, "state/ledger.sqlite"))) as ledger:
            dump = "\n".join(ledger.iterdump())
    Path(__file__).with_name("first_release.sql").write_text(f"{dump}\n", encoding="utf-8")


if __name__ == "__main__":
    main(shlex.split(sys.argv[1]))
