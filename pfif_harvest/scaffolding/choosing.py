"""Choosing how to read a page: the data behind it, else its markup, else a browser. Each draft is tested first."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cached_property
from urllib.parse import urljoin, urlsplit

from adapters.readers.markup import Element, link_in, parse_page, text_of
from adapters.vocabulary.hints import OUTCOME
from pfif_harvest.scaffolding.data_comparison import DataComparison
from pfif_harvest.scaffolding.data_finding import DataFinder
from pfif_harvest.scaffolding.fetching import Fetched
from pfif_harvest.scaffolding.list_subject import ListSubject
from pfif_harvest.scaffolding.page_probing import PageProber
from pfif_harvest.scaffolding.probing import Prober
from pfif_harvest.scaffolding.script_finding import own_scripts
from pfif_harvest.scaffolding.shape import Shape
from pfif_harvest.scaffolding.trial import People, Trial
from pfif_harvest.scaffolding.watching import NoBrowserError, Watched, watch
from scrapers.extraction.barriers import barrier_in, is_challenge
from scrapers.extraction.controls import search_button
from scrapers.extraction.paging_words import says_all
from scrapers.extraction.screens import Ending, rows_once
from scrapers.extraction.tabs import Tab, tabs_notice, unread_tabs

_MOST_LINKS_FOLLOWED = 2


def choose_shape(prober: Prober, trial: Trial, url: str, page: Fetched) -> Shape:
    """A front page may show nobody, or only the newest few, and link the whole list."""
    chooser = Chooser(prober, trial, url, page)
    best = chooser.shape()
    for address in chooser.links_onward(best)[:_MOST_LINKS_FOLLOWED]:
        other_page = prober.fetcher.try_get(address)
        other = Chooser(prober, trial, address, other_page).shape() if other_page else None
        if not other or other.failures or not trial.traits(other.rows):
            continue
        has_everybody = other.is_paged or not trial.people(best).not_in(trial.people(other))
        if not trial.traits(best.rows) or (has_everybody and len(other.rows) > len(best.rows)):
            other.unsure.append(f"The list at {urlsplit(address).path} is read, since the page only leads to it.")
            return other
    return best


class Chooser:
    def __init__(self, prober: Prober, trial: Trial, url: str, page: Fetched) -> None:
        self._prober, self._trial, self._url, self._page = prober, trial, url, page
        self._tree, self._pages = prober.tree(page), PageProber(prober, trial)
        # What the browser saw, or why there was none.
        self._watched: Watched | None = None
        self._no_browser = ""

    def shape(self) -> Shape:
        served = self._pages.shape(self._url, self._page, self._tree)
        shape = served if served and self._is_settled(served) else self._with_scripts(served)
        if not shape:
            return Shape("TableSpider", [self._url], obstacle=self._why_nothing())
        if self._no_browser:
            shape.unsure.append(f"The page's scripts may show more people than were found. {self._no_browser}")
        for host in sorted({urlsplit(url).netloc for url in shape.urls if not self._prober.fetcher.is_own(url)}):
            shape.unsure.append(f"The rows come from another host, {host}, as the page's own do.")
        shape.title = text_of(next(self._tree.iter("title"), self._tree.makeelement("title")))
        shape.language = self._tree.get("lang", "")
        tree = self._screens[0] if self._watched else self._tree
        ListSubject(tree, self._prober.headers, self._trial).apply_to(shape)
        if len(shape.urls) == 1 and (tabs := unread_tabs(tree, self._prober.headers.vocabulary)):
            self._note_tabs(shape, tabs)
        return shape

    def _note_tabs(self, shape: Shape, tabs: list[Tab]) -> None:
        """Data is often the whole list, of which the page's tabs only show parts."""
        statuses = self._trial.people(shape).statuses.values()
        read = {OUTCOME[status] for ones in statuses for status in ones if status}
        if unread := [tab for tab in tabs if tab.outcome not in read]:
            shape.explain("start_urls", tabs_notice(unread))

    def links_onward(self, shape: Shape) -> list[str]:
        tree = self._screens[0] if self._watched else self._tree
        links = [urljoin(self._page.url, link_in(link)) for link in tree.iter("a") if says_all(text_of(link))]
        if not self._trial.traits(shape.rows) and (shape.obstacle or shape.failures):
            links += self._pages.status_links(self._page, tree)
        own = filter(self._prober.fetcher.is_own, dict.fromkeys(links))
        return [link for link in own if link != self._page.url and link not in shape.urls]

    def _is_settled(self, served: Shape) -> bool:
        """Whether no script could add to it: it has pages of its own, or is not in this page at all."""
        is_in_page = served.urls[0] == self._url and served.base in ("TableSpider", "CardSpider", "JsonSpider")
        return not served.failures and (served.is_paged or not is_in_page)

    def _with_scripts(self, served: Shape | None) -> Shape | None:
        has_scripts = self._tree.xpath(
            "//script[@src or not(contains(@type, 'json'))] | //table[@data-ajax or @data-url]"
        )
        if not has_scripts or is_challenge(self._page.body):
            return served
        try:
            self._watched = watch(self._url, self._prober.fetcher, self._prober.headers.vocabulary)
        except NoBrowserError as error:
            self._no_browser = str(error)
        shown = self._shown() if self._watched else None
        # What a visitor sees is the measure of every other draft.
        measure = next((one for one in (shown, served) if one and not self._trial.doubts_about_people(one)), None)
        if served and shown and measure is shown:
            self._hold_against(served, shown)
        is_served_data = served and served.base == "JsonSpider" and not served.failures
        data = None if is_served_data else self._data(measure)
        if not (data or measure):
            data = self._searched()
        drafts = [draft for draft in (data, served, shown) if draft]
        passed = next((draft for draft in drafts if not draft.failures), None)
        return passed or max(drafts, key=lambda one: (self._trial.traits(one.rows) > 0, len(one.rows)), default=None)

    def _searched(self) -> Shape | None:
        """The data of an empty search, on a page that shows nobody until it is asked."""
        if not self._watched or search_button(self._screens[-1]) is None:
            return None
        try:
            watched = watch(self._url, self._prober.fetcher, self._prober.headers.vocabulary, with_search=True)
        except NoBrowserError:
            return None
        for draft in DataFinder(self._prober, self._page.url, self._tree).loaded(watched):
            draft.failures += self._trial.doubts_about_people(draft)
            if not draft.failures:
                draft.unsure.append("The page shows nobody until it is searched, so an empty search is read.")
                return draft
        return None

    @cached_property
    def _screens(self) -> list[Element]:
        assert self._watched
        return list(map(parse_page, self._watched.screens))

    def _shown(self) -> Shape | None:
        """The draft that reads what the browser showed."""
        watched, trial = self._watched, self._trial
        assert watched
        fullest = max(self._screens, key=lambda tree: len(text_of(tree)))
        shape = self._pages.best_draft(self._url, fullest, with_json=False)
        if not shape:
            return None
        shape.rows = rows_once(self._pages.rows(shape, self._url, tree) for tree in self._screens)
        first_row = shape.attributes.get("cards") or ("body" if fullest.find(".//td") is None else "td")
        shape.attributes |= {"browser": True, "wait_for": first_row}
        if watched.other_hosts:
            shape.attributes["allowed_domains"] = hosts = sorted(watched.other_hosts)
            shape.unsure.append(f"The browser will also load from {', '.join(hosts)}, as the page does.")
        shape.unsure.append("No data was found that says all that the page shows, so each run needs a browser.")
        shape.is_paged = watched.ending in (Ending.PREVIEWED, Ending.OUT_OF_TIME) or self._pages.links_on(fullest)
        is_everybody = trial.stated(shape, fullest) == len(shape.rows)
        if watched.ending is Ending.LOST_REPLY or (watched.ending is Ending.DEAD_CONTROL and not is_everybody):
            shape.failures.append(str(watched.ending.value))
        shape.failures += trial.shortfall(shape, shape, fullest)
        return shape

    def _hold_against(self, served: Shape, shown: Shape) -> None:
        """The page as it is served must have everybody that its scripts show."""
        assert self._watched
        people, seen = self._trial.people(served), self._trial.people(shown)
        if unread := seen.not_in(people):
            served.failures.append(f"the page's scripts show {unread} more people")
        elif seen.tells_more_than(people):
            served.failures.append("the page's scripts show statuses that it is not served with")
        elif not shown.failures and self._trial.unfollowed_control(served, self._tree):
            # The pager only hides and shows rows that are all in the page.
            served.attributes["paging"] = None
            self._pages.test(served, self._tree)

    def _data(self, measure: Shape | None) -> Shape | None:
        trial, page = self._trial, self._screens[-1] if self._watched else self._tree
        code = "\n".join(self._watched.code) if self._watched else self._prober.text(self._page)
        comparison = measure and DataComparison(measure, code, trial, self._prober.headers, bool(self._watched))
        for draft in self._data_drafts(measure):
            draft.failures += trial.doubts_about_people(draft)
            if draft.failures or not (comparison.accepts(draft) if comparison else trial.traits(draft.rows)):
                continue
            if not trial.shortfall(draft, measure or draft, page):
                return draft
        return None

    def _data_drafts(self, measure: Shape | None) -> Iterator[Shape]:
        finder = DataFinder(self._prober, self._page.url, self._tree)
        if self._watched:
            yield from self._alone_and_together(finder.loaded(self._watched))
        # Behind a login, an address in a script may answer all the same. It is not for us.
        shown_page = self._watched.screens[-1].encode(errors="replace") if self._watched else self._page.body
        if measure or not barrier_in(shown_page, self._page.url):
            scripts = own_scripts(self._tree, self._page.url, self._prober.fetcher)
            yield from self._alone_and_together(finder.named(scripts))
            # A browser has seen which queries the page really makes.
            yield from () if self._watched else self._alone_and_together(finder.queried(scripts))
            yield from finder.written(scripts)
            # A bundle's variables have lost their names, so only the page can show that its people are no examples.
            yield from finder.bundled(scripts) if measure and self._trial.traits(measure.rows) else ()

    def _alone_and_together(self, found: Iterable[Shape]) -> Iterator[Shape]:
        """Lists of one form with different people, such as the missing and the found, are one source."""
        drafts = sorted(
            found, key=lambda one: (-min(self._trial.traits(one.rows), 1), not one.is_paged, -len(one.rows))
        )
        for draft in drafts:
            if marked := self._prober.status_of(draft.urls[0]):
                draft.lists.update([marked])
        for draft in drafts:
            whole = replace(draft, failures=list(draft.failures), unsure=list(draft.unsure))
            for other in drafts:
                is_alike = (other.base, other.attributes, other.key) == (draft.base, draft.attributes, draft.key)
                people = self._trial.people(other) if is_alike and other is not draft else People()
                is_listed = other.lists or other.rows[0].keys() == draft.rows[0].keys()
                if is_listed and people.names and people.not_in(self._trial.people(whole)) == len(people.statuses):
                    whole.urls, whole.rows = whole.urls + other.urls, whole.rows + other.rows
                    whole.lists, whole.is_paged = whole.lists | other.lists, whole.is_paged or other.is_paged
            yield from (whole, draft) if len(whole.urls) > 1 else (draft,)

    def _why_nothing(self) -> str:
        shown = self._watched.screens[-1].encode(errors="replace") if self._watched else b""
        if barrier := barrier_in(self._page.body + shown, self._page.url):
            return barrier
        if self._no_browser:
            return (
                "the page is filled in by JavaScript, and no data was found in its scripts. Give the address of the"
                f" JSON that it loads. {self._no_browser}"
            )
        return self._pages.why_nothing(self._page, self._screens[-1] if self._watched else self._tree)
