"""The other four gates. Each figure of each feed is spoiled in turn, in one sender's newest rows."""

import shutil
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import product
from pathlib import Path

import pandas as pd

from plumbline.workspace import Workspace
from simulator.engine import Engine

ACCIDENTS = ("thousands", "cents", "sign", "zero", "stale", "shifted")
FACTORS = {"thousands": 0.001, "cents": 100, "sign": -1, "zero": 0}


@dataclass(frozen=True)
class Target:
    feed: str
    columns: tuple[str, ...]
    is_spoiled: Callable[[pd.DataFrame], pd.Series]
    key: tuple[str, ...]  # what a row follows from one period to the next
    dated_by: str


@dataclass(frozen=True)
class Sweep:
    family: str
    tables: dict[str, pd.DataFrame]
    targets: tuple[Target, ...]
    as_of: str
    resent: tuple[str, pd.DataFrame]  # a feed in which one whole delivery is an earlier one under new dates


def spoil(rows: pd.DataFrame, target: Target, column: str, accident: str) -> pd.DataFrame:
    """A stale figure is the last period's again. A shifted one comes a period early."""
    if accident in FACTORS:
        wrong = rows[column] * FACTORS[accident]
    else:
        wrong = (
            rows.sort_values(target.dated_by).groupby(list(target.key))[column].shift(1 if accident == "stale" else -1)
        )
    return rows.assign(**{column: rows[column].astype(float).mask(target.is_spoiled(rows) & wrong.notna(), wrong)})


def _accidents(sweep: Sweep) -> Iterator[tuple[str, str, str, pd.DataFrame]]:
    for target in sweep.targets:
        rows = sweep.tables[target.feed]
        for column, accident in product(target.columns, ACCIDENTS):
            if not (spoiled := spoil(rows, target, column, accident))[column].equals(rows[column].astype(float)):
                yield target.feed, column, accident, spoiled
    yield sweep.resent[0], "*", "stale", sweep.resent[1]


def _outcome(engine: Engine, workspace: Workspace, sweep: Sweep) -> tuple[str, pd.Series, set[str]]:
    """How the build answered, the figures that it would publish, and its holds and filings set aside."""
    built = engine.build(workspace, sweep.family, as_of=sweep.as_of, release="false")
    if not built.ok:
        return "refused", pd.Series(dtype=float), set()
    ready = f"select index_id, period_end, proposed_level from release.release_{sweep.family} where status = 'ready'"
    query = f"select concat(index_id, period_end), ln(proposed_level) from ({ready})"
    if sweep.family == "funds":
        query += f""" union all select concat(index_id, period_end, topic, item, measure), value
            from intermediate.int_funds__figures semi join ({ready}) using (index_id, period_end)
            where topic <> 'segment' and abs(value) < 1"""
    doubts = f"""select hold_id from intermediate.int_{sweep.family}__holds where status = 'open'
        union all select 'aside ' || count(*) from intermediate.int_{sweep.family}__exclusions
        where reason in ('filing_jump', 'no_shares', 'unreadable_value')"""
    with engine.connect(workspace) as connection:
        figures = pd.Series(dict(connection.execute(query).fetchall()), dtype=float)
        return "built", figures, {one for (one,) in connection.execute(doubts).fetchall()}


def trials(engine: Engine, sweep: Sweep, folder: Path) -> Iterator[dict[str, object]]:
    workspace = Workspace(folder)

    def send(feed: str, rows: pd.DataFrame) -> None:
        (workspace.inbox / feed).mkdir(parents=True, exist_ok=True)
        rows.to_csv(workspace.inbox / feed / "sent.csv", index=False)

    for feed, rows in sweep.tables.items():
        send(feed, rows)
    with engine.connect(workspace):  # While one connection is open, each build's own costs nothing.
        _, sound, usual = _outcome(engine, workspace, sweep)
        if sound.empty or any(not doubt.startswith("aside") for doubt in usual):
            raise SystemExit(f"{sweep.family} is held or refused with no accident, so its catches would mean nothing.")
        for feed, column, accident, rows in _accidents(sweep):
            send(feed, rows)
            answer, figures, doubts = _outcome(engine, workspace, sweep)
            yield {
                "column": f"{feed}.{column}",
                "accident": accident,
                "is_caught": answer == "refused" or doubts != usual,
                "error": float((figures - sound).abs().max()) if len(figures) else 0.0,
            }
            send(feed, sweep.tables[feed])
    shutil.rmtree(folder)


def report(found: pd.DataFrame) -> Iterator[str]:
    shown = found.assign(
        cell=[f"{'caught ' * caught}{f'{error:.2%}' if error > 5e-5 else '' if caught else 'harmless'}".strip()
              for caught, error in zip(found["is_caught"], found["error"], strict=True)]
    )  # fmt: skip
    yield shown.pivot_table("cell", "column", "accident", "first", "", sort=False).to_string()
    is_safe, worst = found["is_caught"] | (found["error"] < 0.001), found.sort_values("error").iloc[-1]
    yield (
        f"Caught: {found['is_caught'].sum()} of {len(found)}. Caught or under 0.1% off: {is_safe.sum()}. "
        f"Worst error let through: {worst['error']:.2%} ({worst['column']}, {worst['accident']})."
    )
