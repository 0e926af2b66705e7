"""The rehearsal repository's HTTP server."""

import sys
import threading
from collections.abc import Callable
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from typing import Any, Self
from urllib.parse import parse_qsl, urlsplit

from pfif_out.model.errors import HarvestError
from pfif_out.repository.rehearsal.routes import Api, Reply
from pfif_out.repository.rehearsal.store import Store

# Stands between a request and its answer, which it may give, change or not ask for. None drops the connection.
Interference = Callable[[Callable[[], Reply]], Reply | None]


class Rehearsal:
    def __init__(self, domain: str, key: str = "rehearsal", port: int = 0) -> None:
        self.store = Store(domain)
        self.api = Api(self.store, key)
        self.interfere: Interference = lambda answer: answer()
        self._lock = threading.Lock()
        try:
            self._server = _Server(("127.0.0.1", port), _Handler)
        except OSError as error:
            raise HarvestError(f"Cannot listen on port {port}: {error.strerror}. Choose another.") from error
        self._server.rehearsal = self
        self.url = f"http://127.0.0.1:{self._server.server_port}/personfinder/rehearsal"

    def __enter__(self) -> Self:
        threading.Thread(target=self._server.serve_forever, args=(0.02,), daemon=True).start()
        return self

    def __exit__(self, *_: object) -> None:
        self._server.shutdown()
        self._server.server_close()

    def handle(self, method: str, target: str, body: bytes) -> Reply | None:
        parts = urlsplit(target)

        def answer() -> Reply:
            with self._lock:
                return self.api.answer(method, parts.path, dict(parse_qsl(parts.query)), body)

        return self.interfere(answer)


class _Server(ThreadingHTTPServer):
    rehearsal: Rehearsal

    def handle_error(self, request: Any, client_address: Any) -> None:
        if not isinstance(sys.exception(), ConnectionError):
            super().handle_error(request, client_address)


class _Handler(BaseHTTPRequestHandler):
    server: _Server
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def do_GET(self) -> None:
        length = int(self.headers.get("Content-Length", 0))
        body = self.rfile.read(length)
        reply = self.server.rehearsal.handle(self.command, self.path, body) if len(body) == length else None
        if reply is None:
            self.close_connection = True
            return
        self.send_response(reply[0])
        self.send_header("Content-Type", f"{'application/xml' if reply[0] == 200 else 'text/plain'}; charset=utf-8")
        self.send_header("Content-Length", str(len(reply[1])))
        self.end_headers()
        self.wfile.write(reply[1])

    do_POST = do_GET

    def log_message(self, format: str, *args: Any) -> None:
        """Says nothing: a request's address holds the key."""
