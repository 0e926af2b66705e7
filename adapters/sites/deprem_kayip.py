"""Notices in Turkish, whose id is in the page's address."""

from adapters import Adapter


class DepremKayipAdapter(Adapter):
    source_name = "Deprem Kayıp İlanları"
    site = "depremkayip.example.org"
    language, region = "tr", "TR"
    fields = {"status": "Durum"}
