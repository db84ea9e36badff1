"""Links and removals that also work on Windows, where a link needs a privilege and a read-only file cannot be deleted."""

import shutil
import stat
from pathlib import Path


def link_or_copy(source: Path, place: Path) -> None:
    """For reading only. Never a hard link: making that writable, to delete it, would change the source's mode."""
    try:
        place.symlink_to(source, target_is_directory=source.is_dir())
    except OSError:
        _copy(source, place)


def _copy(source: Path, place: Path) -> None:
    """Modes are left behind, so that any clean-up can delete the copy."""
    if source.is_dir():
        place.mkdir()
        for path in source.iterdir():
            _copy(path, place / path.name)
    else:
        shutil.copyfile(source, place)


def remove(path: Path) -> None:
    """Removes a file or a folder, if it is there, even if it is read-only. What a link points to is left alone."""
    if path.is_symlink():
        path.unlink()
    elif path.is_dir():
        for inner in list(path.iterdir()):
            remove(inner)
        path.rmdir()
    else:
        try:
            path.unlink(missing_ok=True)
        except PermissionError:
            path.chmod(stat.S_IREAD | stat.S_IWRITE)
            path.unlink()
