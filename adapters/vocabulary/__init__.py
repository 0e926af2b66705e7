"""Headers, status phrases and other words in each language: one data file for each, in `data/`."""

from adapters.vocabulary.languages import LANGUAGES, language_file
from adapters.vocabulary.lookup import Vocabulary
from adapters.vocabulary.phrases import header_phrase, phrase

__all__ = ["LANGUAGES", "Vocabulary", "header_phrase", "language_file", "phrase"]
