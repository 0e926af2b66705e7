"""Messages and bulletins in many languages and layouts, from their text to their people."""

import json
import random
import tomllib
from pathlib import Path

import pytest

from adapters.readers.texts.columns import column_names
from adapters.vocabulary import LANGUAGES, Vocabulary
from tests.support.lists import rows_read
from tests.support.texts import load_text, people_in
from tests.support.workspace import invented_name

MESSAGES = tomllib.loads(Path(__file__).with_name("messages.toml").read_text(encoding="utf-8"))
CHAT = MESSAGES["forwarded_in_a_chat"]


@pytest.mark.parametrize("name", MESSAGES)
def test_a_message_gives_its_people_and_nothing_else(desk, name):
    case = MESSAGES[name]
    run = desk.load(case["text"], **case.get("options", {}))
    assert people_in(desk) == sorted(case["people"])
    assert run.verdict == "complete", run.cause
    assert sorted(set(desk.concerns()) - {"no_status"}) == case.get("asks", [])
    published = json.dumps(desk.records(), ensure_ascii=False)
    assert [text for text in case.get("never", ()) if text in published] == []


@pytest.mark.parametrize(
    ("heading", "verdict", "status"),
    [
        ("Survivors (2):", "complete", "alive"),
        ("Two people were rescued on 24 June:", "complete", "alive"),
        ("Survivors (3):", "incomplete", "alive"),
        ("Survivors: 1", "incomplete", "none"),
        ("Dead: 2\nInjured: 5", "incomplete", "none"),
    ],
)
def test_a_count_in_a_heading_is_checked(desk, heading, verdict, status):
    run = desk.load(f"{heading}\n1. Mary Sample\n2. John Madeup\n")
    assert (run.verdict, people_in(desk)) == (verdict, [f"John Madeup: {status}", f"Mary Sample: {status}"])


@pytest.mark.parametrize(("total", "verdict"), [(2, "complete"), (3, "incomplete")])
def test_a_total_below_the_list_is_checked(desk, total, verdict):
    assert desk.load(f"Missing:\n1. Mary Sample\n2. John Madeup\nTotal: {total} people\n").verdict == verdict


def test_a_status_that_has_come_loose_from_its_person_leaves_the_run_incomplete(desk):
    run = desk.load("1. Ana Prueba, 34\n2. Luis Ejemplo, 9\n\nEstatus fallecida xq\n", language="es")
    assert (run.verdict, "line 4 speaks of a status" in run.cause) == ("incomplete", True)


def test_the_answer_to_a_question_about_a_heading_settles_it(desk):
    text = "Survivors:\n1. Mary Sample\nThe ones we weep over:\n1. John Madeup\n"
    desk.load(text)
    [question] = desk.findings()
    desk.load(text, statuses={question.subject: "believed_dead"})
    assert (people_in(desk), desk.findings()) == (["John Madeup: dead", "Mary Sample: alive"], [])


def test_a_person_who_moves_to_another_heading_keeps_their_record(desk):
    desk.load("Missing:\n1. Mary Sample, 34\n2. John Madeup, 52\n")
    run = desk.load("Hello all\nMissing:\n1. John Madeup, 52\nFound safe:\n1. Mary Sample, 34\n")
    assert (run.counts.changed, run.counts.unchanged, run.counts.new) == (1, 1, 0)
    assert [note.status for note in desk.person("Mary Sample").notes] == ["believed_missing", "believed_alive"]


def test_the_preview_quotes_the_lines_left_out_and_a_run_keeps_only_their_numbers(desk):
    path = desk.file("message.txt", CHAT["text"])
    assert [tuple(line) for line in desk.api.preview(path).left_out] == [
        ("message.txt, line 1", "URGENTE por favor compartan", "a greeting or an appeal"),
        ("message.txt, line 13", "Información: Marta Voluntaria 0412-5550100", "a contact"),
    ]
    notices = " ".join(desk.load(path).notices)
    assert ("lines 1, 13" in notices, "Marta" in notices) == (True, False)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("end", ["\r\n", "\r"])
def test_a_message_is_the_same_however_it_was_saved(desk, encoding, end):
    text = "Desaparecidos:\n• José Ñúñez Prueba, 34 años\n• Inés Muestra – 8 años\n"
    desk.load(text.replace("\n", end).encode(encoding))
    assert people_in(desk) == ["Inés Muestra, 8: missing", "José Ñúñez Prueba, 34: missing"]


@pytest.mark.parametrize(
    "text",
    [
        "The river rose on Monday. Mary Sample, 34, and John Madeup, 52, are missing, the police said.",
        "# Setting up\n\n- Install the tools\n- Run them\n\nSee the manual for more.",
        "We have all lost so much in these days, and the dead are in our thoughts.\nThe Mayor Has Died\nCarol Writer",
    ],
)
def test_a_text_with_no_list_is_refused(desk, text):
    run = load_text(desk, text)
    assert (run.verdict, "no list of people" in run.cause) == ("failed", True)


@pytest.mark.parametrize("noise", ["* ", "_a ", "~a ", "1 ", "9", "[", "a:", "<s>"])
def test_a_very_long_line_costs_only_itself(noise):
    assert rows_read(f"Missing:\n1. Mary Sample, 34\n\n{noise * 20_000}x")[0]["Name"] == "Mary Sample"


def test_columns_with_no_header_are_not_published_as_remarks(desk):
    run = desk.load("Ana Prueba\t34\tdiabetes\nLuis Ejemplo\t9\tasthma\n")
    assert (run.verdict, "--map full_name" in run.cause) == ("failed", True)


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_columns_of_a_text_are_recognised_in_every_language(desk, language):
    run = desk.load("Missing:\n1. Mary Sample, 34, female, safe, born at sea\n", language=language)
    uses = dict(run.columns)
    names = column_names(Vocabulary(language))
    assert [role for role, name in names.items() if uses[name].startswith("withheld")] == ["national_id", "phone"]


def test_plain_lines_are_read_whatever_stands_between_them():
    lines = [line for case in MESSAGES.values() for line in case["text"].split("\n") if "\t" not in line]
    chance = random.Random(18)
    for _ in range(40):
        chosen = chance.sample(lines, 12)
        rows = rows_read("\n".join(["Missing:", "1. Zed Certain, 77", *chosen, "", "Missing:", "1. Zoe Certain, 78"]))
        assert {2, 17} <= {row.number for row in rows}, chosen


def test_many_different_words_before_a_colon_are_given_names_and_not_labels(desk):
    names = [f"Prueba Ficticia, {invented_name(number).split()[0]}" for number in range(8)]
    desk.load("Missing:\n" + "".join(f"{name}: 34 years old\n" for name in names))
    assert sorted(desk.statuses()) == sorted(names)


@pytest.mark.parametrize(("heading", "status"), [("Missing", ""), ("Survivors", "believed_alive")])
def test_an_injury_does_not_make_a_missing_person_alive(desk, heading, status):
    desk.load(f"{heading}:\n1. Mary Sample, 34\n2. John Madeup, 5, broken leg\n")
    assert desk.person("John Madeup").status == status


@pytest.mark.parametrize(
    "days", [("3 May 2026", "4 May 2026"), ("3 de mayo", "4 de mayo"), ("3 June: update", "4 June")]
)
def test_days_that_count_on_are_no_numbered_people(desk, days):
    desk.load("Missing:\n{}\n- Mary Sample, 34\n{}\n- John Madeup, 9\n".format(*days))
    assert sorted(desk.statuses()) == ["John Madeup", "Mary Sample"]


STORY = "worked at the mill for many years and had a blue coat on, by what a neighbour has told us"


@pytest.mark.parametrize("space", [" ", "\u00a0"])
def test_where_names_end_at_colons_a_long_remark_or_a_nickname_costs_nobody(desk, space):
    givens = ["Ana", "Luis", "Rosa", "Tom", "Eva", "Ivo", "Ida", "Noa", "Leo"]
    lines = [f"Prueba Ejemplo, {given}: {STORY}" for given in givens]
    lines += [f"Muestra Ficticia, Odo (The Tall): {STORY}", f"Inventado -Tito-, Raul: {STORY}"]
    run = desk.load("\n".join(["Missing:", *lines]).replace(" ", space))
    names = {person.full_name for person in desk.persons()}
    assert names == {"Muestra Ficticia, Odo", *(f"Prueba Ejemplo, {given}" for given in givens)}
    assert (run.verdict, run.counts.held) == ("complete", 1)


def test_many_unread_lines_that_begin_with_a_name_make_a_text_incomplete(desk):
    listed = [f"{number}. {invented_name(number)}, 3{number}" for number in range(1, 4)]
    told = [f"{invented_name(number)}, who {STORY}." for number in range(4, 10)]
    run = desk.load("\n".join(["Missing:", *listed, "", *told]))
    assert (run.verdict, "6 lines begin with a name" in run.cause) == ("incomplete", True)
