"""An evacuation centres' register, in Japanese."""

from adapters import Adapter


class HinanjoAdapter(Adapter):
    source_name = "避難所名簿"
    site = "hinanjo.example.org"
    language, region = "ja", "JP"
    key = "受付番号"
    fields = {"full_name": "氏名", "status": "安否"}
