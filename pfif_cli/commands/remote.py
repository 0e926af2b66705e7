"""Asking another repository."""

from typing import Annotated

import typer

from pfif_cli.help import Command, Group
from pfif_cli.options import Json, workspace_of
from pfif_cli.summaries import person_lines, show_person
from pfif_cli.terminal import counted, say, show, show_json

app = typer.Typer(
    cls=Group, help="Search a destination, or read a record there.", no_args_is_help=True, rich_markup_mode=None
)

Where = Annotated[str, typer.Option("--destination", metavar="NAME", help="[default: the first with a url]")]


@app.command(cls=Command)
def search(
    context: typer.Context,
    words: Annotated[list[str], typer.Argument(metavar="NAME")],
    destination: Where = "",
    as_json: Json = False,
) -> None:
    """Search by name."""
    from pfif_out.formats.writing import as_dict

    remote = workspace_of(context).remote(destination)
    found = remote.search(" ".join(words))
    if as_json:
        show_json([as_dict(person) for person in found])
    for person in () if as_json else found:
        show("\n".join(person_lines(person)))
    advice = " There may be more: add to the name." if len(found) >= remote.max_results else ""
    say(f"Found {counted(len(found), 'person', 'people')}.{advice}")


@app.command(cls=Command)
def read(
    context: typer.Context,
    an_id: Annotated[str, typer.Argument(metavar="ID")],
    destination: Where = "",
    as_json: Json = False,
) -> None:
    """Show one person with their notes."""
    from pfif_out.formats.writing import as_dict

    person = workspace_of(context).remote(destination).read(an_id)
    if as_json:
        show_json(as_dict(person))
    else:
        show_person(person)
