"""Options that several commands share, and the workspace that they work in."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from pfif_out.model.errors import UsageError

if TYPE_CHECKING:
    from adapters import Adapter
    from pfif_out.ledger.database import Ledger
    from pfif_out.workspace.folder import Workspace

Json = Annotated[bool, typer.Option("--json", help="Report as JSON on standard output.")]
Language = Annotated[
    str, typer.Option(metavar="CODE", help="The list's language: en, es, pt, fr, tr, ja, ar, id or ne.")
]
Region = Annotated[str, typer.Option(metavar="CODE", help="The list's country, for dates, phones and states: VE.")]
Timezone = Annotated[str, typer.Option(metavar="ZONE", help="The zone of the list's times: America/Caracas.")]
Encoding = Annotated[str, typer.Option(metavar="NAME", help="The text's encoding, where it is unclear: cp1252.")]
Map = Annotated[list[str] | None, typer.Option("--map", metavar="FIELD=COLUMN", help="Say which column holds a field.")]
Key = Annotated[
    list[str] | None, typer.Option(metavar="COLUMN", help="The column with the list's own ids; '' for none.")
]
Keep = Annotated[list[str] | None, typer.Option(metavar="COLUMN", help="Publish a column in `other`.")]
Withhold = Annotated[list[str] | None, typer.Option(metavar="COLUMN", help="Publish nothing of a column.")]
Tab = Annotated[list[str] | None, typer.Option(metavar="NAME", help="Read only these tabs.")]
ListStatus = Annotated[
    str, typer.Option("--status", metavar="STATUS", help="For rows with no words of their own: believed_missing.")
]
Minors = Annotated[
    bool, typer.Option("--withhold-minors", help="Publish only name, age, sex, city and status of minors.")
]
Confirm = Annotated[bool, typer.Option("--confirm", help="Accept a run that replaces most ids, or has far fewer rows.")]
Settings = Annotated[list[str] | None, typer.Option("-s", "--set", metavar="NAME=VALUE", help="A Scrapy setting.")]


def workspace_of(context: typer.Context) -> "Workspace":
    from pfif_out.workspace.folder import Workspace

    return Workspace(context.obj)


def ledger_of(context: typer.Context) -> "Ledger":
    from pfif_out.ledger.database import Ledger

    return Ledger(workspace_of(context))


def given_file(context: typer.Context, path: Path) -> Path:
    """A file is looked for where the command was typed, and then in the workspace."""
    return path if path.exists() or not (context.obj / path).exists() else context.obj / path


def pairs(texts: list[str] | None, shape: str) -> list[tuple[str, str]]:
    if wrong := [text for text in texts or () if "=" not in text]:
        raise UsageError(f"{wrong[0]!r} must have the form {shape}.")
    return [(name.strip(), value) for name, _, value in (text.partition("=") for text in texts or ())]


def adapter_from(maps: list[str] | None, key: list[str] | None, status: str, **attributes: object) -> "Adapter":
    """The adapter that the options of `import` and `preview` describe."""
    from adapters import Adapter
    from adapters.columns.declarations import status_named
    from adapters.vocabulary import Vocabulary

    fields: dict[str, list[str]] = {}
    for field, column in pairs(maps, "FIELD=COLUMN"):
        fields.setdefault(field, []).append(column)
    adapter = Adapter()
    vars(adapter).update({name: value for name, value in attributes.items() if value}, fields=fields)
    adapter.key = None if key is None else [column for column in key if column]
    adapter.status = status_named(Vocabulary().status(status) or status, "--status") if status else None
    return adapter
