"""A source's process talking to the one that started it. Pipes carry everything, since Windows has no gentle signal."""

import logging
import os
import threading
import time
from multiprocessing.connection import Connection
from typing import Any, NamedTuple

from pfif_out.model.progress import Progress
from pfif_out.model.tracebacks import OUR_PACKAGES

_SECONDS_BETWEEN_REPORTS = 0.2


class LogLine(NamedTuple):
    logger: str
    level: int
    text: str


class Result(NamedTuple):
    value: Any


class Parent(logging.Handler):
    """Sends our log, progress and the result up, and listens for the request to stop."""

    def __init__(self, upward: Connection, downward: Connection, log_level: int) -> None:
        super().__init__()
        self.stop = threading.Event()
        self._upward, self._downward = upward, downward
        self._sending = threading.Lock()
        self._last_stage, self._last_report = "", 0.0
        for logger in map(logging.getLogger, OUR_PACKAGES):
            logger.setLevel(log_level)
            logger.addHandler(self)
            logger.propagate = False
        threading.Thread(target=self._listen, daemon=True).start()

    def _listen(self) -> None:
        try:
            while True:
                self._downward.recv()
                self.stop.set()
        except (EOFError, OSError):
            # The parent is gone, and nobody is left to enforce the time limit.
            os._exit(1)

    def send(self, message: LogLine | Progress | Result) -> None:
        with self._sending:
            self._upward.send(message)

    def emit(self, record: logging.LogRecord) -> None:
        self.send(LogLine(record.name, record.levelno, record.getMessage()))

    def show_progress(self, progress: Progress) -> None:
        now = time.monotonic()
        if progress.stage != self._last_stage or now - self._last_report > _SECONDS_BETWEEN_REPORTS:
            self._last_stage, self._last_report = progress.stage, now
            self.send(progress)
