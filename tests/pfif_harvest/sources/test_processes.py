"""Runs under the rules of Windows and macOS, as far as Linux can imitate them."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support import like_windows
from tests.support.site import html_table
from tests.support.workspace import invented_rows

# With no `if __name__ == "__main__"`.
SCRIPT = """
from pfif_harvest import Workspace
print("started")
workspace = Workspace()
print([workspace.run().runs[0].verdict.value for _ in range(2)], workspace.check(accept=True)[0].is_accepted)
workspace.forget(workspace.people()[0].person_record_id)
print(workspace.run().runs[0].counts.suppressed)
"""


@pytest.fixture
def windows(desk):
    paths = [*like_windows.__path__, *filter(None, [os.environ.get("PYTHONPATH")])]
    return os.environ | {"PYTHONPATH": os.pathsep.join(paths), "GUARDED_FOLDER": str(desk.root)}


def python(script, folder, environment):
    Path(folder, "script.py").write_text(script)
    return subprocess.run(
        [sys.executable, "script.py"], cwd=folder, env=environment, capture_output=True, text=True, timeout=200
    )


def test_the_imitation_refuses_to_replace_an_open_file(desk, windows):
    script = f"import os\nkept = open('pfif.toml')\nos.replace('scrapy.cfg', {str(desk.root / 'pfif.toml')!r})"
    assert "used by another process" in python(script, desk.root, windows).stderr


def test_a_script_runs_a_source_again_and_again(desk, site, windows):
    site.pages["/list"] = html_table(invented_rows(3))
    desk.source("board", "TableSpider", f"{site.url}/list")
    done = python(SCRIPT, desk.root, windows)
    assert done.stdout == "started\n['complete', 'complete'] True\n1\n", done.stderr


def test_redirected_output_keeps_every_script(desk):
    desk.load([{"Name": "試験 太郎", "Status": "Missing"}])
    assert "試験 太郎" in desk.pfif("find", "太郎", env=os.environ | {"PYTHONIOENCODING": "cp1252"}).stdout
