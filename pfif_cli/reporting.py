"""What `pfif run` says: a summary at the end of one round, or a line for each event on a schedule."""

import json

from pfif_cli import summaries
from pfif_cli.terminal import say, show_json
from pfif_harvest import HarvestError, Push, Round, Run
from pfif_harvest.sources.rounds import Event
from pfif_out.model.times import stamp, system_clock


def report_round(result: Round, is_quiet: bool, as_json: bool = False) -> None:
    for error in result.errors:
        say(error)
    if as_json:
        pushes = [summaries.push_as_json(push) for push in result.pushes]
        show_json({"runs": [summaries.run_as_json(run) for run in result.runs], "pushes": pushes})
    is_quiet |= as_json
    if result.runs and not is_quiet:
        summaries.runs_table(result.runs)
    for run in result.runs:
        summaries.say_run_notes(run, with_notices=not is_quiet)
    for push in result.pushes:
        if not (is_quiet and push.is_ok):
            summaries.say_push(push)


def _as_json(event: Run | Push) -> dict[str, object]:
    return summaries.run_as_json(event) | {"details": []} if isinstance(event, Run) else summaries.push_as_json(event)


def report_event(event: Event, as_json: bool) -> None:
    """A log that is kept for weeks gets causes and counts, and none of the details that could name somebody."""
    time = stamp(system_clock())
    if isinstance(event, HarvestError):
        say(str(event))
    elif as_json:
        print(json.dumps({"time": time, **_as_json(event)}), flush=True)
    elif isinstance(event, Run):
        say(f"{time} {summaries.run_line(event)}{f': {event.cause}' if event.cause else ''}")
    elif event.persons or event.notes or not event.is_ok:
        refused = f" {len(event.refused)} refused: see `pfif status`." if event.refused else ""
        say(f"{time} {summaries.push_line(event)}{refused} {event.fault}".strip())
