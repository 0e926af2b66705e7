"""What a comparison found, as a weight and in words."""

from dataclasses import dataclass, field


@dataclass(slots=True)
class Evidence:
    """Weights are in bits: each one doubles the odds that two records are one person.

    The words never quote a record. Birth dates are private, and a person's details must go when they are forgotten.
    """

    bits: float = 0.0
    pros: list[str] = field(default_factory=list)
    cons: list[str] = field(default_factory=list)
    may_be_strong: bool = True
    is_contradicted: bool = False
    """Whether the records say different things, as against one of them saying less."""

    def add(self, bits: float, words: str) -> None:
        self.bits += bits
        side = self.pros if bits > 0 else self.cons
        if words not in side:
            side.append(words)

    def doubt(self, bits: float, words: str) -> None:
        """Adds something that no other evidence can outweigh enough to make the pair strong."""
        self.add(bits, words)
        self.may_be_strong = False

    def contradict(self, bits: float, words: str) -> None:
        self.doubt(bits, words)
        self.is_contradicted = True
