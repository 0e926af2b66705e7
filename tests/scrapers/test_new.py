"""`pfif new`, then `pfif run` with no edit."""

import html
import json
import subprocess

import pytest

from pfif_harvest.scaffolding.creating import create_source
from samples import SITES
from tests.support.lists import xlsx
from tests.support.site import Reply, html_table, page_of
from tests.support.workspace import BIN, invented_rows

ROWS = invented_rows(23)
CHROME = '<nav><ul><li><a href="/">Home Page</a><li><a href="/about">About Us</a></ul></nav>'


def new(desk, target):
    path, shape = create_source(desk.workspace, "made", str(target), {}, "")
    for command in (["check"], ["format", "--check"]):
        linted = subprocess.run(
            [BIN / "ruff", *command, "--isolated", "--no-cache", path], capture_output=True, text=True, cwd=desk.root
        )
        assert linted.returncode == 0, linted.stdout + path.read_text()
    return path.read_text(), shape


@pytest.mark.parametrize("name", [name for name in SITES if name not in ("secours_haiti", "posko_warga")])
def test_each_open_sample_site_is_read_whole_on_both_days(desk, samples, name):
    text, _ = new(desk, samples.url + SITES[name].path)
    for samples.day, people in enumerate(SITES[name].people, 1):
        assert (desk.crawl().verdict, len(desk.persons())) == ("complete", people), text


def numbered(asked):
    return (
        "<div>"
        + " ".join(f'<a href="?page={n}">{n}</a>' for n in (1, 2, 3) if str(n) != asked.query.get("page", "1"))
        + "</div>"
    )


def each(template, rows):
    return "".join(template.format(**row) for row in rows)


DETAILS = {
    f"/case/{row['ID']}.html": CHROME
    + "<h1>{Name}</h1><table><tr><th>Age<td>{Age}<tr><th>Status<td>{Status}</table>".format(**row)
    for row in ROWS
}
SHAPES = {
    "table with page numbers": {"/": lambda asked: CHROME + html_table(page_of(ROWS, asked), numbered(asked))},
    "bootstrap cards": {
        "/": lambda asked: (
            CHROME
            + '<div class="row">'
            + each(
                '<div class="col-md-4"><div class="card h-100"><img src="/{ID}.jpg"><div class="card-body">'
                '<h5 class="card-title">{Name}</h5>'
                '<span class="badge bg-danger">{Status}</span>'
                '<p class="card-text">{Age} years · Houma</p></div></div></div>',
                page_of(ROWS, asked),
            )
            + "</div>"
            + numbered(asked)
        )
    },
    "classes as labels": {
        "/": CHROME
        + each(
            '<article><span class="p-name">{Name}</span><i class="p-age">{Age}</i>'
            '<em class="status">{Status}</em></article>',
            ROWS,
        )
    },
    "labels on lines": {
        "/": CHROME + "<main>" + each("<p>Name: {Name}<br>Age: {Age}<br>Status: {Status}</p>", ROWS) + "</main>"
    },
    "bare items": {
        "/": CHROME + "<h2>24 June 2026</h2><ul>" + each("<li>{Name}, {Age} - {Status}</li>", ROWS) + "</ul>"
    },
    "links to details": {
        "/": CHROME + "<ul>" + each('<li><a href="/case/{ID}.html">{Name}</a></li>', ROWS) + "</ul>",
        **DETAILS,
    },
    "forbidden list": {
        "/robots.txt": "User-agent: *\nDisallow: /$",
        "/sitemap.xml": lambda asked: (
            "<urlset>"
            + each(f"<url><loc>http://{asked.headers['host']}/case/{{ID}}.html</loc></url>", ROWS)
            + "</urlset>"
        ).encode(),
        **DETAILS,
    },
    "offset": {"/": lambda asked: {"result": {"records": ROWS[int(asked.query.get("start", 0)) :][:10]}}},
    "pages from zero": {"/": lambda asked: ROWS[int(asked.query.get("page", 0)) * 10 :][:10]},
    "cursor": {
        "/": lambda asked: {
            "data": ROWS[(at := int(asked.query.get("pageToken", "t0")[1:])) :][:10],
            "nextPageToken": f"t{at + 10}" if at < 20 else "",
        }
    },
    "json in an attribute": {
        "/": f'<div id="app" data-page="{html.escape(json.dumps({"props": {"people": {"data": ROWS}}}))}"></div>'
    },
    "json that a script loads": {
        "/": "<div></div><script>fetch('/api/people').then(show)</script>",
        "/api/people": ROWS,
    },
    "landing page": {
        "/": CHROME + '<a href="/missing">Missing</a> <a href="/l/2">Found</a>',
        "/missing": "<table><tr><th>Name<th>Age" + each("<tr><td>{Name}<td>{Age}", ROWS) + "</table>",
        "/l/2": "<table><tr><th>Name<th>Age</table>",
    },
    "linked file": {
        "/": CHROME + '<a href="list.csv">List</a>',
        "/list.csv": ("Name;Age;Status\n" + each("{Name};{Age};{Status}\n", ROWS)).encode(),
    },
}


@pytest.mark.parametrize("name", SHAPES)
def test_other_sites_are_read_whole_with_ages_and_statuses(desk, site, name):
    site.pages |= SHAPES[name]
    text, _ = new(desk, f"{site.url}/")
    run = desk.crawl()
    assert run.verdict == "complete", (run, text)
    assert {(one.full_name, one.age, one.status) for one in desk.persons()} == {
        (row["Name"], row["Age"], "believed_missing") for row in ROWS
    }, text


def test_a_new_source_shows_its_first_records_and_is_tested_at_once(desk):
    path = desk.file(
        "tabs.xlsx",
        xlsx({"Gym": [["Name", "Ward"], ["Ana Prueba", 1]], "School": [["Name", "Ward"], ["Luis Ejemplo", 2]]}),
    )
    said = desk.pfif("new", "tabs", path, "--region", "US")
    assert ("last_known_location: Gym" in said.stdout, "Unsure: Each tab's name" in said.stderr, desk.records()) == (
        True,
        True,
        [],
    )
    assert "2 rows, unchanged" in desk.pfif("check").stdout
    assert "exists" in desk.pfif("new", "tabs", path, expect=1).stderr


def test_what_a_site_says_stays_text_in_the_file(desk, site):
    hostile = '"""\\\n\u2028import os; os._exit(9) # noqa\'{x}'
    site.pages["/"] = f"<title>{hostile}</title>" + html_table(
        [{"Name": "Ana Prueba", hostile: "x", f"Age ({hostile})": "3"}]
    )
    new(desk, f"{site.url}/")
    assert (desk.crawl().verdict, desk.person().age) == ("complete", "3")


@pytest.mark.parametrize(
    ("page", "cause"),
    [
        (CHROME + "<p>Nothing to see</p>", "no table"),
        ('<input type="password">', "login"),
        ("<script src='/app.js'></script>", "JavaScript"),
        (Reply("", 405), "POST"),
    ],
)
def test_where_nothing_is_found_a_skeleton_says_why(desk, site, page, cause):
    site.pages["/"] = page
    text, shape = new(desk, f"{site.url}/")
    assert (cause in shape.obstacle, "skeleton" in text) == (True, True)
