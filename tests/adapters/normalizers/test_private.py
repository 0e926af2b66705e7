"""What leaves free text, and what stays."""

import json

import pytest


def note(desk, text, locale):
    desk.load(json.dumps([{"name": "Ana Prueba", "Notes": text}]), language=locale)
    return desk.person().notes[0].text.removeprefix("Notes: ")


@pytest.mark.parametrize(
    ("locale", "text", "expected"),
    [
        ("en", "passport no. X01Y00234, tall", "…, tall"),
        ("fr", "son passeport 12AB34567", "son …"),
        ("en", "her ID number is 987654321", "her …"),
        ("es", "cédula de ciudadanía número 12345678", "…"),
        ("en", "35202-1234567-1 or 900101-14-5678", "… or …"),
        ("es", "12345678Z, X1234567L, 001-1234567-8, 12345678-K", "…, …, …, …"),
        ("es-VE", "E 81234567", "…"),
        ("en-IN", "2345 6789 0123", "…"),
        ("es", "vive en Calle Sucre 48 cerca de la plaza", "vive en Calle Sucre … cerca de la plaza"),
        ("es", "vive en Calle 45 # 12-48", "vive en Calle 45 # …"),
        ("es", "Edificio Sol, apto 48", "Edificio Sol, apto …"),
        ("es", "vive en Los Aromos 4817", "vive en Los Aromos …"),
        ("en", "lives at 48 Elm with a dog", "lives at … Elm with a dog"),
    ],
)
def test_id_numbers_and_house_numbers_leave_a_remark(desk, locale, text, expected):
    assert note(desk, text, locale) == expected


@pytest.mark.parametrize(
    ("locale", "text"),
    [
        ("pt-BR", "Ligar 33221100 e 99887766"),
        ("pt-BR", "LIGAR 33221100 E 99887766"),
        ("en", "lost her ID, call 504-555-0142 or +92 300 1234567"),
        ("en", "call 2345 6789 0123"),
        ("es", "llamar al 0412-5550123 o al 809-555-0142"),
        ("es", "en la Calle Sucre 2 días después"),
        ("es", "salió de casa 3 horas antes, piso 3 cama 12"),
        ("es", "en la Avenida Bolívar 24 de junio"),
    ],
)
def test_phones_counts_and_dates_stay(desk, locale, text):
    assert note(desk, text, locale) == text


def test_removing_a_session_from_an_address_keeps_the_rest(desk):
    desk.load(json.dumps([{"name": "Ana Prueba", "photo": "https://example.org/show;jsessionid=AA0!-1?id=323&s=2"}]))
    assert desk.person().photo_url == "https://example.org/show?id=323&s=2"
