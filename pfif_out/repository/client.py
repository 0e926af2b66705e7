"""HTTP to a repository: retried for a bounded time, with the key kept out of everything but the request."""

import logging
import os
import ssl
import time
from collections.abc import Mapping
from typing import Self
from urllib.parse import quote_plus, urlsplit

import httpx

from pfif_out.model.addresses import is_loopback, may_carry_key, redacted
from pfif_out.model.errors import HarvestError
from pfif_out.model.times import retry_after
from pfif_out.model.version import user_agent

_TIMEOUT = 30
_TRIES_AFTER_A_TIMEOUT = 1
_MAX_REPLY_SECONDS = 300
_MAX_REPLY_BYTES = 100_000_000

# httpx logs each address, key and all, at INFO.
for _name in ("httpx", "httpcore"):
    logging.getLogger(_name).setLevel(logging.WARNING)


class RepositoryError(HarvestError):
    def __init__(self, message: str, status: int = 0) -> None:
        super().__init__(message)
        self.status = status


class SlowReplyError(RepositoryError):
    """The repository took a request and gave no answer in time."""


def key_from(variable: str) -> str:
    if variable and not os.environ.get(variable, "").strip():
        raise RepositoryError(f"the environment variable {variable} is not set. Put the key in it")
    return os.environ[variable].strip() if variable else ""


def http_client(url: str, contact: str = "") -> httpx.Client:
    """A proxy from the environment is not used for loopback, where a key travels in the clear."""
    is_local = is_loopback(urlsplit(url).hostname or "")
    # Loading the root certificates takes longer than a small push. With none, any TLS connection fails.
    verify = not (is_local and url.startswith("http:")) or ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    return httpx.Client(
        headers={"User-Agent": user_agent(contact)}, timeout=_TIMEOUT, trust_env=not is_local, verify=verify
    )


def read_bounded(response: httpx.Response) -> bytes:
    body, deadline = bytearray(), time.monotonic() + _MAX_REPLY_SECONDS
    for chunk in response.iter_bytes():
        body += chunk
        if len(body) > _MAX_REPLY_BYTES or time.monotonic() > deadline:
            raise RepositoryError(f"the reply is over {_MAX_REPLY_BYTES:,} bytes or {_MAX_REPLY_SECONDS} seconds long")
    return bytes(body)


class Repository:
    def __init__(self, url: str, key: str = "", retry_for: float = 15, contact: str = "") -> None:
        self.url, self._key, self._retry_for = url, key, retry_for
        self.host = urlsplit(url).hostname or ""
        if key and not may_carry_key(url):
            raise RepositoryError(
                f"a key is sent only over HTTPS or to this machine. Give {self.host} an https address"
            )
        self._http = http_client(url, contact)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._http.close()

    def without_key(self, text: str) -> str:
        """A server may quote the request in what it says."""
        for spelling in (self._key, quote_plus(self._key)) if len(self._key) > 3 else ():
            text = text.replace(spelling, "…")
        return redacted(text)

    def call(self, path: str, params: Mapping[str, str | int] | None = None, body: bytes | None = None) -> bytes:
        """The body of a 200 reply to a GET, or to a POST of `body`."""
        url = httpx.URL(self.url + path).copy_merge_params(
            {**(params or {}), **({"key": self._key} if self._key else {})}
        )
        deadline, pause = time.monotonic() + self._retry_for, 0.25
        # A timeout alone outlasts `retry_for`, so it has tries of its own.
        spare_tries = _TRIES_AFTER_A_TIMEOUT
        while True:
            asked = 0.0
            try:
                response, content = self._send(url, body)
            except httpx.RequestError as error:
                cause = f"{self.host} cannot be reached ({self.without_key(str(error)) or type(error).__name__})"
                failure = RepositoryError(cause)
                if "CERTIFICATE" in cause:
                    raise failure from None
                if body and isinstance(error, httpx.ReadTimeout | httpx.WriteTimeout):
                    # The sender can do better than repeat it: it can send less.
                    raise SlowReplyError(f"{self.host} timed out after {_TIMEOUT:g} s") from None
                if isinstance(error, httpx.TimeoutException) and spare_tries:
                    spare_tries -= 1
                    continue
            else:
                if response.status_code == httpx.codes.OK:
                    return content
                failure = self._failure(response)
                if failure.status < 500 and failure.status not in (408, 429):
                    raise failure
                asked = retry_after(response.headers.get("Retry-After", ""))
            if time.monotonic() + max(pause, asked) > deadline:
                raise failure
            time.sleep(max(pause, asked))
            pause *= 2

    def _send(self, url: httpx.URL, body: bytes | None) -> tuple[httpx.Response, bytes]:
        method, headers = ("GET", {}) if body is None else ("POST", {"Content-Type": "application/xml"})
        # No redirect is followed: the next address would get the key, or the records.
        with self._http.stream(method, url, content=body, headers=headers) as response:
            return response, read_bounded(response)

    def _failure(self, response: httpx.Response) -> RepositoryError:
        status = response.status_code
        advice = ""
        if response.is_redirect:
            target = self.without_key(response.headers.get("Location", "").partition("?")[0])
            advice = f", a redirect to {target}, which is not followed. If that is right, put it in the url"
        elif status in (401, 403):
            advice = ": the key is wrong or lacks the permission" if self._key else ": it needs a key. Set key_env"
        elif status == 404:
            advice = ". Check the url"
        return RepositoryError(f"{self.host} answered {status} {httpx.codes.get_reason_phrase(status)}{advice}", status)
