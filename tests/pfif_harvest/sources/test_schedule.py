"""Scheduled runs, status, the page and the webhook."""

import json
import os
import signal
import subprocess
import threading

import pytest

from scrapers.crawl.browser import find_chromium
from tests.support.chromium import OFFLINE, needs_chromium
from tests.support.site import Reply, html_table
from tests.support.workspace import invented_rows, wait_until

ROWS = invented_rows(5)


@pytest.fixture
def operated(desk, site, repository):
    site.pages |= {"/list": html_table(ROWS), "/hook": "ok"}
    desk.send_to(repository.url)
    desk.configure(webhook=f"{site.url}/hook")
    desk.source("good", "TableSpider", f"{site.url}/list")
    return desk


def announced(site):
    return [json.loads(asked.body)["text"] for asked in site.requests("/hook")]


def test_a_schedule_delivers_around_a_hanging_and_a_crashing_source_and_names_both(operated, site, repository):
    url = f"{site.url}/list"
    operated.source(
        "hangs", "TableSpider", url, 'time_limit = "7s"\ndef read_rows(self, page): __import__("time").sleep(999)'
    )
    operated.source("crashes", "TableSpider", url, 'every = "1h"\ndef read_rows(self, page): __import__("os")._exit(7)')
    scheduler = operated.start("run", "--push", "--every", "2s", stderr=subprocess.PIPE)
    try:
        wait_until(lambda: len(repository.store.persons) == 5)
        assert not any("hangs" in text for text in announced(site))
        operated.source("late", "TableSpider", url)
        wait_until(lambda: len(repository.store.persons) == 10 and "hangs" in str(announced(site)))
        status = operated.pfif("status", "--html", operated.root / "page.html", expect=1).stdout
    finally:
        scheduler.send_signal(signal.SIGTERM)
        log = scheduler.communicate(timeout=30)[1]
    assert scheduler.returncode == 0
    for said in (status, (operated.root / "page.html").read_text(), " ".join(announced(site))):
        assert ("time limit" in said, "exit code 7" in said, "hangs" in said, "crashes" in said) == (True,) * 4
        assert ROWS[0]["Name"] not in said + log
    assert (log.count("crashes: failed"), log.count("good: complete") > 1) == (1, True)
    assert sum("crashes" in text for text in announced(site)) == 1


def test_the_webhook_is_called_on_breaking_and_on_recovery_only(operated, site):
    for page in (html_table(ROWS), Reply("", 404), Reply("", 404), html_table(ROWS), html_table(ROWS)):
        site.pages["/list"] = page
        operated.crawl()
    assert [("needs attention" in text, "recovered" in text) for text in announced(site)] == [
        (True, False),
        (False, True),
    ]


def test_a_webhook_that_was_down_is_called_again(operated, site, repository):
    operated.load(ROWS)
    repository.api.key, site.pages["/hook"] = "changed", Reply("", 500)
    assert "webhook answered 500" in operated.pfif("push", expect=1).stderr
    site.pages["/hook"] = "ok"
    operated.pfif("push", expect=1)
    assert ["Destination main" in text for text in announced(site)] == [True, True]


def test_one_run_suits_cron(operated, repository):
    done = operated.pfif("run", "--push")
    assert (done.stdout, done.stderr, len(repository.store.persons)) == ("", "", 5)
    [source], [destination] = (
        json.loads(operated.pfif("status", "--json").stdout)[part] for part in ("sources", "destinations")
    )
    assert (source["verdict"], source["people"], destination["delivered"], destination["waiting"]) == (
        "complete",
        5,
        5,
        0,
    )


def test_a_run_shows_as_running_refuses_a_second_and_then_shows_as_killed(any_desk, site):
    release = threading.Event()
    site.pages["/list"] = lambda asked: release.wait(30) and html_table(ROWS)
    any_desk.source("slow", "TableSpider", f"{site.url}/list")
    first = any_desk.start("run", start_new_session=True)
    wait_until(lambda: site.requests("/list"))
    assert "running" in any_desk.pfif("status").stdout
    assert "Another command is running slow" in any_desk.crawl().cause
    os.kill(first.pid, signal.SIGKILL)
    first.wait()
    wait_until(lambda: "was killed" in any_desk.pfif("status", expect=None).stdout)
    release.set()
    assert any_desk.crawl().verdict == "complete"


@needs_chromium
def test_the_page_fits_a_phone_asks_for_nothing_and_shows_source_text_as_text(operated, tmp_path):
    from playwright.sync_api import sync_playwright

    hostile = "<img src=x onerror=document.title='run'>" + "w" * 80
    operated.source(
        "odd", "TableSpider", operated.workspace.config.webhook.replace("hook", "list"), adapter=f"keep = [{hostile!r}]"
    )
    operated.crawl()
    operated.pfif("status", "--html", path := tmp_path / "page.html", expect=1)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=find_chromium(), args=OFFLINE)
        for width in (360, 1280):
            page, asked = browser.new_page(viewport={"width": width, "height": 700}), []
            page.on("request", lambda request, asked=asked: asked.append(request.url))
            page.goto(path.as_uri())
            assert page.evaluate("document.documentElement.scrollWidth") <= width
            assert page.locator("section").first.get_attribute("id") == "attention"
            assert hostile in page.inner_text("#attention")
            assert (asked, page.locator("img").count(), page.locator("svg rect").count()) == ([path.as_uri()], 0, 2)
            assert "Missing\t5" in page.inner_text("#people")
        browser.close()
