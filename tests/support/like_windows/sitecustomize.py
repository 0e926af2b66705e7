"""On PYTHONPATH, this makes every Python process spawn its children, and refuse what Windows does to an open file."""

import multiprocessing
import os
import sys
from contextlib import suppress
from pathlib import Path


def is_open(path):
    wanted = os.path.realpath(path)
    for process in Path("/proc").glob("[0-9]*"):
        with suppress(OSError):
            for descriptor in (process / "fd").iterdir():
                with suppress(OSError):
                    if os.readlink(descriptor) == wanted:
                        return True
    return False


def refuse(event, arguments):
    if event == "os.fork":
        raise OSError("there is no fork")
    paths = {"os.rename": arguments[:2], "os.remove": arguments[:1]}.get(event, ())
    for path in paths:
        # Windows has its own way to delete a temporary file that is still open.
        if str(path).startswith(os.environ["GUARDED_FOLDER"]) and is_open(path):
            raise PermissionError(13, "The file is being used by another process", str(path))


multiprocessing.set_start_method("spawn")
sys.addaudithook(refuse)
