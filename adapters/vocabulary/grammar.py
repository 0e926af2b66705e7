"""Reading a status cell that is made of several phrases: "Found safe at the Civic Center", "Safe / सकुशल".

Every word must be accounted for, as a status, a word that adds nothing, a time or a place, and all must agree. So a
negation, a doubt or another subject needs no rule: it is a word that is left over, and the cell gives nothing.
"""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from enum import Enum, auto
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

from adapters.vocabulary.hints import ALIVE, CROSSES, DEAD, MISSING, MOURNING, OUTCOME
from adapters.vocabulary.place_phrases import Place, PlaceReader
from adapters.vocabulary.tokens import A_DATE, Token, keys_of, parts_of, phrases_of, prepared, runs_of
from pfif_out.model.records import Status

if TYPE_CHECKING:
    from adapters.vocabulary.lookup import Vocabulary

_LONGEST_CELL = 120
_MOST_TOKENS = 40
_DENYING_SYMBOLS = re.compile("[❌❎✖✗✘☐☒🚫⛔❓❔⁉🤔🤞🤷👎⏳⌛🔜�]")
_ALARMS = re.compile("[🆘🚨🔍🔎⚫💔😢😭]")
# They part phrases or measure a time ("> 48 h"), and say nothing themselves.
_JOINING_SIGNS = ("&", "+", "<", ">", "≤", "≥")


class Kind(Enum):
    """What a phrase does in a cell."""

    STATUS = auto()
    # Said of the living and of the dead alike.
    FOUND = auto()
    # Tells more of a status, and is none by itself: "critical", "voluntary".
    DETAIL = auto()
    NEUTRAL = auto()
    # "I have reason to think" is enough to call somebody missing, and never alive or dead.
    BELIEF = auto()
    TIME = auto()
    # Like a number, it is part of a time only beside the rest of one: May is a verb and a name too.
    MONTH = auto()
    NUMBER = auto()
    # The user has said that it gives no status.
    BARRED = auto()


class Piece(NamedTuple):
    """A phrase that was recognised."""

    kind: Kind
    status: Status | None = None


class StatusReading(NamedTuple):
    """What a whole cell says."""

    status: Status
    place: str = ""
    # It says that the person was found, and not whether alive.
    is_bare_found: bool = False


class _Part(NamedTuple):
    """What stands between two pauses."""

    pieces: list[Piece]
    place: Place | None = None


_PIECE_OF_KIND = {
    "neutral": Piece(Kind.NEUTRAL),
    "subjects": Piece(Kind.NEUTRAL),
    "reports": Piece(Kind.NEUTRAL),
    "beliefs": Piece(Kind.BELIEF),
    "times": Piece(Kind.TIME),
    "details": Piece(Kind.DETAIL),
    "found": Piece(Kind.FOUND),
    "alive": Piece(Kind.STATUS, ALIVE),
    "missing": Piece(Kind.STATUS, MISSING),
    "dead": Piece(Kind.STATUS, DEAD),
}


def _known_pieces(vocabulary: "Vocabulary") -> dict[tuple[str, ...], Piece]:
    """Later entries win, so what the user has declared comes last."""
    pieces: dict[tuple[str, ...], Piece] = {(sign,): Piece(Kind.NEUTRAL) for sign in _JOINING_SIGNS}

    def add(phrases: Sequence[str], piece: Piece) -> None:
        pieces.update(dict.fromkeys(map(keys_of, phrases), piece))

    layers = zip(*map(vocabulary.tables, ("months", "words", "grammar", "statuses")), strict=True)
    for months, words, grammar, statuses in reversed(list(layers)):
        add([name for names in months.values() for name in names], Piece(Kind.MONTH))
        add(words.get("and", ()), Piece(Kind.NEUTRAL))
        add(words.get("conditions", ()), Piece(Kind.DETAIL))
        add(words.get("found", ()), Piece(Kind.FOUND))
        for kind, piece in _PIECE_OF_KIND.items():
            add(grammar.get(kind, ()), piece)
        for text in (text for texts in statuses.values() for text in texts):
            status = vocabulary.status(text)
            if not status:
                add([text], Piece(Kind.BARRED))
            else:
                add([text], Piece(Kind.FOUND if vocabulary.is_bare_found(text) else Kind.STATUS, status))
    pieces[A_DATE,] = Piece(Kind.TIME)
    return pieces


def _outcomes(pieces: Sequence[Piece]) -> set[Status]:
    return {OUTCOME[piece.status] for piece in pieces if piece.kind is Kind.STATUS}


def _is_symbol(token: Token) -> bool:
    return token.written == "†" or unicodedata.category(token.written[0]) in ("So", "Sk")


def _symbols_agree(text: str, outcome: Status) -> bool:
    if outcome != DEAD and MOURNING.search(text):
        return False
    return not (outcome == ALIVE and _ALARMS.search(text))


def _numbers_are_times(pieces: Sequence[Piece]) -> bool:
    """Any other number may be a count or a code: "2 found", "Deceased: 0"."""
    kinds = {piece.kind for piece in pieces}
    if Kind.MONTH in kinds:
        return Kind.NUMBER in kinds
    return Kind.NUMBER not in kinds or Kind.TIME in kinds


class StatusGrammar:
    """The same rules for every language, fed by the `grammar` table of the languages in which a list is written."""

    def __init__(self, vocabulary: "Vocabulary") -> None:
        self._pieces = _known_pieces(vocabulary)
        self._longest = max(map(len, self._pieces))
        self._negations = phrases_of(vocabulary, "words", "negations")
        # "確認中" is "being confirmed", though "確認" and "中" each add nothing.
        self._barred = phrases_of(vocabulary, "words", "doubts") | phrases_of(vocabulary, "grammar", "barred")
        self._places = PlaceReader(vocabulary)
        self.read = lru_cache(maxsize=1 << 12)(self._read)

    def _read(self, cell: str) -> StatusReading | None:
        """None, unless the whole cell is understood and says one thing."""
        text = prepared(cell)
        if len(text) > _LONGEST_CELL or _DENYING_SYMBOLS.search(text):
            return None
        tokens = [[token for token in part if not _is_symbol(token)] for part in parts_of(text)]
        if sum(map(len, tokens)) > _MOST_TOKENS:
            return None
        if any(any(runs_of(tuple(token.key for token in part), self._barred)) for part in tokens):
            return None
        parts = self._read_parts(text, tokens)
        reading = self._agreed(parts, has_cross=bool(CROSSES.search(text)))
        return reading if reading and _symbols_agree(text, OUTCOME[reading.status]) else None

    def _read_parts(self, text: str, parts: Sequence[Sequence[Token]]) -> list[_Part]:
        """Empty if any is not understood."""
        # "No, localizado" is not "no localizado", though other phrases may run over a pause.
        if any(tuple(token.key for token in part) in self._negations for part in parts):
            return []
        if whole := self._as_phrases([token for part in parts for token in part]):
            return [_Part(whole)]
        read = []
        for tokens in filter(None, parts):
            if not (part := next(self._ways_to_read(text, tokens), None)):
                return []
            read.append(part)
        return read

    def _ways_to_read(self, text: str, tokens: Sequence[Token]) -> Iterator[_Part]:
        if pieces := self._as_phrases(tokens):
            yield _Part(pieces)
        for rest, place in self._places.ways_to_part(text, tokens):
            if (pieces := self._as_phrases(rest)) is not None:
                yield _Part(pieces, place)

    def _as_phrases(self, tokens: Sequence[Token]) -> list[Piece] | None:
        """The phrases that use up all the tokens and agree. Longer ones are tried first: "not found" before "found"."""
        keys = tuple(token.key for token in tokens)
        from_here: dict[int, list[Piece]] = {len(keys): []}
        for start in reversed(range(len(keys))):
            for end in range(min(start + self._longest, len(keys)), start, -1):
                if end in from_here and (piece := self._piece(keys[start:end])):
                    from_here[start] = [piece, *from_here[end]]
                    break
        pieces = from_here.get(0)
        return pieces if pieces is not None and len(_outcomes(pieces)) <= 1 else None

    def _piece(self, keys: tuple[str, ...]) -> Piece | None:
        if len(keys) == 1 and keys[0][0].isdecimal():
            return Piece(Kind.NUMBER)
        return self._pieces.get(keys)

    @staticmethod
    def _agreed(parts: Sequence[_Part], has_cross: bool) -> StatusReading | None:
        pieces = [piece for part in parts for piece in part.pieces]
        places = [part.place for part in parts if part.place]
        found = [piece for piece in pieces if piece.kind is Kind.FOUND]
        outcomes = _outcomes(pieces)
        if found and has_cross:
            outcomes.add(DEAD)
        if len(outcomes) > 1 or Piece(Kind.BARRED) in pieces or not _numbers_are_times(pieces):
            return None
        if Piece(Kind.BELIEF) in pieces and outcomes != {MISSING}:
            return None
        location = ", ".join(place.name for place in places if place.name)
        if not outcomes:
            return _without_an_outcome(found, places, location)
        [outcome] = outcomes
        if (outcome == MISSING and found) or not all(place.allows(outcome) for place in places):
            return None
        statuses = {piece.status for piece in pieces if piece.kind is Kind.STATUS}
        # "I am safe" and "information sought" say more than their outcome, and are kept if nothing else is said.
        status = statuses.pop() if len(statuses) == 1 else outcome
        return StatusReading(status or outcome, location)


def _without_an_outcome(found: Sequence[Piece], places: Sequence[Place], location: str) -> StatusReading | None:
    """Only a place for the living tells of life: "at the shelter" does, and "found in the river" does not."""
    if not all(place.is_haven and place.allows(ALIVE) for place in places):
        return None
    if any(piece.status == ALIVE for piece in found):
        return StatusReading(ALIVE, location, is_bare_found=True)
    if not found and any(place.is_where_the_person_is for place in places):
        return StatusReading(ALIVE, location)
    return None
