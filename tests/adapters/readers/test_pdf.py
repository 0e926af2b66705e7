"""Tables in PDFs, with padded cells or right-to-left text."""

from itertools import pairwise

import pytest

from tests.support.lists import drawn_pdf, rows_read

EDGES = (20, 220, 320)


def ruled(rows, top=100):
    texts, boxes = [], []
    for number, row in enumerate(rows):
        y = top + number * 20
        for (left, right), cell in zip(pairwise(EDGES), row, strict=True):
            texts.append((left + 3, y + 5, cell))
            boxes.append((left, y, right, y + 20))
    return texts, boxes


def with_padded_header(padding):
    texts, boxes = ruled([["Ana Prueba", "1990-01-02"], ["Luis Ejemplo", "1985-03-04"]])
    for left, right in pairwise(EDGES):
        boxes += [(left, 60, left + padding, 100), (right - padding, 60, right, 100)]
        boxes += [(left + padding, top, right - padding, top + 20) for top in (60, 80)]
    return drawn_pdf([(40, 65, "Name"), (240, 65, "Date of"), (240, 85, "birth"), *texts], boxes)


def test_padding_makes_no_columns_and_a_header_of_two_lines_is_one(desk):
    desk.load(with_padded_header(11))
    assert [(one.full_name, one.date_of_birth) for one in desk.persons()] == [
        ("Ana Prueba", "1990-01-02"),
        ("Luis Ejemplo", "1985-03-04"),
    ]


def test_a_box_twelve_points_wide_is_a_column():
    assert len(rows_read(with_padded_header(12))[0]) > 3


@pytest.mark.parametrize(
    ("shown", "read"),
    [
        ("لاثم يماس", "سامي مثال"),
        ("\ufedd\ufe8e\ufe9c\ufee3 \ufee1\ufefc\ufeb3", "سلام مثال"),
        ("120 ةفرغ", "غرفة 120"),
        ("١٢٠ ةفرغ", "غرفة ١٢٠"),
        ("Red Cross ىفشتسم يف", "في مستشفى Red Cross"),
        ("(המגוד) ינולפ", "פלוני (דוגמה)"),
        (")המגוד( ינולפ", "פלוני (דוגמה)"),
        ("Sami Mithal", "Sami Mithal"),
    ],
)
def test_right_to_left_text_is_read_in_its_own_order(shown, read):
    [row] = rows_read(drawn_pdf(*ruled([["مسالا", "رمعلا"], [shown, "34"]])))
    assert (row["الاسم"], row["العمر"]) == (read, "34")


def test_text_that_is_in_reading_order_already_is_not_turned(desk):
    desk.load(drawn_pdf(*ruled([["الاسم", "العمر"], ["سامي مثال", "34"]])))
    assert desk.person().full_name == "سامي مثال"


def test_unruled_columns_may_line_up_on_the_right(desk):
    rows = [["مسالا", "رمعلا"], ["يبيرجتلا يمهولا لاثم يماس", "34"]]
    texts = [
        (500 - at * 120, 100 + number * 14, cell) for number, row in enumerate(rows) for at, cell in enumerate(row)
    ]
    desk.load(drawn_pdf(texts, align_right=True))
    assert (desk.person().full_name, desk.person().age) == ("سامي مثال الوهمي التجريبي", "34")


@pytest.mark.parametrize(("count", "verdict"), [(2, "complete"), (3, "incomplete")])
def test_three_rows_outside_the_ruling_leave_the_run_incomplete(desk, count, verdict):
    texts, boxes = ruled([["Name", "Age"], ["Ana Prueba", "3"]])
    loose, _ = ruled([["Luis Ejemplo", "4"]] * count, top=200)
    assert desk.load(drawn_pdf(texts + loose, boxes)).verdict == verdict
