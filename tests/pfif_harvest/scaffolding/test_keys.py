"""Only a key that every visitor is given is used."""

import pytest
from scrapy import Request

from pfif_harvest.scaffolding.keys import ways_to_ask


@pytest.mark.parametrize(
    ("key", "is_in_the_page", "is_used"),
    [("sb_publishable_abc", True, True), ("a-sessions-token", False, False), ("sb_secret_abcdef", True, False)],
)
def test_a_key_from_a_session_or_of_the_owner_is_never_sent(key, is_in_the_page, is_used):
    seen = Request("https://example.org/api", headers={"Authorization": f"Bearer {key}", "Cookie": "visit=1"})
    ways = list(ways_to_ask(seen, [f"const key = '{key}'" if is_in_the_page else ""]))
    assert (key in str(ways), "visit=1" in str(ways)) == (is_used, False)
