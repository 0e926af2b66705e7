"""Holding the data behind a page against the people whom the page shows."""

from dataclasses import replace
from urllib.parse import urlsplit

from adapters.columns.headers import Headers
from adapters.vocabulary import phrase
from pfif_harvest.scaffolding.shape import Shape
from pfif_harvest.scaffolding.status_codes import StatusCodes
from pfif_harvest.scaffolding.trial import People, Trial

# A page may tidy or part an untidy name in its own way. With more such names, the data's are in another column.
_SHARE_OF_UNTIDY_NAMES = 0.1
# With this share of people more in the data, the page shows only a part of its list.
_SHARE_OF_UNSEEN = 0.1
_MOST_COLUMNS_TRIED = 4


class DataComparison:
    """`shown` is the draft that reads the page, and `code` is the text of the page and its scripts."""

    def __init__(self, shown: Shape, code: str, trial: Trial, headers: Headers, is_in_a_browser: bool) -> None:
        self._shown, self._code, self._trial, self._headers = shown, code, trial, headers
        self._is_in_a_browser = is_in_a_browser
        self._seen = trial.people(shown)

    def accepts(self, data: Shape) -> bool:
        """Whether the data may stand for the page. What the page teaches about the data is written into its draft."""
        trial, seen = self._trial, self._seen
        people = trial.people(data)
        if seen.not_in(people) == len(seen.statuses) and not trial.traits(self._shown.rows):
            # The page shows nobody, as a map or a search box does.
            return trial.traits(data.rows) > 0
        unseen = 0 if self._shown.is_paged else people.not_in(seen)
        is_cut_off = unseen > len(seen.statuses) * _SHARE_OF_UNSEEN and self._has_nearly_everybody(people)
        if not (self._has_everybody(data, people) and self._tells_enough(data, people, is_cut_off)):
            if is_cut_off:
                self._shown.failures.append(
                    f"the page's data, at {urlsplit(data.urls[0]).path}, has {unseen} people whom the page does not"
                    " show, and does not agree with it on the others"
                )
            return False
        if unseen and self._is_in_a_browser:
            data.unsure.append(f"The data has {unseen} people whom the page did not show. Check that they are public.")
        return True

    def _has_nearly_everybody(self, people: People) -> bool:
        return self._seen.not_in(people) <= len(self._seen.statuses) * _SHARE_OF_UNTIDY_NAMES

    def _has_everybody(self, data: Shape, people: People) -> bool:
        # With more pages, the browser may have gone further than the first one.
        if data.is_paged and people.not_in(self._seen) * 5 <= len(people.statuses):
            return True
        if not self._has_nearly_everybody(people):
            return False
        absent = [name for name in self._seen.statuses if people.statuses_of(name) is None]
        words_of_rows = [set(phrase(" ".join(map(str, row.values()))).split()) for row in data.rows if absent]
        return all(any(name <= words for words in words_of_rows) for name in absent)

    def _tells_enough(self, data: Shape, people: People, is_cut_off: bool) -> bool:
        """A status that is not read becomes a question. People whom the page cuts off would be lost without one."""
        people = self._learn_statuses(data, people)
        if not self._seen.tells_more_than(people):
            return True
        data.unsure.append("The page shows statuses that were not found in its data. Check which column has them.")
        return is_cut_off and not self._seen.contradicts(people)

    def _learn_statuses(self, data: Shape, people: People) -> People:
        """Gives the data's people as they are afterwards."""
        people = self._with_codes_explained(data, people)
        if data.lists:
            # The site has picked these rows by their status, which the page may confirm.
            data.trusts_default = self._seen.tells_more_than(people)
        elif self._seen.tells_more_than(people) and not self._find_the_status_column(data):
            self._take_the_pages_status(data, people)
        return self._trial.people(data)

    def _with_codes_explained(self, data: Shape, people: People) -> People:
        StatusCodes(people, self._seen, self._code, self._headers.vocabulary).explain(data)
        return self._trial.people(data) if data.statuses else people

    def _find_the_status_column(self, data: Shape) -> bool:
        """A column whose header is not known is the status if it gives everybody on the page the one shown there."""
        for column in self._columns_that_speak_of_statuses(data)[:_MOST_COLUMNS_TRIED]:
            tried = replace(data, status_column=column, statuses={}, reasons={})
            people = self._with_codes_explained(tried, self._trial.people(tried))
            if not (self._seen.tells_more_than(people) or people.tells_more_than(self._seen)):
                data.status_column, data.statuses, data.reasons = column, tried.statuses, tried.reasons
                data.unsure.append(f"{column} is read as the status, since it agrees with all that the page shows.")
                return True
        return False

    def _columns_that_speak_of_statuses(self, data: Shape) -> list[str]:
        headers = self._headers
        return [
            column
            for column in data.rows[0]
            if not (headers.roles(column) or headers.is_about_others(column) or headers.has_word(column, "former"))
            and all(isinstance(row.get(column), str) for row in data.rows)
            and any(map(headers.vocabulary.mentions, {row[column] for row in data.rows}))
        ]

    def _take_the_pages_status(self, data: Shape, people: People) -> None:
        """Where the page gives one status to its whole list, and the data gives none, the data is that list."""
        shown = {status for statuses in self._seen.statuses.values() for status in statuses}
        has_own = any("status" in self._headers.roles(name) for row in self._shown.rows for name in row)
        is_only_shown = data.is_paged or not people.not_in(self._seen)
        last_part = urlsplit(data.urls[0]).path.strip("/").rpartition("/")[2]
        is_untold = people.has_no_status and not has_own
        if is_untold and is_only_shown and len(shown) == 1 and (status := shown.pop()) and last_part:
            data.lists[last_part] = status
