"""One crawl of one source: what joins Scrapy to the adapters and the ledger, and watches for lost people."""
