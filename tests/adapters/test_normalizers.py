"""Values as people type them, each through a whole adapter. The examples are invented and model-labelled."""

import random
from contextlib import closing
from datetime import UTC, datetime

import pytest

from adapters import Adapter
from adapters.batch import Batch
from adapters.columns.declarations import Declarations
from adapters.normalizers import contacts
from adapters.normalizers.names import _splitter
from adapters.row import Origin, row_from
from pfif_out.model.text import fold

NOW = datetime(2026, 12, 1, 12, tzinfo=UTC)
ALIVE, DEAD, MISSING = "believed_alive", "believed_dead", "believed_missing"


def draft(field, value, locale="", *column):
    language, _, timezone = locale.partition(" ")
    adapter = type("Declared", (Adapter,), {"language": language, "timezone": timezone, "fields": {field: "X"}})()
    origin = Origin("page", page_url="https://list.example.org/people/")
    rows = [row_from({"Name": "Ana Prueba", "X": cell}, origin) for cell in (value, *column)]
    with closing(Batch(Declarations(adapter), "list", "example.org")) as batch:
        batch.add(rows)
        batch.settle(NOW)
        return batch.convert(next(batch.rows())).outcome


@pytest.mark.parametrize(
    ("locale", "words", "status"),
    [
        *[
            ("es-VE", words, MISSING)
            for words in (
                "No localizada",
                "Por localizar",
                "En Búsqueda",
                "sin-contacto",
                "DESAPARECIDO(A)",
                "no encontrado/a",
            )
        ],
        *[("es-VE", words, ALIVE) for words in ("Localizada", "a_salvo", "HOSPITALIZADO", "✅ Encontrado", "aSalvo")],
        *[("es-VE", words, DEAD) for words in ("Localizada sin vida", "Fallecida.")],
        *[
            ("es-VE", words, "")
            for words in (
                "Por confirmar",
                "gripe",
                "fallecido (?)",
                "sin familia localizada",
                "presuntamente fallecido",
                "❌ Localizado",
                "no fallecido",
            )
        ],
        ("en-US", "not found", MISSING),
        ("en-US", "found_dead", DEAD),
        ("en-US", "Safe", ALIVE),
        ("en-US", "seeking_info", "information_sought"),
        *[
            ("en-US", words, "")
            for words in ("PARTIAL_IDENTITY", "safe?", "not safe", "unsafe", "possibly alive", "dog found")
        ],
        ("pt-BR", "Desaparecida", MISSING),
        ("tr-TR", "VEFAT ETTİ", DEAD),
        ("tr-TR", "KAYIP", MISSING),
        ("ja-JP", "無事", ALIVE),
        ("ja-JP", "無事ではない", ""),
        ("fr-HT", "porté disparu", MISSING),
        ("ar", "مفقود", MISSING),
        ("id-ID", "Belum ditemukan", MISSING),
        ("ne-NP", "बेपत्ता", MISSING),
        ("", "No localizado", MISSING),
    ],
)
def test_a_status_comes_from_a_whole_phrase_and_the_words_stay_in_the_note(locale, words, status):
    note = draft("status", words, locale).state
    assert (note.status, note.text) == (status, f"X: {words}")


@pytest.mark.parametrize(
    ("field", "locale", "value", "expected"),
    [
        ("age", "en-US", "34.0", "34"),
        ("age", "es-VE", "8 meses", "0"),
        ("age", "es-VE", "1 año 6 meses", "1"),
        ("age", "en-US", "30s", "30-39"),
        ("age", "en-US", "25 – 30", "25-30"),
        ("age", "ja-JP", "７２歳", "72"),
        ("age", "ne-NP", "४५", "45"),
        ("age", "en-US", "N/A", ""),
        ("age", "en-US", "18 months", "1"),
        ("age", "", "about 40", "40"),
        ("age", "en", "20 years", "20"),
        ("age", "en", "20 yrs", "20"),
        ("age", "ja", "20歳代", "20-29"),
        ("age", "pt-BR", "3 semanas", "0"),
        ("age", "", 34.0, "34"),
        ("age", "ar", "٣٤", "34"),
        ("age", "fr", "20 à 25 ans", "20-25"),
        ("sex", "es-VE", "F", "female"),
        ("sex", "en-US", "Unsure", ""),
        ("sex", "en-US", "M", "male"),
        ("sex", "tr", "Kadın", "female"),
        ("source_date", "es-CO America/Bogota", "10/08/2026 05:51 PM", "2026-08-10T22:51:00Z"),
        ("source_date", "en-US America/Chicago", "10/08/2026 05:51 PM", "2026-10-08T22:51:00Z"),
        ("source_date", "en-US America/Chicago", "1/8/2026 12:05 am", "2026-01-08T06:05:00Z"),
        ("source_date", "en-US America/Chicago", "11/1/2026 1:30", "2026-11-01T06:30:00Z"),
        ("source_date", "", "1782523694950", "2026-06-27T01:28:14Z"),
        ("source_date", "", 1782523694, "2026-06-27T01:28:14Z"),
        ("source_date", "", "2026-06-24T17:30:00-04:00", "2026-06-24T21:30:00Z"),
        ("source_date", "", "2026-06-24 17:30:00.123+0545", "2026-06-24T11:45:00Z"),
        ("source_date", "", "2026-06-24 17:30:00+00", "2026-06-24T17:30:00Z"),
        ("source_date", "es-VE America/Caracas", "24 de junio de 2026, 17:30", "2026-06-24T21:30:00Z"),
        ("source_date", "es-VE", "miércoles, 24 de junio de 2026 a las 5:30 p. m.", "2026-06-24T21:30:00Z"),
        ("source_date", "en-US", "Wed, 24 Jun 2026 17:30:00 GMT", "2026-06-24T17:30:00Z"),
        ("source_date", "en-US", "June 24, 2026 5:30 PM EDT", "2026-06-24T21:30:00Z"),
        ("source_date", "ja-JP", "令和8年6月24日 午後5時30分", "2026-06-24T08:30:00Z"),
        ("source_date", "fr-FR Europe/Paris", "24/06/2026 17h30", "2026-06-24T15:30:00Z"),
        ("source_date", "en-US", "2 hours ago", "2026-12-01T10:00:00Z"),
        ("source_date", "es-VE", "hace 3 días", "2026-11-28T12:00:00Z"),
        ("source_date", "", 46197.5, "2026-06-24T12:00:00Z"),
        ("date_of_birth", "en-US", "March 1961", "1961-03"),
        ("date_of_birth", "en-US", "1961", "1961"),
        ("date_of_birth", "en-US", "3/14/58", "1958-03-14"),
        ("date_of_birth", "en-US", "3/14/21", "2021-03-14"),
        ("date_of_birth", "", "1990/02/03", "1990-02-03"),
        ("date_of_birth", "es", "marzo de 1961", "1961-03"),
        ("date_of_birth", "", datetime.fromisoformat("1990-02-03"), "1990-02-03"),
        ("date_of_birth", "", "14-Mar-58", "1958-03-14"),
        ("author_phone", "es-VE", "0412-555.01.23", "+584125550123"),
        ("author_phone", "es-VE", 4125550123.0, "+584125550123"),
        ("author_phone", "", "+1 504 555 0142", "+15045550142"),
        ("author_phone", "", "504.555.0142", "504-555-0142"),
        ("author_email", "", "Ana <Ana@Example.ORG>", "Ana@example.org"),
        ("home_state", "en-US", "Louisiana", "US-LA"),
        ("home_state", "en-US", "la", "US-LA"),
        ("home_state", "es-VE", "Edo. Falcon", "VE-I"),
        ("home_state", "ja-JP", "熊本県", "JP-43"),
        ("home_state", "en-US", "Acadiana", "Acadiana"),
        ("home_country", "es-VE", "Estados Unidos", "US"),
        ("home_country", "en", "U.S.A.", "US"),
        ("home_country", "pt", "Brasil", "BR"),
        ("home_street", "en-US", "1420 Magnolia St, Apt 3", "Magnolia St"),
        ("home_street", "en-US", "5th Avenue", "5th Avenue"),
        ("home_street", "en-US", "12B 5th Avenue", "5th Avenue"),
        ("home_street", "en-US", "88 Highway 90", "Highway 90"),
        ("home_street", "es-CO", "Calle 45", "Calle 45"),
        ("home_street", "es-CO", "Calle 45 # 12-34", "Calle 45"),
        ("home_street", "es-VE", "Av. 5 de Julio, casa 12", "Av. 5 de Julio"),
        ("home_street", "pt-BR", "Rua das Flores, 123", "Rua das Flores"),
        ("home_street", "fr", "12 bis rue Exemple", "rue Exemple"),
        ("home_street", "tr", "1234 Sokak No: 5", "1234 Sokak"),
        ("home_postal_code", "en-US", 2134, "02134"),
        ("home_postal_code", "en-GB", "sw1a 1aa", "SW1A 1AA"),
        ("photo_url", "", "/img/7.jpg", "https://list.example.org/img/7.jpg"),
        ("source_url", "", "https://u:p@list.example.org/7?token=abc&v=2", "https://list.example.org/7?v=2"),
    ],
)
def test_a_value_is_read_with_no_remark(field, locale, value, expected):
    made = draft(field, value, locale)
    assert (getattr(made.person, field), made.remarks) == (expected, ())


@pytest.mark.parametrize(
    ("field", "locale", "value", "cause"),
    [
        ("age", "en-US", "1987", "not an age"),
        ("age", "", "40-30", "possible"),
        ("age", "", "adult", "not an age"),
        ("sex", "es-VE", "M", "ambiguous"),
        ("source_date", "", "10/08/2026", "--region"),
        ("source_date", "en-CA", "10/08/2026", "--region"),
        ("source_date", "en-US", "12", "not a date"),
        ("source_date", "es", "sí", "not a date"),
        ("source_date", "en-US", "June 24", "not a date"),
        ("source_date", "", "2062-06-24", "future"),
        ("source_date", "", "2026-06-24 25:00", "impossible"),
        ("date_of_birth", "es-VE", "31/02/1990", "impossible"),
        ("date_of_birth", "", "2031", "possible"),
        ("home_country", "", "Atlantis", "country"),
        ("photo_url", "", "javascript:void(0)", "http"),
        ("photo_url", "", "no photo", "http"),
    ],
)
def test_a_bad_value_moves_to_other_and_is_reported(field, locale, value, cause):
    made = draft(field, value, locale)
    assert (getattr(made.person, field), made.person.other.get(f"example.org/{field}")) == ("", value)
    assert cause in made.remarks[0].subject


@pytest.mark.parametrize(
    ("field", "locale", "value", "other", "expected"),
    [
        ("sex", "es-VE", "M", "H", "female"),
        ("sex", "es-VE", "M", "F", "male"),
        ("sex", "es-VE", "M", "Hombre", "female"),
        ("sex", "fr", "M", "F", "male"),
        ("sex", "id", "P", "L", "female"),
        ("sex", "", "M", "H", "female"),
        ("source_date", "", "10/08/2026", "24/06/2026", "2026-08-10T00:00:00Z"),
        ("source_date", "es-VE UTC", "10/08/2026", "06/24/2026", "2026-10-08T00:00:00Z"),
        ("date_of_birth", "ne-NP", "2020-05-10", "2050-01-01", "1963-08-26"),
    ],
)
def test_the_rest_of_the_column_settles_a_value(field, locale, value, other, expected):
    assert getattr(draft(field, value, locale, other).person, field) == expected


def test_one_late_row_settles_the_order_of_a_long_column():
    column = [f"01/02/2026 10:{minute // 60:02}:{minute % 60:02}" for minute in range(1500)]
    assert draft("source_date", "10/08/2026", "", *column, "24/06/2026").person.source_date.startswith("2026-08-10")


@pytest.mark.parametrize(
    ("value", "phone"),
    [
        ("(504) 555-0142 / 504-555-0143", "+15045550142"),
        ("call the shelter", ""),
        ("555-0142", ""),
        ("5.04556E+09", ""),
    ],
)
def test_a_second_or_unreadable_phone_is_kept_for_review_and_not_published(value, phone):
    made = draft("author_phone", value, "en-US")
    assert (made.person.author_phone, made.remarks[0].detail) == (phone, value)
    assert made.person.other.fields[0][0] == "automated-record-creator"


@pytest.mark.parametrize(
    ("locale", "value", "full", "given", "family", "alternates"),
    [
        ("en-US", "DOE, Katherine M.", None, "Katherine M.", "DOE", ""),
        ("es-VE", "Ana Rojas Díaz", None, "Ana", "Rojas Díaz", "Ana Rojas Diaz"),
        ("es-VE", "José Gregorio Prueba", None, "José Gregorio", "Prueba", "Jose Gregorio Prueba"),
        ("pt-BR", "João Conceição Teste", None, "João", "Conceição Teste", "Joao Conceicao Teste"),
        ("ja-JP", "山田 太郎", None, "太郎", "山田", ""),
        ("ja-JP", "山田太郎", None, "", "", ""),
        ("en-US", 'Robert "Bob" Example Jr.', None, "Robert", "Example", "Bob"),
        ("en-US", "Robert (Bob) Example", "Robert Example", "Robert", "Example", "Bob"),
        ("en-US", "Ludwig van Example", None, "Ludwig", "van Example", ""),
        ("es-VE", "Ana Prueba V-00.000.001", "Ana Prueba", "Ana", "Prueba", ""),
        ("es-VE", "Ana Prueba (C.I. 00000001) 0412-5550123", "Ana Prueba", "Ana", "Prueba", ""),
        ("tr", "Can Ornek (TC: 00000000001)", "Can Ornek", "Can", "Ornek", ""),
        ("id-ID", "Sutrisno", None, "", "", ""),
        ("en-US", "Nan Null", None, "Nan", "Null", ""),
        ("", "Иван Пример", None, "Иван", "Пример", "Ivan Primer"),
        ("ar", "سامي مثال", None, "سامي", "مثال", ""),
        ("en", "Unknown", None, "", "", ""),
        ("en", "3. Ann Example, 34", "Ann Example", "Ann", "Example", ""),
    ],
)
def test_a_name_is_kept_as_written_and_split_where_that_can_be_told(locale, value, full, given, family, alternates):
    made = draft("full_name", value, locale)
    person = made.person
    assert (person.full_name, person.given_name, person.family_name, person.alternate_names) == (
        full or value,
        given,
        family,
        alternates,
    )
    assert "0000" not in repr((person, made.state, made.remarks))


@pytest.mark.parametrize(
    ("value", "given"),
    [("PRUEBA DÍAZ ANA", "ANA"), ("PRUEBA ANA MARÍA", "ANA MARÍA"), ("DE LA PRUEBA DÍAZ ANA LUZ", "ANA LUZ")],
)
def test_a_header_can_put_the_family_name_first(value, given):
    assert draft("family_first_name", value, "es").person.given_name == given


@pytest.mark.parametrize("language", ["en", "es", "pt", "tr"])
def test_the_quick_way_to_split_a_name_agrees_with_nameparser(language):
    words = [
        "Ana",
        "José",
        "María",
        "Luis",
        "Gregorio",
        "Prueba",
        "Díaz",
        "Example",
        "King",
        "Dean",
        "Van",
        "Del",
        "Junior",
        "Santa",
        "Ben",
        "Abdul",
        "Major",
        "Sam",
        "Filho",
        "Mac",
    ]
    chance, splitter = random.Random(3), _splitter(language)
    for _ in range(600):
        name = chance.choice([str, str.upper, str.lower])(" ".join(chance.choices(words, k=chance.randint(1, 5))))
        assert splitter.split(name, fold(name)) == splitter.parse(name), name


@pytest.mark.parametrize(
    ("locale", "value", "expected"),
    [
        ("en", "1420 Magnolia St, Apt 3, Houma", "Magnolia St, Houma"),
        ("en", "Shelter 5, Ward 3", "Shelter 5, Ward 3"),
        ("en", "St Mary Hospital room 12", "St Mary Hospital room 12"),
        ("es", "Sector Sur casa 12 tlf 0412-5550123", "Sector Sur"),
        ("pt", "Rua das Flores, 123, Centro", "Rua das Flores, Centro"),
        ("es", "Plaza, C.I. 00.000.001", "Plaza"),
        ("en", "Gym 192.0.2.7", "Gym"),
        ("en", "10.4806, -66.9036", "10.4806,-66.9036"),
        ("en", "Gym, since 2026-06-24", "Gym, since 2026-06-24"),
    ],
)
def test_a_place_loses_house_numbers_ids_and_phones(locale, value, expected):
    note = draft("last_known_location", value, locale).state
    assert (note.last_known_location, note.text) == (expected, f"X: {expected}")


def test_a_message_loses_ids_and_ip_addresses_and_keeps_the_rest():
    text = draft("text", "At 10:30:15 with SSN 000-00-0001 from 2001:db8::1, call 504-555-0142").state.text
    assert text == "X: At 10:30:15 with … from …, call 504-555-0142"


@pytest.mark.parametrize("region", ["US", "VE", "BR", "AR", "MX", "TR", "JP", "ID", "NP", "HT", "IT", "CO"])
def test_the_quick_way_to_read_a_phone_agrees_with_phonenumbers(region):
    chance = random.Random(region)
    for _ in range(400):
        start = chance.choice(["", "0", "00", "+", "1", "+58", "011", "55", "(0", "011 15"])
        text = start + "".join(chance.choices("0123456789", k=chance.randint(6, 12)))
        assert contacts._phone(text, region) == contacts._parsed(text, region), text
