"""Foreign rows to persons and notes. No network and no database."""

from adapters.adapter import Adapter
from adapters.row import HEADING, TAB, URL_ID, Row
from pfif_out.model.records import Status

__all__ = ["HEADING", "TAB", "URL_ID", "Adapter", "Row", "Status"]
