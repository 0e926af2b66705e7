"""The hosts that a source may be read from."""

from collections.abc import Iterable
from urllib.parse import urlsplit

from pfif_out.model.addresses import is_web_address


def site_of(url: str) -> tuple[str, int | None]:
    """The same for http and https, and with or without www."""
    parts = urlsplit(url)
    return (parts.hostname or "").removeprefix("www."), None if parts.port in (80, 443) else parts.port


class AllowedHosts:
    """Those of the spider's start URLs, which are its own, and its `allowed_domains`."""

    def __init__(self, spider: object) -> None:
        self.own: set[tuple[str, int | None]] = set()
        self.add(getattr(spider, "start_urls", ()))
        self._domains = [domain.partition(":")[0].lower() for domain in getattr(spider, "allowed_domains", None) or ()]

    def add(self, urls: Iterable[str]) -> None:
        self.own.update(site_of(url) for url in urls if is_web_address(url))

    def allow(self, url: str) -> bool:
        if not is_web_address(url):
            return False
        host = urlsplit(url).hostname or ""
        return site_of(url) in self.own or any(
            host == domain or host.endswith(f".{domain}") for domain in self._domains
        )
