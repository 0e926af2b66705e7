"""Following a repository's feeds, and looking records up in it."""

import json
from datetime import timedelta

import pytest

from pfif_out import write
from pfif_out.model.times import moment_of
from pfif_out.repository.rehearsal import Rehearsal
from tests.support.documents import DATE, a_note, a_person
from tests.support.workspace import KEY, invented_rows

FAR = "far.example.net"


@pytest.fixture
def far(desk):
    with Rehearsal(FAR, KEY) as served:
        served.store.clock = lambda: moment_of(DATE)
        desk.source("far", "FeedSpider", served.url, 'key_env = "PFIF_KEY"')
        yield served


def post(far, *records, seconds=0):
    far.store.clock = lambda: moment_of(DATE) + timedelta(seconds=seconds)
    for record in records:
        fields = {name: value for name, value in record._asdict().items() if isinstance(value, str)}
        far.store.write(
            "person" if "full_name" in fields else "note",
            [{**fields, "expiry_date": fields.get("expiry_date") or "2098-01-01T00:00:00Z"}],
        )


@pytest.mark.parametrize(
    ("count", "max_skip", "verdict", "got"),
    [(1000, 10**6, "complete", 1000), (1000, 800, "complete", 1000), (1300, 800, "incomplete", 1000)],
)
def test_records_that_share_a_second_come_once_or_the_run_says_so(desk, far, count, max_skip, verdict, got):
    far.api.max_skip = max_skip
    post(far, *map(a_person, range(count)))
    post(far, a_person("later"), seconds=5)
    run = desk.crawl()
    assert (run.verdict, run.counts.read, run.counts.new) == (verdict, got + 1, got + 1)
    assert desk.crawl().verdict == verdict


def test_a_later_run_asks_only_for_what_is_new_in_both_feeds(desk, far):
    post(far, *map(a_person, range(30)))
    post(far, a_person("b"), seconds=1)
    desk.crawl()
    post(far, a_note(status="believed_alive"), seconds=9)
    assert desk.crawl().counts.read == 2
    assert [person[0] for person in desk.persons() if person.status] == [f"{FAR}/p.1"]


def test_a_failure_halfway_loses_nothing(desk, far):
    for second in range(3):
        post(far, *(a_person(f"{second}.{number}") for number in range(150)), seconds=second)
    replies = iter([True, True])
    far.interfere = lambda answer: answer() if next(replies, False) else (403, b"")
    assert desk.crawl().verdict == "incomplete"
    far.interfere = lambda answer: answer()
    assert (desk.crawl().verdict, len(desk.persons())) == ("complete", 450)


def test_a_clone_goes_on_to_others_but_never_back(desk, far):
    desk.configure({"back": {"url": far.url, "domain": FAR}, "on": {"domain": FAR}})
    post(far, a_person(), a_note())
    desk.crawl()
    assert (desk.waiting("back"), len(desk.waiting("on"))) == ([], 1)


def test_a_hidden_note_and_a_deletion_take_effect(desk, far):
    post(far, a_person(), a_note(text="Spam"), a_person(2, full_name="Zenobia Quixtral"))
    desk.crawl()
    far.store.hidden_notes.add(f"{FAR}/n.1")
    post(far, a_person(2, full_name="", expiry_date=DATE, source_date="2026-06-25T00:00:00Z"), seconds=1)
    desk.crawl()
    assert desk.person("Ana Prueba").notes[0].text == ""
    assert desk.files_holding("Quixtral") == []


@pytest.mark.parametrize("container", ["atom", "rss", "xml"])
def test_a_plain_feed_file_is_recognised_and_read_once(desk, site, tmp_path, container):
    write([a_person(number, entry_date=DATE) for number in range(250)], tmp_path / "feed", container=container)
    site.pages["/people"] = (tmp_path / "feed").read_bytes()
    desk.pfif("new", "feed", f"{site.url}/people")
    run = desk.crawl()
    assert (run.verdict, run.counts.read) == ("complete", 250)


def test_new_recognises_a_repository_and_keeps_its_key_out_of_the_file(desk, far):
    post(far, a_person())
    said = desk.pfif("new", "mirror", f"{far.url}/feeds/person?key={KEY}")
    assert "Ana Prueba" in said.stdout
    assert "FeedSpider" in (desk.root / "sources/mirror.py").read_text()
    assert desk.files_holding(KEY) == []


def test_search_and_read_show_the_source_link(desk, repository):
    desk.send_to(repository.url)
    desk.load(invented_rows(2, Link="https://list.example.org/p"))
    desk.push()
    person = desk.persons()[0]
    assert "https://list.example.org/p" in desk.pfif("remote", "search", person.full_name).stdout
    assert (
        json.loads(desk.pfif("remote", "read", person[0], "--json").stdout)["source_url"]
        == "https://list.example.org/p"
    )
    assert "has no person" in desk.pfif("remote", "read", "a.org/none", expect=1).stderr
