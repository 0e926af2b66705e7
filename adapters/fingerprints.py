"""The texts by whose hashes the ledger knows a row again.

Stored fingerprints must keep matching, or every row of every workspace is converted again. So the form of these texts
is fixed, and whatever is new goes into them only where it is in use.
"""

import hashlib
from collections import Counter
from collections.abc import Mapping, Sequence
from functools import lru_cache

from adapters.columns.headers import NAME_ROLES
from adapters.columns.plan import IMPLIED
from adapters.converting.converter import Converter
from adapters.row import Origin, Row
from adapters.vocabulary import phrase


class Fingerprints:
    """For the rows of one layout. `signature` stands for what the adapter declares."""

    def __init__(self, converter: Converter, signature: str, source: str, columns: Sequence[str]) -> None:
        self._converter = converter
        layout = converter.layout
        plan = layout.plan
        rules = repr(
            (
                signature,
                source,
                plan.roles,
                [(column, style.day_first, style.is_foreign) for column, style in layout.styles.items()],
                sorted(converter.sex_letters.items()),
                [update.roles for update in converter.update_layouts.values()],
            )
        )
        rules += "".join(sorted(converter.cautions()))
        self._rules = hashlib.sha256(rules.encode(errors="replace")).hexdigest()[:16]
        self._serials = plan.columns_of("serial")
        self._columns = sorted(set(columns) - set(self._serials) - set(IMPLIED))
        self._name_columns = plan.columns_of(*NAME_ROLES)
        self._unnamed = layout.vocabulary.words("unnamed", any_language=True)
        self._context = lru_cache(maxsize=256)(self._context_of)

    def _context_of(self, origin: Origin) -> str:
        """What a row's outcome depends on besides its cells. The same row in two tabs is otherwise one person."""
        converter = self._converter
        status, words = converter.labels.listed(origin)
        parts = [f"Listed(status={status!r}, words={words!r})"]
        parts += [repr(sorted(converter.layout.vocabulary.mentions(label))) for label in (origin.tab, origin.heading)]
        if converter.implied or converter.has_hooks:
            parts += map(repr, (origin.tab, origin.heading, origin.list_url if converter.has_hooks else ""))
        return f"[{', '.join(parts)}]"

    def of_outcome(self, row: Row) -> str:
        """Everything on which the row's outcome depends. Its position and its serial number are no part of that."""
        own: object = ""
        if row.url or row.links:
            own = (row.url, row.links, row.is_partial)
        if row.fault:
            own = (own, row.fault, row)
        return f"{self._rules}{self._context(row.origin)}{own}{[row.get(column, '') for column in self._columns]}"

    def of_cells(self, row: Row) -> str:
        """The row as the source has it, which stays the same however it is read."""
        return f"{row.url}{[(column, cell) for column in self._columns if (cell := row.get(column))]}"

    def is_unnamed(self, row: Row) -> bool:
        """Whether the row has neither a name nor an id by which a repeat of it could be told."""
        for column in self._name_columns:
            if isinstance(cell := row.get(column), str) and cell and phrase(cell) not in self._unnamed:
                return False
        return not self._converter.has_key(row)

    def serial_of(self, row: Row) -> tuple[str, ...]:
        numbers = [cell for column in self._serials if isinstance(cell := row.get(column), str) and cell]
        return (row.tab, row.heading, *numbers) if numbers else ()


class RowCounter:
    """Tells rows apart that say just the same of somebody with no name: three unknown men are three people."""

    def __init__(self, fingerprints: Mapping[tuple[str, ...], Fingerprints]) -> None:
        self._fingerprints = fingerprints
        self._counts: Counter[str] = Counter()
        self._by_serial: dict[tuple[str, ...], int] = {}

    def text_of(self, row: Row) -> str:
        """Is to be called once for each row, in their order."""
        if not (layout := self._fingerprints.get(row.origin.layout)):
            return f"held {row.place}"
        text = layout.of_outcome(row)
        if not layout.is_unnamed(row):
            return text
        # The same serial number again is the same row again, as on pages that overlap.
        serial = layout.serial_of(row)
        if not serial or (text, *serial) not in self._by_serial:
            self._counts[text] += 1
            self._by_serial[text, *serial] = self._counts[text]
        number = self._by_serial[text, *serial]
        return text if number == 1 else f"{text} {number}"
