"""How things stand, and what awaits review."""

from dataclasses import asdict
from pathlib import Path
from typing import Annotated

import typer

from pfif_cli.options import Json, workspace_of
from pfif_cli.questions import answer_lines, finding_as_json
from pfif_cli.terminal import counted, one_line, say, show, show_json, table

_SHOWN_CASES = 5
_SHOWN_REFUSALS = 20


def status(
    context: typer.Context,
    html: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Also write a page with no personal details.")
    ] = None,
    as_json: Json = False,
) -> None:
    """Show how sources and destinations are doing."""
    health = workspace_of(context).status(html=html)
    state, refusals = health.overview, health.refusals
    if html:
        say(f"Wrote {html}.")
    if as_json:
        show_json(
            asdict(state) | {"refusals": {name: [one._asdict() for one in found] for name, found in refusals.items()}}
        )
        raise typer.Exit(bool(state.attention))
    for line in state.attention or ["Nothing needs attention."]:
        show(line)
    show()
    sources = [
        (
            one.name,
            one.verdict,
            f"{one.last_good_age} ago" if one.last_good_age else "never",
            one.counts.read,
            one.counts.new,
            one.counts.changed,
            one.people,
            sum(one.review.values()),
        )
        for one in state.sources
    ]
    table(("source", "last verdict", "last good run", "read", "new", "changed", "people", "to review"), sources)
    show()
    table(
        ("destination", "waiting", "delivered", "refused", "last push"),
        [(one.name, one.waiting, one.delivered, one.refused, one.last_push or "never") for one in state.destinations],
    )
    for name, found in refusals.items():
        for refusal in found[:_SHOWN_REFUSALS]:
            show(f"  {name} refused {refusal.record_id}: {refusal.reason}")
        if len(found) > _SHOWN_REFUSALS:
            show(f"  and {len(found) - _SHOWN_REFUSALS:,} more, which --json lists")
    hint = ": see `pfif link`" if state.link_suggestions else ""
    show(f"\n{counted(state.link_suggestions, 'open link suggestion')}{hint}.")
    raise typer.Exit(bool(state.attention))


def review(
    context: typer.Context,
    source: Annotated[str, typer.Option(metavar="NAME", help="Only this source.")] = "",
    everything: Annotated[
        bool, typer.Option("--all", help="Every case, and not just the first few of each kind.")
    ] = False,
    as_json: Json = False,
) -> None:
    """List held rows, unknown words and other things to settle."""
    found = workspace_of(context).review(source)
    if as_json:
        show_json(list(map(finding_as_json, found)))
        return
    if not found:
        show("Nothing awaits review.")
    for index, finding in enumerate(found):
        if not index or finding.concern != found[index - 1].concern:
            show(f"{chr(10) * bool(index)}{finding.title}. {finding.remedy}")
        subject = f": {one_line(finding.subject)}" if finding.subject else ""
        is_whole_list = finding.concern == "no_status"
        show(f"  {finding.source}{subject}" + ("" if is_whole_list else f" ({counted(len(finding.cases), 'row')})"))
        cases = [case for case in finding.cases if any(case)]
        for case in cases if everything or is_whole_list else cases[:_SHOWN_CASES]:
            detail = (
                case.detail
                if isinstance(case.detail, str)
                else "; ".join(f"{name}: {cell}" for name, cell in case.detail.items())
            )
            # That one is a command, to be pasted whole.
            parts = (detail,) if finding.concern == "lookalike" else (case.place, case.person_record_id, detail[:300])
            show(f"    {one_line(' | '.join(filter(None, parts)))}")
        for line in answer_lines(finding.answers, finding.is_import):
            show(f"    {line}")
