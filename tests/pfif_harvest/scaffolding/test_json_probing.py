"""A JSON list is asked for in the largest pages that its site honours."""

import pytest

from tests.support.drafts import drafted
from tests.support.site import Reply
from tests.support.workspace import invented_rows

ROWS = invented_rows(1200)


def capped(asked):
    size = min(int(asked.query.get("limit", 20)), 200)
    return {"items": ROWS[(int(asked.query.get("page", 1)) - 1) * size :][:size]}


def refusing(asked):
    size = int(asked.query.get("pageSize", 20))
    start = int(asked.query.get("offset", 0))
    return {"items": ROWS[start:][:size], "total": 1200} if size <= 200 else Reply("Too many", 400)


def with_a_link_that_forgets_the_size(asked):
    size, number = min(int(asked.query.get("per_page", 20)), 200), int(asked.query.get("page", 1))
    onward = f"/?page={number + 1}" if number * size < 1200 else None
    return {"data": ROWS[(number - 1) * size :][:size], "per_page": size, "next_page_url": onward}


@pytest.mark.parametrize("api", [capped, refusing, with_a_link_that_forgets_the_size])
def test_1200_people_at_a_cap_of_200_take_14_requests_or_fewer(desk, site, api):
    site.pages["/"] = api
    text, _ = drafted(desk, f"{site.url}/")
    site.asked.clear()
    run = desk.crawl()
    assert (run.verdict, run.counts.new, len(site.asked) <= 14) == ("complete", 1200, True), text


def test_people_nested_in_reports_are_paged_by_their_reports(desk, site):
    reports = [
        {"id": at, "sought": [{"sought_name": row["Name"], "age": row["Age"]} for row in ROWS[at * 2 :][:2]]}
        for at in range(9)
    ]
    site.pages["/"] = lambda asked: {"reports": reports[int(asked.query.get("offset", 0)) :][:4], "total": 9}
    text, _ = drafted(desk, f"{site.url}/")
    assert (desk.crawl().verdict, len(desk.persons())) == ("complete", 18), text


def test_a_flag_that_only_means_not_known_dead_makes_nobody_alive(desk, site):
    site.pages["/missing.json"] = [{"name": row["Name"], "age": row["Age"], "alive": True} for row in ROWS[:6]]
    drafted(desk, f"{site.url}/missing.json")
    desk.crawl()
    assert (len(desk.persons()), "believed_alive" in {one.status for one in desk.persons()}) == (6, False)
