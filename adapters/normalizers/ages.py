"""Ages: whole years, or a range."""

import re
from functools import lru_cache

from adapters.normalizers import BadValueError
from adapters.normalizers.patterns import any_of, plain_digits
from adapters.vocabulary import Vocabulary
from pfif_out.model.text import fold

_OLDEST = 125
_IN_A_YEAR = {"years": 1, "months": 12, "weeks": 52, "days": 365}
_NUMBER = r"(\d{1,3}(?:[.,]\d{1,2})?)"


@lru_cache(maxsize=16)
def _patterns(vocabulary: Vocabulary) -> dict[str, re.Pattern[str]]:
    def words(kind: str) -> str:
        return any_of(map(fold, vocabulary.written(kind, any_language=True)))

    years = rf"(?: ?{words('years')}\.?)?"
    units = "".join(rf"(?:{_NUMBER} ?{words(unit)}\.?,? ?(?:{words('and')} )?)?" for unit in _IN_A_YEAR)
    return {
        "about": re.compile(rf"^{words('about')}\.? ?(?=\d)|(?<=\S) ?\(?{words('about')}\.?\)?$"),
        "under": re.compile(rf"{words('under')} ?(.+)|(.+?) ?{words('under')}"),
        "number": re.compile(_NUMBER),
        "range": re.compile(rf"(\d{{1,3}}) ?(?:-|~|〜|{words('to')}) ?(\d{{1,3}})(?:{years}| ?({words('months')}))"),
        "decade": re.compile(rf"([1-9]0) ?(?:{words('years')})?{words('decade')}"),
        # "40an" is a decade in Indonesian, and forty years in French.
        "own decade": re.compile(rf"([1-9]0) ?{any_of(map(fold, vocabulary.own_words('decade')))}"),
        "units": re.compile(units),
    }


@lru_cache(maxsize=4096)
def read_age(text: str, vocabulary: Vocabulary) -> str:
    patterns = _patterns(vocabulary)
    written = fold(plain_digits(re.sub(r"(?<=\d) ?(?: 1/2|½)", ".5", text)))
    text = patterns["about"].sub("", written)
    if match := patterns["under"].fullmatch(written):
        limit = read_age(match[1] or match[2], vocabulary)
        low, high = 0, max(int(limit.rpartition("-")[2]) - 1, 0)
    elif match := patterns["range"].fullmatch(text):
        low, high = (int(match[at]) // (12 if match[3] else 1) for at in (1, 2))
    elif match := patterns["own decade" if patterns["units"].fullmatch(text) else "decade"].fullmatch(text):
        low, high = int(match[1]), int(match[1]) + 9
    elif text and (match := patterns["number"].fullmatch(text) or patterns["units"].fullmatch(text)):
        amounts = zip(match.groups(), _IN_A_YEAR.values(), strict=False)
        low = high = int(sum(float(amount.replace(",", ".")) / size for amount, size in amounts if amount))
    else:
        raise BadValueError("is not an age")
    if not low <= high <= _OLDEST:
        raise BadValueError("is not a possible age")
    return str(low) if low == high else f"{low}-{high}"


def is_age(text: str, vocabulary: Vocabulary) -> bool:
    try:
        return bool(read_age(text, vocabulary))
    except BadValueError:
        return False
