"""A village command post's register, in Indonesian."""

from adapters import Adapter


class PoskoWargaAdapter(Adapter):
    source_name = "Posko Warga"
    site = "posko.example.org"
    language, region, timezone = "id", "ID", "Asia/Jakarta"
    key = "id"
    fields = {"full_name": "nama", "status": "status"}
