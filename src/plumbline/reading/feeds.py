"""The feeds, as models/sources declares them."""

from dataclasses import dataclass
from functools import cache
from typing import Any

from plumbline.errors import PlumblineError
from plumbline.project import declared_sources

# Added to every feed's table by the reader, not read from the file.
BOOKKEEPING = ("row_id", "file_id", "row_number", "problem", "problem_detail")


@dataclass(frozen=True)
class Column:
    name: str
    data_type: str
    description: str
    kind: str
    required: bool = False  # the file must have it
    may_be_blank: bool = False  # for a required column whose cells can be empty
    never_blank: bool = False  # the file need not have it, but if it does, every row must fill it
    descriptive: bool = False  # a row is sound without it, so an unreadable cell is left empty with a warning
    any_currency: bool = False  # other amounts are dollars, and another currency's sign is an error
    required_unless: str | None = None  # the file must have it, or else this other column
    aliases: tuple[str, ...] = ()
    values: tuple[str, ...] = ()
    sign: str | None = None  # "positive" or "not_negative"
    from_file_name: bool = False
    never_inherited: bool = False  # it means something only beside its own row's other cells


@dataclass(frozen=True)
class EditionRule:
    """How a file's rows are matched with those of other files. Each text is SQL on the feed's columns."""

    key: str
    date: str = "null"
    likeness: str | None = None  # what stays the same when a row's key is corrected
    are_events: bool = False  # one row too many or too few moves an index
    period: str | None = None  # the time that a row is about, in a feed that has no dates
    place: str = "null"  # files about different places need not be compared
    kind: str = "0"  # rows of different kinds can share a key, and do not compete
    figures: str | None = None  # the cells in which a disagreement matters, if not all of them
    asks_on_conflict: bool = True  # otherwise the feed's own models settle files that arrive together and disagree
    are_sales: bool = False  # a register's downloads are many, and each lacks a few rows of the last
    without_id: dict[str, str] | None = None  # the `key` and `likeness` of the rows that meet its condition, `when`

    def keys(self) -> list[tuple[str, str, str | None]]:
        """Each kind of row, as a condition, with its key and its likeness."""
        if not (other := self.without_id):
            return [("true", self.key, self.likeness)]
        return [(f"not ({other['when']})", self.key, self.likeness), (other["when"], other["key"], other["likeness"])]


@dataclass(frozen=True)
class Feed:
    name: str
    columns: tuple[Column, ...]
    dated_by: str | None  # the column that says how far a file's data reach
    tolerant: bool  # a few unreadable rows are set aside; otherwise one stops the family
    edition: EditionRule

    @property
    def named_for_ticker(self) -> bool:
        return any(column.from_file_name for column in self.columns)


def _column(declared: dict[str, Any]) -> Column:
    meta = dict(declared.get("config", {}).get("meta", {}))
    kind = meta.pop("kind", {"varchar": "text", "double": "number"}.get(declared["data_type"], declared["data_type"]))
    options: dict[str, Any] = {key: tuple(value) if isinstance(value, list) else value for key, value in meta.items()}
    return Column(declared["name"], declared["data_type"], declared["description"], kind, **options)


@cache
def feeds() -> dict[str, Feed]:
    found = {}
    for table in declared_sources().values():
        if table["source"] == "inbox":
            meta = table.get("config", {}).get("meta", {})
            columns = tuple(_column(column) for column in table["columns"] if column["name"] not in BOOKKEEPING)
            # Decisions have no editions: one is taken back by revoking it.
            edition = EditionRule(**meta.get("edition", {"key": ""}))
            found[table["name"]] = Feed(
                table["name"], columns, meta.get("dated_by"), meta.get("tolerant", False), edition
            )
    return found


def feed_named(name: str) -> Feed:
    if name not in feeds():
        raise PlumblineError(f"There is no feed {name!r}. The feeds: {', '.join(sorted(feeds()))}.")
    return feeds()[name]
