"""The status page: one file with no scripts, no outside resources and no personal details."""

from jinja2 import Environment, PackageLoader, StrictUndefined

from pfif_out.health.overview import COVERED_FIELDS, Overview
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


def render_page(overview: Overview, coverage: dict[str, dict[str, int]]) -> str:
    environment = Environment(
        loader=PackageLoader("pfif_out.health", "."), autoescape=True, undefined=StrictUndefined, trim_blocks=True
    )
    environment.filters["number"] = "{:,}".format
    environment.filters["time"] = lambda timestamp: f"{timestamp[:10]} {timestamp[11:16]} UTC"
    template = environment.get_template("page.html")
    return template.render(overview=overview, coverage=coverage, fields=COVERED_FIELDS, labels=_LABELS)
