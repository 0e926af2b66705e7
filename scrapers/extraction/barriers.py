"""Telling a login or challenge page from a list."""

import re
from typing import Any
from urllib.parse import urlsplit

_CHALLENGE = re.compile(
    rb"(?i)cf-chl|challenge-platform|cf-browser-verification|just a moment\.\.\.|checking your browser|captcha"
    rb"|verify (that )?you are (a )?human|attention required|ddos-guard|cf-turnstile"
)
_PASSWORD = re.compile(rb"""(?i)<input[^>]+type\s*=\s*["']?password""")
_LOGIN_PATH = re.compile(r"(?i)/(log-?in|sign-?in|sign_in|auth|sso|servicelogin|ingresar|entrar|connexion)\b")


def barrier_in(body: bytes, url: str, status: int = 200) -> str:
    """What stands in the way, for a page that gave no rows. Else ""."""
    if _CHALLENGE.search(body) and status != 404:
        return "the site shows a challenge page to keep programs out. Ask its owner for access"
    if status in (401, 403) or (status < 400 and (_PASSWORD.search(body) or _LOGIN_PATH.search(urlsplit(url).path))):
        return "the site asks for a login or a key. Ask its owner for access"
    return ""


def claimed_charset(response: Any) -> str:
    header = response.headers.get("Content-Type") or ""
    match = re.search(
        r"""(?i)charset\s*=\s*["']?([\w-]+)""", header if isinstance(header, str) else header.decode("latin-1")
    )
    return match[1] if match else ""
