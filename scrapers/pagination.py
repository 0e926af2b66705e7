"""How a list goes on to its next page. Each paginator is a small declaration."""

import json
import re
from dataclasses import KW_ONLY, dataclass
from typing import Any
from urllib.parse import parse_qsl, urlencode, urlsplit

from scrapy import Request
from w3lib.url import add_or_replace_parameter

from adapters.readers.json_lists import at_path
from adapters.readers.markup import link_in, select
from scrapers.bases.page import Page
from scrapers.exceptions import SourceError
from scrapers.extraction.next_page import next_link


def parameter_of(request: Request, name: str) -> Any:
    in_url = dict(parse_qsl(urlsplit(request.url).query)).get(name)
    if in_url is not None or not request.body:
        return in_url
    return (
        at_path(json.loads(request.body), name)
        if request.body.startswith(b"{")
        else dict(parse_qsl(request.body.decode())).get(name)
    )


def with_parameter(request: Request, name: str, value: Any) -> Request:
    """In the body of a POST, unless the address has it already. In JSON, a dotted name reaches into objects."""
    if request.method == "GET" or name in dict(parse_qsl(urlsplit(request.url).query)):
        return request.replace(url=add_or_replace_parameter(request.url, name, str(value)))
    if not request.body.startswith(b"{"):
        return request.replace(
            body=urlencode({**dict(parse_qsl(request.body.decode(), keep_blank_values=True)), name: value})
        )
    body = holder = json.loads(request.body)
    *outer, last = name.split(".")
    for key in outer:
        holder = holder.setdefault(key, {})
    holder[last] = value
    return request.replace(body=json.dumps(body))


def next_in_header(header: str) -> str:
    """The address of the next page in a `Link` header, which may name fonts and styles too."""
    match = re.search(r"""(?i)<([^>]*)>[^<]*?;\s*rel\s*=\s*"?(?:[\w ]* )?next\b""", header)
    return match[1] if match else ""


def _following(page: Page, link: str) -> Request | None:
    return page.request.replace(url=page.urljoin(link), method="GET", body=b"") if link else None


class Paginator:
    """Leads from one page of a list to the next. A subclass gives it `after`."""

    # Whether the paginator goes on by counting, so that only an empty page tells it of the end.
    counts = False

    def first(self, request: Request) -> Request:
        """The request for the first page, given the one for the start URL."""
        return request

    def after(self, page: Page) -> Request | None:
        """The request for the page after this one, or None at the end."""
        raise NotImplementedError


@dataclass(frozen=True)
class NextLink(Paginator):
    """Follows the link at a CSS selector, or at a dotted path in JSON. With neither, it finds the usual ones."""

    where: str = ""

    def after(self, page: Page) -> Request | None:
        if self.where and page.is_html:
            links = (one.get("href") or link_in(one) for one in select(page.tree, self.where))
            # What a browser has pressed may be a link to nowhere.
            return _following(page, next((one for one in links if one and not one.startswith("javascript:")), ""))
        if self.where:
            return _following(page, str(at_path(page.data, self.where) or ""))
        link = (
            next_link(page.tree, page.reading.headers.vocabulary, page.number)
            if page.is_html
            else page.envelope.next_address()
        )
        return _following(page, link) or LinkHeader().after(page)


@dataclass(frozen=True)
class LinkHeader(Paginator):
    """Follows the `Link: <…>; rel="next"` header."""

    def after(self, page: Page) -> Request | None:
        return _following(page, next_in_header(page.header("Link")))


@dataclass(frozen=True)
class PageNumber(Paginator):
    """Counts pages in a parameter, from `start`, which is the number of the first."""

    parameter: str = "page"
    _: KW_ONLY
    start: int = 1
    counts = True

    def first(self, request: Request) -> Request:
        is_unsaid = request.method != "GET" and parameter_of(request, self.parameter) is None
        return with_parameter(request, self.parameter, self.start) if is_unsaid else request

    def after(self, page: Page) -> Request:
        current = parameter_of(page.request, self.parameter)
        return with_parameter(page.request, self.parameter, int(self.start if current in (None, "") else current) + 1)


@dataclass(frozen=True)
class PageInPath(Paginator):
    """Counts pages in the address itself. `pattern` is the part of it around the number: "list-{page}.json"."""

    pattern: str
    counts = True

    def after(self, page: Page) -> Request:
        before, mark, after = self.pattern.partition("{page}")
        url = page.request.url
        found = list(re.finditer(rf"{re.escape(before)}(\d+){re.escape(after)}", url))
        if not (mark and found):
            raise SourceError('the pattern of PageInPath must be a part of the start URL, as in "/page/{page}"')
        start, end = found[-1].span(1)
        following = str(int(found[-1][1]) + 1).zfill(end - start)
        return page.request.replace(url=f"{url[:start]}{following}{url[end:]}")


@dataclass(frozen=True)
class Offset(Paginator):
    """Counts rows in a parameter. It steps by the rows received, since servers give fewer than they are asked for."""

    parameter: str = "offset"
    counts = True

    def after(self, page: Page) -> Request:
        current = int(parameter_of(page.request, self.parameter) or 0)
        return with_parameter(page.request, self.parameter, current + (page.count or page.usual_count))


@dataclass(frozen=True)
class Cursor(Paginator):
    """Sends back, in a parameter, the value at a dotted path in the reply."""

    path: str = "next_cursor"
    parameter: str = "cursor"

    def after(self, page: Page) -> Request | None:
        cursor = at_path(page.data, self.path)
        return None if cursor in (None, "", False) else with_parameter(page.request, self.parameter, cursor)
