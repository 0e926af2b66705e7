"""`/feeds/person` and `/feeds/note`, as a read-only WSGI application."""

import hmac
import io
from collections.abc import Iterable
from http import HTTPStatus
from urllib.parse import parse_qsl
from wsgiref.types import StartResponse, WSGIEnvironment
from wsgiref.util import request_uri

from pfif_out.feeds.query import FeedQuery
from pfif_out.formats.writing import Output, write_records
from pfif_out.ledger.database import Ledger
from pfif_out.ledger.queries import note_page, person_page, persons_by_id
from pfif_out.model.addresses import is_loopback
from pfif_out.model.errors import HarvestError, UsageError
from pfif_out.model.records import Record, public
from pfif_out.model.warnings import Warnings


def check_exposure(host: str, key: str, is_public: bool, key_env: str) -> None:
    if not (is_loopback(host) or key or is_public):
        raise UsageError(
            f"Serving on {host} would show contact details and birth dates to anyone."
            f" Put a key in {key_env}, or add --public to leave those fields out."
        )


class Feeds:
    def __init__(self, ledger: Ledger, key: str = "", is_public: bool = False) -> None:
        self._ledger, self._key, self._is_public = ledger, key, is_public

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        try:
            status, body = self._answer(environ)
        except UsageError as error:
            status, body = HTTPStatus.BAD_REQUEST, f"{error}\n".encode()
        except HarvestError:
            status, body = HTTPStatus.SERVICE_UNAVAILABLE, b"The ledger cannot be read now.\n"
        kind = "application/atom+xml" if status == HTTPStatus.OK else "text/plain"
        headers = {
            "Content-Type": f"{kind}; charset=utf-8",
            "Content-Length": str(len(body)),
            # No cache may go on showing a person who has been forgotten.
            "Cache-Control": "no-store",
            "X-Content-Type-Options": "nosniff",
            "Allow": "GET, HEAD",
        }
        start_response(f"{status.value} {status.phrase}", list(headers.items()))
        return [] if environ["REQUEST_METHOD"] == "HEAD" else [body]

    def _answer(self, environ: WSGIEnvironment) -> tuple[HTTPStatus, bytes]:
        path = environ.get("PATH_INFO", "").rstrip("/")
        params = dict(parse_qsl(environ.get("QUERY_STRING", "")))
        if path not in ("/feeds/person", "/feeds/note"):
            return HTTPStatus.NOT_FOUND, b"The feeds are /feeds/person and /feeds/note.\n"
        if environ["REQUEST_METHOD"] not in ("GET", "HEAD"):
            return HTTPStatus.METHOD_NOT_ALLOWED, b"The feeds are read-only.\n"
        if self._key and not hmac.compare_digest(params.get("key", "").encode(), self._key.encode()):
            return HTTPStatus.FORBIDDEN, b"Missing or invalid key.\n"
        query, is_notes = FeedQuery.of(params), path.endswith("note")
        records = self._notes(query) if is_notes else self._persons(query)
        title = f"{'Notes' if is_notes else 'Persons'} at {self._ledger.workspace.config.domain}"
        url = request_uri(environ, include_query=False)
        output = Output(dialect=query.dialect.name, container="atom", notes=is_notes, title=title, url=url)
        file = io.BytesIO()
        write_records(map(public, records) if self._is_public else records, file, output, Warnings())
        return HTTPStatus.OK, file.getvalue()

    def _persons(self, query: FeedQuery) -> Iterable[Record]:
        # What a dialect cannot hold is left out before paging, or a client would take a page of it for the end.
        live_only = not query.dialect.has_placeholders
        with self._ledger.reading() as view:
            return person_page(view, self._ledger.now(), query.since, query.skip, query.size, live_only)

    def _notes(self, query: FeedQuery) -> Iterable[Record]:
        now, nested = self._ledger.now(), not query.dialect.has_lone_notes
        with self._ledger.reading() as view:
            notes = note_page(view, now, query.since, query.skip, query.size, query.person_id, nested)
            if not nested:
                return notes
            persons = persons_by_id(view, now, {note.person_record_id for note in notes})
        return [persons[note.person_record_id]._replace(notes=(note,)) for note in notes]
