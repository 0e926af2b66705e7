"""The paragraphs and tables of a text as rows. Every line is a person, a heading, held, or listed as left out."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, pairwise

from adapters.readers.context import LeftOut, ReadContext
from adapters.readers.texts.blocks import STRIKE, Block, Paragraph, Table, tidied
from adapters.readers.texts.columns import column_names, headers_for
from adapters.readers.texts.entries import Entry, EntryReader, Kind
from adapters.readers.texts.neighbours import PROSE, counts_on, hold_those_named_again, settle, speaks_of_a_status
from adapters.readers.texts.outline import Heading, Outline, Section, Topic
from adapters.readers.texts.person_lines import end_names_at_colons
from adapters.readers.texts.tables import table_rows, with_tables_sorted
from adapters.row import Row
from adapters.statuses.sentences import read_sentence
from adapters.vocabulary.hints import DEAD, OUTCOME
from adapters.vocabulary.text_words import keys_in, phrases

_LAYOUT = ("lines of text",)
_UNDER_OTHERS = "it stands under a heading that is not about listed people; if it is one of them, move it"
_MOST_NUMBERS_SHOWN = 12
_FEWEST_BARE_NAMES = 2
# In a longer text, a single line with a name and a number is more likely a caption.
_MOST_LINES_ABOUT_ONE = 6
_MOST_WORDS_OF_A_STRAY = 3
# A longer line below a list is the rest of a bulletin, which speaks of deaths in general.
_MOST_CLOSING_WORDS = 12
# A bulletin quotes an official or two. So many lines that begin with a name are a part of the list.
_FEWEST_UNREAD_NAMES = 5
_END_OF_A_NAME = re.compile(r"[,:]| [(–—-]")


class Document:
    """One text, read when it is made. Nothing is reported until its rows are asked for."""

    def __init__(self, blocks: Iterable[Block], reading: ReadContext) -> None:
        self._reading = reading
        self._origin = reading.origin._replace(unit="line", is_in_text=True)
        blocks = list(blocks)
        self.headers = headers_for(blocks, reading.headers)
        lines = (block.text for block in blocks if isinstance(block, Paragraph))
        self._reader = EntryReader(self.headers, end_names_at_colons(lines))
        self._parts = list(
            self._settled(tidied(with_tables_sorted(blocks, reading, self._reader), self.headers.vocabulary))
        )
        self.entries = [part for part in self._parts if isinstance(part, Entry)]
        hold_those_named_again(self.entries, self._reader)
        self._columns = column_names(self.headers.vocabulary)
        self._outline = Outline(self.headers)
        self._listed: list[tuple[Row, Section]] = []
        self._left_out: list[tuple[Paragraph, str]] = []

    def _settled(self, blocks: Sequence[Block]) -> Iterator[Entry | Table]:
        for is_table, run in groupby(blocks, key=lambda block: isinstance(block, Table)):
            if is_table:
                yield from (block for block in run if isinstance(block, Table))
                continue
            entries = [entry for block in run if isinstance(block, Paragraph) for entry in self._reader.entries(block)]
            settle(entries, self._reader)
            yield from entries

    @property
    def people(self) -> list[Entry]:
        return [entry for entry in self.entries if entry.kind is Kind.PERSON]

    def lists_people(self) -> bool:
        """Whether anything shows that the lines are people. Any text has a capitalised line or two."""
        people, vocabulary = self.people, self.headers.vocabulary
        if any(isinstance(part, Table) for part in self._parts) or any(entry.is_record for entry in people):
            return True
        headings = [entry.text for entry in self.entries if entry.kind is Kind.HEADING]
        may_be_people = people or any(entry.kind is Kind.HELD for entry in self.entries)
        if may_be_people and any(read_sentence(text, vocabulary).status for text in headings):
            return True
        detailed = sum(entry.person.has_details for entry in people if entry.person)
        if detailed and (detailed * 2 >= len(people) > 1 or len(self.entries) <= _MOST_LINES_ABOUT_ONE):
            return True
        if people and any(speaks_of_a_status(text, vocabulary) for text in headings):
            return len(people) >= _FEWEST_BARE_NAMES or people[0].paragraph.is_item
        return len(people) >= _FEWEST_BARE_NAMES and len(people) * 2 >= len(self.entries)

    def rows(self) -> list[Row]:
        previous: Entry | None = None
        for part in self._parts:
            if isinstance(part, Table):
                self._add_table(part)
                previous = None
                continue
            self._add_entry(part, previous)
            previous = part if part.kind in (Kind.PERSON, Kind.HELD) and part.paragraph.is_item else previous
        self._check_counts()
        self._heed_closing_words()
        self._report_left_out()
        self._report_unread_names()
        return [self._under_its_headings(row, section) for row, section in self._listed]

    def _add_entry(self, entry: Entry, previous: Entry | None) -> None:
        line, outline = entry.paragraph, self._outline
        starts_again = line.ordinal == 1 and previous is not None and (previous.paragraph.ordinal or 0) > 1
        if line.follows_break or starts_again:
            outline.interrupt(line.number)
        if counts_on(previous, entry):
            outline.go_on()
        if entry.kind is Kind.HEADING:
            outline.open(line)
        elif entry.kind is Kind.LEFT_OUT:
            self._left_out.append((line, entry.reason))
        elif entry.kind is not Kind.CONTINUATION:
            self._add_person(entry, outline.add_person())
        if entry.interrupts or entry.may_be_a_heading:
            outline.interrupt(line.number + 1, is_final=entry.may_be_a_heading)

    def _add_person(self, entry: Entry, section: Section) -> None:
        line, person = entry.paragraph, entry.person
        if section.is_about_others and not (person and "age" in person.cells):
            self._left_out.append((line, "under a heading that is not about listed people"))
            return
        fault = _UNDER_OTHERS if section.is_about_others else entry.reason or line.fault
        row = Row(dict.fromkeys(self._columns.values(), ""))
        if person and not (fault := fault or person.fault):
            row.update({self._columns[role]: text for role, text in person.cells.items()})
            row.update({label: text for label, text in person.labelled.items() if not row.get(label)})
        else:
            row[self._columns["full_name"]] = line.text
        row.origin, row.number, row.fault = self._origin._replace(layout=_LAYOUT), line.number, fault
        self._listed.append((row, section))

    def _add_table(self, table: Table) -> None:
        outline, inner_heading = self._outline, ""
        if table.goes_on and self._follows_a_table(table):
            outline.go_on()
        else:
            outline.interrupt(table.lines[0].number)
        for row in table_rows(table, self._reading, self._origin):
            if row.heading and row.heading != inner_heading:
                outline.open(Paragraph(row.number - 1, row.heading, is_title=True))
            elif row.heading != inner_heading:
                outline.interrupt(row.number)
            inner_heading, section = row.heading, outline.add_person()
            if section.is_about_others:
                row.fault = row.fault or _UNDER_OTHERS
            self._listed.append((row, section))
        outline.interrupt(table.lines[-1].number + 1)

    def _follows_a_table(self, table: Table) -> bool:
        return any(isinstance(above, Table) and below is table for above, below in pairwise(self._parts))

    def _under_its_headings(self, row: Row, section: Section) -> Row:
        row.origin = row.origin._replace(heading=section.heading())
        column = self._columns["last_known_location"]
        if not (place := section.place()) or row.fault:
            return row
        if not row.origin.is_grid:
            row[column] = row[column] or place
        elif not any("last_known_location" in self.headers.roles(name) for name in row):
            row[column] = place
            row.origin = row.origin._replace(layout=(*row.origin.layout, column))
        return row

    def _is_a_total(self, heading: Heading) -> bool:
        return bool(phrases(self.headers.vocabulary, "words.totals").length_at(keys_in(heading.text)))

    def _people_above(self, total: Heading) -> int:
        """A total below the people is of the last section, of one around it, or of them all."""
        sizes = [heading.people for heading in self._outline.all if heading.paragraph.number < total.paragraph.number]
        everybody = sum(row.number < total.paragraph.number for row, _ in self._listed)
        return next((size for size in sizes if size == total.sentence.stated), everybody)

    def _check_counts(self) -> None:
        for heading in self._outline.all:
            stated, found = heading.sentence.stated, heading.people
            if not found and self._is_a_total(heading):
                found = self._people_above(heading)
            if stated is None or not found or found == stated:
                heading.is_used |= bool(found and stated)
                continue
            heading.is_used = True
            self._reading.leave_unread(
                f"line {heading.paragraph.number} states {stated}, and {found} {'is' if found == 1 else 'are'} listed."
                " Check that the list is whole, and correct the number if it is"
            )
            # The last of them may belong to another section, whose heading was lost.
            if found > stated or heading.is_in_a_summary:
                heading.doubt = f"({found} listed?)"

    def _heed_closing_words(self) -> None:
        """A line such as "All of them are safe" may be about those above it, whatever their own heading says."""
        for heading in self._outline.all:
            line, status = heading.paragraph, heading.sentence.status
            is_short = len(line.text.split()) <= _MOST_CLOSING_WORDS
            if not status and is_short and DEAD in self.headers.vocabulary.mentions(line.text):
                status = DEAD
            is_set_off = line.is_title or line.text.endswith((":", "：")) or heading.sentence.stated is not None
            if heading.people or not status or is_set_off:
                continue
            above = [at for at, (row, _) in enumerate(self._listed) if row.number < line.number]
            last = self._listed[above[-1]][1] if above else None
            if not last or OUTCOME[status] in (OUTCOME.get(one.sentence.status) for one in last.telling()):
                continue
            heading.is_used = True
            doubted = Heading(line, heading.text, Topic.UNKNOWN if last.headings else Topic.STATUS, doubt="(?)")
            for at in (at for at in above if self._listed[at][1] is last):
                self._listed[at] = (self._listed[at][0], Section((*last.headings, doubted), last.caveats))

    def _report_if_stray(self, heading: Heading) -> None:
        """A word or two of a status, below the people and beside none of them, may be a column that has come loose."""
        line = heading.paragraph
        is_below_people = bool(self._listed) and self._listed[0][0].number < line.number
        is_bare = len(line.text.split()) <= _MOST_WORDS_OF_A_STRAY and not re.search(r"[\d:：]", line.text)
        if heading.topic is Topic.STATUS and is_below_people and is_bare and not heading.sentence.status:
            self._reading.leave_unread(
                f"line {line.number} speaks of a status, and does not say whose. Put it on that person's line"
            )

    def _report_unread_names(self) -> None:
        """People who are written in a way that is not understood pass for headings and for running text."""
        unread = [
            entry.paragraph.number
            for entry in self.entries
            if entry.kind in (Kind.HEADING, Kind.LEFT_OUT) and self._begins_with_a_name(entry)
        ]
        if len(unread) >= max(_FEWEST_UNREAD_NAMES, len(self.people) // 10):
            self._reading.leave_unread(
                f"{len(unread)} lines begin with a name and were not read as people, such as line {unread[0]}. If they"
                " are listed, number them"
            )

    def _begins_with_a_name(self, entry: Entry) -> bool:
        start, *rest = _END_OF_A_NAME.split(entry.text, maxsplit=1)
        if entry.reason not in ("", PROSE) or entry.paragraph.is_title or not any(map(str.isalpha, "".join(rest))):
            return False
        names = self._reader.people.names
        return " " in start and names.is_capitalised(start) and names.could_be_one(start)

    def _report_left_out(self) -> None:
        for heading in self._outline.all:
            if not (heading.is_used or (heading.people and heading.sentence.is_understood)):
                self._left_out.append((heading.paragraph, PROSE))
            if not heading.people:
                self._report_if_stray(heading)
        lines = sorted(self._left_out, key=lambda each: each[0].number)
        self._reading.left_out += [
            LeftOut(f"{self._origin.name}, line {line.number}", line.text.replace(STRIKE, "~"), reason)
            for line, reason in lines
        ]
        numbers = [str(number) for number in dict.fromkeys(line.number for line, _ in lines)]
        shown = ", ".join(numbers[:_MOST_NUMBERS_SHOWN])
        if len(numbers) > _MOST_NUMBERS_SHOWN:
            shown += f" and {len(numbers) - _MOST_NUMBERS_SHOWN} more"
        if numbers:
            unit = "lines" if len(numbers) > 1 else "line"
            self._reading.notice(f"left out as no person and no heading: {unit} {shown}. `pfif preview` quotes them.")
