"""Keeping items and keys out of Scrapy's log, when somebody turns it up."""

import logging
from collections.abc import Callable
from typing import Any

from scrapy.logformatter import LogFormatter, LogFormatterResult


class DiscreetFormatter(LogFormatter):
    def scraped(self, *args: Any, **kwargs: Any) -> LogFormatterResult:
        return {"level": logging.DEBUG, "msg": "Scraped an item", "args": {}}

    def dropped(self, *args: Any, **kwargs: Any) -> LogFormatterResult:
        return {"level": logging.INFO, "msg": "Dropped an item", "args": {}}

    def item_error(self, *args: Any, **kwargs: Any) -> LogFormatterResult:
        return {"level": logging.ERROR, "msg": "Error processing an item", "args": {}}


def redact_log(without_key: Callable[[str], str]) -> None:
    def redact(record: logging.LogRecord) -> bool:
        record.msg, record.args = without_key(record.getMessage()), None
        if record.exc_info and record.exc_info[1]:
            record.exc_text, record.exc_info = without_key(logging.Formatter().formatException(record.exc_info)), None
        return True

    for handler in logging.getLogger().handlers:
        handler.addFilter(redact)
