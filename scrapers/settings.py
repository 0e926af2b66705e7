"""Scrapy's settings: good manners and safety by default. `addons.py` adds what depends on the source."""

from pfif_out.model.version import user_agent

BOT_NAME = "pfif-harvest"
SPIDER_LOADER_CLASS = "scrapers.spiderloader.SourceLoader"
COMMANDS_MODULE = "pfif_harvest.scrapy_commands"
ADDONS = {"scrapers.addons.HarvestAddon": 0}

# The add-on puts these into Scrapy's settings of the same names. Here, a spider's `custom_settings` cannot drop them.
PFIF_DOWNLOADER_MIDDLEWARES = {
    "scrapers.middlewares.LostPageMiddleware": 10,
    "scrapers.middlewares.AllowedHostsMiddleware": 50,
    # Ours also covers redirects and retries, and says when a page is lost by it.
    "scrapy.downloadermiddlewares.offsite.OffsiteMiddleware": None,
    "scrapers.middlewares.BackoffMiddleware": 560,
    "scrapers.middlewares.SavedPagesMiddleware": 950,
}
PFIF_SPIDER_MIDDLEWARES = {"scrapers.middlewares.RowOriginMiddleware": 950}
# A user's pipelines have numbers from 0 to 1000, and so run between these.
PFIF_ITEM_PIPELINES = {"scrapers.pipelines.RememberRowPipeline": -1, "scrapers.pipelines.BatchPipeline": 1001}

USER_AGENT = user_agent()
ROBOTSTXT_OBEY = True
AUTOTHROTTLE_ENABLED = True
AUTOTHROTTLE_START_DELAY = 1.0
AUTOTHROTTLE_TARGET_CONCURRENCY = 2.0
# Registries start refusing near 120 requests a minute.
DOWNLOAD_DELAY = 0.6
CONCURRENT_REQUESTS_PER_DOMAIN = 4
DEFAULT_REQUEST_HEADERS = {"Accept": "*/*"}
RETRY_TIMES = 3
# Seconds before the first retry, doubled for each one after it.
PFIF_RETRY_PAUSE = 0.25
# A Retry-After of more seconds than this loses the page for this run.
PFIF_MAX_RETRY_AFTER = 300

# Scrapy starts this many tasks for every reply, and a page is usually one item.
CONCURRENT_ITEMS = 1
# Scrapy would read the source code of our callback again for every page.
WARN_ON_GENERATOR_RETURN_VALUE = False
# It would write every request out a second time, to count bytes that nothing reads.
DOWNLOADER_STATS = False

DOWNLOAD_VERIFY_CERTIFICATES = True
TELNETCONSOLE_ENABLED = False
REMOTE_CONTROL_ENABLED = False
DOWNLOAD_MAXSIZE = 64 * 1024 * 1024
DOWNLOAD_WARNSIZE = 0
DOWNLOAD_TIMEOUT = 60
DOWNLOAD_HANDLERS = dict.fromkeys(("file", "ftp", "s3", "data"))
# Scrapy drops longer addresses without a word, and cursors can be long.
URLLENGTH_LIMIT = 0
# An address can hold a key.
REFERRER_POLICY = "strict-origin"

# Scrapy's own messages quote addresses and items. Each run ends with our account of it instead.
LOG_LEVEL = "CRITICAL"
LOG_FORMATTER = "scrapers.logformatter.DiscreetFormatter"
