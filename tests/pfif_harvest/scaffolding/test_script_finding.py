"""The addresses that are read out of a script. Nothing is fetched here."""

from adapters.readers.markup import parse_page
from adapters.vocabulary import Vocabulary
from pfif_harvest.scaffolding.script_finding import Script, loaded_addresses


def addresses_in(code):
    found = loaded_addresses(parse_page(""), "https://example.org/app/", [Script("", code)], Vocabulary("en"))
    return [address.url for address in found]


def test_an_address_that_does_something_is_never_tried_and_one_about_people_comes_first():
    code = "fetch('/api/towns'); fetch('/api/people/delete'); fetch('/api/admin/people'); fetch(`/api/people?q=${q}`)"
    assert addresses_in(code) == ["https://example.org/api/people", "https://example.org/api/towns"]


def test_a_firebase_apps_collections_have_rest_addresses():
    code = "start({projectId: 'p-1', databaseURL: 'https://db.example.org'}); collection(db, 'guests'); ref(db, 'a/b')"
    assert addresses_in(code) == [
        "https://firestore.googleapis.com/v1/projects/p-1/databases/(default)/documents/guests",
        "https://db.example.org/a/b.json",
    ]
