"""Parquet, as text like every other format, so that one set of casts judges it."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq

from plumbline.errors import InputError
from plumbline.reading.tables.grid import Cells


def _as_text(column: pa.Array) -> pa.Array:
    if pa.types.is_floating(column.type):
        with suppress(pa.ArrowInvalid):  # A long id would otherwise be written 1.2e+11.
            column = column.cast(pa.int64())
    return column.cast(pa.string())


class ParquetGrid:
    """Its column names count as row 1."""

    def __init__(self, path: Path) -> None:
        self.path, self.description = path, "Parquet"
        self.delimiter: str | None = None
        self.notes: list[str] = []
        self.encoding_fix: str | None = None

    @contextmanager
    def _opened(self) -> Iterator[pq.ParquetFile]:
        try:
            with pa.OSFile(str(self.path)) as file:
                yield pq.ParquetFile(file)
        except (pa.ArrowException, OSError):
            raise InputError(
                "the Parquet file is damaged, or has nested columns", "Write it again as a flat table"
            ) from None

    def head(self) -> list[list[str]]:
        with self._opened() as file:
            return [file.schema_arrow.names]

    def cells(self, header_row: int, positions: Sequence[int]) -> Iterator[Cells]:
        with self._opened() as file:
            names, row = [file.schema_arrow.names[at] for at in positions], header_row + 1
            for batch in file.iter_batches(500_000, columns=list(dict.fromkeys(names))):
                yield Cells(row, [_as_text(batch[name]) for name in names], [])
                row += batch.num_rows
