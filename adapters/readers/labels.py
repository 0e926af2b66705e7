"""What the label of a list, or of a group of columns, says that it holds."""

import re
from functools import lru_cache

from adapters.vocabulary import Vocabulary, header_phrase, phrase

# The kinds of word in a language's `words` that add to each kind in its `labels`.
_FROM_WORDS = {"listed": ("person",), "others": ("reporter", "bystanders", "staff"), "things": ("things",)}
_WORD = re.compile(r"[^\s_./:\[\]()#-]+")
_CAMEL_JOINT = re.compile(r"(?<=[a-z]{2})(?=[A-Z])")


@lru_cache(maxsize=64)
def _words_of(vocabulary: Vocabulary, kind: str) -> frozenset[str]:
    own = frozenset(phrase(word) for table in vocabulary.tables("labels", True) for word in table.get(kind, ()))
    return own.union(*(vocabulary.words(name, True) for name in _FROM_WORDS.get(kind, ())))


def _forms(text: str) -> set[str]:
    """Each word of a text, as it is and without a plural's ending."""
    words = header_phrase(text).split()
    return {form for word in words for form in (word, word.removesuffix("s"), word.removesuffix("es"))}


class Labels:
    """Looks the words of a key or a header up by kind: cases, places, members and so on."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary

    def says(self, label: str, *kinds: str) -> bool:
        forms = _forms(label)
        return any(forms & _words_of(self._vocabulary, kind) for kind in kinds)

    def says_people(self, label: str) -> bool:
        return self.says(label, "listed", "members") or self._vocabulary.knows_status(label)

    def says_others(self, label: str) -> bool:
        """A list of "contact persons" is of others, and one of "missing relatives" is not."""
        return self.says(label, "others") and not self._vocabulary.mentions(header_phrase(label))

    def without(self, column: str, *kinds: str, label: str = "") -> str:
        """A column's name without the words of some kinds, or of a label: "Name of child" gives "Name"."""
        dropped = _forms(label)
        words = _WORD.findall(_CAMEL_JOINT.sub(" ", column))
        kept = [word for word in words if not (self.says(word, *kinds) or _forms(word) & dropped)]
        fillers = self._vocabulary.words("fillers", True)
        while kept and phrase(kept[-1]) in fillers:
            kept.pop()
        while kept and phrase(kept[0]) in fillers:
            kept.pop(0)
        return " ".join(kept)
