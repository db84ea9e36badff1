"""`dbt build`, with a short summary in place of its log."""

import os
import re
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

from plumbline.dbt_runner import run_dbt
from plumbline.project import project_dir
from plumbline.workspace import Settings, Workspace

SMALL_WAREHOUSE_BYTES = 200_000_000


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
    # On little data two of dbt's threads only fight over Python. DuckDB has threads of its own either way.
    if workspace.warehouse.exists() and workspace.warehouse.stat().st_size < SMALL_WAREHOUSE_BYTES:
        arguments += ["--threads", "1"]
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
