"""Hands each request to the site that owns its path, and serves the index and robots.txt."""

from collections.abc import Callable, Mapping
from http import HTTPStatus

from samples.catalog import APP, SITES
from samples.exchange import Reply, Request, refusal
from samples.pages import render
from samples.sites import (
    bayou_shelter,
    costa_busca,
    deprem_kayip,
    hinanjo,
    hospital_central,
    posko_warga,
    ridge_fire,
    secours_haiti,
    vale_abrigos,
)

_OWNERS: Mapping[str, Callable[[Request], Reply]] = {
    "bayou": bayou_shelter.respond,
    "costa": costa_busca.respond,
    "vale": vale_abrigos.respond,
    "deprem": deprem_kayip.respond,
    "hospital": hospital_central.respond,
    "hinanjo": hinanjo.respond,
    "secours": secours_haiti.respond,
    "posko": posko_warga.respond,
    "ridge": ridge_fire.respond,
}


def respond(request: Request) -> Reply:
    folder = request.path.removeprefix("/").partition("/")[0]
    if request.method == "POST" and folder != "secours":
        return refusal(HTTPStatus.METHOD_NOT_ALLOWED, {"Allow": "GET, HEAD"})
    if request.path == "/":
        return Reply(render("index.html", sites={**SITES, "ridge_fire": APP}, day=request.day).encode())
    if request.path == "/robots.txt":
        return Reply(f"User-agent: *\nDisallow: {deprem_kayip.LIST_PATH}\n".encode(), "text/plain; charset=utf-8")
    if folder in _OWNERS:
        return _OWNERS[folder](request)
    return refusal(HTTPStatus.NOT_FOUND)
