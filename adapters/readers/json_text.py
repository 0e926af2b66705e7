"""JSON as people pass it around: in a Markdown code fence, with comments, or with trailing commas."""

import json
import re
from typing import Any

import jsonc

from adapters.readers.context import ReadContext

FENCE = re.compile(r"(?m)^[ \t]*(?:```|~~~).*$")


def parse_json(text: str, reading: ReadContext) -> Any:
    try:
        try:
            return json.loads(text, strict=False)
        except json.JSONDecodeError:
            return jsonc.loads(_unfenced(text, reading), strict=False)
    except RecursionError:
        raise reading.error("the JSON is nested too deeply.") from None
    except ValueError as error:
        cause = getattr(error, "msg", "a number is too long")
        raise reading.error(f"this is not valid JSON ({cause}).", getattr(error, "lineno", 0)) from None


def _unfenced(text: str, reading: ReadContext) -> str:
    """What is inside a text's one code fence, on the same lines, so that an error names the right one."""
    before, *parts = FENCE.split(text)
    if not parts:
        return text
    inside, *after = parts
    if len(after) > 1:
        raise reading.error("this is not valid JSON (it has several code blocks). Save each in a file of its own.")
    if before.strip() or "".join(after).strip():
        reading.notice("the text outside the code block was left out.")
    return "\n" * before.count("\n") + inside
