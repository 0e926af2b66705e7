"""The flattened JSON of Nuxt 3: one array, in which objects and lists hold the positions of their values."""

from typing import Any

_WRAPPERS = ("Reactive", "ShallowReactive", "Ref", "ShallowRef")
# Values may be shared, so a short array can stand for a tree of any size.
_GROWTH = 50


def unflattened(values: list[Any]) -> Any:
    budget = _GROWTH * len(values) + 1000

    def value_at(at: object, above: frozenset[object]) -> Any:
        nonlocal budget
        if (budget := budget - 1) < 0:
            raise ValueError("the values repeat without end")
        # Negative positions stand for undefined and for numbers that JSON lacks.
        if not isinstance(at, int) or not 0 <= at < len(values) or at in above:
            return None
        value, above = values[at], above | {at}
        if isinstance(value, dict):
            return {key: value_at(inner, above) for key, inner in value.items()}
        if not isinstance(value, list):
            return value
        if not (value and isinstance(value[0], str)):
            return [value_at(inner, above) for inner in value]
        kind, *rest = value
        if kind in ("Map", "null"):
            keys = rest[::2] if kind == "null" else [value_at(key, above) for key in rest[::2]]
            return {str(key): value_at(inner, above) for key, inner in zip(keys, rest[1::2], strict=False)}
        if kind == "Set":
            return [value_at(inner, above) for inner in rest]
        if rest and kind in _WRAPPERS:
            return value_at(rest[0], above)
        return rest[0] if rest and kind in ("Date", "BigInt", "Object") else None

    return value_at(0, frozenset())
