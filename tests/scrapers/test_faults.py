"""A crawl that misses people says so, and one that can recover does."""

import time

import pytest

from tests.support.site import Reply, Site, free_port, html_table, page_of, paged_table
from tests.support.workspace import invented_rows

ROWS = invented_rows(30)
LOGIN = '<form><input name="user"><input type="password"></form>'
CHALLENGE = "<title>Just a moment...</title><div id='cf-chl-widget'></div>"


@pytest.fixture
def table(desk, site):
    site.pages["/list"] = paged_table(ROWS)
    desk.source("board", "TableSpider", f"{site.url}/list")


@pytest.fixture
def api(desk, site):
    desk.source("board", "JsonSpider", f"{site.url}/list", 'rows = "items"\npaging = PageNumber()')


def spoil(site, page, reply, times=99):
    usual, left = site.pages["/list"], [times]

    def serve(asked):
        if asked.query.get("page", "1") == str(page) and left[0]:
            left[0] -= 1
            return reply
        return usual(asked)

    site.pages["/list"] = serve


def outcome(run):
    return run.verdict, run.counts.read


@pytest.mark.parametrize(
    ("reply", "cause"),
    [
        (Reply("", 500), "HTTP 500"), (Reply("", 404), "HTTP 404"), (None, "connection broke"), (LOGIN, "login"),
        (Reply("", 403), "login"), (Reply(CHALLENGE, 503), "challenge"), (CHALLENGE, "challenge"),
        (html_table([]), "empty"), (html_table(ROWS[:10], '<a href="?page=3">Next</a>'), "repeated"),
        (Reply("", 302, {"Location": "file:///etc/hostname"}), "302"),
        (Reply("", 429, {"Retry-After": "9999"}), "429"),
    ],
    ids=range(11),
)  # fmt: skip
def test_a_lost_second_page_makes_the_run_incomplete_and_the_first_is_published(desk, site, table, reply, cause):
    spoil(site, 2, reply)
    run = desk.crawl()
    assert (outcome(run), len(desk.waiting())) == (("incomplete", 10), 10)
    assert cause in run.cause


@pytest.mark.parametrize("reply", [Reply("", 503), None, html_table([])], ids=["503", "reset", "empty"])
def test_a_page_that_fails_twice_is_recovered(desk, site, table, reply):
    spoil(site, 2, reply, times=2)
    assert outcome(desk.crawl()) == ("complete", 30)


def test_retry_after_is_waited_for(desk, site, table):
    usual, opens = site.pages["/list"], []

    def serve(asked):
        opens[:] = opens or [time.monotonic() + 0.9]
        return usual(asked) if time.monotonic() >= opens[0] else Reply("", 429, {"Retry-After": "1"})

    site.pages["/list"] = serve
    assert (outcome(desk.crawl()), len(site.requests("/list"))) == (("complete", 30), 4)


@pytest.mark.parametrize(
    ("base", "spider", "page", "cause"),
    [
        ("TableSpider", "", html_table([]), "no rows"),
        ("TableSpider", "", "<p>We have moved</p>", "no rows"),
        ("TableSpider", "def read_rows(self, page): raise ValueError('oh')", None, "ValueError at board.py"),
        ("TableSpider", "", html_table([{"Who": "Ana Prueba", "What": "x"}]), "no column holds names"),
        ("JsonSpider", "rows = 'items'", {"people": ROWS}, "renamed"),
        ("JsonSpider", "", b'{"items": [', "not valid JSON"),
        (
            "scrapy.Spider",
            "def start_requests(self): yield scrapy.Request(self.start_urls[0])",
            None,
            "async def start",
        ),
        ("scrapy.Spider", "async def start(self): yield 1 / 0", None, "ZeroDivisionError"),
        ("scrapy.Spider", "def __init__(self): 1 / 0", None, "ZeroDivisionError"),
        ("TableSpider", "key_env = 'PFIF_NO_SUCH_KEY'", None, "PFIF_NO_SUCH_KEY"),
    ],
    ids=range(10),
)
def test_a_broken_source_fails_and_the_ledger_keeps_what_it_had(desk, site, base, spider, page, cause):
    desk.load(ROWS, "board")
    before, site.pages["/list"] = desk.records(), page or html_table(ROWS)
    desk.source("board", base, f"{site.url}/list", spider)
    run = desk.crawl()
    assert (run.verdict, desk.records()) == ("failed", before)
    assert cause in run.cause


def test_a_site_that_is_down_exits_1_with_the_cause(desk):
    desk.source("board", "TableSpider", f"http://127.0.0.1:{free_port()}/list")
    assert "the site is down" in desk.pfif("run", "-s", "PFIF_RETRY_PAUSE=0", expect=1).stderr


def test_paging_that_changed_is_caught_by_the_total(desk, site):
    site.pages["/list"] = {"total": 25500, "items": ROWS[:20]}
    desk.source("board", "JsonSpider", f"{site.url}/list")
    assert "20 of 25500" in desk.crawl().cause


def test_far_fewer_rows_than_before_is_incomplete_until_confirmed(desk, site, table):
    desk.crawl()
    site.pages["/list"] = paged_table(ROWS[:10])
    assert ["far fewer" in desk.crawl().cause for _ in range(2)] == [True, True]
    assert [desk.crawl(confirmed=True).verdict, desk.crawl().verdict] == ["complete", "complete"]


@pytest.mark.parametrize("extra", [{}, {"total": 30}])
def test_an_empty_page_that_says_no_more_does_not_hide_those_behind_it(desk, site, api, extra):
    site.pages["/list"] = lambda asked: {"items": page_of(ROWS, asked), **extra}
    spoil(site, 2, {"items": [], "hasMore": False})
    run = desk.crawl()
    assert (outcome(run), "empty" in run.cause) == (("incomplete", 20), True)


@pytest.mark.parametrize(
    "end", [{"items": []}, Reply("", 404), {"items": ROWS[20:25]}], ids=["empty", "404", "last again"]
)
def test_the_usual_ends_of_a_list_are_no_fault(desk, site, api, end):
    site.pages["/list"] = lambda asked: {"items": rows} if (rows := page_of(ROWS[:25], asked)) else end
    assert outcome(desk.crawl()) == ("complete", 25)


@pytest.mark.parametrize(("rolling", "verdict"), [(False, "incomplete"), (True, "complete")])
def test_a_site_that_ignores_the_page_number_is_incomplete_unless_it_is_rolling(desk, site, rolling, verdict):
    site.pages["/list"] = {"items": ROWS[:20], "count": 20}
    desk.source("board", "JsonSpider", f"{site.url}/list", f"paging = PageNumber()\nrolling = {rolling}")
    assert (outcome(desk.crawl()), len(site.requests("/list"))) == ((verdict, 20), 2)


def test_pages_that_overlap_do_not_add_up_to_the_total(desk, site, api):
    site.pages["/list"] = lambda asked: {"total": 30, "items": page_of(ROWS[:10] + ROWS[5:25], asked)}
    assert "25 of 30" in desk.crawl().cause


def test_a_crawl_that_replaces_most_ids_waits_for_confirmation(desk, site, table):
    desk.crawl()
    site.pages["/list"] = paged_table(invented_rows(60)[30:])
    assert ("--confirm" in desk.crawl().cause, len(desk.persons())) == (True, 30)
    assert (desk.crawl(confirmed=True).verdict, len(desk.persons())) == ("complete", 60)


@pytest.mark.parametrize("failure", [Reply("", 500), "<h1>Down for maintenance</h1>"], ids=["500", "200"])
def test_a_failed_detail_page_blanks_no_record_and_loses_no_newcomer(desk, site, failure):
    def listing(*names):
        return (
            "<table><tr><th>Name<th>City"
            + "".join(f'<tr><td><a href="/p/{n}">{name}</a><td>Coro' for n, name in enumerate(names))
            + "</table>"
        )

    site.pages |= {
        "/list": listing("Ana Prueba"),
        "/p/0": "<h1>Ana Prueba</h1><dl><dt>Age<dd>34<dt>Status<dd>Deceased</dl>",
    }
    desk.source("board", "TableSpider", f"{site.url}/list", "details = True", "status = Status.BELIEVED_ALIVE")
    desk.crawl()
    before = desk.person()
    site.pages |= {"/list": listing("Ana Prueba", "Luis Ejemplo"), "/p/0": failure, "/p/1": failure}
    assert outcome(desk.crawl()) == ("incomplete", 2)
    assert (desk.person("Ana Prueba"), before.age, before.source_url) == (before, "34", f"{site.url}/p/0")
    assert desk.person("Luis Ejemplo").status == ""


@pytest.mark.parametrize("how", ["link", "redirect"])
def test_nothing_is_followed_off_the_sources_hosts(desk, site, how):
    with Site() as other:
        away = f"{other.url}/list"
        site.pages["/list"] = html_table(ROWS, f'<a rel="next" href="{away if how == "link" else "/go"}">Next</a>')
        site.pages["/go"] = Reply("", 302, {"Location": away})
        desk.source("board", "TableSpider", f"{site.url}/list")
        run = desk.crawl()
        assert (run.verdict, "off the source's hosts" in run.cause, other.asked) == ("incomplete", True, [])


def test_a_link_to_a_local_file_is_not_followed(desk, site):
    secret = desk.file("secret.html", html_table(invented_rows(31)[30:]))
    site.pages["/list"] = html_table(ROWS, f'<a rel="next" href="{secret.as_uri()}">Next</a>')
    desk.source("board", "TableSpider", f"{site.url}/list")
    assert outcome(desk.crawl()) == ("incomplete", 30)


def test_robots_txt_is_obeyed(desk, site, table):
    site.pages["/robots.txt"] = "User-agent: *\nDisallow: /list"
    assert ("robots.txt" in desk.crawl().cause, site.requests("/list")) == (True, [])


def test_a_reply_beyond_the_size_limit_is_refused(desk, site, table):
    assert "larger than the limit" in desk.crawl(DOWNLOAD_MAXSIZE="200").cause


def test_a_certificate_that_nobody_vouches_for_is_refused(desk, tmp_path):
    import ssl

    from tests.support.certificates import self_signed

    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(self_signed(tmp_path))
    with Site(context) as site:
        site.pages["/list"] = html_table(ROWS)
        desk.source("board", "TableSpider", f"{site.url}/list")
        assert ("certificate" in desk.crawl().cause, site.asked) == (True, [])


def test_an_endless_list_ends_at_the_time_limit_with_what_was_read(desk, site):
    site.pages["/list"] = lambda asked: (
        time.sleep(0.2) or {"items": invented_rows(int(asked.query.get("page", 1)))[-1:]}
    )
    desk.source("board", "JsonSpider", f"{site.url}/list", 'paging = PageNumber()\ntime_limit = "6s"')
    run = desk.crawl(CLOSESPIDER_TIMEOUT="1.5")
    assert (run.verdict, "time limit" in run.cause, run.counts.new > 0) == ("incomplete", True, True)
