"""The hashes by which a draft is compared with what the ledger remembers."""

import re

from pfif_out.ledger.database import Ledger
from pfif_out.ledger.intake.likeness import Likeness
from pfif_out.ledger.rows import PersonRow
from pfif_out.ledger.tables import SEPARATOR
from pfif_out.model.drafts import Draft, Identity, local_id
from pfif_out.model.version import PROGRAM

_MAX_LOCAL_ID = 200


class Content:
    def __init__(self, ledger: Ledger, source: str) -> None:
        self._ledger, self._source = ledger, source

    def key_handle(self, key: str, is_private: bool = False) -> str:
        local = local_id(key)
        if is_private or len(local) > _MAX_LOCAL_ID:
            local = self._ledger.hash_text(f"key {self._source} {key}")
        return f"{self._source}.{local}"

    def handle(self, draft: Draft) -> str:
        if draft.key:
            return self.key_handle(draft.key, draft.key_is_private)
        return self.identity_handle(draft.identity)

    def identity_handle(self, identity: Identity) -> str:
        return f"{self._source}.{self._ledger.hash_text(SEPARATOR.join((self._source, *identity)))}"

    @staticmethod
    def shows_a_secret(local: str, draft: Draft) -> bool:
        """Whether an id that was given earlier spells out what would now be hashed."""
        if draft.key_is_private:
            return local == local_id(draft.key)
        return not draft.key and re.sub(r"\D", "", local).lstrip("0") == draft.identity.national_id

    def identity(self, draft: Draft) -> Identity:
        """The identity as it is stored, with no ID number in the clear."""
        number = draft.identity.national_id
        return draft.identity._replace(national_id=self._ledger.hash_text(number)) if number else draft.identity

    def stored_identity(self, draft: Draft) -> str:
        return SEPARATOR.join((*self.identity(draft), "keyed" if draft.key else ""))

    def digest(self, draft: Draft) -> int:
        """Neither the site's date nor our version is content: a change in them alone changes no record."""
        person = draft.person
        return self._ledger.hash_number(SEPARATOR.join(person[3:7] + person[8:-1]).replace(PROGRAM, ""))

    def said(self, draft: Draft) -> int | None:
        return self._ledger.hash_number(draft.said) if draft.state else None

    def likeness(self, draft: Draft) -> Likeness:
        return Likeness(self.identity(draft), self.said(draft), bool(draft.key))


def stored_likeness(identity: str, said: int | None) -> Likeness:
    *values, keyed = identity.split(SEPARATOR)
    return Likeness(Identity._make(values), said, bool(keyed))


def row_identity(row: PersonRow) -> Identity | None:
    return stored_likeness(row.identity, row.said).identity if row.identity else None
