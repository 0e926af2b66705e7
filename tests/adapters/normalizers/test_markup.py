"""Names that were pasted from a chat, a page or a wiki."""

import pytest

from tests.support.statuses import ALIVE


@pytest.mark.parametrize(
    "written",
    [
        "**Ana Prueba**",
        "_Ana Prueba_",
        "*_Ana Prueba_*",
        "<b>Ana</b>&nbsp;Prueba<br>",
        "[Ana Prueba](https://example.org/1)",
        "[[Ana Prueba (singer)|Ana Prueba]][12]",
        "🔹 Ana Prueba 🙏",
    ],
)
def test_markup_is_no_part_of_a_name(desk, written):
    desk.load([{"Name": written, "Status": "Safe"}])
    assert (desk.person().full_name, desk.person().status) == ("Ana Prueba", ALIVE)


@pytest.mark.parametrize("written", ["A** Pr***a", "王○明", "Ana <Prueba> & Co"])
def test_hidden_letters_and_plain_signs_stay(desk, written):
    desk.load([{"Name": written}])
    assert desk.person().full_name == written


def test_a_struck_out_name_takes_no_status(desk):
    desk.load([{"Name": "~Ana Prueba~"}], status=ALIVE)
    assert (desk.person().full_name, desk.person().status) == ("Ana Prueba", "")
