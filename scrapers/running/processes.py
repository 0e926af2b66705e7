"""Calling a function of `running.child` in a process of its own, under a time limit."""

import importlib
import multiprocessing
import os
import threading
import time
from multiprocessing.connection import Connection
from typing import Any

from pfif_out.model.errors import HarvestError

_CHILD = "scrapers.running.child"
# After SIGTERM, a crawl has this many seconds to store what it has read.
_GRACE = 8
_START_UP = 1
_STARTING = threading.Lock()


class ChildError(HarvestError):
    """The process gave no result."""


def _context() -> Any:
    if "forkserver" not in multiprocessing.get_all_start_methods():
        return multiprocessing.get_context("spawn")
    # Scrapy is imported once, in a server with no threads and no open ledger, and each child is a fork of that.
    context = multiprocessing.get_context("forkserver")
    context.set_forkserver_preload([_CHILD])
    return context


def warm_up() -> None:
    """Starts the server, so that it imports Scrapy while this process does other things."""
    if _context().get_start_method() == "forkserver":
        from multiprocessing import forkserver

        forkserver.ensure_running()


def _end_with_parent() -> None:
    parent = multiprocessing.parent_process()
    assert parent
    parent.join()
    os._exit(1)


def _main(pipe: Connection, function: str, arguments: tuple[Any, ...], environment: dict[str, str]) -> None:
    os.environ.clear()
    os.environ.update(environment)
    # A source's own prints must not end up in the JSON on standard output.
    os.dup2(2, 1)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    try:
        pipe.send(getattr(importlib.import_module(_CHILD), function)(*arguments))
    except HarvestError as error:
        pipe.send(HarvestError(f"{error} {getattr(error, 'detail', '')}".strip()))
    except KeyboardInterrupt:
        return
    # Threads that a source left behind must not keep the process alive.
    os._exit(0)


def call(function: str, *arguments: Any, time_limit: float, stop: threading.Event | None = None) -> Any:
    context = _context()
    receiver, sender = context.Pipe(duplex=False)
    process = context.Process(target=_main, args=(sender, function, arguments, dict(os.environ)))
    with _STARTING:
        process.start()
    sender.close()
    deadline, cause = (
        time.monotonic() + time_limit + _START_UP,
        f"it hung, and was killed at its time limit of {time_limit:g} s",
    )
    try:
        while not receiver.poll(0.1):
            if stop and stop.is_set():
                process.terminate()
                stop, deadline, cause = None, min(deadline, time.monotonic() + _GRACE), "it was stopped before its end"
            if time.monotonic() > deadline:
                raise ChildError(cause)
        result = receiver.recv()
    except EOFError:
        with _STARTING:
            process.join(1)
        code = process.exitcode or 0
        how = f"signal {-code}" if code < 0 else f"exit code {code}"
        raise ChildError(cause if "stopped" in cause else f"its process crashed or was killed ({how})") from None
    finally:
        receiver.close()
        process.kill()
        with _STARTING:
            process.join(5)
    if isinstance(result, HarvestError):
        raise result
    return result
