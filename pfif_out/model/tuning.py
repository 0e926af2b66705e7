"""How our own processes set the interpreter up."""

import gc


def collect_garbage_rarely() -> None:
    """Records are tuples by the million and hold no cycles, so the usual collections cost much and find nothing."""
    gc.freeze()
    gc.set_threshold(50_000, 10, 10)
