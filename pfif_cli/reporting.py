"""What `pfif run` says: a summary at the end of one round, or a line for each event on a schedule."""

import json

from pfif_cli import summaries
from pfif_cli.terminal import say, show_json
from pfif_out.ledger.runs import Run, Verdict
from pfif_out.model.errors import HarvestError
from pfif_out.model.times import stamp, system_clock
from pfif_out.repository.outcome import Push
from scrapers.running.runner import Event


class RunReport:
    def __init__(self, is_scheduled: bool = False, as_json: bool = False) -> None:
        self._is_scheduled, self._as_json = is_scheduled, as_json
        self.runs: list[Run] = []
        self.pushes: dict[str, Push] = {}
        self._has_errors = False

    def add(self, event: Event) -> None:
        if isinstance(event, str | HarvestError):
            self._has_errors |= isinstance(event, HarvestError)
            say(str(event))
        elif self._is_scheduled:
            self._log(event)
        elif isinstance(event, Run):
            self.runs = sorted([*self.runs, event], key=lambda run: run.source)
        else:
            # A destination is pushed to after each source. The last push knows what still waits.
            if earlier := self.pushes.get(event.destination):
                event.persons, event.notes = event.persons + earlier.persons, event.notes + earlier.notes
                event.documents, event.refused = event.documents + earlier.documents, earlier.refused + event.refused
                event.refused_before = max(event.refused_before - len({one.person_id for one in earlier.refused}), 0)
            self.pushes[event.destination] = event

    def _log(self, event: Run | Push) -> None:
        """A log that is kept for weeks gets causes and counts, and none of the details that could name somebody."""
        time = stamp(system_clock())
        if self._as_json:
            fields = (
                {**summaries.run_as_json(event), "details": []}
                if isinstance(event, Run)
                else summaries.push_as_json(event)
            )
            print(json.dumps({"time": time, **fields}), flush=True)
        elif isinstance(event, Run):
            say(f"{time} {summaries.run_line(event)}{f': {event.cause}' if event.cause else ''}")
        elif event.persons or event.notes or not event.is_ok:
            refused = f" {len(event.refused)} refused: see `pfif status`." if event.refused else ""
            say(f"{time} {summaries.push_line(event)}{refused} {event.fault}".strip())

    @property
    def is_ok(self) -> bool:
        runs_are_ok = all(run.verdict == Verdict.COMPLETE for run in self.runs)
        return runs_are_ok and not self._has_errors and all(push.is_ok for push in self.pushes.values())

    def finish(self, is_quiet: bool) -> None:
        if self._as_json:
            pushes = [summaries.push_as_json(push) for push in self.pushes.values()]
            show_json({"runs": [summaries.run_as_json(run) for run in self.runs], "pushes": pushes})
        is_quiet |= self._as_json
        if self.runs and not is_quiet:
            summaries.runs_table(self.runs)
        for run in self.runs:
            summaries.say_run_notes(run, with_notices=not is_quiet)
        for push in self.pushes.values():
            if not (is_quiet and push.is_ok):
                summaries.say_push(push)
