"""Runs X-13 once for each planned run, and remembers the answer by a hash of the program and the spec."""

import hashlib
from collections.abc import Iterator
from itertools import islice

import numpy as np
import pyarrow as pa
from duckdb import DuckDBPyRelation

from plumbline.hashing import sha256_file
from plumbline.numerics.x13 import Factors, find_program, run_specs, write_spec
from plumbline.progress import say, with_progress
from plumbline.sql import Connection, scalar

RESULT = pa.schema([("spec_sha256", pa.string()), ("factors", pa.list_(pa.float64())), ("refusal", pa.string())])
RUNS_AT_ONCE = 5000  # stored together: a country's factors would take over a gigabyte as Python's lists


def _specs(planned: pa.Table) -> Iterator[str]:
    starts = zip(planned["first_month"].to_pylist(), planned["periods_a_year"].to_pylist(), strict=True)
    for (first, a_year), medians in zip(starts, planned["medians"], strict=True):
        values = medians.values.to_numpy(zero_copy_only=False).astype(np.float64)
        yield write_spec(values, first.year, first.month, a_year)


def _remember(connection: Connection, results: dict[str, Factors]) -> None:
    found = results.values()
    connection.register(
        "x13_results", pa.table([list(results), [f.values for f in found], [f.refusal for f in found]], RESULT)
    )
    connection.execute("insert into cache.x13 select * from x13_results")
    connection.unregister("x13_results")


def seasonal_factors(connection: Connection, runs: DuckDBPyRelation) -> pa.Table:
    """`runs` has series_id, run_months, first_month, periods_a_year and medians. Each gets factors or a refusal."""
    planned = (
        runs.filter("skip_reason is null")
        .select("series_id, run_months, first_month, periods_a_year, medians")
        .to_arrow_table()
    )
    program = find_program() if planned.num_rows else None
    program_sha256 = sha256_file(program) if program else ""

    # Its own cursor commits at once, so finished runs survive a later failure.
    with connection.cursor() as cache:
        cache.execute("create schema if not exists cache")
        cache.execute("create table if not exists cache.x13 (spec_sha256 varchar, factors double[], refusal varchar)")
        known = {row[0] for row in cache.execute("select spec_sha256 from cache.x13").fetchall()}
        hashes, new = [], {}
        for spec in _specs(planned):
            hashes.append(hashlib.sha256((program_sha256 + spec).encode()).hexdigest())
            if hashes[-1] not in known:
                new[hashes[-1]] = spec
        if program and new:
            results = run_specs(list(new.values()), program, scalar(cache, "select current_setting('threads')"))
            answers = zip(new, with_progress(results, len(new), "X-13 runs", say), strict=True)
            while batch := dict(islice(answers, RUNS_AT_ONCE)):
                _remember(cache, batch)
        cache.register(
            "planned",
            planned.select(["series_id", "run_months"]).append_column("spec_sha256", pa.array(hashes, pa.string())),
        )
        return cache.sql("select * from planned join cache.x13 using (spec_sha256)").to_arrow_table()
