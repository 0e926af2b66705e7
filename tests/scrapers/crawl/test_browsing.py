"""A browser goes through a list to its end, in real Chromium."""

import json

from tests.support.chromium import needs_chromium
from tests.support.drafts import DRAW, expected, published
from tests.support.site import Reply
from tests.support.workspace import invented_rows

ROWS = invented_rows(12)
APPS = {
    "numbers": "const go = n => list.innerHTML = draw(rows.slice(n * 4, n * 4 + 4)); go(0); for (const n of [0, 1, 2])"
    " bar.append(Object.assign(document.createElement('button'), {textContent: n + 1, onclick: () => go(n)}))",
    "scrolling": "let n = 0; const more = () => list.innerHTML += draw(rows.slice(n, n += 4)); more();"
    " new IntersectionObserver(([end]) => end.isIntersecting && more()).observe(bar)",
    "failing": "list.innerHTML = draw(rows.slice(0, 4)); bar.innerHTML = '<button>Load more</button>';"
    " bar.onclick = () => fetch('/down')",
}


@needs_chromium
def test_it_presses_and_scrolls_to_the_end_and_says_when_it_could_not(desk, site):
    site.pages["/down"] = Reply("", 503)
    for name, script in APPS.items():
        site.pages[f"/{name}"] = (
            "<style>.who {height: 700px}</style><div id='list'></div><div id='bar' style='height: 20px'></div>"
            f"<script>{DRAW} const rows = {json.dumps(ROWS)}; {script}</script>"
        )
        desk.source(name, "CardSpider", f"{site.url}/{name}", 'cards = wait_for = "div.who"\nbrowser = True')
    runs = desk.crawl()
    assert {name: (run.verdict, run.counts.read) for name, run in runs.items()} == {
        "numbers": ("complete", 12),
        "scrolling": ("complete", 12),
        "failing": ("incomplete", 4),
    }
    assert published(desk) == expected(ROWS)
    assert "12 rows, unchanged" in desk.pfif("check", "numbers").stdout
