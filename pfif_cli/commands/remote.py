"""Asking another repository."""

from typing import TYPE_CHECKING, Annotated

import typer

from pfif_cli.options import Json, workspace_of
from pfif_cli.summaries import person_lines, show_person
from pfif_cli.terminal import counted, say, show, show_json
from pfif_out.model.errors import HarvestError

if TYPE_CHECKING:
    from pfif_out.repository.client import Repository

app = typer.Typer(help="Search a destination, or read a record there.", no_args_is_help=True, rich_markup_mode=None)

Where = Annotated[str, typer.Option("--destination", metavar="NAME", help="[default: the first with a url]")]


def _repository(context: typer.Context, name: str) -> "Repository":
    from pfif_out.repository.client import Repository, key_from

    workspace = workspace_of(context)
    destination = next((one for one in workspace.destinations([name] if name else []) if one.url), None)
    if not destination:
        raise HarvestError(f"{name or 'No destination'} has {'no' if name else 'a'} url in pfif.toml. Add one.")
    return Repository(destination.url, key_from(destination.key_env), destination.retry_for, workspace.config.contact)


@app.command()
def search(
    context: typer.Context,
    words: Annotated[list[str], typer.Argument(metavar="NAME")],
    destination: Where = "",
    as_json: Json = False,
) -> None:
    """Search by name."""
    from pfif_out.formats.writing import as_dict
    from pfif_out.repository import lookup

    with _repository(context, destination) as repository:
        found = lookup.search(repository, " ".join(words))
    if as_json:
        show_json([as_dict(person) for person in found])
    for person in () if as_json else found:
        show("\n".join(person_lines(person)))
    say(
        f"Found {counted(len(found), 'person', 'people')}."
        + " There may be more: add to the name." * (len(found) >= lookup.MAX_RESULTS)
    )


@app.command()
def read(
    context: typer.Context,
    an_id: Annotated[str, typer.Argument(metavar="ID")],
    destination: Where = "",
    as_json: Json = False,
) -> None:
    """Show one person with their notes."""
    from pfif_out.formats.writing import as_dict
    from pfif_out.repository import lookup

    with _repository(context, destination) as repository:
        person = lookup.read(repository, an_id)
    if as_json:
        show_json(as_dict(person))
    else:
        show_person(person)
