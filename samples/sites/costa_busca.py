"""A Venezuelan volunteers' registry: a JSON API in numbered pages that gives away more than it should."""

from base64 import b64decode
from http import HTTPStatus

from samples.exchange import Reply, Request, json_reply, refusal, whole_number
from samples.roster import roster

_PAGE_SIZE = 6
# One grey pixel stands for every photograph, so that the links work and show nobody.
_PHOTO = b64decode("iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGM4AQAAygDJmcpdfgAAAABJRU5ErkJggg==")


def respond(request: Request) -> Reply:
    rows = roster("costa_busca.json", request.day)
    if any(row["foto_url"] == request.path for row in rows):
        return Reply(_PHOTO, "image/png")
    if request.path != "/costa/api/personas":
        return refusal(HTTPStatus.NOT_FOUND)
    page = whole_number(request.query.get("page", "1"))
    if not page:
        return json_reply({"error": "page debe ser un entero mayor que 0"}, HTTPStatus.BAD_REQUEST)
    end = page * _PAGE_SIZE
    # Hidden people are counted and sent: the owners filter on `oculto` in their front end only.
    shown = rows[end - _PAGE_SIZE : end]
    return json_reply({"personas": shown, "total": len(rows), "page": page, "hasMore": end < len(rows)})
