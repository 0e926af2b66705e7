"""The words.toml that is offered for a language with no vocabulary."""

import tomllib

from tests.support.statuses import ALIVE, MISSING, statuses
from tests.support.workspace import pfif

POLISH = "Osoba,Los\nEwa Próbna,zaginiona\nIga Wzorowa,zaginiona\nJan Próbny,ocalały\n"


def test_a_language_with_no_words_is_said_to_have_none(desk):
    run = desk.load("Name\nEwa Próbna\n", language="pl")
    assert "no words for the language pl" in run.notices[0]
    assert "--words" in run.notices[0]


def test_the_template_has_the_lists_words_and_no_names_and_works_once_filled_in(desk):
    path = desk.file("list.csv", POLISH)
    template = pfif("-C", desk.root, "preview", path, "--language", "pl", "--words").stdout
    assert all(f'"{word}"' in template for word in ("Osoba", "Los", "zaginiona", "ocalały"))
    assert "Próbna" not in template
    assert not any(phrases for table in tomllib.loads(template).values() for phrases in table.values())

    for kind, word in (("full_name", "Osoba"), ("status", "Los"), (MISSING, "zaginiona"), (ALIVE, "ocalały")):
        template = template.replace(f"\n{kind} = []", f'\n{kind} = ["{word}"]')
    (desk.root / "words.toml").write_text(template, encoding="utf-8")
    desk.load(path, language="pl")
    assert statuses(desk) == [MISSING, MISSING, ALIVE]
