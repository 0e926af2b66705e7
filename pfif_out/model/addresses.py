"""Web addresses that are safe to publish, log or send a key to."""

import ipaddress
import re
from urllib.parse import urlsplit

_SECRET_NAME = (
    r"(?:[\w.-]*(?:token|secret|passw(?:or)?d|signature|credential|api_?-?key|sessi?(?:on)?_?id)[\w.-]*"
    r"|(?:\w+[_-])?key|accesskey|auth|authorization|sig|pwd|pass|session|jwt|sid)"
)
_SECRET = re.compile(
    # A session in the path, as Java servers write it, ends where the rest of the address begins.
    rf"(?i)(?<=[?&#]){_SECRET_NAME}=[^&#\s'\">]*|(?<=;){_SECRET_NAME}=[^&#?;\s'\">]*"
)
_LOGIN = re.compile(r"(?<=://)[^/@\s]*@")


def has_secret(url: str) -> bool:
    return bool(("=" in url and _SECRET.search(url)) or ("@" in url and _LOGIN.search(url)))


def without_secrets(url: str) -> str:
    """The address without its login and the parameters that look like keys."""
    if not has_secret(url):
        return url
    url = _SECRET.sub("", _LOGIN.sub("", url))
    return re.sub(r"[?&;#]+(?=#|$)|;(?=[?;])", "", re.sub(r"([?&])&+", r"\1", url))


def redacted(text: str) -> str:
    """A message with the keys and logins in its addresses blanked."""
    return _SECRET.sub(lambda match: match[0].partition("=")[0] + "=…", _LOGIN.sub("", text))


def is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


def is_web_address(url: str) -> bool:
    try:
        parts = urlsplit(url)
        return parts.scheme in ("http", "https") and bool(parts.hostname) and parts.port != 0
    except ValueError:
        return False


def may_carry_key(url: str) -> bool:
    parts = urlsplit(url)
    return parts.scheme == "https" or is_loopback(parts.hostname or "")
