"""How a row gets its id. Stored ids depend on every character of these texts: never change them."""

import hashlib
import re

from pfif_out.model.drafts import Draft, Identity, local_id
from pfif_out.model.errors import UsageError

_LABEL = "[a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?"
_SEPARATOR = "\x1f"
_LONGEST_LOCAL_ID = 200


def check_domain(domain: str) -> str:
    if not isinstance(domain, str) or not re.fullmatch(rf"{_LABEL}(\.{_LABEL})*", domain):
        raise UsageError(f"{domain!r} is not a domain. Write it in lower case with no http://: relief.example.org.")
    return domain


class KeyedHash:
    """Hashes that nobody without the secret can test a guessed name or ID number against."""

    def __init__(self, secret: str) -> None:
        self._start = hashlib.blake2b(key=hashlib.sha256(secret.encode()).digest())

    def _digest(self, value: str) -> bytes:
        hasher = self._start.copy()
        hasher.update(value.encode(errors="surrogatepass"))
        return hasher.digest()[:8]

    def number(self, value: str) -> int:
        return int.from_bytes(self._digest(value), signed=True)

    def text(self, value: str) -> str:
        return self._digest(value).hex()


class Handles:
    """Makes `<source>.<local>`: what a row's id would be, after its domain, if nobody shared it."""

    def __init__(self, source: str, keyed_hash: KeyedHash) -> None:
        self._source, self._hash = source, keyed_hash

    def of_key(self, key: str, is_private: bool = False) -> str:
        local = local_id(key)
        if is_private or len(local) > _LONGEST_LOCAL_ID:
            local = self._hash.text(f"key {self._source} {key}")
        return f"{self._source}.{local}"

    def of_identity(self, identity: Identity) -> str:
        return f"{self._source}.{self._hash.text(_SEPARATOR.join((self._source, *identity)))}"

    def of_draft(self, draft: Draft) -> str:
        return self.of_key(draft.key, draft.key_is_private) if draft.key else self.of_identity(draft.identity)


def namesake_id(first_id: str, number: int) -> str:
    """The id of the second, third or later person with one handle."""
    return f"{first_id}~{number}"


def note_id(person_id: str, number: int) -> str:
    return f"{person_id}~note.{number}"
