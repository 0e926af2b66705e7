"""Real Chromium, kept from looking anything up."""

import pytest

from scrapers.crawl.browser import find_chromium

OFFLINE = [
    "--disable-quic",
    "--disable-background-networking",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
]

needs_chromium = pytest.mark.skipif(not find_chromium(), reason="Chromium is not installed")
