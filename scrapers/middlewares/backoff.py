"""Waiting before a retry: for as long as Retry-After asks, or a little longer each time."""

import asyncio
import time
from typing import Self

from scrapy import Request
from scrapy.crawler import Crawler
from scrapy.http import Response

from pfif_out.model.times import retry_after

_MAX_WAITS = 10


class BackoffMiddleware:
    """Makes every request to the site wait, once one has been refused."""

    def __init__(self, crawler: Crawler) -> None:
        self._pause = crawler.settings.getfloat("PFIF_RETRY_PAUSE")
        self._longest = crawler.settings.getfloat("PFIF_MAX_RETRY_AFTER")
        # All requests wait, and not only the one that was refused.
        self._quiet_until = 0.0

    @classmethod
    def from_crawler(cls, crawler: Crawler) -> Self:
        return cls(crawler)

    async def process_request(self, request: Request) -> None:
        if retries := request.meta.get("retry_times"):
            await asyncio.sleep(min(self._pause * 2 ** (retries - 1), 30))
        while (wait := self._quiet_until - time.monotonic()) > 0:
            await asyncio.sleep(wait)

    def process_response(self, request: Request, response: Response) -> Response:
        if response.status in (429, 503):
            asked = retry_after((response.headers.get("Retry-After") or b"").decode("latin-1"))
            if asked > self._longest:
                request.meta["dont_retry"] = True
            elif asked or response.status == 429:
                self._quiet_until = time.monotonic() + (
                    asked or self._pause * 4 * 2 ** request.meta.get("retry_times", 0)
                )
                request.meta.update({"max_retry_times": _MAX_WAITS} if asked else {})
        return response
