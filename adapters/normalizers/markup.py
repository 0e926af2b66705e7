"""Names as they are pasted from a chat, a page or a wiki."""

import html
import re
import unicodedata

from adapters.row import STRUCK_OUT
from adapters.vocabulary.hints import MOURNING

_STRUCK = re.compile(r"~~?(\w[^~]*)~~?|<(?:s|del|strike)>(.+?)</(?:s|del|strike)>", re.IGNORECASE)
_FOOTNOTE = re.compile(r"<sup\b[^<>]*>.*?</sup>|\[(?:\d{1,3}|[a-z])\]", re.IGNORECASE)
_TAG = re.compile(r"</?(?:a|b|i|u|em|strong|span|font|mark|small|big)\b[^<>]*>", re.IGNORECASE)
_BREAK = re.compile(r"</?(?:br|p|div|li|td)\b[^<>]*>", re.IGNORECASE)
_LINK = re.compile(r"\[\[(?:[^\[\]|]*\|)?([^\[\]|]+)\]\]|\[([^\[\]]+)\]\(\w+:[^()\s]*\)")
_ENTITY = re.compile(r"&#?\w{2,8};")
# Stars inside a word hide its letters, and stay: "A** Pr***a".
_EMPHASIS = re.compile(r"(?<![\w*])[*_`]{1,4}(?=[^\s*_])(.+?)(?<=[^\s*_])[*_`]{1,4}(?![\w*])")
# Circles and squares stand for the hidden letters of Chinese and Japanese names. Ticks and boxes say something.
_MEANINGFUL_SIGNS = set("○〇◯●□■△×°☐☑✅✔✓❌\ufffd")


def without_markup(text: str) -> str:
    """The words alone. Those that were struck out say so, since that withholds a status."""
    if "~" in text or "<" in text:
        text = _STRUCK.sub(lambda match: f"{match[1] or match[2]}{STRUCK_OUT}", text)
        text = _BREAK.sub(" ", _TAG.sub("", _FOOTNOTE.sub("", text)))
    if "[" in text:
        text = _FOOTNOTE.sub("", _LINK.sub(lambda match: match[1] or match[2], text))
    text = _ENTITY.sub(lambda match: html.unescape(match[0]), text)
    text = _EMPHASIS.sub(r"\1", text)
    if not text.isascii():
        text = "".join(" " if _is_decoration(character) else character for character in text)
    return " ".join(text.split())


def _is_decoration(character: str) -> bool:
    is_symbol = unicodedata.category(character) == "So" or character == "\ufe0f"
    return is_symbol and character not in _MEANINGFUL_SIGNS and not MOURNING.match(character)
