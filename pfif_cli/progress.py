"""Bars for long work, shown only on a terminal and cleared afterwards."""

import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from pfif_out.model.progress import OnProgress, Progress, ignore_progress


@contextmanager
def progress_bars() -> Iterator[OnProgress]:
    if not sys.stderr.isatty():
        yield ignore_progress
        return
    from rich import progress as bars
    from rich.console import Console

    columns = (
        bars.TextColumn("{task.description}", markup=False),
        bars.BarColumn(),
        bars.TextColumn("{task.fields[count]}"),
        bars.TimeElapsedColumn(),
    )
    with bars.Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False) as display:
        # The stage that each source or destination is in, and its bar.
        shown: dict[str, tuple[str, bars.TaskID]] = {}
        lock = threading.Lock()

        def advance(step: Progress) -> None:
            count = " of ".join(f"{number:,}" for number in (step.done, step.total) if number)
            with lock:
                stage, bar = shown.get(step.name, ("", None))
                if bar is not None and stage == step.stage:
                    display.update(bar, completed=step.done, count=count)
                    return
                if bar is not None:
                    display.remove_task(bar)
                title = f"{step.name}: {step.stage}"
                shown[step.name] = step.stage, display.add_task(title, True, step.total, step.done, count=count)

        yield advance
