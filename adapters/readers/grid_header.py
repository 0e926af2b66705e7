"""Which line of a grid is its header, and what that says of its columns."""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from adapters.columns.headers import Score
from adapters.readers.context import MAX_COLUMNS, ReadContext
from adapters.readers.repeat_groups import unnumbered

# A longer text above a header is a title, and not the label of some columns.
_LONGEST_LABEL = 30


class Line(NamedTuple):
    """One line of a grid, before it is known to be a header, a heading or a row."""

    number: int
    # A cell that spans several columns or rows stands in each of them.
    cells: list[str]
    links: Mapping[int, str] | None = None
    # Why a row on this line must be held.
    fault: str = ""


def find_header(lines: Sequence[Line], reading: ReadContext) -> int | None:
    """The first line that has a name column and nearly as many known headers as any, else the one that has most."""
    scores = []
    for line in lines:
        scores.append(reading.headers.score(unnumbered(line.cells, reading.headers)))
        # Past an unmistakable header and any lower half of it, the rest is people, and looking each of them up is slow.
        if _is_unmistakable(scores[-1], line) and len(set(line.cells)) == len(line.cells):
            break
        if len(scores) > 2 and _is_unmistakable(scores[-3], lines[len(scores) - 3]):
            break
    best = max((score.known for score in scores), default=0)
    widest = max((len(set(filter(None, line.cells))) for line in lines[: len(scores)]), default=0)
    for index, score in enumerate(scores):
        cells = lines[index].cells
        is_title = len(set(filter(None, cells))) == 1 < widest and any(later.has_name for later in scores[index + 1 :])
        if score.has_name and score.known * 2 >= best and not is_title:
            below = scores[index + 1 : index + 2]
            has_lower_half = (
                below and (below[0].known > 1 or below[0].has_name) and spans_columns(cells, lines[index + 1].cells)
            )
            return index + 1 if has_lower_half else index
    return next((index for index, score in enumerate(scores) if score.known == best > 1), None)


def _is_unmistakable(score: Score, line: Line) -> bool:
    return score.has_name and score.known * 2 > len(line.cells) > 2


def spans_columns(upper: list[str], lower: list[str]) -> bool:
    """Whether a line groups the columns of the line below it."""
    pairs = list(zip(upper, lower, strict=False))
    has_group = any(a == b != "" and c != d for (a, c), (b, d) in pairwise(pairs))
    return has_group and len(set(filter(None, upper))) > 1


def column_names(cells: Sequence[str], groups: Sequence[str] = ()) -> tuple[str, ...]:
    names: dict[str, None] = {}
    for index, cell in enumerate(cells):
        group = groups[index] if index < len(groups) and groups[index] != cell else ""
        base = name = " ".join(".".join(filter(None, (group, cell))).split()) or f"column {index + 1}"
        count = 1
        while name in names:
            count += 1
            name = f"{base} ({count})"
        names[name] = None
    return tuple(names)


def side_by_side(head: Sequence[Line], reading: ReadContext) -> list[int]:
    """The edges of the lists that a header, the last of these lines, sets beside each other. Empty if it has one."""
    header, headers = [cell.lower() for cell in head[-1].cells], reading.headers
    starts = [at for at, cell in enumerate(header) if cell == next(filter(None, header))]
    blocks = {tuple(filter(None, header[start:end])) for start, end in pairwise([*starts, len(header)])}
    if len(starts) < 2 or len(blocks) > 1:
        return []
    block = blocks.pop()
    # "Name, Phone, Name, Phone" may be a person and a contact.
    is_list = headers.score(block).traits or any("serial" in headers.roles(cell) for cell in block)
    return [*starts, MAX_COLUMNS] if len(block) > 1 and is_list and not is_partly_others(head, reading) else []


def is_partly_others(head: Sequence[Line], reading: ReadContext) -> bool:
    """Whether the line above a header, the last of these lines, says that some columns are a contact's."""
    labels = [cell for line in head[-2:-1] for cell in line.cells if len(cell) < _LONGEST_LABEL]
    return any(map(reading.headers.is_someone_elses, labels))
