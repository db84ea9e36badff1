"""The end-of-build summary."""

from collections.abc import Iterator
from dataclasses import dataclass

from plumbline.inputs import inbox_listing, stray_entries
from plumbline.reading.feeds import feeds
from plumbline.record.release import Release
from plumbline.run.holds import hold_lines, open_holds
from plumbline.run.invocation import Invocation, Node
from plumbline.run.start import Run
from plumbline.sql import Connection, rows
from plumbline.text import printable

SHOWN, NOTICES_SHOWN = 8, 40
WHY_HELD = {
    "ready": "ready to release",
    "held": "by the gate, or by a decision that is waiting",
    "not_due": "not due yet",
    "provisional": "provisional, as the data may be incomplete",
    "launch_window": "waiting for the launch window to fill",
    "disrupted": "too little data",
    "withheld": "withheld by decision",
    "no_link": "no published value to link to",
}


@dataclass(frozen=True)
class Outcome:
    family: str
    checked: bool = True
    release: Release | None = None
    held: str | None = None
    error: str | None = None
    remark: str | None = None


def _failure(connection: Connection, node: Node) -> Iterator[str]:
    if "Out of Memory Error" in (node.message or ""):
        yield f"{node.name} ran out of memory. The record is safe. Raise PLUMBLINE_MEMORY, then build again."
        return
    if node.failing_rows is None:
        lines = [line.strip() for line in (node.message or "").splitlines() if line.strip()]
        plain = [line.split("PlumblineError: ")[1] for line in lines if "PlumblineError: " in line]
        yield plain[-1] if plain else f"{node.name}: {' '.join(lines[1:3] or lines)}"
        return
    for row in rows(connection, f"select * from (\n{node.failing_rows}\n) limit {SHOWN}"):
        yield row.get("message") or f"{node.name} failed for " + ", ".join(
            f"{key} {value}" for key, value in row.items()
        )


def causes(connection: Connection, invocation: Invocation, outcome: Outcome) -> list[str]:
    """Why the family failed, if it did."""
    nodes = invocation.failures(outcome.family)
    failed = [node for node in nodes if not (outcome.error and node.name.startswith("publish_"))]
    return [*filter(None, [outcome.error]), *(text for node in failed for text in _failure(connection, node))]


def _headline(connection: Connection, outcome: Outcome) -> str:
    if outcome.release is None:
        why = "refused" if outcome.error else outcome.held
        return f"nothing released: {why}." if why else "nothing new to release."
    found = rows(
        connection,
        """select count(*) as n, count(distinct index_id) as indexes, min(period_end) as first, max(period_end) as last,
            count(*) filter (decision_id is not null and level is not null) as restated,
            count(*) - count(level) as retracted from record.levels where release_id = ?""",
        [outcome.release.release_id],
    )[0]
    restated = "".join(f", {found[kind]:,} of them {kind}" for kind in ("restated", "retracted") if found[kind])
    return (
        f"released {outcome.release.release_id}: {found['n']:,} values of {found['indexes']:,} indexes{restated}, "
        f"{found['first']} to {found['last']}."
    )


def _details(connection: Connection, outcome: Outcome) -> Iterator[str]:
    plan, exclusions = f"release.release_{outcome.family}", f"intermediate.int_{outcome.family}__exclusions"
    query = f"select status, count(*) as n, min(period_end) as first, max(period_end) as last from {plan} group by 1 order by 1"
    for row in rows(connection, query):
        if row["status"] != "published" and not (row["status"] == "ready" and outcome.release):
            span = row["first"] if row["first"] == row["last"] else f"{row['first']} to {row['last']}"
            yield f"Held back: {row['n']:,} values, {span}: {WHY_HELD.get(row['status'], row['status'])}."
    if outcome.release is None:
        query = f"""select *, count(*) over () as n from {plan} where status = 'ready' and restated_by is not null
            order by abs(proposed_level / published_level - 1) desc, index_id, period_end limit 3"""
        for row in rows(connection, query):
            yield (
                f"Would restate {row['index_id']} {row['period_end']}: "
                f"{row['published_level']} -> {row['proposed_level'] or 'retracted'} (of {row['n']:,})."
            )
    if excluded := rows(
        connection, f"select reason, count(distinct row_id) as n from {exclusions} group by 1 order by 2 desc, 1"
    ):
        yield "Rows excluded: " + ", ".join(f"{row['reason']} {row['n']:,}" for row in excluded) + "."
    query = """select * from marts.index_estimates where family = ? and drift is not null
        order by abs(drift) desc, index_id, period_end limit 1"""
    for row in rows(connection, query, [outcome.family]):
        place = f"{row['index_id']} {row['period_end']}: published {row['published_level']}, now {row['level']}"
        yield f"Largest drift: {row['drift']:+.4%} ({place})." if abs(row["drift"]) >= 5e-7 else "Largest drift: none."


def _notices(connection: Connection, run: Run, family: str) -> Iterator[str]:
    """Only those that the last release did not have, and any about a waiting decision or a needed relaunch."""
    last = next((release.release_id for release in reversed(run.releases) if release.family == family), None)
    query = """select *, starts_with(message, 'Decision ') or contains(message, 'decide relaunch')
            or message not in (select message from record.notices where release_id = ?) as is_new
        from audit.notices where family = ? order by severity desc, message"""
    notices = rows(connection, query, [last, family])
    shown = [row for row in notices if row["is_new"]][:NOTICES_SHOWN]
    yield from (f"{row['severity'].capitalize()}: {printable(row['message'])}" for row in shown)
    if len(notices) > len(shown):
        yield f"{len(notices) - len(shown):,} {'more' if shown else 'earlier'} notices are in audit.notices."


def summarise(
    connection: Connection, run: Run, invocation: Invocation, outcomes: list[Outcome], export_error: str | None
) -> str:
    lines = ["", f"Plumbline, as of {run.settings.as_of}" + (" (synthetic data)" if run.is_synthetic else "")]
    checked = {outcome.family for outcome in outcomes if outcome.checked}
    holds = [hold for hold in open_holds(connection) if hold["family"] in checked] if checked else []
    lines += hold_lines(holds[:NOTICES_SHOWN])
    if len(holds) > NOTICES_SHOWN:
        lines.append(f"{len(holds) - NOTICES_SHOWN:,} more holds are open: `plumbline holds` lists them all.")
    for outcome in outcomes:
        own_feeds = invocation.feeds(outcome.family) - {"decisions"}
        if outcome.checked and not outcome.error and not any(used.feed in own_feeds for used in run.inputs):
            lines.append(
                f"{outcome.family}: no input files, so nothing to release. Its feeds: {', '.join(sorted(own_feeds))}."
            )
            continue
        lines.append(f"{outcome.family}: {_headline(connection, outcome)}")
        details = [*causes(connection, invocation, outcome), *filter(None, [outcome.remark])]
        if outcome.checked:
            details += [*_details(connection, outcome), *_notices(connection, run, outcome.family)]
        lines += [f"  {text}" for text in details]
    notes = rows(
        connection, "select file_name, unnest(notes) as note from raw.files where first_used is null order by all"
    )
    lines += [f"Warning: {row['file_name']}: {row['note']}." for row in notes[:SHOWN]]
    if len(notes) > SHOWN:
        lines.append(f"{len(notes) - SHOWN:,} more warnings about files are in audit.input_files.")
    if strays := stray_entries(run.workspace):
        lines.append(
            f"Warning: not read, as they are in no feed's folder: {', '.join(strays)}. The feeds: {', '.join(sorted(feeds()))}."
        )
    if late := sorted(name for name, stamp in inbox_listing(run.workspace).items() if run.listing.get(name) != stamp):
        named = printable(", ".join(late[:3])) + (f" and {len(late) - 3:,} more files" if late[3:] else "")
        lines.append(
            f"Warning: {named} reached the inbox during this build, which may not have read that. Build again. "
            "If a dbt model writes it, name the model in plumbline_inputs instead."
        )
    lines += [export_error] if export_error else []
    lines.append(f"Inbox:   {run.workspace.inbox}")
    lines.append(f"Record:  {run.workspace.releases}")
    exported = run.workspace.published / "marts.duckdb"
    lines.append(f"Indexes: marts.index_levels in {exported if exported.exists() else run.workspace.warehouse}")
    return "\n".join([*lines, ""])
