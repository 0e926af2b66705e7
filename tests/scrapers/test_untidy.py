"""`pfif new`, then a run with no edit, on pages that invite a wrong status, a lost person or an invented one."""

import json

import pytest

from adapters.columns.headers import Headers
from adapters.readers.context import ReadContext
from adapters.readers.markup import parse_page
from adapters.row import Origin
from adapters.vocabulary import Vocabulary
from pfif_harvest.scaffolding.creating import create_source
from scrapers.bases.pages import detail_cells
from scrapers.extraction.embedded import embedded_json
from scrapers.extraction.next_page import next_link
from tests.support.site import page_of
from tests.support.workspace import invented_rows

ROWS = invented_rows(12)
SOUGHT, SAFE = ROWS[:7], ROWS[7:]
MISSING, ALIVE = "believed_missing", "believed_alive"


def each(template, rows=ROWS):
    return "".join(template.format(**row) for row in rows)


def table(rows):
    return "<table><tr><th>Name<th>Age" + each("<tr><td>{Name}<td>{Age}", rows) + "</table>"


def cards(rows):
    return each('<div class="entry"><h4>{Name}</h4><p>Age: {Age}</p></div>', rows)


def having(status, rows=ROWS):
    return [(row["Name"], row["Age"], status) for row in rows]


def harvest(desk, site, pages):
    site.pages |= pages if isinstance(pages, dict) else {"/": pages}
    path, shape = create_source(desk.workspace, "made", f"{site.url}/", {}, "")
    run = desk.crawl()
    assert run.verdict == "complete", (run, path.read_text())
    return shape, run


def published(desk):
    return sorted((one.full_name, one.age, one.status or None) for one in desk.persons())


def nuxt(rows):
    values = [["Reactive", 1], {"data": 2, "error": -1}, {"people": 3}, []]
    for row in rows:
        values[3].append(at := len(values))
        values += [{name: at + offset for offset, name in enumerate(row, 1)}, *row.values()]
    return f'<script type="application/json" id="__NUXT_DATA__">{json.dumps(values)}</script>'


def more_rows(asked):
    number = int(asked.query.get("page", 1))
    rows = each("<tr><td>{Name}</td><td>{Age}</td></tr>", page_of(ROWS, asked, 5))
    rows += f'<tr><td><button hx-get="/?page={number + 1}">Keep going</button></td></tr>' * (number < 3)
    return f"<table><tr><th>Name<th>Age</tr>{rows}</table>" if number == 1 else rows


INDEX = "<ul>" + "".join(f'<li><a href="/by/{letter}">{letter}</a>' for letter in "ABCD") + "</ul>"
LETTERS = {"/by/A": INDEX + table(ROWS[:4]), "/by/B": INDEX + "<p>Nobody</p>", "/by/C": INDEX + table(ROWS[4:5])}
LETTERS["/by/D"] = lambda asked: (
    INDEX + (table(ROWS[9:]) if asked.query else table(ROWS[5:9]) + '<a href="?page=2">Next</a>')
)
PARTED = having(MISSING, SOUGHT) + having(ALIVE, SAFE)
PAGES = {
    "a link to a place in the page": ('<a href="#how">Found safe</a>' + table(ROWS), having(None)),
    "tabs of tables, with one of everybody": (
        "<h1>Missing</h1>"
        + "".join(f'<button role="tab" aria-controls="{tab}">{tab}</button>' for tab in ("All", "Missing", "Safe"))
        + f'<div id="All">{table(ROWS)}</div><div id="Missing">{table(SOUGHT)}</div><div id="Safe">{table(SAFE)}</div>',
        PARTED,
    ),
    "tabs of cards": (
        '<span id="a">Missing (7)</span><span id="b">Safe (5)</span>'
        f'<div role="tabpanel" aria-labelledby="a">{cards(SOUGHT)}</div>'
        f'<div role="tabpanel" aria-labelledby="b">{cards(SAFE)}</div>',
        PARTED,
    ),
    "a skip link": (f'<a href="#main">Skip</a><h2>Missing</h2><div id="main">{table(ROWS)}</div>', having(MISSING)),
    "lines under bold headings": (
        f"<article><p><b>Missing</b><br>{each('{Name}, {Age}<br>', SOUGHT)}</p>"
        f"<p>Found safe:</p><p>{each('{Name}, {Age}<br>', SAFE)}</p><p>Call us with any news.</p></article>",
        PARTED,
    ),
    "items with remarks, under dates": (
        f"<div><h1>Missing</h1><h2>3 May 2026</h2><ul>{each('<li>{Name}, {Age}', SOUGHT)}</ul>"
        f"<h2>4 May 2026</h2><ul>{each('<li>{Name}, {Age} – <b>found safe</b>', SAFE)}</ul></div>",
        PARTED,
    ),
    "items that are crossed off": (
        f"<h2>Missing</h2><ul>{each('<li>{Name}, {Age}', SOUGHT)}{each('<li><del>{Name}, {Age}</del>', SAFE)}</ul>",
        having(MISSING, SOUGHT) + having(None, SAFE),
    ),
    "cards that are crossed off": (
        "<h2>Missing</h2>" + cards(SOUGHT) + cards(SAFE).replace('"entry"', '"entry line-through"'),
        having(MISSING, SOUGHT) + having(None, SAFE),
    ),
    "letters": ({"/": LETTERS["/by/A"], **LETTERS}, having(None)),
    "letters on a page of their own": ({"/": INDEX, **LETTERS}, having(None)),
    "a button that loads bare rows": (more_rows, having(None)),
    "volunteers' cards": (
        f'<h2>Reports</h2>{cards(ROWS)}<h2>Our team</h2><div class="entry"><h4>Ana Prueba</h4><p>Cook</p></div>',
        having(None),
    ),
    "a file of donors": (
        {
            "/": '<div><h1>Missing</h1><a href="gifts-3.csv">Gifts Received</a> <a href="all.csv">Register</a></div>',
            "/gifts-3.csv": b"Name,Amount\nAna Prueba,5\n",
            "/all.csv": ("Name,Age\n" + each("{Name},{Age}\n")).encode(),
        },
        having(None),
    ),
    "a grid by its roles": (
        '<div role="table"><div role="rowgroup"><div role="row"><b role="columnheader">Name</b>'
        '<b role="columnheader">Age</b></div></div><div role="rowgroup">'
        + each('<div role="row"><span role="cell">{Name}</span><span role="cell">{Age}</span></div>')
        + "</div></div>",
        having(None),
    ),
    "a grid with bands": (
        "<ul><li><span>Contact</span><span>Name</span><span>Age</span></li><li>Missing</li>"
        + each("<li><span>Ana Prueba</span><span>{Name}</span><span>{Age}</span></li>", SOUGHT)
        + "<li>Safe</li>"
        + each("<li><span>Ana Prueba</span><span>{Name}</span><span>{Age}</span></li>", SAFE)
        + "</ul>",
        PARTED,
    ),
    "names as terms": (f"<dl>{each('<dt>{Name}<dd>Age: {Age}<dd>{Status}')}</dl>", having(MISSING)),
    "a table that a script fills with arrays": (
        {
            "/": "<table><tr><th>Name<th>Age</table><script>new DataTable('table', {ajax: {url: 'rows.php'}})</script>",
            "/rows.php": {"data": [[f"<a href='/x'>{row['Name']}</a>", int(row["Age"])] for row in ROWS]},
        },
        having(None),
    ),
    "nuxt": (nuxt(ROWS), having(MISSING)),
}


@pytest.mark.parametrize("name", PAGES)
def test_everybody_is_read_once_with_their_own_status(desk, site, name):
    pages, expected = PAGES[name]
    harvest(desk, site, pages)
    assert published(desk) == sorted(expected)


def test_new_says_which_heading_gives_a_status(desk, site):
    shape, _ = harvest(desk, site, "<h2>Found safe</h2>" + table(ROWS))
    assert any("“Found safe” is published as believed_alive" in line for line in shape.unsure)


def test_a_note_quotes_the_link_to_its_list_and_not_the_address(desk, site):
    links = '<a href="/a">Missing</a> <a href="/l/2">Found safe (5)</a>'
    site.pages |= {"/a": links + table(SOUGHT), "/l/2": links + table(SAFE)}
    harvest(desk, site, links)
    assert published(desk) == sorted(PARTED)
    assert "Listed under “Found safe”" in desk.person(SAFE[0]["Name"]).notes[0].text


def test_an_index_that_is_gone_makes_the_run_incomplete(desk, site):
    site.pages["/"] = table(ROWS)
    desk.source("parted", "TableSpider", f"{site.url}/", "letters = True")
    run = desk.crawl()
    assert (run.verdict, "letters" in run.cause) == ("incomplete", True)


def test_an_array_of_another_length_is_held(desk, site):
    site.pages["/"] = [["Ana Prueba", 30], ["Luis Ejemplo", "Safe", 41]]
    desk.source("arrays", "JsonSpider", f"{site.url}/", 'rows = ""\ncolumns = ["Name", "Age"]')
    assert (desk.crawl().counts.held, desk.person().full_name) == (1, "Ana Prueba")


def test_an_empty_table_is_called_empty_and_its_skeleton_says_what_it_is(desk, site):
    site.pages["/"] = table([])
    _, shape = create_source(desk.workspace, "made", f"{site.url}/", {}, "")
    assert ("headers and no rows" in shape.obstacle, "still a skeleton" in desk.crawl().cause) == (True, True)


def cells_of(rest):
    page = parse_page(f"<main><h1>Ana Prueba</h1><p>Age: 30</p>{rest}</main>")
    url = "https://example.org/case/1"
    return detail_cells(page, ReadContext(Origin(url, page_url=url), Headers(Vocabulary())), "", {})


@pytest.mark.parametrize(
    "others",
    [
        '<div class="similar-cases"><p>Luis Ejemplo</p><p>Status: Deceased</p></div>',
        '<div><i class="badge">Deceased</i><div><h5><a href="/case/2">Luis Ejemplo</a></h5><p>Houma</p></div></div>',
        '<ul><li><a href="2">Luis Ejemplo</a> – Deceased</li></ul>',
        '<h2>More</h2><h3><a href="/archive/x">Luis Ejemplo</a></h3><p>Status: Deceased</p>',
        "<div><h3>Luis Ejemplo</h3><p>Age: 71</p><p>Status: Deceased</p></div>",
    ],
)
def test_another_persons_card_gives_nothing_to_the_pages_person(others):
    cells = cells_of(others)
    assert (cells["name"], cells["Age"], "Deceased" in str(cells)) == ("Ana Prueba", "30", False)


@pytest.mark.parametrize(
    "own",
    [
        "<h2>Latest News</h2><p>Status: Safe</p>",
        '<h2>Where</h2><p><a href="/shelters/4">Bayou High School</a></p><p>Status: Safe</p>',
        '<p>Status: Safe<br>Brother: <a href="/case/2">Luis Ejemplo</a></p>',
    ],
)
def test_a_persons_own_sections_are_kept(own):
    assert cells_of(own)["Status"] == "Safe"


def test_a_button_in_each_card_is_not_the_next_page():
    page = parse_page("".join(f'<div><button data-url="/?p={n}">Show more</button></div>' for n in (2, 3)))
    assert next_link(page, Vocabulary(), 1) == ""


def test_flattened_json_that_doubles_at_each_step_is_passed_over():
    values = json.dumps([[at + 1, at + 1] for at in range(80)])
    assert embedded_json(parse_page(f'<script id="__NUXT_DATA__">{values}</script>'), "script") is None
