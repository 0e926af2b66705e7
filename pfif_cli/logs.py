"""The log on the terminal: warnings always, and with `--verbose` each step and traceback."""

import logging

from pfif_cli.terminal import say
from pfif_out.model.tracebacks import OUR_PACKAGES


class _TerminalHandler(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        say(record.getMessage())


def show_warnings() -> None:
    """Only ours: other libraries log addresses, and those can hold a key."""
    for logger in map(logging.getLogger, OUR_PACKAGES):
        logger.addHandler(_TerminalHandler())
        logger.propagate = False


def show_everything() -> None:
    for logger in map(logging.getLogger, OUR_PACKAGES):
        logger.setLevel(logging.DEBUG)
