"""Gathers a release's manifest, archives its inputs, and has it written."""

import getpass
import os
from collections import defaultdict
from contextlib import suppress
from datetime import UTC, datetime
from typing import Any

from plumbline.inputs import Input
from plumbline.reading.limits import ROW_BITS
from plumbline.record.corrections import CORRECTIONS
from plumbline.record.methodology import Methodology
from plumbline.record.pending import mark_pending, unmark
from plumbline.record.provenance import code_version, library_versions
from plumbline.record.queries import release_queries
from plumbline.record.release import Release, inputs_of
from plumbline.record.writer import archive_file, write_release
from plumbline.run.calendars import calendar_query
from plumbline.run.start import Run
from plumbline.sql import Connection, Row, rows, scalar


def has_news(connection: Connection, family: str) -> bool:
    return scalar(connection, f"select exists (from release.release_{family} where status = 'ready')")


def _held_files(connection: Connection, family: str, evidence: str) -> set[str]:
    """New files that an open hold blames and no released value rests on. They need no decision to leave."""
    blamed = f"select file_id from intermediate.int_{family}__holds where status = 'open'"
    if not rows(connection, blamed):
        return set()
    # A held file arrives anew with a later release, and would then pass for later than its rivals and its next download.
    rivals = f"""select row_id >> {ROW_BITS} from raw.rival_rows where matters
        union all
        select own.file_id from raw.files as own join raw.files as other using (source)
        where own.file_id in ({blamed}) and other.first_used is null and other.sha256 <> own.sha256
            and own.middle_day between other.first_day and other.last_day
            and (own.first_place > other.last_place or own.last_place < other.first_place) is not true"""
    query = f"""select sha256 from raw.files where first_used is null group by sha256
        having bool_or(file_id in ({blamed})) and not bool_or(file_id in ({rivals}))
            and not bool_or(file_id in (select row_id >> {ROW_BITS} from ({evidence}) where reason is null))"""
    return {row["sha256"] for row in rows(connection, query)}


def _marks(source: Input) -> Row:
    """What was known when it arrived, and a replay could not find out. Most files have none of these."""
    marks = {
        "replaces": list(source.replaces),
        "came_as": source.first_name != source.name and source.first_name,
        "folder": source.folder,
        "copies": list(source.copies),
        "arrived": list(source.arrived),
        "again": source.again,
        "partition": dict(source.partition),
        "keyed_by_bytes": source.keyed_by_bytes,
    }
    return {name: value for name, value in marks.items() if value}


def _inputs(connection: Connection, run: Run, feeds: set[str], build_number: int, held: set[str]) -> list[Row]:
    parts = defaultdict(list)
    # A faulty file that did not stop the release, such as one of consumer prices, was not used and need not be kept.
    unused = "select reading from raw.files semi join (from staging.stg_files where not is_withdrawn) using (file_id)"
    faulty = {row["reading"] for row in rows(connection, f"{unused} where problem is not null and first_used is null")}
    for row in rows(connection, "select *, reaches::varchar as reach from raw.files order by part"):
        facts = {name: row[name] for name in ("part", "file_id", "rows_read")} | {"reaches": row["reach"]}
        parts[row["reading"]].append(facts)
    used = []
    for source in sorted(run.inputs, key=lambda source: (source.name, source.sha256)):
        if source.feed in feeds and source.reading not in faulty:
            for path, sha256 in ((source.path, source.sha256), *((f.path, f.sha256) for f in source.lookups)):
                mark_pending(run.workspace, sha256)
                archive_file(run.workspace, path, sha256)
            used.append(
                {
                    "feed": source.feed,
                    "name": source.name,
                    "sha256": source.sha256,
                    "layout": source.layout,
                    "lookups": [{"name": file.name, "sha256": file.sha256} for file in source.lookups],
                    "first_used": source.first_used or build_number,
                    "saved_as": source.series,
                    "is_held": source.sha256 in held and not source.first_used,
                    "parts": parts[source.reading],
                }
                | _marks(source)
            )
    return used


def _operator() -> str:
    try:
        return os.environ.get("PLUMBLINE_USER") or getpass.getuser()
    except (KeyError, OSError, ImportError):  # a container's user may have no name
        return f"uid {os.getuid()}" if hasattr(os, "getuid") else "unknown"


def publish(connection: Connection, run: Run, family: str, feeds: set[str], methodology: Methodology) -> Release:
    chain = [release for release in run.releases if release.family == family]
    release_id = f"{family}-{len(chain) + 1:04d}"
    build_number = 1 + max((release.build_number for release in run.releases), default=0)
    excluded = rows(
        connection, f"select reason, count(distinct row_id) as n from intermediate.int_{family}__exclusions group by 1"
    )
    since = scalar(connection, f"select min(period_end) from release.release_{family}_contents")
    tables = release_queries(family, release_id, since) | {"calendar": calendar_query(family)}
    inputs = _inputs(connection, run, feeds, build_number, _held_files(connection, family, tables["evidence"]))
    manifest: dict[str, Any] = {
        "release_id": release_id,
        "family": family,
        "number": len(chain) + 1,
        "build_number": build_number,
        "previous_sha256": chain[-1].sha256 if chain else None,
        "as_of": run.settings.as_of.isoformat(),
        "released_at": datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ"),
        "run_by": _operator(),
        "is_synthetic": run.is_synthetic,
        "methodology_version": methodology.version,
        "parameters": methodology.parameters,
        "code_tables": methodology.code_tables,
        "code": code_version(),
        "corrections": [correction.name for correction in CORRECTIONS],
        "libraries": library_versions(family),
        "excluded_rows": {row["reason"]: row["n"] for row in excluded},
        "input_count": len(inputs),
        "rows_arrive": True,
    }
    release = write_release(connection, run.workspace, manifest, inputs_of(chain).changes_to(inputs), tables)
    with suppress(OSError):  # The release exists, and the next build clears any mark that is left.
        unmark(run.workspace, release.added_files())
    return release
