"""Headers, status phrases and other words in each language: one data file for each, in `data/`."""

from adapters.vocabulary.lookup import LANGUAGES, Vocabulary, language_file, phrase

__all__ = ["LANGUAGES", "Vocabulary", "language_file", "phrase"]
