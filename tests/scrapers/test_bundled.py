"""Every bundled source against its sample, and `pfif check`."""

import json
import pkgutil
import statistics
from pathlib import Path

import pytest

from adapters import sites
from pfif_cli.demo import KEYS, add_sample_sources
from pfif_harvest.sources.dry_runs import check_sources
from samples import SITES
from scrapers import spiders
from scrapers.crawl.saved_pages import SavedPages
from tests.support.site import paged_table
from tests.support.workspace import invented_rows

BUNDLED = [module.name for module in pkgutil.iter_modules(spiders.__path__)]
ACCEPTED = Path(__file__).with_name("accepted")


def accepted_output(desk, name, url):
    pages = SavedPages.open(desk.workspace.pages(name, "accepted"))
    output = json.loads(json.dumps(pages.fact("output")).replace(url, ""))
    pages.close()
    return dict(sorted(output.items()))


@pytest.mark.parametrize("name", BUNDLED)
def test_a_bundled_source_replays_to_the_output_kept_for_its_sample(desk, samples, monkeypatch, name):
    assert name in SITES, "a bundled source needs a sample site"
    monkeypatch.setenv("POSKO_KEY", KEYS["POSKO_KEY"])
    add_sample_sources(desk.root, samples.url)
    assert desk.crawl(name).counts.new == SITES[name].people[0]
    samples.day = 2
    [check] = check_sources(desk.workspace, [name], accept=False, latest=False)
    assert (check.faults, check.differences) == ([], [])
    lines = [
        json.dumps({place: fields}, ensure_ascii=False)
        for place, fields in accepted_output(desk, name, samples.url).items()
    ]
    (actual := desk.root / f"{name}.jsonl").write_text("\n".join(lines) + "\n", encoding="utf-8")
    kept = ACCEPTED / actual.name
    assert kept.exists() and lines == kept.read_text(encoding="utf-8").splitlines(), (
        f"if it is right, copy {actual} to {kept}"
    )


def test_the_median_bundled_source_is_25_lines_or_fewer():
    def lines(package, name):
        return sum(map(bool, Path(package.__path__[0], f"{name}.py").read_text(encoding="utf-8").split("\n")))

    assert statistics.median(lines(spiders, name) + lines(sites, name) for name in BUNDLED) <= 25


def test_sample_sources_never_run_in_a_users_workspace(desk):
    assert desk.crawl() == {}
    desk.pfif("run", "bayou_shelter", expect=2)


def test_check_shows_a_change_field_by_field_offline_until_it_is_accepted(desk, site):
    site.pages["/list"] = paged_table(invented_rows(12, Date="2 hours ago"))
    desk.source("board", "TableSpider", f"{site.url}/list")
    assert "no saved pages" in desk.pfif("check", expect=1).stdout
    desk.crawl()
    site.asked.clear()
    assert "12 rows, unchanged" in desk.pfif("check").stdout
    desk.source("board", "TableSpider", f"{site.url}/list", adapter='statuses = {"Missing": Status.BELIEVED_DEAD}')
    assert "note 1 status\n    - believed_missing\n    + believed_dead" in desk.pfif("check", expect=1).stdout
    desk.pfif("check", "--accept")
    desk.pfif("check")
    assert site.asked == []
