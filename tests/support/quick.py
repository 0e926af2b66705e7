"""`pytest --quick`: no processes, no waiting for the disk, and one run of the migrations for all new SQLite ledgers."""

import multiprocessing.process
import sqlite3
import subprocess
from contextlib import closing

import pytest

from pfif_harvest.sources.schedule import SourceRunner
from pfif_out.ledger.database import Ledger
from pfif_out.ledger.engines import Sqlite

# Only the test's own thread can skip it, and the desk runs sources in others.
starts_a_process_in_a_thread = pytest.mark.skipif("config.getoption('quick')", reason="it starts a process")


def _skip(*_, **__):
    pytest.skip("it starts a process")


def be_quick():
    subprocess.Popen.__init__ = multiprocessing.process.BaseProcess.start = SourceRunner.run = _skip
    upgrade, configure, empty_ledger = Ledger._upgrade, Sqlite._configure, []

    def upgrade_or_copy(ledger):
        is_new = isinstance(ledger.backend, Sqlite) and not ledger.backend.path.stat().st_size
        if is_new and empty_ledger:
            ledger.backend.path.write_bytes(empty_ledger[0])
            return
        upgrade(ledger)
        if is_new:
            with closing(sqlite3.connect(ledger.backend.path)) as connection:
                empty_ledger.append(connection.serialize())

    def configure_without_waiting(connection, record):
        configure(connection, record)
        connection.execute("PRAGMA synchronous = OFF")

    Ledger._upgrade, Sqlite._configure = upgrade_or_copy, staticmethod(configure_without_waiting)
