"""Runs dbt in this process, with all of its own files kept inside the workspace."""

import gc
import os
import re
import shutil
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from plumbline.workspace import Workspace

# For a run in a scratch workspace, whose logs and artifacts nobody will read.
NO_TRACE = ["--log-level", "none", "--log-level-file", "none", "--no-write-json"]
# Starting dbt makes millions of objects that last the whole run, and the collector would walk them again and again.
GC_THRESHOLDS = (1_000_000, 20, 100)
COLOUR = re.compile(r"\x1b\[\d+m")


def run_dbt(
    workspace: Workspace, arguments: Sequence[str], say: Callable[[str], None], project: Path
) -> tuple[bool, list[str]]:
    """Whether it succeeded, and dbt's errors."""
    # These are meant for another project, and dbt would obey them.
    for name in [name for name in os.environ if name.startswith("DBT_")]:
        del os.environ[name]
    # Our matrices are tiny, and NumPy's idle threads would only spin.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(*GC_THRESHOLDS)
    from dbt.cli.main import dbtRunner

    # In the order in which they arise: if the last hook fails, dbt gives back only that error.
    errors: list[str] = []

    def relay(event: Any) -> None:
        if event.info.name == "NodeFinished" and event.data.run_result.status == "error":
            errors.append(f"{event.data.node_info.node_name}: {event.data.run_result.message}")
        if event.info.name == "Note" and event.info.level == "info" and event.info.msg.strip():
            say(COLOUR.sub("", event.info.msg))

    paths = {
        "--project-dir": project,
        "--profiles-dir": project / "profiles",
        "--target-path": workspace.cache / "target",
        "--log-path": workspace.cache / "logs",
    }
    outcome = dbtRunner(callbacks=[relay]).invoke([*arguments, *(str(part) for pair in paths.items() for part in pair)])
    gc.freeze()  # or Python would walk them once more on its way out
    if outcome.exception:
        errors.append(str(outcome.exception))
    results = getattr(outcome.result, "results", [])
    errors += [
        f"{r.node.name}: {r.message}" for r in results if r.status == "error" and r.node.resource_type == "operation"
    ]
    return outcome.success, errors


def lend_parse(workspace: Workspace, scratch: Workspace) -> None:
    """dbt checks its saved parse against every file, so borrowing it only saves time."""
    if (parse := workspace.cache / "target" / "partial_parse.msgpack").exists():
        (scratch.cache / "target").mkdir(parents=True)
        shutil.copy(parse, scratch.cache / "target")
