"""`Adapter.convert`."""

import pytest

from adapters import Adapter, Status
from pfif_out import HarvestError, validate, write
from tests.support.workspace import DOMAIN, invented_rows, without_ids

ROWS = [
    {"id": 1, "name": "Odessa Placeholder", "status": "Found alive", "updates": [{"text": "Seen at the dock"}]},
    {"id": "2 b", "name": "Remy Example", "status": "Missing", "age": 34.0},
]


def converted(rows, adapter=Adapter, **options):
    return adapter().convert(rows, domain=DOMAIN, source="list", **options)


def without_dates(record):
    notes = {"notes": tuple(map(without_dates, record.notes)), "expiry_date": ""} if hasattr(record, "notes") else {}
    return record._replace(entry_date="", source_date="", **notes)


def test_the_persons_are_those_of_an_import(desk):
    desk.load(invented_rows(5))
    assert list(map(without_dates, converted(invented_rows(5)))) == list(map(without_dates, desk.persons()))


def test_the_persons_are_ready_to_publish_and_show_the_rows_own_status(tmp_path):
    persons = converted(iter(ROWS))
    assert write(persons, tmp_path / "out.xml") == []
    assert validate(tmp_path / "out.xml", for_person_finder=True) == []
    assert [(one.status, len(one.notes)) for one in persons] == [(Status.BELIEVED_ALIVE, 2), ("believed_missing", 1)]


def test_a_repeated_row_is_one_person_and_a_namesake_another():
    row = {"Name": "Remy Example", "Status": "Missing"}
    first, second = converted([row, row, row | {"Status": "Deceased"}])
    assert second.person_record_id == f"{first.person_record_id}~2"


def test_hashed_ids_depend_on_the_secret_alone():
    rows = without_ids(invented_rows(1))
    ids = [converted(rows, secret=secret)[0].person_record_id for secret in ("one", "one", "two")]
    assert ids[0] == ids[1] != ids[2]


def test_a_held_row_is_never_dropped_in_silence():
    rows, held = [*ROWS, {"id": 3, "name": "", "status": "Missing"}], []
    with pytest.raises(HarvestError, match="3 cannot become a person"):
        converted(rows)
    assert (len(converted(rows, on_held=held.append)), len(held)) == (2, 1)


def test_hooks_do_not_change_the_callers_rows():
    class Shouting(Adapter):
        def prepare(self, row):
            row["name"] = "Changed Example"

    assert converted(ROWS, Shouting)[0].full_name == "Changed Example"
    assert ROWS[0]["name"] == "Odessa Placeholder"


@pytest.mark.parametrize(
    ("rows", "cause"), [(ROWS[0], "list of rows"), (None, "list of rows"), (["x"], "Row 1"), ([{"a": 1}], "no column")]
)
def test_wrong_rows_are_named(rows, cause):
    with pytest.raises(HarvestError, match=cause):
        converted(rows)


def test_no_rows_give_no_persons():
    assert converted([]) == []
