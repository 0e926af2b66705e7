"""Options that several commands share, and the workspace that they work in."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from pfif_out.model.errors import UsageError

if TYPE_CHECKING:
    from adapters import Adapter, Status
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
    str,
    typer.Option("--status", metavar="STATUS", help="For rows with no words of their own: believed_missing, or none."),
]
Means = Annotated[
    list[str] | None, typer.Option(metavar="PHRASE=STATUS", help="Say what a status phrase means: a status, or none.")
]
NotStatus = Annotated[
    list[str] | None, typer.Option(metavar="COLUMN", help="Say that a column tells nothing of the person's status.")
]
TrustDefault = Annotated[
    bool, typer.Option("--trust-default", help="Give --status even in a language with no vocabulary.")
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


def _status_in(text: str, option: str) -> "Status | None":
    from adapters.columns.declarations import status_named
    from adapters.vocabulary import Vocabulary

    return None if text == "none" else status_named(Vocabulary().status(text) or text, option)


def adapter_from(
    maps: list[str] | None, key: list[str] | None, status: str, means: list[str] | None, **attributes: object
) -> "Adapter":
    """The adapter that the options of `import` and `preview` describe."""
    from adapters import Adapter

    fields: dict[str, list[str]] = {}
    for field, column in pairs(maps, "FIELD=COLUMN"):
        fields.setdefault(field, []).append(column)
    adapter = Adapter()
    vars(adapter).update({name: value for name, value in attributes.items() if value}, fields=fields)
    adapter.key = None if key is None else [column for column in key if column]
    if status:
        adapter.status = _status_in(status, "--status")
    # A phrase may itself hold an equals sign.
    meanings = (f"{first}={rest}".rpartition("=") for first, rest in pairs(means, "PHRASE=STATUS"))
    adapter.statuses = {words: _status_in(meaning, "--means") for words, _, meaning in meanings}
    return adapter
