"""Taking a mistake back."""

from typing import TYPE_CHECKING, Annotated

import typer

from pfif_cli.options import By, Json, Reason, pairs, status_in, workspace_of
from pfif_cli.terminal import counted, one_line, say, show, show_json

if TYPE_CHECKING:
    from pfif_harvest import Amended

DryRun = Annotated[bool, typer.Option("--dry-run", help="Say what would change, and change nothing.")]

_SHOWN_CHANGES = 20


def _report(result: "Amended", dry_run: bool, as_json: bool) -> None:
    if as_json:
        show_json({"changes": [one._asdict() for one in result.changes], "notices": result.notices})
        return
    for change in result.changes[:_SHOWN_CHANGES]:
        show(one_line(f"{change.person_record_id}: {change.summary}"))
    if more := len(result.changes[_SHOWN_CHANGES:]):
        show(f"and {more:,} more, which --json lists")
    for notice in result.notices:
        say(notice)
    records = counted(len({change.person_record_id for change in result.changes}), "record")
    if dry_run:
        say(f"{records} would change. Nothing was stored.")
    else:
        say(f"Changed {records}. Run `pfif push` to tell the destinations.")


def correct(
    context: typer.Context,
    an_id: Annotated[str, typer.Argument(metavar="ID", help="As `pfif find` shows it.")],
    by: By,
    reason: Reason,
    status: Annotated[str, typer.Option("--status", metavar="STATUS", help="The right status, or none.")] = "",
    fields: Annotated[
        list[str] | None, typer.Option("--set", metavar="FIELD=VALUE", help="The right value; nothing blanks it.")
    ] = None,
    dry_run: DryRun = False,
    as_json: Json = False,
) -> None:
    """Put a status or a value right, whatever the source says."""
    values: dict[str, object] = dict(pairs(fields, "FIELD=VALUE"))
    if status := status or str(values.get("status", "")):
        values["status"] = status_in(status, "--status")
    _report(workspace_of(context).correct(an_id, values, by=by, reason=reason, dry_run=dry_run), dry_run, as_json)


def merge(
    context: typer.Context,
    stale: Annotated[str, typer.Argument(metavar="STALE", help="The id of the record that goes.")],
    kept: Annotated[str, typer.Argument(metavar="KEPT", help="The id of the record that stays.")],
    by: By = "",
    reason: Reason = "",
    is_undo: Annotated[bool, typer.Option("--undo", help="Part two records that were merged.")] = False,
    dry_run: DryRun = False,
    as_json: Json = False,
) -> None:
    """Join two records of one source that are one person."""
    workspace = workspace_of(context)
    work = workspace.unmerge if is_undo else workspace.merge
    _report(work(stale, kept, by=by, reason=reason, dry_run=dry_run), dry_run, as_json)


def undo(
    context: typer.Context,
    source: Annotated[str, typer.Argument(metavar="SOURCE")],
    by: By = "",
    reason: Reason = "",
    dry_run: DryRun = False,
    as_json: Json = False,
) -> None:
    """Take back a source's last run that changed anything."""
    _report(workspace_of(context).undo(source, by=by, reason=reason, dry_run=dry_run), dry_run, as_json)


def withdraw(
    context: typer.Context,
    ids: Annotated[list[str] | None, typer.Argument(metavar="[ID]...", show_default=False)] = None,
    source: Annotated[str, typer.Option(metavar="NAME", help="All of this source's records.")] = "",
    by: By = "",
    reason: Reason = "",
    dry_run: DryRun = False,
    as_json: Json = False,
) -> None:
    """Take records down, without barring the people."""
    result = workspace_of(context).withdraw(ids or (), source=source, by=by, reason=reason, dry_run=dry_run)
    _report(result, dry_run, as_json)
