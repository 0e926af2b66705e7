"""Hands on every screen that a browser went through, where scrapy-playwright gives only the last."""

from scrapy import Request
from scrapy.http import HtmlResponse, Response

from scrapers.extraction.screens import joined

# In a request's meta: the page method whose result is the browser's visit.
VISIT = "pfif_visit"


class ScreensMiddleware:
    """It stands nearer to the network than the saving of pages, so that a replay has the screens too."""

    def process_response(self, request: Request, response: Response) -> Response:
        visit = getattr(request.meta.get(VISIT), "result", None)
        if visit and isinstance(response, HtmlResponse):
            return response.replace(body=joined(visit.screens, visit.ending).encode(errors="replace"), encoding="utf-8")
        return response
