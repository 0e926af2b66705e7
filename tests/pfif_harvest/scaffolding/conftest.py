import pytest


@pytest.fixture
def no_browser(monkeypatch, tmp_path):
    monkeypatch.setenv("PFIF_CHROMIUM", str(tmp_path / "no-chromium"))
