"""Turns a text file of any encoding into UTF-8, and surveys its lines on the way."""

import codecs
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from plumbline.errors import InputError
from plumbline.reading.containers.likely_encoding import likely_encoding
from plumbline.reading.limits import MAX_BLANK_LINES, MAX_LINE_BYTES, ROW_BITS

CHUNK_BYTES = 1 << 23
MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
PADDED_QUOTE = re.compile(rb'[,;|\t] +"')


@dataclass(frozen=True)
class Text:
    path: Path
    encoding: str
    plain_quotes: bool  # no quoted cell spans lines or follows a space, so a fast parser reads it right
    unfinished_line: int | None  # the last line's number, if no line break ends it
    notes: tuple[str, ...] = ()
    encoding_fix: str | None = None  # what to do if it comes out garbled, where its encoding was assumed


def _chunks(path: Path) -> Iterator[bytes]:
    with path.open("rb") as file:
        while chunk := file.read(CHUNK_BYTES):
            yield chunk


def _marked_encoding(path: Path) -> str | None:
    with path.open("rb") as file:
        start = file.read(4096)
    for mark, encoding in MARKS:
        if start.startswith(mark):
            return encoding
    for offset, encoding in ((1, "utf-16-le"), (0, "utf-16-be")):
        if start[offset::2].count(0) > len(start) / 3:
            return encoding
    return None


def _survey(path: Path, encoding: str, notes: tuple[str, ...] = ()) -> Text:
    decoder = codecs.getincrementaldecoder("utf-8")()
    lines = blanks = quotes = open_line = 0
    plain_quotes, last = True, b"\n"
    for chunk in _chunks(path):
        decoder.decode(chunk)
        if b"\0" in chunk:
            raise InputError("it is not text, a workbook or Parquet", "Save it as CSV, or move it out of the inbox")
        data = np.frombuffer(chunk, np.uint8)
        breaks = np.flatnonzero(data == (10 if b"\n" in chunk else 13))
        lengths = np.diff(breaks, prepend=-1 - open_line, append=len(chunk))
        if lengths.max() > MAX_LINE_BYTES:
            row = lines + int(lengths.argmax()) + 1
            raise InputError("the line is longer than the limit of 1 MiB", "Check that the file is a table", row)
        if b'"' in chunk:
            marks = np.flatnonzero(data == 34)
            spans_lines = ((np.searchsorted(marks, breaks) + quotes) % 2).any()
            plain_quotes &= not spans_lines and not (b' "' in chunk and PADDED_QUOTE.search(chunk))
            quotes += len(marks)
        lines, open_line, last = lines + len(breaks), int(lengths[-1]) - 1, chunk[-1:]
        blanks += int((lengths <= len(b" \r\n")).sum())
        if blanks > max(MAX_BLANK_LINES, 0.9 * lines):
            raise InputError(f"it has over the limit of {MAX_BLANK_LINES:,} blank lines", "Remove them")
        if lines >= 1 << ROW_BITS:
            raise InputError(f"it has over {1 << ROW_BITS:,} rows", "Split it into smaller files")
    decoder.decode(b"", final=True)
    return Text(path, encoding, plain_quotes and quotes % 2 == 0, None if last in b"\r\n" else lines + 1, notes)


def _as_windows(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error("plumbline_windows", _as_windows)


def _transcode(path: Path, encoding: str, copy: Path, errors: str = "strict") -> Path:
    decoder = codecs.getincrementaldecoder(encoding)(errors)
    with copy.open("wb") as file:
        for chunk in _chunks(path):
            file.write(decoder.decode(chunk).encode())
        file.write(decoder.decode(b"", final=True).encode())
    return copy


def as_utf8(path: Path, scratch_file: Path, declared: str | None = None, fallback: str | None = None) -> Text:
    encoding = _marked_encoding(path) or declared
    try:
        if encoding in (None, "utf-8"):
            return _survey(path, "utf-8")
        return _survey(_transcode(path, str(encoding), scratch_file), str(encoding))
    except UnicodeError:
        if not encoding and fallback not in (None, "cp1252"):
            return as_utf8(path, scratch_file, fallback)
        likely = likely_encoding(path)
    setting = f"`encoding: {likely}` in layout.yml, as that is what it looks like"
    if encoding:
        fix = f"Set {setting}" if likely and likely != encoding else "Save it as UTF-8, or set `encoding` in layout.yml"
        raise InputError(f"it is not valid {encoding} text", fix)
    # Byte by byte, so that one stray byte does not garble a file that is otherwise UTF-8.
    fix = f"Set {setting}" if likely else "Set `encoding` in layout.yml to confirm or change that"
    note = f"what is not UTF-8 in it was read as Windows-1252. {fix}"
    text = _survey(
        _transcode(path, "utf-8", scratch_file, "plumbline_windows"), "Windows-1252", () if fallback else (note,)
    )
    return replace(text, encoding_fix=fix if likely else "Set `encoding` in layout.yml, such as cp1251 or cp932")
