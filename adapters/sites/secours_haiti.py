"""A search service, in French."""

from adapters import Adapter


class SecoursHaitiAdapter(Adapter):
    source_name = "Secours Haïti"
    site = "secours.example.org"
    language, region = "fr", "HT"
    key = "id"
    fields = {"given_name": "prenom", "family_name": "nom", "status": "statut"}
