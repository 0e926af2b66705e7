"""A Brazilian shelter network: cards with no ids, one page for each status, in a wrongly declared encoding."""

from http import HTTPStatus

from samples.exchange import Reply, Request, refusal
from samples.pages import render
from samples.roster import roster

_TITLES = {"desaparecidos": "Pessoas desaparecidas", "encontrados": "Pessoas encontradas"}


def respond(request: Request) -> Reply:
    page = request.path.removeprefix("/vale/")
    if page not in _TITLES:
        return refusal(HTTPStatus.NOT_FOUND)
    people = [row for row in roster("vale_abrigos.csv", request.day) if row["lista"] == page]
    html = render("vale_abrigos.html", title=_TITLES[page], people=people)
    # Wrong on purpose: pages saved on Windows, behind a server that calls everything UTF-8.
    return Reply(html.encode("cp1252"), "text/html; charset=utf-8")
