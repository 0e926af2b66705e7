"""All the rows of one run: kept on disk while their columns are surveyed, then converted.

A column is judged by all of its values, so no row can be converted before the last has been seen.
"""

import hashlib
import marshal
import re
import tempfile
import traceback
from collections.abc import Iterable, Iterator
from datetime import datetime
from functools import partial
from itertools import groupby, islice
from pathlib import Path

from adapters.columns.declarations import Declarations
from adapters.columns.headers import Headers
from adapters.columns.recognition import IMPLIED, Plan, Recogniser, find_column
from adapters.columns.survey import Survey
from adapters.converting.cells import Layout
from adapters.converting.converter import Converter, held
from adapters.converting.pfif_rows import is_pfif_layout
from adapters.normalizers.sexes import settle_letters
from adapters.readers.reading import MAX_CELL
from adapters.row import Origin, Row, flattened
from adapters.vocabulary import Vocabulary, phrase
from adapters.vocabulary.lookup import likeliest_language
from pfif_out.model.drafts import Outcome
from pfif_out.model.errors import HarvestError

_BATCH = 1000
_LayoutKey = tuple[str, ...]
_DATE_START = re.compile(r"\d{1,4}\D{1,3}\d{1,2}\D{1,3}\d{1,4}")
_PROPER_NAME = re.compile(r"[^\W\d]+,?( [^\W\d]+\.?){1,4}")


class ColumnError(HarvestError):
    """The rows lack a column that is needed. `detail` lists those they have, which may be a person's cells."""

    def __init__(self, message: str, detail: str) -> None:
        super().__init__(message)
        self.detail = detail


def where_raised(error: BaseException) -> str:
    """The exception's type and the last line of a user's own code that it passed, with nothing of its message."""
    frames = traceback.extract_tb(error.__traceback__)
    own = [frame for frame in frames if Path(frame.filename).parent.name == "sources"] or frames
    return (
        f"{type(error).__name__} at {Path(own[-1].filename).name}, line {own[-1].lineno}"
        if own
        else type(error).__name__
    )


def _huge_cells(row: Row) -> list[str]:
    return [name for name, cell in row.items() if len(cell) > MAX_CELL]


class Batch:
    def __init__(self, declared: Declarations, source: str, domain: str) -> None:
        self.declared, self._source, self._domain = declared, source, domain
        self._spool = tempfile.TemporaryFile()  # noqa: SIM115
        self._sizes: list[int] = []
        self.surveys: dict[_LayoutKey, Survey] = {}
        self._origins: dict[_LayoutKey, Origin] = {}
        self._tabs: set[str] = set()
        self._converters: dict[_LayoutKey, Converter] = {}
        self._fingerprints: dict[_LayoutKey, tuple[str, list[str]]] = {}
        self._left_out: set[_LayoutKey] = set()
        self._with_huge_cells: set[_LayoutKey] = set()
        self.plans: dict[_LayoutKey, Plan] = {}
        self.count = 0
        self.notices: list[str] = []
        # What the readers saw of people and could not read.
        self.unread: list[str] = []
        # Where the adapter's own code raised, and what it said.
        self.crashes: dict[str, str] = {}

    def close(self) -> None:
        self._spool.close()

    def add(self, rows: Iterable[Row]) -> None:
        rows, wanted = iter(rows), set(map(phrase, self.declared.adapter.tabs))
        while batch := list(islice(rows, _BATCH)):
            for origin, group in groupby(batch, key=lambda row: row.origin):
                self._tabs.add(origin.tab)
                if not wanted or phrase(origin.tab) in wanted:
                    self._add(origin, list(group))

    def _add(self, origin: Origin, rows: list[Row]) -> None:
        for row in rows if "prepare" in self.declared.hooks else ():
            try:
                self.declared.adapter.prepare(row)
                cells = flattened(row)
                row.clear()
                row.update(cells)
            except Exception as error:
                row.fault = self._crashed(error)
        self._origins.setdefault(origin.layout, origin)
        columns = origin.layout if origin.is_grid else ()
        self.surveys.setdefault(origin.layout, Survey(columns)).add([row for row in rows if not row.fault])
        packed = [(row.number, row.url, row.links or None, row.fault, row.is_partial, dict(row)) for row in rows]
        self._spool.seek(0, 2)
        self._sizes.append(self._spool.write(marshal.dumps((tuple(origin), packed))))
        if self._sizes[-1] > MAX_CELL and any(map(_huge_cells, rows)):
            self._with_huge_cells.add(origin.layout)
        self.count += len(rows)

    def _crashed(self, error: Exception) -> str:
        place = where_raised(error)
        self.crashes.setdefault(place, str(error))
        return f"the adapter raised {place}"

    def rows(self) -> Iterator[Row]:
        position = 0
        for size in self._sizes:
            self._spool.seek(position)
            position += size
            fields, packed = marshal.loads(self._spool.read(size))
            origin = Origin._make(fields)
            for number, url, links, fault, is_partial, cells in () if origin.layout in self._left_out else packed:
                row = Row(cells)
                row.origin, row.number = origin, number
                if url or links or fault or is_partial:
                    row.url, row.links, row.fault, row.is_partial = url, links or {}, fault, is_partial
                yield row

    def values_of(self, key: _LayoutKey, column: str) -> set[str]:
        """A column's sample, and every distinct date in it: one late row can settle the order of day and month."""
        sample = self.surveys[key].columns.get(column)
        if sample and not (sample.is_full and any(re.match(r"\d\d?\D", value) for value in sample.values)):
            return sample.values
        cells = (row.get(column) if sample else row.implied(column) for row in self.rows() if row.origin.layout == key)
        starts = {match[0] for cell in cells if isinstance(cell, str) and (match := _DATE_START.match(cell))}
        return starts | (sample.values if sample else set())

    def is_pfif(self, key: _LayoutKey) -> bool:
        return not self.declared.fields and is_pfif_layout(self.surveys[key].columns)

    def settle(self, now: datetime, skip_pfif: bool = False) -> None:
        """Decides what every column is. With `skip_pfif`, tables under PFIF's own names are left to the caller."""
        declared = self.declared
        surveys = {key: survey for key, survey in self.surveys.items() if not (skip_pfif and self.is_pfif(key))}
        self._check_declared(surveys)
        signature = declared.signature()
        for key, survey in surveys.items():
            plan = self.plans[key] = Recogniser(declared.headers, declared.locale, survey).plan(
                declared.fields, declared.flags
            )
            if plan.has_name:
                self._prepare(key, plan, now, signature)
        if not self._with_huge_cells.isdisjoint(self._converters):
            self.notices.append(f"Values of over {MAX_CELL:,} characters were left out.")
        if (
            surveys
            and not self._converters
            and len(surveys) == len(self.surveys)
            and any(one.rows for one in surveys.values())
        ):
            raise ColumnError(
                "no column holds names. Say which does with --map full_name=COLUMN (fields, in an adapter)",
                self._columns_seen(surveys),
            )
        for key, survey in surveys.items():
            if key not in self._converters and survey.rows and not self._may_list_people(survey):
                self._left_out.add(key)
                self.count -= survey.rows
                del self.plans[key]
                origin = self._origins[key]
                self.notices.append(f"{origin.name}: {origin.tab or 'a table'} has no name column and was left out.")

    def _may_list_people(self, survey: Survey) -> bool:
        has_names = any(
            column.share(
                lambda text: _PROPER_NAME.fullmatch(text) and text[:1].isupper() and text.split()[-1][0].isupper()
            )
            >= 0.6
            for column in survey.columns.values()
        )
        return has_names or self.declared.headers.score(survey.columns).traits > 1

    def _check_declared(self, surveys: dict[_LayoutKey, Survey]) -> None:
        if lacking := [tab for tab in self.declared.adapter.tabs if phrase(tab) not in map(phrase, self._tabs)]:
            raise ColumnError(f"the source has no rows in a tab called {lacking[0]}", "")
        if not any(survey.rows for survey in surveys.values()):
            return
        for name in (name for names in self.declared.fields.values() for name in names):
            if not any(find_column(name, survey) for survey in surveys.values()):
                raise ColumnError(
                    f'the column "{name}" is missing. Check its spelling, or give its new name if it has one',
                    self._columns_seen(surveys),
                )

    @staticmethod
    def _columns_seen(surveys: dict[_LayoutKey, Survey]) -> str:
        columns = {name: column for survey in surveys.values() for name, column in survey.columns.items()}
        shown = [
            f'"{name}"'
            + (f" (such as {min(column.values)[:30]})" if name.startswith("column ") and column.values else "")
            for name, column in columns.items()
        ]
        return f"The columns are {', '.join(shown[:40])}."

    def _prepare(self, key: _LayoutKey, plan: Plan, now: datetime, signature: str) -> None:
        declared, survey = self.declared, self.surveys[key]
        vocabulary = declared.vocabulary
        if not declared.locale.language:
            # The headers' language says how names are built and what M means, though not how dates are written.
            vocabulary = Vocabulary(likeliest_language(list(survey.columns)), declared.words, is_guessed=True)
        layout = Layout(plan, declared.locale, vocabulary, now, partial(self.values_of, key))
        updates = {}
        for column in plan.roles.get("updates", ()):
            items = survey.nested.get(column, Survey())
            inner = Recogniser(Headers(vocabulary), declared.locale, items).plan(declared.update_fields, {})
            updates[column] = Layout(inner, declared.locale, vocabulary, now, items.values_of)
        sexes = settle_letters(
            (value for column in plan.roles.get("sex", ()) for value in self.values_of(key, column)), vocabulary
        )
        self._converters[key] = Converter(
            declared, layout, updates, sexes, self._source, self._domain, self._origins[key].is_grid
        )
        if (layout.assumes_utc or any(one.assumes_utc for one in updates.values())) and not any(
            "UTC" in line for line in self.notices
        ):
            self.notices.append(
                "Times with no zone were read as UTC. Give --timezone (timezone, in an adapter) if they are local."
            )
        orders = [(column, style.day_first, style.is_foreign) for column, style in layout.styles.items()]
        rules = repr(
            (
                signature,
                self._source,
                plan.roles,
                orders,
                sorted(sexes.items()),
                [one.roles for one in updates.values()],
            )
        )
        counted = sorted(survey.columns.keys() - set(plan.roles.get("serial", ())) - set(IMPLIED))
        self._fingerprints[key] = (hashlib.sha256(rules.encode(errors="replace")).hexdigest()[:16], counted)

    def text_of(self, row: Row) -> str:
        """Everything on which the row's outcome depends. Its position and its serial number are no part of that."""
        origin = row.origin
        if origin.layout not in self._converters:
            return f"held {row.place}"
        converter, (rules, columns) = self._converters[origin.layout], self._fingerprints[origin.layout]
        own = (row.url, row.links, row.is_partial) if row.url or row.links else row if row.fault else ""
        return f"{rules}{converter.context(origin)}{own}{[row.get(column, '') for column in columns]}"

    @property
    def is_pure(self) -> bool:
        """Whether `convert` runs none of the adapter's own code, which may keep count or look things up."""
        return self.declared.hooks <= {"prepare"}

    def convert(self, row: Row) -> Outcome:
        if row.origin.layout not in self._converters:
            return held(row, row.fault or "its table has no name column")
        if row.origin.layout in self._with_huge_cells:
            # In JSON this is nearly always a picture written out in full. It costs the value, not the person.
            row.update(dict.fromkeys(_huge_cells(row), ""))
        try:
            return self._converters[row.origin.layout].convert(row)
        except Exception as error:
            return held(row, self._crashed(error))

    def columns(self) -> list[tuple[str, str]]:
        """What became of each column, in the source's order."""
        fates: dict[tuple[str, str], None] = {}
        for key, plan in self.plans.items():
            order = [*self.surveys[key].columns, *IMPLIED]
            fates.update(dict.fromkeys(sorted(plan.described(), key=lambda fate: order.index(fate[0]))))
        return list(fates)
