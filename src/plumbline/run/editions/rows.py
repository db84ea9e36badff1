"""Writes values as SQL for the rules, and measures a file as it is read."""

from collections.abc import Iterable, Mapping

from plumbline.reading.feeds import Feed
from plumbline.sql import literal


def in_files(file_ids: Iterable[int]) -> str:
    return f"file_id in ({', '.join(map(str, sorted(set(file_ids)))) or 'null'})"


def day_of(feed: Feed) -> str:
    return f"({feed.edition.period or feed.edition.date})::date"


# Not a rule file: it is stored when a file is read, and a change of rule only settles files again.
def extent(feed: Feed, file_id: int) -> str:
    """The dates and places of a file, which show cheaply that most files have nothing to do with one another."""
    return f"""select
            min(day) as first_day, quantile_disc(day, 0.5) as middle_day, max(day) as last_day,
            min(place) as first_place, max(place) as last_place
        from (
            select {day_of(feed)} as day, ({feed.edition.place})::varchar as place
            from raw.{feed.name} where file_id = {file_id} and problem is null
        )"""


def told_rows(said: Mapping[str, str]) -> str:
    """The table `told`: what the user has said of each file."""
    pairs = ", ".join(f"({literal(reading)}, {literal(answer)})" for reading, answer in said.items())
    return f"(values {pairs or '(null::varchar, null::varchar)'}) as told (reading, answer)"
