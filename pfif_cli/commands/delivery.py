"""Getting records to others: pushing the outbox, and serving feeds."""

import os
import signal
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Annotated

import typer

from pfif_cli import summaries
from pfif_cli.options import Json, ledger_of
from pfif_cli.terminal import counted, say, show_json
from pfif_out.model.errors import HarvestError, UsageError


@contextmanager
def _progress_bars() -> Iterator[Callable[[str, int, int], None]]:
    if not sys.stderr.isatty():
        yield lambda *_: None
        return
    from rich.console import Console
    from rich.progress import Progress, TaskID

    with Progress(console=Console(stderr=True), transient=True) as progress:
        tasks: dict[str, TaskID] = {}

        def advance(destination: str, done: int, total: int) -> None:
            if destination not in tasks:
                tasks[destination] = progress.add_task(destination)
            progress.update(tasks[destination], completed=done, total=total)

        yield advance


def push(
    context: typer.Context,
    names: Annotated[list[str] | None, typer.Argument(metavar="[DESTINATION]...", show_default=False)] = None,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Say what would be sent.")] = False,
    retry_refused: Annotated[bool, typer.Option("--retry-refused", help="Send refused records again.")] = False,
    mark_delivered: Annotated[bool, typer.Option("--mark-delivered", help="The outbox was uploaded by hand.")] = False,
    only: Annotated[
        list[str] | None, typer.Option(metavar="FILE", help="With --mark-delivered: just these files.")
    ] = None,
    as_json: Json = False,
) -> None:
    """Upload the outbox."""
    from pfif_out.health.webhook import announce_changes
    from pfif_out.outbox.folder import Outbox, bring_up_to_date
    from pfif_out.repository.push import push_all

    if (mark_delivered and (dry_run or retry_refused)) or (only and not mark_delivered):
        raise UsageError("--mark-delivered goes with no other option but --only, and --only with nothing else.")
    with ledger_of(context) as ledger:
        destinations = ledger.workspace.destinations(names or ())
        if not destinations:
            raise HarvestError("pfif.toml has no destination. Add a [destinations.main] table with a url.")
        if mark_delivered:
            if len(destinations) > 1 and not names:
                raise UsageError("Name the destination that you uploaded to.")
            marked = {one.name: Outbox(ledger, one).mark_delivered(only or ()) for one in destinations}
            for name, count in marked.items():
                say(f"{name}: marked {counted(count, 'document')} as delivered.")
            if as_json:
                show_json({"marked": marked})
            return
        for warning in bring_up_to_date(ledger):
            say(warning)
        if not (names or dry_run):
            destinations = [one for one in destinations if one.url] or destinations
        with _progress_bars() as progress:
            pushes = push_all(ledger, destinations, dry_run=dry_run, retry_refused=retry_refused, progress=progress)
        if not dry_run and (warning := announce_changes(ledger)):
            say(warning)
    if as_json:
        show_json({"pushes": [summaries.push_as_json(one) for one in pushes]})
    for one in pushes:
        summaries.say_push(one, "would send" if dry_run else "delivered")
    raise typer.Exit(not all(one.is_ok for one in pushes))


def serve(
    context: typer.Context,
    host: Annotated[
        str, typer.Option(metavar="ADDRESS", help="Anywhere but loopback needs a key or --public.")
    ] = "127.0.0.1",
    port: Annotated[int, typer.Option(min=0, max=65535, metavar="N")] = 8000,
    key_env: Annotated[
        str, typer.Option(metavar="NAME", help="The environment variable with the key that clients must give.")
    ] = "PFIF_SERVE_KEY",
    public: Annotated[bool, typer.Option("--public", help="Leave out contact details and birth dates.")] = False,
) -> None:
    """Serve /feeds/person and /feeds/note, read-only."""
    from waitress.server import create_server

    from pfif_out.feeds.app import Feeds, check_exposure

    key = os.environ.get(key_env, "").strip()
    if not key and key_env != "PFIF_SERVE_KEY":
        raise UsageError(f"The environment variable {key_env} is not set. Put the key in it.")
    check_exposure(host, key, public, key_env)
    with ledger_of(context) as ledger:
        try:
            server = create_server(
                Feeds(ledger, key, public), host=host, port=port, ident="pfif-harvest", max_request_body_size=1 << 16
            )
        except (OSError, ValueError) as error:
            raise HarvestError(
                f"Cannot listen on {host}, port {port}: {error}. Choose another with --host or --port."
            ) from None
        say(f"Serving http://{host}:{getattr(server, 'effective_port', port)}/feeds/person and /feeds/note.")
        signal.signal(signal.SIGTERM, lambda *_: sys.exit())
        server.run()
