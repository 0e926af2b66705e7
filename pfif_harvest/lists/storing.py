"""A batch of rows into the ledger, and the verdict on it."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing

from adapters.batch import Batch, ColumnError, lacks_a_default
from adapters.row import Row
from pfif_harvest.lists.pfif_tables import PfifTables
from pfif_out.ledger.clones import store_records
from pfif_out.ledger.database import Ledger
from pfif_out.ledger.intake.intake import IdsReplacedError, Intake, IntakeOptions, RowReader, listed_before
from pfif_out.ledger.remarks import ask_about_the_list, tally_statuses
from pfif_out.ledger.runs import Run, Verdict
from pfif_out.model.drafts import Counts, Draft, Outcome
from pfif_out.model.progress import Progress
from pfif_out.model.times import moment_of

# A list that loses more than a third of its people at once has more likely broken than shrunk.
_FAR_FEWER = 2 / 3
_FEWEST_MISSED = 5
_ROWS_BETWEEN_REPORTS = 1000


def store_batch(ledger: Ledger, run: Run, batch: Batch, options: IntakeOptions, faults: Sequence[str] = ()) -> bool:
    """Gives the run its counts and verdict. Returns whether the rows include somebody who has been erased."""
    causes = [*faults, *batch.unread]
    now = moment_of(run.started)
    try:
        batch.settle(now, skip_pfif=True)
    except ColumnError as error:
        run.counts = Counts(read=batch.count, held=batch.count)
        run.details += filter(None, [error.detail])
        run.end(Verdict.FAILED, "; ".join([*causes, str(error)]))
        return False
    with closing(Intake(ledger, run.source, options.domain)) as intake:
        run.counts = intake.counts
        tables = PfifTables(batch, run.source, options.domain, intake, now)
        with_former = intake.has_persons_of_older_rules()

        def convert(row: Row) -> Outcome:
            return batch.convert(row, with_former).outcome

        rows = _reported(tables.other_rows(), batch, run.source)
        intake.take(rows, RowReader(batch.outcome_texts(), batch.cells_text, convert))
        intake.take(tables.drafts(), RowReader(_outcome_text, _outcome_text, lambda outcome: outcome))
        run.columns, run.notices = batch.columns() + tables.columns(), run.notices + batch.notices
        causes += batch.crashes
        run.details += batch.crashes.values()
        batch.on_progress(Progress(run.source, "storing"))
        with ledger.reading() as view:
            before = listed_before(view, run.source)
        is_checked = options.is_crawl and not (options.rolling or options.confirmed or causes)
        if is_checked and intake.people < before * _FAR_FEWER and before - intake.people >= _FEWEST_MISSED:
            causes.append(
                f"far fewer rows than before: {intake.people} people, against {before}."
                " If the list has really shrunk, run again with --confirm"
            )
        try:
            intake.finish(options, is_whole=not causes)
        except IdsReplacedError as error:
            run.end(Verdict.FAILED, "; ".join([*faults, str(error)]))
            return True
        saw_erased = intake.saw_erased
    for records, origin, is_row in tables.records():
        counts = store_records(ledger, records, run.source, origin)
        run.counts.add(counts if is_row else Counts(notes=counts.notes))
        saw_erased |= bool(counts.suppressed)
    run.notices += tables.warnings.lines()
    _ask_if_no_status(ledger, run, batch, with_samples=not saw_erased)
    if run.counts.held == run.counts.read:
        run.end(Verdict.FAILED, "; ".join([*causes, "no row could become a person: see `pfif review`"]))
    else:
        run.end(Verdict.INCOMPLETE if causes else Verdict.COMPLETE, "; ".join(causes))
    return saw_erased


def _reported(rows: Iterable[Row], batch: Batch, source: str) -> Iterator[Row]:
    for done, row in enumerate(rows):
        if done % _ROWS_BETWEEN_REPORTS == 0:
            batch.on_progress(Progress(source, "converting", done, batch.count))
        yield row


def _outcome_text(outcome: Outcome) -> str:
    """A row under PFIF's names is known by the draft that it makes, in the fields that the first release had."""
    if not isinstance(outcome, Draft):
        return repr(outcome)
    fields = Draft._fields[: Draft._fields.index("is_partial") + 1]
    return f"Draft({', '.join(f'{name}={getattr(outcome, name)!r}' for name in fields)})"


def _ask_if_no_status(ledger: Ledger, run: Run, batch: Batch, with_samples: bool) -> None:
    with ledger.reading() as view:
        tally = tally_statuses(view, run.source)
    questions = batch.questions_if_no_status() if lacks_a_default(tally.people, tally.spoken_for) else []
    if tally.people and not tally.with_status:
        run.notices.append("Nobody on this list has a status.")
    ask_about_the_list(ledger, run.source, [one if with_samples else one._replace(detail="") for one in questions])
