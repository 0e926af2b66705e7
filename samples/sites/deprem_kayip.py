"""A Turkish earthquake registry: a page for each person, reached by the sitemap since robots may not read the list."""

from http import HTTPStatus

from samples.exchange import Reply, Request, refusal
from samples.pages import render
from samples.roster import roster

LIST_PATH = "/deprem/liste"


def respond(request: Request) -> Reply:
    people = {f"/deprem/kisi/{row.pop('id')}": row for row in roster("deprem_kayip.csv", request.day)}
    if request.path == "/deprem/sitemap.xml":
        sitemap = render("deprem_kayip_sitemap.xml", origin=request.origin, paths=["/deprem/hakkinda", *people])
        return Reply(sitemap.encode(), "application/xml; charset=utf-8")
    if request.path == "/deprem/hakkinda":
        return Reply(render("deprem_kayip.html", title="Hakkında").encode())
    if request.path == LIST_PATH:
        return Reply(render("deprem_kayip_list.html", title="Tüm ilanlar", people=people).encode())
    if person := people.get(request.path):
        name = person.pop("Ad Soyad")
        return Reply(render("deprem_kayip_person.html", title=name, details=person).encode())
    return refusal(HTTPStatus.NOT_FOUND)
