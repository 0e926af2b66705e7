"""Which pairs of invented people the matcher suggests, and how sure it is."""

import pytest

from pfif_out.links.matching import Match, find_matches
from pfif_out.model.records import Note, Person, placeholder

NOW = "2026-07-01T00:00:00Z"
HOME = {"home_street": "Calle Las Acacias", "home_city": "Macuto", "home_postal_code": "1160"}
ALIKE = {"age": "34", "home_city": "Macuto"}
TWIN = {"date_of_birth": "1992-03-14", **HOME}
GIVEN = ["Odalys", "Wilmer", "Nereida", "Eusebio", "Yolimar", "Teobaldo", "Zenaida", "Anselmo", "Briseida", "Leandro"]
FAMILY = ["Arvelo", "Belisario", "Carvallo", "Dugarte", "Echenique", "Fuenmayor", "Graterol", "Henríquez", "Istúriz"]


def person(key: str, name: str, **fields) -> Person:
    return Person(f"example.org/{key}", **{"source_date": NOW, "full_name": name, **fields})


def bystanders(count: int) -> list[Person]:
    return [
        person(
            f"z.{n}", f"{GIVEN[n % 10]} {FAMILY[n % 9]} {FAMILY[n // 90]}", age=str(n * 7 % 90), home_city="Naiguatá"
        )
        for n in range(count)
    ]


def grades(*persons: Person) -> dict[tuple[str, str], str]:
    """The grade of each pair by its keys, which must be the same in a ledger of about 10 and one of about 150."""
    found = []
    for count in (8, 148):
        matches = [match for match in find_matches([*persons, *bystanders(count)]) if "/z." not in match.b]
        found.append({(match.a.partition("/")[2], match.b.partition("/")[2]): match.grade for match in matches})
    assert found[0] == found[1]
    return found[0]


def grade(
    a: str, b: str, both: dict | None = None, first: dict | None = None, second: dict | None = None
) -> str | None:
    """The grade of two records, which must not depend on whose id comes first."""
    fields_a, fields_b = {**(both or {}), **(first or {})}, {**(both or {}), **(second or {})}
    forward = grades(person("a", a, **fields_a), person("b", b, **fields_b))
    assert forward == grades(person("b", a, **fields_a), person("a", b, **fields_b))
    return forward.get(("a", "b"))


def only_match(a: Person, b: Person) -> Match:
    (match,) = find_matches([a, b])
    return match


@pytest.mark.parametrize(
    ("a", "b"),
    [
        ("Ramón Urdaneta Piñango", "RAMON URDANETA PINANGO"),
        ("Ramón Urdaneta Piñango", "Urdaneta Piñango, Ramón"),
        ("Ramón Urdaneta Piñango", "Urdaneta Piñango Ramón"),
        ("Ramón Urdaneta Piñango", "Ramón Urdaneta-Piñango"),
        ("Ramón Urdaneta Piñango", "Sr. Ramón Urdaneta y Piñango"),
        ("Ramón Urdaneta Piñango", "Ramón Urdnaeta Piñango"),
        ("Ramón Urdaneta Piñango", "Rmaón Urdaneta Piñango"),
        ("Ramón Elías Urdaneta Piñango", "Ramón Elías Urdaneta"),
        ("Ramón Elías Urdaneta Piñango", "Ramón Urdaneta Piñango"),
        ("Ramón Elías Urdaneta Piñango", "Ramón E. Urdaneta Piñango"),
        ("Yelitza Vásquez Piñango", "Yelitsa Basques Piñango"),
        ("Xiomara de la Rúa Piñango", "Xiomara Rúa Piñango"),
        ("Xiomara de la Torre Piñango", "Xiomara Delatorre Piñango"),
        ("Luz Marina Urdaneta Piñango", "Luzmarina Urdaneta Piñango"),
        ("Francisco Urdaneta Piñango", "Paco Urdaneta Piñango"),
        ("Siobhán O'Dwyer", "Siobhan O Dwyer"),
        ("Søren Łukasiak", "Soren Lukasiak"),
        ("Işıl Karagöz", "ISIL KARAGOZ"),
        ("Mohammed Tarek Zahrani", "Muhammad Tarek Al-Zahrani"),
        ("Оксана Бондарчук", "Oksana Bondarchuk"),
        ("عبد الرحمن طارق الزهراني", "عبدالرحمن طارق زهراني"),
        ("أَيْمَن طارق الزهراني", "ايمن طارق الزهراني"),
        ("दीपेन्द्र बहादुर लामिछाने", "दिपेन्द्र बहादुर लामिछाने"),
        ("綾瀬 千尋", "綾瀬千尋"),
        ("綾瀬千尋さん", "綾瀬千尋"),
        ("千尋 綾瀬", "綾瀬千尋"),
        ("綾瀬さくら", "綾瀬　サクラ"),
    ],
)
def test_one_name_written_two_ways_is_strong_with_age_and_city(a, b):
    assert grade(a, b, ALIKE) == "strong"


def test_wrongly_split_name_fields_do_not_hide_a_pair():
    right = {"given_name": "Ramón Elías", "family_name": "Urdaneta Piñango"}
    wrong = {"given_name": "Urdaneta", "family_name": "Piñango Ramón Elías"}
    assert grade("Ramón Elías Urdaneta Piñango", "Urdaneta Piñango Ramón Elías", ALIKE, right, wrong) == "strong"


def test_name_fields_stand_in_for_an_empty_full_name():
    assert (
        grade("Tamsin Quillfeather", "", ALIKE, {}, {"given_name": "Tamsin", "family_name": "Quillfeather"}) == "strong"
    )


@pytest.mark.parametrize(
    ("name", "alternates", "other"),
    [
        ("綾瀬千尋", "あやせ ちひろ", "Chihiro Ayase"),
        ("Tamsin Quillfeather", "Tam\nTamsin Harrowgate", "Tamsin Harrowgate"),
        ("Ramón Urdaneta Piñango", "Moncho", "Moncho Urdaneta Piñango"),
        ("綾瀬千尋\nChihiro Ayase", "", "Ayase Chihiro"),
    ],
)
def test_alternate_names_are_compared(name, alternates, other):
    assert grade(name, other, ALIKE, {"alternate_names": alternates}) == "strong"


def test_brothers_who_share_a_nickname_are_never_strong():
    assert grade("Ramón Urdaneta", "Elías Urdaneta", {**TWIN, "alternate_names": "Catire"}) != "strong"


@pytest.mark.parametrize(("a", "b"), [("राम बहादुर लामिछाने", "Ram Bahadur Lamichhane"), ("طارق منصور", "Tariq Mansour")])
def test_names_that_agree_only_in_consonants_across_scripts_are_possible(a, b):
    assert grade(a, b, ALIKE) == "possible"


@pytest.mark.parametrize(
    ("a", "b"), [("山田 伟", "杉田 威"), ("张伟", "章威"), ("山田太郎", "山田次郎"), ("山田", "Shan Tian")]
)
def test_different_ideographs_are_different_names(a, b):
    assert grade(a, b, ALIKE) is None


@pytest.mark.parametrize("name", ["José Pérez", "John Smith", "Ramón Elías Urdaneta Piñango", "Sutrisno", "綾瀬千尋"])
def test_an_equal_name_alone_is_possible(name):
    assert grade(name, name) == "possible"
    assert grade(name, name, {"sex": "male"}) == "possible"


@pytest.mark.parametrize(
    "name", ["José Pérez", "John Smith", "Mehmet Yılmaz", "Ram Thapa", "Kwabena Owusu", "محمد علي"]
)
def test_a_two_part_name_with_only_age_and_sex_is_not_strong_in_a_small_ledger(name):
    assert grade(name, name, {"age": "34", "sex": "male"}) == "possible"


def test_a_four_part_name_with_age_and_sex_is_strong_even_if_every_part_is_common():
    name = "José Luis Pérez García"
    others = [person(f"z.j{n}", f"José Luis {family} Pérez García", age="70") for n, family in enumerate(FAMILY)]
    both = {"age": "34", "sex": "male"}
    assert grades(person("a", name, **both), person("b", name, **both), *others) == {("a", "b"): "strong"}


def test_a_name_that_is_very_common_in_the_ledger_needs_more_than_itself():
    assert find_matches(person(f"a.{n}", "Tamsin Quillfeather") for n in range(40)) == []


def test_many_reports_of_one_person_do_not_make_the_name_common():
    matches = find_matches(person(f"a.{n}", "Ramón Urdaneta Piñango", **ALIKE) for n in range(12))
    assert {match.grade for match in matches} == {"strong"}


def test_a_rarer_name_scores_higher():
    names = ["José Pérez", "José Pérez", "Tamsin Quillfeather", "Tamsin Quillfeather"]
    rare, common = find_matches(person(f"a.{n}", name) for n, name in enumerate(names))
    assert rare.a.endswith("a.2") and rare.score > common.score


@pytest.mark.parametrize(
    ("a", "b"),
    [
        ("R. Urdaneta Piñango", "Ramón Urdaneta Piñango"),
        ("Urdaneta Piñango", "Ramón Urdaneta Piñango"),
        ("Ramón Leonardo", "Ramón Leonardo"),
        ("José Gregorio", "José Gregorio Urdaneta Piñango"),
        ("Elías Urdaneta Piñango", "Ramón Elías Urdaneta Piñango"),
        ("Ramón Elías Urdaneta", "Ramón Urdaneta Piñango"),
        ("Ramón Urdaneta Piñango", "Ramón Piñango Urdaneta"),
        ("Ramón Urdaneta Piñango y su familia", "Ramón Urdaneta Piñango"),
        ("Yorman Urdaneta Piñango", "Yerman Urdaneta Piñango"),
    ],
)
def test_a_name_that_could_be_a_relatives_is_only_possible(a, b):
    assert grade(a, b, ALIKE) == "possible"


def test_a_shared_given_name_alone_is_no_pair():
    assert grade("María", "María Urdaneta") is None
    assert grade("María", "María") is None
    assert grade("José Gregorio Marcano", "José Gregorio Rivas", ALIKE) is None


@pytest.mark.parametrize(
    "name",
    [
        *["Unknown", "Unknown male 2", "John Doe", "N.N.", "NN", "N/A", "?", "Baby Girl", "Desconocido", "Niña 3"],
        *["Hombre sin identificar", "Desconocido camisa roja", "Hija de Xiomara Urdaneta", "Não identificado"],
        *["Inconnue", "KİMLİĞİ BELİRSİZ", "不明", "身元不明の男性", "مجهول الهوية", "Tidak diketahui", "अज्ञात पुरुष"],
    ],
)
def test_placeholder_names_do_not_pair(name):
    assert grade(name, name, {**ALIKE, "sex": "male"}) is None
    assert grade(name, name, TWIN) == "possible"


def test_a_placeholder_split_over_the_name_fields_does_not_pair():
    assert grade("John Doe", "John Doe", {**ALIKE, "given_name": "John", "family_name": "Doe"}) is None
    assert grade("NN Playa", "NN Playa", {"given_name": "NN", "family_name": "Playa"}) is None


def test_the_known_half_of_a_name_is_compared_but_never_strong():
    half = {"given_name": "Unknown", "family_name": "Quillfeather"}
    assert grade("Unknown Quillfeather", "Tamsin Quillfeather", TWIN, half) == "possible"


@pytest.mark.parametrize("name", ["Nina Young", "Li Na", "Mary Doe", "Junior Piñango", "Le Van An", "Man Bahadur Rai"])
def test_real_names_that_resemble_non_names_still_pair(name):
    assert grade(name, name, TWIN) == "strong"


def test_expired_records_are_ignored():
    expired = [placeholder(person(key, "Tamsin Quillfeather", expiry_date=NOW), NOW) for key in "ab"]
    assert find_matches(expired) == []


@pytest.mark.parametrize(
    ("a", "b"),
    [
        ("Ramón Urdaneta Piñango", "Elías Urdaneta Piñango"),
        ("Mario Urdaneta Piñango", "María Urdaneta Piñango"),
        ("Urdaneta Piñango Mario", "Urdaneta Piñango María"),
        ("Daniel Urdaneta", "Daniela Urdaneta"),
        ("Fabián Urdaneta", "Fabiana Urdaneta"),
        ("Cristian Urdaneta", "Cristina Urdaneta"),
        ("José Luis Urdaneta Piñango", "José Carlos Urdaneta Piñango"),
        ("R. Urdaneta Piñango", "Elías Urdaneta Piñango"),
        ("Ramón A. Urdaneta", "Ramón B. Urdaneta"),
        ("Sita Lamichhane", "Gita Lamichhane"),
        ("Ayase Chihiro", "Ayase Nozomi"),
        ("綾瀬 千尋", "綾瀬 千夏"),
        ("سمير طارق الزهراني", "سميرة طارق الزهراني"),
        ("Tobias Quillfeather Jr.", "Tobias Quillfeather Sr."),
    ],
)
def test_twins_at_one_address_are_not_one_person(a, b):
    assert grade(a, b, TWIN) is None


def test_twins_whose_name_fields_are_the_wrong_way_round_are_never_strong():
    first = {"given_name": "Quillfeather", "family_name": "Tamsin"}
    second = {"given_name": "Quillfeather", "family_name": "Isolde"}
    assert grade("Quillfeather Tamsin", "Quillfeather Isolde", TWIN, first, second) != "strong"


def test_father_and_son_with_one_name_are_not_one_person():
    name = "Ramón Elías Urdaneta Piñango"
    assert grade(name, name, HOME, {"age": "58"}, {"age": "31"}) is None
    assert grade(name, name, HOME, {"date_of_birth": "1968"}, {"age": "20-29"}) is None


def test_each_twin_pairs_with_their_own_record():
    twins = [
        person(f"{source}.{name}", f"{name} Urdaneta Piñango", **TWIN)
        for source in "ab"
        for name in ("Yorman", "Yerman")
    ]
    strong = {pair for pair, found in grades(*twins).items() if found == "strong"}
    assert strong == {("a.Yorman", "b.Yorman"), ("a.Yerman", "b.Yerman")}


def test_a_changed_family_name_is_strong_only_with_birth_date_and_street():
    assert grade("Emily Quillfeather", "Emily Harrowgate", TWIN) == "strong"
    assert grade("Emily Quillfeather", "Emily Harrowgate", ALIKE) != "strong"


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [
        ({"age": "34"}, {"age": "35"}, "strong"),
        ({"age": "34"}, {"date_of_birth": "1992-03-14"}, "strong"),
        ({"age": "34"}, {"date_of_birth": "1992-03"}, "strong"),
        ({"date_of_birth": "1992"}, {"date_of_birth": "1992-03-14"}, "strong"),
        ({"date_of_birth": "1992-01-01"}, {"date_of_birth": "1992-08-23"}, "strong"),
        ({"date_of_birth": "1992-03-04"}, {"date_of_birth": "1992-04-03"}, "strong"),
        ({"age": "34"}, {"age": "24", "source_date": "2016-07-01T00:00:00Z"}, "strong"),
        ({"age": "34"}, {"age": "34", "source_date": ""}, "strong"),
        ({"age": "34"}, {"age": "30-39"}, "possible"),
        ({"age": "34"}, {"age": "41"}, "possible"),
        ({"date_of_birth": "1992-03-14"}, {"date_of_birth": "1992-08-23"}, "possible"),
        ({"age": "34", "sex": "male"}, {"age": "34", "sex": "female"}, "possible"),
        ({"age": "34"}, {"age": "34", "source_date": "2001-07-01T00:00:00Z"}, None),
    ],
)
def test_ages_are_compared_as_of_the_source_date(first, second, expected):
    assert grade("Ramón Urdaneta Piñango", "Ramón Urdaneta Piñango", {}, first, second) == expected


def test_one_name_in_far_apart_places_is_not_strong():
    name = "Ramón Urdaneta Piñango"
    east, west = {"home_city": "Cumaná", "home_state": "R"}, {"home_city": "Maracaibo", "home_state": "V"}
    assert grade(name, name, {}, east, west) == "possible"
    assert grade(name, name, {"age": "34"}, east, west) == "possible"
    assert grade(name, name, {"home_street": "Calle Bolívar"}, east, west) == "possible"
    assert grade(name, name, {"date_of_birth": "1992-03-14"}, east, west) == "strong"


def test_last_known_location_is_weak_evidence_and_never_counts_against():
    def seen(key: str, place: str) -> Person:
        return person(key, "Ramón Urdaneta Piñango", notes=(Note(last_known_location=place),))

    same = only_match(seen("a", "Refugio La Ceiba"), seen("b", "refugio la ceiba"))
    moved = only_match(seen("a", "Refugio La Ceiba"), seen("b", "Hospital del Este"))
    assert same.grade == "possible"
    assert same.score > moved.score == only_match(seen("a", ""), seen("b", "")).score


def test_numbered_streets_and_unknown_cities_are_not_shared_places():
    a = person("a", "Tamsin Quillfeather", home_street="Calle 15", home_city="Desconocido")
    match = only_match(a, a._replace(person_record_id="example.org/b", home_street="Calle 16"))
    assert match.evidence_for == ("same name",)


def test_a_record_that_fits_two_different_people_is_strong_with_neither():
    short = person("a", "Ramón Elías Urdaneta", **ALIKE)
    one, other = (
        person("b", "Ramón Elías Urdaneta Piñango", **ALIKE),
        person("c", "Ramón Elías Urdaneta Rivas", **ALIKE),
    )
    assert grades(short, one) == {("a", "b"): "strong"}
    found = grades(short, one, other)
    assert found["a", "b"] == found["a", "c"] == "possible"
    assert "strong" not in found.values()


def test_three_records_of_one_person_are_three_strong_pairs():
    found = grades(*(person(key, "Ramón Urdaneta Piñango", **ALIKE) for key in "abc"))
    assert found == dict.fromkeys([("a", "b"), ("a", "c"), ("b", "c")], "strong")


def test_pairs_are_not_chained():
    name = "Ramón Urdaneta Piñango"
    found = grades(person("a", name, age="20"), person("b", name), person("c", name, age="60"))
    assert set(found) == {("a", "b"), ("b", "c")}


def test_evidence_is_in_words_and_quotes_neither_record():
    match = only_match(
        person("a", "Ramón Elías Urdaneta Piñango", sex="male", **TWIN),
        person("b", "Ramón Elías Urdanetta", sex="male", date_of_birth="1992-03-14", home_city="Macuto"),
    )
    assert match.evidence_for == ("similar name, and an uncommon one", "same birth date", "same sex", "same home city")
    assert match.evidence_against == ("a name is spelt in two ways", "one has a name that the other lacks")
