"""Each base spider and paginator, over real HTTP."""

import json
import subprocess

import pytest

from scrapers.crawl.browser import find_chromium
from tests.support.chromium import OFFLINE, needs_chromium
from tests.support.lists import xlsx
from tests.support.site import Reply, html_table, page_of, paged_table
from tests.support.workspace import BIN, KEY, invented_rows

ROWS = invented_rows(25)


def by_offset(start):
    return ROWS[int(start or 0) :][:10]


def onward(asked):
    return (number := int(asked.query.get("page", 1))) < 3 and f"/list?page={number + 1}"


APIS = {
    "page number": ("paging = PageNumber()", lambda asked: {"data": page_of(ROWS, asked)}),
    "pages from zero": (
        'paging = PageNumber("p", start=0)',
        lambda asked: by_offset(10 * int(asked.query.get("p", 0))),
    ),
    "offset": (
        'paging = Offset("skip")',
        lambda asked: {"results": by_offset(asked.query.get("skip")), "meta": {"total": 25}},
    ),
    "cursor": (
        'paging = Cursor("meta.after", "after")',
        lambda asked: {
            "items": by_offset(at := int(asked.query.get("after", 0))),
            "meta": {"after": at + 10 if at < 20 else None},
        },
    ),
    "next link": ("", lambda asked: {"items": page_of(ROWS, asked), "links": {"next": onward(asked) or None}}),
    "link header": (
        "paging = LinkHeader()",
        lambda asked: Reply(
            page_of(ROWS, asked),
            200,
            {"Link": f'</list>; rel="first", <{onward(asked)}>; rel="next"'} if onward(asked) else {},
        ),
    ),
    "post": (
        'body = {"q": ""}\npaging = PageNumber("paging.page")',
        lambda asked: {"rows": by_offset(10 * (json.loads(asked.body)["paging"]["page"] - 1))},
    ),
    "form": ('form = {"q": ""}\npaging = Offset("o")', lambda asked: by_offset(asked.body.partition(b"&o=")[2])),
    "in a script": (
        'inside = "script"',
        lambda asked: f"<p>Hello</p><script>var x = 1; window.S = {json.dumps({'people': ROWS})};</script>",
    ),
    "in an attribute": (
        'inside = "[data-page]"',
        lambda asked: f"<div data-page='{json.dumps({'props': {'people': ROWS}})}'></div>",
    ),
}


@pytest.mark.parametrize("name", APIS)
def test_json_is_read_to_its_end(desk, site, name):
    spider, site.pages["/list"] = APIS[name]
    desk.source("board", "JsonSpider", f"{site.url}/list", spider)
    run = desk.crawl()
    assert (run.verdict, run.counts.read, run.counts.new) == ("complete", 25, 25), run.cause


def test_two_tables_in_one_reply_keep_their_people_apart_though_ids_collide(desk, site):
    site.pages["/list"] = {
        "missing": [{"id": 1, "name": "Ana Prueba", "age": 3}],
        "found": [{"id": 1, "name": "Luis Ejemplo", "age": 4}],
    }
    desk.source("board", "JsonSpider", f"{site.url}/list")
    desk.crawl()
    assert {person.full_name: person.status for person in desk.persons()} == {
        "Ana Prueba": "believed_missing",
        "Luis Ejemplo": "believed_alive",
    }


@pytest.mark.parametrize("base", ["TableSpider", "scrapy.Spider"])
@pytest.mark.parametrize(
    ("encoding", "claimed", "name", "adapter"),
    [
        ("cp1252", "", "José Ñ", "pass"),
        ("cp1254", "", "Işıl Örnekoğlu", 'language = "tr"'),
        ("utf-8", "; charset=iso-8859-1", "José Ñ", "pass"),
        ("cp1254", "; charset=iso-8859-1", "Işıl Şen", 'language = "tr"'),
    ],
)
def test_a_wrong_or_missing_charset_garbles_no_name(desk, site, base, encoding, claimed, name, adapter):
    site.pages["/list"] = Reply(
        html_table([{"Name": name}]).encode(encoding), 200, {"Content-Type": f"text/html{claimed}"}
    )
    plain = 'def parse(self, response): yield {"name": response.css("td::text").get()}'
    desk.source("board", base, f"{site.url}/list", plain if base == "scrapy.Spider" else "", adapter)
    desk.crawl()
    assert (desk.person().full_name, desk.person().source_url) == (name, f"{site.url}/list")


def test_a_source_can_name_its_encoding_and_its_domain(desk, site):
    site.pages["/list"] = html_table([{"Name": "Łukasz Przykład"}]).encode("cp1250")
    desk.source("board", "TableSpider", f"{site.url}/list", 'encoding = "cp1250"\ndomain = "own.example.org"')
    desk.crawl()
    assert (desk.person().full_name, desk.person()[0].partition("/")[0], desk.waiting()) == (
        "Łukasz Przykład",
        "own.example.org",
        [],
    )


def test_a_published_sheet_is_read_with_every_tab(desk, site):
    book = xlsx({"Gym": [["Name"], ["Ana Prueba"]], "School": [["Name"], ["Luis Ejemplo"]]})
    site.pages["/spreadsheets/d/e/2PACX-1/pub"] = lambda asked: book if asked.query == {"output": "xlsx"} else None
    site.pages["/spreadsheets/d/abc/export"] = Reply("", 307, {"Location": "/spreadsheets/d/e/2PACX-1/pub?output=xlsx"})
    for name, path in (("one", "e/2PACX-1/pubhtml"), ("two", "abc/edit#gid=0")):
        desk.source(
            name, "SheetSpider", f"{site.url}/spreadsheets/d/{path}", adapter='fields = {"last_known_location": TAB}'
        )
    desk.crawl()
    assert sorted(person.notes[0].last_known_location for person in desk.persons()) == [
        "Gym",
        "Gym",
        "School",
        "School",
    ]


def test_kobo_submissions_are_paged_with_a_token_that_is_written_nowhere(desk, site):
    def data(asked):
        start = int(asked.query.get("start", 0))
        results = [
            {
                "_id": start + n,
                "_status": "submitted_via_web",
                "_submission_time": "2026-06-24T21:30:00",
                "group_a/name": row["Name"],
            }
            for n, row in enumerate(by_offset(start))
        ]
        reply = {
            "count": 25,
            "next": f"{site.url}{asked.path}?start={start + 10}" if start < 20 else None,
            "results": results,
        }
        return reply if asked.headers.get("authorization") == f"Token {KEY}" else Reply("", 401)

    site.pages["/api/v2/assets/aB3/data/"] = data
    desk.source("kobo", "KoboSpider", f"{site.url}/#/forms/aB3/summary", 'key_env = "PFIF_KEY"', 'region = "VE"')
    assert desk.crawl().counts.new == 25
    assert (desk.persons()[0][0], desk.persons()[0].source_date) == (
        "relief.example.org/kobo.0",
        "2026-06-24T21:30:00Z",
    )
    assert "authorization" not in site.requests("/robots.txt")[0].headers
    assert desk.files_holding(KEY) == []


def test_a_key_in_the_address_reaches_no_record_log_or_file(desk, site):
    site.pages["/list"] = lambda asked: html_table(ROWS, f'<a href="/lost?pass_code={KEY}">Next</a>')
    desk.source("board", "TableSpider", f"{site.url}/list?pass_code={{key}}", 'key_env = "PFIF_KEY"')
    said = desk.pfif("run", "-s", "LOG_LEVEL=DEBUG", expect=1).stderr
    assert site.requests("/list")[0].query == {"pass_code": KEY}
    assert ("Crawled" in said, KEY in said, ROWS[0]["Name"] in said, desk.files_holding(KEY)) == (
        True,
        False,
        False,
        [],
    )


def test_an_unchanged_page_is_not_downloaded_again_and_the_agent_names_the_contact(desk, site):
    def page(asked):
        return (
            Reply("", 304)
            if asked.headers.get("if-none-match") == '"1"'
            else Reply(html_table(ROWS), 200, {"ETag": '"1"'})
        )

    site.pages["/list"] = page
    desk.configure(contact="team@example.org")
    desk.source("board", "TableSpider", f"{site.url}/list")
    assert [desk.crawl().counts.unchanged for _ in range(3)] == [0, 25, 25]
    assert ["if-none-match" in asked.headers for asked in site.requests("/list")] == [False, True, True]
    assert "team@example.org" in site.asked[0].headers["user-agent"]


def test_a_source_that_fails_to_import_stops_no_other(desk, site):
    site.pages["/list"] = paged_table(ROWS)
    desk.source("good", "TableSpider", f"{site.url}/list")
    for name, text in {"syntax": "def (", "exits": "import os; os._exit(3)", "empty": "", "_shared": "1 / 0"}.items():
        (desk.root / "sources" / f"{name}.py").write_text(text)
    verdicts = {name: run.verdict for name, run in desk.crawl().items()}
    assert verdicts == {"good": "complete", "syntax": "failed", "exits": "failed", "empty": "failed"}


def test_plain_scrapy_crawl_does_the_same_job_with_an_honest_exit_code(desk, site):
    site.pages["/list"] = paged_table(ROWS)
    desk.source("board", "TableSpider", f"{site.url}/list", 'custom_settings = {"ITEM_PIPELINES": {}}')
    (desk.root / "sources/broken.py").write_text("def (")

    def scrapy(*arguments):
        return subprocess.run([BIN / "scrapy", *arguments], cwd=desk.root, capture_output=True, text=True)

    assert scrapy("list").stdout == "board\n"
    assert (scrapy("crawl", "board").returncode, len(desk.waiting())) == (0, 25)
    assert desk.crawl("board").counts.unchanged == 25
    del site.pages["/list"]
    assert scrapy("crawl", "board").returncode == 1


@needs_chromium
def test_a_page_that_needs_javascript_is_read_in_chromium_and_replayed_without(desk, site):
    site.pages["/rows"] = ROWS
    site.pages["/list"] = (
        "<ul></ul><script>fetch('/rows').then(reply => reply.json())"
        ".then(rows => document.querySelector('ul').innerHTML ="
        " rows.map(row => `<li><b>${row.Name}</b> Age: ${row.Age}</li>`).join(''))</script>"
    )
    desk.source("board", "CardSpider", f"{site.url}/list", 'cards = wait_for = "li"\nbrowser = True')
    run = desk.crawl(PLAYWRIGHT_LAUNCH_OPTIONS=json.dumps({"executable_path": find_chromium(), "args": OFFLINE}))
    assert (run.verdict, run.counts.new, desk.persons()[0].age) == ("complete", 25, "20"), run
    assert "25 rows, unchanged" in desk.pfif("check").stdout
