"""Noticing that the clock has jumped ahead, before that erases everybody or dates records in the future."""

from sqlalchemy import func, select

from pfif_out.ledger.database import Ledger
from pfif_out.ledger.tables import State, clock, persons
from pfif_out.model.errors import HarvestError
from pfif_out.model.times import later

_TRUSTED = "trusted time"
_HOUR, _DAY = 3600, 86400
# Fewer than this is a trial, and soon imported again.
_FEWEST_AT_STAKE = 5


class ClockJumpError(HarvestError):
    """Most records are suddenly past their expiry. A workspace that has lain idle for months looks the same."""


def check_clock(ledger: Ledger, confirmed: bool = False) -> None:
    now, usual_gap = ledger.now(), ledger.workspace.config.expiry_days * _DAY / 4
    with ledger.reading() as view:
        trusted = view.get(_TRUSTED) or view.scalar(select(clock.c.entry_date)) or now
        is_known = bool(view.get(_TRUSTED))
        if now > later(trusted, usual_gap) and not confirmed:
            live = select(func.count()).select_from(persons).where(persons.c.state == State.LIVE)
            people, due = (view.execute(query).scalar_one() for query in (live, live.where(persons.c.expires <= now)))
            if due >= _FEWEST_AT_STAKE and due * 2 > people:
                raise ClockJumpError(
                    f"The clock says {now}, and the workspace was last used at {trusted}, so {due:,} of its {people:,}"
                    " records would expire at once. They are hidden, and nothing was erased. Set the clock right, or if"
                    " it is right, run `pfif push`, `run` or `import` with --confirm."
                )
    if not (is_known and trusted <= now < later(trusted, _HOUR)):
        with ledger.writing() as change:
            change.put(_TRUSTED, now)
