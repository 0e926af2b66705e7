"""Lists in Portuguese with no ids, whose status is the page that they are on."""

from adapters import Adapter, Status


class ValeAbrigosAdapter(Adapter):
    source_name = "Vale Abrigos"
    site = "valeabrigos.example.org"
    language, region, timezone = "pt", "BR", "America/Sao_Paulo"
    lists = {"desaparecidos": Status.BELIEVED_MISSING, "encontrados": Status.BELIEVED_ALIVE}
