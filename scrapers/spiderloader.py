"""Finding the sources in a workspace's `sources/`, with no registration. A broken file breaks only itself."""

import builtins
import importlib.util
import sys
from pathlib import Path
from types import ModuleType
from typing import Self

from scrapy import Request, Spider
from scrapy.settings import BaseSettings
from scrapy.utils.conf import closest_scrapy_cfg
from scrapy.utils.spider import iter_spider_classes

from pfif_out.model.drafts import check_source_name
from pfif_out.model.errors import HarvestError
from pfif_out.model.times import parse_duration
from pfif_out.model.tracebacks import where_raised
from scrapers.exceptions import SourceError
from scrapers.source_files import source_files

_PACKAGE = "pfif_sources"


def workspace_root(settings: BaseSettings) -> Path:
    return Path(settings.get("PFIF_WORKSPACE") or Path(closest_scrapy_cfg() or "scrapy.cfg").parent)


def _import(path: Path) -> ModuleType:
    # A package of their own lets sources share code, as in `from ._shared import WORDS`.
    package = sys.modules.setdefault(_PACKAGE, ModuleType(_PACKAGE))
    package.__path__ = [str(path.parent)]
    spec = importlib.util.spec_from_file_location(f"{_PACKAGE}.{path.stem}", path)
    assert spec
    module = sys.modules[spec.name] = importlib.util.module_from_spec(spec)
    # Not through the cache of bytecode, which misses an edit of the same length within one second.
    exec(compile(path.read_bytes(), path, "exec"), module.__dict__)
    return module


def spiders_in(path: Path) -> list[type[Spider]]:
    try:
        spiders = list(iter_spider_classes(_import(path)))
    except SyntaxError as error:
        raise SourceError(
            f"sources/{path.name} cannot be imported: SyntaxError at line {error.lineno}", str(error.msg)
        ) from None
    except (Exception, SystemExit) as error:
        raise SourceError(f"sources/{path.name} cannot be imported: {where_raised(error)}", str(error)) from None
    if not spiders:
        raise SourceError(
            f"sources/{path.name} has no spider with a name. If it is only shared code, start its name with _"
        )
    for spider in spiders:
        try:
            check_source_name(spider.name)
            for attribute in ("every", "time_limit"):
                parse_duration(getattr(spider, attribute, "") or "1s")
        except HarvestError as error:
            raise SourceError(f"sources/{path.name}: {error}") from None
    return spiders


class SourceLoader:
    """Scrapy's view of the workspace, for `scrapy crawl` and Scrapyd."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder

    @classmethod
    def from_settings(cls, settings: BaseSettings) -> Self:
        return cls(workspace_root(settings) / "sources")

    def _spiders(self, first: str = "") -> builtins.list[type[Spider]]:
        found = []
        for path in sorted(source_files(self._folder), key=lambda path: path.stem != first):
            try:
                found += spiders_in(path)
            except SourceError:
                if path.stem == first:
                    raise
            if any(spider.name == first for spider in found):
                break
        return found

    def load(self, spider_name: str) -> type[Spider]:
        return {spider.name: spider for spider in self._spiders(spider_name)}[spider_name]

    def find_by_request(self, request: Request) -> builtins.list[str]:
        return [spider.name for spider in self._spiders() if spider.handles_request(request)]

    def list(self) -> builtins.list[str]:
        return [spider.name for spider in self._spiders()]
