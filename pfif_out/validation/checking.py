"""Checking a file record by record: each dialect's schema, and what no schema can see."""

import re
from collections.abc import Callable, Iterator
from typing import BinaryIO, NamedTuple

from pfif_out.formats import person_finder
from pfif_out.formats.dialects import BY_NAMESPACE, DIALECTS, LATEST, model_name, nearest_dialect
from pfif_out.formats.xml_stream import BrokenXmlError, Element, XmlStream, split_tag, tag_of
from pfif_out.model.records import Status, domain_of
from pfif_out.model.times import later, parse_timestamp
from pfif_out.model.values import TIME, URL, is_real_date
from pfif_out.validation.shapes import Shape, shape_of

_PLACEHOLDER_FIELDS = {"person_record_id", "entry_date", "expiry_date", "source_date"}
_ROOTS = {dialect.root for dialect in DIALECTS.values()}


class Problem(NamedTuple):
    file: str
    line: int
    record_id: str
    # "error" makes the file invalid; "warning" does not.
    severity: str
    message: str
    remedy: str

    def __str__(self) -> str:
        record = f" [{self.record_id}]" if self.record_id else ""
        return f"{self.file}:{self.line}: {self.severity}{record}: {self.message}; {self.remedy}"


class Checker:
    """Checks one file. `persons` and `notes` count what it has seen."""

    def __init__(self, name: str, now: str, for_person_finder: bool = False) -> None:
        self.persons = self.notes = 0
        self._name, self._now, self._for_person_finder = name, now, for_person_finder
        self._tomorrow = later(now, 86400)
        self._ids: dict[str, set[str]] = {"person": set(), "note": set()}
        self._found: list[Problem] = []
        self._record = self._domain = ""
        self._namespaces: set[str] = set()

    def problems(self, file: BinaryIO) -> Iterator[Problem]:
        try:
            stream = XmlStream(file, self._name)
            is_feed = self._root(stream)
            namespace = split_tag(str(stream.root.tag))[0]
            for element in stream:
                if is_feed:
                    self._entry(element)
                else:
                    self._top(element, namespace)
                if self._found:
                    yield from self._found
                    self._found.clear()
            yield from self._found
        except BrokenXmlError as error:
            yield from self._found
            yield Problem(self._name, error.line, "", "error", error.cause, error.remedy)

    def _add(self, element: Element, message: str, remedy: str, severity: str = "error") -> None:
        self._found.append(Problem(self._name, element.sourceline or 1, self._record, severity, message, remedy))

    def _root(self, stream: XmlStream) -> bool:
        namespace, name = split_tag(str(stream.root.tag))
        if stream.padded:
            self._add(stream.root, "there is space before the XML declaration", "remove it")
        if name in ("feed", "rss"):
            return True
        expected = nearest_dialect(namespace).root
        if name != expected:
            self._add(stream.root, f"the root element is <{name}>", f"use <{expected}>, or an Atom or RSS feed")
        if name in _ROOTS:
            self._namespace(stream.root, namespace)
        if (stream.root.text or "").strip():
            self._add(stream.root, "there is text outside any field", "remove it")
        return False

    def _namespace(self, element: Element, namespace: str) -> None:
        if namespace in self._namespaces:
            return
        self._namespaces.add(namespace)
        if namespace not in BY_NAMESPACE:
            meant = nearest_dialect(namespace).namespace
            self._add(element, f"the namespace {namespace or '(none)'} is not PFIF's", f"write exactly {meant}")
        elif self._for_person_finder and BY_NAMESPACE[namespace].name == "edxl":
            self._add(element, "Person Finder reads nothing from EDXL-TEC", f"convert the file to {LATEST.title}")

    def _top(self, element: Element, root_namespace: str) -> None:
        namespace, kind = split_tag(str(element.tag))
        self._record = ""
        if kind not in ("person", "note"):
            self._add(element, f"<{kind}> is neither a person nor a note", "remove it")
            return
        if namespace != root_namespace:
            self._add(element, f"the {kind} is in another namespace than the root", "use one dialect in a file")
        if element.tail and not element.tail.isspace():
            self._add(element, "there is text outside any field", "remove it")
        self._check(element, kind, None)

    def _entry(self, entry: Element) -> None:
        if split_tag(str(entry.tag))[1] not in ("entry", "item"):
            return
        self._record = ""
        records = [(child, False) for child in entry.iterchildren("{*}person", "{*}note")]
        records += [(child, True) for wrapper in entry.iterchildren("{*}pfif") for child in wrapper]
        if not records:
            self._add(entry, "the entry holds no PFIF record", "put a person or a note in it")
        for record, wrapped in records:
            namespace, kind = split_tag(str(record.tag))
            dialect = nearest_dialect(namespace)
            self._namespace(record, namespace)
            if wrapped != dialect.wraps_feed_entries:
                remedy = "remove <pfif>" if wrapped else "put <pfif> around it"
                self._add(record, f"the {kind} is not placed as in a {dialect.title} feed", remedy, "warning")
            if wrapped and len(record) == 4:
                # A note feed of PFIF 1.1 repeats a stub of the person for each note.
                self._ids["person"].discard((record[0].text or "").strip())
            if kind in self._ids:
                self._check(record, kind, None)

    def _check(self, element: Element, kind: str, parent: str | None) -> None:
        children = list(element)
        shape = shape_of(tag_of(element), tuple(map(tag_of, children)), kind == "note" and parent is None)
        places = shape.places

        def value(name: str) -> str:
            return (children[places[name]].text or "").strip() if name in places else ""

        an_id = self._record = value(kind + "_record_id")
        for fault in shape.faults:
            self._add(element if fault.child is None else children[fault.child], fault.message, fault.remedy)
        for index, is_sure in shape.formed:
            if not is_sure(children[index].text or ""):
                self._value(children[index], shape, shape.elements[index])
        self._markup(element, children, shape)
        if an_id in self._ids[kind]:
            self._add(element, f"another {kind} above has this id", "keep the version with the latest source_date")
        elif an_id:
            self._ids[kind].add(an_id)
        if (date := value("source_date")) > self._tomorrow and parse_timestamp(date):
            self._add(element, "source_date is in the future", "check the clock and the time zone", "warning")
        if self._for_person_finder:
            self._person_finder(element, kind, {name: children[index] for name, index in places.items()})

        if kind == "note":
            self.notes += 1
            if parent and value("person_record_id") not in ("", parent):
                self._add(element, "the note stands inside one person and names another", "move it, or correct the id")
            return
        self._check_person(element, children, shape, value)
        for index in shape.notes:
            self._check(children[index], "note", an_id)

    def _check_person(
        self, element: Element, children: list[Element], shape: Shape, value: Callable[[str], str]
    ) -> None:
        places = shape.places
        self.persons += 1
        if (born := value("date_of_birth")) > self._tomorrow and born[:4].isdigit():
            self._add(children[places["date_of_birth"]], "date_of_birth is in the future", "correct it", "warning")
        expiry = value("expiry_date")
        if expiry and expiry <= self._now and parse_timestamp(expiry):
            if shape.notes or any(value(name) for name in places if name not in _PLACEHOLDER_FIELDS):
                self._add(element, "the person has expired but still holds data", "replace it with a placeholder")
        elif not (value("full_name") or value("given_name") or value("family_name") or expiry):
            self._add(element, "the person has no name, so nobody can search for them", "add one", "warning")

    def _markup(self, element: Element, children: list[Element], shape: Shape) -> None:
        if "".join([element.text or "", *[child.tail or "" for child in children]]).strip():
            self._add(element, "there is text outside any field", "put it in a field, or remove it")
        for index in [index for index, child in enumerate(children) if len(child) and index not in shape.notes]:
            self._add(children[index], f"<{shape.elements[index]}> holds elements", "write < as &lt; in text")

    def _value(self, child: Element, shape: Shape, name: str) -> None:
        """Values are never quoted: a problem may end up in a log."""
        dialect, field = shape.dialect, model_name(name)
        form = dialect.form(field) or dialect.prefers[field]
        text = child.text or ""
        # The schema's types for these forms ignore padding.
        trimmed = text.strip() if form is TIME or "|" in form.pattern else text
        if not re.fullmatch(form.pattern, trimmed):
            is_advice = field in dialect.prefers or (form is URL and not dialect.demands)
            remedy = form.remedy if text.strip() else "leave the field out"
            remedy = "remove the space around it" if re.fullmatch(form.pattern, text.strip()) else remedy
            fault = "is not valid" if text.strip() else "is empty"
            self._add(child, f"<{name}> {fault}", remedy, "warning" if is_advice else "error")
        elif not is_real_date(form, trimmed):
            self._add(child, f"<{name}> is an impossible date", "correct it")

    def _person_finder(self, element: Element, kind: str, fields: dict[str, Element]) -> None:
        texts = {name: (child.text or "").strip() for name, child in fields.items()}
        for name, text in texts.items():
            if name not in person_finder.LONG_FIELDS and len(text.encode()) > person_finder.MAX_SHORT_BYTES:
                message = f"{name} is over 1,500 bytes, which fails Person Finder's whole write in silence"
                self._add(fields[name], message, "move the overflow to the description or text")
            if name not in person_finder.MULTILINE_FIELDS and "\n" in text:
                self._add(fields[name], f"Person Finder skips a record with a line break in {name}", "join the lines")
            if name.endswith("_date") and "." in text:
                self._add(fields[name], f"Person Finder skips a record with a fraction in {name}", "use whole seconds")
        self._domain = self._domain or domain_of(self._record)
        if domain_of(self._record) != self._domain:
            self._add(element, f"a key writes one domain, and the first was {self._domain}", "split the file by domain")
        if texts.get("status") == Status.BELIEVED_DEAD:
            self._add(element, "believed_dead needs a permission on the key", "ask for it before uploading", "warning")
        if kind == "person" and not texts.get("expiry_date"):
            self._add(element, "with no expiry_date Person Finder deletes it after 40 days", "set one", "warning")
        if kind == "person" and self.persons == person_finder.MAX_PERSONS:
            self._add(element, "Person Finder takes 100 persons in one upload", "split the file")
