"""Ages in local words."""

import pytest

from adapters.normalizers.ages import is_age, read_age
from adapters.vocabulary import Vocabulary


@pytest.mark.parametrize(
    ("language", "written", "age"),
    [
        ("es", "entre 40 y 45 años", "40-45"),
        ("en", "< 1 year", "0"),
        ("en", "mid 60s", "60-69"),
        ("ja", "10歳未満", "0-9"),
        ("ja", "七十五歳", "75"),
        ("zh", "十二岁", "12"),
        ("zh", "30多歲", "30-39"),
        ("ko", "20대", "20-29"),
        ("fr", "la cinquantaine", "50-59"),
        ("ar", "سنتان", "2"),
        ("ru", "от 30 до 35 лет", "30-35"),
        ("vi", "6 th", "0"),
        ("id", "6 th", "6"),
    ],
)
def test_an_age_is_read_in_the_words_of_its_language(language, written, age):
    assert read_age(written, Vocabulary(language)) == age


@pytest.mark.parametrize(
    ("language", "written"), [("ja", "二三歳"), ("ja", "百二歳"), ("en", "80+"), ("es", "40 y 45")]
)
def test_what_could_be_two_ages_is_none(language, written):
    assert not is_age(written, Vocabulary(language))
