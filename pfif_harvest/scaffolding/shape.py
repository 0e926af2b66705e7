"""What was found out about a source: enough to write its file."""

from dataclasses import dataclass, field

from adapters import Row
from pfif_out.model.records import Status


class Code(str):
    """Python that is written out as it is. It is only ever made of our own names and quoted text."""


@dataclass
class Shape:
    base: str
    urls: list[str] = field(default_factory=list)
    # The spider's other attributes, in their order.
    attributes: dict[str, object] = field(default_factory=dict)
    rows: list[Row] = field(default_factory=list)
    lists: dict[str, Status] = field(default_factory=dict)
    title: str = ""
    language: str = ""
    unsure: list[str] = field(default_factory=list)
    # Why no rows were found, if so.
    obstacle: str = ""
