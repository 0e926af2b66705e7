"""A Colombian hospital network: a page that links the day's workbook of admissions, one tab for each hospital."""

from contextlib import suppress
from datetime import date, time
from http import HTTPStatus

from samples.exchange import Reply, Request, refusal
from samples.pages import render
from samples.roster import roster
from samples.workbook import CONTENT_TYPE, Cell, workbook

_FILE_NAMES = {1: "pacientes_2026-06-27.xlsx", 2: "pacientes_2026-06-28.xlsx"}


def respond(request: Request) -> Reply:
    link = f"archivos/{_FILE_NAMES[request.day]}"
    if request.path == "/hospital":
        return refusal(HTTPStatus.MOVED_PERMANENTLY, {"Location": "/hospital/"})
    if request.path == "/hospital/":
        return Reply(render("hospital_central.html", link=link).encode())
    if request.path == f"/hospital/{link}":
        return Reply(workbook(_tabs(request.day)), CONTENT_TYPE)
    return refusal(HTTPStatus.NOT_FOUND)


def _tabs(day: int) -> dict[str, list[list[Cell]]]:
    hospitals: dict[str, list[dict[str, str]]] = {}
    for row in roster("hospital_central.csv", day):
        hospitals.setdefault(row.pop("hospital"), []).append(row)
    return {hospital: _tab(hospital, patients) for hospital, patients in hospitals.items()}


def _tab(hospital: str, patients: list[dict[str, str]]) -> list[list[Cell]]:
    numbered: list[list[Cell]] = [[serial, *map(_typed, row.values())] for serial, row in enumerate(patients, 1)]
    return [
        ["RED HOSPITALARIA DE EJEMPLO - LA GUAJIRA"],
        [f"Pacientes ingresados por la emergencia - {hospital}"],
        [],
        ["N°", *patients[0]],
        *numbered,
        ["", "TOTAL", len(patients)],
    ]


def _typed(text: str) -> Cell:
    """Does what a spreadsheet does to typing: what looks like a number, date or time becomes one."""
    for parse in (int, date.fromisoformat, time.fromisoformat):
        with suppress(ValueError):
            return parse(text)
    return text
