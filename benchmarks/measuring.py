"""Wall time and peak memory of whole processes. Memory is read from /proc, so it shows as 0 on other systems."""

import re
import statistics
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

BIN = Path(sys.executable).parent


class Cost(NamedTuple):
    seconds: float
    # Of the largest process.
    mebibytes: float

    def then(self, other: "Cost") -> "Cost":
        return Cost(self.seconds + other.seconds, max(self.mebibytes, other.mebibytes))


def _peaks(pid: int | str) -> Iterator[float]:
    with suppress(OSError):
        if match := re.search(r"VmHWM:\s*(\d+)", Path(f"/proc/{pid}/status").read_text()):
            yield int(match[1]) / 1024
        for children in Path(f"/proc/{pid}/task").glob("*/children"):
            for child in children.read_text().split():
                yield from _peaks(child)


def measure(*command: object, folder: Path | None = None) -> Cost:
    peaks, ended, start = [0.0], threading.Event(), time.perf_counter()
    process = subprocess.Popen(list(map(str, command)), cwd=folder, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE)

    def watch() -> None:
        while not ended.wait(0.05):
            peaks.extend(_peaks(process.pid))

    threading.Thread(target=watch).start()
    said = process.communicate()[1]
    seconds = time.perf_counter() - start
    ended.set()
    if process.returncode:
        raise SystemExit(f"{command} failed:\n{said.decode()}")
    return Cost(seconds, max(peaks))


def in_turn(sides: Sequence[Callable[[], Cost]], rounds: int) -> list[list[Cost]]:
    """Each side's costs. Taking turns spreads the machine's moods over all of them."""
    return [list(costs) for costs in zip(*([side() for side in sides] for _ in range(rounds)), strict=True)]


def report(work: str, ours: list[Cost], theirs: list[Cost], target: str, inverse: bool = False) -> None:
    ratio = statistics.median(a.seconds / b.seconds for a, b in zip(ours, theirs, strict=True))
    seconds = [f"{statistics.median(cost.seconds for cost in costs):.2f} s" for costs in (ours, theirs)]
    memory = [f"{max(cost.mebibytes for cost in costs):.0f} MiB" for costs in (ours, theirs)]
    cells = [
        work,
        f"{seconds[0]}, {memory[0]}",
        f"{seconds[1]}, {memory[1]}",
        f"{1 / ratio if inverse else ratio:.2f}×",
    ]
    print(f"| {' | '.join(cells)} | {target} |", flush=True)
