"""Renders the SQL files in rules/. They run before any dbt model, so they are neither models nor macros."""

from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from plumbline.hashing import sha256_file, sha256_value
from plumbline.reading.limits import ROW_BITS
from plumbline.run.editions.rows import day_of, in_files, told_rows
from plumbline.sql import identifier, literal

RULES = Path(__file__).with_name("rules")


@cache
def _environment() -> Environment:
    """It compiles a file when that is first used, and keeps it."""
    environment = Environment(
        loader=FileSystemLoader(RULES), undefined=StrictUndefined, auto_reload=False, cache_size=-1
    )
    environment.filters.update(identifier=identifier, literal=literal)
    environment.globals.update(day_of=day_of, in_files=in_files, told_rows=told_rows, row_bits=ROW_BITS)
    return environment


def rule(name: str, /, **values: object) -> str:
    """The SQL of rules/<name>.sql. A value is written out as it is, and is never read as a template."""
    return _environment().get_template(f"{name}.sql").render(values)


@cache
def rules_version() -> str:
    return sha256_value({path.relative_to(RULES).as_posix(): sha256_file(path) for path in RULES.rglob("*.sql")})
