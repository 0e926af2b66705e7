"""The two ways in which records leave a workspace, and a check that both show what its ledger does."""

import threading
from contextlib import contextmanager
from wsgiref.simple_server import WSGIRequestHandler, make_server

from pfif_out.feeds.app import Feeds
from pfif_out.ledger.runs import Run
from pfif_out.model.quoting import is_withdrawn
from pfif_out.repository.client import Repository
from pfif_out.repository.following import Pull, follow
from pfif_out.repository.rehearsal import Rehearsal
from tests.support.workspace import DOMAIN, KEY, Desk

ALIVE, MISSING, DEAD = "believed_alive", "believed_missing", "believed_dead"
DECIDED = {"by": "A. Example", "reason": "Checked by phone"}


class _Quiet(WSGIRequestHandler):
    def log_message(self, *_):
        pass


def shown(person, notes, status):
    """What a family would read."""
    texts = {note.note_record_id: note._replace(entry_date="") for note in notes if not is_withdrawn(note)}
    return None if person.is_placeholder and not texts else (person._replace(entry_date="", notes=()), texts, status)


def showing(persons):
    pages = {one.person_record_id: shown(one, one.notes, one.status) for one in persons}
    return {an_id: page for an_id, page in pages.items() if page}


class Mirrors:
    def __init__(self, desk, repository, url):
        self._desk, self.store, self._url = desk, repository.store, url
        self.follower = Desk(desk.root.parent / "follower")
        self.follower.configure({"main": {"domain": "follower.example.org"}}, domain="follower.example.org")

    def check(self):
        """Pushes, follows, and compares."""
        push = self._desk.push()
        assert push.is_ok and not push.waiting, push
        with self.follower.ledger() as ledger, Repository(self._url) as feeds:
            follow(ledger, Run("home"), feeds, self._url, Pull())
        ours, store = showing(self._desk.persons()), self.store
        pages = {one: shown(store.person(one), store.notes_on_page(one), store.status(one)) for one in store.persons}
        assert {an_id: page for an_id, page in pages.items() if page} == ours
        assert showing(self.follower.persons()) == ours


@contextmanager
def mirrored(desk):
    with Rehearsal(DOMAIN, KEY) as repository, desk.ledger() as ledger:
        desk.send_to(repository.url)
        with make_server("127.0.0.1", 0, Feeds(ledger), handler_class=_Quiet) as server:
            threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
            try:
                yield Mirrors(desk, repository, f"http://127.0.0.1:{server.server_port}")
            finally:
                server.shutdown()
