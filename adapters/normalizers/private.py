"""Taking national ID numbers, IP addresses and stray contact details out of text (record rule 8)."""

import ipaddress
import re
from functools import lru_cache

from adapters.normalizers.contacts import EMAIL
from adapters.normalizers.patterns import any_of, plain_digits
from adapters.vocabulary import Vocabulary

_ID_SHAPES = (
    r"\b[VEJ] ?[-–.:]? ?\d{1,2}\.?\d{3}\.?\d{3}\b"  # Venezuela
    r"|\b\d{3}-\d\d-\d{4}\b|(?<![\d+] )(?<!\+)\b\d{3} \d\d \d{4}\b(?! \d)"  # United States
    r"|\b\d{3}\.\d{3}\.\d{3}-\d\d\b"  # Brazil
    r"|\b\d{3}-\d{3}-\d{3}-\d\b"  # Haiti
    r"|\b\d{16}\b"  # Indonesia
    r"|\b[A-Z]{4}\d{6}[HM][A-Z]{5}\w\d\b"  # Mexico
    r"|(?<![\d.$])\d{1,3}(?:\.\d{3}){2,3}(?:-[\dK])?(?!\.?\d)"  # thousands with dots: most of Latin America
    r"|(?<![\d,$])\d\d?,\d{3},\d{3}(?!,?\d)"  # the same, as a spreadsheet set to English shows them
)
_ID_SHAPE = re.compile(_ID_SHAPES, re.IGNORECASE)
_IP = re.compile(
    r"(?<![\w.:])(?:\d{1,3}(?:\.\d{1,3}){3}(?!\.?\d)|[\da-f]{0,4}(?::[\da-f]{0,4}){2,7}(?![\w:]))", re.IGNORECASE
)
_LONG_NUMBER = re.compile(r"(?<![\w])(?:[A-Za-z]{1,3}-?)?[+(]*\d[\d ().\-–]{4,}\d[A-Za-z]?(?!\w)|\d{6,}")
_NOT_PERSONAL = re.compile(r"\(?(\d{1,4}([-.])\d\d?\2\d{2,4}( \d\d?)?|\d{1,3}\.\d{4,}( -?\d{1,3}\.\d{4,})?)")
_CURRENCY = r"(?:[$€£₺]|\b(?i:bs|bol[ií]vares|pesos|reais|d[oó]lares|euros|rp|rupiah|usd|cop|tl)\b)"
_HAS_DIGIT = re.compile(r"[\d@]")
_LEFTOVERS = re.compile(r"[(\[（][\s,;:/.-]*[)\]）]|(?<=[,;])\s*[,;]")


def looks_like_national_id(text: str) -> bool:
    return bool(_ID_SHAPE.fullmatch(text))


@lru_cache(maxsize=32)
def _labelled(vocabulary: Vocabulary, kind: str) -> re.Pattern[str]:
    label = any_of(vocabulary.written(kind, any_language=True))
    number = r"(?:[A-Z]{1,3}[-.]?)?[+(]*\d(?:[.\-–()]{0,2}\d|\)? (?=\d{2})){3,}(?:-?[A-Z]\b)?"
    return re.compile(rf"(?<![A-Za-z]){label}\.?(?: ?(?:no|n[°º]|nro|#)\.?)?[ :#：-]{{0,3}}{number}", re.IGNORECASE)


def _unless_harmless_ip(match: re.Match[str]) -> str:
    try:
        ipaddress.ip_address(match[0])
    except ValueError:
        return match[0]
    return "…" if any(map(str.isalnum, match[0])) else match[0]


def _unless_money(match: re.Match[str]) -> str:
    before, after = match.string[max(match.start() - 6, 0) : match.start()], match.string[match.end() :]
    is_money = re.search(rf"{_CURRENCY}\.? ?$", before) or re.match(rf" ?(?:de )?{_CURRENCY}", after)
    return match[0] if is_money and match[0][0].isdecimal() and "-" not in match[0] else "…"


def scrub_text(text: str, vocabulary: Vocabulary, own_number: str = "") -> str:
    """Free text with each ID number and IP address replaced by an ellipsis. `own_number` is the row's, in digits."""
    if not _HAS_DIGIT.search(text):
        return text
    if own_number:
        spelled = rf"(?<![\d.])(?:0[ .,-]?)*{'[ .,-]?'.join(own_number)}(?!\d)"
        text = re.sub(spelled, lambda match: "…" if len(match[0]) > 4 else match[0], text)
    text = _labelled(vocabulary, "id_labels").sub("…", _IP.sub(_unless_harmless_ip, text))
    return _ID_SHAPE.sub(_unless_money, text)


def scrub_cell(text: str, vocabulary: Vocabulary) -> tuple[str, str]:
    """A name or place with no long number or address of any kind, and the digits of the first ID taken out."""
    if not _HAS_DIGIT.search(text) or ("@" not in text and sum(map(str.isdecimal, text)) < 4):
        return text, ""
    found = _labelled(vocabulary, "id_labels").search(text) or _ID_SHAPE.search(text)
    cleaned = _labelled(vocabulary, "phone_labels").sub("…", EMAIL.sub("…", scrub_text(text, vocabulary)))

    def remove(match: re.Match[str]) -> str:
        is_personal = sum(map(str.isdecimal, match[0])) >= 6 and not _NOT_PERSONAL.fullmatch(match[0])
        return "…" if is_personal else match[0]

    cleaned = _LONG_NUMBER.sub(remove, cleaned)
    if cleaned == text:
        return text, ""
    return tidy(cleaned.replace("…", " ")), digits_of(found[0]) if found else ""


def digits_of(text: str) -> str:
    return re.sub(r"\D", "", plain_digits(text)).lstrip("0")


def tidy(text: str) -> str:
    """Closes the gaps that taking something out has left."""
    if text.count("(") != text.count(")"):
        text = re.sub(r"\(\s*$|(?<=\s)\)", "", text)
    return re.sub(r" ([,;])", r"\1", " ".join(_LEFTOVERS.sub(" ", text).split())).strip(" ,;:/|-–—#")
