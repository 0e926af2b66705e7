"""Fixtures that every part of the suite shares."""

import os

import pytest
from hypothesis import HealthCheck, settings

from pfif_out.ledger.database import Ledger
from pfif_out.repository.rehearsal import Rehearsal
from samples import SampleSites
from tests.support.mirrors import mirrored
from tests.support.postgres import database, postgres  # noqa: F401
from tests.support.quick import be_quick
from tests.support.site import Site
from tests.support.workspace import DOMAIN, KEY, Desk

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=40, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

os.environ.update(PFIF_KEY=KEY, no_proxy="127.0.0.1,localhost")


def pytest_addoption(parser):
    parser.addoption("--quick", action="store_true", help="Skip each test at the moment when it would start a process.")


def pytest_collection_finish(session):
    if session.config.getoption("quick"):
        be_quick()


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    report = yield
    if report.skipped and os.environ.get("PFIF_NO_SKIPS"):
        report.outcome, report.longrepr = "failed", f"PFIF_NO_SKIPS is set, and this was skipped: {report.longrepr}"
    return report


@pytest.fixture
def desk(tmp_path):
    return Desk(tmp_path / "workspace")


@pytest.fixture(params=["sqlite", "postgresql"])
def any_desk(request, tmp_path):
    """A workspace on each database in turn."""
    address = request.getfixturevalue("database") if request.param == "postgresql" else ""
    return Desk(tmp_path / "workspace", ledger=address)


@pytest.fixture
def ledger(any_desk):
    with Ledger(any_desk.workspace) as opened:
        yield opened


@pytest.fixture
def mirrors(desk):
    """A repository that `desk` pushes to, and a follower of its feeds."""
    with mirrored(desk) as both:
        yield both


@pytest.fixture
def site():
    with Site() as served:
        yield served


@pytest.fixture
def samples():
    with SampleSites() as sites:
        yield sites


@pytest.fixture
def repository():
    with Rehearsal(DOMAIN, KEY) as served:
        yield served
