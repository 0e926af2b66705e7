"""Finding what a page's scripts load, and the empty table that they may fill."""

import re

from adapters.readers.context import ReadContext
from adapters.readers.html_tables import table_header, table_rows, tables_of_people
from adapters.readers.markup import Element

_API = re.compile(r"""["'`]((?:https?://[^"'`\s]+?)?/?[\w./-]*(?:api|\.json|/rest/)[^"'`\s$]*)["'`$]""")
_AJAX = re.compile(r"""\b(?:ajax|sAjaxSource|ajaxURL)["']?\s*:\s*(?:\{[^{}]*?\burl["']?\s*:\s*)?["']([^"'\s]+)["']""")


def loaded_addresses(tree: Element) -> list[str]:
    scripts = " ".join(script.text or "" for script in tree.iter("script"))
    named = [table.get("data-ajax") or table.get("data-url") for table in tree.iter("table")]
    return list(dict.fromkeys(filter(None, [*named, *_AJAX.findall(scripts), *_API.findall(scripts)])))


def empty_table_columns(tree: Element, reading: ReadContext) -> list[str]:
    empty = (table for table in tables_of_people(tree, reading) if next(table_rows(table, reading), None) is None)
    return next((table_header(table, reading) for table in empty), [])
