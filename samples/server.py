"""Serves the sample sites over HTTP on the loopback interface."""

import hashlib
import socket
import sys
from contextlib import suppress
from dataclasses import replace
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from socketserver import TCPServer
from threading import Thread
from typing import Any, Self
from urllib.parse import parse_qsl, unquote
from weakref import WeakSet

from samples.exchange import Reply, Request, refusal, whole_number
from samples.routes import respond

_HOST = "127.0.0.1"
_LARGEST_BODY = 65_536
# The serving loop notices a shutdown only between polls; the default would add half a second to every test.
_POLL_SECONDS = 0.01


class SampleSites:
    """Serves every sample site for the length of a `with` block. Port 0 takes any free port."""

    def __init__(self, port: int = 0) -> None:
        self._port = port
        self._day = 1
        self._server: _Server | None = None

    @property
    def url(self) -> str:
        """The server's address, with no trailing slash."""
        if not self._port:
            raise RuntimeError("The sample sites have no address yet: use `with SampleSites() as sites`.")
        return f"http://{_HOST}:{self._port}"

    @property
    def day(self) -> int:
        """The day that the sites show. Set it to 2 and four people's entries change."""
        return self._day

    @day.setter
    def day(self, day: int) -> None:
        if day not in (1, 2):
            raise ValueError(f"The sample sites have days 1 and 2, not {day!r}.")
        self._day = day

    def __enter__(self) -> Self:
        self._server = _Server(self._port, self)
        self._port = self._server.server_address[1]
        Thread(target=self._server.serve_forever, args=(_POLL_SECONDS,), name="sample-sites", daemon=True).start()
        return self

    def __exit__(self, *exception: object) -> None:
        if self._server is not None:
            self._server.shutdown()
            self._server.server_close()
            self._server = None


class _Server(ThreadingHTTPServer):
    # Several crawls connect at once, and a connection dropped from the default queue of 5 waits a second to retry.
    request_queue_size = 128

    def __init__(self, port: int, sites: SampleSites) -> None:
        self.sites = sites
        self._connections: WeakSet[socket.socket] = WeakSet()
        super().__init__((_HOST, port), _Handler)

    def server_bind(self) -> None:
        # HTTPServer's own version looks the host's name up, which can stall on a machine with no network.
        TCPServer.server_bind(self)

    def get_request(self) -> tuple[socket.socket, Any]:
        connection, address = super().get_request()
        self._connections.add(connection)
        return connection, address

    def server_close(self) -> None:
        # A kept-alive connection would otherwise go on being answered after the server has stopped.
        for connection in list(self._connections):
            with suppress(OSError):
                connection.shutdown(socket.SHUT_RDWR)
        super().server_close()

    def handle_error(self, request: Any, client_address: Any) -> None:
        # A client that hangs up is no fault of ours.
        if not isinstance(sys.exception(), ConnectionError):
            super().handle_error(request, client_address)


class _Handler(BaseHTTPRequestHandler):
    server: _Server
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def do_GET(self) -> None:
        length = whole_number(self.headers.get("Content-Length", "0"))
        if length is None or length > _LARGEST_BODY or "Transfer-Encoding" in self.headers:
            # The unread body would be taken for the next request, so the connection has to end.
            self._send(refusal(HTTPStatus.BAD_REQUEST, {"Connection": "close"}))
            return
        path, _, query = self.path.partition("?")
        request = Request(
            method=self.command,
            origin=self.server.sites.url,
            path=unquote(path),
            query=dict(parse_qsl(query)),
            headers={name.lower(): value for name, value in self.headers.items()},
            body=self.rfile.read(length),
            day=self.server.sites.day,
        )
        self._send(_with_etag(request, respond(request)))

    do_HEAD = do_POST = do_GET

    def _send(self, reply: Reply) -> None:
        has_body = reply.status != HTTPStatus.NOT_MODIFIED
        self.send_response(reply.status)
        if has_body:
            self.send_header("Content-Type", reply.content_type)
            self.send_header("Content-Length", str(len(reply.body)))
        for name, value in reply.headers.items():
            self.send_header(name, value)
        self.end_headers()
        if has_body and self.command != "HEAD":
            self.wfile.write(reply.body)

    def log_message(self, format: str, *args: Any) -> None:
        """Stays quiet: standard error belongs to the command that runs the sites."""


def _with_etag(request: Request, reply: Reply) -> Reply:
    """Tags a successful read, and turns it into a 304 when the client already holds that version."""
    if request.method == "POST" or reply.status not in (HTTPStatus.OK, HTTPStatus.PARTIAL_CONTENT):
        return reply
    etag = f'"{hashlib.sha256(reply.body).hexdigest()[:16]}"'
    held = {tag.strip().removeprefix("W/") for tag in request.headers.get("if-none-match", "").split(",")}
    status = HTTPStatus.NOT_MODIFIED if held & {etag, "*"} else reply.status
    return replace(reply, status=status, headers={**reply.headers, "ETag": etag})
