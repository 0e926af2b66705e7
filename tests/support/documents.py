"""Small PFIF documents and records."""

from pfif_out import Note, Person

DATE = "2026-06-24T21:30:00Z"


def a_note(number=1, person="far.example.net/p.1", **fields):
    return Note(
        **{
            "note_record_id": f"far.example.net/n.{number}",
            "person_record_id": person,
            "author_name": "Desk",
            "source_date": DATE,
            "text": "Seen",
            **fields,
        }
    )


def a_person(number=1, **fields):
    return Person(
        **{"person_record_id": f"far.example.net/p.{number}", "source_date": DATE, "full_name": "Ana Prueba", **fields}
    )


def element(kind="person", inner="", **fields):
    """Written by hand, with no prefix, so that it can be wrong. None leaves a usual field out."""
    usual = {
        "person": {"person_record_id": "far.example.net/p.1", "source_date": DATE, "full_name": "Ana Prueba"},
        "note": {"note_record_id": "far.example.net/n.1", "author_name": "Desk", "source_date": DATE, "text": "Seen"},
    }[kind]
    lines = [f"<{name}>{value}</{name}>" for name, value in (usual | fields).items() if value is not None]
    return "\n".join([f"<{kind}>", *lines, inner, f"</{kind}>"])


def document(*elements, namespace="http://zesty.ca/pfif/1.4"):
    return "\n".join([f'<pfif xmlns="{namespace}">', *elements, "</pfif>"])
