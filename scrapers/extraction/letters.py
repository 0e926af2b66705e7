"""The links of an A to Z index, each of which leads to a part of one list."""

import re
from collections import defaultdict

from adapters.readers.markup import Element, link_in, text_of

# "A", "Ñ", "A-F".
_LETTERS = re.compile(r"[^\W\d_](?: ?[-–] ?[^\W\d_])?")
_FEWEST = 3


def letter_links(page: Element) -> list[str]:
    bars: dict[Element, dict[str, str]] = defaultdict(dict)
    for link in page.iter("a"):
        if _LETTERS.fullmatch(text := text_of(link)) and (address := link_in(link)):
            bar = next((one for one in link.iterancestors() if text_of(one) != text), page)
            bars[bar][text] = address
    longest = max(bars.values(), key=len, default={})
    addresses = list(dict.fromkeys(address.partition("#")[0] for address in longest.values()))
    return addresses if len(addresses) >= _FEWEST else []
