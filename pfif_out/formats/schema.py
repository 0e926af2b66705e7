"""The RELAX NG schema of each dialect, written from the table of dialects."""

import threading
from xml.sax.saxutils import escape

from lxml import etree

from pfif_out.formats.dialects import Dialect, model_name
from pfif_out.model.errors import HarvestError
from pfif_out.model.values import TIME, Form

_SCHEMAS = threading.local()


def _data(form: Form | None) -> str:
    if form is None:
        return "<text/>"
    if form.pattern.replace("|", "").replace("_", "").isalpha():
        return "<choice>" + "".join(f"<value>{word}</value>" for word in form.pattern.split("|")) + "</choice>"
    if form is TIME:
        # libxml2 compiles a pattern anew for each value. This one adds only what the type leaves open: year and zone.
        return '<data type="dateTime"><param name="pattern">....-.*Z</param></data>'
    pattern = escape(form.pattern).replace("\n", r"\n").replace("\r", r"\r").replace("\t", r"\t")
    return f'<data type="string"><param name="pattern">{pattern}</param></data>'


def _record(dialect: Dialect, kind: str, lone: bool = False) -> str:
    required = dialect.required[kind] + (("person_record_id",) if lone else ())
    parts = []
    for name in dialect.elements[kind]:
        element = f'<element name="{name}">{_data(dialect.form(model_name(name)))}</element>'
        parts.append(element if name in required else f"<optional>{element}</optional>")
    notes = f"<zeroOrMore>{_record(dialect, 'note')}</zeroOrMore>" if kind == "person" else ""
    if dialect.order == "any":
        content = f"<interleave>{''.join(parts)}{notes}</interleave>"
    else:
        ordered = len(parts) if dialect.order == "fixed" else 1 if kind == "person" else 2
        rest = f"<interleave>{''.join(parts[ordered:])}</interleave>" if parts[ordered:] else ""
        content = "".join(parts[:ordered]) + rest + notes
    return f'<element name="{kind}">{content}</element>'


def schema_text(dialect: Dialect) -> str:
    lone_note = _record(dialect, "note", lone=True) if dialect.has_lone_notes else ""
    return (
        f'<element name="{dialect.root}" ns="{dialect.namespace}" xmlns="http://relaxng.org/ns/structure/1.0"'
        ' datatypeLibrary="http://www.w3.org/2001/XMLSchema-datatypes">'
        f"<zeroOrMore><choice>{_record(dialect, 'person')}{lone_note}</choice></zeroOrMore></element>"
    )


def _schema(dialect: Dialect) -> etree.RelaxNG:
    """One for each thread, since a validator keeps the errors of its last run."""
    if not hasattr(_SCHEMAS, dialect.name):
        # We write fields in one order, which every dialect allows. A schema that demands it is much the faster.
        strict = schema_text(dialect).replace("<interleave>", "<group>").replace("</interleave>", "</group>")
        setattr(_SCHEMAS, dialect.name, etree.RelaxNG(etree.fromstring(strict)))
    schema: etree.RelaxNG = getattr(_SCHEMAS, dialect.name)
    return schema


def require_valid(document: bytes, dialect: Dialect) -> None:
    """Raises unless a document that we wrote fits its schema. The error holds an id and no details."""
    root = etree.fromstring(document)
    if _schema(dialect)(root):
        return
    for record in list(root):
        alone = etree.Element(root.tag)
        alone.append(record)
        if not _schema(dialect)(alone):
            an_id = record[0].text if len(record) else ""
            raise HarvestError(f"The record {an_id or 'with no id'} is not valid {dialect.title}; nothing was written.")
