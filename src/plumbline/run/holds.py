"""Open holds, as the summary and `plumbline holds` show them."""

from collections.abc import Iterator

from plumbline.sql import Connection, Row, rows
from plumbline.text import printable


def open_holds(connection: Connection) -> list[Row]:
    return rows(connection, "from audit.holds where status = 'open' order by family, subject, period_end, hold_id")


def hold_lines(holds: list[Row]) -> Iterator[str]:
    for hold in holds:
        yield f"HELD {hold['subject']} from {hold['period_end']} ({hold['check_name']}, hold {hold['hold_id']})"
        yield from (f"  {printable(text)}" for text in (hold["message"], hold["remedy"]) if text)
    if len(holds) > 1:
        yield "One `plumbline decide accept` can name several holds. `plumbline site` draws each against its history."
