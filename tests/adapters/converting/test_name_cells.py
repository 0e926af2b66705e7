"""What is typed into a name's cell beside the name."""

import pytest

from tests.support.statuses import DEAD


@pytest.mark.parametrize(
    ("cell", "language", "name", "status"),
    [
        ("Ana Prueba R.I.P.", "en", "Ana Prueba", DEAD),
        ("Ana Prueba Q.E.P.D.", "es", "Ana Prueba", DEAD),
        ("דנה דוגמה ז״ל", "he", "דנה דוגמה", DEAD),
        ("Ana Prueba (34) deceased", "en", "Ana Prueba", DEAD),
        ("Ana Prueba M.D.", "id", "Ana Prueba M.D.", ""),
        ("Ana Prueba D.D.S.", "en", "Ana Prueba D.D.S.", ""),
        ("Ana (Nita) Vivas", "es", "Ana Vivas", ""),
        ("ana (nita) vivas", "es", "ana vivas", ""),
        ("Example K.I.A.", "en", "Example K.I.A.", ""),
        ("Jean Essai MORT", "fr", "Jean Essai MORT", ""),
    ],
)
def test_only_words_that_are_written_unlike_a_name_give_a_status(desk, cell, language, name, status):
    desk.load([{"Name": cell, "Age": "34"}], language=language)
    assert (desk.person().full_name, desk.person().status) == (name, status)


@pytest.mark.parametrize(
    ("cell", "name", "alternates"),
    [
        ("Budi Contoh/Bud", "Budi Contoh", "Bud"),
        ("Ravi Example s/o Mohan", "Ravi Example s/o Mohan", ""),
        ("Ana Prueba / Caracas", "Ana Prueba / Caracas", ""),
        ("Ana Prueba/Luis Ejemplo", "Ana Prueba/Luis Ejemplo", ""),
    ],
)
def test_one_word_after_a_slash_is_a_nickname(desk, cell, name, alternates):
    desk.load([{"Name": cell, "Age": "34"}])
    assert (desk.person().full_name, desk.person().alternate_names) == (name, alternates)


def test_the_header_of_a_list_that_was_pasted_in_is_held(desk):
    people = [("Ana Prueba", ""), ("Luis Columna", "34")]
    captions = [("Nombre y Apellido", ""), ("Completo, Nombre", ""), ("Primera Columna", ""), ("Hospital del Este", "")]
    run = desk.load([{"Nombre": name, "Edad": age} for name, age in people + captions], language="es")
    assert ({person.full_name for person in desk.persons()}, run.counts.held) == ({"Ana Prueba", "Luis Columna"}, 4)


def test_a_column_of_clans_or_tribes_is_no_part_of_the_name(desk):
    desk.load([{"Nama": "Budi Contoh", "Marga/Suku": "Jawa", "Umur": "34"}], language="id")
    assert desk.person().full_name == "Budi Contoh"


def test_a_short_form_with_a_colon_is_part_of_the_name(desk):
    desk.load([{"Name": "Md: Rahim Udahoron", "Age": "34"}])
    assert desk.person().full_name == "Md. Rahim Udahoron"
