"""Finding which of the files that a page links are lists of people."""

import re
from urllib.parse import unquote, urljoin

from adapters import Row
from adapters.columns.headers import Headers
from adapters.readers.context import UnreadableError
from adapters.readers.markup import Element, link_in, select, text_of
from pfif_harvest.scaffolding.card_finding import selector_of
from pfif_harvest.scaffolding.fetching import Fetched
from pfif_harvest.scaffolding.probing import Prober
from pfif_harvest.scaffolding.shape import Shape
from scrapers.bases.files import FILE_LINK

_TRIED = 6
_SAMPLED = 200


def linked_files(prober: Prober, url: str, page: Fetched, tree: Element) -> Shape | None:
    elements = [
        one
        for one in tree.iter("a")
        if FILE_LINK.search(link_in(one)) or (one.get("download") is not None and link_in(one))
    ]
    named: dict[Element, list[Row]] = {}
    for element in elements[:_TRIED]:
        file = prober.fetcher.try_get(urljoin(page.url, link_in(element)))
        try:
            rows = prober.file_rows(file) if file else []
        except UnreadableError:
            continue
        if any(prober.headers.score(row).has_name for row in rows[:_SAMPLED]):
            named[element] = rows
    # Donors have names too. Beside a file that is plainly of people, one with only names must show that it is.
    good = {link: rows for link, rows in named.items() if _is_of_people(link, rows, prober.headers)} or named
    if not good:
        return None
    first = next(iter(good))
    ending = FILE_LINK.search(link_in(first))
    selectors = [selector_of(first)] * (">" not in selector_of(first)) + (
        [f"a[href*='.{ending[1]}']"] if ending else ["a[download]"]
    )
    selector = next((one for one in selectors if set(select(tree, one)) <= good.keys()), selectors[-1])
    others = [link for link in named if link not in good]
    selector += "".join(_excluding(link_in(link), good) for link in select(tree, selector) if link in others)
    chosen = [element for element in select(tree, selector) if element in good]
    shape = Shape("FileSpider", [url], {"links": selector}, [row for element in chosen for row in good[element]])
    shape.unsure += [
        f"The file “{text_of(link) or link_in(link)}” is left out: it has names, and no age, sex, status or place."
        for link in others
    ]
    if len(chosen) != len(elements) or len(chosen) > 1:
        shape.unsure.append(
            f"{len(chosen)} of {len(elements)} linked files will be read. Check that links names the right ones."
        )
    return shape


def _is_of_people(link: Element, rows: list[Row], headers: Headers) -> bool:
    columns = {name for row in rows[:_SAMPLED] for name in row}
    labels = {text_of(link), unquote(link_in(link)).rpartition("/")[2]}
    labels.update(label for row in rows for label in (row.tab, row.heading))
    return (
        bool(headers.score(columns).traits)
        or any("last_known_location" in headers.roles(name) for name in columns)
        or any(map(headers.vocabulary.mentions, labels))
    )


def _excluding(address: str, good: dict[Element, list[Row]]) -> str:
    """By the part of the file's name that its next edition will share, unless a wanted file has that too."""
    stem = re.split(r"[\d.]", address.rpartition("/")[2])[0]
    is_telling = len(stem) > 2 and not any(stem in link_in(link) for link in good)
    escaped = re.sub(r"['\\]", r"\\\g<0>", stem if is_telling else address)
    return f":not([href{'*' * is_telling}='{escaped}'])"
