"""Says, for each family and home market, what is published and what is overdue."""

from collections.abc import Callable

from plumbline.commands.warehouse import open_warehouse, today_in
from plumbline.sql import rows
from plumbline.text import printable
from plumbline.workspace import Workspace


def show_status(workspace: Workspace, say: Callable[[str], None]) -> bool:
    """Whether all is on time."""
    with open_warehouse(workspace) as connection:
        today, found = today_in(connection), rows(connection, "from marts.release_status order by family, subject")
    is_on_time = True
    for row in found:
        # The mart knows only the day of the last build.
        is_unbuilt = row["status"] == "not_due" and row["next_due_on"] <= today
        is_overdue = row["is_overdue"] or is_unbuilt
        parts = [f"published to {row['last_published']}" if row["last_published"] else "nothing published"]
        parts += [f"{row['next_period']} is due on {row['next_due_on']}"] if row["next_due_on"] else []
        reason = f"The last build was as of {row['as_of']}. Run plumbline build." if is_unbuilt else row["reason"]
        say(f"{'OVERDUE ' * is_overdue}{row['subject']}: {'; '.join(parts)}. {printable(reason or '')}".rstrip())
        is_on_time &= not is_overdue
    return is_on_time
