"""Telling a list's language, and keeping one language's short words out of another's list."""

import pytest

from tests.support.statuses import ALIVE, DEAD, MISSING, status_of, statuses


@pytest.mark.parametrize(
    ("language", "content"),
    [
        ("zh", "姓名,年齡,狀態\n陳試例,34,失聯\n林試例,8,罹難\n"),
        ("uk", "ПІБ,Вік,Стан\nПробна Олена,34,Зникла безвісти\nЗразко Іван,8,Загинув\n"),
        ("de", "Name,Vorname,Alter,Zustand\nProbst,Anke,34,vermisst\nProbst,Bernd,8,tot\n"),
        ("sw", "Jina,Umri,Hali\nAsha Mfano,34,Amepotea\nJuma Mfano,8,Amefariki\n"),
        ("vi", "Họ và tên,Tuổi,Tình trạng\nLê Thử,34,Mất tích\nLê Mẫu,8,Tử vong\n"),
        ("fa", "نام,سن,وضعیت\nمینا نمونه,34,مفقود\nرضا نمونه,8,فوت شده\n"),
        ("it", "name,age,status\nAda Prova,34,Dispersa\nUgo Prova,8,Deceduto\n"),
    ],
)
def test_the_language_is_told_from_the_list_and_named(desk, language, content):
    run = desk.load(content)
    assert (statuses(desk), [one.age for one in desk.persons()]) == ([MISSING, DEAD], ["34", "8"])
    assert f"taken to be {language}" in " ".join(run.notices)


@pytest.mark.parametrize(
    ("language", "word"), [("en", "Aman"), ("en", "Tot"), ("de", "Mort"), ("tl", "Luka"), ("", "Sag")]
)
def test_a_short_word_of_another_language_gives_no_status(desk, language, word):
    assert status_of(desk, {"status": word}, language=language) == ""


def test_a_long_phrase_of_a_common_language_is_read_in_any_list(desk):
    assert status_of(desk, {"status": "Fallecido"}, language="en") == DEAD


def test_a_short_word_counts_beside_longer_ones_of_its_language(desk):
    desk.load("name,status\nAna Prueba,vivo\nEva Prueba,desaparecida\n")
    assert statuses(desk) == [ALIVE, MISSING]
