"""Reads whole files as a build would, into a table for each feed, before anything is copied."""

from collections.abc import Sequence
from pathlib import Path

from plumbline.commands.add.kinds import Kind
from plumbline.project import table_definition
from plumbline.reading.feeds import feeds
from plumbline.reading.layouts.layout import Layout
from plumbline.reading.reader import Part, Source, read_file
from plumbline.sql import Connection, scalar


def rows_of(feed: str, file_ids: Sequence[int]) -> str:
    return f"(from read_{feed} where file_id in ({', '.join(map(str, file_ids)) or 'null'}))"


def read_whole(connection: Connection, kind: Kind, path: Path, lookups: Sequence[Path], scratch: Path) -> list[Part]:
    connection.execute(f"create table if not exists read_{kind.feed} ({table_definition('raw.' + kind.feed)})")
    beside = tuple((file.name, file) for file in lookups)
    source = Source(feeds()[kind.feed], ascii(str(path)), path.name, path, Layout(**kind.settings), beside)
    return read_file(connection, source, f"read_{kind.feed}", scratch)


def covers(connection: Connection, feed: str, new: Sequence[int], old: Sequence[int]) -> bool:
    """Whether the new file spans the old one's dates and repeats most of its rows, as a corrected or longer one does."""
    rule = feeds()[feed].edition
    if not rule.key:
        return False
    facts = f"select hash({rule.key}) as key, hash({rule.likeness or rule.key}) as likeness, ({rule.date})::date as day"
    return scalar(
        connection,
        f"""with later as ({facts} from {rows_of(feed, new)} where problem is null),
            earlier as ({facts} from {rows_of(feed, old)} where problem is null)
        select count(*) filter (key in (select key from later) or likeness in (select likeness from later)) > count(*) / 2
            and coalesce(min(day) >= (select min(day) from later) and max(day) <= (select max(day) from later), true)
        from earlier""",
    )
