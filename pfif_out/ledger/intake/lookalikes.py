"""New rows that resemble somebody who is no longer listed. Each may be that person's row, much edited."""

from collections import defaultdict
from collections.abc import Iterable

from pfif_out.ledger.intake.likeness import resemblance
from pfif_out.model.drafts import Identity

# A sign that more of the unlisted share than this, such as a common family name, singles nobody out.
_MOST_WITH_A_SIGN = 200
_MOST_ASKED = 3
_AFFIX = 3


def _signs(identity: Identity) -> set[object]:
    """A typo leaves the start or the end of a word as it was, and a new name leaves the other facts."""
    words = identity.name.split()
    signs: set[object] = {identity.name, *(word[:_AFFIX] for word in words), *((word[-_AFFIX:],) for word in words)}
    if any(facts := identity._replace(name="")):
        signs.add(facts)
    return signs | ({("number", identity.national_id)} if identity.national_id else set())


def find_lookalikes(
    unlisted: Iterable[tuple[str, Identity]], rows: Iterable[tuple[int, Identity]], least: float
) -> dict[int, list[str]]:
    """The ids of those whom each row resembles most, by the row's number."""
    by_sign: dict[object, list[tuple[str, Identity]]] = defaultdict(list)
    for person in unlisted:
        for sign in _signs(person[1]):
            by_sign[sign].append(person)
    found = {}
    for number, new in rows if by_sign else ():
        groups = (by_sign.get(sign, ()) for sign in _signs(new))
        candidates = {person for group in groups if len(group) <= _MOST_WITH_A_SIGN for person in group}
        scored = sorted(((resemblance(old, new), an_id) for an_id, old in candidates), reverse=True)
        if alike := [an_id for score, an_id in scored[:_MOST_ASKED] if score > least]:
            found[number] = alike
    return found
