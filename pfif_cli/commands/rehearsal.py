"""Trying everything with nothing real: the demo, and servers to rehearse against."""

import signal
import sys
import threading
from pathlib import Path
from typing import Annotated

import typer

from pfif_cli.options import workspace_of
from pfif_cli.terminal import say


def demo(context: typer.Context, folder: Annotated[Path, typer.Argument(metavar="[DIR]")] = Path("pfif-demo")) -> None:
    """Do the whole job on sample sites, with no network."""
    from pfif_harvest.sources.processes import warm_up

    warm_up()
    from pfif_cli.demo import run_demo

    run_demo(context.obj / folder)


def rehearse(
    context: typer.Context,
    port: Annotated[
        int, typer.Option(min=0, max=65534, metavar="N", help="The sample sites'. The repository takes the next.")
    ] = 8765,
    domain: Annotated[
        str,
        typer.Option("--domain", metavar="DOMAIN", help="The one that the key may write. [default: the workspace's]"),
    ] = "",
    key: Annotated[str, typer.Option(metavar="TEXT")] = "rehearsal",
) -> None:
    """Serve the sample sites and a mock Person Finder, on loopback."""
    from pfif_out.repository.rehearsal import Rehearsal
    from samples import SampleSites

    domain = domain or workspace_of(context).domain
    signal.signal(signal.SIGTERM, lambda *_: sys.exit())
    with Rehearsal(domain, key, port and port + 1) as repository, SampleSites(port) as sites:
        say(f"Sample sites: {sites.url}/")
        say(f'Repository for {domain}, with the key "{key}": {repository.url}')
        say("It forgets everything when you stop it with Ctrl-C.")
        threading.Event().wait()
