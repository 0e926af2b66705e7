"""Turning a request that a page made for more rows into the one for the first of them."""

import json
import re

from scrapy import Request
from w3lib.url import url_query_cleaner

from pfif_harvest.scaffolding.paging import (
    OFFSET_NAME,
    PAGE_NAME,
    RowsAt,
    is_named_like,
    number_in_path,
    parameters_of,
    with_number_in_path,
)
from scrapers.pagination import with_parameter

_CURSOR_NAME = re.compile(r"(?i)cursor|^after$|page_?token|continuation")
# The time in milliseconds, which scripts add so that no cache answers.
_TIME_STAMP = re.compile(r"\d{13}")


def first_page(request: Request, rows_at: RowsAt, counts_in_path: bool) -> Request:
    for name, value in parameters_of(request).items():
        if _CURSOR_NAME.search(name.rpartition(".")[2]) or (len(name) < 3 and _TIME_STAMP.fullmatch(str(value))):
            request = _without_parameter(request, name)
        elif str(value).isdecimal() and is_named_like(name, OFFSET_NAME):
            request = with_parameter(request, name, 0)
        elif str(value).isdecimal() and int(value) and is_named_like(name, PAGE_NAME):
            request = _earlier(with_parameter(request, name, 0), with_parameter(request, name, 1), rows_at)
    if counts_in_path and number_in_path(request):
        return _earlier(with_number_in_path(request, 0), with_number_in_path(request, 1), rows_at)
    return request


def _earlier(zero: Request, one: Request, rows_at: RowsAt) -> Request:
    """Page 0 is the first only where it has rows of its own, and as many as page 1."""
    of_zero, of_one = rows_at(zero) or [], rows_at(one) or []
    return zero if of_zero and len(of_zero) >= len(of_one) and of_zero[0] not in of_one else one


def _without_parameter(request: Request, name: str) -> Request:
    if request.body.startswith(b"{") and name in parameters_of(request.replace(url=request.url.partition("?")[0])):
        body = holder = json.loads(request.body)
        *outer, last = name.split(".")
        for key in outer:
            holder = holder.get(key, {})
        holder.pop(last, None)
        return request.replace(body=json.dumps(body))
    return request.replace(url=url_query_cleaner(request.url, [name], remove=True, unique=False))
