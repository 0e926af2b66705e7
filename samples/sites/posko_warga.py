"""An Indonesian relief post's table behind PostgREST: `select`, `order`, `limit`, `offset` and exact counts."""

from http import HTTPStatus
from operator import itemgetter

from samples.exchange import Reply, Request, json_reply, refusal, whole_number
from samples.roster import Row, roster

_KEY = "sample-key"
_MAX_ROWS = 10
_PARAMETERS = {"select", "order", "limit", "offset"}


def respond(request: Request) -> Reply:
    if request.path != "/posko/rest/v1/warga":
        return refusal(HTTPStatus.NOT_FOUND)
    if request.headers.get("apikey") != _KEY:
        message = "Invalid API key" if "apikey" in request.headers else "No API key found in request"
        return json_reply({"message": message, "hint": "Send the `apikey` request header."}, HTTPStatus.UNAUTHORIZED)
    # Refused, since a filter that was ignored would look as if it had matched every row.
    if filters := sorted(request.query.keys() - _PARAMETERS):
        return _error("PGRST100", f"this sample has no filters: {', '.join(filters)}")
    limit = whole_number(request.query.get("limit", str(_MAX_ROWS)))
    offset = whole_number(request.query.get("offset", "0"))
    if limit is None or offset is None:
        return _error("PGRST100", "limit and offset must be whole numbers")
    try:
        rows = _ordered(roster("posko_warga.json", request.day), request.query.get("order", "id"))
        rows = _selected(rows, request.query.get("select", "*"))
    except KeyError as column:
        return _error("42703", f"column warga.{column.args[0]} does not exist")
    except ValueError as fault:
        return _error("PGRST100", str(fault))

    shown = rows[offset : offset + min(limit, _MAX_ROWS)]
    counted = "count=exact" in request.headers.get("prefer", "")
    span = f"{offset}-{offset + len(shown) - 1}" if shown else "*"
    headers = {"Content-Range": f"{span}/{len(rows) if counted else '*'}"}
    if counted and offset > len(rows):
        status = HTTPStatus.REQUESTED_RANGE_NOT_SATISFIABLE
        return _error("PGRST103", "Requested range not satisfiable", status, headers)
    partial = counted and len(shown) < len(rows)
    return json_reply(shown, HTTPStatus.PARTIAL_CONTENT if partial else HTTPStatus.OK, headers)


def _ordered(rows: list[Row], order: str) -> list[Row]:
    # Sorting is stable, so taking the terms from last to first leaves the first in charge.
    for term in reversed(order.split(",")):
        column, *options = term.split(".")
        if not {"asc", "desc", "nullsfirst", "nullslast"}.issuperset(options):
            raise ValueError(f"failed to parse order ({order})")
        descending = "desc" in options
        nulls = [row for row in rows if row[column] is None]
        filled = sorted((row for row in rows if row[column] is not None), key=itemgetter(column), reverse=descending)
        nulls_first = "nullsfirst" in options or (descending and "nullslast" not in options)
        rows = nulls + filled if nulls_first else filled + nulls
    return rows


def _selected(rows: list[Row], select: str) -> list[Row]:
    return rows if select == "*" else [{column: row[column] for column in select.split(",")} for row in rows]


def _error(
    code: str, message: str, status: HTTPStatus = HTTPStatus.BAD_REQUEST, headers: dict[str, str] | None = None
) -> Reply:
    return json_reply({"code": code, "details": None, "hint": None, "message": message}, status, headers)
