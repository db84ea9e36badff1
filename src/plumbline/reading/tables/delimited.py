"""Delimited text, already in UTF-8."""

import csv
import re
import shutil
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import Literal

import pyarrow as pa
import pyarrow.csv as arrow_csv

from plumbline.errors import InputError
from plumbline.reading.containers.encoding import Text
from plumbline.reading.limits import MAX_COLUMNS, MAX_LINE_BYTES
from plumbline.reading.tables.grid import HEAD_ROWS, Cells

DELIMITERS = {",": "comma", "\t": "tab", "|": "pipe", ";": "semicolon"}
QUOTE_FIX = "Close or double the quote, or set `quoted: false` in layout.yml if the file never quotes its cells"

csv.field_size_limit(MAX_LINE_BYTES)


def without_joined_header(text: Text, titles: Sequence[str], copy: Path) -> Text:
    """Drops a known header that runs into the first row for lack of a line break."""
    names = (re.escape(title.encode()) for title in titles)
    header = rb"(?:\xef\xbb\xbf)?" + rb"[,;|\t]".join(b'(?:"%s"|%s)' % (name, name) for name in names)
    with text.path.open("rb") as file:
        if not (match := re.match(header + rb'(?=["{\w])', file.read(MAX_LINE_BYTES))):
            return text
        file.seek(match.end())
        with copy.open("wb") as rest:
            shutil.copyfileobj(file, rest)
    return replace(text, path=copy)


class DelimitedGrid:
    def __init__(self, text: Text, delimiter: str, quoted: bool = True) -> None:
        self.text, self.quoted, self.separator = text, quoted, delimiter
        self.delimiter: str | None = delimiter
        self.description = f"{DELIMITERS.get(delimiter, repr(delimiter))}-separated text, {text.encoding}"
        self.notes, self.encoding_fix = list(text.notes), text.encoding_fix
        self.has_row_names = False
        self.has_row_names = self._starts_rows_with_names()
        if self.has_row_names:
            self.description += ", with row names"

    def _starts_rows_with_names(self) -> bool:
        """R writes a number or name of its own before each row, and leaves it out of the header."""
        header, *rest = [record for record in self.head() if record] or [[]]
        with Path(self.text.path).open(encoding="utf-8-sig") as file:
            are_quoted = all(line.startswith('"') for line in islice(file, 2))
        names = {record[0] for record in rest}
        return (
            len(header) > 1
            and all(len(record) == len(header) + 1 for record in rest)
            and any(record[-1].strip() for record in rest)
            and len(names) == len(rest)
            and (are_quoted or all(name.isdecimal() and len(name) < 8 for name in names))
        )

    def _records(self, strict: bool) -> Iterator[tuple[list[str], int]]:
        """Each record, with the count of lines read so far."""
        with Path(self.text.path).open(encoding="utf-8-sig", newline="") as file:
            quoting: Literal[0, 3] = csv.QUOTE_MINIMAL if self.quoted else csv.QUOTE_NONE
            reader = csv.reader(
                file, delimiter=self.separator, quoting=quoting, strict=strict, skipinitialspace=self.quoted
            )
            count = 0
            try:
                for record in reader:
                    count += 1
                    if len(record) > MAX_COLUMNS:
                        cause = f"it has {len(record):,} cells, over the limit of {MAX_COLUMNS:,} columns"
                        raise InputError(cause, "Remove the empty columns, or restore its line breaks", count)
                    yield ["", *record] if self.has_row_names and count == 1 else record, reader.line_num
            except csv.Error:
                if strict:
                    raise InputError("a quote is opened and not closed properly", QUOTE_FIX, count + 1) from None

    def head(self) -> list[list[str]]:
        return [record for record, _ in islice(self._records(strict=False), HEAD_ROWS)]

    def cells(self, header_row: int, positions: Sequence[int]) -> Iterator[Cells]:
        header, lines = list(islice(self._records(strict=False), header_row or 1))[-1]
        lines = lines if header_row else 0
        next_row = header_row + 1
        if self.text.plain_quotes or not self.quoted:
            try:
                for columns in self._regular_rows(lines, len(header), positions):
                    yield Cells(next_row, columns, [])
                    next_row += len(columns[0])
                return
            except pa.ArrowInvalid:
                pass  # A row of another width: the careful reader takes over from there.
        yield from self._any_rows(next_row, header, positions)

    def _regular_rows(self, skip: int, width: int, positions: Sequence[int]) -> Iterator[list[pa.Array]]:
        names = [str(position) for position in range(width)]
        wanted = [names[position] for position in positions]
        with pa.OSFile(str(self.text.path)) as file:
            for batch in arrow_csv.open_csv(
                file,
                arrow_csv.ReadOptions(column_names=names, skip_rows=skip, block_size=1 << 22, use_threads=False),
                arrow_csv.ParseOptions(
                    delimiter=self.separator, quote_char='"' if self.quoted else False, ignore_empty_lines=False
                ),
                arrow_csv.ConvertOptions(
                    include_columns=list(dict.fromkeys(wanted)), column_types=dict.fromkeys(wanted, pa.string())
                ),
            ):
                yield [batch.column(name) for name in wanted]

    def _any_rows(self, first_row: int, header: list[str], positions: Sequence[int]) -> Iterator[Cells]:
        width = len(header)
        records = islice(enumerate(self._records(strict=True), 1), first_row - 1, None)
        while True:
            misshapen, wanted = [], []
            for number, (record, line) in islice(records, 100_000):
                if any("\n" in cell and cell.count(self.separator) >= max(width - 1, 2) for cell in record):
                    raise InputError("an open quote swallows the rows after it", QUOTE_FIX, number)
                cut_off = len(record) < width and line == self.text.unfinished_line
                if cut_off or any(cell.strip() for cell in record[width:]):
                    misshapen.append(number)
                wanted.append([record[at] if at < len(record) else "" for at in positions])
            if not wanted:
                return
            yield Cells(first_row, [pa.array(column, pa.string()) for column in zip(*wanted, strict=True)], misshapen)
            first_row += len(wanted)
