"""The workspace folder, and the settings of one run."""

import os
import re
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Any

from filelock import BaseFileLock, FileLock, Timeout

from plumbline.errors import PlumblineError


@dataclass(frozen=True)
class Workspace:
    root: Path

    @classmethod
    def find(cls, path: str | Path | None = None) -> "Workspace":
        return cls(Path(path or os.environ.get("PLUMBLINE_HOME") or "demo").resolve())

    @property
    def inbox(self) -> Path:
        return self.root / "inbox"

    @property
    def archive(self) -> Path:
        return self.root / "archive"

    @property
    def releases(self) -> Path:
        return self.root / "releases"

    @property
    def warehouse(self) -> Path:
        return self.root / "warehouse.duckdb"

    @property
    def published(self) -> Path:
        return self.root / "published"

    @property
    def members(self) -> Path:
        """The funds' second tier, which is not for the public."""
        return self.root / "members"

    @property
    def abandoned(self) -> Path:
        """What is left of the releases that were given up for lost."""
        return self.root / "abandoned"

    @property
    def parameters(self) -> Path:
        return self.root / "parameters.yml"

    @property
    def half_levels(self) -> Path:
        return self.root / "half_levels.csv"

    @property
    def half_places(self) -> Path:
        return self.root / "half_places.csv"

    @property
    def sampling_errors(self) -> Path:
        return self.root / "sampling_errors.csv"

    @property
    def cache(self) -> Path:
        """Scratch files and dbt's own output. Safe to delete."""
        return self.root / ".cache"

    @property
    def synthetic_marker(self) -> Path:
        return self.root / "SYNTHETIC.txt"

    @property
    def replay_manifest(self) -> Path:
        """Present only in a replay's scratch workspace, whose inputs it pins."""
        return self.root / ".replay.json"

    @property
    def replay_calendar(self) -> Path:
        """Beside it, the holidays that the release recorded."""
        return self.root / ".replay.parquet"

    def lock(self) -> BaseFileLock:
        """Make the workspace and hold it. The system frees the lock if the process dies."""
        if "?" in str(self.root):
            raise PlumblineError(
                f"The workspace's path, {self.root}, has a question mark, and DuckDB cannot write to such a path. "
                "Rename that folder, or move the workspace."
            )
        lock = FileLock(self.root / ".lock", is_singleton=True, thread_local=False)
        try:
            self.inbox.mkdir(parents=True, exist_ok=True)
            self.cache.mkdir(exist_ok=True)
            lock.acquire(blocking=False)
        except Timeout:
            raise PlumblineError(
                f"Another build is running in {self.root}. Wait for it to finish, then build again."
            ) from None
        except OSError as error:
            raise PlumblineError(
                f"Cannot use {self.root} as a workspace: {error.strerror}. "
                "Set PLUMBLINE_HOME to a folder that you can write to."
            ) from None
        return lock


def engine_settings(default_memory: str | None = None) -> dict[str, Any]:
    """DuckDB's threads and memory. Its limit is kept well under the machine's, as it does not count all that it uses."""
    threads, memory = (os.environ.get(f"PLUMBLINE_{name}", "").strip() for name in ("THREADS", "MEMORY"))
    if threads and not re.fullmatch(r"[1-9]\d{0,2}", threads):
        raise PlumblineError(f"PLUMBLINE_THREADS is {threads!r}. Set it to a count of cores, such as 4.")
    if memory and not re.fullmatch(r"\d+(\.\d+)? ?[MGT]i?B", memory, re.IGNORECASE):
        raise PlumblineError(f"PLUMBLINE_MEMORY is {memory!r}. Set it to a size such as 8GB.")
    half = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES") // 2_000_000 if hasattr(os, "sysconf") else 4500
    settings = {
        "memory_limit": memory or default_memory or f"{min(4500, half)}MB",
        "autoinstall_known_extensions": False,
    }
    return settings | ({"threads": threads} if threads else {})


@dataclass(frozen=True)
class Settings:
    as_of: date
    release: bool

    @classmethod
    def from_environment(cls) -> "Settings":
        as_of = os.environ.get("PLUMBLINE_AS_OF", "").strip()
        release = os.environ.get("PLUMBLINE_RELEASE", "").strip().lower() or "true"
        if release not in ("true", "1", "yes", "false", "0", "no"):
            raise PlumblineError(f"PLUMBLINE_RELEASE is {release!r}. Set it to true or false.")
        try:
            return cls(date.fromisoformat(as_of) if as_of else date.today(), release in ("true", "1", "yes"))
        except ValueError:
            raise PlumblineError(f"PLUMBLINE_AS_OF is {as_of!r}. Write it as a date such as 2024-03-31.") from None
