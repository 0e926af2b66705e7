"""Phones, e-mail addresses and links."""

import re
from functools import lru_cache
from urllib.parse import urljoin

import phonenumbers

from adapters.normalizers import BadValueError
from adapters.normalizers.patterns import plain_digits
from pfif_out.model.addresses import is_web_address, without_secrets

EMAIL = re.compile(r"(?<![\w.+'%-])[\w.+'%-]{1,64}@[\w-]+(?:\.[\w-]+)+")
_PHONE = re.compile(r"\+?\(?\+?\d[\d ().-]{4,}\d")
_PUNCTUATION = str.maketrans("", "", " ().-+")
_TAIL = 4


def _parsed(text: str, region: str) -> str:
    try:
        number = phonenumbers.parse(text, region or None)
    except phonenumbers.NumberParseException:
        return ""
    if phonenumbers.is_possible_number_with_reason(number) != phonenumbers.ValidationResult.IS_POSSIBLE:
        return ""
    return phonenumbers.format_number(number, phonenumbers.PhoneNumberFormat.E164)


@lru_cache(maxsize=1 << 14)
def _stem(start: str, region: str) -> str:
    """What E.164 makes of all but a number's last digits, or "" if that depends on them."""
    tails = ("0000", "9876")
    low, high = (_parsed(start + tail, region) for tail in tails)
    return low[:-_TAIL] if (low[-_TAIL:], high[-_TAIL:]) == tails and low[:-_TAIL] == high[:-_TAIL] else ""


def _phone(text: str, region: str) -> str:
    digits = "+" * ("+" in text) + text.translate(_PUNCTUATION)
    if not region and "+" not in text:
        # With no country to go by, the number is passed on as it was written.
        return " ".join(text.replace(".", "-").split()) if 7 <= len(digits) <= 15 else ""
    # phonenumbers takes longer than all else in a row, and the numbers of one list share a few exchanges.
    stem = _stem(digits[:-_TAIL], region) if len(digits) > 2 * _TAIL else ""
    return stem + digits[-_TAIL:] if stem else _parsed(text, region)


def read_phones(text: str, region: str) -> list[str]:
    """Every number in a cell, in E.164 where the country is known."""
    text = plain_digits(text)
    if text.endswith(".0"):
        text = re.sub(r"(?<=\d{7})\.0$", "", text)
    if "E+" in text and re.search(r"\dE\+\d", text):
        raise BadValueError("is a phone number that a spreadsheet has rounded")
    found = []
    for run in _PHONE.findall(text):
        if number := _phone(run, region):
            found.append(number)
        else:
            found += filter(None, (_phone(part, region) for part in re.split(r" - |  +| (?=[(+]?\d{7})", run)))
    if not found:
        raise BadValueError("is not a phone number")
    return found


def read_emails(text: str) -> list[str]:
    found = [
        f"{user}@{host.lower()}" for user, _, host in (one.partition("@") for one in EMAIL.findall(plain_digits(text)))
    ]
    if not found:
        raise BadValueError("is not an e-mail address")
    return found


def read_url(text: str, page_url: str) -> str:
    """An absolute http or https address, with no key in it."""
    text = text.strip().partition("\n")[0]
    if text.lower().startswith("www."):
        text = f"http://{text}"
    try:
        # Words such as "no photo" would otherwise pass for relative links.
        is_relative = page_url and re.search(r"^[./?]|/|\.\w{2,5}($|\?)", text) and not re.search("(?i)^n/a$", text)
        url = urljoin(page_url, text) if is_relative else text
    except ValueError:
        url = ""
    if not is_web_address(url):
        raise BadValueError("is not an http or https address")
    scheme, _, rest = without_secrets(url).partition(":")
    return f"{scheme.lower()}:{'%20'.join(rest.split())}"
