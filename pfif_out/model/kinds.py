"""What kind of file some bytes begin, since names and content types are often wrong."""

import re

from pfif_out.model.text import marked_encoding

_XML_ROOTS = ("pfif", "edxl-tec-registry", "feed", "rss", "urlset", "sitemapindex")
_JSON_START = re.compile(r"""\{\s*(?:["'}]|\w+\s*:\s*["'\[{\d])|\[\s*[\[{"\]]""")
# A comment begins a line or follows a bracket or a space, as the slashes of an address do not.
_COMMENT = re.compile(r"(?<![^\s\[{])(?://[^\n]*|/\*.*?(?:\*/|\Z))", re.DOTALL)
_CODE_FENCE = re.compile(r"(?m)^[ \t]*(?:```|~~~)[ \t]*(\w*).*$")
# A server may print a warning before the doctype, on the same line.
_TAG_LINE = re.compile(r"(?mi)^[ \t]*<(?:html|table|style|div)[ >]|<!doctype html")


def _is_json(text: str) -> bool:
    """Bad JSON counts too, so that it is refused as such and never read as CSV."""
    if _JSON_START.match(text):
        return True
    fence = _CODE_FENCE.search(text)
    # After an odd number of quotes, the fence is inside a cell of CSV.
    if fence and text.count('"', 0, fence.start()) % 2 == 0:
        if fence[1].lower().startswith("json"):
            return True
        text = text[fence.end() :]
    code = _COMMENT.sub("", text).lstrip()
    is_all_comment = not code and text.startswith(("/*", "//"))
    return is_all_comment or bool(_JSON_START.match(code))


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
    if _is_json(text):
        return "json"
    # Markdown may hold HTML. After an odd number of quotes, the tag is inside a cell of CSV.
    if (tag_line := _TAG_LINE.search(text)) and text.count('"', 0, tag_line.start()) % 2 == 0:
        return "html"
    return "binary" if len(re.findall("[\0-\x08\x0e-\x19]", text)) * 50 > len(text) else "delimited"
