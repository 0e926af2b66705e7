"""The guard on remarks, places and names."""

import pytest

from tests.support.statuses import ALIVE, DEAD, MISSING, questions, status_of


@pytest.mark.parametrize(
    ("language", "remark"),
    [
        ("en", "perishing in the flood"),
        ("en", "our condolences to the family"),
        ("en", "at ward 3 🕊️"),
        ("en", "12/3died at night"),
        ("en", "decesed on arrival"),
        ("en", "Husband died"),
        ("en", "murió en el camino"),
        ("es", "fallecería al llegar"),
        ("es", "cama 4FALLECIDA hoy"),
        ("es", "mi más sentido pésame"),
        ("pt", "morreram no local"),
        ("fr", "décédés tous les deux"),
        ("tr", "öldü"),
        ("tr", "cenazesini aldılar"),
        ("ar", "وتوفيت أمس"),
        ("ja", "病院で亡くなられました"),
        ("id", "turut berduka"),
        ("ne", "उपचारको क्रममा मृत्युभयो"),
    ],
)
@pytest.mark.parametrize("own", [False, True])
def test_a_remark_on_a_death_withholds_alive_however_it_is_put(desk, language, remark, own):
    cells = {"notes": remark, **({"status": "Safe"} if own else {})}
    assert status_of(desk, cells, language=language, status=ALIVE) == ""
    assert questions(desk) == [("conflict", remark)]


@pytest.mark.parametrize(
    ("language", "cells"),
    [
        ("en", {"notes": "decreased appetite"}),
        ("en", {"notes": "needs a hearing aid, deaf"}),
        ("en", {"notes": "Husband missing"}),
        ("en", {"notes": "Phone battery dead"}),
        ("en", {"notes": "seen by an MD"}),
        ("en", {"name": "Mia Prueba"}),
        ("en", {"name": "Mort Prueba"}),
        ("es", {"notes": "Su hijo está desaparecido"}),
        ("ar", {"hospital": "مستشفى شهداء المثال"}),
        ("ne", {"notes": "अमृतसँग"}),
    ],
)
def test_ordinary_words_leave_the_lists_status(desk, language, cells):
    assert (status_of(desk, cells, language=language, status=ALIVE), desk.findings()) == (ALIVE, [])


@pytest.mark.parametrize(
    ("default", "cells", "status"),
    [
        (ALIVE, {"name": "RIP Ana Prueba"}, ""),
        (ALIVE, {"name": "The late Ana Prueba"}, ""),
        (ALIVE, {"age": "deceased"}, ""),
        (ALIVE, {"notes": "swept away by the river"}, ""),
        (MISSING, {"name": "Ana Prueba Found Safe"}, ""),
        (MISSING, {"notes": "Wife is safe"}, MISSING),
        (MISSING, {"notes": "Her mother died. Wears glasses"}, MISSING),
        (MISSING, {"Cause of death": "crush injuries"}, ""),
        (MISSING, {"County": "Deadwood Morte"}, MISSING),
        (DEAD, {"notes": "found by the bridge"}, DEAD),
        (DEAD, {"notes": "turned up safe and well"}, ""),
        (None, {"notes": "deceased", "Relationship": "Son of"}, ""),
    ],
)
def test_a_hint_counts_by_where_it_stands(desk, default, cells, status):
    assert status_of(desk, cells, status=default) == status


@pytest.mark.parametrize("answer", [{"not_status": ["notes"]}, {"statuses": {"Husband died": None}}])
def test_either_answer_lets_the_status_stand(desk, answer):
    assert (status_of(desk, {"notes": "Husband died"}, status=ALIVE, **answer), desk.findings()) == (ALIVE, [])


@pytest.mark.parametrize(("length", "subject"), [(60, None), (61, "words in notes")])
def test_long_remarks_make_one_question_for_their_column(desk, length, subject):
    remark = "died ".ljust(length, "z")
    status_of(desk, {"notes": remark}, status=ALIVE)
    assert questions(desk) == [("conflict", subject or remark)]
