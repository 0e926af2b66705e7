"""Reads a site's people, as they stand on one day, from its file in data/."""

import csv
import json
from importlib.resources import files
from typing import Any

Row = dict[str, Any]


def roster(file_name: str, day: int) -> list[Row]:
    """A row with a `day` is listed on that day only, so a change is two neighbouring rows in the file."""
    text = (files("samples") / "data" / file_name).read_text(encoding="utf-8")
    rows: list[Row] = json.loads(text) if file_name.endswith(".json") else list(csv.DictReader(text.splitlines()))
    return [row for row in rows if int(row.pop("day", None) or day) == day]
