"""A parish's shelter board, in English."""

from adapters import Adapter, Status


class BayouShelterAdapter(Adapter):
    source_name = "Bayou Parish shelter board"
    site = "bayou.example.org"
    language, region, timezone = "en", "US", "America/Chicago"
    key = "Case #"
    fields = {"full_name": "Name", "age": "Age", "status": "Condition", "last_known_location": "Shelter"}
    statuses = {"Checked in": Status.BELIEVED_ALIVE, "Transferred": None}
    keep = ["Wearing"]
    withhold = ["Medication"]
