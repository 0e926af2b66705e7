"""A list is edited over many editions while an operator corrects, merges, undoes and withdraws."""

import os
import random
from contextlib import suppress
from dataclasses import dataclass, field

import pytest

from pfif_out import HarvestError
from tests.support.mirrors import ALIVE, DEAD, DECIDED, MISSING

STATUSES = {"Missing": MISSING, "Found alive": ALIVE, "Deceased": DEAD, "": ""}
GIVEN = ["Anselmo", "Bertila", "Casilda", "Dorotea", "Evaristo", "Fulgencio", "Gertrudis", "Hipolito"]
FAMILY = ["Ficticio", "Inventado", "Quimerico", "Supuesto", "Imaginario", "Provisorio"]
EDITIONS = 10


@dataclass
class Somebody:
    cells: dict
    is_listed: bool = True
    names: set = field(default_factory=set)
    # Each status that a row or an operator has ever given them, and the operator's last.
    statuses: set = field(default_factory=lambda: {""})
    corrected: set = field(default_factory=set)


class Story:
    def __init__(self, seed, desk, is_keyed):
        self.chance, self.desk, self.is_keyed = random.Random(seed), desk, is_keyed
        self.unused = [f"{given} {a} {b}" for given in GIVEN for a in FAMILY for b in FAMILY if a < b]
        self.chance.shuffle(self.unused)
        self.people = []
        for _ in range(30):
            self.add()

    def add(self):
        age = self.chance.choice(["", str(self.chance.randint(18, 90))])
        key = {"ID": f"K{len(self.people)}"} if self.is_keyed else {}
        self.people.append(Somebody({**key, "Name": self.unused.pop(), "Age": age, "Status": "Missing", "Notes": ""}))

    def edit(self, cells):
        chance, name = self.chance, cells["Name"]
        place = chance.choice([index for index in range(1, len(name) - 1) if " " not in name[index - 1 : index + 2]])
        edits = [
            {"Status": chance.choice(list(STATUSES))},
            {"Name": f"{name[:place]}{chance.choice('kwxz')}{name[place + 1 :]}"},
            {"Age": str(int(cells["Age"] or 40) + 1)},
            {"Notes": chance.choice(["", "Blue coat", "Seen at the dock"])},
        ]
        for edit in chance.sample(edits, chance.randint(1, 2)):
            cells.update(edit)

    def publish(self):
        listed = [one for one in self.people if one.is_listed]
        for one in listed:
            one.names.add(one.cells["Name"])
            one.statuses.add(STATUSES[one.cells["Status"]])
        assert self.desk.load([one.cells for one in self.chance.sample(listed, len(listed))]).verdict == "complete"

    def who(self, record):
        [somebody] = [one for one in self.people if record.full_name in one.names]
        return somebody

    def operate(self):
        api, chance = self.desk.api, self.chance
        records = {one.person_record_id: one for one in api.people()}
        an_id, step = chance.choice(sorted(records)), chance.choice(["correct", "merge", "merge", "undo", "withdraw"])
        if step == "correct":
            status = chance.choice(list(STATUSES.values()))
            api.correct(an_id, {"status": status}, **DECIDED)
            self.who(records[an_id]).corrected.add(status)
        elif step == "undo":
            api.undo("list")
        elif step == "withdraw":
            api.withdraw(an_id)
        else:
            for stale, kept in self.asked_pairs():
                if self.who(records[stale]) is self.who(records[kept]):
                    # An earlier merge of this round may have taken one of the two.
                    with suppress(HarvestError):
                        api.merge(stale, kept, **DECIDED)

    def asked_pairs(self):
        lines = [case.detail for one in self.desk.findings() if one.concern == "lookalike" for case in one.cases]
        return [line.split()[2:4] for line in lines]

    def play(self, after_each):
        for _ in range(EDITIONS):
            self.publish()
            self.operate()
            after_each()
            for one in self.chance.sample(self.people, 6):
                self.edit(one.cells)
            self.chance.choice(self.people).is_listed ^= True
            self.add()
        self.publish()


@pytest.mark.parametrize("is_keyed", [True, False])
@pytest.mark.parametrize("seed", range(int(os.environ.get("PFIF_STORIES", "2"))))
def test_nobody_is_lost_and_nobody_is_doubled_or_misreported_without_a_question(desk, mirrors, seed, is_keyed):
    story = Story(seed, desk, is_keyed)
    story.play(lambda: story.chance.random() < 0.4 and mirrors.check())
    mirrors.check()
    records = desk.api.people()
    doubles = {an_id for pair in story.asked_pairs() for an_id in pair}
    asked = {case.person_record_id for one in desk.findings() if one.concern != "lookalike" for case in one.cases}
    for somebody in story.people:
        theirs = [record for record in records if record.full_name in somebody.names]
        assert theirs or not somebody.is_listed, somebody
        assert all(record.status in somebody.statuses | somebody.corrected for record in theirs), somebody
        if len(theirs) > 1:
            assert {record.person_record_id for record in theirs} <= doubles, somebody
        elif somebody.is_listed and theirs[0].person_record_id not in asked:
            said = STATUSES[somebody.cells["Status"]]
            # A search goes on when what ended it is taken back.
            assert theirs[0].status in {said, said or MISSING, *somebody.corrected}, somebody
