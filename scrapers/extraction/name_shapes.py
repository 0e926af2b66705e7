"""Whether a text has the shape of a name, with perhaps a number before it and an age or a remark after it."""

import re

from adapters.vocabulary import Vocabulary, phrase

_NUMBERING = re.compile(r"^(\d{1,4}\s?[.)–-]+\s*|[-•*·]\s+)")


def looks_like_name(text: str) -> bool:
    name = re.split(r"[,(（]\s*\d|\s[-–—|]\s|[(（]|\s\S*\d|/\w\w+$", _NUMBERING.sub("", text))[0].strip()
    words = name.replace(",", " ").split()
    if not words or len(words) > 8 or len(name) > 70 or re.search(r"[:!?@/]|\.$", name.removesuffix("Jr.")):
        return False
    if not any(map(str.isalpha, name)):
        return False
    has_case = name.lower() != name.upper()
    return not has_case or (words[0][0].isupper() and (len(words) == 1 or any(word[0].isupper() for word in words[1:])))


def is_description(text: str, vocabulary: Vocabulary) -> bool:
    """Whether a text only tells a sex and an age, as "Female, 25 to 40" does."""
    words = [word for word in re.findall(r"[^\W\d]+", phrase(text)) if len(word) > 1]
    about_age = {word for kind in ("years", "to", "about", "fillers") for word in vocabulary.words(kind, True)}
    rest = [word for word in words if word not in about_age]
    return bool(rest) and all(map(vocabulary.sexes, rest))


def doubt_about_names(names: list[str], vocabulary: Vocabulary) -> str:
    """Why these are not the names of a list's people, or ""."""
    named = [name for name in names if name and phrase(name) not in vocabulary.words("unnamed", True)]
    # People type their names in small letters too.
    unlike = sum(not looks_like_name(name.title().rstrip(".")) for name in named)
    if unlike * 3 > len(named):
        return f"{unlike} of {len(named)} names do not look like names"
    different = len(set(map(phrase, named)))
    if len(named) > 5 and different * 2 < len(named):
        return f"the names repeat: {len(named)} rows have only {different} different ones"
    return ""
