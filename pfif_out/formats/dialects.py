"""What differs between the dialects of PFIF, as one table."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from pfif_out.model.columns import RENAMED
from pfif_out.model.errors import UsageError
from pfif_out.model.records import NOTE_FIELDS, PERSON_FIELDS
from pfif_out.model.values import FORMS, Form

CAPITALS = Form("[A-Z ]*", "write capitals A to Z and spaces only")
_INTEGER = Form("[0-9]+", "write digits only")
_TWO_LETTERS = Form("[A-Z][A-Z]", "write the two-letter postal abbreviation")
_SUBDIVISION = Form("([A-Z][A-Z]-)?[A-Z0-9]{1,3}", "write an ISO 3166-2 code such as US-LA")

NAMES_AND_PLACES = ("given_name", "family_name", "home_city", "home_neighborhood", "home_street")


def model_name(element: str) -> str:
    return RENAMED.get(element, element)


@dataclass(frozen=True, eq=False)
class Dialect:
    name: str
    namespace: str
    # Element names in the order of writing, by kind of record.
    elements: Mapping[str, tuple[str, ...]]
    required: Mapping[str, tuple[str, ...]]
    # Forms that the schema demands beyond those of PFIF 1.4, by field.
    demands: Mapping[str, Form] = field(default_factory=dict)
    # Forms that only Google's validator demands. We write them, and warn when others do not.
    prefers: Mapping[str, Form] = field(default_factory=dict)
    # "fixed": as listed. "ids first": ids, then any order, then notes. "any".
    order: str = "any"
    root: str = "pfif"
    has_lone_notes: bool = True
    wraps_feed_entries: bool = False

    @cached_property
    def fields(self) -> Mapping[str, tuple[str, ...]]:
        """The model's name for each element."""
        return {kind: tuple(map(model_name, names)) for kind, names in self.elements.items()}

    @cached_property
    def has_other(self) -> bool:
        return "other" in self.elements["person"]

    @cached_property
    def has_placeholders(self) -> bool:
        return "expiry_date" in self.elements["person"]

    @property
    def title(self) -> str:
        return "EDXL-TEC" if self.name == "edxl" else f"PFIF {self.name}"

    def form(self, field_name: str) -> Form | None:
        return self.demands.get(field_name) or FORMS.get(field_name)


def _words(text: str) -> tuple[str, ...]:
    return tuple(text.split())


_ORIGIN = "author_name author_email author_phone source_name source_date source_url"
_DETAILS = (
    "first_name last_name sex date_of_birth age home_street home_neighborhood home_city home_state"
    " home_postal_code home_country photo_url other"
)
_AUTHOR = "entry_date author_name author_email author_phone source_date found"
_NEWS = "email_of_found_person phone_of_found_person last_known_location text"
_NOTE_1_2 = _words(f"note_record_id person_record_id linked_person_record_id {_AUTHOR} status {_NEWS}")
_NOTE_NEEDS = _words("note_record_id author_name source_date text")
_NEEDS_1_1 = {"person": _words("person_record_id first_name last_name"), "note": _NOTE_NEEDS}
_NEEDS_1_3 = {"person": _words("person_record_id source_date full_name"), "note": _NOTE_NEEDS}
_ELEMENTS_1_4 = {"person": PERSON_FIELDS, "note": NOTE_FIELDS}

_ALL = (
    Dialect(
        "1.1",
        "http://zesty.ca/pfif/1.1",
        {
            "person": _words(
                f"person_record_id entry_date {_ORIGIN} first_name last_name"
                " home_city home_state home_neighborhood home_street home_zip photo_url other"
            ),
            "note": _words(f"note_record_id {_AUTHOR} {_NEWS}"),
        },
        _NEEDS_1_1,
        demands={**dict.fromkeys(NAMES_AND_PLACES, CAPITALS), "home_state": _TWO_LETTERS, "home_postal_code": _INTEGER},
        order="fixed",
        has_lone_notes=False,
        wraps_feed_entries=True,
    ),
    Dialect(
        "1.2",
        "http://zesty.ca/pfif/1.2",
        {"person": _words(f"person_record_id entry_date {_ORIGIN} {_DETAILS}"), "note": _NOTE_1_2},
        _NEEDS_1_1,
        prefers={"home_state": _SUBDIVISION, "home_postal_code": _INTEGER},
        order="ids first",
    ),
    Dialect(
        "1.3",
        "http://zesty.ca/pfif/1.3",
        {
            "person": _words(f"person_record_id entry_date expiry_date {_ORIGIN} full_name {_DETAILS}"),
            "note": _NOTE_1_2,
        },
        _NEEDS_1_3,
        prefers={"home_state": _SUBDIVISION},
    ),
    Dialect("1.4", "http://zesty.ca/pfif/1.4", _ELEMENTS_1_4, _NEEDS_1_3),
    Dialect(
        "edxl",
        "http://docs.oasis-open.org/emergency/ns/edxl-tec/registry/v1.0",
        _ELEMENTS_1_4,
        _NEEDS_1_3,
        root="edxl-tec-registry",
    ),
)

DIALECTS = {dialect.name: dialect for dialect in _ALL}
BY_NAMESPACE = {dialect.namespace: dialect for dialect in _ALL}
LATEST = DIALECTS["1.4"]


def dialect_named(name: str) -> Dialect:
    if name not in DIALECTS:
        raise UsageError(f"{name!r} is not a dialect of PFIF. Choose from {', '.join(DIALECTS)}.")
    return DIALECTS[name]


def nearest_dialect(namespace: str) -> Dialect:
    """The dialect that a namespace is, or was most likely meant to be."""
    return BY_NAMESPACE.get(namespace) or next((d for d in _ALL if f"/{d.name}" in namespace), LATEST)
