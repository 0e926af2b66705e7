"""Options that several commands share, and the workspace that they work in."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from pfif_out.model.errors import UsageError
from pfif_out.model.progress import OnProgress, ignore_progress

if TYPE_CHECKING:
    from adapters import Adapter, Status
    from pfif_harvest import Workspace

Json = Annotated[bool, typer.Option("--json", help="Report as JSON on standard output.")]
Language = Annotated[
    str,
    typer.Option(metavar="CODE", help="The list's language, such as es or zh. By default it is told from the list."),
]
Calendar = Annotated[
    str, typer.Option(metavar="NAME", help="The calendar of dates that make sense in two: bikram_sambat, gregorian.")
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
Tab = Annotated[list[str] | None, typer.Option("--tab", metavar="NAME", help="Read only these tabs.")]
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
Confirm = Annotated[
    bool,
    typer.Option("--confirm", help="Accept new ids for most, far fewer rows, an older edition or a jump of the clock."),
]
Reread = Annotated[bool, typer.Option("--reread", help="Convert every row again under today's rules. Ids hold.")]
By = Annotated[str, typer.Option(metavar="NAME", help="Who decided.")]
Reason = Annotated[str, typer.Option(metavar="TEXT", help="How you know.")]
Settings = Annotated[list[str] | None, typer.Option("-s", "--set", metavar="NAME=VALUE", help="A Scrapy setting.")]

# The options that set the adapter's attribute of the same name.
_ATTRIBUTES = (
    "language", "region", "timezone", "calendar", "keep", "withhold", "tabs", "withhold_minors", "not_status",
    "trust_default",
)  # fmt: skip


def workspace_of(context: typer.Context, on_progress: OnProgress = ignore_progress) -> "Workspace":
    from pfif_harvest import Workspace

    return Workspace(context.obj, on_progress=on_progress)


def given_file(context: typer.Context, path: Path) -> Path:
    """A file is looked for where the command was typed, and then in the workspace."""
    return path if path.exists() or not (context.obj / path).exists() else context.obj / path


def pairs(texts: list[str] | None, shape: str) -> list[tuple[str, str]]:
    if wrong := [text for text in texts or () if "=" not in text]:
        raise UsageError(f"{wrong[0]!r} must have the form {shape}.")
    return [(name.strip(), value) for name, _, value in (text.partition("=") for text in texts or ())]


def status_in(text: str, option: str) -> "Status | None":
    from adapters.columns.declarations import status_named
    from adapters.vocabulary import Vocabulary

    return None if text == "none" else status_named(Vocabulary().status(text) or text, option)


def adapter_from(context: typer.Context) -> "Adapter | None":
    """The adapter that the options of `import` and `preview` describe, if any of them was given."""
    from adapters import Adapter

    given = context.params
    # Stored fingerprints depend on whether a value is a list or a tuple.
    values = {name: list(value) if isinstance(value := given[name], tuple) else value for name in _ATTRIBUTES}
    declared: dict[str, Any] = {name: value for name, value in values.items() if value}
    for field, column in pairs(given["maps"], "FIELD=COLUMN"):
        declared.setdefault("fields", {}).setdefault(field, []).append(column)
    if given["key"]:
        declared["key"] = [column for column in given["key"] if column]
    if given["status"]:
        declared["status"] = status_in(given["status"], "--status")
    for first, rest in pairs(given["means"], "PHRASE=STATUS"):
        # A phrase may itself hold an equals sign.
        words, _, meaning = f"{first}={rest}".rpartition("=")
        declared.setdefault("statuses", {})[words] = status_in(meaning, "--means")
    if not declared:
        return None
    adapter = Adapter()
    vars(adapter).update(declared)
    return adapter
