"""The status page: one file with no scripts, no outside resources and no personal details."""

from pathlib import Path

from jinja2 import Environment, PackageLoader, StrictUndefined

from pfif_out.formats.files import whole_file
from pfif_out.health.overview import COVERED_FIELDS, Overview, field_coverage
from pfif_out.ledger.database import Ledger
from pfif_out.model.records import Status

_LABELS = {
    Status.BELIEVED_MISSING: "Missing",
    Status.INFORMATION_SOUGHT: "Information sought",
    Status.BELIEVED_ALIVE: "Believed alive",
    Status.IS_NOTE_AUTHOR: "Wrote a note themselves",
    Status.BELIEVED_DEAD: "Believed dead",
    "no status": "No status",
    "age": "Age",
    "sex": "Sex",
    "date_of_birth": "Birth date",
    "home_city": "City",
    "photo_url": "Photo",
    "source_url": "Link",
}


def write_page(ledger: Ledger, overview: Overview, path: Path) -> None:
    environment = Environment(
        loader=PackageLoader("pfif_out.health", "."), autoescape=True, undefined=StrictUndefined, trim_blocks=True
    )
    environment.filters["number"] = "{:,}".format
    environment.filters["time"] = lambda timestamp: f"{timestamp[:10]} {timestamp[11:16]} UTC"
    template = environment.get_template("page.html")
    page = template.render(overview=overview, coverage=field_coverage(ledger), fields=COVERED_FIELDS, labels=_LABELS)
    with whole_file(path) as file:
        file.write(page.encode())
