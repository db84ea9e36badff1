"""The query behind each Parquet file of a release. The model release_<family>_contents says which rows go in."""

from datetime import date

from plumbline.project import declared_families
from plumbline.sql import literal

LEVELS = """index_id, period_end, version, proposed_level as level, estimate, link_period, link_level, link_estimate,
    lower_95, upper_95, observations, flags, restated_by as decision_id, catch_up"""
DECISIONS = "decision_id, decided_on, action, subject, reason, approved_by, from_period, to_period, value"


def release_queries(family: str, release_id: str, since: date = date.min) -> dict[str, str]:
    """`since` is the first period in the release. It only spares the largest queries the earlier ones."""
    declared, stamp = declared_families()[family], f"select {literal(release_id)} as release_id"
    recent = f"where period_end >= '{since}'"

    def listed(part: str, key: str) -> str:
        return f"semi join (from release.release_{family}_contents where part = '{part}') using ({key})"

    queries = {
        "levels": f"{stamp}, {LEVELS} from release.release_{family} {listed('levels', 'index_id, period_end')} order by 2, 3",
        "indexes": f"{stamp}, * from intermediate.{declared.indexes} {listed('indexes', 'index_id')} order by index_id",
        "decisions": f"{stamp}, {DECISIONS} from staging.stg_decisions {listed('decisions', 'decision_id')} order by 2",
        "holds": f"{stamp}, * exclude (remedy) from intermediate.int_{family}__holds order by hold_id",
        "notices": f"{stamp}, severity, message from intermediate.int_{family}__notices order by all",
        "evidence": f"from intermediate.int_{family}__evidence {listed('evidence', 'scope, period_end')} {recent}",
    }
    for name, frozen in declared.frozen.items():
        queries[name] = (
            f"{stamp}, * from intermediate.{frozen} {listed('values', 'index_id, period_end')} order by 2, 3, 4"
        )
    periods = f"select scope as subject, period_end from release.release_{family}_contents where part = 'workings'"
    for name, workings in declared.workings.items():
        chosen = f"intermediate.{workings} semi join ({periods}) using (subject, period_end) {recent}"
        queries[name] = f"{stamp}, * exclude (subject) from {chosen}"
    return queries | {
        name: f"{stamp}, * from intermediate.{tables} order by all" for name, tables in declared.tables.items()
    }
