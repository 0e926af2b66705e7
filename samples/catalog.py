"""Says where each sample site starts and how many people it lists."""

from collections.abc import Mapping
from dataclasses import dataclass
from types import MappingProxyType


@dataclass(frozen=True)
class Site:
    """What a volunteer is told about a site, and what a crawl of it should come to."""

    path: str
    """The link a volunteer would be given, to append to `SampleSites.url`."""
    people: tuple[int, int]
    """Distinct people that a correct crawl publishes, on day 1 and on day 2. A family in one row counts once."""
    summary: str


SITES: Mapping[str, Site] = MappingProxyType(
    {
        "bayou_shelter": Site("/bayou/board", (23, 23), "Louisiana, in English: a table with a Next link"),
        "costa_busca": Site("/costa/api/personas", (15, 15), "Venezuela, in Spanish: JSON in numbered pages"),
        "vale_abrigos": Site("/vale/desaparecidos", (13, 13), "Brazil, in Portuguese: cards, a page for each status"),
        "deprem_kayip": Site("/deprem/sitemap.xml", (6, 6), "Türkiye, in Turkish: a sitemap of detail pages"),
        "hospital_central": Site("/hospital/", (12, 13), "Colombia, in Spanish: a page that links a workbook"),
        "hinanjo": Site("/hinanjo/", (10, 10), "Japan, in Japanese: JSON inside the page"),
        "secours_haiti": Site("/secours/api/recherche", (13, 13), "Haiti, in French: JSON by POST only, with a cursor"),
        "posko_warga": Site(
            "/posko/rest/v1/warga", (14, 14), "Indonesia, in Indonesian: PostgREST; send the header apikey: sample-key"
        ),
    }
)

# For trying `pfif new`. It has no bundled source, and so is no part of the demo.
APP = Site("/ridge/", (11, 11), "California, in English: a JavaScript app with a Load more button")
