"""Shows how a file will be read, with the same reader as a build and no workspace."""

import json
from collections.abc import Callable
from pathlib import Path
from tempfile import TemporaryDirectory

import duckdb

from plumbline.commands.add.kinds import shipped_kinds
from plumbline.commands.add.recognition import Sample
from plumbline.commands.fund_check import FUND_FEEDS, FundFile, check_funds
from plumbline.commands.home_check import SALES, report_kept
from plumbline.commands.starter_layout import best_feed, starter_layout
from plumbline.errors import InputError, PlumblineError
from plumbline.inputs import data_files
from plumbline.project import table_definition
from plumbline.reading.feeds import BOOKKEEPING, feed_named, feeds
from plumbline.reading.layouts.layout import Layout, layout_file, lookup_files, read_layout, shipped_layouts
from plumbline.reading.reader import Part, Source, part_name, read_file
from plumbline.reading.tables.formats import tables
from plumbline.sql import Connection, rows, scalar
from plumbline.text import printable, table_lines


def _report(connection: Connection, source: Source, part: Part, shown: int, say: Callable[[str], None]) -> None:
    own = f"from checked where file_id = {part.file_id}"
    reasons = rows(
        connection,
        f"""select problem as reason, count(*) as rows, min(row_number) as first_row, arg_min(problem_detail, row_number) as cause
        {own} and problem is not null group by 1 order by 2 desc, 1""",
    )
    if part.read_as:
        say(printable(f"{part_name(source.name, part.part)}: feed {source.feed.name}; {part.read_as}"))
        say(f"{part.rows_read:,} rows, of which {sum(row['rows'] for row in reasons):,} would be rejected")
        query = (
            f"select row_number as row, * exclude ({', '.join(BOOKKEEPING)}) {own} and problem is null "
            f"order by 1 limit {shown}"
        )
        say("\n".join([*table_lines("First rows", rows(connection, query)), *table_lines("Rejected", reasons)]))
    for note in part.notes:
        say(printable(f"Warning: {note}."))
    if part.problem:
        say(printable(f"Error: {part.problem}"))


def _source(
    connection: Connection,
    path: Path,
    feed_name: str | None,
    layout: str | None,
    scratch: Path,
    say: Callable[[str], None],
) -> Source | None:
    """None for a layout's lookup file."""
    top = next((folder for folder in path.absolute().parents if folder.name in feeds()), None)
    chosen = (
        (shipped_layouts().get(layout) or Path(layout))
        if layout
        else layout_file(path.absolute(), top or path.absolute().parent)
    )
    if chosen and not chosen.is_file():
        raise PlumblineError(
            f"There is no layout {layout}. Name a YAML file, or one of: {', '.join(shipped_layouts())}."
        )
    settings = read_layout(chosen) if chosen else {}
    # In an inbox a build reads only the layout that is there, and so does a check.
    if not chosen and not top and feed_name in (None, "home_sales"):
        sample = Sample(connection, path, scratch)
        if kind := sample.own_feed or sample.shipped():
            settings, feed_name = kind.settings, feed_name or kind.feed
            if kind.shipped:
                say(printable(f"{path.name}: {kind.title}, which `use: {kind.shipped}` reads"))
        elif sample.lookup_for(shipped_kinds()):
            return None
    lookups = lookup_files(settings, path)
    if path in lookups:
        return None
    feed_name = feed_name or (top.name if top else None)
    parsed = Layout(**settings)
    feed = feed_named(feed_name) if feed_name else best_feed(list(tables(path, parsed, scratch)), parsed)
    return Source(feed, json.dumps(str(path)), path.name, path, parsed, tuple((file.name, file) for file in lookups))


def _layout_advice(connection: Connection, source: Source, scratch: Path) -> str:
    if source.feed.name == "home_sales" and (kind := Sample(connection, source.path, scratch).shipped()):
        return f"\nIt is {kind.title}. Save this beside the file as layout.yml:\n\nuse: {kind.shipped}"
    return starter_layout(source, scratch)


def _check_file(
    path: Path, feed_name: str | None, layout: str | None, shown: int, say: Callable[[str], None], funds: list[FundFile]
) -> bool:
    with (
        TemporaryDirectory(prefix="plumbline-") as scratch,
        duckdb.connect(config={"temp_directory": scratch}) as connection,
    ):
        try:
            source = _source(connection, path, feed_name, layout, Path(scratch), say)
        except InputError as error:
            say(printable(f"Error: {error.about(path.name)}"))
            return False
        except OSError as error:
            raise PlumblineError(
                f"{error.filename} cannot be opened ({error.strerror}). Check its permissions."
            ) from None
        if source is None:
            say(f"{path.name}: the layout's lookup file")
            return True
        connection.execute(f"create table checked ({table_definition('raw.' + source.feed.name)})")
        parts = read_file(connection, source, "checked", Path(scratch))
        for part in parts:
            _report(connection, source, part, shown, say)
        if source.feed.name in FUND_FEEDS:
            query = "select distinct fund_id from checked where problem is null"
            funds.append(FundFile(source, {row["fund_id"] for row in rows(connection, query)}))
        if "there is no column" in (parts[0].problem or "") and not source.layout.columns:
            say(_layout_advice(connection, source, Path(scratch)))
        if any(part.problem for part in parts):
            return False
        if scalar(connection, "select bool_and(problem is not null) from checked"):
            say(printable(f"Error: {path.name}: a build would use none of its rows. Correct them, or its layout."))
            return False
        return source.feed.name not in SALES or report_kept(connection, source.feed.name, path, Path(scratch), say)


def check_path(path: Path, feed_name: str | None, layout: str | None, shown: int, say: Callable[[str], None]) -> bool:
    files = list(data_files(path)) if path.is_dir() else [path]
    if not files:
        raise PlumblineError(f"There are no data files in {path}.")
    results, funds = [], []  # type: list[bool], list[FundFile]
    for number, file in enumerate(files):
        if number:
            say("")
        results.append(_check_file(file, feed_name, layout, shown, say, funds))
    if all(results) and any(file.fund_ids and file.source.feed.name.endswith("_quarters") for file in funds):
        return check_funds(funds, say)
    return all(results)
