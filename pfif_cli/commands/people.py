"""Finding a person, and taking one down."""

from typing import Annotated

import typer

from pfif_cli.options import Json, ledger_of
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
    from pfif_out.ledger.reading import find_persons

    with ledger_of(context) as ledger, ledger.reading() as view:
        found = find_persons(view, ledger.now(), " ".join(name))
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
    from pfif_out.ledger import erasure
    from pfif_out.outbox.folder import bring_up_to_date

    with ledger_of(context) as ledger:
        erasure.forget(ledger, ids)
        for warning in bring_up_to_date(ledger):
            say(f"Warning: {warning}")
    say(f"Forgot {counted(len(set(ids)), 'person', 'people')}. Run `pfif push` to tell the destinations.")
