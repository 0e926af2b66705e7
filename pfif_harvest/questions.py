"""`Workspace.questions`: what awaits review a page at a time, and answers that apply at once."""

from collections.abc import Callable, Mapping

from adapters.options import EDITION_ATTRIBUTES, Options, answered, as_answers, joined, without_answer
from adapters.saved_answers import answers_text, read_answers
from pfif_harvest.sources.rounds import Round
from pfif_out.formats.files import whole_file
from pfif_out.ledger.database import Ledger
from pfif_out.ledger.decision_log import Deed, record_decision
from pfif_out.ledger.mends import Mends
from pfif_out.ledger.review import Case, Finding
from pfif_out.ledger.review_pages import FindingsPage, one_finding, page_of_findings
from pfif_out.ledger.runs import Run, Verdict, is_imported
from pfif_out.ledger.source_memory import recall, remember
from pfif_out.model.answers import Answer
from pfif_out.model.drafts import check_source_name
from pfif_out.model.errors import HarvestError, UsageError
from pfif_out.model.progress import OnProgress


def _edit_answers(ledger: Ledger, source: str, edit: Callable[[Options], Options]) -> None:
    path = ledger.workspace.answers(source)
    with ledger.lock("answers", "Another answer is being saved."), whole_file(path) as file:
        file.write(answers_text(edit(read_answers(path))).encode())


class Questions:
    """`answer`, `retract` and `mend` read the source again and give that run.

    They give None for an imported list whose file is gone. Then they apply when the list is next imported.
    """

    def __init__(
        self, open_ledger: Callable[[], Ledger], crawl: Callable[[str], Round], on_progress: OnProgress
    ) -> None:
        self._open_ledger, self._crawl, self._on_progress = open_ledger, crawl, on_progress

    def page(self, source: str = "", *, skip: int = 0, limit: int = 20) -> FindingsPage:
        """The findings of `review`, in its order, each with its first cases only."""
        with self._open_ledger() as ledger, ledger.reading() as view:
            return page_of_findings(view, ledger.now(), source, skip, limit)

    def find(self, source: str, concern: str, key: str, *, skip: int = 0) -> Finding | None:
        """One finding of a page, with its cases from `skip` on. None once it is settled."""
        with self._open_ledger() as ledger, ledger.reading() as view:
            return one_finding(view, ledger.now(), source, concern, key, skip)

    def answer(self, finding: Finding, answer: Answer, *, by: str) -> Run | None:
        """Declares one of the finding's answers for its source, where every later import or crawl finds it."""
        if answer not in finding.answers:
            raise UsageError("That is not one of the answers to this question.")
        with self._open_ledger() as ledger:
            with ledger.reading() as view:
                roles = recall(view, finding.source).column_roles
            if finding.is_import:
                run = self._answer_for_an_import(ledger, finding.source, answered({}, answer, roles))
                if run and run.verdict == Verdict.FAILED:
                    return run
            else:
                _edit_answers(ledger, finding.source, lambda saved: answered(saved, answer, roles))
            with ledger.writing() as change:
                record_decision(change, finding.source, Deed.ANSWERED, finding.subject, by, answer.option)
        return run if finding.is_import else self._crawl(finding.source).only_run()

    def answers(self, source: str) -> list[Answer]:
        """What has been declared for a source, besides what its own file says."""
        with self._open_ledger() as ledger, ledger.reading() as view:
            if is_imported(view, source):
                memory = recall(view, source)
                return as_answers(memory.options | memory.last_options)
            return as_answers(read_answers(ledger.workspace.answers(check_source_name(source))))

    def retract(self, source: str, answer: Answer, *, by: str) -> Run | None:
        """Takes one of `answers` back."""
        if answer not in self.answers(source):
            raise HarvestError(f"{source} has no such answer. Somebody may have taken it back already.")
        with self._open_ledger() as ledger:
            with ledger.writing() as change:
                record_decision(change, source, Deed.RETRACTED, "", by, answer.option)
                if is_import := is_imported(change, source):
                    memory = recall(change, source)
                    memory.options = without_answer(memory.options, answer)
                    memory.last_options = without_answer(memory.last_options, answer)
                    remember(change, source, memory)
            if is_import:
                # Saying nothing of a list's status would leave the one that it gave standing.
                return self._read_again(ledger, source, {}, takes_back_default=answer.attribute == "status")
            _edit_answers(ledger, source, lambda saved: without_answer(saved, answer))
        return self._crawl(source).only_run()

    def mend(self, finding: Finding, case: Case, cells: Mapping[str, str], *, by: str) -> Run | None:
        """Reads a held row with these cells in the place of its own, for as long as the source has it unchanged."""
        if not isinstance(case.detail, dict):
            raise UsageError("Only a held row can be mended. Use `correct` for a person.")
        with self._open_ledger() as ledger:
            Mends(ledger, finding.source).save(case.detail, cells)
            with ledger.writing() as change:
                record_decision(change, finding.source, Deed.MENDED, case.place, by)
            if finding.is_import:
                return self._read_again(ledger, finding.source, {})
        return self._crawl(finding.source).only_run()

    def _read_again(self, ledger: Ledger, source: str, given: Options, takes_back_default: bool = False) -> Run | None:
        # The readers are slow to load, and a page of findings needs none.
        from pfif_harvest.lists.uploaded import read_again

        return read_again(ledger, source, given, self._on_progress, takes_back_default)

    def _answer_for_an_import(self, ledger: Ledger, source: str, given: Options) -> Run | None:
        if run := self._read_again(ledger, source, given):
            return run
        if given.keys() & EDITION_ATTRIBUTES:
            raise HarvestError(
                f"That answer is about the rows of one edition, and the file of {source} is no longer at hand."
                " Add the list again, and answer then."
            )
        with ledger.writing() as change:
            memory = recall(change, source)
            memory.options = joined(memory.options, given)
            remember(change, source, memory)
        return None
