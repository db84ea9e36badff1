"""A layout's regular expressions. DuckDB's RE2 runs them in linear time, so none can run away."""

import re
from functools import cache

import duckdb

from plumbline.sql import Connection, literal, scalar

GROUP = re.compile(r"\\(\d)")
WIDE_DIGITS = "".join(chr(0xFF10 + digit) for digit in range(10))


@cache
def group_count(pattern: str) -> int:
    """Counts as far as the 9 that `becomes` can name. Raises ValueError for a bad pattern."""
    if "C" in re.findall(r"\\(.)", pattern):
        raise ValueError(r"\C would cut a character in two. Use . for any character")
    with duckdb.connect(config={"threads": 1}) as connection:
        try:
            connection.execute(f"select regexp_matches('', {literal(pattern)})")
        except (duckdb.Error, UnicodeError, TypeError) as error:
            cause = str(error).splitlines()[0].partition("Error: ")[2][:80]
            raise ValueError(
                f"it is not a regular expression in RE2's syntax, which has no lookaround or backreferences ({cause})"
            ) from None
        for count in range(9):
            try:
                connection.execute("select regexp_extract_all('', ?, ?::integer)", ["|" + pattern, count + 1])
            except duckdb.InvalidInputException:
                return count
    return 9


def valid_pattern(pattern: str) -> str:
    group_count(pattern)
    return pattern


def require_groups(pattern: str | None, becomes: str | None) -> None:
    if pattern is None:
        if becomes is not None:
            raise ValueError("`becomes` needs a `pattern`")
    elif becomes is None:
        # No joiner is safe to assume: a hyphen would make January of a first quarter.
        if group_count(pattern) > 1:
            raise ValueError(r"its `pattern` has several groups, so it needs a `becomes` such as '\1-\2'")
    elif (last := max(map(int, GROUP.findall(becomes)), default=0)) > group_count(pattern):
        raise ValueError(f"`becomes` names group {last}, which its `pattern` lacks")


def matches(connection: Connection, pattern: str, cells: list[str]) -> int:
    query = "select count(*) from unnest(?::varchar[]) as cells(cell) where regexp_matches(cell, ?)"
    return int(scalar(connection, query, [cells, pattern]))


def extracted(cell: str, pattern: str, becomes: str | None, unmatched: str) -> str:
    """SQL for the part of `cell` that the pattern takes. `cell` and `unmatched` are SQL too."""
    text = f"translate({cell}, '{WIDE_DIGITS}', '0123456789')"
    pieces = GROUP.split(becomes or f"\\{min(group_count(pattern), 1)}")
    parts = [
        f"regexp_extract({text}, {literal(pattern)}, {int(piece)})" if at % 2 else literal(piece)
        for at, piece in enumerate(pieces)
    ]
    return f"case when regexp_matches({text}, {literal(pattern)}) then trim(concat({', '.join(parts)})) else {unmatched} end"
