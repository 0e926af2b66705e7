"""Finding a person, and taking one down."""

from typing import Annotated

import typer

from pfif_cli.options import Json, workspace_of
from pfif_cli.summaries import person_lines
from pfif_cli.terminal import counted, say, show, show_json


def find(
    context: typer.Context,
    name: Annotated[
        list[str], typer.Argument(metavar="NAME", help="Any parts of a name, in any order, with or without accents.")
    ],
    as_json: Json = False,
) -> None:
    """Find people by name, with their ids."""
    from pfif_out.formats.writing import as_dict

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
