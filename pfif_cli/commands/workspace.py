"""Making a workspace, and copying its ledger."""

from pathlib import Path
from typing import Annotated

import typer

from pfif_cli.options import workspace_of
from pfif_cli.terminal import counted, say


def init(
    context: typer.Context,
    domain: Annotated[
        str, typer.Option("--domain", metavar="DOMAIN", help="The prefix of your ids: relief.example.org.")
    ],
    folder: Annotated[Path, typer.Argument(metavar="[DIR]", show_default=False)] = Path(),
) -> None:
    """Make a workspace."""
    from pfif_harvest import Workspace

    workspace = Workspace.create(context.obj / folder, domain=domain)
    say(f"Made a workspace in {workspace.path}. There, run `pfif new NAME URL` or `pfif import FILE`.")


def copy_ledger(
    context: typer.Context,
    target: Annotated[str, typer.Argument(metavar="TARGET", help="An empty postgresql:// database, or a new file.")],
) -> None:
    """Copy the ledger to PostgreSQL, or to a file as a backup."""
    copied = workspace_of(context).copy_ledger(target)
    say(f"Copied {counted(copied.persons, 'person')} and {counted(copied.notes, 'note')}.")
    if "://" in target:
        say('To use the copy, put its address in pfif.toml as ledger = "…", and delete state/ledger.sqlite.')


def start_over(context: typer.Context) -> None:
    """Go on with an empty ledger, when the old one is lost."""
    workspace_of(context).start_over()
    say("The workspace goes on with the ledger that it has. If that is empty, import your latest dump first.")
