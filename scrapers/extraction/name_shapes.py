"""Whether a text has the shape of a name, with perhaps a number before it and an age or a remark after it."""

import re

_NUMBERING = re.compile(r"^(\d{1,4}\s?[.)–-]+\s*|[-•*·]\s+)")


def looks_like_name(text: str) -> bool:
    name = re.split(r"[,(（]\s*\d|\s[-–—|]\s|[(（]|\s\S*\d", _NUMBERING.sub("", text))[0].strip()
    words = name.replace(",", " ").split()
    if not words or len(words) > 8 or len(name) > 70 or re.search(r"[:!?@/]|\.$", name.removesuffix("Jr.")):
        return False
    if not any(map(str.isalpha, name)):
        return False
    has_case = name.lower() != name.upper()
    return not has_case or (words[0][0].isupper() and (len(words) == 1 or any(word[0].isupper() for word in words[1:])))
