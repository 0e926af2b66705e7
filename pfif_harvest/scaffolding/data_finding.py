"""Drafts that read the data behind a page: what it was seen to load, and what its scripts name or hold."""

import json
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from urllib.parse import parse_qsl, urlsplit

import httpx
from scrapy import Request
from w3lib.url import add_or_replace_parameter, url_query_cleaner

from adapters.readers.context import UnreadableError
from adapters.readers.json_rows import rows_at
from adapters.readers.markup import Element, select
from pfif_harvest.scaffolding.fetching import Fetched
from pfif_harvest.scaffolding.json_probing import JsonProber
from pfif_harvest.scaffolding.keys import ways_to_ask
from pfif_harvest.scaffolding.paging import number_in_path, with_number_in_path
from pfif_harvest.scaffolding.probing import Prober
from pfif_harvest.scaffolding.script_finding import (
    Script,
    empty_table_columns,
    loaded_addresses,
    paths_without_examples,
)
from pfif_harvest.scaffolding.shape import Shape
from pfif_harvest.scaffolding.supabase_finding import supabase_queries
from pfif_harvest.scaffolding.watching import Call, Watched
from pfif_out.model.kinds import kind_of
from scrapers.bases.files import FILE_LINK
from scrapers.extraction.embedded import paths_by_variable, script_values

_MOST_ADDRESSES = 12
_MOST_LISTS = 6
_NUMBERS = re.compile(r"\d+")
# A bundle whose name changes with each release, while the old one may be served for ever.
_HASHED_NAME = re.compile(r"[-.](?=\w*[\dA-Z])[\w-]{8,}(\.chunk)?\.m?js$")


class DataFinder:
    def __init__(self, prober: Prober, url: str, tree: Element) -> None:
        self._prober, self._fetcher, self._url, self._tree = prober, prober.fetcher, url, tree
        self._columns: Sequence[str] = empty_table_columns(tree, prober.reading(url))

    def loaded(self, watched: Watched) -> list[Shape]:
        """A draft for each list that the page loaded, however many of its pages that was."""
        lists: dict[str, list[Call]] = {}
        for call in filter(self._has_people, watched.calls):
            lists.setdefault(_NUMBERS.sub("0", call.request.url + call.request.body.decode()), []).append(call)
        shapes: dict[str, Shape] = {}
        for first, *later in list(lists.values())[:_MOST_LISTS]:
            number = number_in_path(first.request)
            is_counted = number is not None and any(
                call.request.url == with_number_in_path(first.request, number + 1).url for call in later
            )
            is_called_a_page = bool(re.search(r"(?i)pag\w*[/_-]?\d", urlsplit(first.request.url).path))
            if shape := self._repeated(first.request, watched.code, is_counted or is_called_a_page):
                shapes.setdefault(repr(shape.rows[:1]) + repr(shape.attributes.get("rows")), shape)
        return list(shapes.values())

    def named(self, scripts: list[Script]) -> Iterator[Shape]:
        addresses = loaded_addresses(self._tree, self._url, scripts, self._prober.headers.vocabulary)
        for address in addresses[:_MOST_ADDRESSES]:
            if shape := self._asked(Request(address.url), address.counts_in_path):
                yield shape

    def queried(self, scripts: list[Script]) -> Iterator[Shape]:
        """The tables that the scripts ask Supabase's library for."""
        code = "\n".join(script.text for script in scripts)
        for url, key in supabase_queries(code)[:_MOST_LISTS]:
            bearer = {} if key.startswith("sb_") else {"Authorization": f"Bearer {key}"}
            if shape := self._repeated(Request(url, headers={"apikey": key, **bearer}), [code], False):
                yield shape

    def written(self, scripts: list[Script]) -> Iterator[Shape]:
        """Lists in the script files themselves."""
        for script in scripts:
            if not script.url or _HASHED_NAME.search(urlsplit(script.url).path):
                continue
            data, reading = script_values(script.text), self._prober.reading(script.url)
            if paths := paths_without_examples(data, reading):
                options: dict[str, object] = {"inside": "script", "rows": paths[0] if len(paths) == 1 else paths}
                yield Shape("JsonSpider", [script.url], options, list(rows_at(data, paths, reading)))

    def bundled(self, scripts: list[Script]) -> Iterator[Shape]:
        """The one list in a bundle. The source starts at the page, which names today's bundle."""
        for script in scripts:
            file_name = urlsplit(script.url).path.rpartition("/")[2]
            if not (hashed := _HASHED_NAME.search(file_name)):
                continue
            stem = file_name[: hashed.start() + 1]
            selector = f"script[src*='{stem}']"
            if not re.fullmatch(r"[\w.-]+", stem) or len(select(self._tree, selector)) != 1:
                continue
            data, reading = script_values(script.text), self._prober.reading(self._url)
            if len(paths := paths_by_variable(data, reading)) == 1:
                yield Shape("JsonSpider", [self._url], {"inside": selector}, list(rows_at(data, paths, reading)))

    def _has_people(self, call: Call) -> bool:
        reply = Fetched(call.request.url, call.body, "", httpx.Headers())
        # The browser keeps no copy of a reply that a script reads as bytes, such as a workbook.
        if not call.body and call.request.method == "GET" and FILE_LINK.search(call.request.url):
            reply = self._fetcher.try_get(call.request.url) or reply
        with suppress(UnreadableError):
            if kind_of(reply.body[:4096]) == "json":
                return bool(JsonProber(self._fetcher, self._prober.reading(reply.url), reply, self._columns).rows)
            if kind_of(reply.body[:4096]) != "html":
                return any(self._prober.headers.score(row).has_name for row in self._prober.file_rows(reply)[:20])
        return False

    def _repeated(self, seen: Request, public_code: list[str], counts_in_path: bool) -> Shape | None:
        """The page's request, made again with no browser and no cookies."""
        if not _has_plain_body(seen):
            return None
        kind = "application/json" if seen.body.startswith(b"{") else "application/x-www-form-urlencoded"
        for headers, key in ways_to_ask(seen, public_code):
            request = seen.replace(headers=headers | ({"Content-Type": kind} if seen.method == "POST" else {}))
            is_postgrest = "/rest/v1/" in seen.url and seen.method == "GET"
            shape = self._postgrest(request) if is_postgrest else self._asked(request, counts_in_path)
            if not shape:
                continue
            shape.key = key
            # That spider places the key, and asks for the total, by itself.
            wanted = {name: value for name, value in headers.items() if not is_postgrest or "profile" in name.lower()}
            if wanted:
                shape.attributes["headers"] = {
                    name: value.replace(key, "{key}") if key else value for name, value in wanted.items()
                }
            return shape
        return None

    def _asked(self, request: Request, counts_in_path: bool) -> Shape | None:
        reply = self._fetcher.try_send(request)
        if not reply or kind_of(reply.body[:4096]) in ("html", "xml"):
            return None
        with suppress(UnreadableError):
            if kind_of(reply.body[:4096]) != "json":
                rows = self._prober.file_rows(reply) if request.method == "GET" else []
                return Shape("FileSpider", [request.url], self._redirect_host(reply), rows) if rows else None
            prober = JsonProber(self._fetcher, self._prober.reading(request.url), reply, self._columns)
            shape = prober.shape_from_the_start(request, counts_in_path) if prober.rows else None
            if shape and shape.rows:
                shape.attributes |= self._redirect_host(reply, request.url)
                return shape
        return None

    @staticmethod
    def _redirect_host(reply: Fetched, asked: str = "") -> dict[str, object]:
        """Google serves a sheet or a script's reply from a host whose first part changes."""
        host = urlsplit(reply.url).hostname or ""
        if host.endswith(".googleusercontent.com"):
            return {"allowed_domains": ["googleusercontent.com"]}
        return {"allowed_domains": [host]} if asked and host != urlsplit(asked).hostname else {}

    def _postgrest(self, request: Request) -> Shape | None:
        url = url_query_cleaner(request.url, ["limit", "offset"], remove=True, unique=False)
        reply = self._fetcher.try_send(request.replace(url=add_or_replace_parameter(url, "limit", "1000")))
        if not reply or kind_of(reply.body[:4096]) != "json":
            return None
        rows = JsonProber(self._fetcher, self._prober.reading(url), reply).rows
        if not rows:
            return None
        has_id, order = "id" in rows[0], dict(parse_qsl(urlsplit(url).query)).get("order", "")
        # Pages overlap unless the order is the same each time, which only a unique column makes sure of.
        if has_id and order and not re.search(r"\bid\b", order):
            url = add_or_replace_parameter(url, "order", f"{order},id")
        return Shape("PostgrestSpider", [url], {} if has_id else {"order": ""}, rows, is_paged=len(rows) >= 100)


def _has_plain_body(request: Request) -> bool:
    """Whether a source can say the body: none, a form, or a JSON object."""
    if not request.body.startswith(b"{"):
        return not request.body or b"urlencoded" in (request.headers.get("Content-Type") or b"")
    with suppress(ValueError):
        return isinstance(json.loads(request.body), dict)
    return False
