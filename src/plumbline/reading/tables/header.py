"""Finds the header row, and each wanted column in it."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from plumbline.errors import InputError
from plumbline.reading.tables.grid import Grid

FIGURE = re.compile(r"\W*\d[\d\W]{3,}")
# European words seldom have three accents so close together.
GARBLED = re.compile(r"(?:[^\x00-\x7f][@-~]?){3}")


@dataclass(frozen=True)
class Wanted:
    names: tuple[str, ...]  # in order of preference
    required: bool


@dataclass(frozen=True)
class Header:
    grid: Grid
    row: int
    cells: list[str]
    positions: dict[str, int]
    missing: list[str]

    def _runs_into_a_row(self) -> bool:
        """It is about twice as wide as the rows after it, and its second half holds figures."""
        widths = {len(cells) for cells in self.grid.head()[self.row :] if cells}
        if not self.row or len(widths) != 1 or (width := widths.pop()) < 2:
            return False
        return 0 <= 2 * width - len(self.cells) <= 1 and any(FIGURE.fullmatch(cell) for cell in self.cells[width:])

    def require_all(self) -> None:
        if self._runs_into_a_row():
            raise InputError(
                "the header and the first row are on the same line", "Put a line break between them", self.row
            )
        if self.missing and self.grid.encoding_fix and any(map(GARBLED.search, self.cells)):
            cause = f"its header comes out garbled, so it has no column {', '.join(self.missing)}"
            raise InputError(cause, self.grid.encoding_fix, self.row)
        if self.missing:
            # The row is not quoted: it may be data, which can hold owners' names.
            raise InputError(
                f"there is no column {', '.join(self.missing)}",
                "Add or rename the column, or map it in a layout.yml; `plumbline check` drafts one",
                self.row,
            )
        names = [simplify(cell) for cell in self.cells]
        for position in self.positions.values():
            if names.count(names[position]) > 1:
                raise InputError(f"two columns are named {self.cells[position].strip()!r}", "Remove one", self.row)


def simplify(name: str) -> str:
    """Case, spacing and punctuation carry no meaning in a header."""
    return re.sub(r"[\W_]+", "", unicodedata.normalize("NFKC", name).casefold())


def find_header(
    readings: Sequence[Grid], wanted: Mapping[str, Wanted], given: list[str] | None = None
) -> Header | None:
    """The first row that names all that is required; failing that, the nearest miss. None for an empty table."""
    best, best_score, widths = None, (-1, -1), []
    simple = {key: [simplify(name) for name in want.names] for key, want in wanted.items()}
    for grid in readings:
        head = list(enumerate(grid.head(), 1))
        if given and head:
            # A layout's header stands for a row 0, in whichever reading gives the rows that many cells.
            head = [(0, given)] if len(head[0][1]) >= len(given) else []
            widths.append(len(grid.head()[0]))
        for number, cells in head:
            if not any(cell.strip() for cell in cells):
                continue
            names = [simplify(cell) for cell in cells]
            positions = {}
            for key, choices in simple.items():
                if found := [name for name in choices if name in names]:
                    positions[key] = names.index(found[0])
            missing = [want.names[0] for key, want in wanted.items() if want.required and key not in positions]
            header = Header(grid, number, cells, positions, missing)
            if not missing:
                return header
            score = (len(positions), sum(bool(re.search(r"[^\W\d]", cell)) for cell in cells))
            if score > best_score:
                best, best_score = header, score
    if widths and best is None:
        cause = f"it has {max(widths)} cells, and the `header` in its layout names {len(given or ())}"
        raise InputError(cause, "Name each column once, in order", 1)
    return best
