"""Whose fault an exception is said to be."""

from adapters.converting.converter import Converter
from tests.support.workspace import invented_rows


def test_our_own_bug_is_not_blamed_on_the_adapter(desk, monkeypatch, caplog):
    monkeypatch.setattr(Converter, "convert", lambda _, row, __: {}[row["Name"]])
    rows = invented_rows(2)
    with caplog.at_level("DEBUG", "pfif_out"):
        run = desk.load(rows)
    assert "pfif-harvest has a bug (KeyError" in run.cause and "adapter" not in run.cause
    assert "Traceback" in caplog.text and rows[0]["Name"] not in caplog.text
