"""What Scrapy's own tools see of a crawl."""

import json
import subprocess

import pytest

from tests.support.site import paged_table
from tests.support.workspace import BIN, invented_rows

ROWS = invented_rows(25)
LISTENER = """
@classmethod
def from_crawler(cls, crawler, *args, **kwargs):
    spider = super().from_crawler(crawler, *args, **kwargs)
    crawler.signals.connect(spider.seen, scrapy.signals.item_scraped)
    return spider

def seen(self, item):
    with open(self.crawl.folder / "seen.txt", "a") as file:
        print(item["Name"], file=file)
"""
PIPELINE = """
class Tidy:
    def process_item(self, item):
        if item["ID"] == "P3":
            raise scrapy.exceptions.DropItem("a test entry")
        return {**item, "Age": "77"}

custom_settings = {"ITEM_PIPELINES": {Tidy: 300}}
"""


@pytest.fixture
def url(site):
    site.pages["/list"] = paged_table(ROWS)
    return f"{site.url}/list"


def scrapy(*arguments, cwd):
    return subprocess.run([BIN / "scrapy", *arguments], cwd=cwd, capture_output=True, text=True, timeout=120)


def test_a_feed_export_has_a_line_for_each_person(desk, url):
    desk.source("board", "TableSpider", url)
    assert scrapy("crawl", "board", "-O", "rows.jsonl", cwd=desk.root).returncode == 0
    assert [json.loads(line) for line in (desk.root / "rows.jsonl").read_text().splitlines()] == ROWS
    assert len(desk.persons()) == len(ROWS)


def test_a_pipeline_changes_and_drops_people(desk, url):
    desk.source("board", "TableSpider", url, PIPELINE)
    assert desk.crawl().verdict == "complete"
    assert [person.age for person in desk.persons()] == ["77"] * (len(ROWS) - 1)


def test_a_signal_comes_for_each_person(desk, url):
    desk.source("board", "TableSpider", url, LISTENER)
    desk.crawl()
    assert (desk.root / "seen.txt").read_text().splitlines() == [row["Name"] for row in ROWS]


def test_runspider_stores_in_a_workspace_and_says_why_not_outside_one(desk, url):
    desk.source("board", "TableSpider", url)
    file = (desk.root / "sources/board.py").rename(desk.root.parent / "board.py")
    outside = scrapy("runspider", file, cwd=desk.root.parent)
    assert outside.returncode and "needs a pfif-harvest workspace" in outside.stderr
    assert scrapy("runspider", file, cwd=desk.root).returncode == 0
    assert len(desk.persons()) == len(ROWS)
