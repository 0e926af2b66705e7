"""A list's rows on their way into the ledger, or into a preview, whether a file or a crawl brought them."""
