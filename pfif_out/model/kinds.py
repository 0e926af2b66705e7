"""What kind of file some bytes begin, since names and content types are often wrong."""

import re

from pfif_out.model.text import marked_encoding

_XML_ROOTS = ("pfif", "edxl-tec-registry", "feed", "rss", "urlset", "sitemapindex")


def kind_of(head: bytes) -> str:
    """One of workbook, pdf, xml, html, json, delimited and binary, from a file's first few thousand bytes."""
    if head.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        return "workbook"
    if head.lstrip().startswith(b"%PDF-"):
        return "pdf"
    text = head.decode(marked_encoding(head) or "latin-1", "ignore").lstrip()
    if text.startswith("<"):
        first = re.search(r"<([\w:.-]+)([^>]*)", re.sub(r"(?s)<!--.*?-->", "", text))
        tag, attributes = first.groups() if first else ("", "")
        is_xml = text.startswith("<?xml") or "xmlns" in attributes or ":" in tag or tag in _XML_ROOTS
        return "xml" if is_xml and tag.lower() != "html" else "html"
    if re.match(r'\{\s*["}]|\[\s*[\[{"\]]', text):
        return "json"
    return "binary" if len(re.findall("[\0-\x08\x0e-\x19]", text)) * 50 > len(text) else "delimited"
