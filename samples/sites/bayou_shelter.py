"""A Louisiana parish's shelter board: an HTML table, ten rows a page, inside a layout table."""

from http import HTTPStatus

from samples.exchange import Reply, Request, refusal, whole_number
from samples.pages import render
from samples.roster import roster

_PAGE_SIZE = 10


def respond(request: Request) -> Reply:
    rows = roster("bayou_shelter.csv", request.day)
    page = whole_number(request.query.get("page", "1")) or 1
    start = (page - 1) * _PAGE_SIZE
    shown = rows[start : start + _PAGE_SIZE]
    if request.path != "/bayou/board" or not shown:
        return refusal(HTTPStatus.NOT_FOUND)
    html = render(
        "bayou_shelter.html", rows=shown, page=page, first=start + 1, last=start + len(shown), total=len(rows)
    )
    return Reply(html.encode())
