"""The mistakes in a spider class that Scrapy would pass over in silence."""

import difflib

from scrapy import Spider

from adapters import Adapter
from adapters.spelling import check_spelling, unused_attributes, users_classes
from pfif_out.model.errors import HarvestError, UsageError

# What we read from any spider, and what Scrapy does, though no base class has it.
_READ_FROM_ANY = ("adapter", "rolling", "encoding", "domain", "every", "time_limit", "key_env", "headers")
_READ_BY_SCRAPY = ("name", "start_urls", "allowed_domains", "handle_httpstatus_list", "download_delay", "closed")
_ONLY_IN_AN_ADAPTER = ("withhold", "withhold_minors")


def check_spider(spider: type[Spider]) -> None:
    name = spider.__name__
    adapter = getattr(spider, "adapter", Adapter)
    if not (isinstance(adapter, type) and issubclass(adapter, Adapter)):
        raise HarvestError(f"{name}.adapter must be a subclass of Adapter, with no brackets after it")
    if hasattr(spider, "start_requests"):
        raise HarvestError(f"{name} defines start_requests, which Scrapy no longer calls. Use `async def start`")
    bases = [base for base in spider.__mro__ if base not in users_classes(spider)]
    inherited = {attribute for base in bases for attribute in vars(base) if not attribute.startswith("_")}
    check_spelling(spider, inherited.union(_READ_FROM_ANY, _READ_BY_SCRAPY))
    for attribute, value in unused_attributes(spider).items():
        if isinstance(value, type) and issubclass(value, Adapter) and adapter is Adapter and attribute != "adapter":
            raise UsageError(f"{name} has an attribute {attribute}, which means nothing. Did you mean adapter?")
        if meant := difflib.get_close_matches(attribute, _ONLY_IN_AN_ADAPTER, 1, cutoff=0.8):
            raise UsageError(f"{name} has an attribute {attribute}, which does nothing. Put {meant[0]} in its adapter.")
