"""Measures a workbook's sheets before they are loaded, as one far cell would make the loader run out of memory."""

import re
import zipfile
from pathlib import Path

from plumbline.errors import InputError
from plumbline.reading.containers.archives import undamaged
from plumbline.reading.limits import MAX_SHEET_CELLS, MIB

# Much quicker to look for. Without one, a sheet has at most 26 columns and a million rows.
FAR_CELL = re.compile(rb"""r=["'][A-Z](?:[A-Z]|\d{7})""")
# A cell that holds something. One that is only formatted closes its own tag.
FILLED_CELL = re.compile(rb"""[<:]c\s(?:[^<>]*?\s)?r=["']([A-Z]{1,3})(\d{1,10})["'][^<>]*(?<!/)>(?!</)""")


def _may_be_large(archive: zipfile.ZipFile, name: str) -> bool:
    with archive.open(name) as sheet:
        carried = b""
        while chunk := sheet.read(4 * MIB):
            if FAR_CELL.search(carried + chunk):
                return True
            carried = chunk[-16:]
    return False


def require_bounded_sheets(path: Path) -> None:
    # Imported late: it is slow to load, and most builds read no workbook.
    from openpyxl.utils import column_index_from_string

    with undamaged(), zipfile.ZipFile(path) as archive:
        for name in (name for name in archive.namelist() if "sheet" in name.lower() and name.endswith(".xml")):
            if not _may_be_large(archive, name):
                continue
            last_row, letters, carried = 0, {b"A"}, b""
            with archive.open(name) as sheet:
                while chunk := sheet.read(4 * MIB):
                    found = FILLED_CELL.findall(carried + chunk)
                    letters.update(column for column, _ in found)
                    last_row, carried = max([last_row, *(int(row) for _, row in found)]), chunk[-512:]
            last_column = max((column.decode() for column in letters), key=column_index_from_string)
            if last_row * column_index_from_string(last_column) > MAX_SHEET_CELLS:
                raise InputError(
                    f"a sheet reaches column {last_column} and row {last_row}, over the limit of {MAX_SHEET_CELLS:,} cells",
                    "Delete any stray cell far from the table (Ctrl+End finds it), or save it as CSV",
                )
