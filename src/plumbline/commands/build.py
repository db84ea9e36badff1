"""`dbt build`, with a short summary in place of its log."""

import os
import re
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from itertools import accumulate
from math import inf
from pathlib import Path

from plumbline.dbt_runner import run_dbt
from plumbline.project import project_dir
from plumbline.workspace import Settings, Workspace

SMALL_WAREHOUSE_BYTES, SMALL_INPUT_BYTES = 200_000_000, 20_000_000


def is_small(workspace: Workspace) -> bool:
    """Whether it has been built before, on so little data that threads would cost more than they save."""
    if not workspace.warehouse.exists() or workspace.warehouse.stat().st_size > SMALL_WAREHOUSE_BYTES:
        return False
    # A link may lead to any amount of data.
    paths = (path for folder in (workspace.inbox, workspace.archive) for path in folder.rglob("*"))
    sizes = accumulate(inf if path.is_symlink() else path.stat().st_size for path in paths)
    with suppress(OSError):  # The build itself says what cannot be read.
        return all(size <= SMALL_INPUT_BYTES for size in sizes)
    return False


def build_workspace(
    settings: Mapping[str, str],
    families: Sequence[str],
    say: Callable[[str], None],
    verbose: bool = False,
    project: Path | None = None,
) -> bool:
    workspace = Workspace.find(settings.get("PLUMBLINE_HOME"))
    summarised = False

    def tell(line: str) -> None:
        nonlocal summarised
        summarised |= line.startswith("Plumbline, as of")
        if not verbose:
            say(line)

    # Nothing reads manifest.json here, and a debug log holds every query. Both are slow to write.
    arguments = ["build", "--exclude-resource-type", "unit_test", "--no-write-json"]
    arguments += ["--log-level", "info" if verbose else "none", "--log-level-file", "debug" if verbose else "info"]
    if is_small(workspace):
        arguments += ["--threads", "1"]
        settings = {"PLUMBLINE_THREADS": os.environ.get("PLUMBLINE_THREADS") or "1", **settings}
    arguments += [part for family in families for part in ("--select", f"+tag:{family}")]
    with workspace.lock():
        os.environ.update(settings)
        Settings.from_environment()
        succeeded, errors = run_dbt(workspace, arguments, tell, project or project_dir())
    if not succeeded and not verbose:
        # The summary has already given each family's cause. Without it, the first error is the cause of the rest.
        for error in [error for error in errors if not summarised][:1]:
            say(re.sub(r"^(\S+: )?(\S+ failed, error:\s+)?(Runtime Error\s+)*", "Error: ", error.strip()))
        say(f"The build failed. dbt's log is {workspace.cache / 'logs' / 'dbt.log'}")
    return succeeded
