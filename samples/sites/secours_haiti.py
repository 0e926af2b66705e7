"""A Haitian relief group's search API: JSON by POST only, paged by an opaque cursor."""

import json
from base64 import urlsafe_b64encode
from http import HTTPStatus

from samples.exchange import Reply, Request, json_reply, refusal
from samples.roster import roster

_PAGE_SIZE = 10


def respond(request: Request) -> Reply:
    if request.path != "/secours/api/recherche":
        return refusal(HTTPStatus.NOT_FOUND)
    if request.method != "POST":
        advice = 'Utilisez POST avec un corps JSON : {"limit": 10, "cursor": null}'
        return json_reply({"erreur": advice}, HTTPStatus.METHOD_NOT_ALLOWED, {"Allow": "POST"})
    try:
        search = json.loads(request.body)
    except ValueError:
        search = None
    if not isinstance(search, dict):
        return _bad_request("Le corps doit être un objet JSON")
    limit, cursor = search.get("limit", _PAGE_SIZE), search.get("cursor")
    if type(limit) is not int or limit < 1:
        return _bad_request("limit doit être un entier positif")

    rows = roster("secours_haiti.json", request.day)
    cursors = [urlsafe_b64encode(f"apres:{row['id']}".encode()).decode() for row in rows]
    if cursor and cursor not in cursors:
        return _bad_request("Curseur inconnu")
    start = cursors.index(cursor) + 1 if cursor else 0
    end = start + min(limit, _PAGE_SIZE)
    return json_reply({"data": rows[start:end], "next_cursor": cursors[end - 1] if end < len(rows) else None})


def _bad_request(reason: str) -> Reply:
    return json_reply({"erreur": reason}, HTTPStatus.BAD_REQUEST)
