"""How questions and their answers are shown."""

import json
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any

from pfif_cli.terminal import counted, one_line

if TYPE_CHECKING:
    from pfif_out.ledger.review import Finding
    from pfif_out.model.answers import Answer

_SHOWN_QUESTIONS = 8


def finding_as_json(finding: "Finding") -> dict[str, Any]:
    return {
        "source": finding.source,
        "concern": finding.concern,
        "subject": finding.subject,
        "cases": [case._asdict() for case in finding.cases],
        "count": len(finding.cases),
        "remedy": finding.remedy,
        "question": finding.question,
        "samples": finding.samples if finding.answers else [],
        "answers": [{"meaning": one.meaning, "option": one.option, "line": one.line} for one in finding.answers],
    }


def answer_lines(answers: Sequence["Answer"], is_import: bool) -> list[str]:
    """A file is answered by an option of `pfif import`, and a source by a line in its adapter."""
    if not answers:
        return []
    how = "Import it again with one of:" if is_import else "Put one of these in its adapter:"
    if not any(answer.attribute == "status" for answer in answers):
        return [how, *_pasteable(answers, is_import)]
    # A status for the whole list is withheld until each column that could hold another has been ruled out.
    ruled_out = [answer for answer in answers if answer.attribute == "not_status"]
    lines = _pasteable([answer for answer in answers if answer not in ruled_out], is_import)
    return [how, *lines, *_ruling_out(ruled_out, is_import, "With a status for the whole list, also give")]


def _pasteable(answers: Sequence["Answer"], is_import: bool) -> list[str]:
    return [f"  {answer.option if is_import else answer.line}" for answer in answers]


def _ruling_out(answers: Sequence["Answer"], is_import: bool, lead: str) -> list[str]:
    if not answers:
        return []
    columns = json.dumps([answer.value for answer in answers], ensure_ascii=False)
    together = " ".join(answer.option for answer in answers) if is_import else f"not_status = {columns}"
    return [f"{lead}: {together}"]


def write_questions(findings: Sequence["Finding"], is_import: bool, write: Callable[[str], None]) -> None:
    questions = [finding for finding in findings if finding.answers]
    for finding in questions[:_SHOWN_QUESTIONS]:
        rows = "" if finding.concern == "no_status" else f" ({counted(len(finding.cases), 'row')})"
        write(f"\n{finding.source}: {one_line(finding.question)}{rows}")
        if finding.concern == "no_status":
            samples = finding.samples
        else:
            samples = [f"Such as: {'; '.join(sample[:80] for sample in finding.samples)}"] * bool(finding.samples)
        for line in (*map(one_line, samples), *answer_lines(finding.answers, is_import)):
            write(f"  {line}")
    columns = [
        one.answers[-1] for one in questions if one.concern == "column" and one.answers[-1].attribute == "not_status"
    ]
    if len(columns) > 1:
        write(f"\n{_ruling_out(columns, is_import, 'If none of those columns holds a status')[0]}")
    if len(questions) > _SHOWN_QUESTIONS:
        write(f"\nThere are {counted(len(questions) - _SHOWN_QUESTIONS, 'more question')}.")


def write_lookalikes(findings: Sequence["Finding"], write: Callable[[str], None]) -> None:
    for finding in [finding for finding in findings if finding.concern == "lookalike"][:_SHOWN_QUESTIONS]:
        write(f"\n{finding.source}: is this one person? {one_line(finding.subject)}. If so:")
        for case in finding.cases:
            write(f"  {case.detail}")
