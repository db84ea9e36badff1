"""The two things that settling needs before any model has run. Each mirrors the model that it names."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, fields
from datetime import date
from hashlib import md5

from plumbline.record.methodology import seed
from plumbline.run.editions.comparison import Limits
from plumbline.sql import Connection, rows


def limits_in_force(connection: Connection, variables: Mapping[str, object]) -> Limits:
    """As in stg_parameters, which reports a value that is not allowed."""
    found = [
        *seed("shared_parameters"),
        *rows(connection, "from raw.kept_parameters order by build_number"),
        *rows(connection, "from raw.parameter_overrides"),
        *({"name": name, "value": value} for name, value in variables.items() if value is not None),
    ]
    values = {}
    for row in found:
        with suppress(ValueError):
            if 0 <= (number := float(str(row["value"]))) < float("inf"):
                values[row["name"]] = number
    return Limits(**{field.name: values[field.name] for field in fields(Limits)})


@dataclass(frozen=True)
class Withdrawals:
    subjects: list[tuple[str, str]]  # the start of a file's hash, and the id of one member or else nothing

    def members(self, sha256: str) -> list[str]:
        return sorted(member for start, member in self.subjects if sha256.startswith(start))

    def covers(self, sha256: str, part: str | None = None) -> bool:
        member = md5(part.encode(), usedforsecurity=False).hexdigest()[:6] if part is not None else ""
        return bool({"", member} & set(self.members(sha256)))


def withdrawals(connection: Connection, as_of: date) -> Withdrawals:
    """As in stg_decisions and stg_files."""
    query = """with newest as (
            select distinct on (decision_id) decisions.* from raw.decisions join raw.files using (file_id)
            order by decision_id, first_used desc nulls first, row_id
        ),
        in_force as (from newest where problem is null and greatest(decided_on, available_on) <= ?)
        select split_part(lower(subject), ':', 1) as start, split_part(lower(subject), ':', 2) from in_force
        where action = 'withdraw_file' and length(start) >= 8
            and decision_id not in (select subject from in_force where action = 'revoke')"""
    return Withdrawals(connection.execute(query, [as_of]).fetchall())
