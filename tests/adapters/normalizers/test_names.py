"""Which part of a name is the family's, by the customs of its language."""

import pytest

from adapters.normalizers.names import split_name
from pfif_out.model.text import fold


@pytest.mark.parametrize(
    ("language", "name", "family"),
    [
        ("en", "Aunty Noelani Testwood", "Testwood"),
        ("en", "Nur Aina binti Contoh", ""),
        ("en", "Ana Luz Prueba Ejemplo", ""),
        ("en", "Пробенко Олена Петрівна", "Пробенко"),
        ("es", "Doña Ana Rojas Ejemplo", "Rojas Ejemplo"),
        ("es", "Ana Yurbelis Ejemplo", ""),
        ("es", "PRUEBA EJEMPLO JUAN CARLOS", ""),
        ("es", "Don Eusebio", ""),
        ("pt", "Maria das Graças Exemplar", "Exemplar"),
        ("tr", "Ayşe Teyze", ""),
        ("ar", "أم خالد", ""),
        ("ar", "سلمى بنت خالد", ""),
        ("zh", "陈试例", "陈"),
        ("zh", "Chen Shili", "Chen"),
        ("zh", "Shili Chen", ""),
        ("vi", "Bà Lê Thị Mẫu", "Lê"),
        ("hu", "Mintás Gábor", "Mintás"),
        ("ru", "Марина Пробова", "Пробова"),
        ("ru", "Пробов Иван", "Пробов"),
        ("ru", "Пробов И. С.", "Пробов"),
        ("ru", "Иван Петрович", ""),
        ("el", "Δοκιμόπουλος Νίκος", "Δοκιμόπουλος"),
        ("hi", "सीता देवी", ""),
        ("ne", "श्री हरि प्रसाद नमुना", "नमुना"),
        ("bn", "মোঃ আব্দুল করিম", ""),
        ("fa", "رضا نمونه زاده", "نمونه زاده"),
        ("th", "Niran Na Tuayang", "Na Tuayang"),
        ("my", "Aung Namuna", ""),
    ],
)
def test_a_family_name_is_given_only_where_it_is_beyond_doubt(language, name, family):
    assert split_name(name, fold(name), language).family == family
