"""Finding a text's encoding. One that is not plainly right is an error: a garbled name is one that nobody finds."""

import codecs
import re
from collections.abc import Iterator
from typing import BinaryIO

from adapters.readers.context import ReadContext
from adapters.vocabulary.languages import COMMON_LANGUAGES, language_facts
from pfif_out.model.errors import UsageError
from pfif_out.model.text import marked_encoding

_CHUNK = 1 << 20
_SIGNS = "\u00a0\u00ad°ºª¿¡«»‘’“”„–—…•·´€£©®™×½¼¾²³§±"
_WESTERN = "áàâãäåæçéèêëíìîïñóòôõöøœúùûüÿß"
_LETTERS = {
    "cp1252": _WESTERN,
    "cp850": _WESTERN,
    "mac_roman": _WESTERN,
    "cp1254": _WESTERN + "ğış",
}
_SCRIPTS = {
    "cp932": "\u3000-\u30ff\u4e00-\u9fff\uf900-\ufaff\uff01-\uff9f\u2010-\u26ff",
    "cp1256": "\u060c-\u06d2\u200c-\u200f",
}
_SCRIPTS["euc_jp"] = _SCRIPTS["cp932"]
# Servers say these when nobody has told them anything.
_DEFAULT_CLAIMS = ("utf-8", "ascii", "iso8859-1", "cp1252")


def check_encoding(name: str) -> str:
    try:
        b"x".decode(name, "ignore")
        return codecs.lookup(name).name
    except LookupError:
        raise UsageError(f"{name!r} is not an encoding. Give a name such as utf-8, cp1252 or shift_jis.") from None


def _is_plausible(sample: bytes, encoding: str) -> bool:
    """Whether the bytes read as words of the encoding's own languages."""
    try:
        text = sample.decode(encoding)
    except UnicodeDecodeError:
        return False
    foreign = sum(not character.isascii() for character in text)
    if script := _SCRIPTS.get(encoding):
        # Accented Latin read in these turns into single characters in the middle of Latin words.
        odd = len(re.findall(f"[^\\x00-\\x7f{script}{_SIGNS}éèç]|[A-Za-z][{script}][A-Za-z]", text))
        is_mostly_half_width = len(re.findall("[\uff61-\uff9f]", text)) * 2 > foreign
        return odd * 20 <= foreign and not is_mostly_half_width and bool(re.search(f"[{script}]{{2}}", text))
    lower = _LETTERS[encoding]
    upper = lower.upper().replace("SS", "").replace("I", "İ")
    signs = _SIGNS.translate(dict.fromkeys(map(ord, "\u00a0\u00ad’´ºª°–—…")))
    odd = len(
        re.findall(
            f"[^\\x00-\\x7f{lower}{upper}{_SIGNS}šžŠŽ]|[a-z][{upper}ŠŽ]|[A-Z]{{2}}[{lower}]|[{lower}{upper}]{{4}}"
            f"|[A-Za-z][{signs}][A-Za-z]|[a-z][„¡¿£§]|[£¼½¾][a-z]{{2}}|[ÃÂ][\\x80-\\xbf]",
            text,
        )
    )
    return odd * 50 <= foreign


def _non_ascii_lines(file: BinaryIO) -> bytes:
    lines, size = [], 0
    for chunk in _whole_lines(file):
        for line in () if chunk.isascii() else chunk.splitlines():
            if not line.isascii():
                lines.append(line)
                size += len(line)
        if size > _CHUNK:
            break
    return b"\n".join(lines)


def _whole_lines(file: BinaryIO) -> Iterator[bytes]:
    file.seek(0)
    while chunk := file.read(_CHUNK):
        yield chunk + file.readline()


def _first_bad_line(file: BinaryIO, encoding: str) -> int:
    file.seek(0)
    decoder, line = codecs.getincrementaldecoder(encoding)(), 1
    while True:
        chunk = file.read(_CHUNK)
        try:
            line += decoder.decode(chunk, not chunk).count("\n")
        except UnicodeError as error:
            return line + chunk.count(b"\n", 0, getattr(error, "start", 0))
        if not chunk:
            return 0


def find_encoding(file: BinaryIO, reading: ReadContext, claimed: str = "") -> str:
    """The encoding of a seekable file, which is left at its start. `claimed` is what a server or page says."""
    try:
        return _find(file, reading, claimed)
    finally:
        file.seek(0)


def _find(file: BinaryIO, reading: ReadContext, claimed: str) -> str:
    file.seek(0)
    stated = marked_encoding(file.read(2000)) or (reading.encoding and check_encoding(reading.encoding))
    bad_line = _first_bad_line(file, stated or "utf-8")
    if not bad_line:
        return stated or "utf-8"
    if stated:
        raise reading.error(f"the text is not {stated}. Name its encoding with --encoding.", bad_line)
    try:
        claimed = check_encoding(claimed) if claimed else "utf-8"
    except UsageError:
        claimed = "utf-8"
    claimed = {"shift_jis": "cp932", "iso8859-9": "cp1254"}.get(claimed, claimed)
    if claimed not in _DEFAULT_CLAIMS and not claimed.startswith("utf") and not _first_bad_line(file, claimed):
        return claimed
    sample, language = _non_ascii_lines(file), reading.headers.vocabulary.language
    own = language_facts(language).get("encodings", [])
    others = [name for each in COMMON_LANGUAGES for name in language_facts(each)["encodings"]]
    plausible: list[str] = [name for name in dict.fromkeys((*own, *others)) if _is_plausible(sample, name)]
    for name in plausible:
        is_expected = name == "cp1252" or name in (own if language != "en" else ())
        if (is_expected or _has_known_words(sample, name, reading)) and not _first_bad_line(file, name):
            if name not in own[:1]:
                reading.notice(f"read as {name}, since it is not UTF-8. If names look wrong, give --encoding.")
            return name
    hint = plausible[0] if plausible else "cp1252"
    raise reading.error(
        f"the text is not UTF-8, and its encoding is unclear. Name it with --encoding (encoding, in a spider), as in"
        f" --encoding {hint}; --language may also settle it.",
        bad_line,
    )


def _has_known_words(sample: bytes, encoding: str, reading: ReadContext) -> bool:
    """Whether a header or a status that is not plain ASCII comes out right."""
    cells = {cell.strip() for cell in re.split(r'[,;:\t|"<>\n]', sample[:50_000].decode(encoding, "ignore"))}
    vocabulary = reading.headers.vocabulary
    return any(
        reading.headers.roles(cell) or vocabulary.knows_status(cell)
        for cell in cells
        if not cell.isascii() and 1 < len(cell) < 40
    )
