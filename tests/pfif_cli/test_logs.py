"""`--verbose`, and progress on a terminal."""

import os
import pty
import subprocess
from contextlib import suppress

import pytest

from tests.support.site import html_table
from tests.support.workspace import BIN, invented_rows


@pytest.mark.parametrize("arguments", [("--verbose", "preview", "board"), ("preview", "board", "--verbose")])
def test_verbose_shows_the_traceback_from_a_sources_process(desk, site, arguments):
    site.pages["/list"] = html_table(invented_rows(3))
    desk.source("board", "TableSpider", f"{site.url}/list", adapter="def skip(self, row):\n    return 1 / 0")
    done = subprocess.run([BIN / "pfif", *arguments], cwd=desk.root, capture_output=True, text=True, timeout=120)
    assert "Traceback" in done.stderr and "return 1 / 0" in done.stderr


def test_an_import_shows_its_progress_on_a_terminal_only(desk):
    path = desk.file("ward.csv", invented_rows(30))
    screen, terminal = pty.openpty()
    process = desk.start("import", path, stderr=terminal, env=os.environ | {"TERM": "xterm"})
    os.close(terminal)
    shown = b""
    with suppress(OSError), open(screen, "rb", buffering=0) as file:
        while chunk := file.read(4096):
            shown += chunk
    assert process.wait() == 0
    assert b"ward: converting" in shown
    assert "converting" not in desk.pfif("import", path).stderr
