"""A grid of text cells: what every file format is reduced to before anything is cast."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Protocol

import numpy as np
import pyarrow as pa

HEAD_ROWS = 100


@dataclass(frozen=True)
class Cells:
    """Consecutive rows of the wanted columns."""

    first_row: int  # counted from 1, as a spreadsheet shows it
    columns: list[pa.Array]
    misshapen: list[int]  # rows whose cells do not line up with the header

    def to_arrow(self, names: Sequence[str]) -> pa.Table:
        numbers = np.arange(self.first_row, self.first_row + len(self.columns[0]))
        return pa.table(
            [numbers, np.isin(numbers, self.misshapen), *self.columns], names=["row_number", "misshapen", *names]
        )


class Grid(Protocol):
    delimiter: str | None
    description: str
    notes: list[str]
    encoding_fix: str | None

    def head(self) -> list[list[str]]:
        """The first rows, in which the header is sought."""

    def cells(self, header_row: int, positions: Sequence[int]) -> Iterator[Cells]:
        """Every row after the header, in the columns at `positions`."""
