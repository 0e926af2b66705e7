"""The record of each run: its verdict, cause and counts. It holds no personal details."""

import json
import logging
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict, dataclass, field
from enum import StrEnum

from sqlalchemy import delete, insert, select, update

from pfif_out.ledger.database import AnyRow, Ledger, Transaction
from pfif_out.ledger.tables import runs
from pfif_out.model.drafts import Counts

logger = logging.getLogger(__name__)

_KEPT_RUNS = 500


class Verdict(StrEnum):
    """How a run ended."""

    COMPLETE = "complete"
    INCOMPLETE = "incomplete"
    FAILED = "failed"
    # Never stored: a run with no verdict is one of these, by whether its lock is held.
    RUNNING = "running"
    KILLED = "killed"


@dataclass
class Run:
    """One crawl or import of a source: its verdict, the cause of a bad one, and what became of the rows."""

    source: str
    verdict: str = Verdict.RUNNING
    cause: str = ""
    counts: Counts = field(default_factory=Counts)
    kind: str = "crawl"
    started: str = ""
    finished: str = ""
    number: int = 0
    is_kept: bool = True
    # For the terminal only, and never stored: these can quote an address, a cell or an exception.
    details: list[str] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)
    columns: list[tuple[str, str]] = field(default_factory=list)

    def end(self, verdict: Verdict, cause: str = "") -> None:
        self.verdict, self.cause = verdict, cause


def log_run(run: Run) -> None:
    logger.info("%s: %s", run.source, "; ".join(filter(None, (run.verdict, run.cause, str(run.counts)))))


def lock_name(source: str) -> str:
    return f"source.{source}"


@contextmanager
def recorded_run(ledger: Ledger, source: str, kind: str, job: str = "") -> Iterator[Run]:
    """Has the source to itself, on every machine, and stores the verdict that the block gives the run."""
    # `pfif status` takes the lock for an instant to see whether it is free.
    with ledger.lock(lock_name(source), f"Another command is running {source}.", wait=2):
        run = Run(source, kind=kind, started=ledger.now())
        _insert(ledger, run, job)
        try:
            yield run
        finally:
            if run.verdict != Verdict.RUNNING:
                _finish(ledger, run)


def _insert(ledger: Ledger, run: Run, job: str) -> None:
    with ledger.writing() as change:
        values = {"source": run.source, "kind": run.kind, "job": job, "started": run.started}
        statement = insert(runs).values(**values, cause="", counts="{}").returning(runs.c.id)
        run.number = change.execute(statement).scalar_one()


def _finish(ledger: Ledger, run: Run) -> None:
    run.finished = ledger.now()
    mine = runs.c.source == run.source
    with ledger.writing() as change:
        values = {"verdict": str(run.verdict), "cause": run.cause, "counts": json.dumps(asdict(run.counts))}
        if not run.is_kept:
            change.execute(delete(runs).where(runs.c.id == run.number))
        change.execute(update(runs).where(runs.c.id == run.number).values(**values, finished=run.finished))
        edge = change.scalar(select(runs.c.id).where(mine).order_by(runs.c.id.desc()).offset(_KEPT_RUNS).limit(1))
        if edge:
            good = last_good_run(change, run.source)
            change.execute(delete(runs).where(mine, runs.c.id <= edge, runs.c.id != (good.number if good else 0)))


def record_failure(ledger: Ledger, source: str, cause: str, job: str = "") -> Run:
    """Gives a verdict to a job that could not give its own: it never started, crashed, or was stopped."""
    with ledger.reading() as view:
        run = run_of_job(view, source, job) if job else None
    if run and run.verdict != Verdict.KILLED:
        return run
    if not run:
        run = Run(source, started=ledger.now())
        _insert(ledger, run, job)
    run.end(Verdict.FAILED, cause)
    _finish(ledger, run)
    return run


def _run(row: AnyRow) -> Run:
    cause = row.cause if row.verdict else "the run was killed before it gave a verdict"
    counts = Counts(**json.loads(row.counts))
    return Run(
        row.source, row.verdict or Verdict.KILLED, cause, counts, row.kind, row.started, row.finished or "", row.id
    )


def run_of_job(view: Transaction, source: str, job: str) -> Run | None:
    row = view.execute(select(runs).where(runs.c.source == source, runs.c.job == job)).first()
    return _run(row) if row else None


def history(view: Transaction, source: str, count: int) -> list[Run]:
    """The latest runs, oldest first. One with no verdict is given as killed."""
    rows = view.execute(select(runs).where(runs.c.source == source).order_by(runs.c.id.desc()).limit(count))
    return [_run(row) for row in rows][::-1]


def is_imported(view: Transaction, source: str) -> bool:
    """Whether the source last came from a file, and not from a crawl."""
    return any(run.kind == "import" for run in history(view, source, 1))


def last_good_run(view: Transaction, source: str) -> Run | None:
    query = select(runs).where(runs.c.source == source, runs.c.verdict == Verdict.COMPLETE)
    row = view.execute(query.order_by(runs.c.id.desc()).limit(1)).first()
    return _run(row) if row else None


def source_names(view: Transaction) -> list[str]:
    return sorted(view.execute(select(runs.c.source).distinct()).scalars())
