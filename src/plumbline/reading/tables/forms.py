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


def _most_rows_fit(connection: Connection, grid: Grid, form: Form) -> bool:
    rows = [row for row in grid.head() if len(row) >= len(form.header) and any(row)]
    return bool(rows) and all(
        matches(connection, pattern, [row[form.header.index(name)].strip() for row in rows]) > len(rows) / 2
        for name, pattern in form.when.items()
    )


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
        header = find_header(readings, titled)
        # Users put such titles on the main form too, so only those of the telling columns prove this one.
        telling = {simplify(titles[simplify(name)]) for name in form.when}
        if header and telling <= set(map(simplify, header.cells)):
            return header, own
        if fitting := [grid for grid in readings if _most_rows_fit(connection, grid, form)]:
            return find_header(fitting, wanted, form.header), own
    return find_header(readings, wanted_columns(feed, layout), layout.header), layout
