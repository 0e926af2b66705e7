"""What the product is compared with, each as a whole program."""

BARE_SPIDER = """
import scrapy

class Bare(scrapy.Spider):
    name = "bare"
    start_urls = [{url!r}]

    def parse(self, response):
        names = response.css("th::text").getall()
        for row in response.css("tbody tr"):
            yield dict(zip(names, row.css("td::text").getall()))
        yield from response.follow_all(css="a[rel=next]")
"""

OUR_SOURCE = """
from adapters import Adapter
from scrapers import TableSpider

class BoardAdapter(Adapter):
    language, region, timezone = "en", "US", "America/Chicago"

class Board(TableSpider):
    name = "board"
    start_urls = [{url!r}]
    adapter = BoardAdapter
"""

LIBRARY_LOOP = """
import csv, sys, dateparser, nameparser, phonenumbers

for row in csv.DictReader(open(sys.argv[1])):
    dateparser.parse(row["Updated"])
    nameparser.parse(row["Name"])
    phonenumbers.format_number(phonenumbers.parse(row["Contact phone"], "US"), phonenumbers.PhoneNumberFormat.E164)
"""

EMPTY_PASS = """
import sys
from lxml import etree

for _ in etree.iterparse(sys.argv[1]):
    pass
"""
