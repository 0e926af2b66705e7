"""A source's saved pages, with the output that was accepted for them. They hold people, so live in `state/`."""

import hashlib
import json
import sqlite3
from contextlib import closing
from pathlib import Path
from typing import Any, NamedTuple, Self

from pfif_out.formats.files import PARTIAL


class SavedPage(NamedTuple):
    status: int
    headers: dict[str, list[str]]
    body: bytes


def page_key(method: str, url: str, body: bytes = b"") -> str:
    return hashlib.sha256(f"{method} {url} ".encode(errors="replace") + body).hexdigest()


class SavedPages:
    """The replies of one crawl by their requests, and some facts about it."""

    def __init__(self, connection: sqlite3.Connection) -> None:
        self._db = connection

    @classmethod
    def new(cls) -> Self:
        """In a database with no name, which vanishes unless it is saved."""
        pages = cls(sqlite3.connect(""))
        pages._db.executescript(
            "CREATE TABLE pages (key TEXT PRIMARY KEY, status INT, headers TEXT, body BLOB);"
            "CREATE TABLE facts (name TEXT PRIMARY KEY, value TEXT);"
        )
        return pages

    @classmethod
    def open(cls, path: Path) -> Self | None:
        """A copy of the file. None if there is no such file, or it is damaged: the next run makes another.

        The file itself is closed at once, since Windows can neither replace nor erase one that is open.
        """
        copy = sqlite3.connect("")
        try:
            with closing(sqlite3.connect(f"{path.as_uri()}?immutable=1&mode=ro", uri=True)) as stored:
                stored.backup(copy)
            copy.execute("SELECT 1 FROM pages, facts LIMIT 1")
        except sqlite3.Error:
            copy.close()
            return None
        return cls(copy)

    def close(self) -> None:
        self._db.close()

    def get(self, key: str) -> SavedPage | None:
        row = self._db.execute("SELECT status, headers, body FROM pages WHERE key = ?", (key,)).fetchone()
        return SavedPage(row[0], json.loads(row[1]), row[2]) if row else None

    def put(self, key: str, page: SavedPage) -> None:
        self._db.execute(
            "REPLACE INTO pages VALUES (?, ?, ?, ?)", (key, page.status, json.dumps(page.headers), page.body)
        )

    def fact(self, name: str) -> Any:
        row = self._db.execute("SELECT value FROM facts WHERE name = ?", (name,)).fetchone()
        return json.loads(row[0]) if row else None

    def save(self, path: Path, **facts: Any) -> None:
        """Writes a copy with these facts. It appears whole or not at all."""
        path.parent.mkdir(mode=0o700, exist_ok=True)
        partial = path.with_name(f".{path.name}{PARTIAL}")
        partial.unlink(missing_ok=True)
        self._db.commit()
        with closing(sqlite3.connect(partial)) as copy:
            copy.executescript("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF")
            self._db.backup(copy)
            copy.executemany(
                "REPLACE INTO facts VALUES (?, ?)",
                [(name, json.dumps(fact, ensure_ascii=False)) for name, fact in facts.items()],
            )
            copy.commit()
        partial.replace(path)
