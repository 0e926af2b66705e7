"""A Japanese town's list of evacuees: a Next.js page whose people stand only in its data script."""

from http import HTTPStatus

from samples.exchange import Reply, Request, refusal
from samples.pages import render
from samples.roster import roster

_NOTICES = [
    {"日付": "２０２６年７月９日", "内容": "給水車は午前９時に到着します。"},
    {"日付": "２０２６年７月８日", "内容": "第二体育館を避難所として開設しました。"},
]


def respond(request: Request) -> Reply:
    if request.path == "/hinanjo":
        return refusal(HTTPStatus.PERMANENT_REDIRECT, {"Location": "/hinanjo/"})
    if request.path != "/hinanjo/":
        return refusal(HTTPStatus.NOT_FOUND)
    people = roster("hinanjo.json", request.day)
    data = {
        "props": {"pageProps": {"お知らせ": _NOTICES, "避難者": people, "件数": len(people)}, "__N_SSP": True},
        "page": "/",
        "query": {},
        "buildId": "mihon-2026",
    }
    return Reply(render("hinanjo.html", data=data).encode())
