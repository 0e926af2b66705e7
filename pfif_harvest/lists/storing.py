"""A batch of rows into the ledger, and the verdict on it."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from dataclasses import replace
from typing import NamedTuple

from adapters.batch import Batch, ColumnError, lacks_a_default
from adapters.row import Row
from adapters.vocabulary import header_phrase
from pfif_harvest.lists.packing import RowPacker, is_worth_sharing
from pfif_harvest.lists.pfif_tables import PfifTables
from pfif_harvest.lists.withholding import withholding_more
from pfif_out.ledger.clones import store_records
from pfif_out.ledger.database import Ledger
from pfif_out.ledger.intake.intake import Intake, RefusedRunError, RowReader
from pfif_out.ledger.intake.options import IntakeOptions
from pfif_out.ledger.mends import Mends
from pfif_out.ledger.remarks import ask_about_the_list, tally_statuses
from pfif_out.ledger.runs import Run, Verdict
from pfif_out.ledger.source_memory import SourceMemory, recall
from pfif_out.model.drafts import Counts, Draft, Held, Outcome
from pfif_out.model.progress import Progress
from pfif_out.model.quoting import NoteLabels
from pfif_out.model.times import moment_of

# A list that loses more than a third of its people at once has more likely broken than shrunk.
_FAR_FEWER = 2 / 3
_FEWEST_MISSED = 5
_ROWS_BETWEEN_REPORTS = 1000


class Stored(NamedTuple):
    # Whether the rows include somebody who has been erased, so that their pages must not be kept.
    lists_erased: bool = False
    # Whether the ledger now says what these rows say.
    is_current: bool = False


def store_batch(ledger: Ledger, run: Run, batch: Batch, options: IntakeOptions, faults: Sequence[str] = ()) -> Stored:
    """Gives the run its counts and verdict."""
    with ledger.reading() as view:
        memory = recall(view, run.source)
    try:
        batch.settle(moment_of(run.started), skip_pfif=True)
        _refuse_a_renamed_secret(batch, memory)
    except ColumnError as error:
        run.counts = Counts(read=batch.count, held=batch.count)
        run.details += filter(None, [error.detail])
        run.end(Verdict.FAILED, "; ".join([*faults, *batch.unread, str(error)]))
        return Stored()
    absent = {column: quoted for column, quoted in memory.columns.items() if not batch.columns_called(column)}
    options = replace(
        options,
        says_no_default=options.says_no_default or batch.declared.says_no_default,
        columns=memory.columns | batch.quoted_columns(),
        absent_labels=NoteLabels(absent).roles.keys() - NoteLabels(batch.quoted_columns()).roles.keys(),
        unnamed_words=batch.declared.vocabulary.words("unnamed", any_language=True),
    )
    with withholding_more(ledger, run, batch):
        return _store(ledger, run, batch, options, faults, memory.listed)


def _refuse_a_renamed_secret(batch: Batch, memory: SourceMemory) -> None:
    """A withheld column that is gone may be back under another header."""
    gone = [name for name in batch.declared.fields.get("withhold", ()) if not batch.columns_called(name)]
    known = set(map(header_phrase, memory.columns))
    new = [
        column
        for column, quoted in batch.quoted_columns().items()
        if header_phrase(column) not in known and quoted.role not in ("withhold", "serial")
    ]
    if gone and new and batch.count:
        raise ColumnError(
            f'the column "{gone[0]}", which this source withholds, is missing, and there are new ones. Withhold it'
            " under its new name if it has one, and drop the old with --lift withhold=COLUMN",
            f"The new columns are {', '.join(new)}.",
        )


def _store(
    ledger: Ledger, run: Run, batch: Batch, options: IntakeOptions, faults: Sequence[str], listed_before: int
) -> Stored:
    causes, now = [*faults, *batch.unread], moment_of(run.started)
    with closing(Intake(ledger, run, options)) as intake:
        run.counts = intake.counts
        tables = PfifTables(batch, run.source, options.domain, intake, now)
        with_former = intake.has_persons_of_older_rules()

        mends = Mends(ledger, run.source)

        def convert(row: Row) -> Outcome:
            outcome = batch.convert(row, with_former).outcome
            if not isinstance(outcome, Held) or (changed := mends.of(outcome.cells)) is None:
                return outcome
            row.update(changed)
            row.fault = ""
            mended = batch.convert(row, with_former).outcome
            # A row that is still held keeps the source's own cells, by which its next mend is found.
            return mended._replace(cells=outcome.cells) if isinstance(mended, Held) else mended

        reader = RowReader(batch.outcome_texts(), batch.cells_text, convert)
        if is_worth_sharing(batch):
            reader = replace(reader, pack_ahead=RowPacker(batch.converters, intake.hashes, with_former).on_all_cores)
        intake.take(_reported(tables.other_rows(), batch, run.source), reader)
        intake.take(tables.drafts(), RowReader(_outcome_text, _outcome_text, lambda outcome: outcome))
        run.columns, run.notices = batch.columns() + tables.columns(), run.notices + batch.notices
        causes += batch.crashes
        run.details += batch.crashes.values()
        batch.on_progress(Progress(run.source, "storing"))
        is_checked = options.is_crawl and not (options.rolling or options.confirmed or causes)
        if (
            is_checked
            and intake.people < listed_before * _FAR_FEWER
            and listed_before - intake.people >= _FEWEST_MISSED
        ):
            causes.append(
                f"far fewer rows than before: {intake.people} people, against {listed_before}."
                " If the list has really shrunk, run again with --confirm"
            )
        try:
            intake.finish(is_whole=not causes)
        except RefusedRunError as error:
            run.end(Verdict.FAILED, "; ".join([*faults, str(error)]))
            return Stored(lists_erased=True)
        saw_erased = intake.saw_erased
    for records, origin, is_row in tables.records():
        counts = store_records(ledger, records, run, origin)
        run.counts.add(counts if is_row else Counts(notes=counts.notes))
        saw_erased |= bool(counts.suppressed)
    run.notices += tables.warnings.lines()
    _ask_if_no_status(ledger, run, batch, with_samples=not saw_erased)
    if run.counts.held == run.counts.read:
        run.end(Verdict.FAILED, "; ".join([*causes, "no row could become a person: see `pfif review`"]))
    else:
        run.end(Verdict.INCOMPLETE if causes else Verdict.COMPLETE, "; ".join(causes))
    return Stored(saw_erased, is_current=not intake.is_older)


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
