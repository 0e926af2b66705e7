"""Platforms on which many lists are kept: Google Sheets, Supabase and PostgREST, KoboToolbox."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any
from urllib.parse import parse_qsl, urlsplit

from w3lib.url import add_or_replace_parameters

from adapters import Row
from scrapers.bases.files import FileSpider
from scrapers.bases.json_api import JsonSpider
from scrapers.bases.page import Page
from scrapers.exceptions import SourceError
from scrapers.pagination import Offset

SHEET_URL = re.compile(r"(.*/spreadsheets)(?:/u/\d+)?/d/(e/)?([\w-]+)")
KOBO_URL = re.compile(r"(https?://[^#?]+?)/(?:api/v2/assets|#/forms)/(\w+)")


def _with_defaults(url: str, defaults: Mapping[str, str]) -> str:
    given = dict(parse_qsl(urlsplit(url).query))
    return add_or_replace_parameters(
        url, {name: value for name, value in defaults.items() if value and name not in given}
    ).replace("%7Bkey%7D", "{key}")


class SheetSpider(FileSpider):
    """A Google Sheet that is published to the web, or shared with anyone who has the link. Every tab is read."""

    # Where Google sends a download.
    allowed_domains = ["googleusercontent.com"]

    def list_urls(self) -> Sequence[str]:
        return [self._export_url(url) for url in self.start_urls]

    @staticmethod
    def _export_url(url: str) -> str:
        if not (match := SHEET_URL.match(url)):
            raise SourceError("a start URL is not a Google Sheet's. It must hold /spreadsheets/d/")
        if re.search(r"[?&](output|format)=(csv|tsv|xlsx|ods)", url):
            return url
        base, is_published, key = match.groups()
        return f"{base}/d/e/{key}/pub?output=xlsx" if is_published else f"{base}/d/{key}/export?format=xlsx"


class PostgrestSpider(JsonSpider):
    """A table or view of PostgREST, as Supabase serves it under /rest/v1/."""

    # A column that orders the rows. With none, pages can overlap and leave rows out.
    order: str = "id"
    rows = ""
    paging = Offset("offset")

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        key = {"apikey": "{key}", "Authorization": "Bearer {key}"} if self.key_env else {}
        # With this preference, the total comes in Content-Range.
        self.headers = {"Accept": "application/json", "Prefer": "count=exact", **key, **self.headers}

    def list_urls(self) -> Sequence[str]:
        return [_with_defaults(url, {"order": self.order, "limit": "1000"}) for url in self.start_urls]


class KoboSpider(JsonSpider):
    """The submissions to a KoboToolbox form. A start URL is the form's, or that of its data in the v2 API."""

    rows = "results"
    total = "count"

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.headers = {
            "Accept": "application/json",
            **({"Authorization": "Token {key}"} if self.key_env else {}),
            **self.headers,
        }

    def list_urls(self) -> Sequence[str]:
        return [_with_defaults(self._data_url(url), {"format": "json", "limit": "1000"}) for url in self.start_urls]

    @staticmethod
    def _data_url(url: str) -> str:
        if not (match := KOBO_URL.match(url)):
            raise SourceError("a start URL is not a KoboToolbox form's. It must hold /api/v2/assets/ or /#/forms/")
        return url if "/data" in urlsplit(url).path else f"{match[1]}/api/v2/assets/{match[2]}/data/"

    def read_rows(self, page: Page) -> Iterator[Row]:
        for submission in super().read_rows(page):
            # Questions are named group/question. The platform's own fields say nothing of the person, but for two.
            row = Row(
                {
                    name.replace("/", "."): cell
                    for name, cell in submission.items()
                    if not re.match("_|meta/|formhub/", name)
                }
            )
            row["id"] = submission.get("_id", "")
            if submitted := submission.get("_submission_time"):
                row["submitted_at"] = submitted if re.search(r"Z|[+-]\d\d:\d\d$", submitted) else f"{submitted}Z"
            row.origin, row.number = submission.origin, submission.number
            yield row
