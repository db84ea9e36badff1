"""Goes on without releases that are lost for good, and keeps what is left of them."""

import json
import shutil
from datetime import UTC, datetime

from plumbline.errors import PlumblineError
from plumbline.record.chain import HEADS, check_record
from plumbline.record.pending import remove_pending
from plumbline.record.witnesses import NOTE, find_loss, named
from plumbline.record.writer import tidy
from plumbline.workspace import Workspace


def abandon_lost(workspace: Workspace, reason: str, approved_by: str) -> str:
    if not workspace.root.is_dir():
        raise PlumblineError(f"There is no workspace at {workspace.root}. Name one, or set PLUMBLINE_HOME.")
    if not reason.strip() or not approved_by.strip():
        raise PlumblineError("--reason and --by may not be empty.")
    with workspace.lock():
        releases, faults = check_record(workspace)
        if faults:
            raise PlumblineError(
                f"Only the newest releases of a family can be abandoned, and the others must be intact. {faults[0]}"
            )
        if not (loss := find_loss(workspace, releases)):
            return "The record has lost nothing, so nothing was abandoned."
        now = datetime.now(UTC)
        folder = workspace.abandoned / now.strftime("%Y-%m-%dT%H%M%S.%f")
        folder.mkdir(parents=True)
        # The next build replaces the exports, which may hold the last copy of the lost values.
        for export in (workspace.published, workspace.members):
            if export.is_dir():
                shutil.copytree(export, folder / export.name, ignore=shutil.ignore_patterns("site"))
        lost = sorted(set().union(*loss.releases.values()))
        note = {"reason": reason, "approved_by": approved_by, "abandoned_at": now.isoformat(timespec="seconds")}
        note_text = json.dumps(note | {"releases": lost, "archived": sorted(loss.archived)}, indent=1)
        (folder / NOTE).write_text(note_text, encoding="utf-8")
        (workspace.releases / HEADS).unlink(missing_ok=True)
        remove_pending(workspace, releases)
        tidy(workspace, releases)
    return f"Abandoned {named(lost) or 'the lost releases'}. What is left of them is in {folder}. Now build again."
