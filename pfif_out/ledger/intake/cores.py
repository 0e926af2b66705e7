"""A long list of pure calls, shared among the machine's cores."""

import gc
import marshal
import os
import signal
import sys
from collections.abc import Callable, Sequence
from contextlib import ExitStack, suppress
from typing import BinaryIO, NoReturn, TypeVar

T = TypeVar("T")
R = TypeVar("R")

# A smaller share is done sooner than a process is forked.
_LEAST_SHARE = 1000
_MOST_CORES = 4


def shared_map(function: Callable[[T], R], items: Sequence[T]) -> list[R]:
    """`function` of each item, in order. It must change nothing that matters, and return what `marshal` can carry.

    The share of a process that cannot start, raises or is killed is done again here.
    """
    # Elsewhere a fork is either impossible or unsafe with the system's libraries.
    cores = len(os.sched_getaffinity(0)) if sys.platform == "linux" else 1
    count = max(min(cores, _MOST_CORES, len(items) // _LEAST_SHARE), 1)
    own, *shares = (items[len(items) * at // count : len(items) * (at + 1) // count] for at in range(count))
    with ExitStack() as forks:
        pipes = [_fork(function, share, forks) for share in shares]
        results = list(map(function, own))
        for share, pipe in zip(shares, pipes, strict=True):
            try:
                results += marshal.loads(pipe.read() if pipe else b"")
            except (EOFError, ValueError):
                results += map(function, share)
    return results


def _fork(function: Callable[[T], R], share: Sequence[T], forks: ExitStack) -> BinaryIO | None:
    parent = os.getpid()
    try:
        reading, writing = os.pipe()
        pipe = forks.enter_context(open(reading, "rb"))  # noqa: SIM115
        with open(writing, "wb") as output:
            if not (child := os.fork()):
                pipe.close()
                _work(function, share, output, parent)
    except OSError:
        return None
    forks.callback(_end, child)
    return pipe


def _work(function: Callable[[T], R], share: Sequence[T], output: BinaryIO, parent: int) -> NoReturn:
    """Holds the parent's locks and connections, so it finalises nothing, and does not outlive the parent."""
    try:
        gc.freeze()
        results = []
        for item in share:
            if os.getppid() != parent:
                break
            results.append(function(item))
        else:
            with output:
                output.write(marshal.dumps(results))
    finally:
        os._exit(0)


def _end(child: int) -> None:
    with suppress(ProcessLookupError, ChildProcessError):
        os.kill(child, signal.SIGKILL)
        os.waitpid(child, 0)
