"""A wildfire registry that is a JavaScript app: its page is empty, and a script draws the cards from a paged API."""

from http import HTTPStatus

from samples.exchange import Reply, Request, json_reply, refusal, whole_number
from samples.pages import render
from samples.roster import roster

_USUAL_PAGE, _LARGEST_PAGE = 4, 10


def respond(request: Request) -> Reply:
    if request.path == "/ridge/":
        return Reply(render("ridge_fire.html").encode())
    if request.path == "/ridge/app.js":
        return Reply(render("ridge_fire.js").encode(), "text/javascript; charset=utf-8")
    if request.path != "/ridge/api/people":
        return refusal(HTTPStatus.NOT_FOUND)
    page = whole_number(request.query.get("page", "1"))
    size = whole_number(request.query.get("per_page", str(_USUAL_PAGE)))
    if not (page and size):
        return json_reply({"error": "page and per_page must be whole numbers above 0"}, HTTPStatus.BAD_REQUEST)
    rows, size = roster("ridge_fire.csv", request.day), min(size, _LARGEST_PAGE)
    return json_reply({"people": rows[(page - 1) * size : page * size], "total": len(rows)})
