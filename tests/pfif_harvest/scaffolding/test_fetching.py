"""Which hosts a page may lead to. Nothing is fetched here."""

from contextlib import closing

import pytest

from pfif_harvest.scaffolding.fetching import Fetcher


@pytest.mark.parametrize(
    ("page", "data", "is_allowed"),
    [
        ("https://registry.example.org/", "https://api.example.net/people", True),
        ("https://registry.example.org/", "http://127.0.0.1:8765/people", False),
        ("https://registry.example.org/", "http://printer.local/people", False),
        ("http://127.0.0.1:8765/", "https://api.example.net/people", False),
    ],
)
def test_no_page_leads_from_the_web_to_this_machine_or_back(page, data, is_allowed):
    with closing(Fetcher(page, "")) as fetcher:
        assert fetcher.may_reach(data) is is_allowed
