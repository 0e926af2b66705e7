"""Ranks the pairs of a ledger, doubts those that have rivals, and bounds how many each record is in."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple

from pfif_out.links.matching.blocking import candidates
from pfif_out.links.matching.garbled import garbled_pairs
from pfif_out.links.matching.grading import Judge
from pfif_out.links.matching.profiles import Profile, profiles_of
from pfif_out.links.matching.rarity import Rarity
from pfif_out.model.records import Person

MOST_PAIRS = {"strong": 12, "possible": 5}
# A rival within this many bits fits about as well.
RIVAL_BITS = 4.0
MOST_RIVALS = 6
_HAS_RIVAL = "one of them matches a different person about as well"


class Match(NamedTuple):
    """Two records that may be one person."""

    a: str
    b: str
    """Person ids, with `a < b`."""
    grade: Literal["strong", "possible"]
    score: float
    """For ranking, and not a probability: from 0.8 to 1 for a strong pair, and below 0.8 for a possible one."""
    evidence_for: tuple[str, ...]
    evidence_against: tuple[str, ...]


class _Pair(NamedTuple):
    bits: float
    a: int
    b: int
    is_strong: bool
    is_contradicted: bool
    pros: tuple[str, ...]
    cons: tuple[str, ...]


def find_matches(persons: Iterable[Person]) -> list[Match]:
    """The pairs that may be one person, best first. The order of `persons` makes no difference."""
    profiles = profiles_of(persons)
    rarity = Rarity(profiles)
    judge = Judge(rarity)
    pairs, renamed = [], 0
    for a, b in candidates(profiles, rarity):
        if (verdict := judge.weigh(profiles[a], profiles[b])) and verdict.is_possible:
            found, renamed = verdict.evidence, renamed + verdict.is_renamed
            words = tuple(found.pros), tuple(found.cons)
            pairs.append(_Pair(found.bits, a, b, verdict.is_strong, found.is_contradicted, *words))
    pairs.sort(key=lambda pair: -pair.bits)
    graded = {(pair.a, pair.b): pair for pair in _with_rivals_doubted(pairs, profiles, judge)}
    paired = {member for key, pair in graded.items() if pair.is_strong or _HAS_RIVAL in pair.cons for member in key}
    for a, b, found in garbled_pairs(profiles, rarity, paired, renamed):
        # They rank below every other strong pair.
        graded[a, b] = _Pair(judge.strong_bits, a, b, True, True, tuple(found.pros), tuple(found.cons))
    matches = [_match(pair, profiles, judge) for pair in graded.values()]
    matches.sort(key=lambda match: (-match.score, match.a, match.b))
    return _bounded(matches)


def _with_rivals_doubted(pairs: list[_Pair], profiles: Sequence[Profile], judge: Judge) -> Iterable[_Pair]:
    """A record that fits two people who differ from each other is at most one of them, and nothing says which."""
    best: defaultdict[int, list[_Pair]] = defaultdict(list)
    for pair in pairs:
        for member in (pair.a, pair.b):
            if len(best[member]) < MOST_RIVALS and (pair.is_strong or not pair.is_contradicted):
                best[member].append(pair)

    def has_rival(pair: _Pair, member: int, partner: int) -> bool:
        for other in best[member]:
            if other is not pair and other.bits >= pair.bits - RIVAL_BITS:
                first, second = sorted((partner, other.a + other.b - member))
                verdict = judge.weigh(profiles[first], profiles[second])
                if verdict is None or verdict.evidence.is_contradicted:
                    return True
        return False

    for pair in pairs:
        if pair.is_strong and (has_rival(pair, pair.a, pair.b) or has_rival(pair, pair.b, pair.a)):
            yield pair._replace(is_strong=False, cons=(*pair.cons, _HAS_RIVAL))
        else:
            yield pair


def _match(pair: _Pair, profiles: Sequence[Profile], judge: Judge) -> Match:
    a, b = profiles[pair.a].id, profiles[pair.b].id
    if pair.is_strong:
        surplus = pair.bits - judge.strong_bits
        return Match(a, b, "strong", round(0.8 + 0.2 * surplus / (surplus + 10), 4), pair.pros, pair.cons)
    bits = max(pair.bits, 1)
    return Match(a, b, "possible", round(0.79 * bits / (bits + judge.possible_bits), 4), pair.pros, pair.cons)


def _bounded(matches: list[Match]) -> list[Match]:
    counts: Counter[tuple[str, str]] = Counter()
    kept = []
    for match in matches:
        sides = (match.a, match.grade), (match.b, match.grade)
        if max(counts[sides[0]], counts[sides[1]]) < MOST_PAIRS[match.grade]:
            counts.update(sides)
            kept.append(match)
    return kept
