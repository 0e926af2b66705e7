"""What kind of run an intake is."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto

from pfif_out.model.drafts import Quoted


class Edition(Enum):
    """What the files of an import are, beside those that the source had before."""

    NEW = auto()
    SAME_AS_LAST = auto()
    # The very files that were imported before the last.
    EARLIER = auto()
    # The same contents as those, but saved again. A short list can come back to where it was.
    LIKE_AN_EARLIER = auto()


@dataclass(frozen=True)
class IntakeOptions:
    domain: str
    is_crawl: bool = False
    # Old rows drop off the list by design.
    rolling: bool = False
    confirmed: bool = False
    # Every row is converted again, and what was made of it before is taken for a misreading.
    reread: bool = False
    # The names of the files that an import has read.
    files: Sequence[str] = ()
    edition: Edition = Edition.NEW
    # Nobody chose the source's name, so the file may be a known list under a new name.
    is_named_after_file: bool = False
    # The user has said that being on the list is no status.
    says_no_default: bool = False
    columns: Mapping[str, Quoted] = field(default_factory=dict)
    # The labels of the columns that earlier editions had and this one lacks.
    absent_labels: Collection[str] = ()
    # Folded words that stand for a name which is not known.
    unnamed_words: Collection[str] = ()
