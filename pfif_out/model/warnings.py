"""Warnings counted by kind, so that a fault in every record of a large file is one line."""

from collections import Counter


class Warnings:
    def __init__(self) -> None:
        self.counts: Counter[str] = Counter()
        self._first_place: dict[str, str] = {}

    def add(self, message: str, place: str = "") -> None:
        self.counts[message] += 1
        self._first_place.setdefault(message, place)

    def lines(self) -> list[str]:
        lines = []
        for message, count in self.counts.items():
            place = self._first_place[message]
            where = f", first at {place}" if place and count > 1 else f", at {place}" if place else ""
            lines.append(f"{message} ({count} {'time' if count == 1 else 'times'}{where})")
        return lines
