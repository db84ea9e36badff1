"""SHA-256 of files and values."""

import hashlib
import json
import os
import time
from contextlib import suppress
from pathlib import Path

# A file written this recently could change again without its timestamps moving.
SETTLED_NS = 2_000_000_000


def sha256_file(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def sha256_value(value: object) -> str:
    return hashlib.sha256(json.dumps(value, sort_keys=True, default=str).encode()).hexdigest()


def stamp(stat: os.stat_result) -> str:
    """Any write to a file changes this, even one that sets its modified time back."""
    return f"{stat.st_dev}:{stat.st_ino}:{stat.st_size}:{stat.st_mtime_ns}:{stat.st_ctime_ns}"


def is_settled(stat: os.stat_result) -> bool:
    return time.time_ns() - stat.st_ctime_ns > SETTLED_NS


class HashCache:
    """Spares a build from reading unchanged files again. `plumbline verify` never uses it."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.used: dict[str, str] = {}
        try:
            self.known: dict[str, str] = dict(json.loads(path.read_bytes()))
        except (OSError, ValueError, TypeError):
            self.known = {}

    def __call__(self, path: Path) -> str:
        stat = path.stat()
        digest = self.known.get(key := stamp(stat)) or sha256_file(path)
        if is_settled(stat):
            self.known[key] = self.used[key] = digest
        return digest

    def save(self) -> None:
        with suppress(OSError):
            self.path.write_text(json.dumps(self.used))
