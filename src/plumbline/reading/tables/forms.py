"""Decides which of its layout's forms a table is in, and finds its header in that form."""

from collections.abc import Sequence
from dataclasses import replace

from plumbline.reading.feeds import Feed
from plumbline.reading.layouts.layout import Form, Layout
from plumbline.reading.layouts.patterns import matches
from plumbline.reading.tables.grid import Grid
from plumbline.reading.tables.header import Header, find_header, simplify
from plumbline.reading.tables.staging import wanted_columns
from plumbline.sql import Connection


def _most_rows_fit(connection: Connection, header: Header, form: Form, names: Sequence[str]) -> bool:
    """`names` are what the header calls the form's columns."""
    cells = list(map(simplify, header.cells))
    rows = [row for row in header.grid.head()[header.row :] if len(row) >= len(cells) and any(row)]
    for name, pattern in form.when.items():
        if (title := simplify(names[form.header.index(name)])) not in cells:
            return False
        values = [row[cells.index(title)].strip() for row in rows]
        if (rows or not header.row) and matches(connection, pattern, values) <= len(rows) / 2:
            return False
    return True


def header_and_layout(
    connection: Connection, readings: Sequence[Grid], feed: Feed, layout: Layout
) -> tuple[Header | None, Layout]:
    for form in layout.forms:
        own = layout.model_copy(update={"header": form.header, "columns": layout.columns | form.columns})
        wanted = wanted_columns(feed, own)
        titles = dict(zip(map(simplify, form.header), form.titles, strict=True))
        titled = {
            key: replace(want, names=tuple(titles.get(simplify(name), name) for name in want.names))
            for key, want in wanted.items()
        }
        # The rows decide, as users put such titles on the main form too.
        if (header := find_header(readings, titled)) and _most_rows_fit(connection, header, form, form.titles):
            return header, own
        for grid in readings:
            if _most_rows_fit(connection, Header(grid, 0, form.header, {}, []), form, form.header):
                return find_header([grid], wanted, form.header), own
    return find_header(readings, wanted_columns(feed, layout), layout.header), layout
