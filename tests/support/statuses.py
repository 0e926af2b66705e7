"""Short names for the statuses, and ways to see what became of a list."""

import json

from tests.support.workspace import invented_name

ALIVE, DEAD, MISSING = "believed_alive", "believed_dead", "believed_missing"


def status_of(desk, cells, **declared):
    """The status of one invented person with these cells."""
    desk.load(json.dumps([{"name": "Ana Prueba", **cells}]), **declared)
    return desk.person().status


def statuses(desk):
    return [person.status for person in desk.persons()]


def questions(desk):
    return [(finding.concern, finding.subject) for finding in desk.findings() if finding.answers]


def options(desk):
    return [answer.option for finding in desk.findings() for answer in finding.answers]


def column(desk, header, values, **declared):
    """Imports an invented person for each value, and says what became of the column."""
    rows = [{"Name": invented_name(number), header: value} for number, value in enumerate(values)]
    return dict(desk.load(rows, **declared).columns)[header]
