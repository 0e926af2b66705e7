"""Every language file, checked against English for its shape and against its own examples."""

import subprocess
import sys
from importlib.resources import files
from itertools import product

import pytest

from adapters.normalizers.calendars import CALENDARS
from adapters.statuses.own_words import OwnWords
from adapters.vocabulary import LANGUAGES, Vocabulary, language_file, phrase
from adapters.vocabulary.languages import FURTHER_LANGUAGES, WORD_TABLES, forms_of

each_language = pytest.mark.parametrize("language", LANGUAGES)


@each_language
def test_a_file_is_marked_as_model_written_or_as_checked(language):
    text = files("adapters.vocabulary").joinpath(f"data/{language}.toml").read_text(encoding="utf-8")
    assert "checked by" in text.partition("\n")[0]


@each_language
def test_a_file_has_only_kinds_that_english_has(language):
    file, english = language_file(language), language_file("en")
    for table in (*WORD_TABLES, "notes"):
        assert file.get(table, {}).keys() - english[table].keys() == set()
    assert {*file.get("calendars", ()), *file.get("local_calendars", ())} <= CALENDARS.keys()


@each_language
def test_a_files_examples_are_read_as_it_says(language):
    reader = OwnWords(Vocabulary(language), found_is_unclear=False, condition_columns=())
    expected = {text: status for status, texts in language_file(language)["examples"].items() for text in texts}
    read = {text: reader.status_cell("Status", text, is_sought=False).claim or "none" for text in expected}
    assert read == expected
    assert {"believed_alive", "believed_missing", "believed_dead", "none"} <= set(expected.values())


@each_language
def test_no_phrase_of_a_language_has_two_meanings(language):
    file, meanings = language_file(language), {}
    lists = {status.removeprefix("believed_"): [*texts] for status, texts in file["statuses"].items()}
    for outcome in ("alive", "missing", "dead"):
        lists[outcome] += file.get("grammar", {}).get(outcome, ())
    for outcome, texts in lists.items():
        assert [text for text in texts if meanings.setdefault(phrase(text), outcome) != outcome] == []


def negated_phrases(file, negation):
    return tuple(phrase(text).replace(" ", "") for text in file["grammar"]["alive"] if text.startswith(negation))


@each_language
def test_no_status_survives_a_negation_a_doubt_or_a_relative(language):
    vocabulary, file = Vocabulary(language), language_file(language)
    spoilers = [file["words"][kind][0] for kind in ("negations", "doubts", "bystanders")]
    for status in ("believed_alive", "believed_dead"):
        for text, word in product(file["examples"][status], spoilers):
            for cell in (f"{word} {text}", f"{text} {word}", f"{text}, {word}"):
                reading = vocabulary.grammar.read(cell)
                # "Not injured" is a phrase of its own, and still alive.
                is_a_phrase = phrase(cell).replace(" ", "").startswith(negated_phrases(file, word))
                assert is_a_phrase or not reading or reading.status != status, cell


def test_choices_give_every_form():
    assert forms_of("herid{o,a}{, leve}") == ["herido", "herido leve", "herida", "herida leve"]


def test_a_list_in_one_further_language_loads_no_other():
    script = (
        "from adapters.vocabulary import Vocabulary, language_file;"
        "words = Vocabulary('th'); words.roles('x'); words.grammar.read('x'); words.mentions('x');"
        "print(language_file.cache_info().currsize)"
    )
    loaded = int(subprocess.run([sys.executable, "-c", script], capture_output=True, check=True).stdout)
    assert loaded == len(LANGUAGES) - len(FURTHER_LANGUAGES) + 1
