"""Admissions in Spanish, a tab for each hospital. A row's own remark beats the list's status."""

from adapters import TAB, Adapter, Status


class HospitalCentralAdapter(Adapter):
    source_name = "Red Hospitalaria: pacientes ingresados"
    site = "hospitales.example.org"
    language, region = "es", "CO"
    fields = {"family_name": "APELLIDO", "given_name": "NOMBRE", "text": "OBSERVACIONES", "last_known_location": TAB}
    status = Status.BELIEVED_ALIVE
    withhold = ["DIAGNÓSTICO"]
