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
        ("Jean Essai MORT", "fr", "Jean Essai MORT", ""),
    ],
)
def test_only_words_that_are_written_unlike_a_name_give_a_status(desk, cell, language, name, status):
    desk.load([{"Name": cell, "Age": "34"}], language=language)
    assert (desk.person().full_name, desk.person().status) == (name, status)
