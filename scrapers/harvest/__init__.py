"""From rows to the ledger, whether a spider or a file gave them. Nothing here imports Scrapy."""
