"""How our own processes set the interpreter up."""

import gc
import sys


def tune_interpreter() -> None:
    # Records are tuples by the million and hold no cycles, so the usual collections cost much and find nothing.
    gc.freeze()
    gc.set_threshold(50_000, 10, 10)
    # A thread that validates needs the lock for an instant between calls, and would wait 5 ms for each.
    sys.setswitchinterval(0.0003)
