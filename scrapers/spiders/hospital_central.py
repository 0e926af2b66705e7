"""A page that links a workbook, under a new name each day."""

from adapters.sites.hospital_central import HospitalCentralAdapter
from scrapers import FileSpider


class HospitalCentralSpider(FileSpider):
    name = "hospital_central"
    start_urls = ["http://127.0.0.1:8765/hospital/"]
    links = "a.descarga"
    adapter = HospitalCentralAdapter
