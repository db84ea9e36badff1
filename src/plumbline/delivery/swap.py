"""Refreshes a folder in place, so that a container which mounts it goes on seeing it. Each file is replaced whole."""

import errno
import shutil
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from plumbline.reading.names import is_litter


def _replace(new: Path, old: Path) -> None:
    old.parent.mkdir(parents=True, exist_ok=True)
    try:
        new.replace(old)
    except OSError as error:
        if error.errno != errno.EXDEV:
            raise
        # The folder is on another disk, so the copy is made there first.
        beside = old.with_name(f".{old.name}.part")
        try:
            shutil.copyfile(new, beside)
            beside.replace(old)
        finally:
            beside.unlink(missing_ok=True)


@contextmanager
def replacing(folder: Path, draft: Path, last: str, spared: Sequence[str] = ()) -> Iterator[Path]:
    """Gives an empty draft, whose files replace the folder's if nothing goes wrong. The file `last` marks the end."""
    shutil.rmtree(draft, ignore_errors=True)
    draft.mkdir(parents=True)
    try:
        yield draft
        new = {path.relative_to(draft) for path in draft.rglob("*") if path.is_file()}
        # First, so that no log of a replaced database is ever applied to the new one.
        for old in [path.relative_to(folder) for path in folder.rglob("*") if path.is_file()]:
            if old not in new and old.parts[0] not in spared and not any(map(is_litter, old.parts)):
                (folder / old).unlink()
        for name in sorted(new, key=lambda name: (name == Path(last), name)):
            _replace(draft / name, folder / name)
    finally:
        shutil.rmtree(draft, ignore_errors=True)
