"""What kind of file some bytes begin, since names and content types are often wrong."""

import re

from pfif_out.model.text import marked_encoding


def kind_of(head: bytes) -> str:
    """One of workbook, pdf, xml, html, json, delimited and binary, from a file's first few thousand bytes."""
    if head.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        return "workbook"
    if head.lstrip().startswith(b"%PDF-"):
        return "pdf"
    text = head.decode(marked_encoding(head) or "latin-1", "ignore").lstrip()
    if text.startswith("<"):
        first = re.search(r"<([\w:.-]+)", re.sub(r"(?s)<!--.*?-->", "", text))
        is_page = (
            re.match(
                r"(?i)(html|head|body|meta|title|table|div|p|h\d|style|script|link|center|ul|main|section|form|br|font|span|b)$",
                first[1],
            )
            if first
            else None
        )
        return "html" if is_page or re.search("(?i)<!doctype html", text) else "xml"
    if re.match(r'\{\s*["}]|\[\s*[\[{"\]]', text):
        return "json"
    return "binary" if len(re.findall("[\0-\x08\x0e-\x19]", text)) * 50 > len(text) else "delimited"
