"""The SQL that makes a feed's column from a file's own, as a layout maps it."""

from plumbline.reading.layouts.layout import Mapping
from plumbline.reading.layouts.patterns import extracted
from plumbline.sql import literal


def staged_name(name: str) -> str:
    """The staged column for one of the file's own names. In hex, as DuckDB's names ignore case."""
    return "source_" + name.encode().hex()


def plain_code(text: str) -> str:
    """Codes and keys match whatever their case, and whatever a spreadsheet did to their zeros."""
    # The plain test first, as a pattern on every row is slow.
    return rf"""case when starts_with({text}, '0') or starts_with({text}, {literal("'")}) or ends_with({text}, '.0')
        then regexp_replace(lower({text}), '^''?0*(\d+?)(\.0)?$', '\1') else lower({text}) end"""


def mapped_value(mapping: Mapping, table: str, is_text: bool) -> str:
    cells = [f"{table}.{staged_name(name)}" for name in mapping.source]
    value = cells[0]
    if len(cells) > 1:
        joined = cells if mapping.pattern else map(plain_code, cells)
        value = f"case when concat({', '.join(cells)}) = '' then '' else concat_ws('-', {', '.join(joined)}) end"
    if mapping.pattern:
        # A figure or an id that does not match is still judged, so that none is lost in silence.
        unmatched = "''" if is_text else value
        if mapping.otherwise is not None and not mapping.codes:
            unmatched = literal(mapping.otherwise)
        value = extracted(value, mapping.pattern, mapping.becomes, unmatched)
    if mapping.first_word:
        value = f"split_part({value}, ' ', 1)"
    if mapping.codes:
        choices = " ".join(f"when {plain_code(literal(code))} then {literal(to)}" for code, to in mapping.codes.items())
        other = value if mapping.otherwise is None else literal(mapping.otherwise)
        value = f"case {plain_code(value)} {choices} else {other} end"
    elif mapping.otherwise is not None and not mapping.pattern:
        value = literal(mapping.otherwise)
    if mapping.format:
        # A format of digits alone may have lost its leading zero.
        width = sum(4 if code == "Y" else 2 for code in mapping.format[1::2])
        padded = f"case when regexp_full_match({value}, '\\d{{{width - 1}}}') then '0' || {value} else {value} end"
        written = "%Y-%m-%d" if "%d" in mapping.format else "%Y-%m"
        value = f"coalesce(strftime(try_strptime({padded}, {literal(mapping.format)}), '{written}'), {value})"
    return value
