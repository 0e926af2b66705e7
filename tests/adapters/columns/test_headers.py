"""Headers that are read by their parts."""

import pytest

from adapters.columns.headers import Headers
from adapters.vocabulary import Vocabulary


@pytest.mark.parametrize(
    ("language", "header", "roles"),
    [
        ("en", "Province or state", ("home_state",)),
        ("en", "Name or phone", ()),
        ("zh", "报案人的电话号码", ("author_phone",)),
        ("zh", "患者的年龄", ("age",)),
        ("zh", "父亲的姓名", ()),
    ],
)
def test_a_header_is_read_only_if_all_its_parts_agree(language, header, roles):
    assert Headers(Vocabulary(language)).roles(header) == roles
