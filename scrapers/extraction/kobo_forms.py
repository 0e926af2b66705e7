"""A KoboToolbox submission in the words of its form. The names that it is stored under lose accents: `d_c_d`."""

import re
from collections.abc import Mapping
from typing import Any

from adapters.columns.headers import Headers

_PLATFORMS_OWN = re.compile("_|meta/|formhub/")


def is_rejected(submission: Mapping[str, Any]) -> bool:
    validation = submission.get("_validation_status")
    return isinstance(validation, dict) and validation.get("uid") == "validation_status_not_approved"


class KoboForm:
    """`content` is that of the form's asset: its `survey`, `choices` and `translations`. It may be empty."""

    def __init__(self, content: Mapping[str, Any], headers: Headers) -> None:
        self._headers = headers
        # A translation is called like "Français (fr)", and each label is a list in their order.
        languages = [str(name) for name in content.get("translations") or ()]
        wanted = f"({headers.vocabulary.language})"
        self._translation = next((at for at, name in enumerate(languages) if name.endswith(wanted)), 0)
        self._questions = {_name_of(question): question for question in content.get("survey") or ()}
        self._choices = {
            (choice.get("list_name"), _name_of(choice)): self._label(choice) for choice in content.get("choices") or ()
        }

    def _label(self, entry: Mapping[str, Any]) -> str:
        labels = entry.get("label") or []
        if isinstance(labels, str):
            return labels
        return str(next(filter(None, [*labels[self._translation : self._translation + 1], *labels]), ""))

    def in_words(self, submission: Mapping[str, Any]) -> dict[str, Any]:
        """The answers. The platform's own fields say nothing of the person, but for two."""
        answers = self._answers(submission, "")
        answers["id"] = submission.get("_id", "")
        if submitted := submission.get("_submission_time"):
            answers["submitted_at"] = submitted if re.search(r"Z|[+-]\d\d:\d\d$", submitted) else f"{submitted}Z"
        return answers

    def _answers(self, stored: Mapping[str, Any], repeat: str) -> dict[str, Any]:
        """Questions are named group/question, also inside the repeat group that they belong to."""
        answers: dict[str, Any] = {}
        for path, value in stored.items():
            if _PLATFORMS_OWN.match(path) and path not in self._questions:
                continue
            question = self._questions.get(path.rpartition("/")[2], {})
            column = self._column(path.removeprefix(repeat).replace("/", "."), question, answers)
            if isinstance(value, list) and all(isinstance(item, dict) for item in value):
                answers[column] = [self._answers(item, f"{path}/") for item in value]
            else:
                answers[column] = self._answer(value, question)
        return answers

    def _column(self, name: str, question: Mapping[str, Any], taken: Mapping[str, Any]) -> str:
        """A name that is recognised or declared stays. Else the label stands in, if that is recognised."""
        group, dot, _ = name.rpartition(".")
        labelled = f"{group}{dot}{self._label(question).strip(' :?*')}"
        is_better = not self._headers.roles(name) and self._headers.roles(labelled) and labelled not in taken
        return labelled if is_better else name

    def _answer(self, value: Any, question: Mapping[str, Any]) -> Any:
        choices = question.get("select_from_list_name")
        if not (choices and isinstance(value, str)):
            return value
        # An adapter may say what a choice's name means, and then that is what it must find.
        if self._headers.vocabulary.is_added(value):
            return value
        chosen = value.split() if question.get("type") == "select_multiple" else [value]
        return ", ".join(self._choices.get((choices, name)) or name for name in chosen)


def _name_of(entry: Mapping[str, Any]) -> str:
    return str(entry.get("$autoname") or entry.get("$autovalue") or entry.get("name") or "")
