"""The controls and links that lead on through a list, and those that only look like it."""

import pytest

from adapters.readers.markup import parse_page
from adapters.vocabulary import Vocabulary
from scrapers.extraction.controls import onward_control
from scrapers.extraction.next_page import next_link

WORDS = Vocabulary("en")


@pytest.mark.parametrize(
    "page",
    [
        "<button id='on'>Show more people (30)</button>",
        "<div><button>1</button><button id='on'>2</button><button>3</button></div>",
        "<div><button disabled></button><span>Page 1 of 4</span><button id='on'><svg></svg></button></div>",
        "<a id='on' href='#'><i class='fa fa-chevron-right'></i></a>",
    ],
)
def test_a_control_for_more_rows_is_found(page):
    assert onward_control(parse_page(page), WORDS, 1).get("id") == "on"


@pytest.mark.parametrize(
    "page",
    [
        "<button disabled>Next</button>",
        "<button style='display: none'>Load more</button>",
        "<button>Show more details</button>",
        "<div class='carousel'><button>Next</button></div>",
        "<form><input name='who'><textarea></textarea><button>Next</button></form>",
        "<div><button>Show more</button></div>" * 3,
    ],
)
def test_other_buttons_are_left_alone(page):
    assert onward_control(parse_page(page), WORDS, 1) is None


@pytest.mark.parametrize(
    ("page", "link"),
    [
        ("<ul><li>1</li><li><a href='b?page=2'><i class='icon-angle-right'></i></a></li></ul>", "b?page=2"),
        ("<a href='?cursor=q7'>See more cases</a>", "?cursor=q7"),
        ("<p>Pages of this list <a href='?q=&page=2'>&gt;&gt;</a></p>", "?q=&page=2"),
        ("<a href='/news'>See more cases</a>", ""),
        ("<p><b>1</b> <a href='/list/two'>2</a></p>", "/list/two"),
    ],
)
def test_a_link_leads_on_by_its_icon_its_words_or_its_number(page, link):
    assert next_link(parse_page(page), WORDS, 1) == link
