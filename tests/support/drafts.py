"""`pfif new` and then a run with no edit, and the pages to try them on."""

from pfif_harvest.scaffolding.creating import create_source

CARD = '<div class="who"><h3>{Name}</h3><p>Age: {Age}</p><p>Status: {Status}</p></div>'
# The same card, drawn by a page's script.
DRAW = (
    "const draw = rows => rows.map(row => `<div class='who'><h3>${row.Name}</h3><p>Age: ${row.Age}</p>"
    "<p>Status: ${row.Status}</p></div>`).join('');"
)


def each(template, rows):
    return "".join(template.format(**row) for row in rows)


def drafted(desk, url, **locale):
    """The source's text, and its shape."""
    path, shape = create_source(desk.workspace, "made", url, locale, "")
    return path.read_text(encoding="utf-8"), shape


def published(desk):
    return {(one.full_name, one.age or "", (one.status or "").removeprefix("believed_")) for one in desk.persons()}


def expected(rows):
    outcomes = {"Missing": "missing", "Found safe": "alive", "Deceased": "dead"}
    return {(row["Name"], row["Age"], outcomes.get(row["Status"], "")) for row in rows}


def mixed(rows):
    """Every third is found."""
    return [{**row, "Status": "Found safe" if at % 3 == 2 else "Missing"} for at, row in enumerate(rows)]
