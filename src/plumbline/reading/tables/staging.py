"""Copies the wanted cells of a table into DuckDB as text, and applies its layout to them.

Only wanted columns are staged, so an owner's name never reaches a table.
"""

from collections.abc import Iterator, Sequence
from collections.abc import Mapping as Dict
from contextlib import suppress
from pathlib import Path

import duckdb
import pyarrow as pa
import pyarrow.compute as pc

from plumbline.errors import InputError
from plumbline.reading.feeds import Feed
from plumbline.reading.layouts.filters import filtered_by, filters, numbered_dwelling
from plumbline.reading.layouts.layout import Layout, Lookup, Mapping
from plumbline.reading.layouts.mappings import mapped_value, plain_code, staged_name
from plumbline.reading.tables.formats import Table, tables
from plumbline.reading.tables.header import Header, Wanted, find_header
from plumbline.sql import Connection, identifier, literal, scalar


def _sources(mappings: Dict[str, Mapping], *others: str, optional: Sequence[str] = ()) -> dict[str, Wanted]:
    names = (*(name for mapping in mappings.values() for name in mapping.source), *others, *optional)
    needed = {*(name for mapping in mappings.values() if not mapping.optional for name in mapping.source), *others}
    return {staged_name(name): Wanted((name,), name in needed) for name in names}


def wanted_columns(feed: Feed, layout: Layout) -> dict[str, Wanted]:
    given = [*layout.columns, *layout.constants, *(layout.lookup.columns if layout.lookup else ())]
    names = [column.name for column in feed.columns]
    for name in given:
        if name not in names:
            raise InputError(
                f"its layout sets {name!r}, which is not a column of {feed.name}", f"Use one of: {', '.join(names)}"
            )
        if given.count(name) > 1:
            raise InputError(f"its layout sets {name} twice", "Keep one")
    if set(layout.constants) >= {column.name for column in feed.columns if column.required}:
        raise InputError("its layout makes every required column a constant", "Map them under `columns`")
    own = {
        column.name: Wanted((column.name, *column.aliases), column.required and not column.from_file_name)
        for column in feed.columns
        if column.name not in given
    }
    needed = [name for name, rule, _ in filters(layout) if not rule.optional]
    needed += [*(layout.repeated_for or ()), *(layout.lookup.match if layout.lookup else ())]
    return own | _sources(layout.columns, *needed, optional=[*layout.keep, *layout.drop])


def stage_text(connection: Connection, header: Header, table: str, also: Sequence[str] = ()) -> None:
    """Those of `also` that the file lacks are empty."""
    names = list(header.positions)
    columns = ", ".join(f"{identifier(name)} varchar" for name in dict.fromkeys([*names, *also]))
    connection.execute(f"create temp table if not exists {table} (row_number bigint, misshapen boolean, {columns})")
    blank = " and ".join(f"{identifier(name)} = ''" for name in names)
    # Files joined end to end repeat their header, and may repeat its byte-order mark.
    repeated = " and ".join(
        f"{identifier(name)} in ({literal(header.cells[at].strip())}, {literal(chr(0xFEFF) + header.cells[at].strip())})"
        for name, at in header.positions.items()
    )
    given = ("row_number", "misshapen", *names)
    in_order = ", ".join(identifier(name) if name in given else "''" for name in connection.table(table).columns)
    for cells in header.grid.cells(header.row, list(header.positions.values())):
        cells.columns[:] = [pc.utf8_trim_whitespace(column.cast(pa.string()).fill_null("")) for column in cells.columns]
        # Not registered as a view, which would keep every batch in memory until the whole file is committed.
        batch = connection.from_arrow(cells.to_arrow(names))
        batch.filter(f"misshapen or not (({blank}) or ({repeated}))").select(in_order).insert_into(table)


def lookup_header(table: Table, lookup: Lookup) -> Header | None:
    """The layout's `header` stands in only where the file shows no sign of its own."""
    wanted = _sources(lookup.columns, *lookup.match.values())
    found = find_header(table.readings, wanted)
    if found and not found.positions and lookup.header:
        with suppress(InputError):
            return find_header(table.readings, wanted, lookup.header)
    return found


def stage_lookup(
    connection: Connection, lookup: Lookup, files: Sequence[tuple[str, Path]], layout: Layout, scratch: Path
) -> None:
    """One row a key. Where a parcel has several buildings, the first row stands."""
    wanted, plain = (
        _sources(lookup.columns, *lookup.match.values()),
        Layout(encoding=layout.encoding, fallback_encoding=layout.fallback_encoding, quoted=layout.quoted),
    )
    for name, path in files:
        try:
            headers = [header for table in tables(path, plain, scratch) if (header := lookup_header(table, lookup))]
            if not headers:
                raise InputError("it is empty", "Replace or remove it")
            for header in [header for header in headers if not header.missing] or headers[:1]:
                header.require_all()
                stage_text(connection, header, "lookup_text", list(wanted))
        except InputError as error:
            raise InputError(
                f"its lookup file {error.about(name).removesuffix(f'. {error.fix}.')}", error.fix
            ) from None
    key = ", ".join(plain_code(staged_name(name)) for name in lookup.match.values())
    connection.execute(
        f"""create temp table lookup as select distinct on (key) [{key}] as key, * from lookup_text
        where not misshapen and not list_contains(key, '') order by key, rowid"""
    )


def apply_layout(connection: Connection, header: Header, feed: Feed, layout: Layout, has_lookup: bool) -> list[str]:
    """Makes `staged`, with the feed's own column names, and returns them. A row that is filtered out keeps no cell."""
    values = {column.name: f"t.{identifier(column.name)}" for column in feed.columns if column.name in header.positions}
    texts = {column.name for column in feed.columns if column.kind == "text"}
    values |= {
        name: mapped_value(mapping, "t", name in texts)
        for name, mapping in layout.columns.items()
        if all(staged_name(source) in header.positions for source in mapping.source)
    }
    values |= {name: literal(value) for name, value in layout.constants.items()}
    join = ""
    if layout.lookup and has_lookup:
        values |= {
            name: f"coalesce({mapped_value(mapping, 'lookup', name in texts)}, '')"
            for name, mapping in layout.lookup.columns.items()
        }
        key = ", ".join(plain_code("t." + staged_name(name)) for name in layout.lookup.match)
        join = f"left join lookup on lookup.key = [{key}]"
    filtered = filtered_by(layout, values, header.positions)
    if layout.repeated_for:
        values["property_id"] = numbered_dwelling(values)
    cells = ", ".join(
        f"case when t.filtered_by is null then {value} else '' end as {identifier(name)}"
        for name, value in values.items()
    )
    by_deed = bool(layout.repeated_for) or any(rule.whole_deed for _, rule, _ in filters(layout))
    kind = "table" if layout.columns or filtered or join else "view"
    try:
        connection.execute(
            f"create temp {kind} staged as select t.row_number, t.misshapen, t.filtered_by, {cells} "
            f"from (select t.*, {filtered or 'null::varchar'} as filtered_by from file_text as t {join * by_deed}) as t {join}"
            + " order by t.row_number"
            * by_deed
        )
    except duckdb.InvalidInputException:
        raise InputError("a `format` in its layout is not a date format", "Write it with %Y, %m and %d") from None
    return list(values)


def mapping_notes(connection: Connection, feed: Feed, layout: Layout, names: Sequence[str]) -> Iterator[str]:
    """Warnings about what the layout's mappings made in `staged`."""
    for column in (column for column in feed.columns if column.name in names and column.name in layout.columns):
        name, cell = column.name, identifier(column.name)
        is_empty = f"select max({cell}) = '' from staged where filtered_by is null"
        if layout.columns[name].pattern and scalar(connection, is_empty):
            yield f"{name} is empty in every row. Check its `pattern` in the layout"
        # Addresses are compared by their letters and digits alone.
        is_label = column.kind in ("text", "key") and not name.endswith("address")
        spaced = f"select min(row_number) from staged where contains({cell}, chr(160))"
        if is_label and (row := scalar(connection, spaced)):
            yield f"{name} has a no-break space in row {row}, so it will not match the same name with a plain space"


def clear_staging(connection: Connection, *names: str) -> None:
    query = (
        "select table_name, table_type from information_schema.tables where table_catalog = 'temp' and table_name in ?"
    )
    for name, kind in connection.execute(query, [list(names)]).fetchall():
        connection.execute(f"drop {'view' if kind == 'VIEW' else 'table'} {name}")
