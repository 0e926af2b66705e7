"""Finding a person, and taking one down."""

import re
from typing import TYPE_CHECKING, Annotated

import typer

from pfif_cli.options import Json, workspace_of
from pfif_cli.summaries import person_lines
from pfif_cli.terminal import counted, one_line, say, show, show_json

if TYPE_CHECKING:
    from pfif_harvest import Workspace

_ID = re.compile(r"[\w-]+(\.[\w-]+)+/.+|[a-z0-9-]+/[\w-]+\..+", re.ASCII)


def _show_history(workspace: "Workspace", an_id: str, as_json: bool) -> None:
    from pfif_out.formats.writing import as_dict

    person, changes = workspace.person(an_id), workspace.history(an_id)
    if as_json:
        show_json([as_dict(person) | {"history": [change._asdict() for change in changes]}])
        return
    show("\n".join(person_lines(person)))
    for note in person.notes:
        show(f"  note {note.source_date} {note.status or 'no status'}: {one_line(note.text)[:300]}")
    show("\nHistory:" if changes else "\nNo changes are recorded.")
    for change in changes:
        parts = (change.summary, change.place, change.by and f"by {change.by}", change.reason)
        show(f"  {change.date} {change.action}: {one_line(' | '.join(filter(None, parts)))}")


def find(
    context: typer.Context,
    name: Annotated[
        list[str],
        typer.Argument(metavar="NAME|ID", help="Parts of a name in any order, with or without accents; or an id."),
    ],
    as_json: Json = False,
) -> None:
    """Find people by name, or show one person's history."""
    from pfif_out.formats.writing import as_dict

    if len(name) == 1 and _ID.fullmatch(name[0]):
        _show_history(workspace_of(context), name[0], as_json)
        return
    found = workspace_of(context).people(" ".join(name))
    if as_json:
        show_json([as_dict(person) for person in found])
        return
    for person in found:
        show("\n".join(person_lines(person)))
    say(f"Found {counted(len(found), 'person', 'people')}.")


def forget(
    context: typer.Context,
    ids: Annotated[list[str], typer.Argument(metavar="ID...", help="As `pfif find` shows them.")],
) -> None:
    """Erase people for good, as for a takedown request."""
    workspace_of(context).forget(ids)
    say(f"Forgot {counted(len(set(ids)), 'person', 'people')}. Run `pfif push` to tell the destinations.")
