"""Guesses which feed a file is for, and drafts a layout for headers that we do not know."""

import json
import re
from difflib import SequenceMatcher
from pathlib import Path

from plumbline.errors import InputError
from plumbline.reading.feeds import Column, Feed, feeds
from plumbline.reading.layouts.layout import Layout
from plumbline.reading.reader import Source
from plumbline.reading.tables.formats import Table, tables
from plumbline.reading.tables.header import Header, find_header, simplify
from plumbline.reading.tables.staging import wanted_columns
from plumbline.text import printable

# What counties call things.
HINTS = {
    "property_id": ("parcel", "parcelid", "parcelnumber", "apn", "pin", "taxkey", "folio"),
    "property_type": ("proptype", "landuse", "usecode", "class"),
    "area_code": ("area", "district", "town", "city", "county", "municipality"),
    "sale_price": ("price", "saleamount", "consideration"),
    "year_built": ("yrbuilt", "yrblt"),
}
LIKELY = 0.75
# Any table of prices has these, and a vendor's price history may add those.
COMMON_NAMES = {"date", "price", "id", "name", "amount"}
VENDOR_NAMES = {"", "open", "high", "low", "volume", "vol", "change", "openinterest"}
# What values look like, by column, kind or type. A property type is a short code or names a dwelling.
SHAPES = {
    "property_id": r".*\d.*",
    "area_code": r".*[^\W\d].*",
    "property_type": r"\w{1,4}|\d.*|.*(res|fam|condo|co.?op|hous|home|town|apart|flat|dwell|detach|terrace|plex|sfr).*",
    "fips": r"\d{4,5}(\.0)?",
    "date": r"\d{1,4}[-/. ]\w{1,9}([-/. ]\d{1,4}.*)?|(19|20)\d{6}|[a-z]{3,9}[-. ]+\d.*|\d{4} ?q\d",
    "double": r"\D{0,4}\d[\d\W]*\D{0,4}",
    "integer": r"\d[\d\W]*",
}


def _nearest_header(found: list[Table], feed: Feed, layout: Layout) -> Header | None:
    try:
        wanted = wanted_columns(feed, layout)
    except InputError:
        return None
    headers = [header for table in found if (header := find_header(table.readings, wanted, layout.header))]
    return max(headers, key=lambda header: len(header.positions), default=None)


def _is_vague(header: Header) -> bool:
    """A date and a price make a price history only with no other columns, and one row a day."""
    names = [simplify(cell) for cell in header.cells]
    matched = {names[at] for at in header.positions.values()}
    if not matched - VENDOR_NAMES <= COMMON_NAMES:
        return False
    at = names.index("date") if "date" in names else len(names)
    days = [row[at] for row in header.grid.head()[header.row :] if at < len(row)]
    return bool(set(names) - matched - VENDOR_NAMES) or len(set(days)) < 0.9 * len(days)


def _ranked(found: list[Table], layout: Layout) -> tuple[Feed, bool]:
    """The feed that has most of its columns in the file, and whether it has all that it needs."""

    def fit(feed: Feed) -> tuple[bool, float]:
        header, is_default = _nearest_header(found, feed, layout), feed.name == "home_sales"
        if (
            header is None
            or (header.missing and len(header.positions) < 2)
            or (not layout.columns and _is_vague(header))
        ):
            return False, -10 + is_default
        given = {*header.positions, *layout.columns, *layout.constants}
        lacks_both = any(c.required_unless and not {c.name, c.required_unless} & given for c in feed.columns)
        return not (header.missing or lacks_both), len(header.positions) - len(header.missing) / 2 + is_default / 4

    fits = {feed.name: fit(feed) for feed in feeds().values()}
    best = max(fits, key=lambda name: fits[name])
    return feeds()[best], fits[best][0]


def best_feed(found: list[Table], layout: Layout) -> Feed:
    """With little to go on, home sales."""
    return _ranked(found, layout)[0]


def fitting_feed(found: list[Table], layout: Layout) -> Feed | None:
    feed, is_whole = _ranked(found, layout)
    return feed if is_whole else None


def _fits(column: Column, values: list[str]) -> bool:
    """Whether a sample of a file's column could be the feed's."""
    if not (values := [value.strip() for value in values if value.strip()]):
        return not column.required
    shape = SHAPES.get(column.name) or SHAPES.get(column.kind) or SHAPES.get(column.data_type, ".*")
    if sum(bool(re.fullmatch(shape, value, re.IGNORECASE)) for value in values) < len(values) / 2:
        return False
    if column.values and not {value.lower() for value in values} & set(column.values):
        return False
    return column.name not in ("property_id", "sale_id") or len(set(values)) > len(values) / 4


def _guess(column: Column, samples: dict[str, list[str]]) -> str | None:
    def likeness(cell: str) -> float:
        return max(
            SequenceMatcher(None, simplify(name), simplify(cell)).ratio()
            for name in (column.name, *HINTS.get(column.name, ()))
        )

    fitting = [cell for cell, values in samples.items() if _fits(column, values)]
    if fitting and likeness(best := max(fitting, key=likeness)) >= LIKELY:
        return best
    # The only column of dates is the date, whatever it is called.
    return fitting[0] if len(fitting) == 1 and column.required and column.data_type == "date" else None


def draft_lines(found: list[Table], feed: Feed, layout: Layout) -> list[str]:
    header = _nearest_header(found, feed, layout)
    cells = [printable(" ".join(cell.split())) for cell in (header.cells if header else ()) if cell.strip()]
    if header is None or not cells or any(re.fullmatch(r"[\d\W]*\d{3}[\d\W]*", cell) for cell in cells):
        return ["header: []  # the file seems to have no header: list its columns here, in order"]
    columns, constants = ["columns:"], []
    below = header.grid.head()[header.row :]
    samples = {
        printable(" ".join(cell.split())): [row[at] for row in below if at < len(row)]
        for at, cell in enumerate(header.cells)
        if cell.strip()
    }
    guessed, blank = set(), []
    for column in feed.columns:
        if guess := _guess(column, samples):
            del samples[guess]
            guessed.add(column.name)
            name = json.dumps(guess, ensure_ascii=False)
            coded = f"{{from: {name}, codes: {{}}}}" if column.kind == "code" else name
            columns.append(f"  {column.name}: {coded}  # {column.description}")
        elif column.required or column.required_unless:
            blank.append(column)
    for column in blank:
        if column.required_unless not in guessed:
            constants.append(f'  {column.name}: ""  # {column.description} Or map it under columns.')
    lines = (columns if columns[1:] else []) + (["constants:", *constants] if constants else [])
    return [*lines, f"# The file's columns: {', '.join(cells)}"]


def starter_layout(source: Source, scratch: Path) -> str:
    title = (
        f"\nA starter for the feed {source.feed.name} (--feed names another). "
        "Check it, and save it beside the file as layout.yml:\n"
    )
    found = list(tables(source.path, source.layout, scratch))
    return "\n".join([title, *draft_lines(found, source.feed, source.layout)])
