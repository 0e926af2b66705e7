"""A web site on loopback whose pages a test sets."""

import html
import json
import socket
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from typing import NamedTuple
from urllib.parse import parse_qsl, urlsplit


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


class Asked(NamedTuple):
    path: str
    query: dict
    headers: dict
    body: bytes


class Reply(NamedTuple):
    body: object = b""
    status: int = 200
    headers: dict = {}


class Site:
    """`pages` maps a path to HTML, JSON data, bytes or a Reply, or to a function of the request that gives one."""

    def __init__(self, tls=None):
        self.pages, self.asked = {}, []
        self._server = ThreadingHTTPServer(("127.0.0.1", 0), _Handler)
        self._server.site, self._server.handle_error = self, lambda *_: None
        if tls:
            self._server.socket = tls.wrap_socket(self._server.socket, server_side=True)
        self.url = f"http{'s' * bool(tls)}://127.0.0.1:{self._server.server_port}"

    def __enter__(self):
        threading.Thread(target=self._server.serve_forever, args=(0.01,), daemon=True).start()
        return self

    def __exit__(self, *_):
        self._server.shutdown()
        self._server.server_close()

    def requests(self, path):
        return [asked for asked in self.asked if asked.path == path]


class _Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def do_GET(self):
        parts, site = urlsplit(self.path), self.server.site
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        asked = Asked(parts.path, dict(parse_qsl(parts.query)), {k.lower(): v for k, v in self.headers.items()}, body)
        site.asked.append(asked)
        page = site.pages.get(parts.path, Reply("Not found", 404))
        page = page(asked) if callable(page) else page
        if page is None:
            self.close_connection = True
            return
        content, status, headers = page if isinstance(page, Reply) else Reply(page)
        kind = {str: "text/html; charset=utf-8", bytes: "application/octet-stream"}.get(
            type(content), "application/json"
        )
        content = (
            content
            if isinstance(content, bytes)
            else (content if isinstance(content, str) else json.dumps(content)).encode()
        )
        self.send_response(status)
        for name, value in {"Content-Type": kind, "Content-Length": len(content), **headers}.items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(content)

    do_POST = do_GET

    def do_OPTIONS(self):
        """A browser asks this before a page's script may call another host."""
        self.send_response(204)
        for name in ("Origin", "Headers", "Methods"):
            self.send_header(f"Access-Control-Allow-{name}", "*")
        self.end_headers()

    def log_message(self, *_):
        pass


def html_table(rows, after=""):
    """Rows given as dicts."""
    lines = [f"<tr>{''.join(f'<th>{html.escape(name)}</th>' for name in rows[0])}</tr>"] if rows else []
    lines += [f"<tr>{''.join(f'<td>{html.escape(str(cell))}</td>' for cell in row.values())}</tr>" for row in rows]
    return f"<html><body><table>{''.join(lines)}</table>{after}</body></html>"


def paged_table(rows, size=10):
    def page(asked):
        number = int(asked.query.get("page", 1))
        onward = f'<a href="?page={number + 1}">Next</a>' if number * size < len(rows) else ""
        return html_table(rows[(number - 1) * size : number * size], onward)

    return page


def page_of(rows, asked, size=10):
    number = int(asked.query.get("page", 1))
    return rows[(number - 1) * size : number * size]
