"""Running a source as a job on one of several Scrapyd workers that share the ledger."""

import secrets
import threading
import time
from collections import Counter
from collections.abc import Mapping
from contextlib import suppress
from typing import Any
from urllib.parse import urlsplit

import httpx

from pfif_harvest.sources.discovery import Source
from pfif_out.ledger.database import Ledger
from pfif_out.ledger.runs import Run, Verdict, lock_name, record_failure, run_of_job
from pfif_out.repository.client import http_client

_PROJECT = "default"
_POLL = 0.3


class _WorkerError(Exception):
    pass


def _ask(worker: str, action: str, timeout: float = 5, **fields: Any) -> dict[str, Any]:
    try:
        with http_client(worker) as http:
            url, data = f"{worker}/{action}.json", {"project": _PROJECT, **fields}
            response = (
                http.get(url, params=data, timeout=timeout)
                if "status" in action
                else http.post(url, data=data, timeout=timeout)
            )
        reply: dict[str, Any] = response.json()
    except (httpx.RequestError, ValueError):
        raise _WorkerError("does not answer") from None
    if reply.get("status") != "ok":
        hint = ". Restart Scrapyd after adding a source" if "not found" in str(reply.get("message")) else ""
        raise _WorkerError(f"does not take the job{hint}")
    return reply


class Workers:
    def __init__(self) -> None:
        self._jobs: Counter[str] = Counter()
        self._lock = threading.Lock()

    def run(
        self, ledger: Ledger, source: Source, settings: Mapping[str, str], time_limit: float, stop: threading.Event
    ) -> Run:
        """A job that ends with no verdict goes to the next worker. The ledger drops what is repeated."""
        untried, causes = list(ledger.workspace.config.workers), []
        while True:
            with self._lock:
                worker = min(untried, key=self._jobs.__getitem__)
                self._jobs[worker] += 1
            untried.remove(worker)
            job, may_move = secrets.token_hex(8), True
            try:
                _ask(
                    worker,
                    "schedule",
                    60,
                    spider=source.name,
                    jobid=job,
                    setting=[f"{name}={value}" for name, value in settings.items()],
                )
                if run := self._watch(ledger, source.name, worker, job, time_limit, stop):
                    return run
                cause, may_move = (
                    "was told to stop"
                    if stop.is_set()
                    else f"hung on the job, past its time limit of {time_limit:g} s",
                    False,
                )
            except _WorkerError as error:
                cause = str(error)
            finally:
                with self._lock:
                    self._jobs[worker] -= 1
            causes.append(f"the worker {urlsplit(worker).netloc.rpartition('@')[2]} {cause}")
            if not (untried and may_move):
                return record_failure(ledger, source.name, "; ".join(causes), job)

    @staticmethod
    def _watch(
        ledger: Ledger, source: str, worker: str, job: str, time_limit: float, stop: threading.Event
    ) -> Run | None:
        """The verdict comes from the ledger, since Scrapyd calls a crashed job finished. None if it was cancelled."""
        # Time in the worker's queue does not count, unless the job never leaves it.
        deadline, has_started = time.monotonic() + time_limit + 30, False
        while time.monotonic() < deadline and not stop.wait(_POLL):
            try:
                state = _ask(worker, "status", job=job)["currstate"]
            except _WorkerError:
                # A crawl outlives the daemon that started it, and holds its source's lock while it does.
                state = "running" if ledger.is_locked(lock_name(source)) else "lost"
            with ledger.reading() as view:
                run = run_of_job(view, source, job)
            if run and run.verdict != Verdict.KILLED:
                return run
            if state not in ("pending", "running"):
                raise _WorkerError(
                    "was lost during the job" if state == "lost" else "ended the job with no verdict: it crashed"
                )
            if run and not has_started:
                deadline, has_started = time.monotonic() + time_limit, True
        with suppress(_WorkerError):
            _ask(worker, "cancel", job=job, signal="KILL")
        return None


# One for the process, so that the count of each worker's jobs is shared by all sources.
WORKERS = Workers()
