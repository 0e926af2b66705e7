"""The errors that are shown to a user as they are, with no traceback."""


class HarvestError(Exception):
    """Something is wrong with the input or the surroundings. The message names the cause and the next step."""


class UsageError(HarvestError):
    """The command or its options are wrong."""


def missing_extra(what: str, extra: str) -> HarvestError:
    return HarvestError(f'{what} needs an extra. In the pfif-harvest checkout, run: pip install ".[{extra}]"')
