"""Running sources a few at once, and delivering what each brings as soon as it ends; once, or on a schedule."""

import logging
import secrets
import threading
import time
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from queue import Empty, SimpleQueue

from pfif_harvest.delivery import announce, refresh_outbox
from pfif_harvest.sources.discovery import Source, discover, sources_in, without_rivals
from pfif_harvest.sources.processes import ChildError, call
from pfif_harvest.sources.rounds import Event
from pfif_out.ledger.clock_jumps import check_clock
from pfif_out.ledger.database import Ledger
from pfif_out.ledger.runs import Run, Verdict, log_run, record_failure
from pfif_out.model.errors import HarvestError
from pfif_out.model.progress import OnProgress, ignore_progress
from pfif_out.model.tracebacks import as_our_bug, log_traceback
from pfif_out.repository.outcome import Push
from pfif_out.workspace.folder import WorkspaceFolder
from scrapers.source_files import source_files

logger = logging.getLogger(__name__)

_TICK = 0.5
_SHUTDOWN_SECONDS = 12


@dataclass(frozen=True)
class RunOptions:
    names: Sequence[str] = ()
    settings: Mapping[str, str] = field(default_factory=dict)
    push: bool = False
    # Seconds between the starts of a source's runs, or 0 to run each once.
    every: float = 0
    confirmed: bool = False
    stop: threading.Event = field(default_factory=threading.Event)
    on_progress: OnProgress = ignore_progress
    reread: bool = False


class SourceRunner:
    """Each task has a thread, and `report` is called in the thread that calls `run`."""

    def __init__(self, workspace: WorkspaceFolder, options: RunOptions, report: Callable[[Event], None]) -> None:
        self._workspace, self._options, self._report = workspace, options, report
        self._stop = options.stop
        self._events: SimpleQueue[tuple[str, list[Event]]] = SimpleQueue()
        # Tasks by name: "source …", "file …", "push …", "upkeep" and "webhook". One of each name runs at a time.
        self._busy: set[str] = set()
        self._wanted: dict[str, Callable[[], Sequence[Event]]] = {}
        self._files: dict[Path, tuple[int, list[Source]]] = {}
        self._started: dict[str, float] = {}
        self._last_delivery = time.monotonic()

    def run(self) -> None:
        options, workspace = self._options, self._workspace
        chosen = (
            discover(workspace.sources, options.names, workspace.config.time_limit)
            if options.names or not options.every
            else []
        )
        if not chosen and not options.every:
            logger.warning("There are no sources yet. `pfif new NAME URL` writes one.")
            self._deliver()
        while not self._stop.is_set():
            self._start_due(self._current_sources() if options.every else chosen)
            for name in [name for name in self._wanted if name not in self._busy]:
                self._start(name, self._wanted.pop(name))
            if not (options.every or self._busy):
                return
            self._collect()
            if options.every and time.monotonic() - self._last_delivery > options.every:
                # Expiry, and a destination that was down, must not wait for a source.
                self._deliver()
        deadline = time.monotonic() + _SHUTDOWN_SECONDS
        while self._busy and time.monotonic() < deadline:
            self._collect()
        if "upkeep" in self._wanted:
            self._start("upkeep", self._wanted["upkeep"])
            self._collect(_SHUTDOWN_SECONDS)

    def _start(self, name: str, task: Callable[[], Sequence[Event]]) -> None:
        def work() -> None:
            events: list[Event] = []
            try:
                events = list(task())
            except HarvestError as error:
                events = [error]
            except OSError as error:
                events = [HarvestError(f"{error.filename or 'A file'}: {error.strerror}.")]
            except Exception as error:
                log_traceback(error)
                events = [HarvestError(f"{name}: {as_our_bug(error)}.")]
            finally:
                self._events.put((name, events))

        self._busy.add(name)
        threading.Thread(target=work, daemon=True).start()

    def _collect(self, wait: float = _TICK) -> None:
        try:
            name, events = self._events.get(timeout=wait)
        except Empty:
            return
        self._busy.discard(name)
        for event in events:
            self._report(event)
        if name.startswith("source "):
            self._deliver()
        elif name == "upkeep" and self._options.push:
            destinations = self._workspace.destinations()
            for destination in [one for one in destinations if one.url] or destinations:
                self._wanted[f"push {destination.name}"] = partial(self._push, destination.name)
        if name == "upkeep" or name.startswith("push "):
            self._wanted["webhook"] = self._announce

    def _deliver(self) -> None:
        self._last_delivery = time.monotonic()
        self._wanted["upkeep"] = self._upkeep

    def _current_sources(self) -> list[Source]:
        """A new or edited file is looked at in the background, since its import may hang."""
        changed = {path: path.stat().st_mtime_ns for path in source_files(self._workspace.sources) if path.exists()}
        for path, modified in changed.items():
            if self._files.get(path, (None,))[0] != modified and f"file {path.name}" not in self._busy:
                self._start(f"file {path.name}", partial(self._look_at, path, modified))
        sources = without_rivals([source for path in changed for source in self._files.get(path, (0, []))[1]])
        return [source for source in sources if not self._options.names or source.name in self._options.names]

    def _look_at(self, path: Path, modified: int) -> list[Event]:
        self._files[path] = modified, sources_in(path, self._workspace.config.time_limit)
        return []

    def _start_due(self, sources: list[Source]) -> None:
        now, every = time.monotonic(), self._options.every
        for source in sorted(sources, key=lambda source: self._started.get(source.name, -1)):
            last, name = self._started.get(source.name), f"source {source.name}"
            is_due = last is None or (every and now - last >= (source.every or every))
            if (
                is_due
                and name not in self._busy
                and sum(task.startswith("source ") for task in self._busy) < self._workspace.config.parallel
            ):
                self._started[source.name] = now
                self._start(name, partial(self._run_source, source))

    def _ledger(self) -> Ledger:
        """With the settings as they are now: a run of weeks outlives edits to them."""
        self._workspace = WorkspaceFolder(self._workspace.root)
        return Ledger(self._workspace)

    def _run_source(self, source: Source) -> list[Event]:
        logger.debug("%s: starting", source.name)
        job = secrets.token_hex(8)
        try:
            run = self._failed(source, source.fault, job) if source.fault else self._crawled(source, job)
        except ChildError as error:
            run = self._failed(source, str(error), job)
        except HarvestError as error:
            run = Run(source.name, Verdict.FAILED, str(error))
        log_run(run)
        return [run]

    def _crawled(self, source: Source, job: str) -> Run:
        options, config = self._options, self._workspace.config
        limit = source.time_limit or config.time_limit
        # As settings, these reach a worker's `scrapy crawl` too.
        settings = {**options.settings, "PFIF_CONFIRM": str(options.confirmed), "PFIF_REREAD": str(options.reread)}
        if config.workers:
            from pfif_harvest.sources.scrapyd import WORKERS

            with self._ledger() as ledger:
                return WORKERS.run(ledger, source, settings, limit, self._stop)
        arguments = self._workspace.root, source, settings, job
        run: Run = call("run", *arguments, time_limit=limit, stop=self._stop, on_progress=options.on_progress)
        return run

    def _failed(self, source: Source, cause: str, job: str) -> Run:
        with self._ledger() as ledger:
            run = record_failure(ledger, source.name, cause, job)
        run.details += filter(None, [source.detail])
        return run

    def _upkeep(self) -> list[Event]:
        with self._ledger() as ledger:
            refresh_outbox(ledger)
        return []

    def _push(self, name: str) -> list[Push]:
        from pfif_out.repository.push import push_all

        with self._ledger() as ledger:
            check_clock(ledger)
            return push_all(ledger, ledger.workspace.destinations([name]), on_progress=self._options.on_progress)

    def _announce(self) -> list[Event]:
        if self._workspace.config.webhook or self._workspace.config.webhook_env:
            with self._ledger() as ledger:
                announce(ledger)
        return []
