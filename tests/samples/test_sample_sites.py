"""The sample server serves what SITES says, in the ways that the sites are meant to be awkward."""

import json
from collections.abc import Callable, Iterator
from datetime import date, time
from difflib import SequenceMatcher
from io import BytesIO
from itertools import combinations
from typing import Any

import httpx
import pytest
from lxml import etree, html
from python_calamine import CalamineWorkbook
from unidecode import unidecode

from samples import SITES, SampleSites
from samples.catalog import APP

# Each reader gives one tuple a row: the name, then the other values.
Rows = Iterator[tuple[Any, ...]]
KEY = {"apikey": "sample-key"}


@pytest.fixture
def sites() -> Iterator[SampleSites]:
    with SampleSites() as running:
        yield running


@pytest.fixture
def web(sites: SampleSites) -> Iterator[httpx.Client]:
    with httpx.Client(base_url=sites.url, trust_env=False) as client:
        yield client


def read_bayou(web: httpx.Client, path: str) -> Rows:
    links = [""]
    while links:
        page = html.fromstring(web.get(path + links[0]).text)
        yield from ((row[1].text, *(cell.text for cell in row)) for row in page.cssselect("#board tbody tr"))
        links = page.xpath("//a[.='Next']/@href")


def read_costa(web: httpx.Client, path: str) -> Rows:
    reply = {"page": 0, "hasMore": True}
    while reply["hasMore"]:
        reply = web.get(path, params={"page": reply["page"] + 1}).json()
        yield from ((row["nombre_completo"], row["estado"], str(row)) for row in reply["personas"] if not row["oculto"])


def read_vale(web: httpx.Client, path: str) -> Rows:
    for link in html.fromstring(web.get(path).text).xpath("//nav//a[starts-with(@href, '/vale/')]/@href"):
        page = html.fromstring(web.get(link).content.decode("cp1252"))
        yield from ((card[0].text, link, card.text_content()) for card in page.cssselect(".card"))


def read_deprem(web: httpx.Client, path: str) -> Rows:
    for link in etree.fromstring(web.get(path).content).iterfind(".//{*}loc"):
        page = html.fromstring(web.get(link.text).raise_for_status().text)
        if values := page.xpath("//dd/text()"):
            yield (page.findtext(".//h1"), *values)


def workbook_link(web: httpx.Client, path: str) -> str:
    return path + html.fromstring(web.get(path).text).cssselect("a.descarga")[0].get("href")


def read_hospital(web: httpx.Client, path: str) -> Rows:
    book = CalamineWorkbook.from_filelike(BytesIO(web.get(workbook_link(web, path)).content))
    for tab in book.sheet_names:
        yield from ((f"{row[2]} {row[1]}", *row[3:]) for row in book.get_sheet_by_name(tab).to_python()[4:-1])


def read_hinanjo(web: httpx.Client, path: str) -> Rows:
    data = json.loads(html.fromstring(web.get(path).text).get_element_by_id("__NEXT_DATA__").text)
    yield from ((row["氏名"], *row.values()) for row in data["props"]["pageProps"]["避難者"])


def read_secours(web: httpx.Client, path: str) -> Rows:
    cursor = None
    while True:
        reply = web.post(path, json={"limit": 10, "cursor": cursor}).json()
        yield from ((f"{row['prenom']} {row['nom']}", *row.values()) for row in reply["data"])
        if not (cursor := reply["next_cursor"]):
            return


def read_posko(web: httpx.Client, path: str) -> Rows:
    offset = 0
    while rows := web.get(path, params={"offset": offset, "order": "id"}, headers=KEY).json():
        yield from ((row["nama"], *row.values()) for row in rows)
        offset += len(rows)


READERS: dict[str, Callable[[httpx.Client, str], Rows]] = {
    "bayou_shelter": read_bayou,
    "costa_busca": read_costa,
    "vale_abrigos": read_vale,
    "deprem_kayip": read_deprem,
    "hospital_central": read_hospital,
    "hinanjo": read_hinanjo,
    "secours_haiti": read_secours,
    "posko_warga": read_posko,
}


def people(web: httpx.Client, source: str) -> set[tuple[Any, ...]]:
    return set(READERS[source](web, SITES[source].path))


@pytest.mark.parametrize("source", SITES)
def test_site_lists_the_stated_number_of_people(sites: SampleSites, web: httpx.Client, source: str) -> None:
    for day, expected in enumerate(SITES[source].people, 1):
        sites.day = day
        assert len(people(web, source)) == expected


def test_day_two_changes_four_people(sites: SampleSites, web: httpx.Client) -> None:
    before = {source: people(web, source) for source in SITES}
    sites.day = 2
    assert {(source, row[0]) for source in SITES for row in people(web, source) ^ before[source]} == {
        ("bayou_shelter", "Odessa Placeholder"),
        ("costa_busca", "Gustabo Ensayo"),
        ("costa_busca", "Gustavo Ensayo"),
        ("vale_abrigos", "Conceição Amostra"),
        ("hospital_central", "YUSBELIS NOHEMI FICTICIA QUIMERICA"),
    }


def test_only_one_pair_of_names_is_alike(sites: SampleSites, web: httpx.Client) -> None:
    sites.day = 2
    names = [" ".join(unidecode(row[0]).lower().split()) for source in SITES for row in people(web, source)]
    matchers = (SequenceMatcher(None, *pair) for pair in combinations(names, 2))
    alike = [matcher.a for matcher in matchers if matcher.quick_ratio() > 0.75 and matcher.ratio() > 0.75]
    assert alike == ["yusbelis nohemi ficticia quimerica"]


def test_index_links_every_site(web: httpx.Client) -> None:
    assert html.fromstring(web.get("/").text).xpath("//a/@href") == [site.path for site in (*SITES.values(), APP)]


def test_robots_forbids_only_the_turkish_list(web: httpx.Client) -> None:
    assert web.get("/robots.txt").text == "User-agent: *\nDisallow: /deprem/liste\n"
    assert "Ayşe Örnek" in web.get("/deprem/liste").text


def test_page_is_not_sent_again_until_it_changes(sites: SampleSites, web: httpx.Client) -> None:
    held = {"If-None-Match": web.get("/bayou/board").headers["ETag"]}
    assert web.get("/bayou/board", headers=held).status_code == 304
    sites.day = 2
    assert "Showing 1-10 of 24" in web.get("/bayou/board", headers=held).text


def test_brazilian_pages_are_not_the_utf8_they_claim(web: httpx.Client) -> None:
    reply = web.get("/vale/encontrados")
    assert reply.charset_encoding == "utf-8"
    assert "Visto por último:".encode("cp1252") in reply.content


def test_workbook_is_stable_and_is_replaced_on_day_two(sites: SampleSites, web: httpx.Client) -> None:
    link = workbook_link(web, "/hospital/")
    assert web.get(link).content == web.get(link).content
    assert next(read_hospital(web, "/hospital/"))[4:6] == (date(2026, 6, 25), time(6, 40))
    sites.day = 2
    assert web.get(link).status_code == 404


def test_haitian_search_takes_only_a_well_formed_post(web: httpx.Client) -> None:
    path = SITES["secours_haiti"].path
    assert web.get(path).status_code == 405
    for body in ("", "[]", '{"limit": 0}', '{"cursor": "unknown"}'):
        assert web.post(path, content=body).status_code == 400


def test_postgrest_needs_its_key(web: httpx.Client) -> None:
    assert web.get(SITES["posko_warga"].path).status_code == 401


@pytest.mark.parametrize(
    ("query", "prefer", "status", "content_range"),
    [
        ("limit=1000", "", 200, "0-9/*"),
        ("select=*&order=umur.desc,id", "count=exact", 206, "0-9/14"),
        ("offset=10", "count=exact", 206, "10-13/14"),
        ("offset=20", "", 200, "*/*"),
        ("offset=20", "count=exact", 416, "*/14"),
        ("order=unknown", "", 400, None),
    ],
)
def test_postgrest_states_the_range_it_sends(
    web: httpx.Client, query: str, prefer: str, status: int, content_range: str | None
) -> None:
    reply = web.get(f"{SITES['posko_warga'].path}?{query}", headers={**KEY, "Prefer": prefer})
    assert (reply.status_code, reply.headers.get("Content-Range")) == (status, content_range)


def test_there_is_no_third_day(sites: SampleSites) -> None:
    with pytest.raises(ValueError, match="days 1 and 2"):
        sites.day = 3


def test_leaving_the_block_ends_kept_alive_connections() -> None:
    with httpx.Client(trust_env=False) as client:
        with SampleSites() as sites:
            client.get(sites.url).raise_for_status()
        with pytest.raises(httpx.TransportError):
            client.get(sites.url)
