"""Rows of different files that share a key: which is no news, and which disagree."""

from dataclasses import dataclass
from datetime import date

from plumbline.inputs import UNRELEASED
from plumbline.reading.feeds import Feed
from plumbline.run.editions.rulebook import rule
from plumbline.run.editions.terms import Withdrawals
from plumbline.sql import Connection, Row, rows, scalar


def files_so_far(feed: Feed, arrival: int, withdrawn: Withdrawals) -> str:
    return rule("files/files_so_far", feed=feed, arrival=arrival, unreleased=UNRELEASED, withdrawn=withdrawn.subjects)


def inheritable(feed: Feed) -> list[str]:
    return [
        column.name
        for column in feed.columns
        if not column.required and not column.never_inherited and column.name != "available_on"
    ]


def neighbours(connection: Connection, feed: Feed, files: str) -> list[Row]:
    """Each file whose dates and places meet those of a new one, which may itself be new."""
    return rows(connection, rule("files/neighbours", feed=feed, files=files, inheritable=inheritable(feed)))


@dataclass(frozen=True)
class Reach:
    """Some files, and the dates of the new ones, outside which their rows cannot overlap."""

    file_ids: list[int]
    first: date | None
    last: date | None


@dataclass
class Overlap:
    """Works on the temporary tables `known_files`, which has those that have arrived so far, and `pairs`."""

    connection: Connection
    feed: Feed
    stamp: str  # the columns that mark a row as this step's
    arrived: list[int]
    near: list[Row]

    @property
    def file_ids(self) -> list[int]:
        return [*self.arrived, *(row["file_id"] for row in self.near)]

    def reach(self, file_ids: list[int]) -> Reach:
        query = "select min(first_day), max(last_day) from known_files where is_new"
        ((first, last),) = self.connection.execute(query).fetchall()
        return Reach(file_ids, first, last)

    def _apply(self, name: str, **values: object) -> None:
        self.connection.execute(rule(name, feed=self.feed, stamp=self.stamp, **values))

    def meet(self) -> bool:
        """Makes `versions`: what each file says of each key that a new file shares with a foreign one. False if none can."""
        foreign = [row["file_id"] for row in self.near if row["is_foreign"]]
        resent = f"select row_id from raw.resent_rows where feed = '{self.feed.name}'"
        if not self.near or not (foreign or scalar(self.connection, f"select exists ({resent})")):
            return False
        gained = scalar(self.connection, rule("overlap/gained_columns"))
        reach = self.reach(self.file_ids)
        self._apply("overlap/contested_keys", reach=reach, gained=gained, foreign=foreign, arrived=self.arrived)
        return True

    def count_shared(self) -> None:
        """Makes `shared_counts`, with a row for each new file and each before it that has some of its keys."""
        self._apply("overlap/shared_counts", file_ids=self.file_ids)

    def keep_places(self, share: float, said: dict[str, str], returned: list[str]) -> None:
        """`said` has what the user has said of any new file, by its reading: that it `replaces` or `adds`."""
        self._apply("overlap/resent_rows", share=share)
        self._apply("overlap/words_between", share=share, said=said, returned=returned)
        self._apply("overlap/kept_places")

    def list_rivals(self, share: float) -> None:
        self._apply("overlap/rival_rows", share=share)
