"""Values as people type them, to PFIF's forms. Each is a pure function that raises `BadValueError` and never guesses."""


class BadValueError(ValueError):
    """The message says what is wrong without quoting the value, so that equal faults can be counted together."""
