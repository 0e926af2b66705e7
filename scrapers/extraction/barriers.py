"""Telling a login or challenge page from a list."""

import re
from typing import Any
from urllib.parse import urlsplit

_ONLY_A_CHALLENGE = (
    rb"cf-chl|cf-browser-verification|just a moment\.\.\.|checking your browser|verify (that )?you are (a )?human"
    rb"|attention required|ddos-guard"
)
# An open page may have a captcha too, on a form of its own.
_CHALLENGE = re.compile(rb"(?i)" + _ONLY_A_CHALLENGE + rb"|challenge-platform|captcha|cf-turnstile")
_PASSWORD = re.compile(rb"""(?i)<input[^>]+type\s*=\s*["']?password""")
_LOGIN_PATH = re.compile(r"(?i)/(log-?in|sign-?in|sign_in|auth|sso|servicelogin|ingresar|entrar|connexion)\b")


def barrier_in(body: bytes, url: str, status: int = 200) -> str:
    """What stands in the way, for a page that gave no rows. Else ""."""
    if _CHALLENGE.search(body) and status != 404:
        return "the site shows a challenge page to keep programs out. Ask its owner for access"
    if status in (401, 403) or (status < 400 and (_PASSWORD.search(body) or _LOGIN_PATH.search(urlsplit(url).path))):
        return "the site asks for a login or a key. Ask its owner for access"
    return ""


def is_challenge(body: bytes) -> bool:
    """Whether a page is there to keep programs out. A browser might get past it, and so must not be given it."""
    return bool(re.search(_ONLY_A_CHALLENGE, body, re.IGNORECASE))


def claimed_charset(response: Any) -> str:
    header = response.headers.get("Content-Type") or ""
    match = re.search(
        r"""(?i)charset\s*=\s*["']?([\w-]+)""", header if isinstance(header, str) else header.decode("latin-1")
    )
    return match[1] if match else ""
