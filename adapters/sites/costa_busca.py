"""A volunteers' registry in Spanish, with nested updates, reporters and minors."""

from adapters import Adapter


class CostaBuscaAdapter(Adapter):
    source_name = "Costa Busca"
    site = "costabusca.example.org"
    language, region = "es", "VE"
    key = "id"
    fields = {"full_name": "nombre_completo", "status": "estado", "updates": "actualizaciones"}
    withhold_minors = True
