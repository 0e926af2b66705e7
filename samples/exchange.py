"""The request that a sample site is given and the reply that it makes."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from http import HTTPStatus


@dataclass(frozen=True)
class Request:
    method: str
    origin: str
    path: str
    query: Mapping[str, str]
    headers: Mapping[str, str]
    """Names are in lower case."""
    body: bytes
    day: int


@dataclass(frozen=True)
class Reply:
    body: bytes
    content_type: str = "text/html; charset=utf-8"
    status: HTTPStatus = HTTPStatus.OK
    headers: Mapping[str, str] = field(default_factory=dict)


def json_reply(value: object, status: HTTPStatus = HTTPStatus.OK, headers: Mapping[str, str] | None = None) -> Reply:
    body = json.dumps(value, ensure_ascii=False).encode()
    return Reply(body, "application/json; charset=utf-8", status, headers or {})


def refusal(status: HTTPStatus, headers: Mapping[str, str] | None = None) -> Reply:
    return Reply(f"{status.value} {status.phrase}\n".encode(), "text/plain; charset=utf-8", status, headers or {})


def whole_number(text: str) -> int | None:
    """The number in a parameter or header, or None for anything but a few ASCII digits."""
    return int(text) if text.isascii() and text.isdigit() and len(text) < 10 else None
