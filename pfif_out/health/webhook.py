"""Telling a chat channel when a source or destination breaks, and when it recovers."""

import html
import json
import os

from pfif_out.health.overview import source_states
from pfif_out.ledger.database import Ledger
from pfif_out.ledger.runs import Verdict
from pfif_out.model.addresses import is_web_address
from pfif_out.outbox.queue import Queue

_ANNOUNCED = "announced faults"


def _faults(ledger: Ledger) -> dict[str, str]:
    """The cause for each source and destination, which is "" if it works."""
    faults = {
        f"Source {state.name}": f"{state.verdict}: {state.cause}" if state.is_broken else ""
        for state in source_states(ledger)
        if state.is_broken or state.verdict == Verdict.COMPLETE
    }
    with ledger.reading() as view:
        for destination in ledger.workspace.destinations():
            queue = Queue(destination)
            # A repository's reasons can quote a record, so only their number is given.
            refused = len(queue.refusals(view))
            faults[f"Destination {destination.name}"] = queue.last_push(view)[1] or (
                f"it has refused {refused} record{'s' * (refused > 1)}" if refused else ""
            )
    return faults


def announce_changes(ledger: Ledger) -> str:
    """Calls the webhook if anything broke or recovered since it was last told. Returns a warning if that failed."""
    config = ledger.workspace.config
    if not (config.webhook or config.webhook_env):
        return ""
    url = config.webhook or os.environ.get(config.webhook_env, "")
    if not is_web_address(url):
        return f"The webhook was not called: put its address in the environment variable {config.webhook_env}."
    with ledger.lock("webhook", "Another command is calling the webhook."):
        faults = _faults(ledger)
        with ledger.reading() as view:
            announced = set(json.loads(view.get(_ANNOUNCED, "[]")))
        broken = {name for name, cause in faults.items() if cause}
        lines = [f"{name} needs attention ({faults[name]})" for name in sorted(broken - announced)]
        lines += [f"{name} has recovered" for name in sorted(announced & (faults.keys() - broken))]
        if not lines:
            return ""
        if failure := _post(url, "\n".join([f"pfif-harvest at {config.domain}:", *lines]), config.contact):
            return f"The webhook {failure}. It will be called again after the next run."
        with ledger.writing() as change:
            change.put(_ANNOUNCED, json.dumps(sorted(broken)))
    return ""


def _post(url: str, text: str, contact: str) -> str:
    """The address is never quoted: it is the webhook's secret."""
    import httpx

    from pfif_out.repository.client import http_client

    # Slack reads &, < and > as markup, and Mattermost reads @ as a mention.
    text = html.escape(text, quote=False).replace("@", "@\u200b")
    try:
        with http_client(url, contact) as http, http.stream("POST", url, json={"text": text}, timeout=10) as response:
            return "" if response.is_success else f"answered {response.status_code}"
    except httpx.RequestError as error:
        return f"could not be reached ({type(error).__name__})"
