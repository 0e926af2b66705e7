"""Knowing a forgotten person's row again, by keyed hashes that hold none of their details."""

import re
from collections import defaultdict
from collections.abc import Collection
from typing import Any

from sqlalchemy import select

from pfif_out.ledger.database import Ledger, Transaction
from pfif_out.ledger.intake.likeness import Likeness
from pfif_out.ledger.tables import suppressions
from pfif_out.model.drafts import Identity
from pfif_out.model.text import fold

_AGE, _SEX = (Identity._fields.index(name) - 1 for name in ("age", "sex"))
# Two people's names are seldom one typo apart when they are as long as this.
_LONG_NAME = 14
_NAME_LENGTHS = range(2, 6)
_MOST_WORDS = 200
_WORD = re.compile(r"[^\s,;:|()]+")


def _spellings(name: str) -> set[str]:
    """Two names one typo apart share one of these."""
    return {name, *(name[:index] + name[index + 1 :] for index in range(len(name)))} if len(name) > 7 else {name}


def _trait(ledger: Ledger, value: str) -> str:
    return ledger.hash.text(f"trait {value}") if value else ""


def _traits(ledger: Ledger, identity: Identity) -> list[str]:
    return [_trait(ledger, value) for value in identity[1:]]


def suppression_rows(ledger: Ledger, source: str, likeness: Likeness) -> list[tuple[Any, ...]]:
    name, traits = likeness.identity.name, ",".join(_traits(ledger, likeness.identity))
    return [(ledger.hash.number(each), source, each == name, traits, likeness.said) for each in _spellings(name)]


class Suppressions:
    def __init__(self, ledger: Ledger, view: Transaction, source: str) -> None:
        self._ledger, self._source = ledger, source
        self._by_mark: dict[int, list[Any]] = defaultdict(list)
        self._any_here = False
        for row in view.execute(select(suppressions)):
            self._by_mark[row.mark].append(row)
            self._any_here |= row.source == source

    def __bool__(self) -> bool:
        return bool(self._by_mark)

    def rows_for(self, likeness: Likeness) -> list[tuple[Any, ...]]:
        return suppression_rows(self._ledger, self._source, likeness)

    def is_named_in(self, cells: Collection[str]) -> bool:
        """Whether a held row has a forgotten name: also with a typo, inside a longer cell, or split over two."""
        words = [word for cell in cells for word in _WORD.findall(fold(cell))][:_MOST_WORDS]
        runs = {" ".join(words[start : start + count]) for start in range(len(words)) for count in _NAME_LENGTHS}
        for name in runs | set(map(fold, cells)):
            for spelling in _spellings(name) if self._any_here and len(name) >= _LONG_NAME else (name,):
                rows = self._by_mark.get(self._ledger.hash.number(spelling), ())
                if any(row.is_exact or len(name) >= _LONG_NAME for row in rows):
                    return True
        return False

    def covers(self, likeness: Likeness) -> bool:
        """Whether a row that would be a new person is a forgotten one, perhaps corrected or in another file."""
        name = likeness.identity.name
        for spelling in _spellings(name) if self._any_here else (name,):
            for row in self._by_mark.get(self._ledger.hash.number(spelling), ()):
                traits = enumerate(zip(row.traits.split(","), _traits(self._ledger, likeness.identity), strict=True))
                compared = {index: old == new for index, (old, new) in traits if old and new}
                if _AGE in compared and not compared[_AGE] and likeness.identity.age.isdecimal():
                    # A birthday may have passed.
                    compared[_AGE] = row.traits.split(",")[_AGE] == _trait(
                        self._ledger, str(int(likeness.identity.age) - 1)
                    )
                is_corroborated = any(index != _SEX for index in compared)
                is_exact, is_here = row.is_exact and spelling == name, row.source == self._source
                if not all(compared.values()):
                    continue
                if is_exact and (is_corroborated or row.said == likeness.said or (is_here and not likeness.is_keyed)):
                    return True
                if is_here and (is_corroborated or (len(name) >= _LONG_NAME and not likeness.is_keyed)):
                    return True
        return False
