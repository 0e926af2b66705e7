"""What follows every change to the ledger: the outbox is rewritten, and perhaps uploaded."""

import logging
from collections.abc import Sequence
from typing import TYPE_CHECKING

from pfif_out.ledger.database import Ledger
from pfif_out.model.errors import HarvestError, UsageError
from pfif_out.model.progress import OnProgress
from pfif_out.outbox.folder import Outbox, bring_up_to_date
from pfif_out.workspace.config import Destination

if TYPE_CHECKING:
    from pfif_out.repository.outcome import Push

logger = logging.getLogger(__name__)


def refresh_outbox(ledger: Ledger) -> None:
    for warning in bring_up_to_date(ledger):
        logger.warning("%s", warning)


def announce(ledger: Ledger) -> None:
    from pfif_out.health.webhook import announce_changes

    if warning := announce_changes(ledger):
        logger.warning("%s", warning)


def _destinations(ledger: Ledger, names: Sequence[str]) -> list[Destination]:
    destinations = ledger.workspace.destinations(names)
    if not destinations:
        raise HarvestError("pfif.toml has no destination. Add a [destinations.main] table with a url.")
    return destinations


def push(
    ledger: Ledger, names: Sequence[str], dry_run: bool, retry_refused: bool, on_progress: OnProgress
) -> "list[Push]":
    from pfif_out.repository.push import push_all

    destinations = _destinations(ledger, names)
    refresh_outbox(ledger)
    if not (names or dry_run):
        destinations = [one for one in destinations if one.url] or destinations
    pushes = push_all(ledger, destinations, dry_run=dry_run, retry_refused=retry_refused, on_progress=on_progress)
    if not dry_run:
        announce(ledger)
    return pushes


def mark_delivered(ledger: Ledger, names: Sequence[str], files: Sequence[str]) -> dict[str, int]:
    destinations = _destinations(ledger, names)
    if len(destinations) > 1 and not names:
        raise UsageError("Name the destination that you uploaded to.")
    return {one.name: Outbox(ledger, one).mark_delivered(files) for one in destinations}
